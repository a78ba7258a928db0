package phifront.study;

import java.util.Comparator;
import java.util.List;
import phifront.fit.Span;
import phifront.scheme.Samples;

/**
 * A stretch without values that is longer than a window's radius, so that the curve there is a
 * guess.
 */
public record Gap(double from, double to) {
  /** The long gaps of a column under a scheme of this bandwidth, the longest first. */
  public static List<Gap> find(Samples samples, int column, double bandwidth) {
    return of(samples, Span.longGaps(samples, column, bandwidth));
  }

  static List<Gap> of(Samples samples, List<Span> spans) {
    return spans.stream()
        .map(
            span ->
                new Gap(
                    samples.refinedPosition(span.first(), 0),
                    samples.refinedPosition(span.last(), 0)))
        .sorted(Comparator.comparingDouble(gap -> -Math.abs(gap.to - gap.from)))
        .toList();
  }
}
