package phifront.fit;

import phifront.base.Autocovariance;
import phifront.scheme.Refiner;

/**
 * The curve through the columns of a series, however it was made. Order 0 stands for the values,
 * and 1 and 2 for the derivatives per unit of the position. Each array that is returned is the
 * caller's.
 */
public interface Curve {
  /** Each column at the nodes. */
  double[][] atNodes(int order);

  /** Each column at places that are counted in nodes. A place that is NaN gives NaN. */
  double[][] at(int order, double[] places);

  /** The columns after so many levels, in memory. */
  double[][] refine(int levels);

  /** The same piece by piece. */
  default void stream(int levels, Refiner.Sink sink) {
    double[][] all = refine(levels);
    sink.accept(all, 0, all[0].length);
  }

  /** A column's variance at each node, over that of the noise in its typical value. */
  double[] gains(int column, int order, Autocovariance noise);
}
