/**
 * Decides which charts and pages a result gets. Internal: public only so that other packages reach
 * it.
 */
@NullMarked
package phifront.report;

import org.jspecify.annotations.NullMarked;
