package phifront.scheme;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import phifront.base.Internal;

/**
 * The limit values near the start of an equally spaced series, as linear rules on its samples.
 *
 * <p>{@link LimitValues} carries data forward through the levels. Here each node's filter is
 * carried back through the same matrix, which costs far less than refining one impulse for every
 * sample.
 */
@Internal
public final class EndRules {
  private final double[] filter;

  /** One step on the start of a level, which is the same at every level. */
  private final double[][] step;

  /** Those of a long series. That of a node follows from that of the node twice as far in. */
  final double[][] rules;

  EndRules(Scheme scheme) {
    filter = scheme.limitFilter();
    rules = new double[filter.length / 2][];
    int prefix = LimitValues.prefix(scheme);
    step = transposed(new Step(scheme, impulses(prefix)).rows(0, prefix).values);
    for (int node = rules.length - 1; node > 0; node--) {
      rules[node] = times(inner(2 * node), step);
    }
    rules[0] = first();
  }

  /**
   * Near the ends of a long series, the rows from one fit to the next; those between are blended.
   */
  public static int stride(Scheme scheme) {
    int length = LimitValues.prefix(scheme);
    return new Windows(scheme, new Series(null, new double[1][length]), null).nextAnchor(0, length);
  }

  /** The rules of the nodes that the start affects, up to the middle of so many samples. */
  public static double[][] of(Scheme scheme, int samples) {
    EndRules rules = scheme.endRules();
    Series series = impulses(Math.min(samples, rules.step.length));
    int levels = 0;
    // A short series is refined until its two ends no longer reach each other.
    for (; series.length() < rules.step.length; levels++) {
      series = new Step(scheme, series).rows(0, series.targets());
    }
    double[][] refined = transposed(series.values);
    double[][] rows = new double[Math.min(rules.filter.length / 2, (samples + 1) / 2)][];
    for (int node = 0; node < rows.length; node++) {
      double[] rule = rules.inner(node << levels);
      rows[node] = levels == 0 ? Arrays.copyOf(rule, refined[0].length) : times(rule, refined);
    }
    return rows;
  }

  /** The length of a rule without its trailing zeros. */
  public static int reach(double[] rule) {
    int reach = rule.length;
    while (reach > 1 && rule[reach - 1] == 0) {
      reach--;
    }
    return reach;
  }

  private double[] inner(int node) {
    int half = filter.length / 2;
    if (node < half) {
      return rules[node];
    }
    double[] rule = new double[node + half + 1];
    System.arraycopy(filter, 0, rule, node - half, filter.length);
    return rule;
  }

  private double[] first() {
    double[] rule = step[0];
    for (int level = 1; level < LimitValues.MOST_LEVELS; level++) {
      double[] before = rule;
      rule = times(rule, step);
      if (MathArrays.distanceInf(before, rule) <= LimitValues.SETTLED) {
        break;
      }
    }
    return rule;
  }

  private static double[] times(double[] vector, double[][] matrix) {
    double[] product = new double[matrix[0].length];
    for (int i = 0; i < Math.min(vector.length, matrix.length); i++) {
      double[] row = matrix[i];
      double factor = vector[i];
      if (factor != 0) {
        for (int j = 0; j < product.length; j++) {
          product[j] += factor * row[j];
        }
      }
    }
    return product;
  }

  static Series impulses(int count) {
    double[][] columns = new double[count][count];
    for (int i = 0; i < count; i++) {
      columns[i][i] = 1;
    }
    return new Series(null, columns);
  }

  private static double[][] transposed(double[][] columns) {
    double[][] rows = new double[columns[0].length][columns.length];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < rows.length; i++) {
        rows[i][j] = columns[j][i];
      }
    }
    return rows;
  }
}
