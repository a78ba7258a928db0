package phifront.search;

import java.util.List;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** What the polish gained on NSGA-II, on a front of bias against noise. */
final class Gains {
  /** Akima's spline needs so many points. */
  private static final int FEWEST = 5;

  private Gains() {}

  /** How far each of the best trials lies above a spline through the front, in relative noise. */
  static double[] of(List<Trial> unpolished, Front front) {
    List<Trial> polished = front.trials();
    if (polished.size() < FEWEST) {
      return new double[0];
    }
    PolynomialSplineFunction curve =
        new AkimaSplineInterpolator()
            .interpolate(
                polished.stream().mapToDouble(trial -> trial.objectives[0]).toArray(),
                polished.stream().mapToDouble(trial -> trial.objectives[1]).toArray());
    return new Front(polished.get(0).space.gauges(), unpolished)
        .trials().stream()
            .map(trial -> trial.objectives)
            .filter(levels -> curve.isValidPoint(levels[0]))
            .mapToDouble(levels -> Math.max(0, Math.expm1(levels[1] - curve.value(levels[0]))))
            .toArray();
  }
}
