package phifront.base;

import java.util.Arrays;

/**
 * Standard deviations that a few wild values do not move: medians of sizes, scaled for normal
 * noise.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public final class Spread {
  /** The median size of a standard normal value. */
  private static final double NORMAL_MEDIAN = 0.6744897501960817;

  /** A sample of so many values gives their deviation to half a percent. */
  private static final int ENOUGH = 50_000;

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

  /** That of each block of about so many values. */
  public static double[] inBlocks(double[] values, int size) {
    int count = Math.max(1, values.length / size);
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
   * The deviation around each value. A block's own median scatters, so it counts only where it lies
   * clearly above that of all blocks.
   */
  public static double[] around(double[] values, int size) {
    double[] blocks = inBlocks(values, size);
    double usual = blocks.length < 10 ? of(values) : Vectors.median(blocks);
    double chance = 1 + 3 / Math.sqrt(size);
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
    return Vectors.tabulate(
        values.length, i -> raised[(int) ((long) i * blocks.length / values.length)]);
  }
}
