package phifront.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.search.Aim;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.search.Search;
import phifront.weight.Family;
import phifront.weight.Parameter;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * Rounds a searched weight, and its bandwidth if that was searched, to digits that can be cited.
 */
final class Rounding {
  /** Going over a limit counts this much more than loss, which makes it never worth while. */
  private static final double OVER_BUDGET = 100;

  /**
   * Where several limits meet, hardly any rounding leads inwards. So a weight first moves inside,
   * by this much, or by a quarter of it, and so on, whichever costs under half of what is allowed.
   */
  private static final double MOST_ROOM = 1e-3;

  private static final double LEAST_ROOM = 1e-8;

  private final Goal goal;
  private final Search search;
  private final Aim aim;
  private final double ceiling;

  /** Rounds to weights that keep the aim's limits, with a loss below the ceiling. */
  Rounding(Goal goal, Search search, Aim aim, double ceiling) {
    this.goal = goal;
    this.search = search;
    this.aim = aim;
    this.ceiling = ceiling;
  }

  /**
   * The shortest such weight near a family's point, scored anew and called by its name if it has
   * one.
   */
  FrontPoint of(FrontPoint point, Family family) {
    boolean hemmedIn =
        family.isNodes() || !goal.bounds().isEmpty() || goal.constraints().bindsAny();
    FrontPoint start = hemmedIn ? inside(point, family) : point;
    FrontPoint found = family.isNodes() ? ofTable(start) : ofParameters(start, family);
    return miss(found) <= 0 ? found : point;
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

  private FrontPoint ofTable(FrontPoint point) {
    double bandwidth = point.bandwidth().orElseThrow();
    double radius = bandwidth / goal.objective().stride();
    Corners corners = new Corners(point.weight(), radius);
    List<Double> exact = Arrays.stream(corners.heights()).boxed().toList();
    return shortest(
        Collections.nCopies(exact.size(), new Parameter("height", 0, 1)),
        exact,
        heights -> {
          Weight table = corners.table(heights);
          return scored(
              point,
              i -> i + 1 < radius ? table.at((i + 1) / radius) : 0,
              table,
              goal.objective().at(bandwidth));
        });
  }

  private FrontPoint inside(FrontPoint optimum, Family family) {
    double allowed = (aim.lossOf(goal.measures(optimum)) + ceiling) / 2;
    for (double room = MOST_ROOM; room > LEAST_ROOM; room /= 4) {
      Optional<FrontPoint> moved =
          search
              .near(optimum, family, aim.inside(room))
              .filter(point -> aim.lossOf(goal.measures(point)) <= allowed);
      if (moved.isPresent()) {
        return moved.get();
      }
    }
    return optimum;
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
    ShortDecimals digits =
        new ShortDecimals(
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
    Measures measures = goal.measures(point);
    double miss = aim.lossOf(measures) - ceiling;
    double excess = aim.excessOf(measures);
    return Double.isNaN(miss + excess)
        ? Double.POSITIVE_INFINITY
        : excess > 0 ? Math.max(0, miss) + OVER_BUDGET * excess : miss;
  }
}
