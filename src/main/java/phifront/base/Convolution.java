package phifront.base;

/** Convolution: direct for short filters, by FFT for long ones. */
@Internal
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
    return new Filter(filter).slide(signal, start, count);
  }
}
