package phifront.kernel;

import java.util.Arrays;

/**
 * The sums Σ mᵢ cos(kθᵢ) for k = first, first + stride, …, tabulated as far as they are asked for,
 * by Chebyshev's recurrence at every node.
 */
final class CosineSums {
  /** The steps taken at each node while it is in the processor's registers. */
  private static final int BLOCK = 4;

  /**
   * For each node twice its cosine, its current term and the one before. In three arrays, the loop
   * over them crashes the vectoriser of OpenJDK 17.0.15.
   */
  private final double[] nodes;

  private double[] sums = new double[16 * BLOCK];
  private int count;

  /** Takes the cosines of the angles at k = stride, at k = first, and at k = first − stride. */
  CosineSums(double[] masses, double[] atStride, double[] atFirst, double[] before) {
    nodes = new double[3 * masses.length];
    for (int i = 0; i < masses.length; i++) {
      nodes[3 * i] = 2 * atStride[i];
      nodes[3 * i + 1] = masses[i] * atFirst[i];
      nodes[3 * i + 2] = masses[i] * before[i];
    }
  }

  /** The sum so many strides after the first. */
  double at(int index) {
    while (count <= index) {
      advance();
    }
    return sums[index];
  }

  private void advance() {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    double[] state = nodes;
    for (int i = 0; i + 2 < state.length; i += 3) {
      double factor = state[i];
      double a = state[i + 1];
      double b = factor * a - state[i + 2];
      double c = factor * b - a;
      double d = factor * c - b;
      state[i + 1] = factor * d - c;
      state[i + 2] = d;
      first += a;
      second += b;
      third += c;
      fourth += d;
    }
    sums = count < sums.length ? sums : Arrays.copyOf(sums, 2 * count);
    sums[count++] = first;
    sums[count++] = second;
    sums[count++] = third;
    sums[count++] = fourth;
  }
}
