package phifront.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Roots;

/**
 * Traces the front of one or more families: first its ends, then the middle of its widest gaps,
 * each by polishing the best point known for that place.
 */
final class Tracer {
  /** Neighbours further apart than this in the unit cube may lie in different valleys. */
  static final double JUMP = 0.06;

  private static final double WIDEST_BIAS_GAP = 0.04;
  private static final double STIFFNESS = 4;
  private static final int MOST_ROUNDS = 200;

  private record Gap(Trial left, Trial right) {}

  private List<Pool> pools;
  private List<Trial> front = List.of();
  private final Map<Trial, Cost> costs = new ConcurrentHashMap<>();
  private final Set<Gap> split = new HashSet<>();
  private final Set<Gap> compared = new HashSet<>();

  private Tracer(List<Pool> pools) {
    this.pools = pools;
  }

  /** At least so many well-spread points by rising bias, unless the front has fewer. */
  static List<Trial> trace(List<Pool> pools, int points) {
    Tracer tracer = new Tracer(pools);
    tracer.add(
        Stream.of(Cost.LEAST_BIAS, Cost.LEAST_NOISE)
            .map(cost -> tracer.solve(cost, OptionalDouble.empty()))
            .toList());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (!tracer.splitWidest(points) && !tracer.crossJumps()) {
        break;
      }
    }
    return tracer.front;
  }

  private Trial solve(Cost cost, OptionalDouble logBias) {
    Trial trial = Pool.minimise(pools, cost, logBias);
    costs.putIfAbsent(trial, cost);
    return trial;
  }

  private void add(List<Trial> found) {
    List<Trial> all = new ArrayList<>(front);
    all.addAll(found);
    front = Trial.nondominated(all);
    if (pools.size() == 1) {
      pools = List.of(pools.get(0).with(front));
    }
  }

  private List<Gap> gaps() {
    return IntStream.range(1, front.size())
        .mapToObj(i -> new Gap(front.get(i - 1), front.get(i)))
        .toList();
  }

  private double biasShare(double from, double to) {
    return (to - from) / (front.get(front.size() - 1).score.bias() - front.get(0).score.bias());
  }

  /** The length of the first part of a gap, in shares of the range of bias and of log noise. */
  private double length(Gap gap, double part) {
    double bias = gap.left.score.bias();
    return biasShare(bias, bias * Math.exp(part * (gap.right.logBias - gap.left.logBias)))
        + part
            * (gap.left.logNoise - gap.right.logNoise)
            / (front.get(0).logNoise - front.get(front.size() - 1).logNoise);
  }

  private boolean splitWidest(int points) {
    List<Gap> open = new ArrayList<>(gaps());
    open.removeIf(
        gap ->
            split.contains(gap)
                || gap.right.logBias - gap.left.logBias < 1e-9
                || length(gap, 1) < 0.02 / points);
    int missing = points - front.size();
    if (missing <= 0) {
      double widest = WIDEST_BIAS_GAP * Math.max(1, 100.0 / points);
      open.removeIf(gap -> biasShare(gap.left.score.bias(), gap.right.score.bias()) < widest);
    }
    open.sort(Comparator.comparingDouble(gap -> -length(gap, 1)));
    List<Gap> batch =
        open.stream()
            .filter(gap -> length(gap, 1) > 0.6 * length(open.get(0), 1))
            .limit(missing > 0 ? missing : open.size())
            .toList();
    split.addAll(batch);
    add(batch.parallelStream().flatMap(gap -> middle(gap).stream()).toList());
    return !batch.isEmpty();
  }

  /** A new point in the gap, unless the front itself has a gap there. */
  private Optional<Trial> middle(Gap gap) {
    double width = gap.right.logBias - gap.left.logBias;
    double height = gap.left.logNoise - gap.right.logNoise;
    double target =
        gap.left.logBias
            + width * Roots.between(part -> length(gap, part) - length(gap, 1) / 2, 0, 1);
    // A soft penalty converges fastest, but on a concave stretch it slides to an end of the gap.
    for (double stiffness : new double[] {Math.min(STIFFNESS, 8 / width), 32 / width}) {
      Trial trial =
          solve(
              Cost.near(t -> t.logNoise, t -> t.logBias, target, height / width, stiffness),
              OptionalDouble.of(target));
      double along = (trial.logBias - gap.left.logBias) / width;
      double down = (gap.left.logNoise - trial.logNoise) / height;
      if (Math.abs(along - 0.5) < 0.46 && Math.abs(along + down - 1) < 0.85) {
        return Optional.of(trial);
      }
      if ((along <= 0 && down > 0.05) || (down >= 1 && along < 0.95)) {
        return Optional.of(trial);
      }
    }
    return Optional.empty();
  }

  /** Where the parameters jump, each side tries the other's valley. */
  private boolean crossJumps() {
    List<Gap> jumps =
        gaps().stream()
            .filter(gap -> gap.left.space == gap.right.space && gap.left.distance(gap.right) > JUMP)
            .filter(compared::add)
            .flatMap(gap -> Stream.of(gap, new Gap(/* left= */ gap.right, /* right= */ gap.left)))
            .toList();
    List<Gap> better =
        jumps.parallelStream()
            .map(jump -> new Gap(jump.left, Polisher.minimise(costOf(jump.left), jump.right, 0.01)))
            .filter(
                pair -> costOf(pair.left).of(pair.right) < costOf(pair.left).of(pair.left) - 1e-7)
            .toList();
    List<Trial> kept = new ArrayList<>(front);
    List<Trial> found = new ArrayList<>();
    for (Gap pair : better) {
      if (kept.remove(pair.left)) {
        costs.put(pair.right, costOf(pair.left));
        found.add(pair.right);
      }
    }
    front = kept;
    add(found);
    return !found.isEmpty();
  }

  private Cost costOf(Trial trial) {
    return Objects.requireNonNull(costs.get(trial));
  }
}
