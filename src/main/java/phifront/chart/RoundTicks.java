package phifront.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import phifront.base.Decimals;

/**
 * An axis with a few round ticks, written alike in every locale. A logarithmic one holds exponents.
 */
final class RoundTicks extends NumberAxis {
  private static final long serialVersionUID = 1L;

  private final boolean logarithmic;

  RoundTicks(boolean logarithmic) {
    this.logarithmic = logarithmic;
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return ticks(area, edge);
  }

  /** The ticks along an edge of this area. */
  List<NumberTick> ticks(Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    double room =
        Math.max(
            3,
            horizontal
                ? area.getWidth() / (area.getWidth() < 400 ? 52 : 62)
                : area.getHeight() / 34);
    List<BigDecimal> values = values(room);
    int longest = values.stream().mapToInt(value -> text(value).length()).max().orElse(0);
    TextAnchor anchor = horizontal ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    return (horizontal && longest > 7 ? values(Math.max(2, room * 7 / longest)) : values)
        .stream()
            .map(
                value ->
                    new NumberTick(
                        logarithmic ? Math.log10(value.doubleValue()) : value.doubleValue(),
                        text(value),
                        anchor,
                        anchor,
                        0))
            .toList();
  }

  /** The characters of the longest tick that any likely height gives. */
  int longestText() {
    return values(12).stream().mapToInt(value -> text(value).length()).max().orElse(0);
  }

  private List<BigDecimal> values(double room) {
    double lower = getLowerBound();
    double upper = getUpperBound();
    if (!logarithmic) {
      return evenly(lower, upper, room);
    }
    double decades = upper - lower;
    if (decades < 0.7) {
      return evenly(Math.pow(10, lower), Math.pow(10, upper), room);
    }
    int[] digits =
        6 * decades <= room
            ? new int[] {1, 2, 3, 5, 7}
            : 3 * decades <= room ? new int[] {1, 2, 5} : new int[] {1};
    int stride = (int) Math.ceil(decades / room);
    List<BigDecimal> values = new ArrayList<>();
    for (int exponent = (int) Math.floor(lower); exponent <= upper; exponent++) {
      for (int digit : digits) {
        if (exponent % stride == 0 && getRange().contains(exponent + Math.log10(digit))) {
          values.add(BigDecimal.valueOf(digit, -exponent));
        }
      }
    }
    return values;
  }

  private static List<BigDecimal> evenly(double lower, double upper, double room) {
    double least = (upper - lower) / room;
    int exponent = (int) Math.floor(Math.log10(least));
    double leading = least / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent)
            .stripTrailingZeros();
    List<BigDecimal> values =
        LongStream.rangeClosed(
                (long) Math.ceil(lower / step.doubleValue()),
                (long) Math.floor(upper / step.doubleValue()))
            .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)))
            .toList();
    // A single tick gives no scale.
    return (values.size() < 2 && room < 6) ? evenly(lower, upper, room + 1) : values;
  }

  private static String text(BigDecimal value) {
    String plain = value.toPlainString();
    String brief = Decimals.full(value.doubleValue());
    return (plain.length() > 8 && brief.length() < plain.length() ? brief : plain)
        .replace('-', '−');
  }
}
