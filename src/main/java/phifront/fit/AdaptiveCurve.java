package phifront.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.signal.JumpFinder;
import phifront.signal.NoiseModel;
import phifront.signal.Points;

/** One column's adaptive fit: a blend on each stretch between its jumps. */
public final class AdaptiveCurve implements Curve {
  /**
   * The squared bias is taken as this share of the variance, as at the best bandwidth of degree 1.
   * The rungs' disagreement is added for the choice among them.
   */
  private static final double BIAS_SHARE = 0.25;

  private final List<Blend> pieces;
  private final NoiseModel noise;

  private final Samples samples;

  /** The first node of each piece. */
  private final List<Integer> starts = new ArrayList<>();

  AdaptiveCurve(Samples samples, Ladder ladder, NoiseModel noise, double smoothing) {
    this.samples = samples;
    this.noise = noise;
    Points points = Points.of(samples);
    int[] cuts = JumpFinder.cuts(points, noise);
    starts.add(0);
    for (int i = 1; i + 1 < cuts.length; i++) {
      // Across missing values, a jump is put half way.
      int start =
          (samples.nodeOf(points.rows()[cuts[i] - 1]) + samples.nodeOf(points.rows()[cuts[i]]) + 1)
              / 2;
      if (start >= starts.get(starts.size() - 1) + 2 && start + 2 <= samples.nodes()) {
        starts.add(start);
      }
    }
    pieces =
        split().parallelStream().map(piece -> Blend.of(piece, ladder, noise, smoothing)).toList();
  }

  private List<Samples> split() {
    if (starts.size() == 1) {
      return List.of(samples);
    }
    int[] sorted =
        IntStream.range(0, samples.rows())
            .boxed()
            .sorted(Comparator.comparingInt(samples::nodeOf))
            .mapToInt(row -> row)
            .toArray();
    List<Samples> parts = new ArrayList<>();
    for (int piece = 0, from = 0, to = 0; piece < starts.size(); piece++, from = to) {
      while (to < sorted.length
          && (piece + 1 == starts.size() || samples.nodeOf(sorted[to]) < starts.get(piece + 1))) {
        to++;
      }
      parts.add(samples.part(Arrays.copyOfRange(sorted, from, to)));
    }
    return parts;
  }

  /** A quantity of each piece's nodes, for all nodes. */
  private double[] joined(Function<Blend, double[]> quantity) {
    return pieces.stream().map(quantity).flatMapToDouble(Arrays::stream).toArray();
  }

  @Override
  public double[][] atNodes(int order) {
    return order == 0
        ? new double[][] {joined(piece -> piece.fit)}
        : at(order, Vectors.tabulate(samples.nodes(), node -> node));
  }

  @Override
  public double[] gains(int column, int order, double correlation) {
    return joined(piece -> order == 0 ? piece.gains : piece.derivativeGains(order, correlation));
  }

  /** The bandwidth at a node, as that of a scheme of degree 3 which smooths as much. */
  public double bandwidth(int node) {
    int piece = pieceOf(node);
    return pieces.get(piece).bandwidths[node - starts.get(piece)];
  }

  /**
   * Within the interval of a jump, a derivative is that at the nearer side, and the values lie on
   * the straight line between the sides.
   */
  @Override
  public double[][] at(int order, double[] places) {
    double[] result = Vectors.tabulate(places.length, i -> Double.NaN);
    Map<Integer, List<Integer>> byPiece =
        IntStream.range(0, places.length)
            .filter(i -> !Double.isNaN(places[i]))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> pieceOf(order == 0 ? Math.floor(places[i]) : Math.rint(places[i]))));
    byPiece.entrySet().parallelStream()
        .forEach(
            entry -> {
              int piece = entry.getKey();
              Blend blend = pieces.get(piece);
              int last = blend.samples.nodes() - (samples.isClosed() ? 0 : 1);
              double[] own =
                  entry.getValue().stream()
                      .mapToDouble(i -> places[i] - starts.get(piece))
                      .toArray();
              double[] values =
                  blend.at(order, Vectors.map(own, place -> Math.max(0, Math.min(last, place))));
              for (int i = 0; i < own.length; i++) {
                double rise =
                    (order == 0 && own[i] > last)
                        ? (own[i] - last) * (pieces.get(piece + 1).fit[0] - values[i])
                        : 0;
                result[entry.getValue().get(i)] = values[i] + rise;
              }
            });
    return new double[][] {result};
  }

  private int pieceOf(double node) {
    int found = Collections.binarySearch(starts, (int) node);
    return found >= 0 ? found : -found - 2;
  }

  /** The positions half way across each jump. */
  public List<Double> jumps() {
    return starts.stream().skip(1).map(node -> samples.refinedPosition(2L * node - 1, 1)).toList();
  }

  /** The estimated mean squared error over the points, each in units of its noise's variance. */
  public double risk() {
    Points points = Points.of(samples);
    double[] gains = joined(piece -> piece.gains);
    double[] disagreement = joined(piece -> piece.disagreement);
    return Vectors.mean(
        Vectors.tabulate(
            points.size(),
            i -> {
              int node = samples.nodeOf(points.rows()[i]);
              return Math.min(
                  1,
                  points.weights()[i]
                      * ((1 + BIAS_SHARE) * gains[node]
                          + disagreement[node] / (noise.sigma() * noise.sigma())));
            }));
  }

  /** A straight line crosses the interval of each jump. */
  @Override
  public double[][] refine(int levels) {
    double[] curve = new double[(int) samples.refinedRows(levels)];
    int size = 1 << levels;
    for (int piece = 0; piece < pieces.size(); piece++) {
      double[] own = pieces.get(piece).refine(levels);
      int first = starts.get(piece) << levels;
      System.arraycopy(own, 0, curve, first, own.length);
      for (int back = 1; piece > 0 && back < size; back++) {
        curve[first - back] = curve[first] + (curve[first - size] - curve[first]) * back / size;
      }
    }
    return new double[][] {curve};
  }
}
