package phifront.scheme;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Fills runs of rows from local fits. Between two anchor rows it blends their fitted polynomials,
 * which still reproduces polynomials exactly.
 */
final class FittedRows {
  private final Windows windows;
  private final IntFunction<Windows.Window> fits;
  private final double[][] data;
  private final double[][] out;
  private final int firstRow;

  FittedRows(
      Windows windows,
      IntFunction<Windows.Window> fits,
      double[][] data,
      double[][] out,
      int firstRow) {
    this.fits = fits;
    this.windows = windows;
    this.data = data;
    this.out = out;
    this.firstRow = firstRow;
  }

  /** Fills the rows from first to last, both included. */
  void fill(int first, int last) {
    Windows.Window left = anchor(first);
    for (int row = first; row < last; ) {
      int next = windows.nextAnchor(row, last);
      Windows.Window right = anchor(next);
      if (next > row + 1 && left != null && right != null) {
        blend(left, right, row + 1, next);
      }
      left = right;
      row = next;
    }
  }

  private Windows.@Nullable Window anchor(int row) {
    Windows.Window window = windows.copies(row) ? null : fits.apply(row);
    for (int c = 0; c < data.length; c++) {
      out[c][row - firstRow] = window == null ? data[c][row / 2] : windows.apply(window, data[c]);
    }
    return window;
  }

  private void blend(Windows.Window left, Windows.Window right, int from, int to) {
    for (int c = 0; c < data.length; c++) {
      DoubleUnaryOperator before = left.fit().fitted(windows.gather(left, data[c]));
      DoubleUnaryOperator after = right.fit().fitted(windows.gather(right, data[c]));
      for (int row = from; row < to; row++) {
        double position = windows.target(row);
        double a = before.applyAsDouble((position - left.centre()) / left.radius());
        double b = after.applyAsDouble((position - right.centre()) / right.radius());
        double share = (position - left.centre()) / (right.centre() - left.centre());
        out[c][row - firstRow] = a + share * (b - a);
      }
    }
  }
}
