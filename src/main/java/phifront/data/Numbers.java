package phifront.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.table.Column;

/** Questions about a column's numbers, among which NaN is a missing one. */
final class Numbers {
  private static final int MOST_DECIMALS = 9;

  private Numbers() {}

  static DoubleStream known(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  static boolean areWhole(double[] values) {
    return known(values).allMatch(value -> value == Math.rint(value));
  }

  static boolean areWhole(Column column) {
    return column.tryNumbers().filter(Numbers::areWhole).isPresent();
  }

  static boolean areConstant(double[] values) {
    double first = known(values).findFirst().orElse(0);
    return known(values).allMatch(value -> value == first);
  }

  /** The differences between neighbours. */
  static double[] steps(double[] values) {
    double[] known = known(values).toArray();
    return Vectors.tabulate(Math.max(0, known.length - 1), i -> known[i + 1] - known[i]);
  }

  /** The size of the last decimal that any value uses; 0 if they are not rounded. */
  static double resolution(double[] values) {
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
      double scale = Math.pow(10, decimals);
      if (known(values).allMatch(value -> Math.rint(value * scale) / scale == value)) {
        return 1 / scale;
      }
    }
    return 0;
  }

  /**
   * The straight line in x that gives every y when it is rounded to this resolution, if there is
   * one.
   */
  static Optional<double[]> lineThrough(double[] x, double[] y, double resolution) {

    int[] rows = IntStream.range(0, y.length).filter(row -> !Double.isNaN(y[row])).toArray();
    double meanX = Arrays.stream(Vectors.pick(x, rows)).average().orElse(0);
    double meanY = known(y).average().orElse(0);
    double[] centred = Vectors.map(Vectors.pick(x, rows), value -> value - meanX);
    double slope =
        Vectors.dot(centred, Vectors.map(Vectors.pick(y, rows), value -> value - meanY))
            / Vectors.dot(centred, centred);
    double[] line =
        Vectors.tabulate(
            y.length, row -> Double.isNaN(y[row]) ? Double.NaN : meanY + slope * (x[row] - meanX));
    // The fitted line is itself a little off the one that was rounded.
    double slack = 0.7 * resolution + 1e-13 * known(y).map(Math::abs).max().orElse(0);
    return Optional.of(line)
        .filter(fit -> Arrays.stream(rows).allMatch(row -> Math.abs(fit[row] - y[row]) <= slack));
  }
}
