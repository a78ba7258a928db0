package phifront.scheme;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.util.MathArrays;
import phifront.base.Autocovariance;
import phifront.base.BadInputException;
import phifront.base.Convolution;
import phifront.base.Internal;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.kernel.LimitSpectrum;

/** The basic limit function Φ of a mask: the curve that a single 1 among zeros becomes. */
public final class LimitFunction {
  private static final int MOST_ITERATIONS = 2000;

  /**
   * A mask whose squares sum to less than this for each order spans over 30 samples or so, and its
   * spectrum does not overlap its images.
   */
  private static final double WIDE = 0.045;

  /** Sums over the half-integers stand in for integrals from this multiple of that width on. */
  private static final double WIDE_FOR_SUMS = 1.8;

  private static final int SHIFTS = 6;
  private static final int FFT_ENTRIES = 800;

  /** Sampled values are for drawing, so their total change per step need not fall below this. */
  private static final double SETTLED = 1e-10;

  /** For each coefficient of a filter, the total change per step at which it has settled. */
  private static final double FILTER_SETTLED = 4e-15;

  /** The total change per step at which a fixed vector is found. */
  private static final double FIXED = 1e-13;

  private static final double NEGLIGIBLE = 1e-16;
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
    return Convolution.full(
        values, atIntegers(coefficients, SETTLED).orElseGet(() -> single(coefficients.length)));
  }

  /** The curve that a scheme makes of a single 1, at so many points or more across its reach. */
  @Internal
  public static double[] sampled(Scheme scheme, int points) {
    int span = 2 * scheme.mask().lastIndex();
    double[] limit =
        sampled(scheme.mask(), Math.max(2 * span + 1, points * span / (2 * scheme.reach())));
    if (!scheme.isFilter()) {
      return limit;
    }
    int stride = (limit.length - 1) / span;
    double[] taps = scheme.limitFilter();
    return Convolution.full(
        limit,
        Vectors.tabulate(
            stride * (taps.length - 1) + 1, i -> i % stride == 0 ? taps[i / stride] : 0));
  }

  private static double[] single(int length) {
    return Vectors.tabulate(length, i -> i == length / 2 ? 1 : 0);
  }

  /** Φ at the integers for a mask of any shape, unless its values do not settle. */
  private static Optional<double[]> atIntegers(double[] mask, double tolerance) {
    double[] values = single(mask.length);
    double change = 1;
    for (int iteration = 0; iteration < MOST_ITERATIONS && change < DIVERGING; iteration++) {
      double[] all = Convolution.full(mask, values);
      double[] next = Vectors.tabulate(mask.length, i -> all[2 * i]);
      change = MathArrays.distance1(next, values);
      values = next;
      if (change <= tolerance) {
        return Optional.of(values)
            .filter(found -> Math.abs(Arrays.stream(found).sum() - 1) < LOST_MASS);
      }
    }
    return Optional.empty();
  }

  /**
   * The limit function of the mask 2^ν a(z)/(1+z)^ν at the integers. Its ν-th difference is the
   * ν-th derivative of Φ.
   */
  static double[] ofDifferences(Scheme scheme, int order) {
    double[] mask = differenceMask(scheme.mask(), order);
    double[] values =
        (mask.length > order
                ? atIntegers(mask, FILTER_SETTLED * mask.length)
                : Optional.<double[]>empty())
            .orElseThrow(() -> noDerivative(scheme, order));
    double sum = Arrays.stream(values).sum();
    return Vectors.tabulate(
        values.length, i -> (values[i] + values[values.length - 1 - i]) / 2 / sum);
  }

  /**
   * The mask 2^ν a(z)/(1+z)^ν of a symmetric one, divided from both ends so that less rounding
   * builds up.
   */
  static double[] differenceMask(Mask mask, int order) {
    double[] symbol = mask.coefficients();
    for (int division = 0; division < order; division++) {
      double[] quotient = new double[symbol.length - 1];
      for (int i = 0; 2 * i < quotient.length; i++) {
        quotient[i] = 2 * symbol[i] - (i == 0 ? 0 : quotient[i - 1]);
        quotient[quotient.length - 1 - i] = quotient[i];
      }
      symbol = quotient;
    }
    // Each rule must sum to 1 to the last bit, or the iteration for the limit function drifts.
    double[] sums = new double[2];
    for (int i = 0; i < symbol.length; i++) {
      sums[i % 2] += symbol[i];
    }
    double[] divided = symbol;
    return Vectors.tabulate(divided.length, i -> divided[i] / sums[i % 2]);
  }

  /** Φ at the integers of the mask's span: the filter that gives the limit curve at the samples. */
  public static double[] atIntegers(Scheme scheme) {
    return scheme.limitFilter().clone();
  }

  /** ∫Φ², the noise of the limit curve. */
  public static double energy(Scheme scheme) {
    return noise(scheme, 0, 0);
  }

  /**
   * The noise Σⱼ ρ^|j| ∫ Φ⁽ᵛ⁾(x) Φ⁽ᵛ⁾(x + j) dx of the derivative ν under AR(1) noise. Those
   * integrals are differences of the values of an autocorrelation, which is itself a limit function
   * (Villemoes, SIAM J. Math. Anal. 25, 1994). The noise of a filter is that at the samples.
   *
   * @throws BadInputException if the derivative has no finite noise
   */
  public static double noise(Scheme scheme, int derivative, double correlation) {
    if (scheme.isFilter()) {
      return DerivativeGains.interior(scheme, derivative, Autocovariance.of(correlation));
    }
    Mask own = scheme.mask();
    double[] coefficients = own.coefficients();
    if (derivative >= Kernel.order(scheme.degree()) && !hasSumRule(own, derivative)) {
      throw noDerivative(scheme, derivative);
    }
    double width =
        WIDE
            * Kernel.order(scheme.degree())
            / (1 + derivative)
            / Vectors.dot(coefficients, coefficients);
    if (width > 1 && correlation == 0) {
      return LimitSpectrum.noiseOfMask(
          Vectors.tabulate(own.taps() / 2 + 1, own::at), Kernel.order(scheme.degree()), derivative);
    }
    if (width > WIDE_FOR_SUMS) {
      // So wide a function holds no frequency that its values at the half-integers would miss.
      Mask halves =
          new Mask(0, Convolution.full(coefficients, DerivativeGains.filter(scheme, derivative)));
      return Math.scalb(
          Autocovariance.of(correlation).variance(halves.rule(0))
              + Autocovariance.of(correlation).variance(halves.rule(1)),
          2 * derivative - 1);
    }
    double[] mask = derivative == 0 ? trimmed(coefficients) : differenceMask(own, derivative);
    double[] values;
    try {
      values = fixedVector(trimmed(Vectors.map(Convolution.full(mask, mask), c -> c / 2)), scheme);
    } catch (BadInputException unsettled) {
      throw derivative == 0 ? unsettled : noDerivative(scheme, derivative);
    }
    for (int i = 0; i < derivative; i++) {
      values = Convolution.full(values, new double[] {-1, 2, -1});
    }
    double sum = 0;
    for (int lag = values.length / 2; lag > 0; lag--) {
      sum = correlation * (sum + 2 * values[values.length / 2 + lag]);
    }
    return sum + values[values.length / 2];
  }

  /** Whether both rules have the same moment of this power, but for rounding. */
  private static boolean hasSumRule(Mask mask, int power) {
    double difference = 0;
    double size = 0;
    for (int l = mask.firstIndex(); l <= mask.lastIndex(); l++) {
      double term = mask.at(l) * Math.pow(l, power);
      difference += l % 2 == 0 ? term : -term;
      size += Math.abs(term);
    }
    return Math.abs(difference) <= FILTER_SETTLED * size;
  }

  /**
   * A symmetric mask without the pairs of outer coefficients that are lost in rounding beside the
   * middle one.
   */
  private static double[] trimmed(double[] mask) {
    int cut = 0;
    while (2 * cut + 3 < mask.length
        && Math.abs(mask[cut]) + Math.abs(mask[cut + 1])
            < NEGLIGIBLE * Math.abs(mask[mask.length / 2])) {
      cut++;
    }
    return Arrays.copyOfRange(mask, cut, mask.length - cut);
  }

  private static BadInputException noDerivative(Scheme scheme, int order) {
    return new BadInputException(
        "the limit curve of "
            + scheme
            + " has no "
            + (order == 1 ? "first" : "second")
            + " derivative");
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
    double before = Double.POSITIVE_INFINITY;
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
      // Large coefficients of both signs leave more rounding, below which the change cannot fall.
      if (change <= FIXED || (change <= SETTLED && change >= before)) {
        return values;
      }
      before = change;
    }
    throw new BadInputException(
        "the scheme " + scheme + " has no limit curve; try a wider bandwidth");
  }

  /** The entries of one step from the middle on. */
  private static double[] step(double[] mask, double[] values) {
    int count = mask.length / 2 + 1;
    if (count < FFT_ENTRIES) {
      // The values fall off faster than the mask, and their far tail adds nothing.
      int end = values.length;
      while (end > count && Math.abs(values[end - 1]) < NEGLIGIBLE / values.length) {
        end--;
      }
      double[] next = new double[count];
      for (int i = 0; i < count && 2 * i < end; i++) {
        next[i] = Vectors.dot(mask, values, 2 * i, end - 2 * i);
      }
      return next;
    }
    double[] all =
        Convolution.slide(mask, Arrays.copyOf(values, 2 * mask.length - 1), 0, mask.length);
    return Vectors.tabulate(count, i -> all[2 * i]);
  }
}
