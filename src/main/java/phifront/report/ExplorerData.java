package phifront.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.data.DataFile;
import phifront.data.DataSeries;
import phifront.fit.Fit;
import phifront.format.Band;
import phifront.format.Json;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.ColumnFit;
import phifront.study.TuneResult;

/** One series as the tune report explores it, thinned no more than the page's size demands. */
final class ExplorerData {
  /**
   * The bytes of a whole page for the samples, for the chosen fit, and for all other curves. In
   * Base64 they come to 4.4 MB.
   */
  private static final int SAMPLE_BYTES = 2_100_000;

  private static final int FIT_BYTES = 520_000;
  private static final int OTHER_BYTES = 640_000;

  private static final int MOST_OUTLIERS = 4000;

  /** Short data are drawn with at least so many points, from at most so many levels. */
  private static final int SMOOTH_POINTS = 800;

  private static final int MOST_LEVELS = 4;

  /** Equally many places in each interval between nodes, or one in so many nodes. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Grid(int levels, double[] places) {}

  private final DataFile data;
  private final DataSeries series;
  private final Samples samples;
  private final TuneResult result;
  private final Fit fit;
  private final double offset;
  private final int[] columns;

  /** The number of series on the page, which share its bytes. */
  private final int sharers;

  ExplorerData(
      DataFile data, TuneResult result, int index, double offset, int mostColumns, int sharers) {
    this.data = data;
    this.offset = offset;
    this.sharers = sharers;
    series = data.series().get(index);
    samples = series.samples();
    this.result = result;
    fit = result.fits().get(0).series();
    columns = IntStream.range(0, samples.width()).filter(series::has).limit(mostColumns).toArray();
  }

  /** With the fits of these other schemes. */
  Json json(List<Scheme> others) {
    int[] rows = rows();
    double[] positions = samples.positions();
    Grid fine = grid(FIT_BYTES, 1);
    Grid coarse = grid(OTHER_BYTES, others.size() + 1 + 2 * result.settings().derivative());
    double[][] chosen = fit.at(fine.places);
    List<List<Json>> alternatives =
        others.stream()
            .map(
                other ->
                    Arrays.stream(fit.sketch(other, coarse.places)).map(Packed::values).toList())
            .toList();
    List<double[][]> derivatives =
        IntStream.rangeClosed(0, result.settings().derivative())
            .filter(order -> result.settings().derivative() > 0)
            .mapToObj(order -> fit.curve().at(order, coarse.places))
            .toList();
    List<Json> panels = new ArrayList<>();
    for (int c : columns) {
      ColumnFit own = result.fits().get(c);
      double[] values = samples.column(c);
      int[] outliers =
          fit.inspection(c).leftOut().limit(MOST_OUTLIERS / sharers / columns.length).toArray();
      panels.add(
          new Json()
              .put("name", Wording.label(data, c, 0))
              .put("noise", TuneWording.noise(own.noise(), result, c))
              .put(
                  "samples",
                  Packed.values(
                      Vectors.tabulate(
                          rows.length, i -> own.isOutlier(rows[i]) ? Double.NaN : values[rows[i]])))
              .put(
                  "outliers",
                  new Json()
                      .put("x", Vectors.map(Vectors.pick(positions, outliers), x -> x + offset))
                      .put("y", Vectors.pick(values, outliers)))
              .put("fit", Packed.values(chosen[c]))
              .put("band", Packed.values(Vectors.map(coarse.places, place -> own.bandAt(0, place))))
              .put("log", data.isLog(c))
              .put("others", alternatives.stream().map(curves -> curves.get(c)).toList())
              .put(
                  "derivatives",
                  IntStream.range(1, derivatives.size())
                      .mapToObj(order -> derivative(c, order, coarse, derivatives))
                      .toList()));
    }
    return new Json()
        .put("title", Wording.title(data, series))
        .put("outline", data.isOutline(series) && columns.length > 1)
        .put("closed", samples.isClosed())
        .put("thinned", rows.length < samples.rows() || coarse.places.length < samples.nodes())
        .put("x", Packed.positions(Vectors.map(Vectors.pick(positions, rows), x -> x + offset)))
        .put("fine", positions(fine))
        .put("coarse", positions(coarse))
        .put("columns", panels);
  }

  /** The rows that are shown, in the order of their positions. */
  private int[] rows() {
    int each =
        2 * columns.length + ((samples.isEven() && samples.rows() == samples.nodes()) ? 0 : 4);
    int stride = (int) Math.ceil((double) samples.rows() * each * sharers / SAMPLE_BYTES);
    long[] keys =
        IntStream.range(0, samples.rows())
            .mapToLong(row -> ((long) samples.nodeOf(row) << Integer.SIZE) + row)
            .sorted()
            .toArray();
    return IntStream.iterate(0, i -> i < keys.length, i -> i + stride)
        .map(i -> (int) keys[i])
        .toArray();
  }

  private Grid grid(int bytes, int curves) {
    int most =
        Math.max(2, bytes / sharers / (2 * curves * columns.length + (samples.isEven() ? 0 : 4)));
    int levels = 0;
    while (levels < MOST_LEVELS
        && samples.refinedRows(levels) < SMOOTH_POINTS
        && samples.refinedRows(levels + 1) <= most) {
      levels++;
    }
    int rows = (int) samples.refinedRows(levels);
    int stride = (rows + most - 1) / most;
    double step = Math.scalb((double) stride, -levels);
    return new Grid(levels, Vectors.tabulate((rows - 1) / stride + 1, i -> i * step));
  }

  private Json positions(Grid grid) {
    return Packed.positions(
        Vectors.map(
            grid.places,
            place ->
                samples.refinedPosition((long) Math.scalb(place, grid.levels), grid.levels)
                    + offset));
  }

  /** From the curves of all orders on a grid. */
  private Json derivative(int column, int order, Grid grid, List<double[][]> curves) {
    List<Band> bands =
        IntStream.range(0, grid.places.length)
            .mapToObj(
                i ->
                    Band.at(
                        series, fit, column, order, grid.places[i], k -> curves.get(k)[column][i]))
            .toList();
    return new Json()
        .put("name", Wording.label(data, column, order))
        .put("fit", Packed.values(bands.stream().mapToDouble(Band::value).toArray()))
        .put(
            "band",
            Packed.values(
                bands.stream()
                    .mapToDouble(band -> Math.abs(band.high() - band.value()))
                    .toArray()));
  }
}
