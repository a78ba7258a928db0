package phifront.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import phifront.base.Autocovariance;
import phifront.base.Convolution;
import phifront.base.Internal;
import phifront.base.Vectors;

/**
 * The variance of a derivative of the limit curve, per step, for noise of variance 1 on equally
 * spaced samples. Near an end it is many times that of the interior.
 */
@Internal
public final class DerivativeGains {
  /** The ends of a wider scheme are taken from this one, stretched. */
  private static final double WIDEST = 96.5;

  /** The probes hold about so many values together. */
  private static final int PROBE_VALUES = 400_000;

  private static final int FEWEST_PROBES = 4;
  private static final int MOST_PROBES = 48;

  private DerivativeGains() {}

  /** The variance away from the ends. Order 0 is the values'. */
  public static double interior(Scheme scheme, int order, Autocovariance noise) {
    return noise.variance(filter(scheme, order));
  }

  /** A derivative of Φ at the integers. */
  static double[] filter(Scheme scheme, int order) {
    if (scheme.isFilter() && order > 0) {
      return Convolution.full(scheme.limitFilter(), Fir.derivativeAfter(scheme, order));
    }
    double[] filter =
        order == 0 ? scheme.limitFilter() : LimitFunction.ofDifferences(scheme, order);
    for (int i = 0; i < order; i++) {
      filter = Convolution.full(filter, new double[] {1, -1});
    }
    return filter;
  }

  /** The variance at the nodes that the start affects, up to the middle of so many. */
  public static double[] nearStart(Scheme scheme, int order, int nodes, Autocovariance noise) {
    Series impulses = EndRules.impulses(Math.min(nodes, LimitValues.prefix(scheme)));
    double[][] responses =
        scheme.isFilter()
            ? new LimitCurve(new Refiner(scheme), Samples.open(impulses.values)).atNodes(order)
            : order == 0
                ? new LimitValues(scheme, true).of(impulses)
                : new LimitDerivatives(scheme, order, false).of(impulses, true);
    return Vectors.tabulate(
        Math.min(scheme.reach(), (nodes + 1) / 2),
        node -> noise.variance(Vectors.tabulate(responses.length, i -> responses[i][node])));
  }

  /**
   * The variance at each node, per unit of the position. Gaps, uneven positions and uncertainties
   * are taken to change it by the same factor as they change that of the values, unless probes of
   * noise show clearly more, as they do beside a long gap.
   */
  public static double[] of(
      Scheme scheme, int order, Samples samples, int column, Autocovariance noise) {
    int nodes = samples.nodes();
    if (samples.isEven() && samples.series(0).counts.get(column) == null) {
      return Vectors.map(
          even(scheme, order, nodes, samples.isClosed(), noise),
          gain -> gain / Math.pow(samples.distance(0, 1), 2 * order));
    }
    double[] white = guess(scheme, order, samples, column, Autocovariance.WHITE);
    double[] guess =
        noise.equals(Autocovariance.WHITE) ? white : guess(scheme, order, samples, column, noise);
    double[][] probes =
        new LimitCurve(new Refiner(scheme), probes(samples.only(column))).atNodes(order);
    double[] ratios =
        Vectors.movingMean(
            Vectors.tabulate(
                nodes,
                node ->
                    Arrays.stream(probes)
                            .mapToDouble(probe -> probe[node] * probe[node])
                            .average()
                            .orElseThrow()
                        / white[node]),
            (int) Math.ceil(scheme.bandwidth() / 2) / 8);
    // The probes' own scatter must not ripple the band where the guess is right.
    double chance = 1 + 1.5 * Math.sqrt(2.0 / probes.length);
    return Vectors.tabulate(
        nodes,
        node ->
            guess[node]
                * (1 + (ratios[node] - 1) * Math.max(0, Math.min(1, ratios[node] - chance))));
  }

  private static double[] guess(
      Scheme scheme, int order, Samples samples, int column, Autocovariance noise) {
    int nodes = samples.nodes();
    double[] even = even(scheme, order, nodes, samples.isClosed(), noise);
    Refiner refiner = new Refiner(scheme);
    double[] actual = refiner.noiseGains(samples, column, noise);
    double[] plain =
        refiner.noiseGains(
            samples.isClosed()
                ? Samples.closed(new double[nodes])
                : Samples.open(new double[nodes]),
            0,
            noise);
    int reach = (int) Math.ceil(scheme.bandwidth() / 2);
    return Vectors.tabulate(
        nodes,
        node -> {
          return even[node]
              * actual[node]
              / plain[node]
              / Math.pow(spacing(samples, node, reach), 2 * order);
        });
  }

  /** The mean spacing round a node, or on one side of it if a gap lies on the other. */
  private static double spacing(Samples samples, int node, int reach) {
    int first = Math.max(0, node - reach);
    int last = Math.min(samples.nodes() - 1, node + reach);
    double both = Math.abs(samples.distance(first, last)) / (last - first);
    int middle = (first + last) / 2;
    double calmer =
        middle == first
            ? both
            : Math.min(
                Math.abs(samples.distance(first, middle)) / (middle - first),
                Math.abs(samples.distance(middle, last)) / (last - middle));
    return Math.min(both, 1.3 * calmer);
  }

  /** Columns of seeded white noise with a single column's gaps and uncertainties. */
  private static Samples probes(Samples like) {
    double[] values = like.column(0);
    Random random = new Random(1);
    List<Samples> columns = new ArrayList<>();
    while (columns.size()
        < Math.max(FEWEST_PROBES, Math.min(MOST_PROBES, PROBE_VALUES / values.length))) {
      columns.add(
          like.withValues(
              0,
              Vectors.tabulate(
                  values.length,
                  row ->
                      Double.isNaN(values[row])
                          ? Double.NaN
                          : random.nextGaussian() / Math.sqrt(like.weight(0, row)))));
    }
    return Samples.beside(columns);
  }

  private static double[] even(
      Scheme scheme, int order, int nodes, boolean closed, Autocovariance noise) {
    double interior = interior(scheme, order, noise);
    if (closed) {
      return Vectors.tabulate(nodes, node -> interior);
    }
    // A window that holds all the data many times over gives the same fit as a wider one.
    double stretch = Math.max(1, Math.min(scheme.bandwidth() / WIDEST, nodes / (WIDEST / 4)));
    Scheme narrow =
        scheme.bandwidth() <= WIDEST
            ? scheme
            : scheme.withBandwidth(Math.min(2 * WIDEST, scheme.bandwidth() / stretch));
    Autocovariance own = stretch == 1 ? noise : Autocovariance.WHITE;
    double[] start = nearStart(narrow, order, (int) Math.round(nodes / stretch), own);
    double factor =
        stretch == 1
            ? 1
            : interior(scheme, 0, noise)
                / interior(scheme, 0, Autocovariance.WHITE)
                / Math.pow(stretch, 2 * order + 1);
    return Vectors.tabulate(
        nodes,
        node -> {
          int fromEnd = Math.min(node, nodes - 1 - node);
          // Each sample of the narrow scheme stands for the middle of a block.
          double place = Math.min(start.length - 1, (fromEnd + 0.5) / stretch - 0.5);
          int left = (int) Math.max(0, place);
          int right = Math.min(start.length - 1, left + 1);
          return fromEnd >= scheme.reach()
              ? interior
              : factor * start[left] * Math.pow(start[right] / start[left], place - left);
        });
  }
}
