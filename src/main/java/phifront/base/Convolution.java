package phifront.base;

/**
 * Convolution: direct for short filters, by FFT for long ones.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public final class Convolution {
  /** From about this many taps on, the FFT beats the direct loops. */
  public static final int FFT_TAPS = 200;

  private Convolution() {}

  /** The product of two polynomials. */
  public static double[] full(double[] a, double[] b) {
    double[] filter = a.length <= b.length ? a : b;
    double[] signal = a.length <= b.length ? b : a;
    double[] padded = new double[signal.length + 2 * (filter.length - 1)];
    System.arraycopy(signal, 0, padded, filter.length - 1, signal.length);
    return slide(Vectors.reversed(filter), padded, 0, a.length + b.length - 1);
  }

  /** Σₖ filterₖ signal_(start+i+k), for i from 0 to count − 1. */
  public static double[] slide(double[] filter, double[] signal, int start, int count) {
    return Math.min(filter.length, count) < FFT_TAPS
        ? directly(filter, signal, start, count)
        : new Filter(filter).slide(signal, start, count);
  }

  static double[] directly(double[] filter, double[] signal, int start, int count) {
    if (count < 4) {
      return Vectors.tabulate(count, i -> Vectors.dot(filter, signal, start + i));
    }
    double[] result = new double[count];
    for (int done = 0; done < count; done += 4) {
      int at = Math.min(done, count - 4);
      slideFour(filter, signal, start + at, result, at);
    }
    return result;
  }

  /** Four neighbouring sums share their loads, which would otherwise take most of the time. */
  private static void slideFour(
      double[] filter, double[] signal, int from, double[] result, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double x0 = signal[from];
    double x1 = signal[from + 1];
    double x2 = signal[from + 2];
    for (int k = 0; k < filter.length; k++) {
      double tap = filter[k];
      double x3 = signal[from + k + 3];
      s0 += tap * x0;
      s1 += tap * x1;
      s2 += tap * x2;
      s3 += tap * x3;
      x0 = x1;
      x1 = x2;
      x2 = x3;
    }
    result[to] = s0;
    result[to + 1] = s1;
    result[to + 2] = s2;
    result[to + 3] = s3;
  }
}
