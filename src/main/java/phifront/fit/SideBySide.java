package phifront.fit;

import java.util.List;
import java.util.function.Function;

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
  public double[] gains(int column, int order, double correlation) {
    return columns.get(column).gains(0, order, correlation);
  }
}
