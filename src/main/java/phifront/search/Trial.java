package phifront.search;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import phifront.base.Vectors;
import phifront.objective.Score;

/** One evaluated point of a space. */
final class Trial {
  private static final Score NO_SCORE = new Score(Double.NaN, Double.NaN);

  final Space space;

  /** Its coordinates, each between 0 and 1. */
  final double[] place;

  final Score score;

  /** The level of each of the space's gauges; none if it is no weight or has no scheme. */
  final double[] levels;

  /** The levels of the objectives alone. */
  final double[] objectives;

  /** How far it lies outside the goal's bounds and constraints. */
  final double violation;

  Trial(Space space, double[] place, Score score, double[] levels) {
    this.space = space;
    this.place = place;
    this.score = score;
    this.levels = levels;
    int[] minimised = space.gauges().objectives();
    objectives = new double[minimised.length];
    for (int i = 0; i < objectives.length && isValid(); i++) {
      objectives[i] = levels[minimised[i]];
    }
    violation = isValid() ? space.gauges().excess(levels) : Double.POSITIVE_INFINITY;
  }

  static Trial invalid(Space space, double[] place) {
    return new Trial(space, place, NO_SCORE, new double[0]);
  }

  boolean isValid() {
    return levels.length > 0;
  }

  boolean isFeasible() {
    return violation == 0;
  }

  /** Whether it is at least as good as the other in every objective. */
  boolean covers(Trial other) {
    for (int i = 0; i < objectives.length; i++) {
      if (objectives[i] > other.objectives[i]) {
        return false;
      }
    }
    return true;
  }

  /** Orders by the first objective, then by the second and the third. */
  static int byObjectives(Trial one, Trial other) {
    return Arrays.compare(one.objectives, other.objectives);
  }

  double distance(Trial other) {
    return MathArrays.distanceInf(place, other.place);
  }

  /** The point this share of the way to another in the same space. */
  Trial towards(Trial other, double share) {
    return space.evaluate(
        Vectors.tabulate(place.length, i -> place[i] + share * (other.place[i] - place[i])));
  }
}
