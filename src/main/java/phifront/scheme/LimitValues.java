package phifront.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import phifront.base.Convolution;
import phifront.base.Filter;
import phifront.base.Lazy;
import phifront.base.Vectors;

/**
 * The limit curve at equally spaced nodes. Away from the ends it is the convolution with Φ. Each
 * step halves the stretch that an end affects, so refining only that stretch settles the rest.
 */
final class LimitValues {
  static final int MOST_LEVELS = 48;

  /** The first node has settled once a level moves it by less than this share of the data. */
  static final double SETTLED = 1e-12;

  /**
   * The rules cost about as much as refining this many times fewer columns than the prefix has
   * rows.
   */
  private static final int RULES_PAY = 4;

  private final Scheme scheme;
  private final double[] filter;
  private final Filter sliding;
  private final int half;

  /** The nodes at each end that the one-sided rules reach. */
  private final int zone;

  /** The rows of each level that decide the zone. */
  private final int prefix;

  /** Whether the zones are wanted. Those of a closed curve lie in its padding, and are left 0. */
  private final boolean withEnds;

  LimitValues(Scheme scheme, boolean withEnds) {
    this.withEnds = withEnds;
    this.scheme = scheme;
    filter = LimitFunction.atIntegers(scheme);
    sliding = new Filter(filter);
    half = filter.length / 2;
    zone = half;
    prefix = prefix(scheme);
  }

  static int prefix(Scheme scheme) {
    return 3 * scheme.reach() + 2 * (scheme.degree() + 2);
  }

  double[][] of(Series series) {
    int length = series.length();
    if (length < prefix || !series.isComplete()) {
      double[][] finer = of(new Step(scheme, series).rows(0, series.targets()));
      Arrays.setAll(finer, c -> Vectors.tabulate(length, i -> finer[c][2 * i]));
      return finer;
    }
    double[][] result = new double[series.values.length][length];
    int inner = length - 2 * zone;
    IntStream.range(0, result.length)
        .parallel()
        .forEach(
            c ->
                System.arraycopy(
                    sliding.slide(series.values[c], 0, inner), 0, result[c], zone, inner));
    if (withEnds) {
      fillZones(series, result);
    }
    return result;
  }

  /** The far end is the start of the reversed column. */
  private void fillZones(Series series, double[][] result) {
    int length = series.length();
    int width = result.length;
    double[][] ends = new double[2 * width][];
    for (int c = 0; c < width; c++) {
      double[] column = series.values[c];
      ends[c] = Arrays.copyOf(column, prefix);
      ends[width + c] = Vectors.tabulate(prefix, i -> column[length - 1 - i]);
    }
    double[][] zones =
        (scheme.bandwidth() <= Refiner.WIDEST_EXACT || ends.length > prefix / RULES_PAY)
            ? byRules(ends)
            : start(new Series(null, ends));
    for (int c = 0; c < width; c++) {
      System.arraycopy(zones[c], 0, result[c], 0, zone);
      System.arraycopy(Vectors.reversed(zones[width + c]), 0, result[c], length - zone, zone);
    }
  }

  /** The same as {@link #start}, from rules that are worked out once for all columns and series. */
  private double[][] byRules(double[][] ends) {
    double[][] rules = scheme.endRules().rules;
    return Arrays.stream(ends)
        .map(end -> Vectors.tabulate(zone, node -> Vectors.dot(rules[node], end)))
        .toArray(double[][]::new);
  }

  /** The limit values in the zone at the start. */
  private double[][] start(Series series) {
    double[][] result = new double[series.values.length][zone];
    double size =
        Arrays.stream(series.values).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    Series level = series;
    Lazy<EndFits> ends = new Lazy<>(() -> scheme.endFits(prefix));
    int pending = zone;
    for (int depth = 1; depth <= MOST_LEVELS; depth++) {
      // Once only the first node is left, the rows that its own fits read are enough.
      level =
          new Step(scheme, level, ends)
              .rows(0, pending > 1 ? prefix : prefix - 2 * zone + zone / 2);
      int clear = (int) Math.ceil(Math.scalb((double) zone, -depth));
      if (clear < pending) {
        settle(level.values, depth, clear, pending, result);
      }
      double change = 0;
      for (int c = 0; c < result.length; c++) {
        change = Math.max(change, Math.abs(level.values[c][0] - result[c][0]));
        result[c][0] = level.values[c][0];
      }
      pending = clear;
      if (pending == 1 && depth > 1 && change <= SETTLED * size) {
        break;
      }
    }
    return result;
  }

  private void settle(double[][] level, int depth, int from, int to, double[][] result) {
    Step.forColumns(scheme, result.length, c -> settle(level[c], depth, from, to, result[c]));
  }

  private void settle(double[] level, int depth, int from, int to, double[] result) {
    double[] all =
        to - from < Convolution.FFT_TAPS ? null : sliding.slide(level, 0, level.length - 2 * half);
    for (int node = from; node < to; node++) {
      int start = (node << depth) - half;
      result[node] = all == null ? Vectors.dot(filter, level, start) : all[start];
    }
  }
}
