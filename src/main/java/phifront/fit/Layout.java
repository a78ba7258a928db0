package phifront.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.scheme.Samples;
import phifront.signal.Inspection;
import phifront.signal.JumpFinder;
import phifront.signal.NoiseModel;
import phifront.signal.Points;

/**
 * How a column falls into pieces that are fitted on their own. A fit across a long gap or beyond
 * the last value is a guess, which later steps of a scheme would carry into the measured rows. All
 * spans count the nodes of the whole series.
 *
 * @param guessed the long gaps that are filled
 * @param empty the gaps that stay empty
 * @param jumps the steps at which the signal jumps
 */
record Layout(List<Span> pieces, List<Span> guessed, List<Span> empty, List<Span> jumps) {
  /** That of a column under a recipe. A blend needs the noise, by which it finds its jumps. */
  static Layout of(Inspection column, Recipe recipe, Optional<NoiseModel> blended) {
    Samples own = column.samples();
    List<Span> empty =
        recipe.settings().maxGap().stream()
            .mapToObj(most -> Span.longerThan(own, 0, most))
            .findFirst()
            .orElse(List.of());
    List<Span> guessed = new ArrayList<>(Span.longGaps(own, 0, recipe.scheme().bandwidth()));
    guessed.removeAll(new HashSet<>(empty));
    List<Span> jumps = blended.map(noise -> jumps(own, noise)).orElse(List.of());
    List<Span> cuts =
        Stream.of(empty, guessed, jumps)
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(Span::first).thenComparingInt(Span::steps))
            .toList();
    UnaryOperator<List<Span>> shift =
        spans -> spans.stream().map(span -> span.shifted(column.firstNode())).toList();
    Set<Span> isJump = new HashSet<>(jumps);
    List<Span> pieces = new ArrayList<>();
    int[] before = cuts.isEmpty() ? new int[0] : valuesBefore(own);
    int start = 0;
    for (Span cut : own.isClosed() ? List.<Span>of() : cuts) {
      // Values too few for a fit of their own are better served from across the gap.
      int fewest = isJump.contains(cut) ? 2 : 2 * (recipe.scheme().degree() + 2);
      if (before[cut.first() + 1] - before[start] >= fewest
          && before[own.nodes()] - before[cut.last()] >= fewest) {
        pieces.add(new Span(start, cut.first()));
        start = cut.last();
      }
    }
    pieces.add(new Span(start, own.nodes() - 1));
    return new Layout(
        shift.apply(pieces), shift.apply(guessed), shift.apply(empty), shift.apply(jumps));
  }

  /** For each node and the end, the number of earlier nodes that have a value. */
  private static int[] valuesBefore(Samples samples) {
    int[] counts = new int[samples.nodes() + 1];
    Arrays.stream(Points.of(samples).rows()).forEach(row -> counts[samples.nodeOf(row) + 1] = 1);
    Arrays.parallelPrefix(counts, Integer::sum);
    return counts;
  }

  /** From the last value before each jump of a single column to the first after it. */
  static List<Span> jumps(Samples samples, NoiseModel noise) {
    Points points = Points.of(samples);
    NoiseModel least = Fitter.noise(samples, noise);
    int[] cuts = least.sigma() == 0 ? new int[0] : JumpFinder.cuts(points, least);
    return IntStream.range(1, cuts.length - 1)
        .mapToObj(
            i ->
                new Span(
                    samples.nodeOf(points.rows()[cuts[i] - 1]),
                    samples.nodeOf(points.rows()[cuts[i]])))
        .toList();
  }

  /** Whether one plain curve serves all of so many nodes. */
  boolean isWhole(int nodes) {
    return empty.isEmpty() && pieces.equals(List.of(new Span(0, nodes - 1)));
  }
}
