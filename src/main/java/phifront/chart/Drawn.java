package phifront.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.data.Range;

/**
 * Where the parts of a panel went, so that another format can repeat its layout.
 *
 * @param frame the area inside the axes
 */
record Drawn(
    Plot plot,
    Rectangle2D frame,
    Range across,
    Range up,
    List<Layer> layers,
    List<Labels.Placed> labels) {}
