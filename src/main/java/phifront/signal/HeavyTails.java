package phifront.signal;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.Vectors;

/**
 * Weighs down the tails of noise that is not normal, as the likelihood of Student's t does.
 *
 * <p>Each residual r is replaced by ψ(r)/E ψ′. A plain fit to the fit plus these residuals is one
 * Newton step toward the robust fit, so the scheme, its proof and its risk all stay those of least
 * squares (the pseudo data of Cox, 1983).
 *
 * @param scale that of the residuals, in units of their local spread
 * @param slope the mean of ψ′
 */
record HeavyTails(double scale, double slope) {
  /** Student's degrees of freedom, as Lange, Little and Taylor advise (JASA 84, 1989). */
  private static final double FREEDOM = 4;

  static final int FEWEST = 50;

  /** The tails are judged on at most about this many residuals. */
  private static final int SAMPLE = 20_000;

  /**
   * A value lies in a feature of the signal if a jump is within this reach, or if the residuals
   * there have a mean size of so many deviations. Under normal noise that is 0.8 ± 0.25.
   */
  private static final int REACH = 3;

  private static final double FEATURE = 1.5;

  /** No residual counts for more deviations there, so that one far value makes no feature. */
  private static final double CLIPPED = 4;

  /** Tails that are this much longer on one side would shift the mean if they were weighed down. */
  private static final double LOPSIDED = 1.5;

  /**
   * The tails of residuals under noise of these local levels, if weighing them down clearly lowers
   * the variance of a fit.
   *
   * @param cuts the first index of each stretch between jumps, and then the number of residuals
   */
  static Optional<HeavyTails> of(double[] residuals, double[] spreads, int[] cuts) {
    BitSet features = features(residuals, spreads, cuts);
    int stride = 1 + residuals.length / SAMPLE;
    double[] u =
        IntStream.range(0, residuals.length)
            .filter(i -> i % stride == 0 && !features.get(i))
            .mapToDouble(i -> residuals[i] / spreads[i])
            .sorted()
            .toArray();
    if (u.length < FEWEST || !Double.isFinite(Vectors.dot(u, u)) || isLopsided(u)) {
      return Optional.empty();
    }
    HeavyTails tails = fitted(u);
    double[] tamed = Vectors.map(u, tails::tamed);
    // By chance alone the ratio of the variances scatters by about 1/√n.
    return Vectors.dot(tamed, tamed) < Vectors.dot(u, u) * (1 - 1 / Math.sqrt(u.length))
        ? Optional.of(tails)
        : Optional.empty();
  }

  private static boolean isLopsided(double[] sorted) {
    double middle = sorted[sorted.length / 2];
    int tail = sorted.length / 10;
    double ratio = (sorted[sorted.length - 1 - tail] - middle) / (middle - sorted[tail]);
    return !(Math.abs(Math.log(ratio)) < Math.log(LOPSIDED) + 2 / Math.sqrt(sorted.length));
  }

  /** A value's own residual has no say, so leaving these out does not shorten the tails. */
  private static BitSet features(double[] residuals, double[] spreads, int[] cuts) {
    double[] sizes =
        Vectors.tabulate(
            residuals.length, i -> Math.min(CLIPPED, Math.abs(residuals[i]) / spreads[i]));
    double[] means = Vectors.movingMean(sizes, REACH);
    BitSet features = new BitSet();
    for (int i = 0; i < sizes.length; i++) {
      features.set(i, !(((2 * REACH + 1) * means[i] - sizes[i]) / (2 * REACH) < FEATURE));
    }
    for (int i = 1; i + 1 < cuts.length; i++) {
      features.set(Math.max(0, cuts[i] - REACH), cuts[i] + REACH);
    }
    return features;
  }

  /** The scale of greatest likelihood, by the EM iteration. */
  private static HeavyTails fitted(double[] u) {
    double square = 1;
    for (int iteration = 0; iteration < 8; iteration++) {
      double sum = 0;
      for (double value : u) {
        sum += (FREEDOM + 1) * value * value / (FREEDOM + value * value / square);
      }
      square = sum / u.length;
    }
    double slope = 0;
    for (double value : u) {
      double share = value * value / square / FREEDOM;
      slope += (1 - share) / ((1 + share) * (1 + share));
    }
    return new HeavyTails(Math.sqrt(square), slope / u.length);
  }

  private double tamed(double u) {
    return u / (1 + u * u / (FREEDOM * scale * scale)) / slope;
  }

  /** The residuals with their tails drawn in. Those in a feature of the signal stay as they are. */
  double[] tamed(double[] residuals, double[] spreads, int[] cuts) {
    BitSet features = features(residuals, spreads, cuts);
    return Vectors.tabulate(
        residuals.length,
        i -> features.get(i) ? residuals[i] : spreads[i] * tamed(residuals[i] / spreads[i]));
  }
}
