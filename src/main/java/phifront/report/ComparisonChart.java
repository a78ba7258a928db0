package phifront.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.chart.Figure;
import phifront.chart.Plot;
import phifront.chart.Scale;
import phifront.chart.Style;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.study.Chosen;
import phifront.study.FrontResult;
import phifront.study.FrontSettings;
import phifront.study.Studies;

/**
 * The fronts of several studies in one figure. Those whose figures have other units get a panel of
 * their own.
 */
public final class ComparisonChart {
  private ComparisonChart() {}

  /**
   * What tells each study from the others: the parts of its description that differ, or else its
   * name or its number.
   */
  public static List<String> labels(List<FrontSettings> studies) {
    List<List<String>> parts =
        studies.stream().map(study -> List.of(study.describe().split(", ", -1))).toList();
    List<String> differing =
        parts.stream()
            .map(
                own ->
                    own.stream()
                        .filter(part -> !parts.stream().allMatch(other -> other.contains(part)))
                        .collect(Collectors.joining(", ")))
            .toList();
    for (List<String> labels :
        List.of(differing, studies.stream().map(FrontSettings::name).toList())) {
      if (Set.copyOf(labels).size() == labels.size() && !labels.contains("")) {
        return labels;
      }
    }
    return IntStream.rangeClosed(1, studies.size()).mapToObj(number -> "study " + number).toList();
  }

  /** The figure, with a mark on each recommended weight if that is wanted. */
  public static Figure of(Studies studies, List<String> labels, boolean marked) {
    List<FrontResult> results = studies.results();
    Map<List<Object>, List<Integer>> panels =
        IntStream.range(0, results.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> Studies.units(results.get(i).settings().goal(), axes(results.get(i))),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Plot> plots =
        panels.values().stream()
            .map(members -> panel(results, members, labels, marked, panels.size() > 1))
            .toList();
    int columns = plots.size() == 1 ? 1 : (plots.size() == 2 || plots.size() == 4) ? 2 : 3;
    return new Figure(
        "comparison",
        "Pareto fronts",
        columns,
        plots,
        columns == 1 ? 720 : 400,
        columns == 1 ? 440 : 340);
  }

  private static List<Criterion> axes(FrontResult result) {
    return DesignCharts.axes(result.settings().goal()).subList(0, 2);
  }

  private static ToDoubleFunction<FrontPoint> figure(FrontResult result, int axis) {
    Goal goal = result.settings().goal();
    Criterion criterion = axes(result).get(axis);
    return point ->
        goal.objective().application().shown(criterion, goal.measures(point).of(criterion));
  }

  private static Plot panel(
      List<FrontResult> results,
      List<Integer> members,
      List<String> labels,
      boolean marked,
      boolean titled) {
    FrontResult first = results.get(members.get(0));
    Goal goal = first.settings().goal();
    List<Scale> scales = new ArrayList<>();
    for (Criterion axis : axes(first)) {
      String label =
          DesignCharts.label(axis, goal.objective().application())
              + (axis.equals(Criteria.BIAS) ? ", of order " + goal.objective().order() : "");
      scales.add(
          (axis.isLogarithmic() && goal.objective().bandwidth().isPresent())
              ? Scale.log(label)
              : Scale.linear(label));
    }
    boolean titles = titled && members.size() == 1;
    Plot plot =
        new Plot(titles ? labels.get(members.get(0)) : "", scales.get(0), scales.get(1))
            .limitedBy(titled ? Plot.Limits.NONE : Plot.Limits.BOTH);
    for (int place = 0; place < members.size(); place++) {
      int index = members.get(place);
      FrontResult result = results.get(index);
      String name = titles ? "" : labels.get(index);
      if (result.settings().goal().tradesBiasForNoise()) {
        // The steep tail would flatten the part that matters.
        double top =
            result.settings().goal().bandwidthRange().isPresent()
                ? Double.POSITIVE_INFINITY
                : FrontCharts.view(result)[2];
        List<FrontPoint> shown =
            result.front().stream().filter(point -> point.noise() <= top).toList();
        FrontCharts.addFront(
            plot, name, shown, shown, FrontPoint::noise, index, (place + 0.5) / members.size());
      } else {
        Predicate<Measures> drawn = DesignCharts.drawn(result);
        plot.add(
            name,
            result.front().stream()
                .filter(point -> drawn.test(result.settings().goal().measures(point)))
                .toList(),
            figure(result, 0),
            figure(result, 1),
            Style.tag(index, result.front().size() > 10 ? 3 : 9));
      }
    }
    for (int index : marked ? members : List.<Integer>of()) {
      FrontResult result = results.get(index);
      plot.add(
          index == results.size() - 1
              ? (results.size() == 1 ? "recommended" : "each study's choice")
              : "",
          result.recommended().map(Chosen::point).stream().toList(),
          figure(result, 0),
          figure(result, 1),
          Style.chosen());
    }
    return plot;
  }
}
