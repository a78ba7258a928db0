package phifront.base;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Root finding to full precision. */
@Internal
public final class Roots {
  private Roots() {}

  /** A point between the ends at which the function, of opposite signs there, changes sign. */
  public static double between(UnivariateFunction function, double lower, double upper) {
    return new BrentSolver(2e-16, 1e-16 * (upper - lower), 0).solve(10_000, function, lower, upper);
  }
}
