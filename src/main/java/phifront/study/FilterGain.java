package phifront.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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
 * What one fit and then interpolation would reach within a study's taps, at no more bias than the
 * recommended weight has.
 *
 * @param own the recommended weight's figure
 * @param filter that of the best filter found
 */
public record FilterGain(Criterion criterion, double own, double filter) {
  /** For the figure that the choice minimised, or else for the leakage or the noise. */
  static Optional<FilterGain> of(Goal goal, Chosen best) {
    Criterion criterion =
        best.choice() instanceof Choice.Least least
            ? least.criterion()
            : goal.criteria().contains(Criteria.LEAKAGE) ? Criteria.LEAKAGE : Criteria.NOISE;
    Measures own = goal.measures(best.point());
    Map<Criterion, Double> bounds = new LinkedHashMap<>(goal.bounds());
    // Any leakage can be had by smoothing more, so the bias may not grow. That settles the noise
    // to a few percent, and holding it too would leave no room.
    Stream.concat(goal.criteria().stream(), Stream.of(Criteria.BIAS))
        .filter(
            other ->
                !other.equals(criterion)
                    && (!other.equals(Criteria.NOISE) || criterion.equals(Criteria.BIAS)))
        .forEach(other -> bounds.put(other, own.of(other)));
    return least(goal, bounds, criterion).stream()
        .mapToObj(value -> new FilterGain(criterion, own.of(criterion), value))
        .findFirst();
  }

  /** The best figure of a filter within some bounds, which hold one on the taps. */
  static OptionalDouble least(Goal goal, Map<Criterion, Double> bounds, Criterion criterion) {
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
      return OptionalDouble.empty();
    }
    return Search.run(settings.families(), settings.goal(), Refusal.BRIEF, Progress.NONE)
        .front()
        .stream()
        .mapToDouble(point -> settings.goal().measures(point).of(criterion))
        .findFirst();
  }
}
