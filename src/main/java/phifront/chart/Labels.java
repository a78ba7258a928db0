package phifront.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Places each label at the nearest spot clear of other labels, markers, lines and the frame. */
final class Labels extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;
  private static final int DIRECTIONS = 24;
  private static final double[] DISTANCES = {10, 18, 28, 40, 54, 72, 94, 120, 150};

  /** Half the size of the largest marker. */
  private static final double MARKER = 8;

  record Item(String text, double x, double y) {}

  /** A label with its box and the line from its point, in units of drawing. */
  record Placed(String text, Rectangle2D box, Line2D leader) {}

  private final transient List<Placed> placed = new ArrayList<>();
  private final transient List<Item> items;
  private final transient List<double[][]> curves = new ArrayList<>();
  private final transient List<double[][]> markers = new ArrayList<>();

  Labels(List<Item> items) {
    // The longest have the fewest spots to choose from.
    this.items =
        items.stream().sorted(Comparator.comparingInt(item -> -item.text().length())).toList();
  }

  /** The labels that were drawn. */
  List<Placed> placed() {
    return placed;
  }

  void avoid(double[][] xy, boolean joined) {
    (joined ? curves : markers).add(xy);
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
    BiFunction<Double, Double, Point2D> toScreen =
        (x, y) ->
            new Point2D.Double(
                xAxis.valueToJava2D(x, area, RectangleEdge.BOTTOM),
                yAxis.valueToJava2D(y, area, RectangleEdge.LEFT));
    List<Line2D> lines = new ArrayList<>();
    List<Rectangle2D> boxes = new ArrayList<>();
    for (double[][] xy : items.isEmpty() ? List.<double[][]>of() : curves) {
      for (int i = 1; i < xy[0].length; i++) {
        if (Double.isFinite(xy[0][i - 1] + xy[1][i - 1] + xy[0][i] + xy[1][i])) {
          lines.add(
              new Line2D.Double(
                  toScreen.apply(xy[0][i - 1], xy[1][i - 1]), toScreen.apply(xy[0][i], xy[1][i])));
        }
      }
    }
    for (double[][] xy : markers) {
      for (int i = 0; i < xy[0].length; i++) {
        Point2D centre = toScreen.apply(xy[0][i], xy[1][i]);
        boxes.add(
            new Rectangle2D.Double(
                centre.getX() - MARKER, centre.getY() - MARKER, 2 * MARKER, 2 * MARKER));
      }
    }
    Layout layout = new Layout(area, lines, boxes, new ArrayList<>(), new ArrayList<>());
    graphics.setFont(Fonts.SMALL);
    graphics.setStroke(new BasicStroke(0.6f));
    for (Item item : items) {
      Point2D point = toScreen.apply(item.x(), item.y());
      if (area.contains(point)) {
        placed.add(draw(graphics, item.text(), point, layout));
      }
    }
  }

  private record Layout(
      Rectangle2D area,
      List<Line2D> lines,
      List<Rectangle2D> markers,
      List<Rectangle2D> labels,
      List<Line2D> leaders) {
    /**
     * What a spot costs, beside its distance: leaving the frame most, then covering a label, a
     * marker, a leader or a line.
     */
    double clash(Rectangle2D box, Line2D leader) {
      double clash = area.contains(box) ? 0 : 1e6;
      for (Rectangle2D other : labels) {
        clash += (other.intersects(box) ? 1e5 : 0) + (other.intersectsLine(leader) ? 3000 : 0);
      }
      for (Line2D other : leaders) {
        clash += (box.intersectsLine(other) ? 3000 : 0) + (other.intersectsLine(leader) ? 150 : 0);
      }
      for (Rectangle2D marker : markers) {
        clash += marker.intersects(box) ? 1000 : 0;
        // A leader through another marker would seem to name that one.
        Point2D centre = new Point2D.Double(marker.getCenterX(), marker.getCenterY());
        clash +=
            (leader.ptSegDist(centre) < MARKER / 2 + 1
                    && centre.distance(leader.getP1()) > 1
                    && centre.distance(leader.getP2()) < leader.getP1().distance(leader.getP2()))
                ? 400
                : 0;
      }
      for (Line2D line : lines) {
        if (box.intersectsLine(line)) {
          return clash + 300;
        }
      }
      return clash;
    }
  }

  private static Placed draw(Graphics2D graphics, String text, Point2D point, Layout layout) {
    double width = Fonts.width(text, Fonts.SMALL) + 6;
    double height = 15;
    Rectangle2D best = new Rectangle2D.Double();
    Line2D bestLeader = new Line2D.Double();
    double least = Double.POSITIVE_INFINITY;
    for (double distance : DISTANCES) {
      for (int direction = 0; direction < DIRECTIONS && distance < least; direction++) {
        // From the lower left round: under a Pareto front the chart is empty.
        double angle =
            Math.PI
                * (0.75
                    + 2.0
                        * (direction % 2 == 0 ? direction / 2 : -(direction + 1) / 2)
                        / DIRECTIONS);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        Point2D end =
            new Point2D.Double(point.getX() + distance * cos, point.getY() + distance * sin);
        Rectangle2D box =
            new Rectangle2D.Double(
                end.getX() + width / 2 * (side(cos) - 1),
                end.getY() + height / 2 * (side(sin) - 1),
                width,
                height);
        Line2D leader =
            new Line2D.Double(
                point.getX() + 5 * cos, point.getY() + 5 * sin, end.getX(), end.getY());
        double cost = distance + layout.clash(box, leader);
        if (cost < least) {
          least = cost;
          best = box;
          bestLeader = leader;
        }
      }
    }
    layout.labels().add(best);
    layout.leaders().add(bestLeader);
    graphics.setPaint(Style.INK);
    graphics.draw(bestLeader);
    graphics.drawString(text, (float) best.getX() + 3, (float) best.getMaxY() - 4);
    return new Placed(text, best, bestLeader);
  }

  private static double side(double component) {
    return Math.abs(component) < 0.1 ? 0 : Math.signum(component);
  }
}
