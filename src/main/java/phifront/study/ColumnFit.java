package phifront.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phifront.base.Vectors;
import phifront.fit.SeriesFit;
import phifront.fit.Treated;
import phifront.scheme.Samples;
import phifront.tune.Doubt;
import phifront.tune.Noise;
import phifront.tune.TuneSettings;

/** The limit curve of one column at each row of the samples, missing ones included. */
public final class ColumnFit {
  private static final double NORMAL_95 = 1.959963984540054;
  private static final double MEDIAN_TO_SIGMA = 1.4826;

  /** Normal noise goes this far out less than once in a hundred million samples. */
  private static final double GROSS = 6;

  private final double[] data;
  private final double[] fitted;
  private final double[] band;
  private final double @Nullable [] bandwidths;
  private final Noise noise;
  private final TuneSettings settings;
  private final Treated treated;
  private final List<Double> jumps;
  private final OptionalDouble adaptiveError;
  private final Optional<Doubt> doubt;

  ColumnFit(SeriesFit series, int column, Noise noise, TuneSettings settings) {
    this.noise = noise;
    this.settings = settings;
    Samples samples = series.raw();
    int[] nodes = IntStream.range(0, samples.rows()).map(samples::nodeOf).toArray();
    data = samples.column(column);
    fitted = Vectors.pick(series.atNodes(column), nodes);
    band =
        Vectors.map(
            Vectors.pick(series.gains(column, noise.correlation()), nodes),
            gain -> NORMAL_95 * noise.sigma() * Math.sqrt(gain));
    bandwidths = series.bandwidths(column).map(own -> Vectors.pick(own, nodes)).orElse(null);
    treated = series.treated(column);
    jumps = series.jumps(column);
    adaptiveError = series.adaptiveError(column);
    doubt = series.doubt(column, noise);
  }

  /**
   * The noise in the data, without the outliers. With uncertainties or counts, it is that of the
   * median value.
   */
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

  /** The band's lower edge, which for counts is never below 0. */
  public double low(int row) {
    return settings.isCounts() ? Math.max(0, fitted[row] - band[row]) : fitted[row] - band[row];
  }

  /** The band's upper edge. */
  public double high(int row) {
    return fitted[row] + band[row];
  }

  /** Whether a row is a gross outlier that was left out of the fit. */
  public boolean isOutlier(int row) {
    return treated.outliers().get(row);
  }

  /** Whether the noise has heavy tails, which were weighed down. */
  public boolean hasHeavyTails() {
    return treated.heavyTails();
  }

  /**
   * How many times larger the scatter is than the given uncertainties or counts imply; 1 if they
   * agree or there are none.
   */
  public double excessScatter() {
    double ratio = noise.sigma() / treated.samples().typicalError(0).orElse(noise.sigma());
    return Math.abs(Math.log(ratio)) > 0.2 && noise.sigma() > 0 ? ratio : 1;
  }

  /** How the residuals contradict the noise that was assumed, if they do. */
  public Optional<Doubt> doubt() {
    return doubt;
  }

  /**
   * An adaptive fit's bandwidth at a row, as that of a scheme of degree 3 which smooths as much.
   */
  public OptionalDouble bandwidth(int row) {
    return bandwidths == null ? OptionalDouble.empty() : OptionalDouble.of(bandwidths[row]);
  }

  /** The positions at which an adaptive fit keeps a jump. */
  public List<Double> jumps() {
    return jumps;
  }

  /** An adaptive fit's estimated error, in units of the noise level. */
  public OptionalDouble adaptiveError() {
    return adaptiveError;
  }

  /**
   * The gross outliers, the furthest first. They were left out of the fit, unless the settings keep
   * them.
   */
  public List<Integer> outliers() {
    if (!settings.keepsOutliers()) {
      return treated.outliers().stream()
          .boxed()
          .sorted(Comparator.comparingDouble(row -> -Math.abs(residual(row))))
          .toList();
    }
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
