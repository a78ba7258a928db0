package phifront.weight;

import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.base.Vectors;

/** A weight given as points joined by straight lines, and zero past the last point. */
final class TableWeight implements Notated {
  private final double[] x;
  private final double[] values;

  TableWeight(double[] x, double[] values) {
    if (x.length != values.length || x.length < 2) {
      throw new BadInputException("a table needs two points or more, each with an x and a value");
    }
    Limit.TABLE_POINTS.check(x.length);
    this.x = x.clone();
    this.values = values.clone();
    for (int i = 0; i < x.length; i++) {
      if (!(i == 0 ? x[0] == 0 : x[i] > x[i - 1] && x[i] <= 1)) {
        throw new BadInputException(
            "a table's x must rise from 0 to at most 1, but point "
                + (i + 1)
                + " has x = "
                + Decimals.full(x[i]));
      }
      Validity.check(x[i], values[i], i == 0 ? values[0] : values[i - 1], 0);
    }
  }

  /** Reads "1,0.8,0" as equally spaced values, and "0=1,0.3=0.8,1=0" as points. */
  static TableWeight parse(String text) {
    if (!text.contains("=")) {
      double[] values = Weights.numbers(text);
      double[] x = new double[values.length];
      Arrays.setAll(x, i -> i / (values.length - 1.0));
      return new TableWeight(x, values);
    }
    String[] points = text.split(",", -1);
    double[] x = new double[points.length];
    double[] values = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      String[] pair = points[i].split("=", 2);
      if (pair.length < 2) {
        throw new BadInputException("write each point as x=value, not " + Names.quote(points[i]));
      }
      x[i] = Decimals.parse(pair[0], "x");
      values[i] = Decimals.parse(pair[1], "a value");
    }
    return new TableWeight(x, values);
  }

  /** The same function, without the points inside level stretches or after the first zero. */
  TableWeight withoutFlatPoints() {
    int last = x.length - 1;
    int[] kept =
        IntStream.rangeClosed(0, last)
            .filter(
                i -> i == 0 || (values[i - 1] > 0 && (i == last || values[i - 1] != values[i + 1])))
            .toArray();
    return new TableWeight(
        Vectors.tabulate(kept.length, i -> x[kept[i]]),
        Vectors.tabulate(kept.length, i -> values[kept[i]]));
  }

  @Override
  public double at(double position) {
    if (position > x[x.length - 1]) {
      return 0;
    }
    int i = segment(position);
    double share = (x[i + 1] - position) / (x[i + 1] - x[i]);
    return (values[i + 1] + share * (values[i] - values[i + 1])) / values[0];
  }

  @Override
  public Optional<BigFraction> exactAt(BigFraction position) {
    if (position.compareTo(Weights.exact(x[x.length - 1])) > 0) {
      return Optional.of(BigFraction.ZERO);
    }
    int i = segment(position.doubleValue());
    BigFraction end = Weights.exact(x[i + 1]);
    BigFraction low = Weights.exact(values[i + 1]);
    BigFraction share = end.subtract(position).divide(end.subtract(Weights.exact(x[i])));
    BigFraction value = low.add(share.multiply(Weights.exact(values[i]).subtract(low)));
    return Optional.of(value.divide(Weights.exact(values[0])));
  }

  private int segment(double position) {
    int found = Arrays.binarySearch(x, position);
    return Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
  }

  @Override
  public double[] breaks() {
    int count = 2;
    while (count < x.length && values[count - 1] > 0) {
      count++;
    }
    return Arrays.copyOf(x, count);
  }

  @Override
  public boolean isPiecewiseCubic() {
    return true;
  }

  @Override
  public String written() {
    StringJoiner text = new StringJoiner(",", "table:", "");
    for (int i = 0; i < x.length; i++) {
      text.add(Decimals.full(x[i]) + "=" + Decimals.full(values[i]));
    }
    return text.toString();
  }

  @Override
  public String formula() {
    return "straight lines through "
        + points(", ", Decimals::full)
        + (endsInJump() ? ", and then 0" : "");
  }

  /** A sum of ramps, each of which is used up over one falling segment. */
  @Override
  public String expression() {
    StringJoiner sum = new StringJoiner(" + ");
    sum.add(Decimals.full(values[x.length - 1] / values[0]));
    for (int i = 1; i < x.length; i++) {
      if (values[i] < values[i - 1]) {
        sum.add(
            Decimals.full((values[i - 1] - values[i]) / values[0])
                + " * min(1, max(0, ("
                + Decimals.full(x[i])
                + " - x) / "
                + Decimals.full(x[i] - x[i - 1])
                + "))");
      }
    }
    return sum.toString();
  }

  @Override
  public String latex() {
    return "\\mbox{straight lines through }"
        + points(",\\allowbreak ", FormulaLatex::number)
        + (endsInJump() ? "\\mbox{, and then }0" : "");
  }

  private boolean endsInJump() {
    return x[x.length - 1] < 1 && values[x.length - 1] > 0;
  }

  private String points(String separator, DoubleFunction<String> writer) {
    StringJoiner text = new StringJoiner(separator);
    for (int i = 0; i < x.length; i++) {
      text.add("(" + writer.apply(x[i]) + ", " + writer.apply(values[i] / values[0]) + ")");
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return written();
  }
}
