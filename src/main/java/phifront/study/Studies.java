package phifront.study;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import phifront.base.BadInputException;
import phifront.base.Internal;
import phifront.base.Limit;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.search.FrontPoint;
import phifront.search.Goal;

/** Several front studies side by side. */
public record Studies(List<FrontResult> results) {
  /** The study whose recommended weight is the best of all, and what it is best in. */
  public record Best(int index, String reason) {}

  /** Refuses none, and too many. */
  public Studies {
    results = List.copyOf(results);
    Limit.STUDIES.check(results.size());
    if (results.isEmpty()) {
      throw new BadInputException("a comparison needs a study");
    }
  }

  /**
   * What must be equal for the figures of two studies to have the same units. A bias also has that
   * of its order.
   */
  @Internal
  public static List<Object> units(Goal goal, List<Criterion> figures) {
    Objective objective = goal.objective();
    return List.of(
        figures.stream().map(Criterion::name).toList(),
        figures.contains(Criteria.BIAS) ? objective.order() : 0,
        objective.bandwidth().isPresent(),
        objective.stage() == Stage.STEP,
        objective.application());
  }

  /** The best of all, if the studies make the same choice by figures of the same units. */
  public Optional<Best> best() {
    List<FrontResult> passing =
        results.stream().filter(result -> result.recommended().isPresent()).toList();
    if (passing.isEmpty()) {
      return Optional.empty();
    }
    Choice choice = chosen(passing.get(0)).choice();
    Goal goal = passing.get(0).settings().goal();
    List<Criterion> figures =
        choice instanceof Choice.Least least
            ? List.of(least.criterion())
            : choice instanceof Choice.Knee ? goal.criteria() : Goal.BIAS_AND_NOISE;
    if (!passing.stream()
        .allMatch(
            result ->
                chosen(result).choice().describe().equals(choice.describe())
                    && units(result.settings().goal(), figures).equals(units(goal, figures)))) {
      return Optional.empty();
    }
    Optional<Criterion> single =
        figures.size() == 1
            ? Optional.of(figures.get(0))
            : choice instanceof Choice.NoiseBudget noise && !noise.budget().relative()
                ? Optional.of(Criteria.BIAS)
                : choice instanceof Choice.BiasBudget bias && !bias.budget().relative()
                    ? Optional.of(Criteria.NOISE)
                    : Optional.empty();
    if (single.isPresent()) {
      return least(
          passing,
          result -> level(result, chosen(result).point(), single.get().name()),
          "it has the " + new Choice.Least(single.get()).describe());
    }
    if (figures.equals(Goal.BIAS_AND_NOISE)) {
      return least(
          passing,
          result -> result.settings().goal().objective().efficiency(chosen(result).point().score()),
          "it is the most efficient, with the least bias^("
              + goal.objective().efficiencyPower()
              + ") times noise");
    }
    return least(
        passing,
        result ->
            figures.stream().mapToDouble(figure -> share(passing, result, figure.name())).sum(),
        "it has the least sum of the objectives, each as a share of its range");
  }

  private static Chosen chosen(FrontResult result) {
    return result.recommended().orElseThrow();
  }

  /** By its name, since each study has its own copy of a formula. */
  private static double level(FrontResult result, FrontPoint point, String name) {
    Goal goal = result.settings().goal();
    Criterion criterion =
        goal.criteria().stream()
            .filter(one -> one.name().equals(name))
            .findFirst()
            .orElseGet(() -> Criteria.named(name));
    return criterion.scaled(goal.measures(point).of(criterion));
  }

  private static double share(List<FrontResult> all, FrontResult own, String name) {
    DoubleSummaryStatistics range =
        all.stream()
            .mapToDouble(result -> level(result, chosen(result).point(), name))
            .summaryStatistics();
    return (level(own, chosen(own).point(), name) - range.getMin())
        / Math.max(Double.MIN_NORMAL, range.getMax() - range.getMin());
  }

  private Optional<Best> least(
      List<FrontResult> among, ToDoubleFunction<FrontResult> loss, String reason) {
    return among.stream()
        .min(Comparator.comparingDouble(loss))
        .map(result -> new Best(results.indexOf(result), reason));
  }
}
