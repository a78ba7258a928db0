package phifront.analysis;

import java.util.Arrays;
import phifront.base.Vectors;
import phifront.scheme.Mask;

/**
 * The norms of 1, 2, 3, … steps of a scheme, each with a rigorous bound on its rounding error.
 *
 * <p>With ‖·‖ the operator norm, b the exact mask and v the computed mask of k steps, the next step
 * adds an error of at most γ‖b‖‖v‖, where γ = (n + 4)·2⁻⁵² covers rounding b and summing n
 * products. The j steps that follow multiply that error by at most the norm of j steps, for which
 * there is a bound already. That is far less than ‖b‖ʲ where the first steps are large and later
 * ones contract.
 */
final class Iterates {
  private static final int LONGEST = 1 << 21;
  private static final int MOST_STEPS = 24;

  private final double[] mask;
  private final double[][] rules;
  private final boolean symmetric;
  private final double roundoff;

  /** By number of steps: the bound on their norm, and the error that the last of them added. */
  private final double[] bounds = new double[MOST_STEPS + 1];

  private final double[] added = new double[MOST_STEPS + 1];
  private double[] values;
  private int steps = 1;
  private double norm;

  Iterates(double[] mask) {
    this.mask = mask;
    Mask split = new Mask(0, mask);
    rules = new double[][] {Vectors.reversed(split.rule(0)), Vectors.reversed(split.rule(1))};
    symmetric = Arrays.equals(mask, Vectors.reversed(mask));
    roundoff = (mask.length + 4) * Math.ulp(1.0);
    values = mask;
    norm = measure();
    bounds[0] = 1;
    added[1] = roundoff * norm + Double.MIN_NORMAL;
    bounds[1] = boundWithErrors();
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
    return bounds[steps];
  }

  private double boundWithErrors() {
    double error = 0;
    for (int step = 1; step <= steps; step++) {
      error += added[step] * bounds[steps - step];
    }
    // Doubling the error covers the rounding of its own sum many times over.
    return (norm + 2 * error) * (1 + 2 * roundoff);
  }

  /** Takes one more step, unless that needs more multiplications than this. */
  boolean advance(double budget) {
    if ((double) values.length * mask.length > budget
        || values.length > LONGEST / 2
        || steps >= MOST_STEPS
        || !(bound() < 1e100)) {
      return false;
    }
    int reach = rules[0].length - 1;
    double[] padded = new double[values.length + 2 * reach + 1];
    System.arraycopy(values, 0, padded, reach, values.length);
    values = new double[2 * values.length + mask.length - 2];
    for (int i = 0, mirror = values.length - 1; mirror >= 0; i++, mirror--) {
      double[] rule = rules[i & 1];
      values[i] =
          symmetric && mirror < i
              ? values[mirror]
              : Vectors.dot(rule, padded, i / 2 + reach + 1 - rule.length);
    }
    steps++;
    added[steps] = roundoff * bounds[1] * norm + Double.MIN_NORMAL;
    norm = measure();
    bounds[steps] = boundWithErrors();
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
