/** Draws figures as PNG, SVG and PDF. It knows nothing of weights or folders. */
@Internal
@NullMarked
package phifront.chart;

import org.jspecify.annotations.NullMarked;
import phifront.base.Internal;
