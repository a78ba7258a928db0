package phifront.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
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

  private static final List<Color> GREYS =
      Stream.of(0x303030, 0x404040, 0x686868, 0x8A8A8A).map(Color::new).toList();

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
    return series(index, 2.2f);
  }

  private static Style series(int index, float width) {
    float[] dashes = DASHES[index % DASHES.length];
    return new Style(
        colour(index),
        new BasicStroke(
            width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0),
        null,
        false);
  }

  /** The thin line of the index-th front. */
  public static Style front(int index) {
    return series(index, 1.3f);
  }

  /** Its marker. Fronts nearly coincide, and then only their markers tell them apart. */
  public static Style tag(int index, float size) {
    List<Shape> shapes =
        List.of(
            new Ellipse2D.Float(-size / 2, -size / 2, size, size),
            new Rectangle2D.Float(-0.45f * size, -0.45f * size, 0.9f * size, 0.9f * size),
            ShapeUtils.createUpTriangle(0.55f * size),
            ShapeUtils.createDownTriangle(0.55f * size));
    return new Style(
        colour(index), null, shapes.get(index % shapes.size()), index / shapes.size() % 2 == 0);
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

  /**
   * This style for print without colour. Whatever a colour of the palette told apart, a dash or a
   * marker now does.
   */
  Style inGrey() {
    int index = PALETTE.indexOf(colour);
    // The luminance of ITU-R BT.601.
    int level =
        (int)
            Math.round(
                0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue());
    Color grey =
        colour.equals(PALE)
            ? PALE
            : index < 0 ? new Color(level, level, level) : GREYS.get(index % GREYS.size());
    if (index > 0 && stroke != null && stroke.getDashArray() == null) {
      return new Style(
          grey,
          new BasicStroke(
              stroke.getLineWidth(),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              DASHES[index],
              0),
          null,
          false);
    }
    if (index > 0 && !hollow && marker instanceof Ellipse2D dot) {
      float size = (float) dot.getWidth();
      List<Shape> shapes =
          List.of(
              new Rectangle2D.Float(-size / 2, -size / 2, size, size),
              ShapeUtils.createUpTriangle(0.6f * size),
              ShapeUtils.createDownTriangle(0.6f * size));
      return new Style(
          grey, null, shapes.get((index - 1) % shapes.size()), index > shapes.size() || index == 1);
    }
    // Black dots are the classic weights.
    return new Style(
        (index == 0 && marker != null && !hollow) ? GREY : grey, stroke, marker, hollow);
  }
}
