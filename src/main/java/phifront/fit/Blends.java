package phifront.fit;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import phifront.scheme.Samples;
import phifront.signal.NoiseModel;
import phifront.signal.Points;

/** A column whose bandwidth varies: a blend on each of its pieces. */
public final class Blends {
  /**
   * The squared bias is taken as this share of the variance, as at the best bandwidth of degree 1.
   * The rungs' disagreement is added for the choice among them.
   */
  private static final double BIAS_SHARE = 0.25;

  final List<Blend> pieces;
  private final List<Span> spans;
  private final NoiseModel noise;

  Blends(List<Span> spans, List<Samples> parts, Ladder ladder, NoiseModel noise, double smoothing) {
    this.spans = spans;
    this.noise = noise;
    pieces = parts.parallelStream().map(part -> Blend.of(part, ladder, noise, smoothing)).toList();
  }

  /** The bandwidth at a node, as that of a scheme of degree 3 which smooths as much; else NaN. */
  public double bandwidth(int node) {
    int piece = Span.before(spans, node);
    return (piece < 0 || node > spans.get(piece).last())
        ? Double.NaN
        : pieces.get(piece).bandwidths[node - spans.get(piece).first()];
  }

  /** The estimated mean squared error over the values, each in units of its noise's variance. */
  public double risk() {
    return pieces.stream().flatMapToDouble(this::risks).average().orElseThrow();
  }

  private DoubleStream risks(Blend blend) {
    Points points = Points.of(blend.samples);
    return IntStream.range(0, points.size())
        .mapToDouble(
            i -> {
              int node = blend.samples.nodeOf(points.rows()[i]);
              return Math.min(
                  1,
                  points.weights()[i]
                      * ((1 + BIAS_SHARE) * blend.gains[node]
                          + blend.disagreement[node] / (noise.sigma() * noise.sigma())));
            });
  }
}
