package phifront.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import phifront.base.Vectors;
import phifront.kernel.Floor;

/**
 * Minimises a cost over a space's box from one start, without derivatives. BOBYQA's quadratic
 * models do the work on smooth scores; Nelder and Mead's simplex follows kinks and the edge of the
 * feasible.
 */
final class Polisher {
  private static final double FINEST = 2e-5;
  private static final double PENALTY = 5;
  private static final int RESTARTS = 3;

  /** The most evaluations of one simplex search, for each variable. */
  private static final int SIMPLEX_EVALUATIONS = 80;

  private static final double ON_FLOOR = 1e-7;

  private final Cost cost;
  private final Space space;
  private Trial best;
  private double least;
  private boolean metInfeasible;
  private Consumer<Trial> witness = trial -> {};

  private Polisher(Cost cost, Trial start) {
    this.cost = cost;
    space = start.space;
    best = start;
    least = cost.of(start);
  }

  /** The best feasible point found from a feasible start; the radius is the first step's size. */
  static Trial minimise(Cost cost, Trial start, double radius) {
    Polisher polisher = new Polisher(cost, start);
    int dimension = start.unit.length;
    if (start.space.family().isNodes()
        && start.space.goal().isBiasAgainstNoise()
        && polisher.settlesNodes()) {
      return polisher.best;
    }
    if (dimension == 1) {
      polisher.alongLine(radius);
    } else if (dimension > 1) {
      polisher.byModels(radius);
      for (int i = 0; i < RESTARTS && (polisher.metInfeasible || !start.space.isSmooth()); i++) {
        double before = polisher.least;
        polisher.bySimplex(radius / Math.pow(4, i), SIMPLEX_EVALUATIONS * dimension);
        if (before - polisher.least < 1e-7) {
          break;
        }
      }
    }
    polisher.snapToBounds();
    return polisher.best;
  }

  /**
   * Takes so many steps of the simplex from a feasible start, and shows each feasible trial to a
   * witness.
   */
  static void briefly(
      Cost cost, Trial start, double radius, int evaluations, Consumer<Trial> witness) {
    Polisher polisher = new Polisher(cost, start);
    polisher.witness = witness;
    polisher.bySimplex(radius, evaluations);
  }

  /**
   * Tries the methods that know the family nodes: the floor after one step, and gradients on the
   * limit curve. They leave work for the others only if a constraint binds or the floor is missed.
   */
  private boolean settlesNodes() {
    Optional<Floor> floor = space.floor();
    Trial found =
        floor.isPresent()
            ? NodeStarts.fromFloor(space, floor.get(), cost)
            : NodeDescent.minimise(cost, best);
    if (!found.isFeasible()) {
      return false;
    }
    boolean optimal =
        floor.isEmpty() || floor.get().excess(found.score.bias(), found.score.noise()) < ON_FLOOR;
    if (optimal || cost.of(found) < least) {
      best = found;
      least = cost.of(found);
    }
    return optimal;
  }

  private double value(double[] point) {
    double[] unit = new double[point.length];
    double outside = 0;
    for (int i = 0; i < unit.length; i++) {
      unit[i] = Math.max(0, Math.min(1, point[i]));
      outside += (point[i] - unit[i]) * (point[i] - unit[i]);
    }
    Trial trial = space.evaluate(unit);
    metInfeasible |= !trial.isFeasible();
    if (!trial.isValid()) {
      return least + 1 + trial.distance(best);
    }
    if (trial.isFeasible()) {
      witness.accept(trial);
    }
    double value = cost.of(trial);
    if (trial.isFeasible() && value < least) {
      best = trial;
      least = value;
    }
    // An infeasible point must never look like progress, or the search would settle outside.
    return outside
        + (trial.isFeasible() ? value : Math.max(value, least) + PENALTY * trial.violation);
  }

  private void alongLine(double radius) {
    for (double reach = 4 * radius; reach < 4; reach *= 4) {
      double start = best.unit[0];
      SearchInterval interval =
          new SearchInterval(Math.max(0, start - reach), Math.min(1, start + reach), start);
      run(
          () ->
              new BrentOptimizer(1e-9, space.isSmooth() ? 1e-7 : 1e-10)
                  .optimize(
                      new MaxEval(200),
                      GoalType.MINIMIZE,
                      interval,
                      new UnivariateObjectiveFunction(x -> value(new double[] {x}))));
      if (Math.abs(best.unit[0] - start) < 0.99 * reach) {
        return;
      }
    }
  }

  private void byModels(double radius) {
    int dimension = best.unit.length;
    int points = dimension <= 6 ? (dimension + 1) * (dimension + 2) / 2 : 2 * dimension + 1;
    SimpleBounds box = new SimpleBounds(new double[dimension], Vectors.tabulate(dimension, i -> 1));
    run(
        () ->
            new BOBYQAOptimizer(points, radius, space.isSmooth() ? FINEST : radius / 100)
                .optimize(
                    new MaxEval(400 * dimension),
                    GoalType.MINIMIZE,
                    box,
                    new ObjectiveFunction(this::value),
                    new InitialGuess(best.unit)));
  }

  private void bySimplex(double radius, int evaluations) {
    double[] steps = Vectors.map(best.unit, x -> x > 0.5 ? -radius : radius);
    run(
        () ->
            new SimplexOptimizer(0, 1e-9)
                .optimize(
                    new MaxEval(evaluations),
                    GoalType.MINIMIZE,
                    new NelderMeadSimplex(steps),
                    new ObjectiveFunction(this::value),
                    new InitialGuess(best.unit)));
  }

  private static void run(Runnable optimiser) {
    try {
      optimiser.run();
    } catch (MathIllegalStateException spentOrStalled) {
      // The best point so far is kept by value(), so an optimiser that gives up loses nothing.
    }
  }

  /** A parameter that all but reaches its bound is put on it, so that xi reads 0, not 3e-9. */
  private void snapToBounds() {
    double[] unit = Vectors.map(best.unit, x -> x < 1e-5 ? 0 : x > 1 - 1e-5 ? 1 : x);
    if (!Arrays.equals(unit, best.unit)) {
      Trial snapped = space.evaluate(unit);
      best = snapped.isFeasible() && cost.of(snapped) <= least + 1e-10 ? snapped : best;
    }
  }
}
