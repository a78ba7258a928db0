/**
 * NSGA-II, the polish that puts its points on the true front, and choosing from a front. Start at
 * {@link phifront.search.Search}.
 */
@NullMarked
package phifront.search;

import org.jspecify.annotations.NullMarked;
