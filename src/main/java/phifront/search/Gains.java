package phifront.search;

import java.util.List;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import phifront.objective.Score;

/** Measures NSGA-II's generations against the polished front. */
final class Gains {
  private static final double REFERENCE = 1.1;

  private final List<Trial> front;

  Gains(List<Trial> front) {
    this.front = front;
  }

  /** The area that nondominated scores, by rising bias, cover in the scaled square. */
  double hypervolume(List<Score> scores) {
    if (front.size() < 2) {
      return 0;
    }
    Score first = front.get(0).score;
    Score last = front.get(front.size() - 1).score;
    double area = 0;
    double ceiling = REFERENCE;
    for (Score score : scores) {
      double x = (score.bias() - first.bias()) / (last.bias() - first.bias());
      double y = (score.noise() - last.noise()) / (first.noise() - last.noise());
      if (x < REFERENCE && y < ceiling) {
        area += (REFERENCE - x) * (ceiling - y);
        ceiling = y;
      }
    }
    return area;
  }

  /** Between its points, the polished front is taken from a monotone-looking (Akima) spline. */
  FamilyFront.Polish polish(List<Trial> unpolished, long evaluations) {
    double[] gains = {};
    if (front.size() >= 5) {
      PolynomialSplineFunction curve =
          new AkimaSplineInterpolator()
              .interpolate(
                  front.stream().mapToDouble(t -> t.logBias).toArray(),
                  front.stream().mapToDouble(t -> t.logNoise).toArray());
      gains =
          unpolished.stream()
              .filter(trial -> curve.isValidPoint(trial.logBias))
              .mapToDouble(
                  trial -> Math.max(0, Math.expm1(trial.logNoise - curve.value(trial.logBias))))
              .sorted()
              .toArray();
    }
    return new FamilyFront.Polish(
        hypervolume(front.stream().map(trial -> trial.score).toList()),
        gains.length == 0 ? 0 : gains[gains.length / 2],
        gains.length == 0 ? 0 : gains[gains.length - 1],
        evaluations);
  }
}
