package phifront.analysis;

import phifront.base.Vectors;
import phifront.scheme.Mask;

/**
 * The norms of 1, 2, 3, … steps of a scheme, each with a rigorous bound on its rounding error.
 *
 * <p>With ‖·‖ the operator norm, b the exact mask and v the computed mask of L steps, the next
 * computed mask is off by at most ‖b‖ (e + γ‖v‖). Here e is v's own error, and γ = (n + 4)·2⁻⁵²
 * covers rounding b and summing n products.
 */
final class Iterates {
  private static final int LONGEST = 1 << 21;

  private final double[] mask;
  private final double[][] rules;
  private final double roundoff;
  private final double firstNorm;
  private double[] values;
  private int steps = 1;
  private double norm;
  private double error;

  Iterates(double[] mask) {
    this.mask = mask;
    Mask split = new Mask(0, mask);
    rules = new double[][] {Vectors.reversed(split.rule(0)), Vectors.reversed(split.rule(1))};
    roundoff = (mask.length + 4) * Math.ulp(1.0);
    values = mask;
    norm = measure();
    firstNorm = norm * (1 + 2 * roundoff);
    error = roundoff * norm + Double.MIN_NORMAL;
  }

  int steps() {
    return steps;
  }

  /** The norm as computed. */
  double norm() {
    return norm;
  }

  /** A number that the exact norm cannot exceed. */
  double bound() {
    return (norm + error) * (1 + 2 * roundoff);
  }

  /** Takes one more step, unless that needs more multiplications than this. */
  boolean advance(double budget) {
    if ((double) values.length * mask.length > budget
        || values.length > LONGEST / 2
        || steps >= 24
        || !(bound() < 1e100)) {
      return false;
    }
    int reach = rules[0].length - 1;
    double[] padded = new double[values.length + 2 * reach + 1];
    System.arraycopy(values, 0, padded, reach, values.length);
    values = new double[2 * values.length + mask.length - 2];
    for (int i = 0; i < values.length; i++) {
      double[] rule = rules[i & 1];
      values[i] = Vectors.dot(rule, padded, i / 2 + reach + 1 - rule.length);
    }
    error = firstNorm * (error + roundoff * norm) * (1 + 2 * roundoff) + Double.MIN_NORMAL;
    steps++;
    norm = measure();
    return true;
  }

  private double measure() {
    int period = 1 << steps;
    double[] sums = new double[Math.min(period, values.length)];
    for (int i = 0; i < values.length; i++) {
      sums[i & (period - 1)] += Math.abs(values[i]);
    }
    double largest = 0;
    for (double sum : sums) {
      largest = Math.max(largest, sum);
    }
    return largest;
  }
}
