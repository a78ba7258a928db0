/**
 * Charts and HTML pages from results. Internal: public only so that the command line reaches it.
 */
@NullMarked
package phifront.report;

import org.jspecify.annotations.NullMarked;
