package phifront.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Vectors;
import phifront.chart.Figure;
import phifront.chart.Plot;
import phifront.chart.Scale;
import phifront.chart.Style;
import phifront.chart.Thinning;
import phifront.search.FamilyFront;
import phifront.search.FrontPoint;
import phifront.study.Chosen;
import phifront.study.FrontResult;
import phifront.study.Repeat;
import phifront.weight.Parameter;

/** Charts of the search itself: the parameters that it found, and how it came to them. */
final class SearchCharts {
  /** More parameters of one family than this cannot be told apart. */
  private static final int MOST_PARAMETERS = 12;

  private final FrontResult result;
  private final String subject;
  private final String biasLabel;

  SearchCharts(FrontResult result, String biasLabel) {
    this.result = result;
    this.biasLabel = biasLabel;
    subject = result.settings().describe();
  }

  /** The optimal (p, q) curve; for other families, each parameter along the front. */
  Figure parameters() {
    Plot plot = new Plot("", Scale.log("p"), Scale.log("q"));
    boolean curves = false;
    for (int i = 0; i < result.families().size(); i++) {
      FamilyFront family = result.families().get(i);
      if (family.family().formula().isEmpty()
          && family.family().name().startsWith("power")
          && !family.points().isEmpty()) {
        boolean smooth =
            result.settings().goal().objective().bandwidth().isEmpty()
                && result.settings().goal().tradesBiasForNoise();
        plot.add(
            family.family().name(),
            family.points(),
            parameter("p"),
            parameter("q"),
            smooth ? Style.series(i) : Style.dots(Style.colour(i), 4.5));
        curves = true;
      }
    }
    if (!curves) {
      return alongFront();
    }
    double[][] classics = {{1, 2, 2, 3, 2, 4}, {1, 1, 2, 3, 3, 5}};
    plot.add("classic weights", classics[0], classics[1], Style.dots(Style.INK, 5.5));
    List<String> names = List.of("tria", "epan", "bisq", "tcub", "trwt", "p4q5");
    IntStream.range(0, names.size())
        .forEach(i -> plot.label(names.get(i), classics[0][i], classics[1][i]));
    List<FrontPoint> marked = new ArrayList<>();
    for (Chosen chosen : result.chosen()) {
      // Where a weight of another form won, the (p, q, ξ) weight beside it takes its place.
      FrontPoint point = chosen.alternative().map(Chosen.Alternative::point).orElse(chosen.point());
      if (point.family().matches("power(-exp)?")) {
        marked.add(point);
        plot.label(
            chosen.choice().label(),
            parameter("p").applyAsDouble(point),
            parameter("q").applyAsDouble(point));
      }
    }
    plot.add("best for each choice", marked, parameter("p"), parameter("q"), Style.chosen());
    return new Figure("parameters", "Optimal (p, q): " + subject, plot);
  }

  private static ToDoubleFunction<FrontPoint> parameter(String name) {
    return point -> point.parameters().getOrDefault(name, Double.NaN);
  }

  private Figure alongFront() {
    Plot plot = new Plot("", Scale.log(biasLabel), Scale.linear("parameter"));
    int index = 0;
    for (FamilyFront family : result.families()) {
      List<Parameter> box = family.family().box();
      for (int shown : Thinning.evenly(box.size(), MOST_PARAMETERS)) {
        Parameter parameter = box.get(shown);
        Style style =
            index < 6 ? Style.dots(Style.colour(index), 4) : Style.crosses(Style.colour(index), 4);
        plot.add(
            family.family().name() + " " + parameter.name(),
            family.points(),
            FrontPoint::bias,
            parameter(parameter.name()),
            style);
        index++;
      }
    }
    return new Figure("parameters", "Optimal parameters: " + subject, plot);
  }

  /**
   * For each generation of a family, the least, the mean and the most progress over the seeds, in
   * percent.
   */
  static double[][] progress(FrontResult result, int family) {
    List<List<Double>> runs =
        result.repeats().isEmpty()
            ? List.of(Repeat.progress(result.families()).get(family))
            : result.repeats().stream().map(repeat -> repeat.progress().get(family)).toList();
    List<DoubleSummaryStatistics> all =
        IntStream.range(0, runs.stream().mapToInt(List::size).min().orElseThrow())
            .mapToObj(g -> runs.stream().mapToDouble(run -> 100 * run.get(g)).summaryStatistics())
            .toList();
    return Stream.<ToDoubleFunction<DoubleSummaryStatistics>>of(
            DoubleSummaryStatistics::getMin,
            DoubleSummaryStatistics::getAverage,
            DoubleSummaryStatistics::getMax)
        .map(part -> all.stream().mapToDouble(part).toArray())
        .toArray(double[][]::new);
  }

  Figure hypervolume() {
    Plot plot = new Plot("", Scale.log("generation"), Scale.linear("best hypervolume so far, %"));
    int last = 1;
    for (int i = 0; i < result.families().size(); i++) {
      double[][] progress = progress(result, i);
      double[] generations = Vectors.tabulate(progress[1].length, g -> g + 1);
      last = Math.max(last, generations.length);
      if (!result.families().get(i).points().isEmpty()) {
        if (result.repeats().size() > 1) {
          plot.band("", generations, progress[0], progress[2], Style.colour(i));
        }
        plot.add(
            result.families().get(i).family().name(), generations, progress[1], Style.series(i));
      }
    }
    plot.add(
        "after the polish",
        new double[] {1, last},
        new double[] {100, 100},
        Style.line(Style.INK, 0.8f));
    return new Figure(
        "hypervolume",
        "NSGA-II by generation"
            + (result.repeats().size() > 1
                ? ", over " + result.repeats().size() + " seeds: "
                : ": ")
            + subject,
        plot);
  }
}
