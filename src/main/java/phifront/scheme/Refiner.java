package phifront.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import phifront.base.Autocovariance;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Internal;
import phifront.base.Limit;
import phifront.base.Vectors;

/**
 * Applies a scheme to samples. Ends, gaps and uneven positions use the scheme's own weighted fit on
 * the samples that exist, so polynomials of its degree are kept up to the last sample.
 */
public final class Refiner {
  /** Takes the refined rows piece by piece, in order. */
  @FunctionalInterface
  public interface Sink {
    /**
     * The next rows are those from {@code from} up to {@code to} of these columns, which are only
     * lent.
     */
    void accept(double[][] columns, int from, int to);
  }

  /**
   * Up to this bandwidth, every row near an end or a gap of equally spaced data gets a fit of its
   * own.
   */
  public static final double WIDEST_EXACT = 128;

  /** On uneven positions the limit is taken after 3 to 6 levels, within about this many rows. */
  private static final int UNEVEN_ROWS = 1 << 16;

  /** Under another loss than least squares, the curve after so many levels counts as the limit. */
  public static final int LOSS_LEVELS = 4;

  final Scheme scheme;

  private final double loss;

  /** A refiner for this scheme. */
  public Refiner(Scheme scheme) {
    this(scheme, 2);
  }

  /**
   * A refiner whose fits minimise the loss |s − t|ᵖ, for 1 ≤ p ≤ 2. Below 2 they resist outliers,
   * but the scheme is not linear, and nothing about its convergence is proven.
   */
  public Refiner(Scheme scheme, double p) {
    if (!(p >= 1 && p <= 2)) {
      throw new BadInputException("the loss must lie between 1 and 2, not " + Decimals.full(p));
    }
    this.scheme = scheme;
    loss = p;
  }

  /** Refuses a number of levels that is negative or gives too many rows. */
  public static void checkLevels(Samples samples, int levels) {
    if (levels < 0) {
      throw new BadInputException("the number of levels must be 0 or more, not " + levels);
    }
    Limit.LEVELS.check(levels);
    Limit.OUTPUT_ROWS.check((double) samples.refinedRows(levels));
  }

  /** The columns after so many levels, in memory. */
  public double[][] refine(Samples samples, int levels) {
    checkLevels(samples, levels);
    if (scheme.isFilter() && levels > 0) {
      return new Refiner(scheme.repeated()).refine(fitted(samples), levels);
    }
    double[][] result = new double[samples.width()][(int) samples.refinedRows(levels)];
    run(samples, levels, new Cascade(scheme, loss, result));
    return result;
  }

  /** Refines in memory that does not grow with the levels. At level 0, gaps stay NaN. */
  public void stream(Samples samples, int levels, Sink sink) {
    checkLevels(samples, levels);
    if (scheme.isFilter() && levels > 0) {
      new Refiner(scheme.repeated()).stream(fitted(samples), levels, sink);
    } else {
      run(samples, levels, new Cascade(scheme, loss, sink));
    }
  }

  /** The one fit of a filter at each node, as samples without gaps. */
  Samples fitted(Samples samples) {
    double[][] step = new Refiner(scheme.fitting(), loss).refine(samples, 1);
    return samples.atNodes(
        Arrays.stream(step)
            .map(column -> Vectors.tabulate(samples.nodes(), i -> column[2 * i]))
            .toList());
  }

  private void run(Samples samples, int levels, Cascade cascade) {
    int padding = padding(samples);
    Series series = samples.series(padding);
    cascade.emit(
        levels == 0 ? withGaps(series) : series, padding, padding + samples.nodes(), levels);
  }

  private static Series withGaps(Series series) {
    double[][] values = new double[series.values.length][];
    for (int c = 0; c < values.length; c++) {
      double[] column = series.values[c];
      double[] counts = series.counts.get(c);
      values[c] =
          Vectors.tabulate(
              column.length, i -> counts != null && counts[i] == 0 ? Double.NaN : column[i]);
    }
    return new Series(series.positions, values);
  }

  /** A closed curve is refined as the middle of its periodic continuation. */
  int padding(Samples samples) {
    return samples.isClosed() ? Cascade.margin(scheme.fitting()) + 4 * samples.mostMissing() : 0;
  }

  /**
   * The limit curve at each node. On uneven positions, or under another loss, it is that of three
   * to six levels.
   */
  public double[][] limit(Samples samples) {
    int nodes = samples.nodes();
    if (scheme.isFilter()) {
      Samples fitted = fitted(samples);
      return IntStream.range(0, samples.width()).mapToObj(fitted::column).toArray(double[][]::new);
    }
    if (isStationary(samples)) {
      int padding = padding(samples);
      double[][] padded = new LimitValues(scheme, !samples.isClosed()).of(samples.series(padding));
      Arrays.setAll(padded, c -> Arrays.copyOfRange(padded[c], padding, padding + nodes));
      return padded;
    }
    int levels = levelsInPlaceOfLimit(samples);
    double[][] refined = refine(samples, levels);
    Arrays.setAll(refined, c -> Vectors.tabulate(nodes, i -> refined[c][i << levels]));
    return refined;
  }

  /** Whether all levels but the first apply the same linear rules, so that their limit is known. */
  boolean isStationary(Samples samples) {
    return samples.isEven() && loss == 2;
  }

  int levelsInPlaceOfLimit(Samples samples) {
    return loss < 2 ? LOSS_LEVELS : levelsForLimit(samples);
  }

  /** The levels after which the curve counts as the limit on uneven positions. */
  public static int levelsForLimit(Samples samples) {
    return Math.max(
        3, Math.min(6, 31 - Integer.numberOfLeadingZeros(UNEVEN_ROWS / samples.nodes())));
  }

  /**
   * The limit curve where that is quick, and on uneven positions the first step, which is close to
   * it.
   */
  public double[][] roughLimit(Samples samples) {
    if (samples.isEven()) {
      return limit(samples);
    }
    double[][] refined = refine(samples, 1);
    Arrays.setAll(refined, c -> Vectors.tabulate(samples.nodes(), i -> refined[c][2 * i]));
    return refined;
  }

  /**
   * The variance of the limit curve at each node of a column, for noise of variance 1 with this
   * correlation between neighbours. It is exact where the mask applies. Elsewhere it is the first
   * step's variance, times the factor by which the later steps lower it under the mask.
   */
  public double[] noiseGains(Samples samples, int column, double correlation) {
    return noiseGains(samples, column, Autocovariance.of(correlation));
  }

  /** The same for noise of any shape. */
  @Internal
  public double[] noiseGains(Samples samples, int column, Autocovariance noise) {
    int padding = padding(samples);
    double[] gains = NoiseGains.of(scheme, samples.series(padding), column, noise);
    return Vectors.tabulate(samples.nodes(), i -> gains[2 * (i + padding)]);
  }
}
