package phifront.tune;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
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
final class EvenSeries {
  /**
   * Positions are smoothed over this many bandwidths, so that no fit sees what unevenness is left.
   */
  private static final int SMOOTHING = 4;

  private static final int NEIGHBOURS = 8;
  private static final int FEWEST_TO_SLIDE = 8;

  final Samples samples;
  final int column;

  /** The nodes that have a value. */
  final int[] nodes;

  final double[] values;

  /** The variance of a node's mean over that of one sample. */
  final double averaging;

  /** Nodes per value, long gaps left out. */
  final double stretch;

  private EvenSeries(
      Samples samples, int column, int[] nodes, double[] values, double averaging, double stretch) {
    this.samples = samples;
    this.column = column;
    this.nodes = nodes;
    this.values = values;
    this.averaging = averaging;
    this.stretch = stretch;
  }

  /** The mean values at the nodes, simply lined up. */
  static EvenSeries of(Samples samples, int column) {
    double[] data = samples.column(column);
    double[] means = new double[samples.nodes()];
    int[] counts = new int[samples.nodes()];
    for (int row = 0; row < data.length; row++) {
      if (!Double.isNaN(data[row])) {
        int node = samples.nodeOf(row);
        means[node] += (data[row] - means[node]) / ++counts[node];
      }
    }
    int[] nodes = IntStream.range(0, means.length).filter(node -> counts[node] > 0).toArray();
    double averaging =
        Arrays.stream(nodes).mapToDouble(node -> 1.0 / counts[node]).average().orElse(1);
    return new EvenSeries(
        samples, column, nodes, Vectors.tabulate(nodes.length, i -> means[nodes[i]]), averaging, 1);
  }

  boolean needsSliding() {
    return nodes.length >= FEWEST_TO_SLIDE
        && !(samples.isEven() && nodes[nodes.length - 1] - nodes[0] + 1 == nodes.length);
  }

  /** Slides along a pilot fit of this bandwidth, given after one level of refinement. */
  EvenSeries slid(double[] pilot, double bandwidth) {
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
      double rise = pilot[2 * nodes[i + 1]] - pilot[2 * nodes[i]];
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
    double[] slid =
        Vectors.tabulate(
            count,
            i ->
                values[i]
                    - pilot[2 * nodes[i]]
                    + along.value(Math.max(0, Math.min(positions[count - 1], smooth[i]))));
    return new EvenSeries(samples, column, nodes, slid, averaging, spanned / count);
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
