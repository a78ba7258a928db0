/**
 * Masks from weights, their limit functions, and the refinement of data. Start at {@link
 * phifront.scheme.Scheme} and {@link phifront.scheme.Refiner}.
 */
@NullMarked
package phifront.scheme;

import org.jspecify.annotations.NullMarked;
