package phifront.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import phifront.base.Vectors;
import phifront.chart.Figure;
import phifront.chart.Look;
import phifront.chart.Plot;
import phifront.chart.Scale;
import phifront.chart.Style;
import phifront.data.DataFile;
import phifront.data.Positions;
import phifront.fit.Blends;
import phifront.fit.Fit;
import phifront.format.Band;
import phifront.kernel.Kernel;
import phifront.scheme.Samples;
import phifront.study.TuneResult;
import phifront.tune.Candidate;
import phifront.tune.TuneSettings;
import phifront.tune.Tuning;

/** Charts of a user's data and its fit. */
public final class DataCharts {
  private static final String BAND = "95% noise band (leaves out bias)";

  private static final String OUTLIERS = "outliers, left out (far ones at the edge)";

  private final List<Traces> shown;

  private DataCharts(List<Traces> shown) {
    this.shown = shown;
  }

  /** The data with the refined curve. */
  public static Figure refined(DataFile data, List<Fit> fits, int levels) {
    return new DataCharts(Traces.refined(data, fits, levels)).fit();
  }

  /** The data with the limit curve, and under each column so many derivatives. */
  public static Figure smoothed(DataFile data, List<Fit> fits, int derivatives) {
    DataCharts charts = new DataCharts(Traces.smoothed(data, fits));
    return derivatives == 0 ? charts.fit() : charts.derivatives(derivatives);
  }

  /** Reads a range of a file's positions, as its charts draw them. */
  public static Look.Span span(DataFile data, String text) {
    double[] ends = Positions.ends(text, data);
    double offset = PositionScale.of(data).offset();
    return new Look.Span(ends[0] + offset, ends[1] + offset);
  }

  /** The names of the charts of a tuned fit. */
  static List<String> namesOfTuned(TuneSettings settings) {
    List<String> names = new ArrayList<>(List.of("fit", "residuals", "tradeoff"));
    if (settings.isAdaptive()) {
      names.add("bandwidth");
    }
    if (settings.derivative() > 0) {
      names.add("derivatives");
    }
    return names;
  }

  static List<Figure> tuned(List<Traces> shown, TuneResult result) {
    DataCharts charts = new DataCharts(shown);
    return namesOfTuned(result.settings()).stream()
        .map(
            name ->
                switch (name) {
                  case "fit" -> charts.fit();
                  case "residuals" -> charts.residuals();
                  case "tradeoff" -> front(result);
                  case "bandwidth" -> charts.bandwidths();
                  default -> charts.derivatives(result.settings().derivative());
                })
        .toList();
  }

  static Style sampleStyle(int count) {
    return count > 3000
        ? Style.dots(new Color(0xC4C4C4), 4.5)
        : Style.dots(Style.GREY, count > 400 ? 2.4 : count > 30 ? 4 : 6);
  }

  private Figure fit() {
    Fit first = shown.get(0).fit;
    String title =
        first.settings().isAdaptive()
            ? "Adaptive fit"
            : SchemeCharts.describe(first.recipe().scheme());
    if (shown.stream()
        .allMatch(traces -> traces.samples.isClosed() && traces.samples.width() == 2)) {
      List<Plot> outlines =
          shown.stream().map(traces -> outline(traces).limitedBy(Plot.Limits.BOTH)).toList();
      int columns = (int) Math.ceil(Math.sqrt(outlines.size()));
      return columns == 1
          ? new Figure("fit", title, 1, outlines, 620, 520)
          : new Figure(
              "fit",
              title + selection(),
              columns,
              outlines,
              columns == 2 ? 420 : 300,
              columns == 2 ? 380 : 280);
    }
    List<Plot> plots = new ArrayList<>();
    for (Traces traces : shown) {
      Arrays.stream(traces.shown()).forEach(column -> plots.add(fit(traces, column)));
      if (traces.isOutline() && shown.size() == 1) {
        plots.add(outline(traces));
      }
    }
    return grid("fit", title, plots);
  }

  private static Style curveStyle(Traces traces) {
    return Style.line(Style.colour(0), traces.positions.length > 1000 ? 1.1f : 1.8f);
  }

  private static Plot fit(Traces traces, int column) {
    Plot plot = panel(traces, traces.scale(column)).limitedBy(Plot.Limits.BOTH);
    plot.add(
        "samples",
        traces.positions,
        traces.values(column, false),
        sampleStyle(traces.positions.length));
    if (traces.hasOutliers(column)) {
      plot.add(OUTLIERS, traces.positions, withinView(traces, column), outlierStyle());
    }
    if (traces.limit && traces.fit.recipe().isLinear()) {
      Fit fit = traces.fit;
      Samples samples = traces.samples;
      plot.band(
          BAND,
          traces.sorted(row -> traces.positions[row]),
          traces.sorted(
              row ->
                  traces.drawn(
                      column, fit.low(column, fit.value(column, 0, row), samples.nodeOf(row)))),
          traces.sorted(
              row ->
                  traces.drawn(
                      column,
                      fit.value(column, 0, row) + fit.band(column, 0, samples.nodeOf(row)))),
          Style.colour(0));
    }
    return plot.add("fit", traces.curvePositions, traces.curves[column], curveStyle(traces));
  }

  private static Style outlierStyle() {
    return Style.dots(Style.colour(1), 5.5);
  }

  /**
   * The outliers, of which the far ones are drawn at the edge so that they do not flatten the
   * picture.
   */
  static double[] withinView(Traces traces, int column) {
    DoubleSummaryStatistics kept =
        Arrays.stream(traces.values(column, false)).filter(Double::isFinite).summaryStatistics();
    double margin = 0.15 * (kept.getMax() - kept.getMin());
    return Vectors.map(
        traces.values(column, true),
        y ->
            Math.max(
                traces.data.isLog(column) ? kept.getMin() / 2 : kept.getMin() - margin,
                Math.min(kept.getMax() + margin, y)));
  }

  private Figure derivatives(int highest) {
    List<Plot> plots = new ArrayList<>();
    for (Traces traces : shown) {
      for (int column : traces.shown()) {
        plots.add(fit(traces, column));
        for (int order = 1; order <= highest; order++) {
          plots.add(derivative(traces, column, order));
        }
      }
    }
    String title =
        "The fit and its " + (highest == 1 ? "slope" : "first two derivatives") + selection();
    return plots.size() == highest + 1
        ? new Figure("derivatives", title, 1, plots, 820, 250)
        : new Figure("derivatives", title, highest + 1, plots, 420, 230);
  }

  private static Plot derivative(Traces traces, int column, int order) {
    Fit fit = traces.fit;
    double[] x = traces.sorted(row -> traces.positions[row]);
    Function<ToDoubleFunction<Band>, double[]> part =
        which ->
            traces.sorted(
                row ->
                    which.applyAsDouble(
                        Band.at(traces.series, fit, column, order, traces.samples.nodeOf(row))));
    return new Plot(
            traces.title(),
            traces.along.scale(),
            Scale.linear(Wording.label(traces.data, column, order)))
        .limitedBy(Plot.Limits.ACROSS)
        .band(BAND, x, part.apply(Band::low), part.apply(Band::high), Style.colour(0))
        .add("fit", x, part.apply(Band::value), curveStyle(traces));
  }

  private Figure bandwidths() {
    List<Plot> plots = new ArrayList<>();
    for (Traces traces : shown) {
      for (int c : traces.shown()) {
        Optional<Blends> blend = traces.fit.blend(c);
        double[] local =
            traces.sorted(
                row ->
                    blend.isPresent()
                        ? blend.get().bandwidth(traces.samples.nodeOf(row))
                        : traces.fit.recipe().scheme().bandwidth()
                            * 4
                            / Kernel.order(traces.fit.recipe().scheme().degree()));
        DoubleSummaryStatistics range =
            Arrays.stream(local).filter(Double::isFinite).summaryStatistics();
        // A margin keeps a bandwidth that hardly varies from filling the panel.
        Scale samples =
            Scale.log(traces.label(c) + ": samples")
                .between(range.getMin() / 2, range.getMax() * 2);
        plots.add(
            new Plot(traces.title(), traces.along.scale(), samples)
                .limitedBy(Plot.Limits.ACROSS)
                .add("", traces.sorted(row -> traces.positions[row]), local, curveStyle(traces)));
      }
    }
    return grid("bandwidth", "The local bandwidth, as that of a scheme of degree 3", plots);
  }

  private static Plot outline(Traces traces) {
    Plot plot =
        new Plot(traces.title(), traces.scale(0), traces.scale(1))
            .add(
                "samples",
                traces.column(0),
                traces.column(1),
                sampleStyle(traces.positions.length));
    if (traces.hasOutliers(0) || traces.hasOutliers(1)) {
      double[] x = traces.column(0);
      plot.add(
          "outliers, left out",
          Vectors.tabulate(
              x.length,
              row ->
                  (traces.fit.inspection(0).isLeftOut(row)
                          || traces.fit.inspection(1).isLeftOut(row))
                      ? x[row]
                      : Double.NaN),
          traces.column(1),
          outlierStyle());
    }
    return plot.add("fit", traces.path(0), traces.path(1), curveStyle(traces)).asOutline();
  }

  private static Plot panel(Traces traces, Scale values) {
    return new Plot(traces.title(), traces.along.scale(), values).limitedBy(Plot.Limits.ACROSS);
  }

  /** What a title says if not all is shown. */
  private String selection() {
    DataFile data = shown.get(0).data;
    int columns = shown.stream().mapToInt(traces -> traces.shown().length).max().orElseThrow();
    return (shown.size() < data.series().size()
            ? " (" + shown.size() + " of " + data.series().size() + " series)"
            : "")
        + (columns < data.names().size() ? " (the first " + columns + " columns)" : "");
  }

  private Figure grid(String name, String title, List<Plot> plots) {
    int count = plots.size();
    int columns = count > 8 ? 3 : count > 3 ? 2 : 1;
    return new Figure(
        name,
        title + selection(),
        columns,
        plots,
        columns == 1 ? 820 : 420,
        count == 1 ? 400 : 230);
  }

  private Figure residuals() {
    List<Plot> plots = new ArrayList<>();
    for (Traces traces : shown) {
      double[] x = traces.sorted(row -> traces.positions[row]);
      for (int c : traces.shown()) {
        plots.add(
            panel(traces, Scale.linear((traces.data.isLog(c) ? "log10 of " : "") + traces.label(c)))
                .add(
                    "",
                    x,
                    traces.sorted(
                        row ->
                            traces.fit.inspection(c).isLeftOut(row)
                                ? Double.NaN
                                : traces.fit.residual(c, row)),
                    sampleStyle(x.length))
                .add(
                    "",
                    new double[] {x[0], x[x.length - 1]},
                    new double[2],
                    Style.line(Style.colour(0), 1)));
      }
    }
    return grid("residuals", "Residuals: the data less the fit", plots);
  }

  /** The range of both errors that shows the choice among its neighbours. */
  static double[] window(Tuning tuning) {
    double error = Math.max(1e-9, tuning.chosen().error());
    return new double[] {
      Math.max(
          1.6 * error,
          1.1 * tuning.classics().stream().mapToDouble(Candidate::approximation).max().orElse(0)),
      Math.max(
          1.9 * error,
          1.1 * tuning.classics().stream().mapToDouble(Candidate::noise).max().orElse(0))
    };
  }

  private static Figure front(TuneResult result) {
    Tuning tuning = result.tuning();
    Candidate chosen = tuning.chosen();
    double[] window = window(tuning);
    Plot plot =
        new Plot(
            "",
            Scale.linear("approximation error, in units of the noise level")
                .between(-0.03 * window[0], window[0]),
            Scale.linear("noise left, in units of the noise level").between(0, window[1]));
    double[] angles = Vectors.range(0, Math.PI / 2, 60);
    plot.add(
        "the chosen total error",
        Vectors.map(angles, a -> chosen.error() * Math.cos(a)),
        Vectors.map(angles, a -> chosen.error() * Math.sin(a)),
        Style.line(Style.PALE, 1.5f));
    plot.add(
        "best schemes tried",
        tuning.front(),
        Candidate::approximation,
        Candidate::noise,
        Style.series(0));
    plot.add(
        "best of each classic weight",
        tuning.classics(),
        Candidate::approximation,
        Candidate::noise,
        Style.dots(Style.colour(1), 5.5));
    plot.add("chosen", List.of(chosen), Candidate::approximation, Candidate::noise, Style.chosen());
    tuning
        .classics()
        .forEach(
            classic ->
                plot.label(classic.weight().written(), classic.approximation(), classic.noise()));
    return new Figure(
        "tradeoff",
        "This data's own front" + (result.settings().isReference() ? "" : ", estimated"),
        plot);
  }
}
