/** The checks and figures of the paper, behind {@link phifront.study.PaperStudy}. */
@Internal
@NullMarked
package phifront.paper;

import org.jspecify.annotations.NullMarked;
import phifront.base.Internal;
