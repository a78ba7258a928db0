package phifront.scheme;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import phifront.base.Autocovariance;
import phifront.base.Vectors;

/** The share of the noise's variance that the limit curve keeps. */
final class NoiseGains {
  private NoiseGains() {}

  /** The share at each row of the next level, for noise of this autocovariance. */
  static double[] of(Scheme whole, Series series, int column, Autocovariance noise) {
    Scheme scheme = whole.fitting();
    double[] counts = series.counts.get(column);
    Windows windows = new Windows(scheme, series, counts);
    double interior = noise.variance(whole.limitFilter());
    double later = interior / noise.variance(scheme.mask().rule(0));
    double[] gains = Vectors.tabulate(series.targets(), row -> interior);
    // Each datum is the mean of its count of samples.
    ToDoubleFunction<Windows.Window> variance =
        window -> {
          double[] rule = window.fit().rule();
          return later
              * noise.variance(
                  Vectors.tabulate(
                      rule.length, i -> rule[i] / Math.sqrt(windows.count(window.first() + i))));
        };
    if (windows.isPlain()) {
      double[] end = scheme.endFits(series.length()).gains(variance);
      for (int row = 0; row < end.length; row++) {
        gains[row] = end[row];
        gains[gains.length - 1 - row] = end[row];
      }
    } else {
      for (Windows.Run run : windows.irregularRuns(0, gains.length)) {
        fill(windows, run, row -> variance.applyAsDouble(windows.at(row)), gains);
      }
    }
    return gains;
  }

  /** Those of a run of rows, from those of the fits at its anchors. */
  static void fill(Windows windows, Windows.Run run, IntToDoubleFunction ofFit, double[] gains) {
    IntToDoubleFunction gainAt =
        row -> windows.copies(row) ? 1 / windows.countAtNode(row / 2) : ofFit.applyAsDouble(row);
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
}
