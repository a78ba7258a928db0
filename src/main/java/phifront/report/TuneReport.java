package phifront.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import phifront.base.Vectors;
import phifront.chart.Figure;
import phifront.chart.Scale;
import phifront.chart.Thinning;
import phifront.data.DataFile;
import phifront.format.Json;
import phifront.study.ColumnFit;
import phifront.study.TuneResult;
import phifront.study.Tuned;
import phifront.tune.Candidate;
import phifront.tune.Tuning;

/** The page that shows a tuned fit, and the charts that go with it. */
public final class TuneReport {
  private static final int DOTS = 1500;
  private static final int BUCKETS = 800;

  private final DataFile data;
  private final List<Traces> shown;
  private final List<TuneResult> results;

  /** A report on the results of tuning a file's series. */
  public TuneReport(DataFile data, Tuned tuned) {
    this.data = data;
    shown = Traces.tuned(data, tuned);
    results = tuned.results();
  }

  /** The fit, its residuals, and the data's own front. */
  public List<Figure> figures() {
    return DataCharts.tuned(shown, results.get(0));
  }

  /** The whole page; the flags are those with which its command reads the next file. */
  public String html(String name, String flags, List<String> doubts, List<String> warnings) {
    Tuning tuning = results.get(0).tuning();
    Scale along = shown.get(0).along.scale();
    Json json =
        new Json()
            .put("position", along.label())
            .put("scale", along.kind())
            .put(
                "columns",
                shown.stream()
                    .flatMap(
                        traces -> Arrays.stream(traces.shown()).mapToObj(c -> column(traces, c)))
                    .toList())
            .put(
                "outlines",
                shown.stream()
                    .map(
                        traces ->
                            Optional.of(traces).filter(Traces::isOutline).map(TuneReport::outline))
                    .toList())
            .put("window", DataCharts.window(tuning))
            .put("front", errors(tuning.front()))
            .put("classics", errors(tuning.classics()))
            .put("chosen", errors(List.of(tuning.chosen())));
    Map<String, Object> text = new HashMap<>();
    text.put("name", name);
    text.put("doubts", doubts);
    text.put(
        "headline",
        results.get(0).settings().isAdaptive()
            ? "An adaptive fit"
            : "Use " + SchemeCharts.describe(tuning.scheme()));
    text.put(
        "advice",
        TuneWording.headline(results)
            + " "
            + TuneWording.bandwidth(results, data)
            + " "
            + TuneWording.error(results));
    text.put("remarks", tuning.remarks());
    text.put("warnings", warnings);
    text.put("notes", data.notes());
    text.put("chosen", TuneWording.cells(tuning.chosen()));
    text.put(
        "classics",
        TuneWording.runnersUp(tuning).stream()
            .map(classic -> Map.of("cells", TuneWording.cells(classic)))
            .toList());
    text.put("tableNote", TuneWording.TABLE_NOTE);
    text.put("command", "phifront refine next.csv --scheme scheme.json" + flags);
    return Page.render("tune", text, json);
  }

  private static Json errors(List<Candidate> candidates) {
    return Page.series(
        candidates.stream().mapToDouble(Candidate::approximation).toArray(),
        candidates.stream().mapToDouble(Candidate::noise).toArray());
  }

  private static Json outline(Traces traces) {
    double[] x = traces.path(0);
    return new Json()
        .put("axes", List.of(traces.label(0), traces.label(1)))
        .put(
            "samples",
            Page.series(
                traces.samples.column(0),
                traces.samples.column(1),
                Thinning.evenly(traces.positions.length, 2 * DOTS)))
        .put("curve", Page.series(x, traces.path(1), Thinning.evenly(x.length, 2 * DOTS)));
  }

  private Json column(Traces traces, int column) {
    ColumnFit fit = traces.fits.get(column);
    double[] values = traces.values(column, false);
    double[] x = traces.sorted(row -> traces.positions[row]);
    double[] residuals = traces.sorted(row -> fit.isOutlier(row) ? Double.NaN : fit.residual(row));
    int[] dots =
        Thinning.line(Vectors.map(residuals, value -> Double.isNaN(value) ? 0 : value), DOTS);
    int[] strip = Thinning.evenly(x.length, 3 * BUCKETS);
    return new Json()
        .put("name", traces.label(column))
        .put("title", traces.title())
        .put("series", shown.indexOf(traces))
        .put(
            "noise",
            TuneWording.noise(
                fit.noise(), results.get(data.series().indexOf(traces.series)), column))
        .put("outliers", Page.series(traces.positions, DataCharts.withinView(traces, column)))
        .put("samples", Page.series(x, traces.sorted(row -> values[row]), dots))
        .put("residuals", Page.series(x, residuals, dots))
        .put(
            "curve",
            Page.series(
                traces.curvePositions,
                traces.curves[column],
                Thinning.line(traces.curves[column], BUCKETS)))
        .put("low", Page.series(x, traces.sorted(fit::low), strip))
        .put("high", Page.series(x, traces.sorted(fit::high), strip));
  }
}
