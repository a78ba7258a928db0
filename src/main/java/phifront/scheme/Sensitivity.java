package phifront.scheme;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import phifront.base.Convolution;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.kernel.LocalFit;

/**
 * How the limit curve's bias and noise change with φ's value at each node l = 0, 1, …. A gradient
 * costs about as much as three scores, whatever the number of nodes.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public final class Sensitivity {
  private static final int MOST_ITERATIONS = 200;
  private static final double SETTLED = 1e-10;

  private Sensitivity() {}

  /** The gradient of ln |Σ a_l lᵏ|. */
  public static double[] ofLogBias(Scheme scheme) {
    Mask mask = scheme.mask();
    int half = mask.lastIndex();
    int order = Kernel.order(scheme.degree());
    double[] powers = Vectors.tabulate(2 * half + 1, i -> Math.pow(i - half, order));
    double moment = Vectors.dot(powers, mask.coefficients());
    return byNode(scheme, Vectors.tabulate(half + 1, l -> powers[half + l] / moment));
  }

  /**
   * The gradient of ln ∫Φ². That integral is v₀ for the fixed vector v of T, where Tᵢⱼ = c_(2i−j)
   * and c is half the mask's autocorrelation. So it changes by u·(δT v), with u the adjoint vector.
   */
  public static double[] ofLogNoise(Scheme scheme) {
    double[] mask = scheme.mask().coefficients();
    int half = mask.length / 2;
    int reach = 2 * half;
    double[] correlation = Vectors.map(Convolution.full(mask, mask), c -> c / 2);
    double[] fixed = LimitFunction.fixedVector(correlation, scheme);
    double noise = fixed[reach];
    double[] byCorrelation = Convolution.full(spread(adjoint(correlation, noise)), fixed);
    double[] byMask = Convolution.full(byCorrelation, mask);
    return byNode(scheme, Vectors.tabulate(half + 1, l -> byMask[byMask.length / 2 + l] / noise));
  }

  /** The solution of u = e₀ − noise + Tᵀu, by iteration. */
  private static double[] adjoint(double[] correlation, double noise) {
    int reach = correlation.length / 2;
    double[] adjoint = new double[correlation.length];
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] next = new double[adjoint.length];
      for (int j = 0; j <= reach; j++) {
        double sum = (j == 0 ? 1 : 0) - noise;
        for (int i = -Math.floorDiv(reach - j, 2); 2 * i - j <= reach; i++) {
          sum += correlation[reach + 2 * i - j] * adjoint[reach + i];
        }
        next[reach + j] = sum;
        next[reach - j] = sum;
      }
      double change = MathArrays.distanceInf(next, adjoint);
      adjoint = next;
      if (change < SETTLED) {
        break;
      }
    }
    return adjoint;
  }

  /** The values with a zero between each two. */
  private static double[] spread(double[] values) {
    return Vectors.tabulate(2 * values.length - 1, i -> i % 2 == 0 ? values[i / 2] : 0);
  }

  /**
   * Turns a gradient g by the mask's entries into one by the weights. More weight at a node moves Σ
   * g a by P(l) times the residual there of the same fit to g, where a_l = φ(l/λ) P(l).
   */
  private static double[] byNode(Scheme scheme, double[] byEntry) {
    double[] gradient = new double[byEntry.length];
    for (int parity = 0; parity < 2; parity++) {
      int[] nodes = IntStream.iterate(parity, l -> l < byEntry.length, l -> l + 2).toArray();
      double[] squares = Vectors.tabulate(nodes.length, i -> nodes[i] * nodes[i]);
      double[] masses =
          Vectors.tabulate(
              nodes.length,
              i -> copies(nodes[i]) * scheme.weight().at(nodes[i] / scheme.bandwidth()));
      LocalFit fit = new LocalFit(squares, masses, Kernel.order(scheme.degree()) / 2);
      DoubleUnaryOperator fitted =
          fit.fitted(Vectors.tabulate(nodes.length, i -> byEntry[nodes[i]]));
      for (int i = 0; i < nodes.length; i++) {
        double residual = byEntry[nodes[i]] - fitted.applyAsDouble(squares[i]);
        gradient[nodes[i]] = copies(nodes[i]) * fit.polynomial(squares[i]) * residual;
      }
    }
    return gradient;
  }

  /** Each node but 0 stands for l and −l. */
  private static int copies(int node) {
    return node == 0 ? 1 : 2;
  }
}
