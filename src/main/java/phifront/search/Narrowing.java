package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.random.SobolSequenceGenerator;
import phifront.base.Vectors;
import phifront.weight.Parameter;

/**
 * Takes a trial to fewer taps. A polish cannot: within one length of mask nothing changes, and the
 * next shorter one may keep the bounds only at its very widest bandwidth.
 */
final class Narrowing {
  /**
   * Shorter masks may need other valleys, so so many points are scattered over the box, and the
   * best few are followed down.
   */
  private static final int SCATTERED = 150;

  private static final int FOLLOWED = 3;
  private static final int MOST_EVALUATIONS = 150;
  private static final double FIRST_STEP = 0.05;

  /**
   * One length of mask may fail where a shorter one does not, so the search goes on past so many.
   */
  private static final int PATIENCE = 2;

  private final Space space;

  /** The bandwidth's coordinate, which is the last. */
  private final double share;

  private final List<Trial> tried = new ArrayList<>();

  private Narrowing(Space space, double share) {
    this.space = space;
    this.share = share;
  }

  /** The trial after as many steps to a shorter mask as lower the cost. */
  static Trial of(Trial start, Cost cost) {
    Optional<Parameter> range = start.space.goal().bandwidthRange();
    if (range.isEmpty()) {
      return start;
    }
    double lower = range.get().lower();
    double[] values = start.space.values(start.unit);
    Trial best = start;
    int failures = 0;
    for (double bandwidth = Math.ceil(values[values.length - 1]) - 1;
        bandwidth >= lower && failures < PATIENCE;
        bandwidth--) {
      // Rounding must not carry the bandwidth over the whole number.
      double share =
          Math.max(0, Math.log(bandwidth / lower) / Math.log(range.get().upper() / lower) - 1e-12);
      Trial found =
          new Narrowing(start.space, share)
              .leastViolation(Arrays.copyOf(best.unit, best.unit.length - 1));
      if (found.isFeasible() && cost.of(found) >= cost.of(best)) {
        break;
      }
      failures = found.isFeasible() ? 0 : failures + 1;
      best = found.isFeasible() ? found : best;
    }
    return best;
  }

  private double violation(double[] point) {
    Trial trial =
        space.evaluate(
            Vectors.tabulate(
                point.length + 1,
                i -> i == point.length ? share : Math.max(0, Math.min(1, point[i]))));
    tried.add(trial);
    return trial.violation;
  }

  private Trial leastViolation(double[] start) {
    if (violation(start) > 0 && start.length > 0) {
      SobolSequenceGenerator points = new SobolSequenceGenerator(start.length);
      for (int i = 0; i < SCATTERED; i++) {
        violation(points.nextVector());
      }
      for (Trial from :
          tried.stream()
              .sorted(Comparator.comparingDouble(trial -> trial.violation))
              .limit(FOLLOWED)
              .toList()) {
        descend(Arrays.copyOf(from.unit, start.length));
      }
    }
    return Collections.min(tried, Comparator.comparingDouble(trial -> trial.violation));
  }

  private void descend(double[] start) {
    try {
      new SimplexOptimizer(0, 1e-9)
          .optimize(
              new MaxEval(MOST_EVALUATIONS),
              GoalType.MINIMIZE,
              new NelderMeadSimplex(Vectors.map(start, x -> x > 0.5 ? -FIRST_STEP : FIRST_STEP)),
              new ObjectiveFunction(this::violation),
              new InitialGuess(start));
    } catch (MathIllegalStateException spent) {
      // All that it tried is kept, so nothing is lost.
    }
  }
}
