package phifront.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import phifront.base.Vectors;
import phifront.scheme.Samples;

/**
 * A stretch without values that is longer than a window's radius, so that the curve there is a
 * guess.
 */
public record Gap(double from, double to) {
  private static final double SHORTEST = 5;

  /** The long gaps of a column under a scheme of this bandwidth, the longest first. */
  public static List<Gap> find(Samples samples, int column, double bandwidth) {
    int nodes = samples.nodes();
    boolean[] present = new boolean[nodes];
    double[] values = samples.column(column);
    for (int row = 0; row < values.length; row++) {
      present[samples.nodeOf(row)] |= !Double.isNaN(values[row]);
    }
    double[] x = Vectors.tabulate(nodes, node -> samples.refinedPosition(node, 0));
    List<Gap> gaps = new ArrayList<>();
    int reach = (int) Math.max(2 * SHORTEST, bandwidth);
    for (int node = 1, before = 0; node < nodes; node++) {
      if (present[node] || node == nodes - 1) {
        int left = Math.max(0, before - reach);
        int right = Math.min(nodes - 1, node + reach);
        double length = Math.abs(x[node] - x[before]);
        double beside = (Math.abs(x[right] - x[left]) - length) / (before - left + right - node);
        // Randomly placed samples leave gaps of up to about ln n spacings by chance.
        double least = samples.isEven() ? SHORTEST : SHORTEST + Math.log(nodes);
        if (length > Math.max(least, Math.min(bandwidth / 2, nodes / 10.0)) * beside) {
          gaps.add(new Gap(x[before], x[node]));
        }
        before = node;
      }
    }
    gaps.sort(Comparator.comparingDouble(gap -> -Math.abs(gap.to - gap.from)));
    return gaps;
  }
}
