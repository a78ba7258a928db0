package phifront.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import phifront.analysis.Smoothness;
import phifront.base.BadInputException;
import phifront.kernel.Kernel;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

/**
 * The schemes that an adaptive fit may blend: for each degree, bandwidths from narrow to wide. All
 * are proven to converge.
 */
final class Ladder {
  /** Degree 5 between these adds nothing that can be measured. */
  private static final int[] DEGREES = {1, 3, 7};

  /**
   * Degree 7 swings too much at the ends of each stretch, and degree 1 has no second derivative.
   */
  private static final int[] DEGREES_FOR_DERIVATIVES = {2, 3, 5};

  private static final double RATIO = 1.55;

  /**
   * Ends cost more as the bandwidth grows, and wider rungs gain little. The tuned scheme may be
   * wider.
   */
  private static final double WIDEST = 12_000;

  /**
   * The bandwidths, over the tuned one, of the short ladder that only estimates what adapting would
   * gain.
   */
  private static final double[] TRIAL = {0.16, 0.4, 2.5, 6, 16};

  final Scheme tuned;

  /** The scheme that returns the data themselves. */
  final Scheme raw = new Scheme(Weights.RECT, 1, 1.5);

  /** Each rail is one degree's bandwidths, ascending. */
  final List<Rail> rails = new ArrayList<>();

  private final Map<List<Double>, Optional<Scheme>> schemes = new ConcurrentHashMap<>();

  /** The Cᵐ that each rung must be proven to have, unless the ladder is only a trial. */
  private final OptionalInt smoothness;

  /** Bandwidths of one degree. */
  record Rail(int degree, List<Double> bandwidths) {}

  private Ladder(Scheme tuned, OptionalInt smoothness) {
    this.tuned = tuned;
    this.smoothness = smoothness;
  }

  /** The highest derivative that is wanted of the blend. The data themselves have none. */
  int derivative() {
    return smoothness.orElse(0);
  }

  /** Whether it is more than a trial. */
  boolean isFull() {
    return smoothness.isPresent();
  }

  static Ladder full(Scheme tuned, OptionalInt degree, int derivative) {
    Ladder ladder = new Ladder(tuned, OptionalInt.of(derivative));
    for (int own :
        degree.isPresent()
            ? degree.stream().toArray()
            : derivative == 0 ? DEGREES : DEGREES_FOR_DERIVATIVES) {
      ladder.add(
          own,
          DoubleStream.iterate(
              Kernel.order(own) + 0.5,
              bandwidth -> bandwidth < WIDEST,
              bandwidth -> RATIO * bandwidth));
    }
    return ladder;
  }

  static Ladder trial(Scheme tuned) {
    Ladder ladder = new Ladder(tuned, OptionalInt.empty());
    int degree = Math.min(3, tuned.degree() | 1);
    double matching =
        Math.max(4, tuned.bandwidth() * Kernel.order(degree) / Kernel.order(tuned.degree()));
    ladder.add(
        degree,
        Arrays.stream(TRIAL)
            .map(factor -> factor * matching)
            .filter(bandwidth -> bandwidth > Kernel.order(degree) && bandwidth < WIDEST));
    return ladder;
  }

  private void add(int degree, DoubleStream bandwidths) {
    rails.add(
        new Rail(
            degree,
            bandwidths.map(bandwidth -> Math.floor(bandwidth) + 0.5).distinct().boxed().toList()));
  }

  /** A rung's scheme, unless there is none or it is not proven to be smooth enough. */
  Optional<Scheme> scheme(int degree, double bandwidth) {
    return schemes.computeIfAbsent(
        List.of((double) degree, bandwidth),
        key -> {
          try {
            return Optional.of(new Scheme(tuned.weight(), degree, bandwidth).withEnds(tuned.ends()))
                .filter(
                    scheme ->
                        !scheme.interpolates()
                            && (smoothness.isEmpty() || Smoothness.isProven(scheme, derivative())));
          } catch (BadInputException tooNarrow) {
            return Optional.empty();
          }
        });
  }
}
