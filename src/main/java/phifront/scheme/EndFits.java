package phifront.scheme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import phifront.base.Vectors;

/**
 * The fits of one step at the start of a complete, equally spaced series. The far end is the start
 * of the reversed series, so the two ends are treated alike, and many series share these fits.
 */
final class EndFits {
  /** The number of rows that they give, up to the middle of a short series. */
  final int rows;

  /** The samples that they read. */
  final int reach;

  private final Windows windows;
  private final Map<Integer, Windows.Window> anchors = new HashMap<>();

  EndFits(Scheme scheme, int length) {
    windows = new Windows(scheme, new Series(null, new double[1][length]), null);
    rows = Math.min(scheme.mask().lastIndex(), length);
    for (int row = 0; row < rows; row = windows.nextAnchor(row, rows - 1)) {
      anchors.put(row, windows.at(row));
    }
    reach =
        anchors.values().stream()
            .mapToInt(window -> window.first() + window.fit().rule().length)
            .max()
            .orElseThrow();
  }

  /** About how many numbers each term of these fits holds. */
  long size() {
    return (long) anchors.size() * reach;
  }

  private Windows.Window at(int row) {
    return Objects.requireNonNull(anchors.get(row));
  }

  /** Fills in those of the rows from {@code from} on that lie at either end. */
  void fill(double[][] data, double[][] out, int from) {
    int last = 2 * data[0].length - 2;
    int to = from + out[0].length;
    if (from < rows) {
      double[][] start = rows(data);
      for (int c = 0; c < out.length; c++) {
        System.arraycopy(start[c], from, out[c], 0, Math.min(rows, to) - from);
      }
    }
    if (to > last + 1 - rows) {
      double[][] reversed = new double[data.length][];
      Arrays.setAll(reversed, c -> Vectors.tabulate(reach, i -> data[c][last / 2 - i]));
      double[][] end = rows(reversed);
      for (int c = 0; c < out.length; c++) {
        for (int row = Math.max(from, last + 1 - rows); row < to; row++) {
          out[c][row - from] = end[c][last - row];
        }
      }
    }
  }

  private double[][] rows(double[][] data) {
    double[][] out = new double[data.length][rows];
    new FittedRows(windows, this::at, data, out, 0).fill(0, rows - 1);
    return out;
  }

  /** The variance of each row, as this function gives it for a fit. */
  double[] gains(ToDoubleFunction<Windows.Window> variance) {
    double[] gains = new double[rows];
    NoiseGains.fill(
        windows, new Windows.Run(0, rows - 1), row -> variance.applyAsDouble(at(row)), gains);
    return gains;
  }
}
