package phifront.kernel;

import java.util.Arrays;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.weight.Weight;

/**
 * The tanh-sinh rule x = 1 / (1 + e^(−π sinh t)), with its step in t halved until three test
 * integrals settle. The nodes crowd towards both ends, which absorbs singularities there and finds
 * a narrow peak at 0. Each halving reuses the nodes so far and about doubles the correct digits.
 */
final class TanhSinh {
  private static final double FIRST_STEP = 0.25;

  /** The range of t in first steps: from x = 6e-38 to 1 − x = 3e-18. */
  private static final int LEFT = 16;

  private static final int RIGHT = 13;
  private static final int TABULATED_LEVELS = 5;
  private static final int DEEPEST_LEVEL = 13;
  private static final double NEGLIGIBLE = 1e-16;
  private static final Node[] TABLE = table();

  private record Node(double x, double logX, double density) {}

  private final Weight weight;
  private final int order;
  private final Nodes nodes;

  /** ∫φ, ∫φ x^(2k−2) and ∫φ² over the pieces that are finished. */
  private final double[] finished = new double[3];

  TanhSinh(Weight weight, int order, Nodes nodes) {
    this.weight = weight;
    this.order = order;
    this.nodes = nodes;
  }

  private static Node[] table() {
    Node[] table = new Node[((LEFT + RIGHT) << TABULATED_LEVELS) + 1];
    Arrays.setAll(table, i -> compute(i, TABULATED_LEVELS));
    return table;
  }

  private static Node compute(int index, int level) {
    double t = FIRST_STEP * (Math.scalb((double) index, -level) - LEFT);
    double e = Math.exp(-Math.PI * Math.sinh(t));
    double x = 1 / (1 + e);
    return new Node(x, -Math.log1p(e), Math.PI * Math.cosh(t) * x * x * e);
  }

  /** Adds the nodes of one smooth piece, close enough to resolve cos(ωx) at this frequency. */
  void add(double from, double to, double frequency) {
    int start = nodes.count;
    double[] sums = new double[3];
    // Only a very narrow peak at 0 needs the nodes below x = 3e-18.
    int first = LEFT - RIGHT;
    int last = sweep(from, to, first, sums);
    if (from == 0 && sums[0] * FIRST_STEP < 1e-3 * to) {
      nodes.count = start;
      Arrays.fill(sums, 0);
      first = 0;
      last = sweep(from, to, first, sums);
    }
    double tolerance = order <= 4 ? 1e-7 : 1e-9;
    double step = FIRST_STEP;
    double before = 1;
    for (int level = 1; ; level++) {
      double[] added = new double[3];
      for (int index = (first << level) + 1; index < last << level; index += 2) {
        evaluate(from, to, index, level, added);
      }
      step /= 2;
      double change = 0;
      for (int i = 0; i < sums.length; i++) {
        double total = finished[i] + step * (sums[i] + added[i]);
        change = Math.max(change, step * Math.abs(added[i] - sums[i]) / (total + Double.MIN_VALUE));
        sums[i] += added[i];
      }
      // A hidden kink also makes the changes small, but only by a factor of four each time.
      boolean settled = change < 1e-13 || (change < tolerance && change < 1e-2 * before);
      boolean resolved = step * Math.PI / 4 * (to - from) * frequency <= 4;
      if ((settled && resolved) || (level == DEEPEST_LEVEL && change < 1e-9)) {
        break;
      }
      if (level == DEEPEST_LEVEL) {
        throw new BadInputException(
            Names.quote(weight.written()) + " is too narrow or too rough to integrate accurately");
      }
      before = change;
    }
    for (int i = start; i < nodes.count; i++) {
      nodes.measure[i] *= step;
    }
    for (int i = 0; i < sums.length; i++) {
      finished[i] += step * sums[i];
    }
  }

  /** The first level, left to right, until nothing of weight is left. Returns the last index. */
  private int sweep(double from, double to, int first, double[] sums) {
    for (int index = first; index < LEFT + RIGHT; index++) {
      // φ does not increase, so its value here times the length left bounds every later integral.
      double rest = evaluate(from, to, index, 0, sums);
      if (rest <= NEGLIGIBLE * FIRST_STEP * sums[1]) {
        return index;
      }
    }
    return LEFT + RIGHT;
  }

  private double evaluate(double from, double to, int index, int level, double[] sums) {
    Node node =
        level <= TABULATED_LEVELS
            ? TABLE[index << (TABULATED_LEVELS - level)]
            : compute(index, level);
    double x = from + (to - from) * node.x();
    double phi = from == 0 && to == 1 ? weight.at(x, node.logX()) : weight.at(x);
    double measure = (to - from) * node.density();
    nodes.add(x, measure, phi);
    double mass = measure * phi;
    double moment = mass;
    for (int j = 1; j < order; j++) {
      moment *= x * x;
    }
    sums[0] += mass;
    sums[1] += moment;
    sums[2] += mass * phi;
    return phi * (to - from) * Math.min(1, -node.logX());
  }
}
