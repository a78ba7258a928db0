package phifront.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Vectors;
import phifront.chart.Figure;
import phifront.chart.Plot;
import phifront.chart.Scale;
import phifront.chart.Style;
import phifront.kernel.Floor;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.search.FamilyFront;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.study.Chosen;
import phifront.study.FrontResult;

/** The charts of a front study. */
public final class FrontCharts {
  /** The names of all charts that a front may get, as a regular expression. */
  public static final String NAMES =
      "pareto|pareto-full|excess|parameters|weights|limit-functions|hypervolume|pairs|response|comparison";

  /**
   * The main chart shows noise up to this multiple of the least; the tail has a chart of its own.
   */
  private static final double SHOWN = 1.7;

  /** Neighbours this many times the mean distance apart have a gap in the front between them. */
  private static final double GAP = 6;

  private static final Color INFEASIBLE = new Color(0xE3B48C);

  private static final Style FLOOR = Style.line(Color.BLACK, 0.9f);

  /** Each front gets so many markers. */
  private static final int TAGS = 3;

  private final FrontResult whole;
  private final FrontResult result;
  private final Objective objective;
  private final String subject;
  private final SearchCharts search;

  /** Charts for this result. */
  public FrontCharts(FrontResult result) {
    this(result, true);
  }

  /** The same, with or without the marks of the chosen weights. */
  public FrontCharts(FrontResult whole, boolean marked) {
    this.whole = whole;
    result =
        marked
            ? whole
            : new FrontResult(
                whole.settings(),
                whole.front(),
                whole.families(),
                whole.classics(),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                whole.repeats());
    objective = result.settings().goal().objective();
    subject = result.settings().describe();
    search = new SearchCharts(result, biasLabel());
  }

  /** All that apply to the result. */
  public List<Figure> all() {
    Goal goal = result.settings().goal();
    DesignCharts design = new DesignCharts(result);
    List<Figure> figures =
        new ArrayList<>(
            goal.tradesBiasForNoise() ? List.of(pareto(), whole()) : design.fronts(title()));
    figures.add(search.parameters());
    if (!goal.tradesBiasForNoise() || !objective.application().isNone()) {
      new DesignCharts(whole).responses().ifPresent(figures::add);
    }
    if (result.families().stream().anyMatch(family -> family.points().size() > 1)) {
      figures.add(search.hypervolume());
    }
    result
        .floor()
        .filter(floor -> goal.tradesBiasForNoise())
        .ifPresent(floor -> figures.add(excess(floor)));
    figures.addAll(SchemeCharts.chosen(whole));
    return figures;
  }

  /** The two that the paper prints. */
  public List<Figure> ofPaper() {
    return List.of(pareto(), search.parameters());
  }

  private String biasLabel() {
    return isPapersPair() ? "bias  2|I" + subscript(objective.order()) + "(H)|" : "bias";
  }

  private String noiseLabel() {
    return isPapersPair() ? "noise  ‖H‖₂²" : "noise";
  }

  private boolean isPapersPair() {
    return objective.equals(Objective.of(objective.degree()));
  }

  private static String subscript(int number) {
    return Integer.toString(number)
        .chars()
        .mapToObj(digit -> Character.toString('₀' + digit - '0'))
        .collect(Collectors.joining());
  }

  private String title() {
    String name = result.settings().name();
    return (name.equals("front") ? "Pareto front" : name) + ": " + subject;
  }

  private static List<FrontPoint> marked(FrontResult result) {
    return Stream.concat(result.classics().stream(), result.chosen().stream().map(Chosen::point))
        .toList();
  }

  private Figure pareto() {
    if (result.settings().goal().bandwidthRange().isPresent()) {
      // Over a range of bandwidths the bias spans decades, and no part of the front is a mere tail.
      return new Figure(
          "pareto",
          title(),
          fronts(
              logAround(biasLabel(), FrontPoint::bias),
              logAround(noiseLabel(), FrontPoint::noise),
              true));
    }
    double[] view = view(result);
    return new Figure(
        "pareto",
        title(),
        fronts(
            Scale.linear(biasLabel()).between(0, view[0]),
            Scale.linear(noiseLabel()).between(view[1], view[2]),
            true));
  }

  /**
   * A logarithmic axis for the front and its marks, which weights beyond a bound do not stretch.
   */
  private Scale logAround(String label, ToDoubleFunction<FrontPoint> figure) {
    DoubleSummaryStatistics range =
        Stream.concat(result.front().stream(), marked(result).stream())
            .mapToDouble(figure)
            .summaryStatistics();
    double margin = 1.02 * Math.pow(range.getMax() / range.getMin(), 0.06);
    return Scale.log(label).between(range.getMin() / margin, range.getMax() * margin);
  }

  /** The part of the front that matters: the most bias, and the least and the most noise. */
  static double[] view(FrontResult result) {
    FrontPoint calmest = result.front().get(result.front().size() - 1);
    DoubleSummaryStatistics noise =
        Stream.concat(marked(result).stream(), Stream.of(calmest))
            .mapToDouble(FrontPoint::noise)
            .summaryStatistics();
    double top =
        Math.max(
            1.06 * noise.getMax(),
            Math.min(SHOWN * calmest.noise(), 1.03 * result.front().get(0).noise()));
    double right =
        1.05
            * Math.max(
                calmest.bias(),
                marked(result).stream().mapToDouble(FrontPoint::bias).max().orElseThrow());
    return new double[] {right, noise.getMin() - 0.09 * (top - noise.getMin()), top};
  }

  /** The biases at which the floor is drawn. */
  static double[] floorBiases(FrontResult result) {
    double least =
        Math.max(
            result.floor().orElseThrow().leastBias(),
            Math.min(result.front().get(0).bias(), result.rect().bias() / 10));
    return Vectors.map(
        Vectors.range(Math.log(least), Math.log(result.rect().bias()), 400), Math::exp);
  }

  /**
   * A front's points, with a corner in each gap, where a slope would show scores that no weight
   * has.
   */
  static List<FrontPoint> line(List<FrontPoint> front) {
    List<FrontPoint> line = new ArrayList<>(front.stream().limit(1).toList());
    for (int i = 1; i < front.size(); i++) {
      FrontPoint first = front.get(0);
      FrontPoint last = front.get(front.size() - 1);
      FrontPoint left = front.get(i - 1);
      FrontPoint right = front.get(i);
      double length =
          (right.bias() - left.bias()) / (last.bias() - first.bias())
              + Math.log(left.noise() / right.noise()) / Math.log(first.noise() / last.noise());
      if (length > GAP * 2 / front.size()) {
        line.add(
            new FrontPoint(
                "",
                Map.of(),
                left.weight(),
                left.bandwidth(),
                new Score(right.bias(), left.noise())));
      }
      line.add(right);
    }
    return line;
  }

  private Figure whole() {
    return new Figure(
        "pareto-full",
        "The whole front: " + subject,
        fronts(Scale.log(biasLabel()), Scale.log(noiseLabel()), false));
  }

  private Plot fronts(Scale bias, Scale noise, boolean labelled) {
    Plot plot = new Plot("", bias, noise);
    plot.add(
        "breaks a constraint",
        result.families().stream().flatMap(f -> f.infeasible().stream()).toList(),
        Score::bias,
        Score::noise,
        Style.crosses(INFEASIBLE, 3.5f));
    plot.add(
        labelled ? "" : "evaluated",
        result.families().stream().flatMap(f -> f.feasible().stream()).toList(),
        Score::bias,
        Score::noise,
        Style.dots(Style.PALE, 2.8));
    double top =
        (labelled && result.settings().goal().bandwidthRange().isEmpty())
            ? view(result)[2]
            : Double.POSITIVE_INFINITY;
    addFronts(plot, FrontPoint::noise, top);
    // Fronts lie on the floor, so it is drawn over them.
    result
        .floor()
        .ifPresent(
            floor -> {
              double[] biases = floorBiases(result);
              plot.add("floor", biases, Vectors.map(biases, floor::noise), FLOOR);
            });
    return withMarks(
        plot.limitedBy(labelled ? Plot.Limits.BOTH : Plot.Limits.NONE),
        FrontPoint::noise,
        labelled);
  }

  /** Adds each family's front, against bias, in a chart that ends at this height. */
  private void addFronts(Plot plot, ToDoubleFunction<FrontPoint> height, double top) {
    int count = result.families().size();
    for (int i = 0; i < count; i++) {
      FamilyFront family = result.families().get(i);
      addFront(
          plot,
          family.family().name(),
          family.points(),
          family.points().stream().filter(point -> height.applyAsDouble(point) <= top).toList(),
          height,
          i,
          (i + 0.5) / count);
    }
  }

  /**
   * Adds a front as a line with a few markers on its visible points. Their phase, from 0 to 1,
   * keeps those of fronts that coincide apart.
   */
  static void addFront(
      Plot plot,
      String name,
      List<FrontPoint> points,
      List<FrontPoint> visible,
      ToDoubleFunction<FrontPoint> height,
      int index,
      double phase) {
    plot.add("", line(points), FrontPoint::bias, height, Style.front(index));
    plot.add(
        name,
        IntStream.range(0, visible.isEmpty() ? 0 : TAGS)
            .map(tag -> (int) ((tag + phase) / TAGS * visible.size()))
            .distinct()
            .mapToObj(visible::get)
            .toList(),
        FrontPoint::bias,
        height,
        Style.tag(index, 7));
  }

  /** Adds the classic weights and the chosen ones. */
  private Plot withMarks(Plot plot, ToDoubleFunction<FrontPoint> height, boolean labelled) {
    plot.add(
        labelled ? "" : "classic weights",
        result.classics(),
        FrontPoint::bias,
        height,
        Style.dots(Style.INK, 5.5));
    if (labelled) {
      result
          .classics()
          .forEach(
              point ->
                  plot.label(point.weight().written(), point.bias(), height.applyAsDouble(point)));
    }
    addChosen(plot, result, FrontPoint::bias, height, labelled);
    return plot;
  }

  /** Marks the chosen weights, and the recommended one most of all. */
  static void addChosen(
      Plot plot,
      FrontResult result,
      ToDoubleFunction<FrontPoint> x,
      ToDoubleFunction<FrontPoint> y,
      boolean labelled) {
    Optional<Chosen> recommended = result.recommended();
    // A mark with a label needs no place in the legend.
    plot.add(
        labelled ? "" : "chosen",
        result.chosen().stream()
            .filter(chosen -> chosen.passes() && !recommended.equals(Optional.of(chosen)))
            .map(Chosen::point)
            .toList(),
        x,
        y,
        Style.chosen());
    plot.add(
        "fails its check",
        result.chosen().stream().filter(chosen -> !chosen.passes()).map(Chosen::point).toList(),
        x,
        y,
        Style.crosses(Style.INK, 9));
    plot.add(
        labelled ? "" : "recommended",
        recommended.map(Chosen::point).stream().toList(),
        x,
        y,
        Style.recommended());
    for (Chosen chosen : labelled ? result.chosen() : List.<Chosen>of()) {
      plot.label(
          chosen.choice().label(),
          x.applyAsDouble(chosen.point()),
          y.applyAsDouble(chosen.point()));
    }
  }

  private Figure excess(Floor floor) {
    ToDoubleFunction<FrontPoint> percent = point -> 100 * floor.excess(point.bias(), point.noise());
    double top =
        1.25 * Math.max(1, marked(result).stream().mapToDouble(percent).max().orElseThrow());
    double right = 1.05 * result.rect().bias();
    Plot plot =
        new Plot(
            "",
            Scale.linear(biasLabel()).between(0, right),
            Scale.linear("noise above the floor, %").between(-0.12 * top, top));
    addFronts(plot, percent, top);
    plot.add("floor", new double[] {0, result.rect().bias()}, new double[2], FLOOR);
    return new Figure(
        "excess",
        "Distance from the floor under all weights: " + subject,
        withMarks(plot.limitedBy(Plot.Limits.ACROSS), percent, true));
  }
}
