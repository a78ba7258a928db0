package phifront.search;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import phifront.base.Vectors;
import phifront.kernel.Floor;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * Good points of the family nodes to start from. With one variable for each node, random points are
 * hopeless.
 */
final class NodeStarts {
  /** The floor is scanned at so many biases before the best of them is refined. */
  private static final int SCANNED = 120;

  /** Tapers (1 − (x/s)²)^q of these q give NSGA-II both efficient and smooth weights. */
  private static final double[] EXPONENTS = {0.25, 1, 3};

  /** Beyond this s, the taper is nearly flat. */
  private static final double WIDEST_SUPPORT = 2;

  private NodeStarts() {}

  /** The point of the unit cube with these values at the nodes 0, 1, …, which must not rise. */
  static double[] unit(double[] values) {
    return Vectors.tabulate(
        values.length - 1, i -> values[i] > 0 ? Math.min(1, values[i + 1] / values[i]) : 0);
  }

  /** So many tapers, from the narrowest that has a scheme to a flat one. */
  static List<double[]> tapers(Space space, int count) {
    Objective objective = space.goal().objective();
    double narrowest = Math.log(objective.order());
    double widest = Math.log(WIDEST_SUPPORT * objective.bandwidth().orElseThrow());
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double support =
          i == 0
              ? Double.POSITIVE_INFINITY
              : Math.exp(narrowest + (widest - narrowest) * (i - 1) / count);
      double exponent = EXPONENTS[i % EXPONENTS.length];
      points.add(
          unit(
              Vectors.tabulate(
                  space.dimension() + 1,
                  node -> Math.pow(Math.max(0, 1 - Math.pow(node / support, 2)), exponent))));
    }
    return points;
  }

  /** The weight built for the point of the floor at which a cost is least. */
  static Trial fromFloor(Space space, Floor floor, Cost cost) {
    Objective objective = space.goal().objective();
    UnivariateFunction onFloor =
        log ->
            cost.of(
                new Trial(
                    space, new double[0], new Score(Math.exp(log), floor.noise(Math.exp(log))), 0));
    double[] logs =
        Vectors.range(
            Math.log(floor.leastBias()), Math.log(objective.score(Weights.RECT).bias()), SCANNED);
    double[] costs = Vectors.map(logs, onFloor::value);
    int least = new ArrayRealVector(costs, false).getMinIndex();
    double from = logs[Math.max(0, least - 1)];
    double to = logs[Math.min(SCANNED - 1, least + 1)];
    double best = logs[least];
    if (to - from > 1e-9) {
      best =
          new BrentOptimizer(1e-13, 1e-11)
              .optimize(
                  MaxEval.unlimited(),
                  GoalType.MINIMIZE,
                  new SearchInterval(from, to, best),
                  new UnivariateObjectiveFunction(onFloor))
              .getPoint();
    }
    Weight weight = floor.weight(Math.exp(best)).orElseThrow();
    double bandwidth = objective.bandwidth().orElseThrow();
    return space.evaluate(
        unit(Vectors.tabulate(space.dimension() + 1, node -> weight.at(node / bandwidth))));
  }
}
