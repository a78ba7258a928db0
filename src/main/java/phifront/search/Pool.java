package phifront.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import phifront.base.Roots;
import phifront.base.Vectors;
import phifront.search.Polisher.Care;
import phifront.search.Space.Cell;

/** The trials known in one space, and the way from them to an aim's optimum. Immutable. */
final class Pool {
  /** Trials further apart than this in a coordinate may lie in different valleys. */
  static final double APART = 0.06;

  /** The starts race: each round polishes those that are left, and a third of them goes on. */
  private static final List<Care> ROUNDS =
      List.of(new Care(8, 1e-7, 1e-4), new Care(30, 1e-8, 1e-4));

  /** The starts for each coordinate at every rung, and at each of the best few rungs. */
  private static final int SPARSE = 1;

  private static final int DENSE = 8;
  private static final int RUNGS = 2;

  private static final int FINALISTS = 3;
  private static final Care FINAL = new Care(400, 1e-12, 1e-7);

  /** What a unit of excess counts between trials that are not polished yet. */
  private static final double PRICE = 10;

  /** A neighbouring cell must gain this much, or the walk would follow rounding. */
  private static final double GAIN = 1e-9;

  private final Space space;
  private final List<Trial> known;

  /** Takes valid trials. */
  Pool(Space space, Collection<Trial> known) {
    this.space = space;
    this.known = List.copyOf(known);
  }

  Space space() {
    return space;
  }

  List<Trial> known() {
    return known;
  }

  Pool with(Collection<Trial> more) {
    Set<Trial> all = new LinkedHashSet<>(known);
    all.addAll(more);
    return new Pool(space, all);
  }

  private static Comparator<Trial> byPromise(Aim aim) {
    return Comparator.comparingDouble(trial -> aim.merit(trial, PRICE));
  }

  /** The most promising trials that lie apart from each other. */
  private List<Trial> starts(Aim aim) {
    double[] merits = new double[known.size()];
    for (int i = 0; i < merits.length; i++) {
      merits[i] = aim.merit(known.get(i), PRICE);
    }
    List<Trial> starts = new ArrayList<>();
    while (starts.size() < FINALISTS) {
      int next = -1;
      for (int i = 0; i < merits.length; i++) {
        if (!starts.isEmpty() && starts.get(starts.size() - 1).distance(known.get(i)) <= APART) {
          merits[i] = Double.POSITIVE_INFINITY;
        }
        next = merits[i] < (next < 0 ? Double.POSITIVE_INFINITY : merits[next]) ? i : next;
      }
      if (next < 0) {
        break;
      }
      starts.add(known.get(next));
    }
    return starts;
  }

  /** The best trial for an aim that the known valleys hold, whether it keeps the limits or not. */
  Optional<Trial> optimum(Aim aim) {
    return with(starts(aim).parallelStream().map(start -> descend(aim, start, FINAL)).toList())
        .best(aim);
  }

  /** The same without a further polish. */
  Optional<Trial> best(Aim aim) {
    return known.stream().min(aim::compare);
  }

  /**
   * A trial for an aim in each valley, as far as it stayed in the race, and last the optimum. Every
   * rung of the bandwidth gets a few starts. Where there is a bandwidth, a rung may hold several
   * valleys, and the best rungs get many more.
   */
  List<Trial> explore(Aim aim) {
    List<Trial> starts = new ArrayList<>(starts(aim));
    starts.addAll(scattered(space.ladder(), 0, SPARSE));
    List<Trial> found = race(aim, starts);
    if (space.goal().objective().bandwidth().isPresent()) {
      IntStream best =
          found.stream().sorted(byPromise(aim)).mapToInt(space::rung).distinct().limit(RUNGS);
      found.addAll(race(aim, scattered(best, SPARSE, DENSE)));
    }
    with(found).optimum(aim).ifPresent(found::add);
    return found;
  }

  /** At each rung, so many starts for each coordinate, after those that were drawn before. */
  private List<Trial> scattered(IntStream rungs, int before, int count) {
    int freedom = space.freedom();
    List<double[]> places = new ArrayList<>();
    for (int rung : rungs.toArray()) {
      for (int start = before * freedom;
          start < before * freedom + count * freedom * space.affordable(rung);
          start++) {
        places.add(space.start(rung, spread(rung * freedom + start, freedom)));
      }
    }
    return places.parallelStream().map(space::evaluate).filter(Trial::isValid).toList();
  }

  /** A point of Roberts's additive sequence, any stretch of which covers the unit cube evenly. */
  private static double[] spread(int index, int dimension) {
    double ratio = Roots.between(x -> Math.pow(x, dimension + 1) - x - 1, 1, 2);
    return Vectors.tabulate(dimension, i -> (0.5 + index * Math.pow(ratio, -1.0 - i)) % 1);
  }

  private List<Trial> race(Aim aim, List<Trial> starts) {
    List<Trial> found = new ArrayList<>();
    List<Trial> left = starts;
    for (Care care : ROUNDS) {
      List<Trial> polished =
          left.parallelStream()
              .map(start -> Polisher.minimise(aim, start, space.cell(start, aim), care))
              .sorted(byPromise(aim))
              .toList();
      found.addAll(polished);
      left = polished.stream().limit(Math.max(FINALISTS, polished.size() / 3)).toList();
    }
    return found;
  }

  /** Polishes a start in its cell, and walks on through the cells beside it while that pays. */
  static Trial descend(Aim aim, Trial start, Care care) {
    Space space = start.space;
    Cell cell = space.cell(start, aim);
    Trial best = Polisher.minimise(aim, start, cell, care);
    for (int direction = -1; direction <= 1; direction += 2) {
      int stride = 1;
      while (stride > 0) {
        Optional<Trial> next =
            space
                .beyond(best, cell, direction * stride, aim)
                .map(space::evaluate)
                .filter(Trial::isValid);
        stride /= 2;
        if (next.isPresent()) {
          Cell nextCell = space.cell(next.get(), aim);
          Trial found = Polisher.minimise(aim, next.get(), nextCell, care);
          if (isBetter(aim, found, best)) {
            best = found;
            cell = nextCell;
            stride = Math.max(2, 4 * stride);
          }
        }
      }
    }
    return Collections.min(List.of(start, best), aim::compare);
  }

  private static boolean isBetter(Aim aim, Trial one, Trial other) {
    return aim.excess(other) > 0
        ? aim.excess(one) < (1 - APART) * aim.excess(other)
        : aim.excess(one) == 0 && aim.merit(one, 0) < aim.merit(other, 0) - GAIN;
  }
}
