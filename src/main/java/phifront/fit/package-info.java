/**
 * Applies a scheme to data as they come: with outliers, uneven noise, or a bandwidth that must
 * vary.
 */
@Internal
@NullMarked
package phifront.fit;

import org.jspecify.annotations.NullMarked;
import phifront.base.Internal;
