package phifront.chart;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Names;

/**
 * How figures are to look.
 *
 * @param width that of a whole figure, in points
 * @param fontSize that of the smallest text, in points
 * @param across the range of the main charts' horizontal axis
 * @param up that of the main chart's vertical axis
 */
public record Look(
    OptionalDouble width,
    OptionalDouble fontSize,
    boolean titled,
    boolean grey,
    Optional<Span> across,
    Optional<Span> up) {
  /** Each figure at its own size, in colour. */
  public static final Look DEFAULT =
      new Look(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          true,
          false,
          Optional.empty(),
          Optional.empty());

  private static final double INCH = 72;
  private static final Map<String, Double> UNITS =
      Map.of("in", INCH, "cm", INCH / 2.54, "mm", INCH / 25.4, "pt", 1.0);

  /**
   * A figure up to this wide stands in one column of a journal, and gets the smaller of the default
   * font sizes.
   */
  private static final double COLUMN = 4 * INCH;

  /** The narrowest figure, in multiples of its font size, that has room for its axes. */
  private static final double LEAST_WIDTH = 20;

  private static final double MOST_WIDTH = 400;

  /** A range of an axis. */
  public record Span(double from, double to) {
    /** Refuses an empty range. */
    public Span {
      if (!(from < to)) {
        throw new BadInputException("the range must rise, as in 0:0.1");
      }
    }

    /** Reads "A:B". */
    public static Span parse(String text) {
      String[] ends = text.split(":", -1);
      if (ends.length != 2) {
        throw new BadInputException("write the range as A:B, not " + Names.quote(text));
      }
      return new Span(Decimals.parse(ends[0], "each end"), Decimals.parse(ends[1], "each end"));
    }
  }

  /** Refuses sizes at which nothing could be read. */
  public Look {
    if (fontSize.isPresent() && !(fontSize.getAsDouble() >= 4 && fontSize.getAsDouble() <= 48)) {
      throw new BadInputException("the font size must lie between 4 and 48 points");
    }
    double letters = width.orElse(0) / pointsOfText(width, fontSize);
    if (width.isPresent()
        && !(letters >= LEAST_WIDTH && letters <= MOST_WIDTH && width.getAsDouble() <= 40 * INCH)) {
      throw new BadInputException(
          "the width must be from 20 to 400 times the font size, and at most 40 inches");
    }
  }

  /** Reads a length such as "3.5in" as points. */
  public static double points(String length) {
    Matcher parts =
        Pattern.compile("(.*?)\\s*(in|cm|mm|pt)").matcher(length.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new BadInputException(
          "give the width with its unit, as in 3.5in, 8.9cm, 89mm or 252pt, not "
              + Names.quote(length));
    }
    return Decimals.parse(parts.group(1), "the width") * UNITS.getOrDefault(parts.group(2), 1.0);
  }

  private static double pointsOfText(OptionalDouble width, OptionalDouble fontSize) {
    return fontSize.orElse(
        width.isEmpty() ? Fonts.SMALL_SIZE : width.getAsDouble() <= COLUMN ? 8 : 9);
  }

  /** The points in one unit of drawing, in which the smallest text has a fixed size. */
  double scale() {
    return pointsOfText(width, fontSize) / Fonts.SMALL_SIZE;
  }

  /** This look at a width, unless it has one. */
  Look orWidth(double points) {
    return width.isPresent()
        ? this
        : new Look(
            OptionalDouble.of(Math.max(points, 30 * fontSize.orElse(0))),
            fontSize,
            titled,
            grey,
            across,
            up);
  }
}
