package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import phifront.base.Vectors;
import phifront.objective.Criteria;
import phifront.objective.Measures;
import phifront.scheme.LimitFunction;
import phifront.scheme.Lobes;
import phifront.scheme.Response;
import phifront.scheme.Sensitivity;
import phifront.scheme.StopBand;

/** The leakage. Its sample is Φ at the integers, and ± the gain at each frequency is a piece. */
final class LeakageGauge extends Gauge {
  /** A gain this far on the other side of 0, as a share of the largest, cannot bind in one step. */
  private static final double FAR_SIDE = 0.5;

  private final StopBand band;

  /** The change of the level for each factor e in the gain. */
  private final double perNeper;

  LeakageGauge(StopBand band, double unit) {
    super(weight -> Criteria.LEAKAGE.scaled(weight.of(Criteria.LEAKAGE)) / unit);
    this.band = band;
    perNeper = Criteria.LEAKAGE.scaled(Response.decibels(Math.E)) / unit;
  }

  double gain(double level) {
    return Math.exp(level / perNeper);
  }

  @Override
  double[] sample(Measures weight, int lastNode) {
    return taps(weight, lastNode);
  }

  /** The filter at the samples, from its middle on. */
  static double[] taps(Measures weight, int lastNode) {
    double[] filter = LimitFunction.atIntegers(weight.scheme());
    return Arrays.copyOfRange(filter, filter.length / 2, filter.length / 2 + lastNode + 1);
  }

  @Override
  List<Piece> pieces(double[] sample, double level) {
    int last = sample.length - 1;
    Response response = response(sample);
    double largest = gain(level);
    List<Piece> pieces = new ArrayList<>();
    for (double frequency : Lobes.frequencies(response, band)) {
      double gain = response.gain(frequency);
      for (int sign = -1; sign <= 1; sign += 2) {
        if (sign * gain > -FAR_SIDE * largest) {
          // The tangent of the logarithm.
          pieces.add(
              new Piece(level - perNeper, 0, cosines(frequency, last, sign * perNeper / largest)));
        }
      }
    }
    return pieces;
  }

  static Response response(double[] taps) {
    int last = taps.length - 1;
    return new Response(Vectors.tabulate(2 * last + 1, i -> taps[Math.abs(i - last)]));
  }

  /** The factors of Φ(0), Φ(1), … in the gain, times a scale. */
  static double[] cosines(double frequency, int last, double scale) {
    double twiceCosine = 2 * Math.cos(2 * Math.PI * frequency);
    double[] factors = new double[last + 1];
    factors[0] = 2 * scale;
    factors[1] = twiceCosine * scale;
    for (int j = 2; j <= last; j++) {
      factors[j] = twiceCosine * factors[j - 1] - factors[j - 2];
    }
    factors[0] = scale;
    return factors;
  }

  @Override
  Optional<double[][]> byNodes(Measures weight, Sensitivity sensitivity, int lastNode) {
    return Optional.of(sensitivity.ofLimitFilter());
  }
}
