package phifront.base;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A filter that is applied many times. A long one keeps its transforms, which saves a third of the
 * work on short signals.
 *
 * <p>Internal: public only so that other packages reach it.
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
        ? Convolution.directly(taps, signal, start, count)
        : byTransform(signal, start, count);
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
