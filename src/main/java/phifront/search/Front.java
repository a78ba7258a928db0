package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import phifront.base.Vectors;

/** The feasible trials that no other beats, by their first objective, and the box round them. */
final class Front {
  /** Hypervolumes are measured up to this point on each axis. */
  private static final double REFERENCE = 1.1;

  /** Levels that differ by less are equal but for rounding. */
  private static final double EQUAL = 1e-10;

  private final Gauges gauges;
  private final List<Trial> trials = new ArrayList<>();
  private final double[] least;
  private final double[] most;

  Front(Gauges gauges, Collection<Trial> candidates) {
    this.gauges = gauges;
    List<Trial> sorted = new ArrayList<>(candidates);
    sorted.removeIf(trial -> !trial.isFeasible());
    sorted.sort(Trial::byObjectives);
    for (Trial trial : sorted) {
      if (!covers(trial.objectives, trial.objectives.length <= 2 ? trials.size() - 1 : 0)) {
        while (!trials.isEmpty()
            && covers(trial.objectives, trials.get(trials.size() - 1).objectives)) {
          trials.remove(trials.size() - 1);
        }
        trials.add(trial);
      }
    }
    int count = gauges.objectives().length;
    least = Vectors.tabulate(count, i -> Double.POSITIVE_INFINITY);
    most = Vectors.tabulate(count, i -> Double.NEGATIVE_INFINITY);
    for (Trial trial : trials) {
      for (int i = 0; i < count; i++) {
        least[i] = Math.min(least[i], trial.objectives[i]);
        most[i] = Math.max(most[i], trial.objectives[i]);
      }
    }
  }

  private static boolean covers(double[] one, double[] other) {
    for (int i = 0; i < one.length; i++) {
      if (one[i] > other[i] + EQUAL) {
        return false;
      }
    }
    return true;
  }

  private boolean covers(double[] objectives, int first) {
    for (int i = trials.size() - 1; i >= Math.max(0, first); i--) {
      if (covers(trials.get(i).objectives, objectives)) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of its trials is at least as good as these objectives. */
  boolean covers(double[] objectives) {
    return covers(objectives, 0);
  }

  List<Trial> trials() {
    return trials;
  }

  Front with(Collection<Trial> more) {
    List<Trial> all = new ArrayList<>(trials);
    all.addAll(more);
    return new Front(gauges, all);
  }

  /** The range of each objective's level; 1 where it has none. */
  double[] spans() {
    return Vectors.tabulate(least.length, i -> isFlat(i) ? 1 : most[i] - least[i]);
  }

  private boolean isFlat(int objective) {
    return !(most[objective] - least[objective] > 1e3 * EQUAL);
  }

  /** A level as a share of its range on the front. */
  double shareOfLevel(int objective, double level) {
    return (level - least[objective])
        / (isFlat(objective) ? 1 : most[objective] - least[objective]);
  }

  /** The same on the figure's own, linear scale. */
  double shareOfFigure(int objective, double level) {
    if (isFlat(objective)) {
      return shareOfLevel(objective, level);
    }
    int gauge = gauges.objectives()[objective];
    double lowest = gauges.figure(gauge, least[objective]);
    return (gauges.figure(gauge, level) - lowest)
        / (gauges.figure(gauge, most[objective]) - lowest);
  }

  /**
   * The volume that these objectives dominate up to the reference point, with each figure scaled to
   * its range on this front. It is summed in slices along the third objective.
   */
  double hypervolume(List<double[]> objectives) {
    double[][] points = new double[objectives.size()][];
    for (int j = 0; j < points.length; j++) {
      points[j] = Vectors.tabulate(3, i -> REFERENCE - 1);
      for (int i = 0; i < least.length; i++) {
        points[j][i] = Math.min(REFERENCE, shareOfFigure(i, objectives.get(j)[i]));
      }
    }
    Arrays.sort(points, Arrays::compare);
    double[] floors = Arrays.stream(points).mapToDouble(point -> point[2]).sorted().toArray();
    double volume = 0;
    for (int j = 0; j < floors.length; j++) {
      double height = (j + 1 < floors.length ? floors[j + 1] : REFERENCE) - floors[j];
      double ceiling = REFERENCE;
      for (int i = 0; i < points.length && height > 0; i++) {
        if (points[i][2] <= floors[j] && points[i][1] < ceiling) {
          volume += (REFERENCE - points[i][0]) * (ceiling - points[i][1]) * height;
          ceiling = points[i][1];
        }
      }
    }
    return volume;
  }
}
