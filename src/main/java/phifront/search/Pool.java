package phifront.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** The good points known in one space, from which every polish starts. */
final class Pool {
  private final List<Trial> seeds;
  private final List<Trial> polished;

  /** Takes NSGA-II's points, at least one, and the front polished so far. */
  Pool(List<Trial> seeds, List<Trial> polished) {
    this.seeds = seeds;
    this.polished = polished;
  }

  Pool with(List<Trial> front) {
    return new Pool(seeds, front);
  }

  List<Trial> front() {
    return polished;
  }

  /** The best over several families. Between equals, the one with fewer parameters wins. */
  static Trial minimise(List<Pool> pools, Cost cost, OptionalDouble logBias) {
    return best(pools.stream().map(pool -> pool.minimise(cost, logBias)).toList(), cost);
  }

  static Trial best(List<Trial> trials, Cost cost) {
    return Collections.min(
        trials, Comparator.comparingDouble(t -> cost.of(t) + 1e-8 * t.unit.length));
  }

  /** Polishes the best known point; {@code logBias} is where the minimum is expected. */
  Trial minimise(Cost cost, OptionalDouble logBias) {
    List<Trial> starts = new ArrayList<>(seeds);
    starts.addAll(polished);
    double radius = 0.05;
    for (int i = 1; i < polished.size() && logBias.isPresent(); i++) {
      Trial left = polished.get(i - 1);
      Trial right = polished.get(i);
      double share = (logBias.getAsDouble() - left.logBias) / (right.logBias - left.logBias);
      if (share >= 0 && share < 1) {
        starts.add(left.towards(right, share));
        radius = Math.max(0.002, Math.min(radius, left.distance(right) / 4));
      }
    }
    starts.removeIf(start -> !start.isFeasible());
    return Polisher.minimise(cost, best(starts, cost), radius);
  }
}
