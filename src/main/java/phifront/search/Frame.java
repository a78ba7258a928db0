package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.ParetoObjectiveComparator;
import org.moeaframework.core.indicator.PISAHypervolume;
import org.moeaframework.core.population.NondominatedPopulation;
import phifront.base.Vectors;

/** The box round a front of one to three objectives, in which each runs from 0 to 1. */
final class Frame {
  /** Hypervolumes are measured up to this point on each axis. */
  static final double REFERENCE = 1.1;

  /** Of the trials in one cell of a grid with so many cells a side, only the best is sorted. */
  private static final int CELLS = 160;

  private final double[] least;
  private final double[] span;

  /** The box round these trials, at least one. */
  Frame(List<Trial> trials) {
    int count = trials.get(0).figures.length;
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, count)
            .mapToObj(
                axis ->
                    trials.stream().mapToDouble(trial -> trial.figures[axis]).summaryStatistics())
            .toList();
    least = ranges.stream().mapToDouble(DoubleSummaryStatistics::getMin).toArray();
    span =
        ranges.stream()
            .mapToDouble(
                range -> range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1)
            .toArray();
  }

  double[] place(double[] figures) {
    return Vectors.tabulate(least.length, axis -> (figures[axis] - least[axis]) / span[axis]);
  }

  /** The trials that no other beats, by MOEA's comparison. */
  static List<Trial> nondominated(Collection<Trial> trials) {
    NondominatedPopulation front = new NondominatedPopulation(new ParetoObjectiveComparator());
    trials.forEach(trial -> front.add(UnitCube.holding(trial, trial.figures)));
    List<Trial> kept = new ArrayList<>();
    front.forEach(solution -> kept.add(UnitCube.trial(solution)));
    return kept;
  }

  /**
   * The same for very many. With three objectives most of them may be on the front, and sorting
   * them all would take long.
   */
  List<Trial> thinned(List<Trial> trials) {
    Map<List<Long>, Trial> best = new LinkedHashMap<>();
    for (Trial trial : trials) {
      List<Long> cell =
          Arrays.stream(place(trial.figures)).mapToObj(x -> (long) Math.floor(CELLS * x)).toList();
      best.merge(cell, trial, (one, other) -> sum(other) < sum(one) ? other : one);
    }
    // With the best first, the rest are turned away after few comparisons.
    List<Trial> sorted = new ArrayList<>(best.values());
    sorted.sort(Comparator.comparingDouble(this::sum));
    sorted.addAll(ends(trials));
    return nondominated(sorted);
  }

  double sum(Trial trial) {
    double sum = 0;
    for (int axis = 0; axis < least.length; axis++) {
      sum += (trial.figures[axis] - least[axis]) / span[axis];
    }
    return sum;
  }

  /** The best trial in each objective. */
  List<Trial> ends(List<Trial> trials) {
    return IntStream.range(0, least.length)
        .mapToObj(
            axis ->
                Collections.min(
                    trials,
                    Comparator.<Trial>comparingDouble(trial -> trial.figures[axis])
                        .thenComparingDouble(this::sum)))
        .distinct()
        .toList();
  }

  /**
   * The share of the box up to the reference point that these trials dominate, by MOEA's indicator.
   */
  double hypervolume(List<Trial> trials) {
    List<Solution> inverted = new ArrayList<>();
    for (Trial trial : trials) {
      double[] room = Vectors.map(place(trial.figures), x -> Math.max(0, REFERENCE - x));
      inverted.add(UnitCube.holding(trial, room.length == 1 ? new double[] {room[0], 1} : room));
    }
    return inverted.isEmpty()
        ? 0
        : PISAHypervolume.calculateHypervolume(
            inverted, inverted.size(), Math.max(2, least.length));
  }
}
