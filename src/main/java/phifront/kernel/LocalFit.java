package phifront.kernel;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import phifront.base.BadInputException;
import phifront.base.Internal;
import phifront.base.Vectors;

/**
 * A weighted least-squares polynomial, and its value at 0 as a linear rule on the data.
 *
 * <p>The basis is Newton's, on the nodes that pivoting by weight picks (Peters and Wilkinson's
 * method). Its scaled columns are products of node differences, so they keep their relative
 * accuracy and stay well conditioned even when the weights span hundreds of decades.
 */
@Internal
public final class LocalFit {
  private final double[] roots;
  private final double[][] columns;
  private final double[] centres;
  private final double[] pivots;
  private final DecompositionSolver solver;
  private final double[] solution;
  private final double[] rule;

  /**
   * Fits with so many terms. As many nodes must be distinct and of positive weight. The weights are
   * overwritten, and nodes beyond their number are ignored.
   */
  public LocalFit(double[] nodes, double[] weights, int terms) {
    roots = weights;
    takeRoots(roots);
    centres = new double[terms];
    pivots = new double[terms];
    columns = new double[terms][];
    for (int j = 0; j < terms; j++) {
      columns[j] = j == 0 ? roots : times(columns[j - 1], nodes, centres[j - 1]);
      int pivot = largest(columns[j]);
      centres[j] = nodes[pivot];
      pivots[j] = j == 0 ? 1 : columns[j][pivot];
      if (!(Math.abs(columns[j][pivot]) >= Double.MIN_NORMAL)) {
        throw new BadInputException(
            "too few distinct points carry weight for a fit of this degree");
      }
      if (j > 0) {
        scale(columns[j], 1 / pivots[j]);
      }
    }
    solver = factor(columns);
    solution = solve(basis(0));
    rule = new double[weights.length];
    for (int j = 0; j < terms; j++) {
      accumulate(rule, solution[j], columns[j], roots);
    }
  }

  /** The coefficient of each datum in the value at 0. The array is this fit's own. */
  public double[] rule() {
    return rule;
  }

  /** The polynomial P for which a datum's coefficient is its weight times P(node). */
  public double polynomial(double node) {
    return evaluate(solution, node);
  }

  /** The same polynomial for the value at another point. */
  DoubleUnaryOperator polynomialFor(double point) {
    double[] coefficients = solve(basis(point));
    return node -> evaluate(coefficients, node);
  }

  /** The polynomial fitted to these data. */
  public DoubleUnaryOperator fitted(double[] data) {
    double[] coefficients = coefficients(data);
    return node -> evaluate(coefficients, node);
  }

  /** The coefficient of each datum in the first or second derivative at 0. */
  public double[] derivativeRule(int order) {
    double[] ofBasis = new double[pivots.length];
    double value = 1;
    double slope = 0;
    double bend = 0;
    for (int j = 1; j < ofBasis.length; j++) {
      bend = (2 * slope - bend * centres[j - 1]) / pivots[j];
      slope = (value - slope * centres[j - 1]) / pivots[j];
      value = -value * centres[j - 1] / pivots[j];
      ofBasis[j] = order == 1 ? slope : bend;
    }
    double[] factors = solve(ofBasis);
    double[] coefficients = new double[roots.length];
    for (int j = 0; j < factors.length; j++) {
      accumulate(coefficients, factors[j], columns[j], roots);
    }
    return coefficients;
  }

  private double[] coefficients(double[] data) {
    double[] weighted = Vectors.tabulate(roots.length, i -> roots[i] * data[i]);
    return solve(Vectors.tabulate(columns.length, j -> Vectors.dot(columns[j], weighted)));
  }

  private double[] basis(double node) {
    double[] values = new double[pivots.length];
    for (int j = 0; j < values.length; j++) {
      values[j] = (j == 0 ? 1 : values[j - 1] * (node - centres[j - 1])) / pivots[j];
    }
    return values;
  }

  private double evaluate(double[] coefficients, double node) {
    double sum = 0;
    for (int j = coefficients.length - 1; j >= 0; j--) {
      sum = (coefficients[j] + sum * (node - centres[j])) / pivots[j];
    }
    return sum;
  }

  private double[] solve(double[] right) {
    return solver.solve(new ArrayRealVector(right, false)).toArray();
  }

  private static DecompositionSolver factor(double[][] columns) {
    int terms = columns.length;
    double[][] gram = new double[terms][];
    for (int j = 0; j < terms; j++) {
      gram[j] = new double[terms];
      for (int k = 0; k <= j; k++) {
        gram[j][k] = Vectors.dot(columns[j], columns[k]);
        gram[k][j] = gram[j][k];
      }
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false), 0, 0).getSolver();
  }

  private static void takeRoots(double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] = Math.sqrt(weights[i]);
    }
  }

  private static double[] times(double[] column, double[] nodes, double centre) {
    double[] next = new double[column.length];
    for (int i = 0; i < next.length; i++) {
      next[i] = column[i] * (nodes[i] - centre);
    }
    return next;
  }

  private static int largest(double[] column) {
    int best = 0;
    double size = 0;
    for (int i = 0; i < column.length; i++) {
      if (Math.abs(column[i]) > size) {
        size = Math.abs(column[i]);
        best = i;
      }
    }
    return best;
  }

  private static void scale(double[] column, double factor) {
    for (int i = 0; i < column.length; i++) {
      column[i] *= factor;
    }
  }

  private static void accumulate(double[] sum, double factor, double[] column, double[] roots) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * column[i] * roots[i];
    }
  }
}
