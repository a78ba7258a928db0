/**
 * The checks and figures of the paper, behind {@link phifront.study.PaperStudy}. Internal: public
 * only so that other packages reach it.
 */
@NullMarked
package phifront.paper;

import org.jspecify.annotations.NullMarked;
