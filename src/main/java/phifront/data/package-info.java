/**
 * Turns a table's cells into series by giving each column its role, and writes rows back as CSV.
 * Internal: public only so that other packages reach it.
 */
@NullMarked
package phifront.data;

import org.jspecify.annotations.NullMarked;
