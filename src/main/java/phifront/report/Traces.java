package phifront.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.chart.Scale;
import phifront.chart.Thinning;
import phifront.data.DataFile;
import phifront.data.DataSeries;
import phifront.fit.Fit;
import phifront.scheme.Samples;

/** One series of a file with its refined curves, thinned to what a chart can show. */
final class Traces {
  /** Refined points that a chart can use, and the most levels taken to get them. */
  private static final int WANTED = 2000;

  private static final int MOST_LEVELS = 5;

  /** More panels or series than this make a page too long to read. */
  private static final int MOST_PANELS = 24;

  private static final int MOST_SERIES = 12;

  final DataFile data;
  final DataSeries series;
  final Fit fit;
  final Samples samples;
  final PositionScale along;

  /** Whether the curve is the limit, which has bands, and not just some levels of refinement. */
  final boolean limit;

  final double[] positions;
  final double[] curvePositions;
  final double[][] curves;

  /** The rows in the order of their positions. */
  final int[] order;

  private Traces(
      DataFile data, DataSeries series, PositionScale along, Fit fit, int levels, boolean limit) {
    this.fit = fit;
    this.data = data;
    this.series = series;
    this.along = along;
    this.limit = limit;
    samples = series.samples();
    positions = Vectors.map(samples.positions(), along::drawn);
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
    curves =
        (limit && depth == 0)
            ? IntStream.range(0, samples.width())
                .mapToObj(c -> fit.atNodes(c, 0))
                .toArray(double[][]::new)
            : fit.curveFor(depth).refine(depth);
    Arrays.setAll(
        curves, c -> data.isLog(c) ? Vectors.map(curves[c], y -> Math.pow(10, y)) : curves[c]);
    curvePositions =
        Vectors.tabulate(curves[0].length, row -> along.drawn(samples.refinedPosition(row, depth)));
  }

  /**
   * Series spread evenly over the file, refined by these levels or by as many of them as a chart
   * needs.
   */
  static List<Traces> refined(DataFile data, List<Fit> fits, int levels) {
    PositionScale along = PositionScale.of(data);
    return selection(data)
        .mapToObj(s -> new Traces(data, data.series().get(s), along, fits.get(s), levels, false))
        .toList();
  }

  /**
   * The same with the limit curves of a tuned scheme. Long data are drawn from their fitted values
   * alone.
   */
  static List<Traces> smoothed(DataFile data, List<Fit> fits) {
    PositionScale along = PositionScale.of(data);
    return selection(data)
        .mapToObj(
            s ->
                new Traces(
                    data,
                    data.series().get(s),
                    along,
                    fits.get(s),
                    data.samples().get(s).nodes() < WANTED ? MOST_LEVELS : 0,
                    true))
        .toList();
  }

  private static IntStream selection(DataFile data) {
    int most = Math.max(2, Math.min(MOST_SERIES, MOST_PANELS / data.names().size()));
    return Arrays.stream(Thinning.evenly(data.series().size(), most));
  }

  /** Whether the first two columns are the coordinates of a curve in the plane. */
  boolean isOutline() {
    return data.isOutline(series);
  }

  /** A column's curve, back to its start if it is closed. */
  double[] path(int column) {
    double[] curve = curves[column];
    return samples.isClosed()
        ? Vectors.tabulate(curve.length + 1, i -> curve[i % curve.length])
        : curve;
  }

  /** The columns that are drawn. */
  int[] shown() {
    return IntStream.range(0, samples.width())
        .filter(series::has)
        .limit(data.series().size() > 1 ? MOST_PANELS / 2 : MOST_PANELS)
        .toArray();
  }

  /**
   * A column's values in each row, with NaN for those that are outliers, or for those that are not.
   */
  double[] values(int column, boolean outliers) {
    double[] all = samples.column(column);
    return Vectors.tabulate(
        all.length,
        row ->
            fit.inspection(column).isLeftOut(row) == outliers
                ? drawn(column, all[row])
                : Double.NaN);
  }

  /** A value of a column as a chart takes it. */
  double drawn(int column, double value) {
    return data.isLog(column) ? Math.pow(10, value) : value;
  }

  double[] column(int column) {
    return Vectors.map(samples.column(column), value -> drawn(column, value));
  }

  /** The axis of a column's values. */
  Scale scale(int column) {
    return data.isLog(column) ? Scale.log(label(column)) : Scale.linear(label(column));
  }

  boolean hasOutliers(int column) {
    return fit.inspection(column).leftOut().findAny().isPresent();
  }

  String label(int column) {
    return Wording.label(data, column, 0);
  }

  String title() {
    return Wording.title(data, series);
  }

  /** A quantity of each row, in the order of the positions. */
  double[] sorted(IntToDoubleFunction ofRow) {
    return Vectors.tabulate(order.length, i -> ofRow.applyAsDouble(order[i]));
  }
}
