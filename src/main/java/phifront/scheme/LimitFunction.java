package phifront.scheme;

import java.util.Arrays;
import phifront.base.BadInputException;
import phifront.base.Convolution;
import phifront.base.Vectors;

/** The basic limit function Φ of a mask: the curve that a single 1 among zeros becomes. */
public final class LimitFunction {
  private static final int MOST_ITERATIONS = 2000;
  private static final int SHIFTS = 6;
  private static final int FFT_ENTRIES = 800;

  /** Sampled values are for drawing, so their total change per step need not fall below this. */
  private static final double SETTLED = 1e-10;

  private static final double DIVERGING = 1e6;

  /** Φ's values at the integers sum to 1. A sum further off than this shows there is no limit. */
  private static final double LOST_MASS = 1e-6;

  private LimitFunction() {}

  /**
   * Φ at so many equally spaced points or more across the mask's span, both ends included. For a
   * mask without a limit, the polygon of as many steps takes its place.
   */
  public static double[] sampled(Mask mask, int points) {
    double[] coefficients = mask.coefficients();
    double[] values = coefficients;
    for (int levels = 1; values.length < points && levels < 16; levels++) {
      double[] spread = new double[2 * values.length - 1];
      for (int i = 0; i < values.length; i++) {
        spread[2 * i] = values[i];
      }
      values = Convolution.full(coefficients, spread);
    }
    // The steps give a polygon, and few of them a poor one. Φ itself is its sum of shifts of Φ.
    return Convolution.full(values, atIntegers(coefficients));
  }

  /** Φ at the integers for a mask of any shape, or the single 1 if its values do not settle. */
  private static double[] atIntegers(double[] mask) {
    double[] single = Vectors.tabulate(mask.length, i -> i == mask.length / 2 ? 1 : 0);
    double[] values = single;
    double change = 1;
    for (int iteration = 0; iteration < MOST_ITERATIONS && change < DIVERGING; iteration++) {
      double[] all = Convolution.full(mask, values);
      double[] next = Vectors.tabulate(mask.length, i -> all[2 * i]);
      change = 0;
      for (int i = 0; i < next.length; i++) {
        change += Math.abs(next[i] - values[i]);
      }
      values = next;
      if (change <= SETTLED) {
        return Math.abs(Arrays.stream(values).sum() - 1) < LOST_MASS ? values : single;
      }
    }
    return single;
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

  /**
   * The fixed point of vᵢ ← Σⱼ a_(2i−j) vⱼ for a symmetric mask, iterated from a single 1. The
   * other eigenvalues lie at or near 1/4, 1/16, …, so each of the first steps is shifted to remove
   * one.
   */
  static double[] fixedVector(double[] mask, Scheme scheme) {
    int half = mask.length / 2;
    double[] values = new double[mask.length];
    values[half] = 1;
    for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      double[] next = step(mask, values);
      double sum = -next[0];
      for (double value : next) {
        sum += 2 * value;
      }
      if (!(Math.abs(sum - 1) < LOST_MASS)) {
        break;
      }
      double shift = iteration <= SHIFTS ? Math.scalb(1.0, -2 * iteration) : 0;
      double change = 0;
      for (int i = 0; i <= half; i++) {
        double difference = next[i] / sum - values[half + i];
        change += Math.abs(difference);
        values[half + i] += difference / (1 - shift);
        values[half - i] = values[half + i];
      }
      if (change <= 1e-13) {
        return values;
      }
    }
    throw new BadInputException(
        "the scheme " + scheme + " has no limit curve; try a wider bandwidth");
  }

  /** The entries of one step from the middle on. */
  private static double[] step(double[] mask, double[] values) {
    int count = mask.length / 2 + 1;
    if (count < FFT_ENTRIES) {
      return Vectors.tabulate(count, i -> Vectors.dot(mask, values, 2 * i, mask.length - 2 * i));
    }
    double[] all =
        Convolution.slide(mask, Arrays.copyOf(values, 2 * mask.length - 1), 0, mask.length);
    return Vectors.tabulate(count, i -> all[2 * i]);
  }
}
