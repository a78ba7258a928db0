package phifront.study;

import java.util.List;
import phifront.analysis.Smoothness;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.fit.Fitter;
import phifront.fit.Recipe;
import phifront.kernel.Kernel;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.tune.TuneSettings;
import phifront.weight.Weights;

/** Smooths equally spaced values in one call, as {@code phifront smooth --keep-outliers} does. */
public final class Smoothing {
  /** The weights that a refusal offers instead, the smoothest last. */
  private static final List<String> OFFERED = List.of("bisq", "trwt", "power:2,6");

  private Smoothing() {}

  /**
   * The limit curve at each sample, the ends included. NaN marks a missing value, which is filled
   * in, unless it lies before the first value or after the last.
   */
  public static double[] smooth(Scheme scheme, double[] values) {
    return smooth(scheme, values, 0);
  }

  /**
   * The first or second derivative of that curve, per step; 0 gives the values.
   *
   * @throws BadInputException if the scheme is not proven to be that smooth
   */
  public static double[] smooth(Scheme scheme, double[] values, int derivative) {
    requireDerivative(scheme, derivative);
    return Fitter.fit(
            List.of(Samples.open(values)),
            new Recipe(scheme, TuneSettings.DEFAULT.keepingOutliers()))
        .get(0)
        .atNodes(0, derivative);
  }

  /** Refuses a scheme that is not proven to have a derivative, and names one that is. */
  public static void requireDerivative(Scheme scheme, int order) {
    if (order < 0 || order > 2) {
      throw new BadInputException("the derivative must be 0, 1 or 2, not " + order);
    }
    if (order > 0 && !Smoothness.isProven(scheme.repeated(), order)) {
      Scheme other = smoother(scheme, order);
      throw new BadInputException(
          "the scheme "
              + scheme
              + " is not proven to be C"
              + order
              + ", which this derivative needs; --weight "
              + other.weight().written()
              + " --degree "
              + other.degree()
              + " --bandwidth "
              + Decimals.full(other.bandwidth())
              + " is");
    }
  }

  /** A scheme that smooths about as much, and is proven to have the derivative. */
  private static Scheme smoother(Scheme rough, int order) {
    int degree = Math.max(rough.degree(), order == 2 ? 3 : 1);
    double bandwidth =
        Math.max(
            2 * Kernel.order(degree),
            rough.bandwidth() * Kernel.order(degree) / Kernel.order(rough.degree()));
    for (double tried = Math.min(bandwidth, Limit.BANDWIDTH.max() - 1.0);
        tried > 2 * Kernel.order(degree) - 1;
        tried /= 2) {
      for (String weight : OFFERED) {
        Scheme scheme = new Scheme(Weights.parse(weight), degree, Math.floor(tried) + 0.5);
        if (Smoothness.isProven(scheme, order)) {
          return scheme;
        }
      }
    }
    throw new IllegalStateException("no scheme of degree " + degree + " is C" + order);
  }
}
