package phifront.fit;

import phifront.base.Autocovariance;
import phifront.base.Vectors;
import phifront.scheme.Refiner;

/** A curve whose values are raised to 0 where they fall below, as those of a mean count are. */
record NeverNegative(Curve curve) implements Curve {
  private static double[][] raised(int order, double[][] columns) {
    for (int c = 0; c < columns.length && order == 0; c++) {
      columns[c] = Vectors.map(columns[c], value -> Math.max(0, value));
    }
    return columns;
  }

  @Override
  public double[][] atNodes(int order) {
    return raised(order, curve.atNodes(order));
  }

  @Override
  public double[][] at(int order, double[] places) {
    return raised(order, curve.at(order, places));
  }

  @Override
  public double[][] refine(int levels) {
    return raised(0, curve.refine(levels));
  }

  @Override
  public void stream(int levels, Refiner.Sink sink) {
    curve.stream(levels, (columns, from, to) -> sink.accept(raised(0, columns.clone()), from, to));
  }

  @Override
  public double[] gains(int column, int order, Autocovariance noise) {
    return curve.gains(column, order, noise);
  }
}
