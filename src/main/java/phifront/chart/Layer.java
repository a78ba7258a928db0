package phifront.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import phifront.base.Vectors;

/**
 * One series of a panel, in the coordinates of its axes.
 *
 * @param name empty for one that stays out of the legend
 * @param under the lower edge of a band, whose upper edge is y; null for a line or dots
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Layer(String name, double[] x, double[] y, double @Nullable [] under, Style style) {
  /**
   * Of the dots in one cell of a grid so many cells wide only one is drawn, which keeps vector
   * files small.
   */
  static final int CELLS = 140;

  private static final int LINE_BUCKETS = 1500;
  private static final int BAND_OPACITY = 70;

  boolean isLine() {
    return under == null && style.stroke() != null;
  }

  Layer pick(int[] kept) {
    return new Layer(
        name,
        Vectors.pick(x, kept),
        Vectors.pick(y, kept),
        under == null ? null : Vectors.pick(under, kept),
        style);
  }

  /** The points over a range, and for a line or a band one more on each side. */
  Layer within(Range range) {
    int[] inside = IntStream.range(0, x.length).filter(i -> range.contains(x[i])).toArray();
    if (under == null && !isLine()) {
      return pick(inside);
    }
    return inside.length == 0
        ? this
        : pick(
            IntStream.range(
                    Math.max(0, inside[0] - 1), Math.min(x.length, inside[inside.length - 1] + 2))
                .toArray());
  }

  /** As many points as a panel with these ranges can show. */
  Layer thinned(Range across, Range up) {
    return pick(
        under != null
            ? Thinning.evenly(x.length, LINE_BUCKETS)
            : isLine()
                ? Thinning.line(y, LINE_BUCKETS)
                : Thinning.dots(new double[][] {x, y}, across, up, CELLS));
  }

  Layer inGrey() {
    return new Layer(name, x, y, under, style.inGrey());
  }

  Color fill() {
    return new Color(
        style.colour().getRed(), style.colour().getGreen(), style.colour().getBlue(), BAND_OPACITY);
  }

  /** The legend's entry, with a name no wider than this. */
  LegendItem key(double room) {
    String label = Fonts.fitted(name, Fonts.SMALL, room);
    if (under != null) {
      return new LegendItem(label, fill());
    }
    Shape line = new Line2D.Double(-12, 0, 12, 0);
    Shape marker = style.marker();
    BasicStroke stroke = style.stroke();
    // A cloud's dots are too small to be seen in a legend.
    double zoom = marker == null ? 1 : Math.max(1, 6 / marker.getBounds2D().getWidth());
    Shape shape =
        marker == null
            ? line
            : AffineTransform.getScaleInstance(zoom, zoom).createTransformedShape(marker);
    return new LegendItem(
        label,
        null,
        null,
        null,
        marker != null,
        shape,
        !style.hollow(),
        style.colour(),
        style.hollow(),
        style.colour(),
        new BasicStroke(1.5f),
        stroke != null,
        line,
        stroke == null ? new BasicStroke() : stroke,
        style.colour());
  }
}
