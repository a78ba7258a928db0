package phifront.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import phifront.base.Vectors;
import phifront.chart.Figure;
import phifront.chart.Plot;
import phifront.chart.Scale;
import phifront.chart.Style;
import phifront.data.DataFile;
import phifront.scheme.Scheme;
import phifront.study.ColumnFit;
import phifront.study.TuneResult;
import phifront.tune.Candidate;
import phifront.tune.Tuning;

/** Charts of a user's data and its fit. */
public final class DataCharts {
  private static final String BAND = "95% noise band (leaves out bias)";

  private final Traces traces;

  private DataCharts(Traces traces) {
    this.traces = traces;
  }

  /** The data with the refined curve. */
  public static Figure refined(DataFile data, Scheme scheme, int levels) {
    return new DataCharts(new Traces(data, scheme, levels)).fit(scheme, List.of());
  }

  static List<Figure> tuned(Traces traces, TuneResult result) {
    DataCharts charts = new DataCharts(traces);
    return List.of(
        charts.fit(result.tuning().scheme(), result.fits()),
        charts.residuals(result.fits()),
        front(result));
  }

  static Style sampleStyle(int count) {
    return count > 3000
        ? Style.dots(new Color(0xC4C4C4), 4.5)
        : Style.dots(Style.GREY, count > 400 ? 2.4 : count > 30 ? 4 : 6);
  }

  private Figure fit(Scheme scheme, List<ColumnFit> fits) {
    String title = SchemeCharts.describe(scheme);
    Style curve = Style.line(Style.colour(0), traces.positions.length > 1000 ? 1.1f : 1.8f);
    List<String> names = traces.data.names();
    if (traces.samples.isClosed() && traces.samples.width() == 2) {
      return new Figure("fit", title, 1, List.of(outline(curve)), 620, 520);
    }
    List<Plot> plots = new ArrayList<>();
    double[] x = traces.sorted(row -> traces.positions[row]);
    for (int c = 0; c < traces.shown(); c++) {
      Plot plot = panel(names.get(c));
      plot.add("samples", traces.positions, traces.samples.column(c), sampleStyle(x.length));
      if (!fits.isEmpty()) {
        ColumnFit fit = fits.get(c);
        plot.band(
            BAND,
            x,
            traces.sorted(row -> fit.fitted(row) - fit.band(row)),
            traces.sorted(row -> fit.fitted(row) + fit.band(row)),
            Style.colour(0));
      }
      plots.add(plot.add("fit", traces.curvePositions, traces.curves[c], curve));
    }
    if (traces.isOutline()) {
      plots.add(outline(curve));
    }
    return grid("fit", title, plots);
  }

  private Plot outline(Style curve) {
    List<String> names = traces.data.names();
    return new Plot("", Scale.linear(names.get(0)), Scale.linear(names.get(1)))
        .add(
            "samples",
            traces.samples.column(0),
            traces.samples.column(1),
            sampleStyle(traces.positions.length))
        .add("fit", traces.path(0), traces.path(1), curve)
        .asOutline();
  }

  private Plot panel(String name) {
    Scale along =
        new Scale(
            traces.positionLabel(), traces.isDated() ? Scale.Kind.TIME : Scale.Kind.LINEAR, null);
    return new Plot("", along, Scale.linear(name));
  }

  private Figure grid(String name, String title, List<Plot> plots) {
    int count = plots.size();
    int columns = count > 8 ? 3 : count > 3 ? 2 : 1;
    String cut =
        traces.shown() < traces.samples.width()
            ? " (the first " + traces.shown() + " columns)"
            : "";
    return new Figure(
        name, title + cut, columns, plots, columns == 1 ? 820 : 420, count == 1 ? 400 : 230);
  }

  private Figure residuals(List<ColumnFit> fits) {
    List<Plot> plots = new ArrayList<>();
    double[] x = traces.sorted(row -> traces.positions[row]);
    for (int c = 0; c < traces.shown(); c++) {
      plots.add(
          panel(traces.data.names().get(c))
              .add("", x, traces.sorted(fits.get(c)::residual), sampleStyle(x.length))
              .add(
                  "",
                  new double[] {x[0], x[x.length - 1]},
                  new double[2],
                  Style.line(Style.colour(0), 1)));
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
