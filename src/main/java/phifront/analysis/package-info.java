/**
 * Convergence, smoothness and shape of a mask. Start at {@link phifront.analysis.Analysis}.
 * Verdicts rest on exact arithmetic or on floating point with a rigorous error bound.
 */
@NullMarked
package phifront.analysis;

import org.jspecify.annotations.NullMarked;
