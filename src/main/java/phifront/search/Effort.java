package phifront.search;

import phifront.base.BadInputException;
import phifront.base.Limit;

/**
 * How hard to search.
 *
 * @param evaluations NSGA-II's budget for each family; the polish comes on top
 * @param points the least number of points on each front
 */
public record Effort(int population, int evaluations, int points, long seed) {
  /** 50 generations of 100, polished to 129 points, with seed 1. */
  public static final Effort DEFAULT = new Effort(100, 5_000, 129, 1);

  /** The points of a front of three objectives, unless a number is given. */
  public static final int POINTS_OF_A_SURFACE = 300;

  /** Refuses sizes out of range. */
  public Effort {
    Limit.POPULATION.check(population);
    Limit.EVALUATIONS.check(evaluations);
    Limit.FRONT_POINTS.check(points);
    if (population < 4) {
      throw new BadInputException("the population must be 4 or more, not " + population);
    }
    if (evaluations < population) {
      throw new BadInputException(
          "the evaluations ("
              + evaluations
              + ") must be at least the population ("
              + population
              + ")");
    }
    if (points < 2) {
      throw new BadInputException("the number of points must be 2 or more, not " + points);
    }
  }

  /** This effort for another number of points. */
  public Effort withPoints(int count) {
    return new Effort(population, evaluations, count, seed);
  }
}
