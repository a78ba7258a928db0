package phifront.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
            smooth ? Style.front(i) : Style.dots(Style.colour(i), 4.5));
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

  Figure hypervolume() {
    Plot plot =
        new Plot(
            "", Scale.log("generation"), Scale.linear("hypervolume, % of the polished front's"));
    int last = 1;
    for (int i = 0; i < result.families().size(); i++) {
      FamilyFront family = result.families().get(i);
      List<Double> volumes = family.hypervolumes();
      last = Math.max(last, volumes.size());
      plot.add(
          family.family().name(),
          Vectors.tabulate(volumes.size(), g -> g + 1),
          Vectors.tabulate(
              volumes.size(), g -> 100 * volumes.get(g) / family.polish().hypervolume()),
          Style.series(i));
    }
    plot.add(
        "after the polish",
        new double[] {1, last},
        new double[] {100, 100},
        Style.line(Style.INK, 0.8f));
    return new Figure("hypervolume", "NSGA-II by generation: " + subject, plot);
  }
}
