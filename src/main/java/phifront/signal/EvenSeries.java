package phifront.signal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.jspecify.annotations.Nullable;
import phifront.base.Convolution;
import phifront.base.Vectors;
import phifront.scheme.Samples;

/**
 * One column as an equally spaced series, on which risks are quick to estimate.
 *
 * <p>Samples at uneven positions, or with gaps between them, cannot simply be lined up: the signal
 * would look rough. So each is slid along a pilot fit to a smoothed position, and keeps its own
 * noise.
 */
public final class EvenSeries {
  /**
   * Positions are smoothed over this many bandwidths, so that no fit sees what unevenness is left.
   */
  private static final int SMOOTHING = 4;

  private static final int NEIGHBOURS = 8;
  private static final int FEWEST_TO_SLIDE = 8;

  public final Samples samples;

  /** The nodes that have a value. */
  final int[] nodes;

  public final double[] values;

  /** The same with noise of one level throughout, from which that level is estimated. */
  final double[] evened;

  /** How much an error at each value counts: 1/σ² of the values near it, over the typical one. */
  public final double @Nullable [] precision;

  /** The variance of a node's mean over that of one sample. */
  public final double averaging;

  /** Nodes per value, long gaps left out. */
  public final double stretch;

  /** Each node's sum of weights. */
  private final double[] weights;

  /** That of samples with a single column. */
  static EvenSeries of(Samples samples) {
    EvenSeries lined = new EvenSeries(samples);
    return lined.needsSliding() ? lined.slid(Pilot.of(samples, Pilot.WIDEST)) : lined;
  }

  /** The mean values at the nodes, simply lined up. */
  private EvenSeries(Samples samples) {
    this.samples = samples;
    double[] data = samples.column(0);
    double[] means = new double[samples.nodes()];
    double[] sums = new double[samples.nodes()];
    for (int row = 0; row < data.length; row++) {
      if (!Double.isNaN(data[row])) {
        int node = samples.nodeOf(row);
        sums[node] += samples.weight(0, row);
        means[node] += samples.weight(0, row) * (data[row] - means[node]) / sums[node];
      }
    }
    int[] present = IntStream.range(0, means.length).filter(node -> sums[node] > 0).toArray();
    nodes = present;
    values = Vectors.tabulate(present.length, i -> means[present[i]]);
    weights = Vectors.tabulate(present.length, i -> sums[present[i]]);
    evened = values;
    precision = null;
    averaging = Arrays.stream(weights).map(weight -> 1 / weight).average().orElse(1);
    stretch = 1;
  }

  /**
   * A smooth curve with the residuals of a pilot fit on it. A fit that weighs by 1/σ² acts like a
   * plain one on residuals that are scaled by their weight over the mean weight nearby.
   */
  private EvenSeries(
      EvenSeries lined, double[] curve, double[] residuals, double bandwidth, double stretch) {
    samples = lined.samples;
    nodes = lined.nodes;
    weights = lined.weights;
    this.stretch = stretch;
    if (samples.typicalError(0).isEmpty()) {
      values = Vectors.tabulate(curve.length, i -> curve[i] + residuals[i]);
      evened = values;
      precision = null;
      averaging = lined.averaging;
    } else {
      int reach = (int) Math.max(2, bandwidth / 6);
      double[] nearby = Vectors.movingMean(Vectors.movingMean(lined.weights, reach), reach);
      values =
          Vectors.tabulate(
              curve.length, i -> curve[i] + residuals[i] * lined.weights[i] / nearby[i]);
      double[] sums = new double[curve.length];
      for (int i = 1; i < sums.length; i++) {
        sums[i] = sums[i - 1] + (curve[i] - curve[i - 1]) * Math.sqrt(nearby[i]);
      }
      evened =
          Vectors.tabulate(curve.length, i -> sums[i] + residuals[i] * Math.sqrt(lined.weights[i]));
      precision = nearby;
      averaging = 1;
    }
  }

  public boolean isConstant() {
    return Arrays.stream(values).allMatch(value -> value == values[0]);
  }

  /** Whether the values need a pilot fit, for their positions or for their uncertainties. */
  private boolean needsSliding() {
    return nodes.length >= FEWEST_TO_SLIDE
        && !(samples.isEven()
            && nodes[nodes.length - 1] - nodes[0] + 1 == nodes.length
            && samples.typicalError(0).isEmpty());
  }

  private EvenSeries slid(Pilot pilot) {
    double bandwidth = pilot.scheme().bandwidth();
    int count = nodes.length;
    double[] spacings =
        Vectors.tabulate(
            count - 1,
            i ->
                Math.abs(
                    samples.refinedPosition(nodes[i + 1], 0)
                        - samples.refinedPosition(nodes[i], 0)));
    double[] positions = new double[count];
    double[] curve = new double[count];
    double spanned = 1;
    for (int i = 0; i + 1 < count; i++) {
      double usual =
          Math.max(mean(spacings, i - NEIGHBOURS, i), mean(spacings, i + 1, i + 1 + NEIGHBOURS));
      double rise = pilot.fit()[nodes[i + 1]] - pilot.fit()[nodes[i]];
      // No pilot is trusted across a long gap, which is cut out together with its rise.
      boolean cut = spacings[i] > Math.max(6, bandwidth / 2) * usual;
      positions[i + 1] =
          Math.max(Math.nextUp(positions[i]), positions[i] + (cut ? usual : spacings[i]));
      curve[i + 1] = curve[i] + (cut ? rise * usual / spacings[i] : rise);
      spanned += cut ? 1 : nodes[i + 1] - nodes[i];
    }
    PolynomialSplineFunction along = new AkimaSplineInterpolator().interpolate(positions, curve);
    int reach = (int) Math.min(count - 1, Math.max(10, SMOOTHING * bandwidth / 2));
    double[] smooth = averaged(averaged(positions, reach), reach);

    return new EvenSeries(
        this,
        Vectors.map(smooth, x -> along.value(Math.max(0, Math.min(positions[count - 1], x)))),
        Vectors.tabulate(count, i -> values[i] - pilot.fit()[nodes[i]]),
        bandwidth,
        spanned / count);
  }

  private static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, Math.max(0, from), Math.min(values.length, to))
        .average()
        .orElse(0);
  }

  /**
   * The moving average, with the series continued by point reflection so that its ends stay put.
   */
  private static double[] averaged(double[] values, int reach) {
    int last = values.length - 1;
    double[] continued =
        Vectors.tabulate(
            values.length + 2 * reach,
            j -> {
              int i = j - reach;
              return i < 0
                  ? 2 * values[0] - values[-i]
                  : i > last ? 2 * values[last] - values[2 * last - i] : values[i];
            });
    return Convolution.slide(
        Vectors.tabulate(2 * reach + 1, i -> 1.0 / (2 * reach + 1)), continued, 0, values.length);
  }
}
