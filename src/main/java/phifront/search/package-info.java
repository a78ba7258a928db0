/**
 * NSGA-II, the polish that puts its points on the true front, and choosing from a front. {@link
 * phifront.study.FrontStudy} is the way in.
 */
@NullMarked
package phifront.search;

import org.jspecify.annotations.NullMarked;
