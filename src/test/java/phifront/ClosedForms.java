package phifront;

import org.hipparchus.special.Beta;
import phifront.base.Vectors;
import phifront.objective.Score;

/** Expected values that owe nothing to the code under test. */
public final class ClosedForms {
  private ClosedForms() {}

  /** Bias and noise of a power weight at degree 1 or 3, from the Beta function. */
  public static Score power(double p, double q, int degree) {
    double[] m = Vectors.tabulate(4, j -> 2 * Math.exp(Beta.logBeta((2 * j + 1) / p, q + 1)) / p);
    double[] s =
        Vectors.tabulate(3, j -> 2 * Math.exp(Beta.logBeta((2 * j + 1) / p, 2 * q + 1)) / p);
    double det = m[0] * m[2] - m[1] * m[1];
    return degree == 1
        ? new Score(m[1] / m[0], s[0] / m[0] / m[0])
        : new Score(
            (m[1] * m[3] - m[2] * m[2]) / det,
            (m[2] * m[2] * s[0] - 2 * m[1] * m[2] * s[1] + m[1] * m[1] * s[2]) / det / det);
  }
}
