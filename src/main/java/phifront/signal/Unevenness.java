package phifront.signal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.Vectors;

/**
 * Noise whose spread clearly varies.
 *
 * @param growsWithValue whether the value explains that better than the position
 * @param index the point at which it is largest
 * @param ratio its spread there over the least
 */
public record Unevenness(boolean growsWithValue, int index, double ratio) {
  /** Spreads that differ by this factor, and by more than chance, make a band plainly wrong. */
  private static final double PLAIN = 1.7;

  /** Two of twelve blocks of m values differ by more than e^(4.5/√m) about once in a hundred. */
  private static final double CHANCE = 4.5;

  private static final int MOST_BLOCKS = 12;
  private static final int FEWEST_IN_BLOCK = 30;

  /** So many residuals give each block's spread to 3%. */
  private static final int ENOUGH = 20_000;

  /**
   * Compares blocks of the residuals, in the order of the positions and of the fitted values.
   *
   * @param calmest the spread that no block counts as less than
   */
  public static Optional<Unevenness> of(double[] residuals, double[] fitted, double calmest) {
    if (residuals.length < 2 * FEWEST_IN_BLOCK) {
      return Optional.empty();
    }
    int stride = 1 + residuals.length / ENOUGH;
    int[] along = IntStream.iterate(1, i -> i + 1 < residuals.length, i -> i + stride).toArray();
    int[] rising =
        Arrays.stream(along)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> fitted[i]))
            .mapToInt(i -> i)
            .toArray();
    Unevenness byPlace = in(residuals, along, calmest, false);
    Unevenness byValue = in(residuals, rising, calmest, true);
    double top = fitted[byValue.index];
    boolean grows =
        top > Vectors.mean(fitted) && top > -fitted[rising[0]] && byValue.isClear(along.length);
    return (grows && byValue.ratio * PLAIN > byPlace.ratio)
        ? Optional.of(byValue)
        : Optional.of(byPlace).filter(found -> found.isClear(along.length));
  }

  private static int blocks(int count) {
    return Math.max(2, Math.min(MOST_BLOCKS, count / FEWEST_IN_BLOCK));
  }

  private boolean isClear(int count) {
    return ratio > PLAIN * Math.exp(CHANCE * Math.sqrt((double) blocks(count) / count));
  }

  private static Unevenness in(double[] residuals, int[] order, double calmest, boolean byValue) {
    int blocks = blocks(order.length);
    double[] spreads =
        Vectors.tabulate(
            blocks,
            block ->
                spread(
                    residuals,
                    Arrays.copyOfRange(
                        order,
                        block * order.length / blocks,
                        (block + 1) * order.length / blocks)));
    int worst = Vectors.largest(spreads);
    return new Unevenness(
        byValue,
        order[(2 * worst + 1) * order.length / (2 * blocks)],
        spreads[worst] / Math.max(calmest, Arrays.stream(spreads).min().orElseThrow()));
  }

  /**
   * From second differences, which a bias hardly reaches, and without the largest fifth, which a
   * peak or a jump may have made. For normal noise that mean is 0.68σ.
   */
  private static double spread(double[] residuals, int[] members) {
    return Arrays.stream(members)
            .mapToDouble(i -> Math.abs(residuals[i] - (residuals[i - 1] + residuals[i + 1]) / 2))
            .sorted()
            .limit(members.length - members.length / 5)
            .average()
            .orElseThrow()
        / 0.68;
  }
}
