package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import phifront.analysis.Screen;
import phifront.base.Vectors;
import phifront.objective.Measures;
import phifront.scheme.LimitFunction;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;

/**
 * The overshoot. Its sample is the limit curve of a unit step, less 1, and each point is a piece.
 */
final class OvershootGauge extends Gauge {
  private static final int POINTS_PER_SAMPLE = 8;

  /** A point below this share of the overshoot cannot become the highest in one step. */
  private static final double LOW = 0.5;

  private final Function<Measures, Scheme> schemes;
  private final double unit;

  OvershootGauge(Function<Measures, Scheme> schemes, double unit) {
    super(weight -> Screen.overshoot(schemes.apply(weight)) / unit);
    this.schemes = schemes;
    this.unit = unit;
  }

  /** The curve is symmetric, so its upper half is enough: there it is 1 less the tail of Φ. */
  @Override
  double[] sample(Measures weight, int lastNode) {
    Scheme scheme = schemes.apply(weight);
    if (scheme.isFilter()) {
      // With zeros between the samples, each parabola has its top at one.
      double[] above = Screen.stepAbove(scheme, lastNode + 1);
      return Vectors.tabulate(2 * lastNode + 1, i -> (i % 2 == 0 ? above[i / 2] : 0) / unit);
    }
    Mask mask = scheme.mask();
    int span = 2 * mask.lastIndex();
    double[] limit = LimitFunction.sampled(mask, (POINTS_PER_SAMPLE - 1) * span + 1);
    double[] curve = new double[POINTS_PER_SAMPLE * lastNode + 1];
    for (int i = limit.length / 2 - POINTS_PER_SAMPLE; i >= 0; i--) {
      curve[i] = curve[i + POINTS_PER_SAMPLE] - limit[limit.length / 2 + i] / unit;
    }
    return curve;
  }

  @Override
  List<Piece> pieces(double[] curve, double level) {
    List<Piece> pieces = new ArrayList<>();
    double highest = Arrays.stream(curve).max().orElseThrow();
    for (int i = 1; i + 1 < curve.length && level > 0 && highest > 0; i++) {
      if (curve[i] >= LOW * highest) {
        pieces.add(new Piece(0, i, 1));
        double bend = curve[i - 1] - 2 * curve[i] + curve[i + 1];
        if (curve[i] >= Math.max(curve[i - 1], curve[i + 1]) && bend < 0) {
          // The top of the parabola through three points.
          double x = (curve[i - 1] - curve[i + 1]) / (2 * bend);
          pieces.add(new Piece(0, i - 1, x * (x - 1) / 2, 1 - x * x, x * (x + 1) / 2));
        }
      }
    }
    double missed = level - pieces.stream().mapToDouble(piece -> piece.on(curve)).max().orElse(0);
    return pieces.stream().map(piece -> new Piece(missed, piece.first(), piece.factors())).toList();
  }
}
