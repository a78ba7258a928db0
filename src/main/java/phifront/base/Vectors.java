package phifront.base;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.util.KthSelector;

/** The few loops over plain arrays that several packages need. */
@Internal
public final class Vectors {
  /** The median of fewer values is found by sorting them. */
  private static final int SORTED_UP_TO = 30;

  private Vectors() {}

  /** Σ aᵢ bᵢ over the length of a. */
  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0);
  }

  /** Σ aᵢ b_(offset+i) over the length of a. */
  public static double dot(double[] a, double[] b, int offset) {
    return dot(a, b, offset, a.length);
  }

  /** Σ aᵢ b_(offset+i) over so many terms. Four partial sums hide the latency of addition. */
  public static double dot(double[] a, double[] b, int offset, int count) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < count; i += 4) {
      s0 += a[i] * b[offset + i];
      s1 += a[i + 1] * b[offset + i + 1];
      s2 += a[i + 2] * b[offset + i + 2];
      s3 += a[i + 3] * b[offset + i + 3];
    }
    for (; i < count; i++) {
      s0 += a[i] * b[offset + i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Adds a multiple of a vector to the first entries of a sum. */
  public static void add(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  /** The values of a function at each entry. */
  public static double[] map(double[] values, DoubleUnaryOperator function) {
    double[] mapped = new double[values.length];
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = function.applyAsDouble(values[i]);
    }
    return mapped;
  }

  /** The values of a function at 0, 1, …, count − 1. */
  public static double[] tabulate(int count, IntToDoubleFunction function) {
    double[] values = new double[count];
    Arrays.setAll(values, function);
    return values;
  }

  /** So many equally spaced values, both ends included. */
  public static double[] range(double first, double last, int count) {
    return tabulate(count, i -> i == count - 1 ? last : first + (last - first) * i / (count - 1));
  }

  /** The entries in reverse order. */
  public static double[] reversed(double[] values) {
    return tabulate(values.length, i -> values[values.length - 1 - i]);
  }

  /** The middle value, or the mean of the middle two; 0 of none. */
  public static double median(double[] values) {
    if (values.length < SORTED_UP_TO) {
      double[] sorted = values.clone();
      Arrays.sort(sorted);
      return sorted.length == 0
          ? 0
          : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
    double[] work = values.clone();
    double upper = new KthSelector().select(work, null, work.length / 2);
    // The selection has left the smaller half in front.
    double lower = work.length % 2 == 1 ? upper : work[0];
    for (int i = 1; i < work.length / 2; i++) {
      lower = Math.max(lower, work[i]);
    }
    return (lower + upper) / 2;
  }

  /** The mean of the values within so many places of each, of those that exist. */
  public static double[] movingMean(double[] values, int reach) {
    // Sums within blocks, unlike one running sum, keep small values beside huge ones.
    int block = 2 * reach + 1;
    double[] fromStart = values.clone();
    double[] toEnd = values.clone();
    for (int i = 1, j = values.length - 2; j >= 0; i++, j--) {
      fromStart[i] += i % block == 0 ? 0 : fromStart[i - 1];
      toEnd[j] += (j + 1) % block == 0 ? 0 : toEnd[j + 1];
    }
    return tabulate(
        values.length,
        i -> {
          int first = Math.max(0, i - reach);
          int last = Math.min(values.length - 1, i + reach);
          double sum =
              first / block < last / block
                  ? toEnd[first] + fromStart[last]
                  : first % block == 0 ? fromStart[last] : toEnd[first];
          return sum / (last - first + 1);
        });
  }

  /** The index of the first entry of the greatest size. */
  public static int largest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = Math.abs(values[i]) > Math.abs(values[largest]) ? i : largest;
    }
    return largest;
  }

  /** The mean; 0 of none. */
  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }

  /** The entries at these places. */
  public static double[] pick(double[] values, int[] places) {
    return tabulate(places.length, i -> values[places[i]]);
  }
}
