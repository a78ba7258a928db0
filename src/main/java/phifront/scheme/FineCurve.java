package phifront.scheme;

import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.kernel.LocalFit;

/**
 * A curve that is known on a fine grid, read between the grid's points by local polynomials. Those
 * are of the scheme's degree at least, so polynomial data stay exact.
 */
final class FineCurve {
  private static final int LEAST_TERMS = 6;

  private final Scheme scheme;
  private final Samples samples;
  private final int levels;
  private final long rows;
  private final int terms;

  /** The grid is that of the samples after so many levels. */
  FineCurve(Scheme scheme, Samples samples, int levels) {
    this.scheme = scheme;
    this.samples = samples;
    this.levels = levels;
    rows = samples.refinedRows(levels);
    terms = (int) Math.min(rows, Math.max(LEAST_TERMS, Kernel.order(scheme.degree())));
  }

  /** The polynomial through the nearest points, at a place that is counted in nodes. */
  double value(double[] values, double place) {
    double row = Math.scalb(place, levels);
    if (row == Math.rint(row)) {
      return values[(int) Math.floorMod((long) row, rows)];
    }
    long first = within((long) row - terms / 2 + 1, terms - 1);
    double[] offsets = offsets(place, first, 1, terms);
    double value = 0;
    for (int i = 0; i < terms; i++) {
      double factor = 1;
      for (int j = 0; j < terms; j++) {
        factor *= j == i ? 1 : offsets[j] / (offsets[j] - offsets[i]);
      }
      value += factor * values[(int) Math.floorMod(first + i, rows)];
    }
    return value;
  }

  /**
   * A derivative of the least-squares polynomial over one window of the grid. Later levels would
   * smooth away whatever is finer than that.
   */
  double[] derivatives(double[][] columns, double place, int order) {
    int count = (int) Math.min(rows, 2 * terms + 1);
    int stride = (int) Math.max(1, Math.min(scheme.bandwidth(), rows / 8.0) / count);
    long first =
        within(
            Math.round(Math.scalb(place, levels)) - (long) count / 2 * stride,
            (count - 1L) * stride);
    double[] offsets = offsets(place, first, stride, count);
    double radius = Math.max(Math.abs(offsets[0]), Math.abs(offsets[count - 1]));
    double[] rule =
        new LocalFit(
                Vectors.map(offsets, offset -> offset / radius),
                Vectors.tabulate(count, i -> 1),
                terms)
            .derivativeRule(order);
    int[] points =
        IntStream.range(0, count)
            .map(i -> (int) Math.floorMod(first + (long) i * stride, rows))
            .toArray();
    double unit = Math.pow(radius, order);
    return Vectors.tabulate(
        columns.length,
        c -> {
          double sum = 0;
          for (int i = 1; i < count; i++) {
            sum += rule[i] * (columns[c][points[i]] - columns[c][points[0]]);
          }
          return sum / unit;
        });
  }

  /** The first row of a span, moved inside an open curve. */
  private long within(long first, long span) {
    return samples.isClosed() ? first : Math.max(0, Math.min(rows - 1 - span, first));
  }

  private double[] offsets(double place, long first, int stride, int count) {
    return Vectors.tabulate(
        count,
        i -> samples.distance(place, Math.scalb((double) (first + (long) i * stride), -levels)));
  }
}
