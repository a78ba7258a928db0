package phifront.report;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.data.DataFile;
import phifront.data.PositionFormat;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.TuneResult;

/** A data file's columns and their refined curves, thinned to what a chart can show. */
final class Traces {
  /** Refined points that a chart can use, and the most levels taken to get them. */
  private static final int WANTED = 2000;

  private static final int MOST_LEVELS = 5;

  /** More columns than this make a page too long to read. */
  static final int MOST_COLUMNS = 24;

  final DataFile data;
  final Samples samples;
  final double[] positions;
  final double[] curvePositions;
  final double[][] curves;

  /** The rows in the order of their positions. */
  final int[] order;

  /** The data refined by these levels, or by as many of them as a chart needs. */
  Traces(DataFile data, Scheme scheme, int levels) {
    this.data = data;
    samples = data.samples();
    positions = samples.positions();
    order =
        IntStream.range(0, positions.length)
            .boxed()
            .sorted(Comparator.comparingInt(samples::nodeOf))
            .mapToInt(row -> row)
            .toArray();
    int used = Math.min(levels, 1);
    while (used < Math.min(levels, MOST_LEVELS) && samples.refinedRows(used) < WANTED) {
      used++;
    }
    int depth = used;
    curves = new Refiner(scheme).refine(samples, depth);
    curvePositions = Vectors.tabulate(curves[0].length, row -> samples.refinedPosition(row, depth));
  }

  /** The limit curve of a tuned scheme. Long data are drawn from their fitted values alone. */
  Traces(DataFile data, TuneResult result) {
    this(data, result.tuning().scheme(), data.samples().nodes() < WANTED ? MOST_LEVELS : 0);
    for (int c = 0; c < curves.length && samples.nodes() >= WANTED; c++) {
      for (int row : order) {
        curves[c][samples.nodeOf(row)] = result.fits().get(c).fitted(row);
      }
    }
  }

  /** Whether the first two columns are the coordinates of a curve in the plane. */
  boolean isOutline() {
    return samples.width() >= 2
        && samples.width() <= 3
        && (samples.isClosed() || data.positionName().isEmpty());
  }

  /** A column's curve, back to its start if it is closed. */
  double[] path(int column) {
    double[] curve = curves[column];
    return samples.isClosed()
        ? Vectors.tabulate(curve.length + 1, i -> curve[i % curve.length])
        : curve;
  }

  int shown() {
    return Math.min(samples.width(), MOST_COLUMNS);
  }

  String positionLabel() {
    return data.positionName().orElse("row");
  }

  boolean isDated() {
    return data.format() != PositionFormat.NUMBER;
  }

  /** A quantity of each row, in the order of the positions. */
  double[] sorted(IntToDoubleFunction ofRow) {
    return Vectors.tabulate(order.length, i -> ofRow.applyAsDouble(order[i]));
  }
}
