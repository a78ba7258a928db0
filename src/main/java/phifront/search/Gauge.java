package phifront.search;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import phifront.base.Vectors;
import phifront.objective.Measures;
import phifront.scheme.Sensitivity;

/**
 * One figure of a weight, as the search sees it. Its level is the figure on a scale without a unit.
 *
 * <p>Many figures are a maximum: over two rules, or over frequencies. That makes kinks and narrow
 * valleys, so the polish gets the parts instead. A gauge gives a sample, which is a vector that
 * changes smoothly with the weight, and pieces, which are linear in the sample and have the level
 * as their maximum. By default the level is its own sample and its only piece.
 */
class Gauge {
  /** The offset plus the factors' products with the sample's entries, from the first one on. */
  @SuppressWarnings("ArrayRecordComponent") // Pieces are never compared, and never changed.
  record Piece(double offset, int first, double... factors) {
    double on(double[] sample) {
      return offset + Vectors.dot(factors, sample, first);
    }
  }

  private final ToDoubleFunction<Measures> level;

  Gauge(ToDoubleFunction<Measures> level) {
    this.level = level;
  }

  final double level(Measures weight) {
    return level.applyAsDouble(weight);
  }

  /** The sample, which has one length for all masks that end at this node or before. */
  double[] sample(Measures weight, int lastNode) {
    return new double[] {level(weight)};
  }

  /** The pieces near a weight with this sample and level. None means that it cannot bind there. */
  List<Piece> pieces(double[] sample, double level) {
    return List.of(new Piece(0, 0, 1));
  }

  /** The gradient of each entry of the sample by φ's values at the nodes, where it is known. */
  Optional<double[][]> byNodes(Measures weight, Sensitivity sensitivity, int lastNode) {
    return Optional.empty();
  }

  /** Whether the level moves in steps, so that its gradient tells nothing. */
  boolean isStepwise() {
    return false;
  }
}
