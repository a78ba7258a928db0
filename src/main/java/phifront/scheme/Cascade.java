package phifront.scheme;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One refinement, carried out depth first in pieces, so that memory does not grow with the levels.
 */
final class Cascade {
  /** Rows refined at a time: few enough to stay in the processor's cache. */
  private static final int CHUNK = 1 << 13;

  private final Scheme scheme;
  private final double loss;
  private final Refiner.@Nullable Sink sink;
  private final Map<Integer, Lanes> lanes = new HashMap<>();

  /** The whole result, or with a sink just the latest piece. */
  private double[][] out;

  private int filled;

  /** Hands each piece to the sink. */
  Cascade(Scheme scheme, double loss, Refiner.Sink sink) {
    this.loss = loss;
    this.scheme = scheme;
    this.sink = sink;
    out = new double[1][0];
  }

  /** Fills these columns. */
  Cascade(Scheme scheme, double loss, double[][] result) {
    this.loss = loss;
    this.scheme = scheme;
    sink = null;
    out = result;
  }

  /** Enough rows beside a piece for every window that later levels open in it. */
  static int margin(Scheme scheme) {
    return 3 * scheme.mask().lastIndex() + 8 * (scheme.degree() + 2);
  }

  /** Gives out what the rows from {@code from} up to {@code to} become after so many levels. */
  void emit(Series series, int from, int to, int levels) {
    int first = Math.max(from, scheme.mask().lastIndex() + 1);
    int last = Math.min(to, series.length() - scheme.mask().lastIndex() - 1);
    if (levels == 0 && sink != null) {
      sink.accept(series.values, from, to);
    } else if (levels == 0) {
      for (int c = 0; c < out.length; c++) {
        System.arraycopy(series.values[c], from, out[c], filled, to - from);
      }
      filled += to - from;
    } else if (loss == 2
        && levels <= Lanes.MOST_LEVELS
        && series.positions == null
        && series.isComplete()
        && Lanes.suits(scheme.mask(), last - first)) {
      bySteps(series, from, first, levels);
      byLanes(series, first, last, levels);
      bySteps(series, last, to, levels);
    } else {
      bySteps(series, from, to, levels);
    }
  }

  private void bySteps(Series series, int from, int to, int levels) {
    Step step = new Step(scheme, series);
    int margin = margin(scheme);
    int chunk = Math.max(CHUNK / Math.min(series.values.length, 8), 4 * margin);
    int beside = levels == 1 ? 0 : margin;
    int end = Math.min(2 * to, series.targets());
    for (int first = 2 * from; first < end; first += chunk) {
      int last = Math.min(first + chunk, end);
      int low = Math.max(0, first - beside);
      emit(
          step.rows(low, Math.min(series.targets(), last + beside), loss),
          first - low,
          last - low,
          levels - 1);
    }
  }

  private void byLanes(Series series, int from, int to, int levels) {
    Lanes loops = lanes.computeIfAbsent(levels, count -> new Lanes(scheme.mask(), count));
    for (int first = from; first < to; ) {
      int count = loops.take(to - first);
      if (sink != null && out[0].length < count << levels) {
        out = new double[series.values.length][count << levels];
      }
      for (int c = 0; c < out.length; c++) {
        loops.refine(series.values[c], first, count, out[c], filled);
      }
      if (sink != null) {
        sink.accept(out, 0, count << levels);
      } else {
        filled += count << levels;
      }
      first += count;
    }
  }
}
