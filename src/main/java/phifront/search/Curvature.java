package phifront.search;

import phifront.base.Vectors;

/**
 * The BFGS model B of a Lagrangian's second derivatives, with a factor J of its inverse, JJᵀ = B⁻¹.
 * Updating the factor itself spares each step a decomposition.
 */
final class Curvature {
  /** Powell's damping: a step may lower the curvature along it to this share, and no further. */
  private static final double DAMPING = 0.2;

  private final double[][] matrix;

  /** The columns of J. */
  private final double[][] factor;

  /** A multiple of the identity. */
  Curvature(int size, double scale) {
    matrix = new double[size][size];
    factor = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = scale;
      factor[i][i] = 1 / Math.sqrt(scale);
    }
  }

  int size() {
    return matrix.length;
  }

  /** One column of J. The array is this model's own. */
  double[] factor(int column) {
    return factor[column];
  }

  /** Learns from a step and the change of the gradient over it. */
  void update(double[] step, double[] change) {
    double[] expected = new double[size()];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = Vectors.dot(matrix[i], step);
    }
    double before = Vectors.dot(step, expected);
    double found = Vectors.dot(step, change);
    if (!(before > 0 && Double.isFinite(found))) {
      return;
    }
    double share = found < DAMPING * before ? (1 - DAMPING) * before / (before - found) : 1;
    double[] damped = new double[size()];
    Vectors.add(damped, share, change);
    Vectors.add(damped, 1 - share, expected);
    double after = Vectors.dot(step, damped);
    double[] turn = new double[size()];
    Vectors.add(turn, 1 / after, damped);
    Vectors.add(turn, -1 / Math.sqrt(before * after), expected);
    for (int i = 0; i < size(); i++) {
      Vectors.add(matrix[i], damped[i] / after, damped);
      Vectors.add(matrix[i], -expected[i] / before, expected);
      Vectors.add(factor[i], -Vectors.dot(turn, factor[i]), step);
    }
  }
}
