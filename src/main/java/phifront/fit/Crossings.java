package phifront.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.scheme.Samples;

/** Finds where a polygon crosses itself. */
public final class Crossings {
  /** Sides that meet within this share of their ends only touch. */
  private static final double TOUCH = 1e-9;

  private final double[] x;
  private final double[] y;

  private Crossings(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** A place where the fit of a plane outline crosses itself though the data do not. */
  public static Optional<double[]> added(Fit fit) {
    Samples raw = fit.raw();
    if (raw.width() != 2 || raw.rows() != raw.nodes()) {
      return Optional.empty();
    }
    double[][] data = fit.curveFor(0).refine(0);
    if (first(data[0], data[1], raw.isClosed()).isPresent()) {
      return Optional.empty();
    }
    double[][] curve = fit.curve().refine(raw.nodes() < 2000 ? 3 : 1);
    return first(curve[0], curve[1], raw.isClosed());
  }

  /** One crossing as (x, y), if there is any. Points with a missing coordinate are passed over. */
  private static Optional<double[]> first(double[] x, double[] y, boolean closed) {
    int[] known = IntStream.range(0, x.length).filter(i -> !Double.isNaN(x[i] + y[i])).toArray();
    if (known.length < 4) {
      return Optional.empty();
    }
    int[] path =
        IntStream.range(0, known.length + (closed ? 1 : 0))
            .map(i -> known[i % known.length])
            .toArray();
    return new Crossings(Vectors.pick(x, path), Vectors.pick(y, path)).sweep();
  }

  /** Sweeps along a slanted direction, so that no straight wall of an outline lies across it. */
  private Optional<double[]> sweep() {
    double slant = 0.618 * range(x) / Math.max(Double.MIN_NORMAL, range(y));
    double[] along = Vectors.tabulate(x.length, i -> x[i] + slant * y[i]);
    double[] starts =
        Vectors.tabulate(x.length - 1, side -> Math.min(along[side], along[side + 1]));
    int[] sides =
        IntStream.range(0, starts.length)
            .boxed()
            .sorted(Comparator.comparingDouble(side -> starts[side]))
            .mapToInt(side -> side)
            .toArray();
    for (int i = 0; i < sides.length; i++) {
      double end = Math.max(along[sides[i]], along[sides[i] + 1]);
      for (int j = i + 1; j < sides.length && starts[sides[j]] <= end; j++) {
        Optional<double[]> crossing = crossing(sides[i], sides[j]);
        if (crossing.isPresent()) {
          return crossing;
        }
      }
    }
    return Optional.empty();
  }

  private static double range(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  private Optional<double[]> crossing(int a, int b) {
    double ax = x[a + 1] - x[a];
    double ay = y[a + 1] - y[a];
    double bx = x[b + 1] - x[b];
    double by = y[b + 1] - y[b];
    double area = ax * by - ay * bx;
    double s = ((x[b] - x[a]) * by - (y[b] - y[a]) * bx) / area;
    double t = ((x[b] - x[a]) * ay - (y[b] - y[a]) * ax) / area;
    int apart = Math.abs(a - b);
    boolean neighbours =
        apart == 1 || (apart == x.length - 2 && x[0] == x[x.length - 1] && y[0] == y[y.length - 1]);
    boolean parallel = Math.abs(area) <= TOUCH * (Math.abs(ax * by) + Math.abs(ay * bx));
    return (!neighbours && !parallel && s > -TOUCH && s < 1 + TOUCH && t > -TOUCH && t < 1 + TOUCH)
        ? Optional.of(new double[] {x[a] + s * ax, y[a] + s * ay})
        : Optional.empty();
  }
}
