package phifront.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phifront.base.Decimals;
import phifront.base.Vectors;
import phifront.chart.Figure;
import phifront.chart.Plot;
import phifront.chart.Scale;
import phifront.chart.Style;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.scheme.Response;
import phifront.scheme.StopBand;
import phifront.search.Goal;
import phifront.study.Chosen;
import phifront.study.FrontResult;

/**
 * The charts of a front over other objectives than just bias and noise, and of frequency responses.
 */
final class DesignCharts {
  /** The third objective is shown in so many colours. */
  private static final int CLASSES = 6;

  /** Responses are drawn at so many frequencies, and this many dB below the least leakage. */
  private static final int FREQUENCIES = 1200;

  private static final double BELOW_LEAKAGE = 25;

  /** A chart opens on the weights that at least halve the stop band, if there are any. */
  private static final double HALVED = -6;

  private final FrontResult result;
  private final Goal goal;
  private final List<Measures> front;

  DesignCharts(FrontResult result) {
    this.result = result;
    goal = result.settings().goal();
    front = result.front().stream().map(goal::measures).filter(drawn(result)).toList();
  }

  /** Whether a weight is among those that a chart opens on. */
  static Predicate<Measures> drawn(FrontResult result) {
    Goal goal = result.settings().goal();
    Predicate<Measures> attenuates = weight -> weight.of(Criteria.LEAKAGE) <= HALVED;
    return (goal.criteria().contains(Criteria.LEAKAGE)
            && result.front().stream().map(goal::measures).anyMatch(attenuates))
        ? attenuates
        : weight -> true;
  }

  /**
   * The objectives, and beside a single one another figure, so that there is a plane to draw in.
   */
  static List<Criterion> axes(Goal goal) {
    List<Criterion> criteria = goal.criteria();
    if (criteria.size() == 3 && criteria.contains(Criteria.LEAKAGE)) {
      // Colours show too little of the figure that decides.
      List<Criterion> others =
          criteria.stream().filter(one -> !one.equals(Criteria.LEAKAGE)).toList();
      return List.of(others.get(0), Criteria.LEAKAGE, others.get(1));
    }
    return criteria.size() > 1
        ? criteria
        : List.of(
            criteria.get(0).equals(Criteria.BIAS) ? Criteria.NOISE : Criteria.BIAS,
            criteria.get(0));
  }

  static String label(Criterion criterion, Application application) {
    String unit = application.unit(criterion);
    return criterion.name()
        + (!unit.isEmpty()
            ? ", in" + unit
            : criterion.equals(Criteria.CUTOFF) ? ", in cycles per sample" : "");
  }

  static String frequencyLabel(Application application) {
    return "frequency, in " + (application.rate().isPresent() ? "Hz" : "cycles per sample");
  }

  private Scale scale(Criterion criterion) {
    String label = label(criterion, goal.objective().application());
    return criterion.isLogarithmic() ? Scale.log(label) : Scale.linear(label);
  }

  private double shown(Criterion criterion, Measures weight) {
    return goal.objective().application().shown(criterion, weight.of(criterion));
  }

  List<Figure> fronts(String title) {
    List<Criterion> axes = axes(goal);
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("pareto", title, view(axes.get(0), axes.get(1), true)));
    if (axes.size() == 3) {
      figures.add(
          new Figure(
              "pairs",
              title,
              3,
              List.of(
                  view(axes.get(0), axes.get(1), false),
                  view(axes.get(0), axes.get(2), false),
                  view(axes.get(1), axes.get(2), false)),
              350,
              330));
    }
    return figures;
  }

  private Plot view(Criterion across, Criterion up, boolean withClassics) {
    Plot plot =
        new Plot("", scale(across), scale(up))
            .limitedBy(withClassics ? Plot.Limits.BOTH : Plot.Limits.NONE);
    ToDoubleFunction<Measures> x = one -> shown(across, one);
    ToDoubleFunction<Measures> y = one -> shown(up, one);
    if (goal.criteria().size() == 3) {
      addColoured(plot, x, y);
    } else {
      plot.add(
          result.families().size() == 1 ? result.families().get(0).family().name() : "front",
          front,
          x,
          y,
          Style.dots(Style.colour(0), 4.5));
    }
    if (withClassics) {
      List<Measures> classics = result.classics().stream().map(goal::measures).toList();
      plot.add(
          goal.bandwidthRange().isPresent() ? "at the widest bandwidth" : "",
          classics,
          x,
          y,
          Style.crosses(Style.INK, 6));
      classics.forEach(
          one -> plot.label(one.weight().written(), x.applyAsDouble(one), y.applyAsDouble(one)));
    }
    Predicate<Measures> drawn = drawn(result);
    FrontCharts.addChosen(
        plot,
        result,
        point ->
            drawn.test(goal.measures(point)) ? shown(across, goal.measures(point)) : Double.NaN,
        point -> shown(up, goal.measures(point)),
        true);
    return plot;
  }

  private void addColoured(Plot plot, ToDoubleFunction<Measures> x, ToDoubleFunction<Measures> y) {
    Criterion third = axes(goal).get(2);
    DoubleSummaryStatistics range =
        front.stream().mapToDouble(one -> third.scaled(one.of(third))).summaryStatistics();
    Map<Integer, List<Measures>> classes =
        front.stream()
            .collect(
                Collectors.groupingBy(
                    one ->
                        (int)
                            Math.min(
                                CLASSES - 1,
                                CLASSES
                                    * (third.scaled(one.of(third)) - range.getMin())
                                    / (range.getMax() - range.getMin())),
                    TreeMap::new,
                    Collectors.toList()));
    classes.forEach(
        (index, members) -> {
          DoubleSummaryStatistics own =
              members.stream().mapToDouble(one -> shown(third, one)).summaryStatistics();
          String ends =
              Stream.of(own.getMin(), own.getMax())
                  .map(end -> Decimals.rounded(end, 3))
                  .distinct()
                  .collect(Collectors.joining(" to "));
          plot.add(
              (index == 0 ? third.name() + " " : "")
                  + ends
                  + goal.objective().application().unit(third),
              members,
              x,
              y,
              Style.dots(Style.ramp(index / (CLASSES - 1.0)), 4.5));
        });
  }

  /**
   * Each chosen weight's response beside that of Savitzky and Golay's filter with the same cut-off.
   */
  Optional<Figure> responses() {
    List<Plot> plots =
        result.chosen().stream()
            .filter(chosen -> chosen.point().bandwidth().isPresent())
            .map(this::response)
            .toList();
    int columns = Math.min(2, plots.size());
    return plots.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Figure(
                "response",
                "Frequency responses: " + result.settings().describe(),
                columns,
                plots,
                columns == 1 ? 720 : 440,
                columns == 1 ? 400 : 280));
  }

  private Plot response(Chosen chosen) {
    Measures measures = goal.measures(chosen.point());
    Response own = Response.of(measures.scheme());
    Optional<StopBand> band = goal.objective().application().stopBand();
    double lowest = lowestShown(own, band);
    double[] frequencies = frequencies(own, band, FREQUENCIES);
    double rate = goal.objective().application().rate().orElse(1);
    double[] shown = Vectors.map(frequencies, frequency -> rate * frequency);
    double highest = shown[FREQUENCIES - 1];
    Plot plot =
        new Plot(
            FrontWording.caption(chosen)
                + ", λ = "
                + Decimals.rounded(measures.scheme().bandwidth(), 4),
            Scale.linear(frequencyLabel(goal.objective().application())).between(0, highest),
            Scale.linear("gain, in dB").between(lowest, 6));
    band.map(known -> known.times(rate))
        .ifPresent(
            known ->
                plot.band(
                    "stop band",
                    new double[] {
                      known.from(),
                      Math.min(highest, Math.max(known.to(), known.from() + highest / 200))
                    },
                    new double[] {lowest, lowest},
                    new double[] {6, 6},
                    Style.GREY));
    return plot.add(
            "Savitzky–Golay with the same cut-off",
            shown,
            decibels(own.savitzkyGolayAlike(goal.objective().degree()), frequencies, lowest),
            Style.line(Style.colour(1), 1))
        .add(
            measures.scheme().isFilter() ? "the filter" : "the limit curve",
            shown,
            decibels(own, frequencies, lowest),
            Style.line(Style.colour(0), 2));
  }

  /** A narrow filter's response is drawn only as far as there is something to see. */
  static double[] frequencies(Response response, Optional<StopBand> band, int count) {
    double needed =
        band.map(known -> Double.isInfinite(known.to()) ? 2 * known.from() : 1.2 * known.to())
            .orElse(0.0);
    return Vectors.range(
        0, Math.min(StopBand.NYQUIST, Math.max(10 * response.cutOff(), needed)), count);
  }

  static double lowestShown(Response response, Optional<StopBand> band) {
    return Math.min(-80, band.map(known -> response.leakage(known) - BELOW_LEAKAGE).orElse(0.0));
  }

  /** The gains, which stop just under the chart's lower edge. */
  static double[] decibels(Response response, double[] frequencies, double lowest) {
    return Vectors.map(
        frequencies,
        frequency -> Math.max(lowest - 2, Response.decibels(response.gain(frequency))));
  }
}
