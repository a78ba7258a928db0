package phifront.kernel;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import phifront.base.Limit;
import phifront.base.Roots;
import phifront.base.Vectors;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** The floor at a given bandwidth: the larger of the two rules' own floors. */
final class FiniteFloor {
  /** How far rounding may put a real weight's bias below the least there is. */
  private static final double ROUNDING = 1e-9;

  private final int order;
  private final double bandwidth;
  private final int lastNode;
  private final RuleFloor even;
  private final RuleFloor odd;

  FiniteFloor(int order, double bandwidth) {
    this.order = order;
    this.bandwidth = bandwidth;
    lastNode = (int) Math.ceil(bandwidth) - 1;
    even = new RuleFloor(order, 0, lastNode);
    odd = new RuleFloor(order, 1, lastNode);
  }

  /** The even rule can copy, at no bias, so the odd one decides. */
  double leastBias() {
    return odd.leastBias();
  }

  double noise(double bias) {
    return bias < leastBias() * (1 - ROUNDING)
        ? Double.POSITIVE_INFINITY
        : Math.max(even.noise(bias), odd.noise(bias));
  }

  /**
   * A weight with at most this bias that lies on the floor or near it.
   *
   * <p>The noisier rule gets its own best weights, a discrete parabola. The other rule has noise to
   * spare. It gets a parabola too, but clamped between its neighbours so that φ does not rise. In
   * narrow windows at high degrees the clamping can cost more than there was to spare.
   */
  Optional<Weight> weight(double bias) {
    if (Double.isInfinite(noise(bias)) || lastNode + 2 > Limit.TABLE_POINTS.max()) {
      return Optional.empty();
    }
    int noisier = odd.noise(bias) > even.noise(bias) ? 1 : 0;
    double[] frame = withBias(bias, noisier, this::parabola);
    double[] values = withBias(bias, 1 - noisier, c -> interleaved(frame, 1 - noisier, c));
    return Optional.of(
        Weights.throughNodes(bandwidth, Arrays.copyOfRange(values, 1, values.length)));
  }

  /** max(0, 1 − c l²) at the nodes. */
  private double[] parabola(double c) {
    return Vectors.tabulate(lastNode + 1, node -> Math.max(0, 1 - c * node * node));
  }

  private double[] interleaved(double[] frame, int parity, double c) {
    double[] values = frame.clone();
    double[] wanted = parabola(c);
    for (int node = parity; node <= lastNode; node += 2) {
      double above = node == 0 ? 1 : frame[node - 1];
      double below = node == lastNode ? 0 : frame[node + 1];
      values[node] = Math.max(below, Math.min(above, wanted[node]));
    }
    return values;
  }

  /** The values for the c at which one rule has this bias, or else comes nearest to it. */
  private double[] withBias(double bias, int parity, DoubleFunction<double[]> values) {
    // Here the rule loses its last spare node. The nudge keeps rounding from leaving a trace of it.
    double steepest = (1 + 1e-15) / Math.pow(order + parity, 2);
    UnivariateFunction excess = c -> bias(values.apply(c), parity) - bias;
    if (excess.value(0) <= 0) {
      return values.apply(0);
    }
    return values.apply(
        excess.value(steepest) >= 0 ? steepest : Roots.between(excess, 0, steepest));
  }

  private double bias(double[] values, int parity) {
    int count = (lastNode - parity) / 2 + 1;
    double[] squares = Vectors.tabulate(count, i -> Math.pow(i + parity / 2.0, 2));
    double[] masses =
        Vectors.tabulate(count, i -> (squares[i] == 0 ? 1 : 2) * values[2 * i + parity]);
    double[] rule = new LocalFit(squares, masses, order / 2).rule();
    return Math.abs(Vectors.dot(rule, Vectors.map(squares, s -> Kernel.power(s, order / 2))));
  }
}
