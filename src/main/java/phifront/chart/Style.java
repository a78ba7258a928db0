package phifront.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;

/** How a series is drawn: a line of some width, markers of some shape, or both. */
public record Style(
    Color colour, @Nullable BasicStroke stroke, @Nullable Shape marker, boolean hollow) {
  /** Okabe and Ito's colours, which stay apart under every common colour blindness. */
  private static final List<Color> PALETTE =
      Stream.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9)
          .map(Color::new)
          .toList();

  /** Dashes keep the lines apart in grey print too. */
  private static final float[][] DASHES = {
    {}, {8, 4}, {2.5f, 3}, {9, 3, 2, 3}, {5, 5}, {13, 4}, {2, 6}
  };

  public static final Color INK = new Color(0x222222);
  public static final Color GREY = new Color(0x8C8C8C);
  public static final Color PALE = new Color(0xD5D8DC);

  public static Color colour(int index) {
    return PALETTE.get(index % PALETTE.size());
  }

  /** The line of the index-th of several like series. */
  public static Style series(int index) {
    float[] dashes = DASHES[index % DASHES.length];
    return new Style(
        colour(index),
        new BasicStroke(
            2.2f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0),
        null,
        false);
  }

  /** Fronts nearly coincide, so the first is a broad pale line on which the others still show. */
  public static Style front(int index) {
    return index == 0 ? line(new Color(0x7CC4EE), 4) : series(index);
  }

  public static Style line(Color colour, float width) {
    return new Style(
        colour, new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND), null, false);
  }

  public static Style dots(Color colour, double size) {
    return new Style(colour, null, new Ellipse2D.Double(-size / 2, -size / 2, size, size), false);
  }

  public static Style crosses(Color colour, float size) {
    return new Style(colour, null, ShapeUtils.createDiagonalCross(size / 2, size / 12), false);
  }

  /** The mark of a chosen point. It is open, so that what lies under it still shows. */
  public static Style chosen() {
    return new Style(INK, null, ShapeUtils.createDiamond(7), true);
  }

  /** The mark of the recommended point. */
  public static Style recommended() {
    return new Style(new Color(0xD55E00), null, ShapeUtils.createDiamond(8), false);
  }

  /**
   * A colour from dark to light, for a share from 0 to 1. These are stops of the viridis map, which
   * keeps its order in grey too.
   */
  public static Color ramp(double share) {
    int[] stops = {0x440154, 0x414487, 0x2A788E, 0x22A884, 0x7AD151, 0xE8D820};
    return new Color(stops[(int) Math.round(share * (stops.length - 1))]);
  }
}
