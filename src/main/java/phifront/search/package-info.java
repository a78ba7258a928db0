/**
 * NSGA-II on one {@link phifront.search.FrontProblem}, and the polish that puts its points on the
 * true front. {@link phifront.study.FrontStudy} is the way in.
 */
@NullMarked
package phifront.search;

import org.jspecify.annotations.NullMarked;
