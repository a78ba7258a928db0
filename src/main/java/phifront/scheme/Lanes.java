package phifront.scheme;

import phifront.base.Convolution;
import phifront.base.Vectors;

/**
 * The last few levels of refinement away from ends and gaps, in loops that the JIT vectorises.
 *
 * <p>HotSpot vectorises a loop only if all its arrays share one index, which a filter's shifted
 * reads do not. So the data are cut into short stretches and laid side by side: row t holds sample
 * t of every stretch. A filter then adds whole rows, and nothing is shifted or interleaved between
 * levels.
 */
final class Lanes {
  /** More levels would outgrow the processor's second-level cache. */
  static final int MOST_LEVELS = 3;

  /** With its header, a row of so many fills whole cache lines, so all rows are aligned alike. */
  private static final int LANES = 198;

  private static final int FEWEST_LANES = 16;

  private final int levels;

  /** Each rule's outer half, with its middle coefficient halved, padded with zeros. */
  private final double[][] pairs = new double[2][];

  private final int[] taps = new int[2];

  /** Samples in each lane; odd, so that the lanes do not compete for the same cache sets. */
  private final int stretch;

  /** The rows that each level needs before its first and after its last. */
  private final int[] margins;

  private final double[][][] rows;

  Lanes(Mask mask, int levels) {
    this.levels = levels;
    int half = mask.lastIndex();
    for (int parity = 0; parity < 2; parity++) {
      double[] rule = mask.rule(parity);
      taps[parity] = rule.length;
      pairs[parity] =
          Vectors.tabulate(
              rule.length / 2 + 3,
              i -> 2 * i + 1 < rule.length ? rule[i] : 2 * i + 1 == rule.length ? rule[i] / 2 : 0);
    }
    stretch = stretch(half);
    margins = new int[levels + 1];
    rows = new double[levels + 1][][];
    for (int level = levels; level >= 0; level--) {
      margins[level] = level == levels ? 0 : (margins[level + 1] + half + 1) / 2;
      rows[level] = new double[(stretch << level) + 2 * margins[level]][LANES];
    }
  }

  private static int stretch(int half) {
    return Math.max(16, half) | 1;
  }

  /** Whether so many samples are worth the layout, and the mask is not one for the FFT. */
  static boolean suits(Mask mask, int samples) {
    return mask.lastIndex() < Convolution.FFT_TAPS
        && samples >= FEWEST_LANES * stretch(mask.lastIndex());
  }

  /** How many of the samples that are left to take at once; never so many that a scrap remains. */
  int take(int left) {
    return left <= LANES * stretch ? left : Math.min(LANES * stretch, left - stretch);
  }

  /** Writes the rows that stand for {@code count} samples from {@code from} on. */
  void refine(double[] data, int from, int count, double[] out, int offset) {
    int lanes = (count + stretch - 1) / stretch;
    for (int lane = 0; lane < lanes; lane++) {
      gather(data, from + start(lane, count) - margins[0], lane);
    }
    for (int level = 1; level <= levels; level++) {
      for (int t = 0; t < rows[level].length; t++) {
        filter(level, t - margins[level], rows[level][t], lanes);
      }
    }
    for (int lane = 0; lane < lanes; lane++) {
      scatter(out, offset + (start(lane, count) << levels), lane);
    }
  }

  /** The last lane ends with the samples, and may overlap the one before. */
  private int start(int lane, int count) {
    return Math.min(lane * stretch, count - stretch);
  }

  private void gather(double[] data, int from, int lane) {
    double[][] first = rows[0];
    for (int t = 0; t < first.length; t++) {
      first[t][lane] = data[from + t];
    }
  }

  /** A lane at a time, so that the output is written in order and the processor can fetch ahead. */
  private void scatter(double[] out, int from, int lane) {
    double[][] last = rows[levels];
    for (int t = 0; t < last.length; t++) {
      out[from + t] = last[t][lane];
    }
  }

  /**
   * One row of a level. The rules are symmetric, so rows are added in pairs before they are scaled.
   */
  private void filter(int level, int row, double[] out, int lanes) {
    double[][] in = rows[level - 1];
    double[] c = pairs[row & 1];
    int count = taps[row & 1];
    int low = ((row - count + 1) >> 1) + margins[level - 1];
    int high = low + count - 1;
    // A rule too short for three pairs has zeros for the rest, which any row will do for.
    int second = Math.min(1, count - 1);
    int third = Math.min(2, count - 1);
    set(
        out,
        in[low],
        in[high],
        c[0],
        in[low + second],
        in[high - second],
        c[1],
        in[low + third],
        in[high - third],
        c[2],
        lanes);
    for (int k = 3; 2 * k < count; k += 2) {
      add(out, in[low + k], in[high - k], c[k], in[low + k + 1], in[high - k - 1], c[k + 1], lanes);
    }
  }

  /** Three pairs at most: with more, the loop would pass the JIT's limit for unrolling. */
  private static void set(
      double[] out,
      double[] a,
      double[] b,
      double first,
      double[] c,
      double[] d,
      double second,
      double[] e,
      double[] f,
      double third,
      int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] = first * (a[i] + b[i]) + second * (c[i] + d[i]) + third * (e[i] + f[i]);
    }
  }

  private static void add(
      double[] out,
      double[] a,
      double[] b,
      double first,
      double[] c,
      double[] d,
      double second,
      int lanes) {
    for (int i = 0; i < lanes; i++) {
      out[i] += first * (a[i] + b[i]) + second * (c[i] + d[i]);
    }
  }
}
