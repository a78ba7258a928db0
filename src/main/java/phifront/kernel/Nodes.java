package phifront.kernel;

import java.util.Arrays;

/** A quadrature rule on a weight's support, with φ evaluated once at each node. */
final class Nodes {
  double[] x = new double[160];

  /** The rule's own weight at each node. */
  double[] measure = new double[x.length];

  double[] phi = new double[x.length];
  int count;

  /** Makes room for so many more nodes, and returns the index of the first. */
  int reserve(int more) {
    count += more;
    if (count > x.length) {
      x = Arrays.copyOf(x, 2 * count);
      measure = Arrays.copyOf(measure, x.length);
      phi = Arrays.copyOf(phi, x.length);
    }
    return count - more;
  }
}
