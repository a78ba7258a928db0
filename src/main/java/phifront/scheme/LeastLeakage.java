package phifront.scheme;

import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import phifront.base.Internal;
import phifront.base.Vectors;

/**
 * The leakage that no symmetric filter of a given length and order can undercut, whether it comes
 * from a weight or not. That is a linear programme, which Remez's exchange solves.
 *
 * <p>With u = sin²(πf), a filter of 2n + 1 taps and order 2m has the response H = 1 − uᵐ P(u), with
 * P of degree n − m. The divided difference over n − m + 2 points uᵢ of the band removes P, so Σ γᵢ
 * (1 − Hᵢ)/uᵢᵐ = 0. Hence max |H| ≥ |Σ γᵢ/uᵢᵐ| / Σ |γᵢ|/uᵢᵐ, for any such points (de la Vallée
 * Poussin). The exchange only looks for the best points, so the bound does not depend on its
 * success.
 */
@Internal
public final class LeastLeakage {
  /** The exchange converges quadratically from Chebyshev's points. */
  private static final int EXCHANGES = 6;

  /** Below this gain the response is lost in rounding, and so are its lobes. */
  private static final double VISIBLE = 1e-13;

  private final int power;
  private final double[] points;

  /** ln |γᵢ|; the signs alternate. */
  private final double[] logFactors;

  private final double logBound;

  private LeastLeakage(int power, double[] points) {
    this.power = power;
    this.points = points;
    logFactors = new double[points.length];
    // The divided difference of u⁻ᵐ is h_(m−1)(1/u) / Πu, with h the complete symmetric polynomial.
    double[] complete = new double[power];
    complete[0] = 1;
    double logProduct = 0;
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < points.length; j++) {
        logFactors[i] -= i == j ? 0 : Math.log(Math.abs(points[i] - points[j]));
      }
      for (int j = 1; j < power; j++) {
        complete[j] += complete[j - 1] / points[i];
      }
      logProduct += Math.log(points[i]);
      largest = Math.max(largest, logFactors[i]);
    }
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      logFactors[i] -= largest;
      sum += Math.exp(logFactors[i]) / Math.pow(points[i], power);
    }
    logBound = Math.log(complete[power - 1] / sum) - logProduct - largest;
  }

  /** The bound in dB; minus infinity for a band that is one frequency. */
  public static double of(int taps, int order, StopBand band) {
    double from = Math.pow(Math.sin(Math.PI * Math.min(band.from(), StopBand.NYQUIST)), 2);
    double to = Math.pow(Math.sin(Math.PI * Math.min(band.to(), StopBand.NYQUIST)), 2);
    int last = taps / 2 - order / 2 + 1;
    LeastLeakage reference =
        new LeastLeakage(
            order / 2,
            Vectors.tabulate(
                last + 1, i -> from + (to - from) * (1 - Math.cos(Math.PI * i / last)) / 2));
    double best = Double.NEGATIVE_INFINITY;
    for (int round = 0; round <= EXCHANGES && Double.isFinite(reference.logBound); round++) {
      best = Math.max(best, reference.logBound);
      if (best < Math.log(VISIBLE)) {
        break;
      }
      reference = reference.exchanged();
    }
    return 20 * best / Math.log(10);
  }

  /** Each inner point moves to the top of its lobe, but not past the middle to a neighbour. */
  private LeastLeakage exchanged() {
    double[] moved = points.clone();
    for (int i = 1; i + 1 < points.length; i++) {
      int sign = i % 2 == 0 ? 1 : -1;
      double lower = (points[i - 1] + points[i]) / 2;
      double upper = (points[i] + points[i + 1]) / 2;
      moved[i] =
          new BrentOptimizer(1e-12, 1e-4 * (upper - lower))
              .optimize(
                  MaxEval.unlimited(),
                  GoalType.MAXIMIZE,
                  new SearchInterval(lower, upper),
                  new UnivariateObjectiveFunction(u -> sign * response(u)))
              .getPoint();
    }
    return new LeastLeakage(power, moved);
  }

  /** The response that is ± the bound at the points, with P by the barycentric formula. */
  private double response(double u) {
    double numerator = 0;
    double denominator = 0;
    for (int i = 0; i < points.length; i++) {
      double gain = (i % 2 == 0 ? 1 : -1) * Math.exp(logBound);
      if (u == points[i]) {
        return gain;
      }
      double factor = (i % 2 == 0 ? 1 : -1) * Math.exp(logFactors[i]) / (u - points[i]);
      numerator += factor * (1 - gain) * Math.pow(u / points[i], power);
      denominator += factor;
    }
    return 1 - numerator / denominator;
  }
}
