/**
 * Draws figures as PNG, SVG and PDF. It knows nothing of weights or folders. Internal: public only
 * so that other packages reach it.
 */
@NullMarked
package phifront.chart;

import org.jspecify.annotations.NullMarked;
