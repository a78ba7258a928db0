package phifront.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.scheme.Samples;

/** How far a curve typically moves over a distance, and so may have moved inside a long gap. */
final class Wandering {
  /** Each distance is tried at about so many places. */
  private static final int PLACES = 2000;

  private final Samples samples;

  /** Distances that double, in units of the position, and the largest RMS change up to each. */
  private final List<double[]> changes = new ArrayList<>();

  /** From the values at the nodes outside the gaps. */
  Wandering(Samples samples, Layout layout, double[] values) {
    this.samples = samples;
    changes.add(new double[2]);
    IntPredicate known =
        node -> !Double.isNaN(values[node]) && Span.around(layout.guessed(), node).isEmpty();
    for (int lag = 1; lag < values.length && !layout.guessed().isEmpty(); lag *= 2) {
      int steps = lag;
      int[] starts =
          IntStream.iterate(0, i -> i + steps < values.length, i -> i + 1 + values.length / PLACES)
              .filter(i -> known.test(i) && known.test(i + steps))
              .toArray();
      double[] rises =
          Vectors.tabulate(starts.length, i -> values[starts[i] + steps] - values[starts[i]]);
      double distance =
          Vectors.median(
              Vectors.tabulate(
                  starts.length, i -> new Span(starts[i], starts[i] + steps).length(samples)));
      double[] last = changes.get(changes.size() - 1);
      if (distance > last[0]) {
        changes.add(
            new double[] {
              distance, Math.max(last[1], Math.sqrt(Vectors.dot(rises, rises) / rises.length))
            });
      }
    }
  }

  /** The deviation of the curve at a place in a gap from its value at the nearer side. */
  double within(Span gap, double place) {
    double distance =
        Math.min(
            Math.abs(samples.distance(gap.first(), place)),
            Math.abs(samples.distance(place, gap.last())));
    for (int i = 1; i < changes.size(); i++) {
      double[] near = changes.get(i - 1);
      double[] far = changes.get(i);
      if (distance <= far[0]) {
        return near[1] + (far[1] - near[1]) * (distance - near[0]) / (far[0] - near[0]);
      }
    }
    return changes.get(changes.size() - 1)[1];
  }
}
