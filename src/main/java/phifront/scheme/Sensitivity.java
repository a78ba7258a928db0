package phifront.scheme;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import phifront.base.Autocovariance;
import phifront.base.Convolution;
import phifront.base.Internal;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.kernel.LocalFit;

/**
 * How a scheme's figures change with φ's value at each node l = 0, 1, …, n. The nodes may go on
 * past the scheme's own, where φ is 0. The nodes of a filter are its samples, and it has one rule.
 */
@Internal
public final class Sensitivity {
  private final Scheme scheme;
  private final int last;
  private final LocalFit[] fits;

  /** At each node, the polynomial P of its rule, for which a_l = φ(l/λ) P(l). */
  private final double[] polynomial;

  /** For the nodes up to this one, which must cover the mask. */
  public Sensitivity(Scheme scheme, int last) {
    this.scheme = scheme;
    this.last = last;
    fits = new LocalFit[scheme.isFilter() ? 1 : 2];
    double radius = scheme.bandwidth() * fits.length / 2;
    for (int parity = 0; parity < fits.length; parity++) {
      double[] nodes = ofRule(parity, Vectors.tabulate(last + 1, l -> l));
      fits[parity] =
          new LocalFit(
              Vectors.map(nodes, l -> l * l),
              Vectors.map(nodes, l -> l < radius ? copies(l) * scheme.weight().at(l / radius) : 0),
              Kernel.order(scheme.degree()) / 2);
    }
    polynomial = Vectors.tabulate(last + 1, l -> fits[l % fits.length].polynomial(l * l));
  }

  /** Each node but 0 stands for l and −l. */
  private static int copies(double node) {
    return node == 0 ? 1 : 2;
  }

  private double[] ofRule(int parity, double[] byNode) {
    int rules = fits.length;
    return Vectors.tabulate(
        (byNode.length + rules - 1 - parity) / rules, i -> byNode[rules * i + parity]);
  }

  /**
   * The gradient of Σ g_|l| a_l, for g at the nodes. More weight at a node moves that sum by P(l)
   * times the residual there of the same fit to g.
   */
  public double[] ofSum(double[] factors) {
    double[] gradient = new double[last + 1];
    for (int parity = 0; parity < fits.length; parity++) {
      DoubleUnaryOperator fitted = fits[parity].fitted(ofRule(parity, factors));
      for (int l = parity; l <= last; l += fits.length) {
        gradient[l] = copies(l) * polynomial[l] * (factors[l] - fitted.applyAsDouble(l * l));
      }
    }
    return gradient;
  }

  /** The gradients of Φ(0), Φ(1), …, Φ(n). */
  public double[][] ofLimitFilter() {
    UnaryOperator<double[]> byMask =
        scheme.isFilter()
            ? unit -> Vectors.tabulate(last + 1, j -> unit[j] / copies(j))
            : new FixedVector(scheme.mask().coefficients(), scheme.limitFilter(), last)::gradient;
    double[][] gradients = new double[last + 1][];
    for (int j = 0; j <= last; j++) {
      double[] unit = new double[last + 1];
      unit[j] = 1;
      gradients[j] = ofSum(byMask.apply(unit));
    }
    return gradients;
  }

  /**
   * The gradient of {@link LimitFunction#noise}. That is a sum over the fixed vector of c = b∗b/2,
   * with b = 2^ν a(z)/(1+z)^ν, so the chain rule leads back through c and b.
   */
  public double[] ofLimitNoise(int derivative, double correlation) {
    double[] mask = Vectors.tabulate(2 * last + 1, i -> scheme.weighted().at(i - last));
    if (scheme.isFilter()) {
      double[] after = Fir.derivativeAfter(scheme, derivative);
      double[] spread = Autocovariance.of(correlation).times(Convolution.full(mask, after));
      return ofSum(Vectors.map(Convolution.slide(after, spread, last, last + 1), half -> 2 * half));
    }
    double[] divided = LimitFunction.differenceMask(new Mask(-last, mask), derivative);
    double[] squared = Vectors.map(Convolution.full(divided, divided), c -> c / 2);
    int reach = squared.length / 2;
    int lags = reach + derivative;
    double[] factors =
        Vectors.tabulate(2 * lags + 1, i -> Math.pow(correlation, Math.abs(i - lags)));
    for (int i = 0; i < derivative; i++) {
      factors = Convolution.slide(new double[] {-1, 2, -1}, factors, 0, factors.length - 2);
    }
    double[] byLag = factors;
    double[] bySquared =
        new FixedVector(squared, LimitFunction.fixedVector(squared, scheme), reach)
            .gradient(Vectors.tabulate(reach + 1, lag -> copies(lag) * byLag[reach + lag]));
    double[] gradient =
        Convolution.slide(
            divided,
            Vectors.tabulate(squared.length, i -> bySquared[Math.abs(i - reach)]),
            0,
            divided.length);
    for (int i = 0; i < derivative; i++) {
      gradient = Arrays.copyOf(gradient, gradient.length + 1);
      for (int j = gradient.length - 2; j >= 0; j--) {
        gradient[j] = 2 * gradient[j] - gradient[j + 1];
      }
    }
    double[] byEntry = gradient;
    return ofSum(Vectors.tabulate(last + 1, l -> (byEntry[last + l] + byEntry[last - l]) / 2));
  }

  /**
   * The fixed vector v of Tᵢⱼ = c_(2i−j), for a symmetric c. With K = I − T + e₀1ᵀ, a change of c
   * that keeps its sum rules gives dv = K⁻¹ (dT) v.
   */
  private static final class FixedVector {
    private final int reach;

    /** v from −3n to 3n, with zeros beyond its own ends. */
    private final double[] padded;

    private final DecompositionSolver transposed;

    FixedVector(double[] coefficients, double[] values, int reach) {
      this.reach = reach;
      Mask mask = new Mask(-(coefficients.length / 2), coefficients);
      padded = new double[6 * reach + 1];
      System.arraycopy(values, 0, padded, 3 * reach - values.length / 2, values.length);
      double[][] matrix = new double[reach + 1][reach + 1];
      for (int j = 0; j <= reach; j++) {
        for (int i = 0; i <= reach; i++) {
          matrix[j][i] = -mask.at(2 * i - j) - (j == 0 ? 0 : mask.at(2 * i + j));
        }
        matrix[j][j] += 1;
        matrix[j][0] += copies(j);
      }
      transposed = new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0).getSolver();
    }

    /** The gradient of Σ q_j v_j, over j ≥ 0, by each of c₀, c₁, …. */
    double[] gradient(double[] factors) {
      double[] adjoint = transposed.solve(new ArrayRealVector(factors, false)).toArray();
      double[] gradient = new double[reach + 1];
      for (int i = 0; i <= reach; i++) {
        int middle = 3 * reach + 2 * i;
        double factor = adjoint[i] / 2;
        for (int l = 0; l <= reach; l++) {
          gradient[l] += factor * (padded[middle - l] + padded[middle + l]);
        }
      }
      return gradient;
    }
  }
}
