package phifront.tune;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import phifront.base.Autocovariance;
import phifront.base.Convolution;
import phifront.base.Vectors;
import phifront.scheme.EndRules;
import phifront.scheme.LimitFunction;
import phifront.scheme.Scheme;

/**
 * The limit curve at equally spaced samples as a matrix: one filter, and rows of their own at the
 * ends.
 */
final class LimitMatrix {
  /** Sums over the rows of a smoother L for data y with noise covariance C. */
  record Sums(double residual, double trace, double variance) {}

  /** The parts of the sums that do not depend on the data. */
  private record Constants(double trace, double variance) {}

  private record Setting(Autocovariance covariance, int length) {}

  private final Map<Setting, Constants> known = new ConcurrentHashMap<>();
  private final double[] filter;
  private final double[][] endRows;

  /** The length of each of those without its trailing zeros. */
  private final int[] reaches;

  /** For a series of this length; 0 stands for a closed one, which has no ends. */
  LimitMatrix(Scheme scheme, int length) {
    filter = LimitFunction.atIntegers(scheme);
    endRows = length == 0 ? new double[0][] : EndRules.of(scheme, length);
    reaches = Arrays.stream(endRows).mapToInt(EndRules::reach).toArray();
  }

  /** Each squared residual counts by its precision, if there are any. */
  Sums apply(double[] data, double @Nullable [] precision, Autocovariance covariance) {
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
    int reach = endRows.length == 0 ? 0 : endRows[0].length;
    double[] tail = Vectors.tabulate(reach, i -> data[length - 1 - i]);
    for (int row = 0; row < endRows.length; row++) {
      double start = data[row] - Vectors.dot(endRows[row], data, 0, reaches[row]);
      double end = tail[row] - Vectors.dot(endRows[row], tail, 0, reaches[row]);
      residual +=
          share(row, length)
              * (precision == null
                  ? start * start + end * end
                  : precision[row] * start * start + precision[length - 1 - row] * end * end);
    }
    Constants constants = known.computeIfAbsent(new Setting(covariance, length), this::constants);
    return new Sums(residual, constants.trace, constants.variance);
  }

  /** In a short series of odd length, the middle row belongs to both ends. */
  private static double share(int row, int length) {
    return 2 * row + 1 == length ? 0.5 : 1;
  }

  private Constants constants(Setting setting) {
    int inner = Math.max(0, setting.length - 2 * endRows.length);
    double[] rule = endRows.length == 0 ? wrapped(setting.length) : filter;
    double[] spread = setting.covariance.times(rule);
    double trace = inner * spread[rule.length / 2];
    double variance = inner * Vectors.dot(rule, spread);
    for (int row = 0; row < endRows.length; row++) {
      spread = setting.covariance.times(endRows[row]);
      trace += 2 * share(row, setting.length) * spread[row];
      variance += 2 * share(row, setting.length) * Vectors.dot(endRows[row], spread);
    }
    return new Constants(trace, variance);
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
