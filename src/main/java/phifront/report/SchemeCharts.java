package phifront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import phifront.analysis.Analysis;
import phifront.analysis.BandwidthSweep;
import phifront.base.Decimals;
import phifront.base.Vectors;
import phifront.chart.Figure;
import phifront.chart.Plot;
import phifront.chart.Scale;
import phifront.chart.Style;
import phifront.kernel.Kernel;
import phifront.scheme.LimitFunction;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;
import phifront.study.Chosen;
import phifront.study.Drawing;
import phifront.study.FrontResult;
import phifront.weight.Weight;

/** Charts of weights and their schemes. */
public final class SchemeCharts {
  private static final int POINTS = 401;

  private SchemeCharts() {}

  /** φ and H of a study's chosen weights, and their limit functions. */
  static List<Figure> chosen(FrontResult result) {
    if (result.chosen().isEmpty()) {
      return List.of();
    }
    int degree = result.settings().goal().objective().degree();
    Plot weights = new Plot("weight", Scale.linear("x"), Scale.linear("φ(x)").between(-0.04, 1.04));
    Plot kernels = new Plot("equivalent kernel", Scale.linear("t"), Scale.linear("H(t)"));
    Plot limits = limitPlot();
    double[] x = Vectors.range(0, 1, POINTS);
    double[] t = Vectors.range(-1, 1, POINTS);
    for (int i = 0; i < result.chosen().size(); i++) {
      Chosen chosen = result.chosen().get(i);
      Weight weight = chosen.point().weight();
      String name = FrontWording.caption(chosen);
      Style style = Style.series(i);
      weights.add(name, x, Vectors.map(x, weight::at), style);
      kernels.add("", t, Vectors.map(t, new Kernel(weight, degree)::at), style);
      chosen.schemes().stream()
          .filter(analysis -> analysis.convergence().isProven())
          .findFirst()
          .ifPresent(
              analysis ->
                  addLimit(
                      limits,
                      name
                          + ", λ = "
                          + Decimals.rounded(analysis.scheme().orElseThrow().bandwidth(), 4),
                      analysis,
                      style));
    }
    return List.of(
        new Figure(
            "weights",
            "The chosen weights at degree " + degree,
            2,
            List.of(weights, kernels),
            360,
            340),
        new Figure("limit-functions", "Basic limit functions at degree " + degree, limits));
  }

  private static Plot limitPlot() {
    return new Plot("", Scale.linear("x, in samples"), Scale.linear("Φ(x)"));
  }

  private static void addLimit(Plot plot, String name, Analysis analysis, Style style) {
    Mask mask = analysis.mask().rounded();
    Optional<Scheme> filter = analysis.scheme().filter(Scheme::isFilter);
    double[] values =
        filter.isPresent()
            ? LimitFunction.sampled(filter.get(), POINTS)
            : LimitFunction.sampled(mask, POINTS);
    int beyond = filter.map(scheme -> scheme.weighted().lastIndex()).orElse(0);
    plot.add(
        name,
        Vectors.range(mask.firstIndex() - beyond, mask.lastIndex() + beyond, values.length),
        values,
        style);
  }

  /** A mask, and its limit function if it has one. A pasted mask is drawn as it was meant. */
  public static Figure of(Analysis analysis) {
    if (analysis.nearest().isPresent()) {
      return of(analysis.nearest().get().analysis(), "The nearest mask to the one typed");
    }
    return of(analysis, analysis.scheme().map(SchemeCharts::describe).orElse("A typed mask"));
  }

  private static Figure of(Analysis analysis, String title) {
    Optional<Mask> taps = analysis.scheme().filter(Scheme::isFilter).map(Scheme::weighted);
    Mask mask = taps.orElseGet(analysis.mask()::rounded);
    double[] values = mask.coefficients();
    List<Plot> plots = new ArrayList<>();
    plots.add(
        new Plot(
                taps.isPresent() ? "taps" : "mask",
                Scale.linear("index"),
                Scale.linear("coefficient"))
            .add(
                "",
                Vectors.tabulate(values.length, i -> mask.firstIndex() + i),
                values,
                Style.dots(Style.colour(0), values.length > 100 ? 2.5 : 6)));
    if (analysis.convergence().isProven()) {
      plots.add(
          new Plot("basic limit function", Scale.linear("x, in samples"), Scale.linear("Φ(x)")));
      addLimit(plots.get(1), "", analysis, Style.series(0));
    }
    return new Figure("scheme", title, plots.size(), plots, 720 / plots.size(), 300);
  }

  static String describe(Scheme scheme) {
    return Wording.weight(scheme.weight())
        + ", degree "
        + scheme.degree()
        + ", bandwidth "
        + Decimals.rounded(scheme.bandwidth(), 7)
        + (scheme.isFilter() ? ", as a filter" : "");
  }

  /** The difference norm against the bandwidth, with its limit. */
  public static Figure of(BandwidthSweep sweep) {
    Plot plot =
        new Plot(
            "",
            Scale.linear("bandwidth λ"),
            Scale.linear("norm of the difference scheme (below 1: converges)"));
    List<BandwidthSweep.Inspected> all = sweep.inspected();
    double[] ends = {0, all.isEmpty() ? 1 : all.get(all.size() - 1).bandwidth()};
    sweep
        .limit()
        .ifPresent(
            limit ->
                plot.add(
                    "limit ‖R‖₁ = " + Decimals.fixed(limit, 6),
                    ends,
                    new double[] {limit, limit},
                    Style.line(Style.INK, 1)));
    for (int parity = 1; parity >= 0; parity--) {
      int wanted = parity;
      plot.add(
          parity == 1 ? "2n − 1 < λ < 2n" : "2n < λ < 2n + 1",
          all.stream().filter(one -> (int) one.bandwidth() % 2 == wanted).toList(),
          BandwidthSweep.Inspected::bandwidth,
          one -> Decimals.round(one.differenceNorm(), 12),
          parity == 1 ? Style.dots(Style.colour(0), 6) : Style.crosses(Style.colour(1), 5));
    }
    return new Figure(
        "difference-norm",
        Wording.weight(sweep.weight()) + " at degree " + sweep.degree() + " over all bandwidths",
        plot);
  }

  /** A figure of the paper. */
  public static Figure of(Drawing drawing) {
    List<Plot> plots = new ArrayList<>();
    for (Drawing.Panel panel : drawing.panels()) {
      Plot plot = new Plot(panel.title(), Scale.linear(""), Scale.linear(""));
      int lines = 0;
      for (Drawing.Curve curve : panel.curves()) {
        Style style =
            curve.samples() ? DataCharts.sampleStyle(curve.x().size()) : Style.series(lines++);
        plot.add(
            curve.name(),
            Vectors.tabulate(curve.x().size(), curve.x()::get),
            Vectors.tabulate(curve.y().size(), curve.y()::get),
            style);
      }
      plots.add(panel.outline() ? plot.asOutline() : plot);
    }
    int width = Math.max(280, 760 / drawing.columns());
    return new Figure(drawing.name(), drawing.title(), drawing.columns(), plots, width, 260);
  }
}
