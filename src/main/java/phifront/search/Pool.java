package phifront.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The good points known in one space, from which every polish starts. */
final class Pool {
  private static final double HOPELESS = 1e-3;

  private record Start(Trial trial, double radius) {}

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
    List<Start> starts = pools.stream().map(pool -> pool.start(cost, logBias)).toList();
    double least = starts.stream().mapToDouble(start -> cost.of(start.trial())).min().orElseThrow();
    // A start between two polished neighbours is nearly polished itself, and cannot catch up far.
    return best(
        starts.stream()
            .filter(
                start ->
                    pools.size() == 1
                        || logBias.isEmpty()
                        || cost.of(start.trial()) < least + HOPELESS)
            .map(start -> Polisher.minimise(cost, start.trial(), start.radius()))
            .toList(),
        cost);
  }

  static Trial best(List<Trial> trials, Cost cost) {
    Trial best = trials.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Trial trial : trials) {
      double value = cost.of(trial) + 1e-8 * trial.unit.length;
      if (value < least) {
        best = trial;
        least = value;
      }
    }
    return best;
  }

  /** The best known point; {@code logBias} is where the minimum is expected. */
  private Start start(Cost cost, OptionalDouble logBias) {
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
    return new Start(best(starts, cost), radius);
  }
}
