package phifront.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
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
  private final int[] nodes;
  private final double @Nullable [] bandwidths;
  private final List<double[]> derivatives = new ArrayList<>();

  /** For the values and then each derivative, half the width of the band at each node. */
  private final List<double[]> bands = new ArrayList<>();

  private final Noise noise;
  private final TuneSettings settings;
  private final Treated treated;
  private final List<Double> jumps;
  private final OptionalDouble adaptiveError;
  private final Optional<Doubt> doubt;

  ColumnFit(SeriesFit series, int column, Noise noise, boolean diagnoses) {
    this.noise = noise;
    settings = series.settings();
    Samples samples = series.raw();
    nodes = IntStream.range(0, samples.rows()).map(samples::nodeOf).toArray();
    data = samples.column(column);
    fitted = Vectors.pick(series.atNodes(column), nodes);
    // The bands of least squares would be false under another loss.
    double width = series.isLinear() ? NORMAL_95 * noise.sigma() : Double.NaN;
    bands.add(
        Vectors.map(series.gains(column, noise.correlation()), gain -> width * Math.sqrt(gain)));
    for (int order = 1; order <= settings.derivative(); order++) {
      derivatives.add(series.derivativeAtNodes(column, order));
      bands.add(
          Vectors.map(
              series.derivativeGains(column, order, noise.correlation()),
              gain -> width * Math.sqrt(gain)));
    }
    bandwidths = series.bandwidths(column).map(own -> Vectors.pick(own, nodes)).orElse(null);
    treated = series.treated(column);
    jumps = series.jumps(column);
    adaptiveError = series.adaptiveError(column);
    doubt = diagnoses ? series.doubt(column, noise) : Optional.empty();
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
    return bands.get(0)[nodes[row]];
  }

  /** The band's lower edge, which for counts is never below 0. */
  public double low(int row) {
    return settings.isCounts() ? Math.max(0, fitted[row] - band(row)) : fitted[row] - band(row);
  }

  /** The band's upper edge. */
  public double high(int row) {
    return fitted[row] + band(row);
  }

  /**
   * The first or second derivative of the fit, per unit of the position. The settings must have
   * asked for it.
   */
  public double derivative(int order, int row) {
    return derivatives.get(checked(order) - 1)[nodes[row]];
  }

  /** Half the width of the pointwise 95% band of the noise in that derivative. */
  public double derivativeBand(int order, int row) {
    return bands.get(checked(order))[nodes[row]];
  }

  /**
   * Half the width of the band of the values, for order 0, or of a derivative, at a place that is
   * counted in nodes.
   */
  public double bandAt(int order, double place) {
    double[] band = bands.get(order == 0 ? 0 : checked(order));
    int node = (int) place;
    double here = band[node % band.length];
    return here + (place - node) * (band[(node + 1) % band.length] - here);
  }

  private int checked(int order) {
    if (order < 1 || order > derivatives.size()) {
      throw new BadInputException(
          "this fit has no derivative of order "
              + order
              + "; ask for it with TuneSettings.withDerivative");
    }
    return order;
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
