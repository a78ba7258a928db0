package phifront.tune;

import org.jspecify.annotations.Nullable;
import phifront.base.Convolution;
import phifront.base.Vectors;
import phifront.scheme.EndRules;
import phifront.scheme.LimitFunction;
import phifront.scheme.Scheme;

/**
 * The limit curve at equally spaced samples as a matrix: one filter, and rows of their own at the
 * ends.
 */
final class Smoother {
  /** Sums over the rows of a smoother L for data y with noise covariance C. */
  record Sums(double residual, double trace, double variance) {}

  /**
   * Covariance {@code first}·ratio^(|lag| − 1) between different samples, and {@code own} of one.
   */
  record Covariance(double own, double first, double ratio) {
    /** That of the means of blocks of AR(1) noise with variance 1. */
    static Covariance ofBlocks(double rho, int size) {
      double ratio = Math.pow(rho, size);
      double run = (1 - ratio) / (1 - rho);
      return new Covariance(
          (size * (1 + rho) - 2 * rho * run) / (1 - rho) / size / size,
          rho * run * run / size / size,
          ratio);
    }

    /** C times a vector. */
    double[] times(double[] rule) {
      double[] product = Vectors.map(rule, a -> own * a);
      double before = 0;
      double after = 0;
      for (int i = 0, j = rule.length - 1; j >= 0; i++, j--) {
        product[i] += first * before;
        product[j] += first * after;
        before = ratio * before + rule[i];
        after = ratio * after + rule[j];
      }
      return product;
    }
  }

  private final double[] filter;
  private final double[][] endRows;

  /** For a series of this length; 0 stands for a closed one, which has no ends. */
  Smoother(Scheme scheme, int length) {
    filter = LimitFunction.atIntegers(scheme);
    endRows = length == 0 ? new double[0][] : EndRules.of(scheme, length);
  }

  /** Each squared residual counts by its precision, if there are any. */
  Sums apply(double[] data, double @Nullable [] precision, Covariance covariance) {
    int length = data.length;
    int half = filter.length / 2;
    int inner = Math.max(0, length - 2 * endRows.length);
    double[] source =
        endRows.length == 0
            ? Vectors.tabulate(length + 2 * half, i -> data[Math.floorMod(i - half, length)])
            : data;
    double[] fitted = Convolution.slide(filter, source, 0, inner);
    double residual = 0;
    for (int i = 0; i < inner; i++) {
      double miss = source[half + i] - fitted[i];
      residual += miss * miss * (precision == null ? 1 : precision[endRows.length + i]);
    }
    double[] rule = endRows.length == 0 ? wrapped(length) : filter;
    double[] spread = covariance.times(rule);
    double trace = inner * spread[rule.length / 2];
    double variance = inner * Vectors.dot(rule, spread);
    int reach = endRows.length == 0 ? 0 : endRows[0].length;
    double[] tail = Vectors.tabulate(reach, i -> data[length - 1 - i]);
    for (int row = 0; row < endRows.length; row++) {
      // In a short series of odd length, the middle row belongs to both ends.
      double share = 2 * row + 1 == length ? 0.5 : 1;
      double start = data[row] - Vectors.dot(endRows[row], data);
      double end = tail[row] - Vectors.dot(endRows[row], tail);
      spread = covariance.times(endRows[row]);
      residual +=
          share
              * (precision == null
                  ? start * start + end * end
                  : precision[row] * start * start + precision[length - 1 - row] * end * end);
      trace += 2 * share * spread[row];
      variance += 2 * share * Vectors.dot(endRows[row], spread);
    }
    return new Sums(residual, trace, variance);
  }

  /** The filter on a ring that may be shorter than it. */
  private double[] wrapped(int length) {
    double[] rule = new double[Math.min(length, filter.length)];
    for (int i = 0; i < filter.length; i++) {
      rule[Math.floorMod(i - filter.length / 2 + rule.length / 2, rule.length)] += filter[i];
    }
    return rule;
  }
}
