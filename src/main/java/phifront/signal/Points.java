package phifront.signal;

import java.util.Arrays;
import java.util.Comparator;
import phifront.base.Vectors;
import phifront.scheme.Samples;

/**
 * The rows of one column that have a value, in order along the curve.
 *
 * @param x their positions, ascending
 * @param weights each one's 1/σ² over the typical one
 * @param period the length of a closed curve; 0 for an open one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Points(int[] rows, double[] x, double[] y, double[] weights, double period) {
  /** The filter of the fourth difference. */
  static final double[] FOURTH = {1, -4, 6, -4, 1};

  /** The deviation of the roughness of some noise. */
  public static double roughnessOf(NoiseModel noise) {
    return noise.sigma() * Math.sqrt(noise.shape().variance(FOURTH) / Vectors.dot(FOURTH, FOURTH));
  }

  /** Of samples with a single column. */
  public static Points of(Samples samples) {
    int[] found = new int[samples.rows()];
    int count = 0;
    boolean inOrder = true;
    for (int row = 0; row < found.length; row++) {
      if (!Double.isNaN(samples.value(0, row))) {
        inOrder &= count == 0 || samples.nodeOf(row) >= samples.nodeOf(found[count - 1]);
        found[count++] = row;
      }
    }
    int[] rows =
        inOrder
            ? Arrays.copyOf(found, count)
            : Arrays.stream(found, 0, count)
                .boxed()
                .sorted(Comparator.comparingInt(samples::nodeOf))
                .mapToInt(row -> row)
                .toArray();
    double[] x = new double[count];
    double[] y = new double[count];
    double[] weights = new double[count];
    for (int i = 0; i < count; i++) {
      int node = samples.nodeOf(rows[i]);
      x[i] = samples.isEven() ? node : Math.abs(samples.distance(0, node)) / samples.spacing();
      y[i] = samples.value(0, rows[i]);
      weights[i] = samples.weight(0, rows[i]);
    }
    return new Points(rows, x, y, weights, samples.isClosed() ? samples.nodes() : 0);
  }

  public int size() {
    return rows.length;
  }

  /** Whether there is a point at this index, which runs on round a closed curve. */
  boolean has(int index) {
    return period > 0 || (index >= 0 && index < size());
  }

  int wrapped(int index) {
    return Math.floorMod(index, size());
  }

  double x(int index) {
    return x[wrapped(index)] + period * Math.floorDiv(index, size());
  }

  double y(int index) {
    return y[wrapped(index)];
  }

  double weight(int index) {
    return weights[wrapped(index)];
  }

  /** A fit at the nodes, for each point. */
  public double[] fitted(Samples samples, double[] fit) {
    return Vectors.tabulate(size(), i -> fit[samples.nodeOf(rows[i])]);
  }

  /** Each value less a fit at the nodes, scaled to the noise of the typical value. */
  public double[] residuals(Samples samples, double[] fit) {
    return Vectors.tabulate(
        size(), i -> (y[i] - fit[samples.nodeOf(rows[i])]) * Math.sqrt(weights[i]));
  }

  /**
   * How far each value lies from the cubic through its four nearest neighbours, scaled to the noise
   * of one value.
   */
  public double[] roughness() {
    double[] roughness = new double[size()];
    Arrays.parallelSetAll(
        roughness,
        index ->
            isPlain(index)
                ? (y[index - 2] - 4 * y[index - 1] + 6 * y[index] - 4 * y[index + 1] + y[index + 2])
                    * Math.sqrt(weights[index] / 70)
                : roughness(index));
    return roughness;
  }

  /**
   * Whether a point and its four neighbours are equally spaced and equally certain, so that their
   * fourth difference serves.
   */
  private boolean isPlain(int index) {
    if (index < 2 || index + 2 >= size()) {
      return false;
    }
    for (int j = index - 2; j < index + 2; j++) {
      if (x[j + 1] - x[j] != 1 || weights[j] != weights[j + 1]) {
        return false;
      }
    }
    return true;
  }

  private double roughness(int index) {
    int first = period > 0 ? index - 2 : Math.max(0, Math.min(size() - 5, index - 2));
    boolean distinct =
        x(first) < x(first + 1)
            && x(first + 1) < x(first + 2)
            && x(first + 2) < x(first + 3)
            && x(first + 3) < x(first + 4);
    double miss = y[index];
    double variance = 1 / weights[index];
    for (int j = first; j < first + 5; j++) {
      double factor =
          j == index
              ? 0
              : distinct
                  ? 1
                  : Math.abs(j - index) == 1 ? (index == 0 || index == size() - 1 ? 1 : 0.5) : 0;
      for (int k = first; k < first + 5 && distinct && j != index; k++) {
        factor *= (k == j || k == index) ? 1 : (x[index] - x(k)) / (x(j) - x(k));
      }
      miss -= factor * y(j);
      variance += factor * factor / weight(j);
    }
    return miss / Math.sqrt(variance);
  }
}
