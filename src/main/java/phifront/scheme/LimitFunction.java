package phifront.scheme;

import java.util.Arrays;
import phifront.base.BadInputException;
import phifront.base.Convolution;
import phifront.base.Vectors;

/** The basic limit function Φ of a mask: the curve that a single 1 among zeros becomes. */
public final class LimitFunction {
  private static final int MOST_ITERATIONS = 2000;

  private LimitFunction() {}

  /**
   * Φ at equally spaced points across the mask's span, both ends included, by at least so many
   * points' worth of steps.
   */
  public static double[] sampled(Mask mask, int points) {
    double[] coefficients = mask.coefficients();
    double[] values = coefficients;
    int levels = 1;
    for (; values.length < points && levels < 16; levels++) {
      double[] spread = new double[2 * values.length - 1];
      for (int i = 0; i < values.length; i++) {
        spread[2 * i] = values[i];
      }
      values = Convolution.full(coefficients, spread);
    }
    double[] padded = new double[((coefficients.length - 1) << levels) + 1];
    System.arraycopy(values, 0, padded, (padded.length - values.length) / 2, values.length);
    return padded;
  }

  /** Φ at the integers of the mask's span: the filter that gives the limit curve at the samples. */
  public static double[] atIntegers(Scheme scheme) {
    return scheme.limitFilter().clone();
  }

  /** ∫Φ², the value at 0 of Φ's autocorrelation, which is itself a limit function. */
  public static double energy(Scheme scheme) {
    double[] mask = scheme.mask().coefficients();
    double[] values = fixedVector(Vectors.map(Convolution.full(mask, mask), c -> c / 2), scheme);
    return values[values.length / 2];
  }

  /** The fixed point of vᵢ ← Σⱼ a_(2i−j) vⱼ for a symmetric mask, iterated from a single 1. */
  static double[] fixedVector(double[] mask, Scheme scheme) {
    int half = mask.length / 2;
    double[] padded = new double[4 * half + 1];
    padded[half] = 1;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] next =
          half > 2 * Convolution.FFT_TAPS
              ? everyOther(Convolution.slide(mask, padded, 0, 2 * half + 1))
              : Vectors.tabulate(half + 1, i -> Vectors.dot(mask, padded, 2 * i));
      double sum = -next[0];
      for (double value : next) {
        sum += 2 * value;
      }
      double change = 0;
      for (int i = 0; i <= half; i++) {
        change = Math.max(change, Math.abs(next[i] / sum - padded[half + i]));
        padded[half + i] = next[i] / sum;
        padded[half - i] = padded[half + i];
      }
      if (!(Math.abs(sum - 1) < 1e-6)) {
        break;
      }
      if (change <= 1e-13 * Math.abs(padded[half])) {
        return Arrays.copyOf(padded, mask.length);
      }
    }
    throw new BadInputException(
        "the scheme " + scheme + " has no limit curve; try a wider bandwidth");
  }

  private static double[] everyOther(double[] values) {
    return Vectors.tabulate(values.length / 2 + 1, i -> values[2 * i]);
  }
}
