package phifront.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hipparchus.util.MathArrays;
import phifront.base.Vectors;
import phifront.objective.Score;

/** One evaluated point of a space. */
final class Trial {
  static final double[] NO_FIGURES = {};

  private static final double INVALID = 1e3;

  final Space space;
  final double[] unit;
  final Score score;
  final double logBias;
  final double logNoise;
  final double violation;

  /** The goal's criteria on their scales, unless those are just bias and noise. */
  final double[] figures;

  Trial(Space space, double[] unit, Score score, double violation) {
    this(space, unit, score, NO_FIGURES, violation);
  }

  Trial(Space space, double[] unit, Score score, double[] figures, double violation) {
    this.figures = figures;
    this.space = space;
    this.unit = unit;
    this.score = score;
    this.violation = violation;
    logBias = Math.log(score.bias());
    logNoise = Math.log(score.noise());
  }

  /** A point that is no weight or has no scheme. Its score is a finite placeholder. */
  static Trial invalid(Space space, double[] unit) {
    return new Trial(space, unit, new Score(1, 1), INVALID);
  }

  boolean isFeasible() {
    return violation == 0;
  }

  boolean isValid() {
    return violation != INVALID;
  }

  double distance(Trial other) {
    return MathArrays.distanceInf(unit, other.unit);
  }

  /** The point this share of the way to another in the same space. */
  Trial towards(Trial other, double share) {
    return space.evaluate(
        Vectors.tabulate(
            unit.length,
            i -> Math.max(0, Math.min(1, unit[i] + share * (other.unit[i] - unit[i])))));
  }

  /** The feasible trials that no other beats, by rising bias. */
  static List<Trial> nondominated(Collection<Trial> trials) {
    List<Trial> sorted = new ArrayList<>(trials);
    sorted.sort(
        (a, b) ->
            a.logBias != b.logBias
                ? Double.compare(a.logBias, b.logBias)
                : Double.compare(a.logNoise, b.logNoise));
    List<Trial> front = new ArrayList<>();
    for (Trial trial : sorted) {
      if (trial.isFeasible()
          && (front.isEmpty() || trial.logNoise < front.get(front.size() - 1).logNoise)) {
        front.add(trial);
      }
    }
    return front;
  }
}
