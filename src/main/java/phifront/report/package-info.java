/** Decides which charts and pages a result gets. */
@Internal
@NullMarked
package phifront.report;

import org.jspecify.annotations.NullMarked;
import phifront.base.Internal;
