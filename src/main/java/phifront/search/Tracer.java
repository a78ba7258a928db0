package phifront.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.Vectors;
import phifront.search.Polisher.Care;

/**
 * Traces the front of one or more pools. From its ends on, it aims at the widest holes, and
 * polishes the best start known for each.
 */
final class Tracer {
  /** A curve is traced to its digits. A surface's points lie far apart, and need fewer. */
  private static final Care ON_CURVE = new Care(100, 1e-10, 1e-6);

  private static final Care ON_SURFACE = new Care(40, 1e-6, 1e-3);

  /** A round fills the holes that are at least this share of the widest. */
  private static final double BATCH = 0.6;

  /** A point that lies nearer to the front than this share of its hole has not filled it. */
  private static final double FILLED = 0.1;

  /** A start this far behind another family's cannot catch up. */
  private static final double HOPELESS = 1e-3;

  /** Where the front has gaps, so many holes are tried for each point that is wanted. */
  private static final int TRIES = 2;

  /** A place to aim at: between two trials, or at one. */
  private record Hole(Trial one, Trial other) {
    double[] target() {
      return Vectors.tabulate(
          one.objectives.length, i -> (one.objectives[i] + other.objectives[i]) / 2);
    }

    // A record's own two methods cost a short run 1% when they are first linked.
    @Override
    public boolean equals(@Nullable Object any) {
      return any instanceof Hole hole && one == hole.one && other == hole.other;
    }

    @Override
    public int hashCode() {
      return 31 * one.hashCode() + other.hashCode();
    }
  }

  private final Gauges gauges;
  private final boolean curve;
  private final Care care;

  /** The best trials of each pool. */
  private final List<Front> known = new ArrayList<>();

  private final Set<Hole> tried = new HashSet<>();
  private final Set<Hole> crossed = new HashSet<>();

  /** The targets at which the front has a gap. */
  private final List<double[]> empty = new ArrayList<>();

  private Front front;

  private Tracer(List<Pool> pools, Front ends) {
    gauges = pools.get(0).space().gauges();
    curve = gauges.objectives().length <= 2;
    care = curve ? ON_CURVE : ON_SURFACE;
    pools.forEach(pool -> known.add(new Front(gauges, pool.known())));
    front = ends;
  }

  /** So many well-spread points, unless the front has fewer. Each pool has a feasible trial. */
  static Front trace(List<Pool> pools, Front ends, int points) {
    Tracer tracer = new Tracer(pools, ends);
    while (tracer.tried.size() < TRIES * points) {
      int missing = points - tracer.front.trials().size();
      List<Hole> holes = missing > 0 ? tracer.widest(missing, FILLED / points) : List.of();
      if (!holes.isEmpty()) {
        tracer.fill(holes);
      } else if (!tracer.crossJumps()) {
        break;
      }
    }
    return tracer.front;
  }

  /**
   * Where the parameters jump along a curve, each side tries the other's valley. The values at the
   * nodes jump at each step of a staircase, which is no sign of another valley.
   */
  private boolean crossJumps() {
    List<Trial> trials = curve ? front.trials() : List.of();
    List<Hole> jumps = new ArrayList<>();
    for (int i = 1; i < trials.size(); i++) {
      Trial left = trials.get(i - 1);
      Trial right = trials.get(i);
      if (left.space == right.space
          && left.space instanceof BoxSpace
          && left.distance(right) > Pool.APART
          && crossed.add(new Hole(left, right))) {
        jumps.addAll(List.of(new Hole(left, right), new Hole(right, left)));
      }
    }
    List<Trial> better =
        jumps.parallelStream()
            .flatMap(
                jump -> {
                  Aim aim = Aim.towards(gauges, jump.one().objectives, front.spans());
                  return Stream.of(Pool.descend(aim, jump.other(), care))
                      .filter(found -> found.isFeasible() && aim.merit(found, 0) < -care.idle());
                })
            .toList();
    front = front.with(better);
    return !better.isEmpty();
  }

  /** Charts have linear and logarithmic axes, so holes are measured on both. */
  private double[] position(double[] objectives) {
    double[] position = new double[2 * objectives.length];
    for (int i = 0; i < objectives.length; i++) {
      position[2 * i] = front.shareOfLevel(i, objectives[i]);
      position[2 * i + 1] = front.shareOfFigure(i, objectives[i]);
    }
    return position;
  }

  private static double squaredDistance(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += (one[i] - other[i]) * (one[i] - other[i]);
    }
    return sum;
  }

  private static double distance(double[] position, List<double[]> others) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] other : others) {
      least = Math.min(least, squaredDistance(position, other));
    }
    return Math.sqrt(least);
  }

  private List<double[]> positions() {
    List<double[]> positions = new ArrayList<>();
    for (Trial trial : front.trials()) {
      positions.add(position(trial.objectives));
    }
    return positions;
  }

  /**
   * Between each point and the nearest that is better in an objective. A surface also reaches out
   * beyond its points, wherever a known trial is not beaten.
   */
  private List<Hole> candidates(List<double[]> positions) {
    List<Trial> trials = front.trials();
    Set<Hole> holes = new LinkedHashSet<>();
    for (int i = 0; i < trials.size(); i++) {
      for (int objective = 0; objective < gauges.objectives().length; objective++) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < trials.size(); j++) {
          double[] there = positions.get(j);
          if (there[2 * objective] < positions.get(i)[2 * objective]
              && squaredDistance(there, positions.get(i)) < least) {
            least = squaredDistance(there, positions.get(i));
            nearest = j;
          }
        }
        if (nearest >= 0) {
          holes.add(new Hole(trials.get(Math.min(i, nearest)), trials.get(Math.max(i, nearest))));
        }
      }
    }
    for (Front own : curve ? List.<Front>of() : known) {
      for (Trial trial : own.trials()) {
        if (!front.covers(trial.objectives)) {
          holes.add(new Hole(trial, trial));
        }
      }
    }
    holes.removeAll(tried);
    return List.copyOf(holes);
  }

  /** Greedily, the holes that lie furthest from the front and from each other. */
  private List<Hole> widest(int most, double narrowest) {
    List<double[]> taken = positions();
    List<Hole> holes = candidates(taken);
    empty.forEach(target -> taken.add(position(target)));
    double[][] positions = new double[holes.size()][];
    double[] widths = new double[holes.size()];
    for (int i = 0; i < widths.length; i++) {
      positions[i] = position(holes.get(i).target());
      widths[i] = distance(positions[i], taken);
    }
    List<Hole> batch = new ArrayList<>();
    double least = narrowest;
    while (batch.size() < Math.min(most, holes.size())) {
      int widest = 0;
      for (int i = 1; i < widths.length; i++) {
        widest = widths[i] > widths[widest] ? i : widest;
      }
      if (widths[widest] < least) {
        break;
      }
      least = Math.max(least, BATCH * widths[widest]);
      batch.add(holes.get(widest));
      for (int i = 0; i < widths.length; i++) {
        widths[i] =
            Math.min(widths[i], Math.sqrt(squaredDistance(positions[i], positions[widest])));
      }
    }
    return batch;
  }

  private void fill(List<Hole> holes) {
    tried.addAll(holes);
    List<Trial> found = holes.parallelStream().map(this::polish).toList();
    List<double[]> positions = positions();
    List<Trial> kept = new ArrayList<>();
    for (int i = 0; i < holes.size(); i++) {
      Trial trial = found.get(i);
      double[] target = holes.get(i).target();
      boolean fills =
          distance(position(trial.objectives), positions)
              > FILLED * distance(position(target), positions);
      if (fills || front.trials().stream().anyMatch(trial::covers)) {
        kept.add(trial);
      }
      if (!fills || front.covers(trial.objectives)) {
        empty.add(target);
      }
    }
    front = front.with(kept);
    known.replaceAll(
        own ->
            own.with(
                found.stream().filter(trial -> trial.space == own.trials().get(0).space).toList()));
  }

  /** The best over the pools. Between equals, the one with fewer parameters wins. */
  private Trial polish(Hole hole) {
    Aim aim = Aim.towards(gauges, hole.target(), front.spans());
    List<Trial> starts = new ArrayList<>();
    known.forEach(own -> starts.addAll(starts(own.trials(), aim)));
    double least = starts.stream().mapToDouble(start -> aim.merit(start, 1)).min().orElseThrow();
    return starts.stream()
        .filter(start -> known.size() == 1 || aim.merit(start, 1) < least + HOPELESS)
        .map(start -> Pool.descend(aim, start, care))
        .filter(Trial::isFeasible)
        .min(Comparator.comparingDouble(trial -> aim.merit(trial, 0) + 1e-8 * trial.place.length))
        .orElse(hole.one());
  }

  /**
   * One pool's best trial for an aim, or better, the point between it and the best whose worst
   * objective is another. Two that lie far apart may be in different valleys, and both are
   * followed.
   */
  private List<Trial> starts(List<Trial> trials, Aim aim) {
    Trial[] sides = new Trial[aim.facets()];
    double[] losses = Vectors.tabulate(sides.length, i -> Double.POSITIVE_INFINITY);
    for (Trial trial : trials) {
      double loss = aim.loss(trial.levels);
      for (int i = 0; i < sides.length; i++) {
        if (loss < losses[i] && aim.facet(i, trial.levels) == loss) {
          losses[i] = loss;
          sides[i] = trial;
        }
      }
    }
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < sides.length; i++) {
      if (sides[i] != null) {
        order.add(i);
      }
    }
    order.sort(Comparator.comparingDouble(i -> losses[i]));
    Trial best = sides[order.get(0)];
    if (order.size() == 1) {
      return List.of(best);
    }
    Trial second = sides[order.get(1)];
    double here = losses[order.get(0)] - aim.facet(order.get(1), best.levels);
    double there = losses[order.get(1)] - aim.facet(order.get(0), second.levels);
    Trial between = here + there > 0 ? best.towards(second, here / (here + there)) : best;
    Trial start =
        Collections.min(
            List.of(best, between), Comparator.comparingDouble(trial -> aim.merit(trial, 1)));
    return curve && best.distance(second) > Pool.APART && start == best
        ? List.of(best, second)
        : List.of(start);
  }
}
