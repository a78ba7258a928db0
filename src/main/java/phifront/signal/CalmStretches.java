package phifront.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import phifront.base.Spread;
import phifront.base.Vectors;

/**
 * The stretches between a series' jumps, corners and narrow peaks. Those have power at every
 * frequency, so a few of them would pass for stronger or more correlated noise in all samples.
 */
final class CalmStretches {
  /** A fourth difference of so many deviations marks a feature; noise has one in 150,000. */
  private static final double SHARP = 4.5;

  /** Wider features are looked for in means of up to so many samples. */
  private static final int WIDEST_STRIDE = 8;

  /** A shorter stretch has little left once its trend is taken out. */
  private static final int SHORTEST = 10;

  private CalmStretches() {}

  /**
   * Cuts out ever wider features, while a third of the series is left.
   *
   * @param floor is added to the level of the noise
   */
  static List<double[]> of(double[] series, double floor) {
    List<double[]> calm = List.of(series);
    BitSet cut = new BitSet();
    for (int stride = 1; stride <= WIDEST_STRIDE; stride *= 2) {
      mark(series, stride, floor, cut);
      List<double[]> left = new ArrayList<>();
      for (int from = cut.nextClearBit(0), to; from < series.length; from = cut.nextClearBit(to)) {
        to = cut.nextSetBit(from) < 0 ? series.length : cut.nextSetBit(from);
        if (to - from >= SHORTEST) {
          left.add(to - from == series.length ? series : Arrays.copyOfRange(series, from, to));
        }
      }
      if (3L * left.stream().mapToInt(stretch -> stretch.length).sum() < series.length) {
        break;
      }
      calm = left;
    }
    return calm;
  }

  /** Marks the features among the differences that touch no earlier cut. */
  private static void mark(double[] series, int stride, double floor, BitSet cut) {
    double[] means = Vectors.movingMean(series, stride / 2);
    int reach = 2 * stride + stride / 2;
    BitSet unseen = new BitSet();
    IntStream.concat(cut.stream(), IntStream.of(-1, series.length))
        .forEach(i -> unseen.set(Math.max(0, i - reach), i + reach + 1));
    double[] sizes = new double[series.length];
    for (int i = unseen.nextClearBit(0); i < series.length; i = unseen.nextClearBit(i + 1)) {
      for (int k = 0; k < Points.FOURTH.length; k++) {
        sizes[i] += Points.FOURTH[k] * means[i + (k - 2) * stride];
      }
    }
    double[] spreads = Spread.around(sizes, unseen);
    double least = floor * Math.sqrt(Vectors.dot(Points.FOURTH, Points.FOURTH));
    for (int i = 0; i < series.length; i++) {
      if (Math.abs(sizes[i]) > SHARP * Math.max(least, spreads[i])) {
        cut.set(Math.max(0, i - stride - 1), Math.min(series.length, i + stride + 2));
      }
    }
  }
}
