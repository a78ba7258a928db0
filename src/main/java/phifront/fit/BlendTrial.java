package phifront.fit;

import org.hipparchus.util.MathArrays;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.signal.NoiseModel;
import phifront.signal.Points;

/** What a blend would gain over one scheme, from a trial with a few schemes. */
public final class BlendTrial {
  private BlendTrial() {}

  /**
   * About the share of a column's error that a blend would leave. If the trial is much the better,
   * its distance from the fit is the fit's extra error.
   */
  public static double share(Fit fit, int column) {
    Samples own = fit.inspection(column).samples();
    NoiseModel noise = fit.noise(column);
    if (!Fitter.canBlend(own, noise)) {
      return 1;
    }
    Scheme scheme = fit.recipe().scheme();
    AdaptiveCurve trial = new AdaptiveCurve(own, Ladder.trial(scheme), noise, 1);
    Points points = Points.of(own);
    double[] single =
        own.isEven() ? fit.atNodes(column, 0) : new Refiner(scheme).roughLimit(own)[0];
    double extra =
        MathArrays.distance(
                points.residuals(own, single), points.residuals(own, trial.atNodes(0)[0]))
            / noise.sigma();
    double risk = trial.risk();
    return Math.sqrt(risk / (risk + extra * extra / points.size()));
  }
}
