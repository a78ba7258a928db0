package phifront.base;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** Hipparchus's FFT on pairs of arrays, the real parts first, and its extension to any length. */
@Internal
public final class Fourier {
  private Fourier() {}

  /** The least power of two that holds so many values. */
  public static int size(int count) {
    return Integer.highestOneBit(Math.max(1, 2 * count - 1));
  }

  /** Transforms in place; the length must be a power of two. */
  public static void forward(double[][] data) {
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
  }

  /** Replaces the data by their circular convolution with the filter of this transform. */
  static void filter(double[][] data, double[][] response) {
    forward(data);
    multiply(data, response, data[0].length);
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
  }

  /** The values through a filter with this gain at each 0 ≤ ω ≤ π, with zeros beyond their ends. */
  public static double[] filtered(double[] values, DoubleUnaryOperator gain) {
    int size = size(values.length + values.length / 2);
    double[][] data = {Arrays.copyOf(values, size), new double[size]};
    filter(
        data,
        new double[][] {
          Vectors.tabulate(
              size, k -> gain.applyAsDouble(2 * Math.PI * Math.min(k, size - k) / size)),
          new double[size]
        });
    return Arrays.copyOf(data[0], values.length);
  }

  private static void multiply(double[][] data, double[][] factor, int count) {
    double[] re = data[0];
    double[] im = data[1];
    for (int i = 0; i < count; i++) {
      double real = re[i] * factor[0][i] - im[i] * factor[1][i];
      im[i] = re[i] * factor[1][i] + im[i] * factor[0][i];
      re[i] = real;
    }
  }

  /** The discrete transform of real values of any number, by Bluestein's chirp. */
  public static double[][] transform(double[] values) {
    int count = values.length;
    if (count == size(count)) {
      double[][] data = {values.clone(), new double[count]};
      forward(data);
      return data;
    }
    int size = size(2 * count - 1);
    double[][] chirp = new double[2][count];
    double[][] data = new double[2][size];
    double[][] response = new double[2][size];
    for (int i = 0; i < count; i++) {
      double angle = Math.PI * (double) ((long) i * i % (2L * count)) / count;
      chirp[0][i] = Math.cos(angle);
      chirp[1][i] = -Math.sin(angle);
      for (int part = 0; part < 2; part++) {
        data[part][i] = values[i] * chirp[part][i];
        response[part][i] = part == 0 ? chirp[0][i] : -chirp[1][i];
        response[part][(size - i) % size] = response[part][i];
      }
    }
    forward(response);
    filter(data, response);
    multiply(data, chirp, count);
    return new double[][] {Arrays.copyOf(data[0], count), Arrays.copyOf(data[1], count)};
  }
}
