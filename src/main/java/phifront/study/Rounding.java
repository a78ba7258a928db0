package phifront.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.objective.Objective;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.weight.Family;
import phifront.weight.Parameter;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * Rounds a searched weight, and its bandwidth if that was searched, to digits that can be cited.
 */
final class Rounding {
  /** Going over the budget counts this much more than loss, which makes it never worth while. */
  private static final double OVER_BUDGET = 100;

  private static final int[] NODE_DECIMALS = {4, 6, 9};

  private final Goal goal;
  private final Aim aim;
  private final double ceiling;

  /** Rounds to weights that keep the budget and the constraints, with a loss below the ceiling. */
  Rounding(Goal goal, Aim aim, double ceiling) {
    this.goal = goal;
    this.aim = aim;
    this.ceiling = ceiling;
  }

  /**
   * The shortest such weight near a family's point, scored anew and called by its name if it has
   * one.
   */
  FrontPoint of(FrontPoint point, Family family) {
    return family.isNodes() ? ofTable(point) : ofParameters(point, family);
  }

  private FrontPoint ofParameters(FrontPoint point, Family family) {
    List<Parameter> box = new ArrayList<>(family.box());
    List<Double> exact = new ArrayList<>(point.parameters().values());
    goal.bandwidthRange()
        .ifPresent(
            range -> {
              box.add(range);
              exact.add(point.bandwidth().orElseThrow());
            });
    int count = family.box().size();
    return shortest(
        box,
        exact,
        values -> {
          Objective objective =
              values.length > count ? goal.objective().at(values[count]) : goal.objective();
          return scored(
              point, i -> values[i], family.weight(Arrays.copyOf(values, count)), objective);
        });
  }

  /**
   * A table keeps its points at the nodes, written with no more decimals than it takes for the
   * rounded values to pass.
   */
  private FrontPoint ofTable(FrontPoint point) {
    double[] corners = point.weight().breaks();
    List<Double> exact = Arrays.stream(corners).skip(1).map(point.weight()::at).boxed().toList();
    List<Parameter> box = Collections.nCopies(exact.size(), new Parameter("value", 0, 1));
    double bandwidth = point.bandwidth().orElseThrow();
    for (int decimals : NODE_DECIMALS) {
      // Rounded down, the end of the support leaves no trace of weight on its own node.
      double[] x =
          Vectors.map(
              corners,
              corner ->
                  BigDecimal.valueOf(corner + 1e-15)
                      .setScale(
                          decimals,
                          point.weight().at(corner) == 0 ? RoundingMode.DOWN : RoundingMode.HALF_UP)
                      .doubleValue());
      FrontPoint found =
          shortest(
              box,
              exact,
              values -> {
                Weight table =
                    Weights.withoutFlatPoints(
                        x, Vectors.tabulate(x.length, i -> i == 0 ? 1 : values[i - 1]));
                return scored(point, i -> table.at((i + 1) / bandwidth), table, goal.objective());
              });
      if (miss(found) <= 0) {
        return found;
      }
    }
    return point;
  }

  private static FrontPoint scored(
      FrontPoint like, IntToDoubleFunction values, Weight weight, Objective objective) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (String name : like.parameters().keySet()) {
      parameters.put(name, values.applyAsDouble(parameters.size()));
    }
    Weight named = Weights.byName(weight);
    return new FrontPoint(
        like.family(),
        Collections.unmodifiableMap(parameters),
        named,
        objective.bandwidth(),
        objective.score(named));
  }

  private FrontPoint shortest(
      List<Parameter> box, List<Double> exact, Function<double[], FrontPoint> build) {
    Digits digits =
        new Digits(
            box,
            values -> {
              try {
                return miss(build.apply(values));
              } catch (BadInputException noWeightOrNoScheme) {
                return Double.POSITIVE_INFINITY;
              }
            });
    return build.apply(digits.shorten(Vectors.tabulate(exact.size(), exact::get)));
  }

  private double miss(FrontPoint point) {
    double miss = aim.lossOf(point) - ceiling;
    double excess = aim.excessOf(point);
    if (excess > 0) {
      return Math.max(0, miss) + OVER_BUDGET * excess;
    }
    return miss > 0 || goal.admits(point.weight(), point.bandwidth())
        ? miss
        : Double.POSITIVE_INFINITY;
  }
}
