package phifront.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import phifront.analysis.Smoothness;
import phifront.base.BadInputException;
import phifront.base.Internal;
import phifront.base.Limit;
import phifront.objective.Objective;
import phifront.search.Constraints;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.weight.Weight;

/** Given weights under one objective, of which some may be too rough for its derivative. */
@Internal
public final class Comparison {
  /**
   * As the bandwidth grows, smoothness is judged at this one, stretched by the weight's support.
   */
  private static final double JUDGED_AT = 40;

  private final Goal goal;
  private final Map<Weight, Optional<FrontPoint>> points = new HashMap<>();

  /** Scores nothing yet. */
  public Comparison(Objective objective) {
    goal = new Goal(objective, Optional.empty(), Constraints.NONE, List.of());
  }

  /** The objective as a goal without constraints. */
  public Goal goal() {
    return goal;
  }

  /**
   * The weight with its score, unless its derivative has no finite noise.
   *
   * @throws BadInputException if it has no scheme or no limit curve at all
   */
  public Optional<FrontPoint> point(Weight weight) {
    return points.computeIfAbsent(
        weight,
        key -> {
          Objective objective = goal.objective();
          try {
            return Optional.of(FrontPoint.of(weight, objective));
          } catch (BadInputException noScore) {
            Objective values =
                new Objective(objective.degree(), objective.stage(), objective.bandwidth());
            values.score(weight);
            return Optional.empty();
          }
        });
  }

  /** Whether the weight's scheme is proven to have the objective's derivative. */
  public boolean isFeasible(Weight weight) {
    Objective objective = goal.objective();
    int order = objective.application().derivative();
    double[] breaks = weight.breaks();
    double bandwidth =
        objective
            .bandwidth()
            .orElse(
                Math.min(
                        (double) Limit.SEARCH_BANDWIDTH.max(),
                        Math.floor(JUDGED_AT / breaks[breaks.length - 1]))
                    + 0.5);
    return order == 0
        || (point(weight).isPresent()
            && Smoothness.isProven(objective.scheme(weight, bandwidth), order));
  }
}
