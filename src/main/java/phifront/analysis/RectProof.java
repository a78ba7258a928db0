package phifront.analysis;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

/**
 * The paper's proof that rect converges at degrees 2 and 3 for every λ with 2n − 1 &lt; λ &lt; 2n:
 * its theorem for n above n₀, and exact inspection up to there. For rect the mask depends on n
 * only.
 *
 * @param from the n₁ from which the paper's bound on the remainder is used
 * @param threshold the theorem's n₀
 * @param inspectedTo the last n inspected
 * @param largestNorm the largest difference norm among those inspected
 * @param largestAt the n at which it is reached
 */
public record RectProof(
    int from, double threshold, int inspectedTo, BigFraction largestNorm, int largestAt) {
  /** For r(t) = −45t²/16 − 15t/8 + 9/16: ‖r‖∞ and ‖r′‖∞, both reached at t = 1, and ‖R‖₁. */
  private static final double HEIGHT = 33.0 / 8;

  private static final double SLOPE = 15.0 / 2;
  private static final double LIMIT = (3 * Math.sqrt(15) - 5) / 10;

  /** Carries the proof out. */
  public static RectProof run() {
    int from = 3;
    while (threshold(from) > from) {
      from++;
    }
    return inspect(from, from);
  }

  /** The same proof with the inspection carried on to this n. */
  public RectProof inspectedUpTo(int last) {
    return inspect(from, Math.max(from, last));
  }

  private static RectProof inspect(int from, int last) {
    List<BigFraction> norms =
        IntStream.rangeClosed(2, last)
            .parallel()
            .mapToObj(
                n ->
                    ExactMask.of(new Scheme(Weights.RECT, 3, 2 * n - 0.5))
                        .differenceNorm()
                        .orElseThrow())
            .toList();
    BigFraction largest = Collections.max(norms);
    return new RectProof(from, threshold(from), last, largest, norms.indexOf(largest) + 2);
  }

  /** Whether inspection and theorem together cover every n ≥ 2. */
  public boolean holds() {
    return largestNorm.compareTo(BigFraction.ONE) < 0
        && inspectedTo + 1 > Math.max(from, threshold);
  }

  /** The theorem's n₀ when the remainder is bounded from n₁ on. */
  public static double threshold(int from) {
    double constant = remainder(from) + SLOPE;
    double linear = HEIGHT + 2 * constant;
    return (linear + Math.sqrt(linear * linear + 4 * (LIMIT - 1) * constant)) / (2 * (1 - LIMIT));
  }

  /** The theorem's bound on the difference norm at n ≥ n₁. */
  public static double bound(int from, int n) {
    return LIMIT + HEIGHT / n + (2.0 * n - 1) / n / n * (SLOPE + remainder(from));
  }

  /** The paper's μ: n³ |a⁰ − a¹ − r/n²| ≤ μ for all n ≥ n₁. */
  static double remainder(int from) {
    return 21 * Math.pow(from / (from - 2.0), 6);
  }
}
