/**
 * Quadrature, the equivalent kernel H of a weight, and the floor under all weights. Internal:
 * public only so that other packages reach it.
 */
@NullMarked
package phifront.kernel;

import org.jspecify.annotations.NullMarked;
