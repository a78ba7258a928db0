package phifront.tune;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import phifront.base.Convolution;
import phifront.base.Spread;
import phifront.base.Vectors;

/**
 * Cuts narrow peaks and corners out of a series before its noise is estimated. They have power at
 * every frequency, so a few of them can pass for noise in all samples.
 */
final class Features {
  private static final double[] FOURTH = {1, -4, 6, -4, 1};
  private static final int FEWEST = 30;
  private static final int BLOCK = 40;

  /** An estimate is suspect if the calm stretches show less than this share of it. */
  private static final double SUSPECT = 0.7;

  /** Fourth differences of this many deviations mark a feature. */
  private static final double SHARP = 4.5;

  private static final int MARGIN = 3;

  /** Wider peaks are looked for in means of up to so many samples. */
  private static final int WIDEST_STRIDE = 8;

  /** A correlation from this on is checked. */
  private static final double STRONG = 0.5;

  private static final double[] SECOND = {1, -2, 1};

  private Features() {}

  /** The series without its features, if they seem to have raised this estimate. */
  static Optional<double[]> cutIfInflating(double[] series, Noise noise) {
    if (series.length < FEWEST) {
      return Optional.empty();
    }
    double[] sizes =
        Vectors.map(Convolution.slide(FOURTH, series, 0, series.length - 4), Math::abs);
    double[] spreads = Spread.inBlocks(sizes, BLOCK);
    double calm = Math.sqrt(Vectors.dot(spreads, spreads) / spreads.length);
    double expected = noise.sigma() * deviation(FOURTH, noise.correlation());
    double[] nearby = Spread.around(sizes, BLOCK);
    BitSet sharp = new BitSet();
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] > SHARP * nearby[i]) {
        sharp.set(Math.max(0, i + 2 - MARGIN), Math.min(series.length, i + 3 + MARGIN));
      }
    }
    boolean suspect = calm < SUSPECT * expected || noise.correlation() > 0;
    if (!suspect || calm == 0 || sharp.isEmpty() || 2 * sharp.cardinality() > series.length) {
      return Optional.empty();
    }
    return Optional.of(joined(series, sharp));
  }

  /**
   * The series without its wider peaks, if it has any. Beside them, the spectrum's model of the
   * signal needs a long tail, and that tail takes correlated noise for signal.
   */
  static Optional<double[]> cutPeaks(double[] series) {
    BitSet peaks = new BitSet();
    for (int stride = 1; stride <= WIDEST_STRIDE && series.length >= FEWEST * stride; stride *= 2) {
      double[] means = Vectors.movingMean(series, stride / 2);
      int step = stride;
      double[] sizes =
          Vectors.tabulate(
              series.length - 4 * step,
              i ->
                  Math.abs(
                      means[i]
                          - 4 * means[i + step]
                          + 6 * means[i + 2 * step]
                          - 4 * means[i + 3 * step]
                          + means[i + 4 * step]));
      double threshold = SHARP * Spread.of(sizes);
      for (int i = 0; i < sizes.length; i++) {
        if (sizes[i] > threshold) {
          peaks.set(i + step, i + 3 * step + 1);
        }
      }
    }
    return peaks.isEmpty() || 4 * peaks.cardinality() > series.length
        ? Optional.empty()
        : Optional.of(joined(series, peaks));
  }

  /**
   * Whether the calm stretches rule out a strong correlation. Such noise wanders everywhere, while
   * a signal that comes in bursts, as heartbeats do, leaves stretches in between in which distant
   * samples differ no more than neighbours.
   */
  static boolean contradict(double[] series, double rho) {
    if (rho < STRONG || series.length < 10 * FEWEST) {
      return false;
    }
    // Second differences see little of a burst, and eighth ones nothing of a strong, smooth signal.
    return isTooCalm(series, rho, SECOND, 3) || isTooCalm(series, rho, NoiseEstimator.EIGHTH, 2);
  }

  /**
   * Whether differences at a lag exceed those between neighbours by far less than the correlation
   * would have them.
   */
  private static boolean isTooCalm(double[] series, double rho, double[] difference, int lag) {
    double expected = deviation(difference, Math.pow(rho, lag)) / deviation(difference, rho);
    double seen = typical(series, difference, lag) / typical(series, difference, 1);
    return seen
        < 1 + 0.55 * (expected - 1) - 0.5 * (difference.length + 1) / Math.sqrt(series.length);
  }

  /** That of a filter's output, for noise of level 1. */
  private static double deviation(double[] filter, double rho) {
    return Math.sqrt(Vectors.dot(filter, new Smoother.Covariance(1, rho, rho).times(filter)));
  }

  /** The level of white noise that the calm stretches show. */
  static double whiteLevel(double[] series) {
    return typical(series, NoiseEstimator.EIGHTH, 1) / deviation(NoiseEstimator.EIGHTH, 0);
  }

  /** The typical size of a difference of samples so many places apart. */
  private static double typical(double[] series, double[] difference, int lag) {
    double[] filter =
        Vectors.tabulate(
            lag * (difference.length - 1) + 1, i -> i % lag == 0 ? difference[i / lag] : 0);
    return Spread.of(Convolution.slide(filter, series, 0, series.length - filter.length + 1));
  }

  /** The stretches between the cuts, each shifted to go on where the one before ends. */
  private static double[] joined(double[] series, BitSet cut) {
    double[] kept = new double[series.length - cut.cardinality()];
    int filled = 0;
    for (int from = cut.nextClearBit(0); from < series.length; ) {
      int to = cut.nextSetBit(from) < 0 ? series.length : cut.nextSetBit(from);
      double shift =
          filled == 0
              ? 0
              : Vectors.mean(Arrays.copyOfRange(kept, Math.max(0, filled - MARGIN), filled))
                  - Vectors.mean(Arrays.copyOfRange(series, from, Math.min(to, from + MARGIN)));
      for (int i = from; i < to; i++) {
        kept[filled++] = series[i] + shift;
      }
      from = cut.nextClearBit(to);
    }
    return kept;
  }
}
