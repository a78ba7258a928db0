package phifront.fit;

import java.util.Arrays;
import phifront.base.Vectors;
import phifront.scheme.LimitFunction;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.signal.NoiseModel;
import phifront.signal.Points;

/**
 * One scheme's fit to a stretch of data, at its nodes.
 *
 * @param gains the variance of the fit over that of the typical value
 * @param leverage how much of its own noise a value's fit keeps, away from the ends
 * @param costs each node's share of Mallows's Cp, in units of the noise's variance
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Rung(Scheme scheme, double[] fit, float[] gains, double leverage, float[] costs) {
  /**
   * Cp's penalty of 2 is raised to this, since a choice that is made locally follows the noise
   * more.
   */
  private static final double PENALTY = 3.5;

  static Rung of(
      Scheme scheme, Samples samples, Points points, NoiseModel noise, double smoothing) {
    Refiner refiner = new Refiner(scheme);
    double[] fit = refiner.roughLimit(samples)[0];
    double[] gains = refiner.noiseGains(samples, 0, noise.shape());
    double[] filter = LimitFunction.atIntegers(scheme);
    double[] spread = noise.shape().times(filter);
    double leverage = spread[filter.length / 2];
    double variance = Vectors.dot(filter, spread);
    float[] costs = new float[fit.length];
    for (int i = 0; i < points.size(); i++) {
      int node = samples.nodeOf(points.rows()[i]);
      double miss = (points.y()[i] - fit[node]) / noise.sigma();
      // Near ends and gaps the leverage grows as the variance does.
      double own = Math.min(1, points.weights()[i] * gains[node] * leverage / variance);
      costs[node] +=
          (float)
              Math.min(
                  1e30, points.weights()[i] * miss * miss + (1 + (PENALTY - 1) * smoothing) * own);
    }
    float[] compact = new float[gains.length];
    for (int node = 0; node < gains.length; node++) {
      compact[node] = (float) gains[node];
    }
    return new Rung(scheme, fit, compact, Math.max(1e-12, Math.min(1, leverage)), costs);
  }

  /**
   * Whether there is a stretch of half this bandwidth on which this rung does nearly as well as a
   * narrower one. If not, no wider one will.
   */
  boolean rivals(Rung narrower, double margin) {
    int length = (int) Math.min(costs.length, scheme.bandwidth() / 2);
    double[] excess =
        Vectors.movingMean(
            Vectors.tabulate(costs.length, node -> costs[node] - narrower.costs[node]), length / 2);
    return Arrays.stream(excess).anyMatch(mean -> mean * length < margin);
  }
}
