package phifront.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/**
 * Many dots as one path of round line ends, which is quicker to draw and smaller than as many
 * circles.
 */
final class Cloud extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;

  private final double[][] xy;
  private final Color colour;
  private final float size;

  Cloud(double[][] xy, Color colour, float size) {
    this.xy = xy;
    this.colour = colour;
    this.size = size;
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis xAxis,
      ValueAxis yAxis,
      int index,
      PlotRenderingInfo info) {
    Path2D path = new Path2D.Double();
    for (int i = 0; i < xy[0].length; i++) {
      double x = xAxis.valueToJava2D(xy[0][i], area, RectangleEdge.BOTTOM);
      double y = yAxis.valueToJava2D(xy[1][i], area, RectangleEdge.LEFT);
      path.moveTo(x, y);
      // Some viewers draw nothing for a line of no length at all.
      path.lineTo(x + 0.02, y);
    }
    graphics.setPaint(colour);
    graphics.setStroke(new BasicStroke(size, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(path);
  }
}
