package phifront.search;

import java.util.List;
import java.util.Optional;
import phifront.base.Vectors;
import phifront.objective.Criteria;
import phifront.objective.Measures;
import phifront.scheme.Sensitivity;

/**
 * The cut-off. Its sample is the filter at the samples, and its one piece follows the gain at the
 * cut-off, which moves that frequency by the gain's change over its slope.
 */
final class CutOffGauge extends Gauge {
  CutOffGauge() {
    super(weight -> Criteria.CUTOFF.scaled(weight.of(Criteria.CUTOFF)));
  }

  @Override
  double[] sample(Measures weight, int lastNode) {
    return LeakageGauge.taps(weight, lastNode);
  }

  @Override
  List<Piece> pieces(double[] taps, double level) {
    double omega = 2 * Math.PI * Math.exp(-level);
    double slope = 0;
    for (int j = 1; j < taps.length; j++) {
      slope -= 2 * taps[j] * j * omega * Math.sin(j * omega);
    }
    // A filter that never falls to half the power has no cut-off to move.
    if (omega >= Math.PI * (1 - 1e-12) || slope >= 0) {
      return List.of(new Piece(level, 0, 0));
    }
    double[] factors = LeakageGauge.cosines(Math.exp(-level), taps.length - 1, 1 / slope);
    return List.of(new Piece(level - Vectors.dot(factors, taps), 0, factors));
  }

  @Override
  Optional<double[][]> byNodes(Measures weight, Sensitivity sensitivity, int lastNode) {
    return Optional.of(sensitivity.ofLimitFilter());
  }
}
