package phifront.base;

import java.util.Comparator;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.optim.ConvergenceChecker;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Nelder and Mead's minimisation, with a cap on its iterations. */
@Internal
public final class Simplex {
  private Simplex() {}

  /**
   * The best corner once an iteration changes no corner's value by more than the tolerance, or
   * after so many iterations.
   *
   * @param steps the edges of the first simplex
   */
  public static double[] minimise(
      MultivariateFunction function,
      double[] start,
      double[] steps,
      double tolerance,
      int mostIterations) {
    // Hipparchus tells the checker that every iteration is number 0, so the simplex counts them.
    int[] iterations = {0};
    NelderMeadSimplex simplex =
        new NelderMeadSimplex(steps) {
          @Override
          public void iterate(MultivariateFunction counted, Comparator<PointValuePair> order) {
            iterations[0]++;
            super.iterate(counted, order);
          }
        };
    ConvergenceChecker<PointValuePair> checker =
        (ignored, before, now) ->
            iterations[0] >= mostIterations
                || Math.abs(before.getValue() - now.getValue()) <= tolerance;
    return new SimplexOptimizer(checker)
        .optimize(
            MaxEval.unlimited(),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            simplex,
            new ObjectiveFunction(function))
        .getPoint();
  }
}
