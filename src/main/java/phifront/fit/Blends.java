package phifront.fit;

import java.util.List;
import java.util.Optional;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.signal.Blocks;
import phifront.signal.NoiseModel;
import phifront.signal.Points;

/**
 * A column whose bandwidth varies: a blend on each of its pieces, or on the means of their blocks.
 */
public final class Blends {
  /**
   * The squared bias is taken as this share of the variance, as at the best bandwidth of degree 1.
   * The rungs' disagreement is added for the choice among them.
   */
  private static final double BIAS_SHARE = 0.25;

  /**
   * A piece's curve, and the blend behind it with the noise of the values that it was fitted to.
   */
  private record Piece(Samples samples, Curve curve, Blend blend, NoiseModel noise) {}

  private final List<Piece> pieces;
  private final List<Span> spans;
  private final NoiseModel noise;

  Blends(List<Span> spans, List<Samples> parts, Ladder ladder, NoiseModel noise, double smoothing) {
    this.spans = spans;
    this.noise = noise;
    pieces = parts.parallelStream().map(part -> piece(part, ladder, noise, smoothing)).toList();
  }

  private static Piece piece(Samples part, Ladder ladder, NoiseModel noise, double smoothing) {
    Optional<Blocks> blocks = ladder.isFull() ? Blocks.of(part, noise) : Optional.empty();
    if (blocks.isEmpty()) {
      Blend blend = Blend.of(part, ladder, noise, smoothing, List.of(ladder.tuned));
      return new Piece(part, blend, blend, noise);
    }
    Blocks means = blocks.get();
    Blend blend = Blend.of(means.samples(), ladder, means.noise(), smoothing, List.of());
    return new Piece(part, new Stretched(part, noise, means, blend), blend, means.noise());
  }

  List<Curve> curves() {
    return pieces.stream().map(Piece::curve).toList();
  }

  /** The bandwidth at a node, as that of a scheme of degree 3 which smooths as much; else NaN. */
  public double bandwidth(int node) {
    int index = Span.before(spans, node);
    if (index < 0 || node > spans.get(index).last()) {
      return Double.NaN;
    }
    Piece piece = pieces.get(index);
    int own = node - spans.get(index).first();
    return piece.curve instanceof Stretched stretched
        ? piece.blend.bandwidths[(int) Math.round(stretched.inBlocks(own))]
            * piece.samples.nodes()
            / piece.blend.samples.nodes()
        : piece.blend.bandwidths[own];
  }

  /** The estimated mean squared error over the values, each in units of its noise's variance. */
  public double risk() {
    double sum = 0;
    double count = 0;
    for (Piece piece : pieces) {
      sum +=
          piece.samples.rows()
              * risk(piece.blend, piece.noise)
              * Math.pow(piece.noise.sigma() / noise.sigma(), 2);
      count += piece.samples.rows();
    }
    return sum / count;
  }

  private static double risk(Blend blend, NoiseModel noise) {
    Points points = Points.of(blend.samples);
    return Vectors.mean(
        Vectors.tabulate(
            points.size(),
            i -> {
              int node = blend.samples.nodeOf(points.rows()[i]);
              return Math.min(
                  1,
                  points.weights()[i]
                      * ((1 + BIAS_SHARE) * blend.gains[node]
                          + blend.disagreement[node] / (noise.sigma() * noise.sigma())));
            }));
  }
}
