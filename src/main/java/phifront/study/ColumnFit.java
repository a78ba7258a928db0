package phifront.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.tune.Noise;

/** The limit curve of one column at each row of the samples, missing ones included. */
public final class ColumnFit {
  private static final double NORMAL_95 = 1.959963984540054;
  private static final double MEDIAN_TO_SIGMA = 1.4826;

  /** Normal noise goes this far out less than once in a hundred million samples. */
  private static final double GROSS = 6;

  private final double[] data;
  private final double[] fitted;
  private final double[] band;
  private final Noise noise;

  ColumnFit(Samples samples, int column, double[] limit, double[] gains, Noise noise) {
    this.noise = noise;
    data = samples.column(column);
    fitted = Vectors.tabulate(data.length, row -> limit[samples.nodeOf(row)]);
    band =
        Vectors.tabulate(
            data.length, row -> NORMAL_95 * noise.sigma() * Math.sqrt(gains[samples.nodeOf(row)]));
  }

  /** The noise in the data. */
  public Noise noise() {
    return noise;
  }

  /** The fitted value. */
  public double fitted(int row) {
    return fitted[row];
  }

  /** The datum less the fitted value, or NaN where the datum is missing. */
  public double residual(int row) {
    return data[row] - fitted[row];
  }

  /** Half the width of the pointwise 95% band of the noise in the fit. It leaves out the bias. */
  public double band(int row) {
    return band[row];
  }

  /** The rows far from the fit, the furthest first. A least-squares fit is pulled towards them. */
  public List<Integer> outliers() {
    double[] sizes = Vectors.tabulate(data.length, row -> Math.abs(residual(row)));
    double[] known = Arrays.stream(sizes).filter(size -> !Double.isNaN(size)).sorted().toArray();
    double rounding = 1e-9 * Arrays.stream(fitted).map(Math::abs).max().orElse(0);
    double threshold =
        Math.max(
            GROSS * MEDIAN_TO_SIGMA * known[known.length / 2],
            Math.max(3 * noise.sigma(), rounding));
    return IntStream.range(0, sizes.length)
        .filter(row -> sizes[row] > threshold)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -sizes[row]))
        .toList();
  }
}
