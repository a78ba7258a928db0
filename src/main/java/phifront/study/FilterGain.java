package phifront.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import phifront.base.BadInputException;
import phifront.base.Progress;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.search.Goal;
import phifront.search.Search;
import phifront.weight.Family;

/**
 * What one fit and then interpolation would reach within a study's bounds, with its other
 * objectives no worse than those of the recommended weight.
 *
 * @param own the recommended weight's figure
 * @param filter that of the best filter found
 * @param biasRatio that filter's bias over the recommended weight's
 */
public record FilterGain(Criterion criterion, double own, double filter, double biasRatio) {
  /** For the figure that the choice minimised, or else for the leakage or the noise. */
  static Optional<FilterGain> of(Goal goal, Chosen best) {
    Criterion criterion =
        best.choice() instanceof Choice.Least least
            ? least.criterion()
            : goal.criteria().contains(Criteria.LEAKAGE) ? Criteria.LEAKAGE : Criteria.NOISE;
    Measures own = goal.measures(best.point());
    Map<Criterion, Double> bounds = new LinkedHashMap<>(goal.bounds());
    // The bias settles the noise to a few percent, so holding both would leave no room.
    boolean biasHeld = goal.criteria().contains(Criteria.BIAS) && !criterion.equals(Criteria.BIAS);
    goal.criteria().stream()
        .filter(other -> !other.equals(criterion) && !(biasHeld && other.equals(Criteria.NOISE)))
        .forEach(other -> bounds.put(other, own.of(other)));
    return least(goal, bounds, criterion)
        .map(
            filter ->
                new FilterGain(
                    criterion,
                    own.of(criterion),
                    filter.of(criterion),
                    filter.of(Criteria.BIAS) / own.of(Criteria.BIAS)));
  }

  /** The best filter within some bounds, which hold one on the taps. */
  static Optional<Measures> least(Goal goal, Map<Criterion, Double> bounds, Criterion criterion) {
    Objective own = goal.objective();
    FrontSettings.Builder builder =
        FrontSettings.builder()
            .stage(Stage.FILTER)
            .degree(own.degree())
            .application(own.application())
            .constraints(goal.constraints())
            .objectives(List.of(criterion))
            .families(List.of(Family.named("nodes")));
    bounds.forEach(builder::bound);
    FrontSettings settings;
    try {
      settings = builder.build();
    } catch (BadInputException noFilterServes) {
      return Optional.empty();
    }
    return Search.run(settings.families(), settings.goal(), Refusal.BRIEF, Progress.NONE)
        .front()
        .stream()
        .map(settings.goal()::measures)
        .findFirst();
  }
}
