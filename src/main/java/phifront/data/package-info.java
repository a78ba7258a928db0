/**
 * Turns a table's cells into series by giving each column its role, and writes rows back as CSV.
 */
@Internal
@NullMarked
package phifront.data;

import org.jspecify.annotations.NullMarked;
import phifront.base.Internal;
