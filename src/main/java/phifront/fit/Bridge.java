package phifront.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.util.MathArrays;
import phifront.base.Vectors;
import phifront.kernel.LocalFit;

/**
 * How the curve of one column crosses a long gap: along the polynomial through the values around
 * it, as far as that explains them, and else straight.
 */
final class Bridge {
  /** A polynomial that leaves this share of the values' variance unexplained counts for nothing. */
  private static final double UNEXPLAINED = 0.02;

  private final double[] x;
  private final double[] y;
  private final int terms;
  private final DoubleUnaryOperator polynomial;
  private final double trust;

  /** For values at positions on which the gap runs from 0 to 1. */
  Bridge(double[] x, double[] y, int degree) {
    this.x = x;
    this.y = y;
    terms = (int) Math.min(degree + 1, Arrays.stream(x).distinct().count());
    polynomial = fit(0).fitted(y);
    double mean = Vectors.mean(y);
    double missed = MathArrays.distance(y, Vectors.map(x, polynomial));
    double spread = MathArrays.distance(y, Vectors.map(y, value -> mean));
    trust = spread == 0 ? 0 : Math.max(0, 1 - Math.pow(missed / spread, 2) / UNEXPLAINED);
  }

  private LocalFit fit(double centre) {
    return new LocalFit(Vectors.map(x, at -> at - centre), Vectors.map(x, at -> 1), terms);
  }

  /** A derivative, on the way from one value to another, at a share of the gap. */
  double at(int order, double share, double from, double to) {
    double start = from - trust * polynomial.applyAsDouble(0);
    double rise = to - trust * polynomial.applyAsDouble(1) - start;
    if (order == 0) {
      return start + share * rise + trust * polynomial.applyAsDouble(share);
    }
    return (order == 1 ? rise : 0)
        + ((trust == 0 || order >= terms)
            ? 0
            : trust * Vectors.dot(fit(share).derivativeRule(order), y));
  }
}
