package phifront.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import phifront.base.Spread;
import phifront.base.Vectors;

/**
 * Weighs down the tails of noise that is not normal, as the likelihood of Student's t does.
 *
 * <p>Each residual r is replaced by ψ(r)/E ψ′. A plain fit to the fit plus these residuals is one
 * Newton step toward the robust fit, so the scheme, its proof and its risk all stay those of least
 * squares (the pseudo data of Cox, 1983).
 *
 * @param freedom Student's degrees of freedom
 * @param scale that of the residuals, in units of their local spread
 * @param slope the mean of ψ′
 */
record HeavyTails(double freedom, double scale, double slope) {
  private static final int FEWEST = 50;
  private static final int BLOCK = 60;

  /** The tails are judged on at most about this many residuals. */
  private static final int SAMPLE = 20_000;

  /**
   * Residuals of this many deviations on both sides of a sample, or twice on one, mark a feature of
   * the signal.
   */
  private static final double FEATURE = 2.8;

  /** Tails that are this much longer on one side would shift the mean if they were weighed down. */
  private static final double LOPSIDED = 1.5;

  /** The tails of these residuals, if weighing them down clearly lowers the variance of a fit. */
  static Optional<HeavyTails> of(double[] residuals, boolean hadOutliers) {
    double[] spreads = Spread.around(residuals, BLOCK);
    if (residuals.length < FEWEST || Arrays.stream(spreads).anyMatch(spread -> spread == 0)) {
      return Optional.empty();
    }
    double[] local = localSpreads(residuals);
    BitSet features = features(residuals, spreads);
    int stride = 1 + residuals.length / SAMPLE;
    double[] u =
        IntStream.range(0, residuals.length)
            .filter(i -> i % stride == 0 && !features.get(i))
            .mapToDouble(i -> residuals[i] / local[i])
            .sorted()
            .toArray();
    if (u.length < FEWEST
        || Arrays.stream(u).anyMatch(value -> !Double.isFinite(value))
        || isLopsided(u)) {
      return Optional.empty();
    }
    double plain = Vectors.dot(u, u) / u.length;
    // By chance alone the ratio of the variances scatters by about 1/√n. Outliers that were taken
    // out are evidence too.
    double needed =
        plain * (hadOutliers ? 1 - 0.5 / Math.sqrt(u.length) : 0.97 - 1 / Math.sqrt(u.length));
    if (fitted(u, 5).variance(u) > needed) {
      return Optional.empty();
    }
    return DoubleStream.of(2, 3, 5, 8)
        .mapToObj(freedom -> fitted(u, freedom))
        .max(
            Comparator.comparingDouble(
                tails -> -tails.variance(u) * (tails.freedom < 3 ? 1.1 : 1)));
  }

  /**
   * Noise that is merely uneven must not look heavy-tailed, so the spread follows it in both
   * directions.
   */
  private static double[] localSpreads(double[] residuals) {
    double[] blocks = Spread.inBlocks(residuals, BLOCK);
    double usual = Spread.of(residuals);
    double[] near = Vectors.movingMean(blocks, 1);
    boolean even =
        Arrays.stream(near).filter(spread -> Math.abs(Math.log(spread / usual)) > 0.35).count()
            <= blocks.length / 20;
    return Vectors.tabulate(
        residuals.length,
        i -> even ? usual : blocks[(int) ((long) i * blocks.length / residuals.length)]);
  }

  private static boolean isLopsided(double[] sorted) {
    double middle = sorted[sorted.length / 2];
    int tail = sorted.length / 10;
    double ratio = (sorted[sorted.length - 1 - tail] - middle) / (middle - sorted[tail]);
    return !(Math.abs(Math.log(ratio)) < Math.log(LOPSIDED) + 2 / Math.sqrt(sorted.length));
  }

  /** The residuals among other large ones, and the flanks of those that are large themselves. */
  private static BitSet features(double[] residuals, double[] spreads) {
    BitSet features = new BitSet();
    for (int i = 0; i < residuals.length; i++) {
      if (isInFeature(residuals, i, spreads[i])) {
        int flank = Math.abs(residuals[i]) > FEATURE * spreads[i] ? 3 : 0;
        features.set(Math.max(0, i - flank), i + flank + 1);
      }
    }
    return features;
  }

  private static boolean isInFeature(double[] residuals, int index, double spread) {
    double bound = Math.max(FEATURE * spread, 0.25 * Math.abs(residuals[index]));
    int large = 0;
    for (int j = Math.max(0, index - 2); j <= Math.min(residuals.length - 1, index + 2); j++) {
      large += (j != index && Math.abs(residuals[j]) > bound) ? 1 : 0;
    }
    return large >= 2;
  }

  /** The scale of greatest likelihood, by the EM iteration. */
  private static HeavyTails fitted(double[] u, double freedom) {
    double square = 1;
    for (int iteration = 0; iteration < 8; iteration++) {
      double sum = 0;
      for (double value : u) {
        sum += (freedom + 1) * value * value / (freedom + value * value / square);
      }
      square = sum / u.length;
    }
    double slope = 0;
    for (double value : u) {
      double share = value * value / square / freedom;
      slope += (1 - share) / ((1 + share) * (1 + share));
    }
    return new HeavyTails(freedom, Math.sqrt(square), slope / u.length);
  }

  private double tamed(double u) {
    return u / (1 + u * u / (freedom * scale * scale)) / slope;
  }

  private double variance(double[] u) {
    return Arrays.stream(u).map(value -> Math.pow(tamed(value), 2)).average().orElseThrow();
  }

  /** The residuals with their tails drawn in. Those in a feature of the signal stay as they are. */
  double[] tamed(double[] residuals) {
    BitSet features = features(residuals, Spread.around(residuals, BLOCK));
    double[] local = localSpreads(residuals);
    return Vectors.tabulate(
        residuals.length,
        i ->
            (local[i] == 0 || features.get(i))
                ? residuals[i]
                : local[i] * tamed(residuals[i] / local[i]));
  }
}
