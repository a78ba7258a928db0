package phifront.base;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A filter that slides along signals: directly if it is short, and by FFT if it is long. A long one
 * keeps its transforms, which saves a third of the work on each further short signal.
 */
public final class Filter {
  private final double[] taps;
  private final Map<Integer, double[][]> responses = new ConcurrentHashMap<>();

  /** The taps are not copied. */
  public Filter(double[] taps) {
    this.taps = taps;
  }

  /** The number of taps. */
  public int length() {
    return taps.length;
  }

  /** Σₖ tapₖ signal_(start+i+k), for i from 0 to count − 1. */
  public double[] slide(double[] signal, int start, int count) {
    return Math.min(taps.length, count) < Convolution.FFT_TAPS
        ? directly(signal, start, count)
        : byTransform(signal, start, count);
  }

  private double[] directly(double[] signal, int start, int count) {
    if (count < 4) {
      return Vectors.tabulate(count, i -> Vectors.dot(taps, signal, start + i));
    }
    double[] result = new double[count];
    for (int done = 0; done < count; done += 4) {
      int at = Math.min(done, count - 4);
      slideFour(signal, start + at, result, at);
    }
    return result;
  }

  /** Four neighbouring sums share their loads, which would otherwise take most of the time. */
  private void slideFour(double[] signal, int from, double[] result, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double x0 = signal[from];
    double x1 = signal[from + 1];
    double x2 = signal[from + 2];
    for (int k = 0; k < taps.length; k++) {
      double tap = taps[k];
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

  /** Overlap-save. The filter is real, so one complex transform carries two blocks. */
  private double[] byTransform(double[] signal, int start, int count) {
    int overlap = taps.length - 1;
    int size = Fourier.size(Math.min(4 * taps.length, overlap + (count + 1) / 2));
    int block = size - overlap;
    double[][] response = responses.computeIfAbsent(size, this::response);
    double[] result = new double[count];
    for (int done = 0; done < count; done += 2 * block) {
      double[][] data = new double[2][size];
      for (int part = 0, at = done; part < 2 && at < count; part++, at += block) {
        System.arraycopy(signal, start + at, data[part], 0, Math.min(block, count - at) + overlap);
      }
      Fourier.filter(data, response);
      for (int part = 0, at = done; part < 2 && at < count; part++, at += block) {
        System.arraycopy(data[part], overlap, result, at, Math.min(block, count - at));
      }
    }
    return result;
  }

  private double[][] response(int size) {
    double[][] response = {Arrays.copyOf(Vectors.reversed(taps), size), new double[size]};
    Fourier.forward(response);
    return response;
  }
}
