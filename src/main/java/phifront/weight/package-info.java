/**
 * Weight functions, their families and parameter boxes, and their written form. Start at {@link
 * phifront.weight.Weights}.
 */
@NullMarked
package phifront.weight;

import org.jspecify.annotations.NullMarked;
