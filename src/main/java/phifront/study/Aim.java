package phifront.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import phifront.objective.Score;
import phifront.search.FrontPoint;
import phifront.search.Search;

/**
 * What a choice asks of a weight, with each family's best answer.
 *
 * @param loss what is minimised, scaled so that a difference of 0.01 costs 1%
 * @param bounded what must stay within the budget; always 0 for a choice without one
 * @param optima the best point of each family that meets the budget
 */
record Aim(
    ToDoubleFunction<Score> loss,
    ToDoubleFunction<Score> bounded,
    double budget,
    List<FrontPoint> optima) {
  /**
   * A weight exactly on its budget, as epan is on a noise of 1.25, may score this far over it, by
   * the quadrature's error.
   */
  private static final double ROUNDING = 1e-12;

  static Aim least(Search search, ToDoubleFunction<Score> loss) {
    return new Aim(loss, score -> 0, 0, search.minima(loss));
  }

  static Aim leastWithin(
      Search search, ToDoubleFunction<Score> free, ToDoubleFunction<Score> bounded, double budget) {
    return new Aim(
        score -> Math.log(free.applyAsDouble(score)),
        bounded,
        budget,
        search.minima(free, bounded, budget * (1 + ROUNDING / 2)));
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
    return loss.applyAsDouble(point.score());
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
