package phifront.fit;

import java.util.List;
import java.util.function.Function;
import phifront.base.Autocovariance;
import phifront.scheme.Refiner;

/** Curves of one column each, as one. */
record SideBySide(List<Curve> columns) implements Curve {
  private double[][] each(Function<Curve, double[][]> part) {
    return columns.parallelStream().map(curve -> part.apply(curve)[0]).toArray(double[][]::new);
  }

  @Override
  public double[][] atNodes(int order) {
    return each(curve -> curve.atNodes(order));
  }

  @Override
  public double[][] at(int order, double[] places) {
    return each(curve -> curve.at(order, places));
  }

  @Override
  public double[][] refine(int levels) {
    return each(curve -> curve.refine(levels));
  }

  @Override
  public void stream(int levels, Refiner.Sink sink) {
    if (columns.size() == 1) {
      columns.get(0).stream(levels, sink);
    } else {
      Curve.super.stream(levels, sink);
    }
  }

  @Override
  public double[] gains(int column, int order, Autocovariance noise) {
    return columns.get(column).gains(0, order, noise);
  }
}
