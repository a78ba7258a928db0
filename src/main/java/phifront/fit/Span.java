package phifront.fit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import phifront.scheme.Samples;

/** The nodes from the first to the last, both included. */
public record Span(int first, int last) {
  /** A gap of so many steps or fewer is never long. */
  private static final double SHORTEST = 5;

  /** From each value of a column to the next, where a test finds them far apart. */
  private static List<Span> gaps(Samples samples, int column, Predicate<Span> isLong) {
    BitSet present = new BitSet();
    for (int row = 0; row < samples.rows(); row++) {
      if (!Double.isNaN(samples.value(column, row))) {
        present.set(samples.nodeOf(row));
      }
    }
    List<Span> gaps = new ArrayList<>();
    int before = present.nextSetBit(0);
    for (int node = present.nextSetBit(before + 1);
        node > 0;
        before = node, node = present.nextSetBit(node + 1)) {
      if (isLong.test(new Span(before, node))) {
        gaps.add(new Span(before, node));
      }
    }
    return gaps;
  }

  /** The gaps that are longer than so many units of the position. */
  static List<Span> longerThan(Samples samples, int column, double length) {
    return gaps(samples, column, gap -> gap.length(samples) > length * (1 + 1e-9));
  }

  /** The gaps that are longer than the radius of a window, so that the curve there is a guess. */
  public static List<Span> longGaps(Samples samples, int column, double bandwidth) {
    int nodes = samples.nodes();
    int reach = (int) Math.max(2 * SHORTEST, bandwidth);
    // Randomly placed samples leave gaps of up to about ln n spacings by chance.
    double steps =
        Math.max(
            samples.isEven() ? SHORTEST : SHORTEST + Math.log(nodes),
            Math.min(bandwidth / 2, nodes / 10.0));
    return gaps(
        samples,
        column,
        gap -> {
          if (samples.isEven() && gap.steps() <= steps) {
            return false;
          }
          Span around =
              new Span(Math.max(0, gap.first - reach), Math.min(nodes - 1, gap.last + reach));
          double length = gap.length(samples);
          // Where the spacing changes steadily, the step beside a long one is long too.
          return length * (around.steps() - gap.steps())
                  > steps * (around.length(samples) - length) * (1 + 1e-9)
              && Stream.of(new Span(gap.first - 1, gap.first), new Span(gap.last, gap.last + 1))
                  .anyMatch(
                      step ->
                          step.first >= 0
                              && step.last < nodes
                              && length > SHORTEST / 2 * step.length(samples));
        });
  }

  int steps() {
    return last - first;
  }

  /** In units of the position. */
  double length(Samples samples) {
    return Math.abs(samples.distance(first, last));
  }

  /** The gap between this span and a later one. */
  Span upTo(Span next) {
    return new Span(/* first= */ last, /* last= */ next.first);
  }

  Span shifted(int nodes) {
    return new Span(first + nodes, last + nodes);
  }

  /** Among spans in order, the index of the last that starts at or before a place, or −1. */
  static int before(List<Span> spans, double place) {
    int found =
        Collections.binarySearch(
            spans, new Span((int) Math.floor(place), 0), Comparator.comparingInt(Span::first));
    return found >= 0 ? found : -found - 2;
  }

  /** Among such spans, the one that a place lies strictly inside. */
  static Optional<Span> around(List<Span> spans, double place) {
    int index = spans.isEmpty() ? -1 : before(spans, place);
    return (index >= 0 && place > spans.get(index).first && place < spans.get(index).last)
        ? Optional.of(spans.get(index))
        : Optional.empty();
  }
}
