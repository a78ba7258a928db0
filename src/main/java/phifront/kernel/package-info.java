/**
 * Quadrature, the equivalent kernel H of a weight, and the floor under all weights. Start at {@link
 * phifront.kernel.Kernel}.
 */
@NullMarked
package phifront.kernel;

import org.jspecify.annotations.NullMarked;
