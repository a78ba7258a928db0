package phifront.chart;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jfree.data.Range;

/** Picks the points of a long series that a chart can show. */
public final class Thinning {
  private Thinning() {}

  /** At most so many indices, equally spaced, with the first and the last. */
  public static int[] evenly(int length, int most) {
    int count = Math.min(length, most);
    return IntStream.range(0, count)
        .map(i -> (int) (i * (length - 1L) / Math.max(1, count - 1)))
        .toArray();
  }

  /** The first, lowest and highest point of each of so many stretches, so that no peak is lost. */
  public static int[] line(double[] values, int buckets) {
    if (values.length <= 3 * buckets) {
      return evenly(values.length, values.length);
    }
    int[] edges = evenly(values.length, buckets + 1);
    BitSet kept = new BitSet();
    kept.set(values.length - 1);
    for (int bucket = 0; bucket < buckets; bucket++) {
      int lowest = edges[bucket];
      int highest = lowest;
      kept.set(lowest);
      for (int i = lowest; i < edges[bucket + 1]; i++) {
        lowest = values[i] < values[lowest] ? i : lowest;
        highest = values[i] > values[highest] ? i : highest;
      }
      kept.set(lowest);
      kept.set(highest);
    }
    return kept.stream().toArray();
  }

  /** The visible dots, one for each cell of a grid so many cells wide and half as many high. */
  static int[] dots(double[][] xy, Range x, Range y, int cells) {
    BitSet taken = new BitSet();
    BitSet kept = new BitSet();
    // A prime stride, so that a cell's dot is not always the leftmost of a sorted series.
    long stride = xy[0].length % 7919 == 0 ? 1 : 7919;
    for (int turn = 0; turn < xy[0].length; turn++) {
      int i = (int) (turn * stride % xy[0].length);
      if (x.contains(xy[0][i]) && y.contains(xy[1][i])) {
        int column = (int) (cells * (xy[0][i] - x.getLowerBound()) / x.getLength());
        int row = (int) (cells / 2.0 * (xy[1][i] - y.getLowerBound()) / y.getLength());
        int cell = column * (cells + 1) + row;
        kept.set(i, xy[0].length < 20 * cells || !taken.get(cell));
        taken.set(cell);
      }
    }
    return kept.stream().toArray();
  }
}
