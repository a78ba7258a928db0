package phifront.report;

import java.util.Arrays;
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
  public TuneReport(DataFile data, List<TuneResult> results) {
    this.data = data;
    shown = Traces.tuned(data, results);
    this.results = results;
  }

  /** The fit, its residuals, and the data's own front. */
  public List<Figure> figures() {
    return DataCharts.tuned(shown, results.get(0));
  }

  /** The whole page; the flags are those with which its command reads the next file. */
  public String html(String name, String flags, List<String> warnings) {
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
    return Page.render(
        "tune",
        Map.of(
            "name",
            name,
            "headline",
            "Use " + SchemeCharts.describe(tuning.scheme()),
            "advice",
            Wording.error(results) + " The scheme " + Wording.verdict(tuning.analysis()) + ".",
            "remarks",
            tuning.remarks(),
            "warnings",
            warnings,
            "notes",
            data.notes(),
            "chosen",
            Wording.cells(tuning.chosen()),
            "classics",
            tuning.classics().stream()
                .map(classic -> Map.of("cells", Wording.cells(classic)))
                .toList(),
            "command",
            Wording.refineCommand(
                    tuning.chosen().weight(), tuning.chosen().degree(), tuning.chosen().bandwidth())
                + flags),
        json);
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
    double[] values = traces.samples.column(column);
    double[] x = traces.sorted(row -> traces.positions[row]);
    double[] residuals = traces.sorted(fit::residual);
    int[] dots =
        Thinning.line(Vectors.map(residuals, value -> Double.isNaN(value) ? 0 : value), DOTS);
    int[] strip = Thinning.evenly(x.length, 3 * BUCKETS);
    return new Json()
        .put("name", traces.label(column))
        .put("title", traces.title())
        .put("series", shown.indexOf(traces))
        .put("noise", Wording.noise(fit.noise(), results.get(0).settings()))
        .put("samples", Page.series(x, traces.sorted(row -> values[row]), dots))
        .put("residuals", Page.series(x, residuals, dots))
        .put(
            "curve",
            Page.series(
                traces.curvePositions,
                traces.curves[column],
                Thinning.line(traces.curves[column], BUCKETS)))
        .put("low", Page.series(x, traces.sorted(row -> fit.fitted(row) - fit.band(row)), strip))
        .put("high", Page.series(x, traces.sorted(row -> fit.fitted(row) + fit.band(row)), strip));
  }
}
