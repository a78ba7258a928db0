package phifront.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phifront.base.Convolution;
import phifront.base.Filter;
import phifront.base.Lazy;
import phifront.base.Vectors;

/**
 * One step of a scheme on a series. Rows whose window is full and equally spaced come from the
 * mask; all others, at ends, gaps and uneven positions, from the same fit on the samples that
 * exist.
 */
final class Step {
  private final Scheme scheme;
  private final Series series;
  private final int half;
  private final Lazy<EndFits> ends;

  /** Columns that lack the same samples share their fits. */
  private final List<Group> groups = new ArrayList<>();

  private record Group(Windows windows, List<Integer> columns) {}

  Step(Scheme scheme, Series series) {
    this(scheme, series, new Lazy<>(() -> scheme.endFits(series.length())));
  }

  /** With the fits at the ends of a series of this length, if several steps share them. */
  Step(Scheme scheme, Series series, Lazy<EndFits> ends) {
    this.ends = ends;
    this.scheme = scheme;
    this.series = series;
    half = scheme.mask().lastIndex();
    List<Integer> complete = new ArrayList<>();
    for (int c = 0; c < series.values.length; c++) {
      double[] counts = series.counts.get(c);
      if (counts == null) {
        complete.add(c);
      } else if (!groups.isEmpty()
          && Arrays.equals(
              counts, series.counts.get(groups.get(groups.size() - 1).columns().get(0)))) {
        groups.get(groups.size() - 1).columns().add(c);
      } else {
        groups.add(new Group(new Windows(scheme, series, counts), new ArrayList<>(List.of(c))));
      }
    }
    if (!complete.isEmpty()) {
      groups.add(new Group(new Windows(scheme, series, null), complete));
    }
  }

  /** The rows of the next level from {@code from} up to, but without, {@code to}. */
  Series rows(int from, int to) {
    double[][] next = new double[series.values.length][to - from];
    if (series.positions == null) {
      int first = Math.max(from, half - 1);
      int last = Math.min(to, series.targets() - half + 1);
      if (first < last) {
        forColumns(
            scheme,
            next.length,
            c -> applyMask(series.values[c], first, last, next[c], first - from));
      }
    }
    for (Group group : groups) {
      double[][] data =
          group.columns().stream().map(c -> series.values[c]).toArray(double[][]::new);
      double[][] out = group.columns().stream().map(c -> next[c]).toArray(double[][]::new);
      if (group.windows().isPlain()) {
        if (from < half || to > series.targets() - half) {
          ends.get().fill(data, out, from);
        }
        continue;
      }
      FittedRows fitted = new FittedRows(group.windows(), group.windows()::at, data, out, from);
      List<Windows.Run> runs = group.windows().irregularRuns(from, to);
      (runs.size() > 2 ? runs.parallelStream() : runs.stream())
          .forEach(run -> fitted.fill(run.first(), run.last()));
    }
    return new Series(targets(from, to), next);
  }

  /** The same rows under the loss |s − t|ᵖ, where every row needs a fit of its own. */
  Series rows(int from, int to, double p) {
    if (p == 2) {
      return rows(from, to);
    }
    double[][] next = new double[series.values.length][to - from];
    for (Group group : groups) {
      for (int c : group.columns()) {
        Arrays.parallelSetAll(
            next[c], i -> group.windows().robustValue(from + i, series.values[c], p));
      }
    }
    return new Series(targets(from, to), next);
  }

  private double @Nullable [] targets(int from, int to) {
    return series.positions == null
        ? null
        : Vectors.tabulate(to - from, i -> series.target(from + i));
  }

  /** Works on each column, and on several at once where the mask is long enough to pay for that. */
  static void forColumns(Scheme scheme, int count, IntConsumer work) {
    IntStream columns = IntStream.range(0, count);
    (scheme.mask().lastIndex() < Convolution.FFT_TAPS ? columns : columns.parallel()).forEach(work);
  }

  private void applyMask(double[] data, int from, int to, double[] out, int offset) {
    for (int parity = 0; parity < 2; parity++) {
      Filter rule = scheme.rules.get(parity);
      int first = from + ((from ^ parity) & 1);
      double[] values = rule.slide(data, (first - rule.length() + 1) / 2, (to - first + 1) / 2);
      for (int i = 0; i < values.length; i++) {
        out[offset + first - from + 2 * i] = values[i];
      }
    }
  }
}
