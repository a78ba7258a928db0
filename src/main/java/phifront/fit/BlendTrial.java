package phifront.fit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.hipparchus.util.MathArrays;
import phifront.base.Autocovariance;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.signal.EvenSeries;
import phifront.signal.NoiseModel;
import phifront.signal.Points;

/**
 * What a blend would gain over one scheme, from a trial with a few schemes on the lined-up values.
 */
final class BlendTrial {
  /** The trial takes at most about so many values. */
  private static final int MOST = 1 << 15;

  /** Means of blocks stand in for the values while the scheme still spans so many of them. */
  private static final int FEWEST_BLOCKS = 200;

  private BlendTrial() {}

  /**
   * About the share of a column's error that a blend would leave. If the trial is much the better,
   * its distance from the scheme's fit is that fit's extra error.
   */
  static double share(EvenSeries series, NoiseModel noise, Scheme tuned) {
    if (!Fitter.canBlend(series.samples, noise) || series.values.length < Fitter.FEWEST_TO_BLEND) {
      return 1;
    }
    double bandwidth = tuned.bandwidth() / series.stretch;
    int block =
        (int)
            Math.max(1, Math.min(bandwidth / FEWEST_BLOCKS, (double) series.values.length / MOST));
    Autocovariance ofBlocks = noise.shape().ofBlocks(block);
    NoiseModel left =
        new NoiseModel(
            noise.sigma() * Math.sqrt(series.averaging * ofBlocks.own()),
            ofBlocks.first() / ofBlocks.own());
    Scheme scheme =
        new Scheme(
            tuned.weight(),
            tuned.degree(),
            Math.max(
                Math.min(tuned.bandwidth(), Kernel.order(tuned.degree()) + 0.5),
                bandwidth / block));
    Samples samples = blocks(series, block);
    AdaptiveCurve trial = new AdaptiveCurve(samples, Ladder.trial(scheme), left, 1);
    Points points = Points.of(samples);
    double extra =
        MathArrays.distance(
                points.residuals(samples, new Refiner(scheme).limit(samples)[0]),
                points.residuals(samples, trial.atNodes(0)[0]))
            / left.sigma();
    double risk = trial.risk();
    return Math.sqrt(risk / (risk + extra * extra / points.size()));
  }

  /** The means of blocks; of very many, those in the middle. */
  private static Samples blocks(EvenSeries series, int block) {
    int count = Math.min(2 * MOST, series.values.length / block);
    int first = (series.values.length - count * block) / 2;
    UnaryOperator<double[]> means =
        values ->
            Vectors.tabulate(
                count,
                i ->
                    Arrays.stream(values, first + i * block, first + (i + 1) * block).sum()
                        / block);
    double[] values = means.apply(series.values);
    Samples samples =
        (series.samples.isClosed() && first < block)
            ? Samples.closed(values)
            : Samples.open(values);
    double[] precision = series.precision;
    return precision == null
        ? samples
        : samples.withErrors(
            0, Vectors.map(means.apply(precision), weight -> 1 / Math.sqrt(weight)));
  }
}
