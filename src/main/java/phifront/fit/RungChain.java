package phifront.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phifront.base.Vectors;

/**
 * Gives each rung its share at each node.
 *
 * <p>The rung in use is taken as a Markov chain along the series, which moves rarely and mostly to
 * a rung of similar leverage. With exp(−Cp/2) as the likelihood, the forward-backward recursion
 * (Rabiner, 1989) gives each rung's probability. How often the chain moves is weighed by the
 * likelihood too, so on an even signal it stays put.
 */
final class RungChain {
  /** The chances of a move within the reach of one fit. */
  private static final double[] RATES = {0, 0.02, 0.15, 0.9};

  /**
   * A move is e times less likely for each this much by which the logarithm of the leverage
   * changes.
   */
  private static final double STRIDE = 0.5;

  /** A rate that is this much less likely than the best is left out. */
  private static final double NEGLIGIBLE = 0.02;

  /** Likelihoods are kept above this, so that a chain that cannot move survives. */
  private static final double LEAST = 1e-30;

  private final int count;
  private final int nodes;
  private final float[][] likelihoods;
  private final double[] roots;

  /** The factor by which a move's chance falls from each rung to the next. */
  private final double[] decay;

  /** Each rung's chance of leaving, at a rate of 1. */
  private final double[] leaving;

  private final double scale;

  private RungChain(List<Rung> rungs, double temperature) {
    count = rungs.size();
    nodes = rungs.get(0).costs().length;
    roots = Vectors.tabulate(count, k -> Math.sqrt(rungs.get(k).leverage()));
    decay =
        Vectors.tabulate(
            count,
            k ->
                k == 0
                    ? 0
                    : Math.pow(rungs.get(k).leverage() / rungs.get(k - 1).leverage(), 1 / STRIDE));
    double[] ones = Vectors.tabulate(count, k -> 1);
    double neighbours = Math.max(1e-9, Vectors.mean(others(ones, ones, new double[count])));
    double[] flow = others(ones, roots, new double[count]);
    scale = 1 / Math.max(neighbours, Arrays.stream(flow).max().orElseThrow());
    leaving = Vectors.map(flow, value -> scale * value);
    float[][] costs = rungs.stream().map(Rung::costs).toArray(float[][]::new);
    likelihoods = new float[nodes][count];
    IntStream.range(0, nodes)
        .parallel()
        .forEach(
            node -> {
              double least = Double.POSITIVE_INFINITY;
              for (float[] own : costs) {
                least = Math.min(least, own[node]);
              }
              for (int k = 0; k < count; k++) {
                likelihoods[node][k] =
                    (float) Math.max(LEAST, Math.exp((least - costs[k][node]) / temperature));
              }
            });
  }

  /**
   * The shares by rung and node, for rungs in order of falling leverage.
   *
   * @param longRun by how much correlation raises the variance of a sum of noise
   */
  static float[][] shares(List<Rung> rungs, double longRun) {
    RungChain chain = new RungChain(rungs, 2 * longRun);
    double[] logs =
        Arrays.stream(RATES).parallel().map(rate -> chain.forward(rate, null)).toArray();
    double best = Arrays.stream(logs).max().orElseThrow();
    double[] odds =
        Vectors.map(logs, log -> Math.exp(log - best) < NEGLIGIBLE ? 0 : Math.exp(log - best));
    float[][] shares = new float[chain.count][chain.nodes];
    for (int r = 0; r < RATES.length; r++) {
      if (odds[r] > 0) {
        chain.addPosterior(RATES[r], odds[r] / Arrays.stream(odds).sum(), shares);
      }
    }
    return shares;
  }

  /**
   * For each rung, the sum over all others of value × factor × own factor × the decay between them.
   */
  private double[] others(double[] values, double[] factors, double[] sums) {
    double carried = 0;
    for (int k = 0; k < count; k++) {
      carried *= decay[k];
      sums[k] = carried;
      carried += values[k] * factors[k];
    }
    carried = 0;
    for (int k = count - 1; k >= 0; k--) {
      sums[k] = factors[k] * (sums[k] + carried);
      carried = (carried + values[k] * factors[k]) * decay[k];
    }
    return sums;
  }

  /** Weighs the state by a node's likelihoods, and returns their mean. */
  private double observe(double[] state, int node) {
    float[] own = likelihoods[node];
    double sum = 0;
    for (int k = 0; k < count; k++) {
      state[k] *= own[k];
      sum += state[k];
    }
    double inverse = 1 / sum;
    for (int k = 0; k < count; k++) {
      // Numbers near underflow are slow, and a rung at exactly 0 could never come back.
      state[k] = Math.max(1e-35, state[k] * inverse);
    }
    return sum;
  }

  /** One step of the chain, which is the same in both directions. */
  private void move(double[] state, double rate, double[] scratch) {
    others(state, roots, scratch);
    for (int k = 0; k < count; k++) {
      state[k] += rate * (scale * scratch[k] - leaving[k] * state[k]);
    }
  }

  /** The logarithm of the likelihood. The state after each node is kept if there is room for it. */
  private double forward(double rate, float @Nullable [] kept) {
    double[] state = Vectors.tabulate(count, k -> 1.0 / count);
    double[] scratch = new double[count];
    double log = 0;
    for (int node = 0; node < nodes; node++) {
      log += Math.log(observe(state, node));
      for (int k = 0; kept != null && k < count; k++) {
        kept[node * count + k] = (float) state[k];
      }
      move(state, rate, scratch);
    }
    return log;
  }

  private void addPosterior(double rate, double share, float[][] shares) {
    float[] before = new float[Math.multiplyExact(nodes, count)];
    forward(rate, before);
    double[] after = Vectors.tabulate(count, k -> 1);
    double[] scratch = new double[count];
    for (int node = nodes - 1; node >= 0; node--) {
      double sum = 0;
      for (int k = 0; k < count; k++) {
        sum += before[node * count + k] * after[k];
      }
      for (int k = 0; k < count; k++) {
        shares[k][node] += (float) (share * before[node * count + k] * after[k] / sum);
      }
      observe(after, node);
      move(after, rate, scratch);
    }
  }
}
