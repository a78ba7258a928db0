/**
 * Risk estimates of the limit curve on a user's data, and the search over weight, degree and
 * bandwidth against them. {@link phifront.study.TuneStudy} is the way in.
 */
@NullMarked
package phifront.tune;

import org.jspecify.annotations.NullMarked;
