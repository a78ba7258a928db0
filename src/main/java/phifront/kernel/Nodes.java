package phifront.kernel;

import java.util.Arrays;

/** A quadrature rule on a weight's support, with φ evaluated once at each node. */
final class Nodes {
  double[] x = new double[128];

  /** The rule's own weight at each node. */
  double[] measure = new double[128];

  double[] phi = new double[128];
  int count;

  void add(double position, double size, double value) {
    if (count == x.length) {
      x = Arrays.copyOf(x, 2 * count);
      measure = Arrays.copyOf(measure, 2 * count);
      phi = Arrays.copyOf(phi, 2 * count);
    }
    x[count] = position;
    measure[count] = size;
    phi[count++] = value;
  }
}
