package phifront.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.Autocovariance;
import phifront.base.Lazy;
import phifront.base.Vectors;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;

/**
 * The curve of columns that share a layout: a curve of its own on each piece, a bridge across each
 * long gap, a straight line across each jump, and NaN beyond the values and in empty gaps.
 */
final class Pieces implements Curve {
  /** The rows of a gap are handed on so many at a time. */
  private static final int CHUNK = 1 << 13;

  /** A bridge rests on at most about so many values on each side. */
  private static final int MOST_BESIDE = 200;

  private final Samples whole;
  private final Layout layout;
  private final List<? extends Curve> curves;
  private final int degree;
  private final int width;
  private final Lazy<List<double[][]>> values;

  /** From the curve of each piece. The samples give only the positions. */
  Pieces(Samples whole, Layout layout, List<? extends Curve> curves, int width, int degree) {
    this.whole = whole;
    this.layout = layout;
    this.curves = curves;
    this.degree = degree;
    this.width = width;
    values = new Lazy<>(() -> curves.parallelStream().map(curve -> curve.atNodes(0)).toList());
  }

  private Span piece(int index) {
    return layout.pieces().get(index);
  }

  @Override
  public double[][] atNodes(int order) {
    List<double[][]> own =
        order == 0
            ? values.get()
            : curves.parallelStream().map(curve -> curve.atNodes(order)).toList();
    double[][] all = blank(whole.nodes());
    for (int p = 0; p < own.size(); p++) {
      paste(own.get(p), all, piece(p).first());
      if (p > 0) {
        int first = piece(p - 1).last() + 1;
        paste(
            between(p - 1, order, Vectors.tabulate(piece(p).first() - first, i -> first + i)),
            all,
            first);
      }
    }
    return emptied(all, 0, whole.nodes(), node -> node);
  }

  @Override
  public double[][] at(int order, double[] places) {
    double[][] all = blank(places.length);
    // Even keys stand for a piece, and odd ones for what follows it.
    Map<Integer, List<Integer>> byPart =
        IntStream.range(0, places.length)
            .filter(
                i ->
                    places[i] >= piece(0).first()
                        && (whole.isClosed() || places[i] <= piece(curves.size() - 1).last()))
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> {
                      int p = Span.before(layout.pieces(), places[i]);
                      return 2 * p + ((whole.isClosed() || places[i] <= piece(p).last()) ? 0 : 1);
                    }));
    byPart.entrySet().parallelStream()
        .forEach(
            entry -> {
              int p = entry.getKey() / 2;
              double[] own = entry.getValue().stream().mapToDouble(i -> places[i]).toArray();
              double[][] found =
                  entry.getKey() % 2 == 1
                      ? between(p, order, own)
                      : curves
                          .get(p)
                          .at(order, Vectors.map(own, place -> place - piece(p).first()));
              for (int c = 0; c < width; c++) {
                for (int i = 0; i < own.length; i++) {
                  all[c][entry.getValue().get(i)] = found[c][i];
                }
              }
            });
    return emptied(all, 0, places.length, i -> places[i]);
  }

  /**
   * At places between a piece and the next. Within a jump, a derivative is that of the nearer side.
   */
  private double[][] between(int p, int order, double[] places) {
    Span gap = piece(p).upTo(piece(p + 1));
    double length = whole.distance(gap.first(), gap.last());
    double[] shares = Vectors.map(places, place -> whole.distance(gap.first(), place) / length);
    boolean jump = Span.around(layout.jumps(), gap.first() + 0.5).isPresent();
    double[][] found = blank(places.length);
    if (places.length == 0) {
      return found;
    }
    boolean sides = jump && order > 0;
    double[][] left = sides ? curves.get(p).atNodes(order) : values.get().get(p);
    double[][] right = sides ? curves.get(p + 1).atNodes(order) : values.get().get(p + 1);
    for (int c = 0; c < width; c++) {
      double from = left[c][piece(p).steps()];
      double to = right[c][0];
      if (jump) {
        // A missing value beside a jump belongs to the nearer side.
        double steep = order == 0 ? gap.steps() : Double.MAX_VALUE;
        found[c] =
            Vectors.map(
                shares,
                s -> from + (to - from) * Math.max(0, Math.min(1, 0.5 + steep * (s - 0.5))));
      } else {
        Bridge bridge = bridge(p, c, length);
        found[c] =
            Vectors.map(shares, s -> bridge.at(order, s, from, to) / Math.pow(length, order));
      }
    }
    return found;
  }

  /** Through the fitted values within half the length of the gap after a piece. */
  private Bridge bridge(int p, int column, double length) {
    int reach = (int) Math.max(degree + 2, Math.abs(length) / whole.spacing() / 2);
    int stride = 1 + reach / MOST_BESIDE;
    int[] nodes =
        IntStream.concat(
                IntStream.iterate(
                    piece(p).last(),
                    i -> i >= Math.max(piece(p).first(), piece(p).last() - reach),
                    i -> i - stride),
                IntStream.iterate(
                    piece(p + 1).first(),
                    i -> i <= Math.min(piece(p + 1).last(), piece(p + 1).first() + reach),
                    i -> i + stride))
            .toArray();
    return new Bridge(
        Vectors.tabulate(nodes.length, i -> whole.distance(piece(p).last(), nodes[i]) / length),
        Vectors.tabulate(
            nodes.length,
            i -> {
              int side = nodes[i] <= piece(p).last() ? p : p + 1;
              return values.get().get(side)[column][nodes[i] - piece(side).first()];
            }),
        Math.min(degree, nodes.length - 3));
  }

  @Override
  public double[][] refine(int levels) {
    double[][] all = new double[width][(int) whole.refinedRows(levels)];
    int[] filled = {0};
    stream(
        levels,
        (columns, from, to) -> {
          for (int c = 0; c < width; c++) {
            System.arraycopy(columns[c], from, all[c], filled[0], to - from);
          }
          filled[0] += to - from;
        });
    return all;
  }

  @Override
  public void stream(int levels, Refiner.Sink sink) {
    long[] next = {0};
    Refiner.Sink counted =
        (columns, from, to) -> {
          long offset = next[0] - from;
          sink.accept(
              emptied(columns, from, to, i -> Math.scalb((double) (offset + i), -levels)),
              from,
              to);
          next[0] += to - from;
        };
    for (int p = 0; p <= curves.size(); p++) {
      long start =
          p == curves.size() ? whole.refinedRows(levels) : (long) piece(p).first() << levels;
      while (next[0] < start) {
        double[] places =
            Vectors.tabulate(
                (int) Math.min(CHUNK, start - next[0]),
                i -> Math.scalb((double) (next[0] + i), -levels));
        counted.accept(
            (p == 0 || p == curves.size()) ? blank(places.length) : between(p - 1, 0, places),
            0,
            places.length);
      }
      if (p < curves.size()) {
        curves.get(p).stream(levels, counted);
      }
    }
  }

  /** Between two pieces the variance passes from one side's to the other's. */
  @Override
  public double[] gains(int column, int order, Autocovariance noise) {
    double[] gains = blank(whole.nodes())[0];
    IntStream.range(0, curves.size())
        .parallel()
        .forEach(
            p ->
                System.arraycopy(
                    curves.get(p).gains(column, order, noise),
                    0,
                    gains,
                    piece(p).first(),
                    piece(p).steps() + 1));
    for (int p = 1; p < curves.size(); p++) {
      int from = piece(p - 1).last();
      int to = piece(p).first();
      for (int node = from + 1; node < to; node++) {
        gains[node] = gains[from] + (gains[to] - gains[from]) * (node - from) / (to - from);
      }
    }
    return gains;
  }

  private double[][] blank(int length) {
    double[][] columns = new double[width][length];
    Arrays.stream(columns).forEach(column -> Arrays.fill(column, Double.NaN));
    return columns;
  }

  private void paste(double[][] part, double[][] all, int first) {
    for (int c = 0; c < width; c++) {
      System.arraycopy(part[c], 0, all[c], first, part[c].length);
    }
  }

  /** A copy with NaN at those entries whose places lie in an empty gap. */
  private double[][] emptied(double[][] columns, int from, int to, IntToDoubleFunction place) {
    if (layout.empty().isEmpty()) {
      return columns;
    }
    double[][] copy = Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
    for (int i = from; i < to; i++) {
      for (int c = 0;
          c < width && Span.around(layout.empty(), place.applyAsDouble(i)).isPresent();
          c++) {
        copy[c][i] = Double.NaN;
      }
    }
    return copy;
  }
}
