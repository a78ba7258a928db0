package phifront.scheme;

import java.util.function.IntToDoubleFunction;
import phifront.base.Vectors;

/** The share of the noise's variance that the limit curve keeps. */
final class NoiseGains {
  private NoiseGains() {}

  /**
   * The share at each row of the next level, for noise with this correlation between neighbours.
   */
  static double[] of(Scheme scheme, Series series, int column, double correlation) {
    double[] counts = series.counts.get(column);
    Windows windows = new Windows(scheme, series, counts);
    double interior = variance(LimitFunction.atIntegers(scheme), correlation, i -> 1);
    double later = interior / variance(scheme.mask().rule(0), correlation, i -> 1);
    double[] gains = Vectors.tabulate(series.targets(), row -> interior);
    IntToDoubleFunction gainAt =
        row -> {
          if (windows.copies(row)) {
            return counts == null ? 1 : 1 / counts[row / 2];
          }
          Windows.Window window = windows.at(row);
          return later
              * variance(window.fit().rule(), correlation, i -> windows.count(window.first() + i));
        };
    for (Windows.Run run : windows.irregularRuns(0, gains.length)) {
      gains[run.first()] = gainAt.applyAsDouble(run.first());
      for (int row = run.first(); row < run.last(); ) {
        int next = windows.nextAnchor(row, run.last());
        gains[next] = gainAt.applyAsDouble(next);
        for (int between = row + 1; between < next; between++) {
          gains[between] = gains[row] + (gains[next] - gains[row]) * (between - row) / (next - row);
        }
        row = next;
      }
    }
    return gains;
  }

  /** Σᵢⱼ aᵢ aⱼ ρ^|i−j|, where datum i is the mean of count(i) samples. */
  static double variance(double[] rule, double correlation, IntToDoubleFunction count) {
    double sum = 0;
    double earlier = 0;
    for (int i = 0; i < rule.length; i++) {
      double coefficient = rule[i] / Math.sqrt(count.applyAsDouble(i));
      sum += coefficient * (coefficient + 2 * earlier);
      earlier = correlation * (earlier + coefficient);
    }
    return sum;
  }
}
