package phifront.kernel;

import java.util.List;
import java.util.stream.IntStream;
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
  private static final int USUAL_FIRST = 4;
  private static final int DEEPEST_LEVEL = 13;
  private static final double NEGLIGIBLE = 1e-13;
  private static final List<Level> USUAL_LEVELS =
      IntStream.range(0, 6).mapToObj(Level::new).toList();

  /**
   * The nodes that a level adds: all of level 0's, and after that those between the earlier ones.
   */
  private static final class Level {
    final double[] x;
    final double[] logX;
    final double[] density;

    Level(int level) {
      int count = level == 0 ? LEFT + RIGHT + 1 : (LEFT + RIGHT) << (level - 1);
      x = new double[count];
      logX = new double[count];
      density = new double[count];
      for (int i = 0; i < count; i++) {
        double t = FIRST_STEP * ((level == 0 ? i : Math.scalb(2.0 * i + 1, -level)) - LEFT);
        double e = Math.exp(-Math.PI * Math.sinh(t));
        x[i] = 1 / (1 + e);
        logX[i] = -Math.log1p(e);
        density[i] = Math.PI * Math.cosh(t) * x[i] * x[i] * e;
      }
    }
  }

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

  /** Adds the nodes of one smooth piece, close enough to resolve cos(ωx) at this frequency. */
  void add(double from, double to, double frequency) {
    int start = nodes.count;
    Level coarsest = USUAL_LEVELS.get(0);
    int first = USUAL_FIRST;
    double[] sums = evaluate(coarsest, first, LEFT + RIGHT + 1, from, to);
    // Only a narrow peak at 0 needs the nodes below x = 2e-14.
    if (from == 0 && sums[0] * FIRST_STEP < 0.05 * to) {
      nodes.count = start;
      first = 0;
      sums = evaluate(coarsest, first, LEFT + RIGHT + 1, from, to);
    }
    // φ does not increase, so its value at a node times the length left bounds what is left out.
    int last = LEFT + RIGHT;
    while (last > first + 1
        && -nodes.phi[nodes.count - 2] * (to - from) * coarsest.logX[last - 1]
            <= NEGLIGIBLE * FIRST_STEP * sums[1]) {
      last--;
      nodes.count--;
    }
    double step = FIRST_STEP;
    double change = 1;
    for (int level = 1; ; level++) {
      Level table = level < USUAL_LEVELS.size() ? USUAL_LEVELS.get(level) : new Level(level);
      double[] added = evaluate(table, first << (level - 1), last << (level - 1), from, to);
      step /= 2;
      double before = change;
      change = absorb(added, sums, step);
      // A hidden kink also makes the changes small, but only by a factor of four each time.
      boolean settled =
          change < 1e-13 || (change < (order <= 4 ? 2e-7 : 1e-9) && change < 1e-2 * before);
      boolean resolved = step * Math.PI / 4 * (to - from) * frequency <= 4;
      if ((settled && resolved) || (level == DEEPEST_LEVEL && change < 1e-9)) {
        break;
      }
      if (level == DEEPEST_LEVEL) {
        throw new BadInputException(
            Names.quote(weight.written()) + " is too narrow or too rough to integrate accurately");
      }
    }
    for (int i = start; i < nodes.count; i++) {
      nodes.measure[i] *= step;
    }
    for (int i = 0; i < sums.length; i++) {
      finished[i] += step * sums[i];
    }
  }

  /**
   * Adds a level's sums to those so far, and returns the largest relative change of an integral.
   */
  private double absorb(double[] added, double[] sums, double step) {
    double change = 0;
    for (int i = 0; i < sums.length; i++) {
      double total = finished[i] + step * (sums[i] + added[i]);
      change = Math.max(change, step * Math.abs(added[i] - sums[i]) / (total + Double.MIN_NORMAL));
      sums[i] += added[i];
    }
    return change;
  }

  /** Appends some of a level's nodes, and returns their three sums. */
  private double[] evaluate(Level level, int first, int end, double from, double to) {
    int shift = nodes.reserve(end - first) - first;
    double[] x = nodes.x;
    double[] phi = nodes.phi;
    double[] measure = nodes.measure;
    double length = to - from;
    for (int i = first; i < end; i++) {
      phi[shift + i] =
          length == 1
              ? weight.at(level.x[i], level.logX[i])
              : weight.at(from + length * level.x[i]);
    }
    double total = 0;
    double moments = 0;
    double squares = 0;
    for (int i = first; i < end; i++) {
      double position = from + length * level.x[i];
      x[shift + i] = position;
      measure[shift + i] = length * level.density[i];
      double mass = length * level.density[i] * phi[shift + i];
      total += mass;
      moments += mass * Kernel.power(position * position, order - 1);
      squares += mass * phi[shift + i];
    }
    return new double[] {total, moments, squares};
  }
}
