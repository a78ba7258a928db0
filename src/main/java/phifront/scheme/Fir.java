package phifront.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import phifront.base.Internal;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.weight.Weights;

/**
 * The filter that gives a scheme's curve, or a derivative of it per step, at equally spaced samples
 * away from the ends: y[n − delay] = Σₖ tapₖ x[n − k].
 */
public final class Fir {
  private static final Map<List<Object>, double[]> DERIVATIVES = new ConcurrentHashMap<>();

  private final Scheme scheme;
  private final int derivative;

  /**
   * The caller sees to it that the scheme converges, and has this derivative; 0 stands for the
   * values.
   */
  public Fir(Scheme scheme, int derivative) {
    this.scheme = scheme;
    this.derivative = derivative;
  }

  /**
   * What turns the fitted values of a filter into a derivative: that of its interpolating function,
   * at the integers inside its support.
   */
  @Internal
  public static double[] derivativeAfter(Scheme filter, int order) {
    return order == 0
        ? new double[] {1}
        : DERIVATIVES
            .computeIfAbsent(
                List.of(filter.repeated(), order),
                key -> {
                  double[] all = DerivativeGains.filter(filter.repeated(), order);
                  return Arrays.copyOfRange(all, 1, all.length - 1);
                })
            .clone();
  }

  /** The taps that a derivative adds to a filter of this degree. */
  @Internal
  public static int tapsOfDerivative(int degree, int order) {
    return derivativeAfter(Scheme.filter(Weights.RECT, degree, Kernel.order(degree)), order).length
        - 1;
  }

  /** The number of taps, which is odd. */
  public int length() {
    return scheme.weighted().taps()
        + (scheme.isFilter() ? derivativeAfter(scheme, derivative).length - 1 : 0);
  }

  /** The samples by which the output lags, at every frequency. */
  public int delay() {
    return length() / 2;
  }

  /** The taps, of which the first multiplies the newest sample. */
  public double[] taps() {
    double[] all = DerivativeGains.filter(scheme, derivative);
    int middle = all.length / 2;
    int sign = derivative == 1 ? -1 : 1;
    int delay = delay();
    return Vectors.tabulate(
        length(), k -> (all[middle + k - delay] + sign * all[middle - k + delay]) / 2 + 0.0);
  }

  /** The frequency at which the smoothed values keep half their power, in cycles per sample. */
  public double cutOff() {
    return Response.of(scheme).cutOff();
  }
}
