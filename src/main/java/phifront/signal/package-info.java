/**
 * What is in a series: its outliers, rounding, tones, jumps and noise. None depends on a scheme.
 */
@Internal
@NullMarked
package phifront.signal;

import org.jspecify.annotations.NullMarked;
import phifront.base.Internal;
