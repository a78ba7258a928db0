package phifront.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import phifront.base.Internal;
import phifront.base.Vectors;

/**
 * The limit curve of some samples and its derivatives, per unit of the position, at the nodes or
 * between them. The caller sees to it that the scheme is smooth enough.
 */
@Internal
public final class LimitCurve {
  /** Between the nodes, the curve is read from a grid of about this many values at most. */
  private static final int GRID_VALUES = 1 << 22;

  /** A grid with this many points in a bandwidth is fine enough. */
  private static final int FINE = 1 << 14;

  private final Refiner refiner;
  private final Scheme scheme;
  private final Samples samples;

  /** The curve that this refiner's steps converge to. */
  public LimitCurve(Refiner refiner, Samples samples) {
    scheme = refiner.scheme.repeated();
    this.refiner = refiner.scheme.isFilter() ? new Refiner(scheme) : refiner;
    this.samples = refiner.scheme.isFilter() ? refiner.fitted(samples) : samples;
  }

  /** Each column's derivative of this order, which is 0 for the values, at each node. */
  public double[][] atNodes(int order) {
    if (order == 0) {
      return refiner.limit(samples);
    }
    return refiner.isStationary(samples)
        ? onGrid(order, 0)
        : at(order, Vectors.tabulate(samples.nodes(), node -> node));
  }

  /** The same at places that are counted in nodes. A place that is NaN gives NaN. */
  public double[][] at(int order, double[] places) {
    boolean stationary = refiner.isStationary(samples);
    int levels = stationary ? levelsFor(places) : refiner.levelsInPlaceOfLimit(samples);
    double[][] grid = stationary ? onGrid(order, levels) : refiner.refine(samples, levels);
    FineCurve curve = new FineCurve(scheme, samples, levels);
    double[][] result = new double[grid.length][places.length];
    IntStream.range(0, places.length)
        .parallel()
        .forEach(
            i -> {
              double[] found =
                  Double.isNaN(places[i])
                      ? Vectors.tabulate(grid.length, c -> Double.NaN)
                      : (stationary || order == 0)
                          ? Vectors.tabulate(grid.length, c -> curve.value(grid[c], places[i]))
                          : curve.derivatives(grid, places[i], order);
              for (int c = 0; c < grid.length; c++) {
                result[c][i] = found[c];
              }
            });
    return result;
  }

  /** The coarsest grid that holds all the places, or else the finest that pays. */
  private int levelsFor(double[] places) {
    for (int levels = 0; ; levels++) {
      int depth = levels;
      boolean holdsAll =
          Arrays.stream(places)
              .map(place -> Math.scalb(place, depth))
              .allMatch(row -> Double.isNaN(row) || row == Math.rint(row));
      boolean finest =
          levels >= 2
              && (samples.refinedRows(levels + 1) * samples.width() > GRID_VALUES
                  || Math.scalb(scheme.bandwidth(), levels) > FINE);
      if (holdsAll || finest) {
        return levels;
      }
    }
  }

  /** On equally spaced nodes, the limit of the samples is the limit of any of their refinements. */
  private double[][] onGrid(int order, int levels) {
    Samples fine = samples;
    if (levels > 0) {
      double[][] refined = refiner.refine(samples, levels);
      fine = samples.isClosed() ? Samples.closed(refined) : Samples.open(refined);
    }
    if (order == 0) {
      return refiner.limit(fine);
    }
    int padding = refiner.padding(fine);
    int nodes = fine.nodes();
    double[][] padded =
        new LimitDerivatives(scheme, order).of(fine.series(padding), !fine.isClosed());
    double unit = Math.pow(Math.scalb(samples.distance(0, 1), -levels), order);
    Arrays.setAll(padded, c -> Vectors.tabulate(nodes, i -> padded[c][padding + i] / unit));
    return padded;
  }
}
