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
 * @param excess how far a score lies over the budget, as a share of it; 0 within
 * @param optima the best point of each family that meets the budget
 */
record Aim(ToDoubleFunction<Score> loss, ToDoubleFunction<Score> excess, List<FrontPoint> optima) {
  /**
   * A weight exactly on its budget, as epan is on a noise of 1.25, may score this far over it, by
   * the quadrature's error.
   */
  private static final double ROUNDING = 1e-12;

  static Aim least(Search search, ToDoubleFunction<Score> loss) {
    return new Aim(loss, score -> 0, search.minima(loss));
  }

  static Aim leastWithin(
      Search search, ToDoubleFunction<Score> free, ToDoubleFunction<Score> bounded, double budget) {
    return new Aim(
        score -> Math.log(free.applyAsDouble(score)),
        score -> Math.max(0, bounded.applyAsDouble(score) / budget - 1 - ROUNDING),
        search.minima(free, bounded, budget));
  }

  double lossOf(FrontPoint point) {
    return loss.applyAsDouble(point.score());
  }

  boolean isMetBy(FrontPoint point) {
    return excess.applyAsDouble(point.score()) == 0;
  }
}
