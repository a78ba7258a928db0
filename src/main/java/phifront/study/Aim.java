package phifront.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import phifront.objective.Criteria;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.search.DesignSearch;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.search.Search;

/**
 * What a choice asks of a weight, with each family's best answer.
 *
 * @param loss what is minimised, scaled so that a difference of 0.01 costs 1%
 * @param bounded what must stay within the budget; always 0 for a choice without one
 * @param optima the best point of each family that meets the budget
 */
record Aim(
    ToDoubleFunction<FrontPoint> loss,
    ToDoubleFunction<Score> bounded,
    double budget,
    List<FrontPoint> optima) {
  /**
   * A weight exactly on its budget, as epan is on a noise of 1.25, may score this far over it, by
   * the quadrature's error.
   */
  private static final double ROUNDING = 1e-12;

  /**
   * Between weights that tie in a figure, as many do in taps, this share of the other criteria
   * decides.
   */
  private static final double TIE = 2e-3;

  /** The aim of any choice but a named weight, on a front of bias against noise. */
  static Aim of(Choice choice, Search search, Objective objective, Score rect) {
    if (choice instanceof Choice.NoiseBudget noise) {
      return leastWithin(search, Score::bias, Score::noise, noise.budget().limit(rect.noise()));
    }
    if (choice instanceof Choice.BiasBudget bias) {
      return leastWithin(search, Score::noise, Score::bias, bias.budget().limit(rect.bias()));
    }
    ToDoubleFunction<Score> loss;
    if (choice instanceof Choice.Least least) {
      loss =
          score -> Math.log(least.criterion().equals(Criteria.BIAS) ? score.bias() : score.noise());
    } else {
      loss =
          choice instanceof Choice.Knee
              ? search.kneeLoss()
              : score -> Math.log(objective.efficiency(score));
    }
    return new Aim(point -> loss.applyAsDouble(point.score()), score -> 0, 0, search.minima(loss));
  }

  private static Aim leastWithin(
      Search search, ToDoubleFunction<Score> free, ToDoubleFunction<Score> bounded, double budget) {
    return new Aim(
        point -> Math.log(free.applyAsDouble(point.score())),
        bounded,
        budget,
        search.minima(free, bounded, budget * (1 + ROUNDING / 2)));
  }

  /** The same on a front of other criteria. */
  static Aim of(Choice choice, DesignSearch search, Goal goal, Score rect) {
    DesignSearch.Measure loss = loss(choice, search, goal);
    ToDoubleFunction<Score> bounded =
        choice instanceof Choice.NoiseBudget
            ? Score::noise
            : choice instanceof Choice.BiasBudget ? Score::bias : score -> 0;
    double budget =
        choice instanceof Choice.NoiseBudget noise
            ? noise.budget().limit(rect.noise())
            : choice instanceof Choice.BiasBudget bias ? bias.budget().limit(rect.bias()) : 0;
    return new Aim(
        point -> {
          Measures measures = goal.measures(point);
          return loss.of(
              point.score(),
              goal.criteria().stream()
                  .mapToDouble(criterion -> criterion.scaled(measures.of(criterion)))
                  .toArray());
        },
        bounded,
        budget,
        search.minima(
            loss,
            (score, criteria) ->
                budget == 0 ? 0 : Math.log(bounded.applyAsDouble(score) / budget)));
  }

  private static DesignSearch.Measure loss(Choice choice, DesignSearch search, Goal goal) {
    if (choice instanceof Choice.NoiseBudget) {
      return (score, criteria) -> Math.log(score.bias());
    }
    if (choice instanceof Choice.BiasBudget) {
      return (score, criteria) -> Math.log(score.noise());
    }
    if (choice instanceof Choice.Least least) {
      int index = goal.criteria().indexOf(least.criterion());
      double tie = least.criterion().equals(Criteria.TAPS) ? TIE : 0;
      return (score, criteria) -> criteria[index] + tie * search.distanceFromIdeal(criteria);
    }
    return choice instanceof Choice.Knee
        ? (score, criteria) -> search.distanceFromIdeal(criteria)
        : (score, criteria) -> Math.log(goal.objective().efficiency(score));
  }

  /**
   * This aim with no more budget than the thriftiest of some equally good points needs, and a
   * margin. Past the end of a front, a weight could else spend the rest for nothing.
   */
  Aim tightenedTo(List<FrontPoint> equals, double margin) {
    double needed = equals.stream().map(FrontPoint::score).mapToDouble(bounded).min().orElseThrow();
    return new Aim(loss, bounded, Math.min(budget, needed * (1 + margin)), optima);
  }

  double lossOf(FrontPoint point) {
    return loss.applyAsDouble(point);
  }

  /** How far a point lies over the budget, as a share of it; 0 within. */
  double excessOf(FrontPoint point) {
    return budget == 0
        ? 0
        : Math.max(0, bounded.applyAsDouble(point.score()) / budget - 1 - ROUNDING);
  }

  boolean isMetBy(FrontPoint point) {
    return excessOf(point) == 0;
  }
}
