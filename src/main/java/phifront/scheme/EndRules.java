package phifront.scheme;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;

/**
 * The limit values near the start of an equally spaced series, as linear rules on its samples.
 *
 * <p>{@link LimitValues} carries data forward through the levels. Here each node's filter is
 * carried back through the same matrix, which costs far less than refining one impulse for every
 * sample.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public final class EndRules {
  private final double[] filter;

  /** One step on the start of a level, which is the same at every level. */
  private final double[][] step;

  /** The rules found so far. That of a node follows from that of the node twice as far in. */
  private final double[][] known;

  private EndRules(Scheme scheme) {
    filter = scheme.limitFilter();
    known = new double[filter.length / 2][];
    int prefix = LimitValues.prefix(scheme);
    step = transposed(new Step(scheme, impulses(prefix)).rows(0, prefix).values);
  }

  /** The rules of the nodes that the start affects, up to the middle of so many samples. */
  public static double[][] of(Scheme scheme, int samples) {
    EndRules rules = new EndRules(scheme);
    Series series = impulses(Math.min(samples, rules.step.length));
    int levels = 0;
    // A short series is refined until its two ends no longer reach each other.
    for (; series.length() < rules.step.length; levels++) {
      series = new Step(scheme, series).rows(0, series.targets());
    }
    double[][] refined = transposed(series.values);
    double[][] rows = new double[Math.min(rules.filter.length / 2, (samples + 1) / 2)][];
    for (int node = 0; node < rows.length; node++) {
      double[] rule = node == 0 ? rules.first() : rules.inner(node << levels);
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
      if (known[node] == null) {
        known[node] = times(inner(2 * node), step);
      }
      return known[node];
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
