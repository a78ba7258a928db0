package phifront.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * A weight's values at the nodes as a table of few points: one height for each flat stretch, and
 * its two ends as short decimals.
 */
final class Corners {
  /** Nodes lie at least 1/101 apart, so each keeps a position of its own. */
  private static final int DECIMALS = 4;

  /** A position is off by under 1% of a segment, so each pass gains two digits. */
  private static final int PASSES = 6;

  /** Reading a table between its points can move a value up or down by some units of rounding. */
  private static final double ROUNDING = 1e-14;

  private final double bandwidth;

  /** The values at the nodes 0, 1, …. */
  private final double[] values;

  /** The first node of each stretch of equal values, and one past the last node. */
  private final int[] starts;

  Corners(Weight weight, double bandwidth) {
    this.bandwidth = bandwidth;
    values = Vectors.tabulate((int) Math.ceil(bandwidth), node -> weight.at(node / bandwidth));
    for (int node = 1; node < values.length; node++) {
      boolean level = values[node] > values[node - 1] * (1 - ROUNDING);
      values[node] = level ? values[node - 1] : values[node];
    }
    starts =
        IntStream.rangeClosed(0, values.length)
            .filter(node -> node == 0 || node == values.length || values[node] != values[node - 1])
            .toArray();
  }

  /**
   * The heights of the stretches after the first, at which the table has the weight's own values.
   */
  double[] heights() {
    double[] heights = Vectors.tabulate(starts.length - 2, i -> values[starts[i + 1]]);
    for (int pass = 0; pass < PASSES; pass++) {
      Weight table = table(heights);
      for (int i = 0; i < heights.length; i++) {
        int node = starts[i + 1];
        heights[i] += values[node] - table.at(node / bandwidth);
        heights[i] = Math.max(0, Math.min(i == 0 ? 1 : heights[i - 1], heights[i]));
      }
    }
    return heights;
  }

  /**
   * The table with these heights. The ends of a stretch are rounded outwards, so that its nodes
   * stay on it, and the last stretch goes on to 1.
   */
  Weight table(double[] heights) {
    int count = starts.length - 1;
    double[] x = new double[2 * count];
    double[] y = new double[2 * count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      double from = position(starts[i], RoundingMode.DOWN);
      double to = i == count - 1 ? 1 : position(starts[i + 1] - 1, RoundingMode.UP);
      boolean single = i < count - 1 && starts[i + 1] - starts[i] == 1;
      for (double end : single ? new double[] {from} : new double[] {from, to}) {
        x[size] = end;
        y[size++] = i == 0 ? 1 : heights[i - 1];
      }
    }
    return Weights.withoutFlatPoints(Arrays.copyOf(x, size), Arrays.copyOf(y, size));
  }

  private double position(int node, RoundingMode mode) {
    return BigDecimal.valueOf(node)
        .divide(BigDecimal.valueOf(bandwidth), DECIMALS, mode)
        .doubleValue();
  }
}
