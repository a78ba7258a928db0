package phifront.base;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Standard deviations that a few wild values do not move: medians of sizes, scaled for normal
 * noise.
 */
@Internal
public final class Spread {
  /** The median size of a standard normal value. */
  private static final double NORMAL_MEDIAN = 0.6744897501960817;

  /** A sample of so many values gives their deviation to half a percent. */
  private static final int ENOUGH = 50_000;

  /** A block of about so many values gives their deviation to a fifth. */
  private static final int BLOCK = 40;

  private Spread() {}

  /** The deviation of values about 0. */
  public static double of(double[] values) {
    // An odd stride does not fall in step with a pattern of two.
    int stride = (values.length / ENOUGH) | 1;
    return Vectors.median(
            Vectors.tabulate(
                (values.length + stride - 1) / stride, i -> Math.abs(values[i * stride])))
        / NORMAL_MEDIAN;
  }

  /** That of each block. */
  public static double[] inBlocks(double[] values) {
    int count = Math.max(1, values.length / BLOCK);
    return Vectors.tabulate(
        count,
        block ->
            of(
                Arrays.copyOfRange(
                    values,
                    (int) ((long) block * values.length / count),
                    (int) ((block + 1L) * values.length / count))));
  }

  /**
   * The deviation around each value, from those that are not left out. A block's own median
   * scatters, so it counts only where it lies three of its standard errors above that of all
   * blocks.
   */
  public static double[] around(double[] values, BitSet leftOut) {
    double[] kept =
        leftOut.isEmpty()
            ? values
            : IntStream.range(0, values.length)
                .filter(i -> !leftOut.get(i))
                .mapToDouble(i -> values[i])
                .toArray();
    double[] blocks = inBlocks(kept);
    double usual = of(kept);
    double chance = 1 + 3 / Math.sqrt(BLOCK);
    double[] raised =
        Vectors.tabulate(
            blocks.length,
            block -> {
              double before = blocks[Math.max(0, block - 1)];
              double after = blocks[Math.min(blocks.length - 1, block + 1)];
              double highest = Math.max(blocks[block], Math.max(before, after));
              return (before + blocks[block] + after) / 3 > chance * usual
                  ? highest
                  : Math.max(usual, highest / chance);
            });
    double[] spreads = new double[values.length];
    long seen = 0;
    for (int i = 0; i < values.length; i++) {
      spreads[i] = raised[(int) (seen * blocks.length / (kept.length + 1))];
      seen += leftOut.get(i) ? 0 : 1;
    }
    return spreads;
  }
}
