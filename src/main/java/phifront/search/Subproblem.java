package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phifront.base.Vectors;
import phifront.objective.Measures;
import phifront.search.Gauge.Piece;
import phifront.search.Space.Cell;

/**
 * The quadratic programme of one step of a polish, solved.
 *
 * <p>Its variables are the step, the change of each level in the loss, the change of the loss, and
 * the excess over the limits. Each piece lies below its level or its limit, and each facet below
 * the loss.
 */
final class Subproblem {
  /** The price of a unit of excess. It is far above the multiplier of any bound that can be met. */
  static final double EXCESS_PRICE = 1e3;

  /** The method needs some curvature in each variable. This much does not move its fixed points. */
  private static final double SLIGHT = 1e-3;

  /** The step of a level by which a facet is differentiated. */
  private static final double NUDGE = 1e-5;

  /** What a row stands for: a gauge's piece or limit, or a facet. */
  private record Meaning(int gauge, @Nullable Piece piece, int facet, boolean limits) {}

  private static final Meaning WALL = new Meaning(-1, null, -1, false);

  private final Tangent tangent;
  private final Aim aim;
  private final int size;
  private final int loss;
  private final int excess;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Double> bounds = new ArrayList<>();
  private final List<Meaning> meanings = new ArrayList<>();
  private final QuadraticProgramme solved;
  private final int[] active;
  private final double[] prices;

  /**
   * Sets it up and solves it.
   *
   * @param margin how far inside its limits the step is to end
   * @param worth what a unit of loss counts; with 0, the step only seeks the limits
   */
  Subproblem(
      Tangent tangent, Cell cell, Aim aim, Curvature curvature, double margin, double worth) {
    this.tangent = tangent;
    this.aim = aim;
    size = curvature.size();
    loss = size + aim.involved().length;
    excess = loss + 1;
    addGauges(margin);
    for (int facet = 0; facet < aim.facets(); facet++) {
      double[] levels = tangent.trial.levels;
      double[] row =
          add(aim.loss(levels) - aim.facet(facet, levels), new Meaning(-1, null, facet, false));
      System.arraycopy(slopes(facet, levels), 0, row, size, loss - size);
      row[loss] = -1;
    }
    add(0, WALL)[excess] = -1;
    addWalls(cell);
    double[][] factor = new double[excess + 1][excess + 1];
    for (int j = 0; j <= excess; j++) {
      if (j < size) {
        System.arraycopy(curvature.factor(j), 0, factor[j], 0, size);
      } else {
        factor[j][j] = 1 / Math.sqrt(j == excess ? EXCESS_PRICE / 10 : SLIGHT);
      }
    }
    double[] gradient = new double[excess + 1];
    gradient[loss] = worth;
    gradient[excess] = EXCESS_PRICE;
    solved =
        new QuadraticProgramme(
            factor,
            gradient,
            rows.toArray(new double[0][]),
            Vectors.tabulate(bounds.size(), bounds::get));
    active = solved.active();
    prices = solved.prices();
  }

  private double[] add(double bound, Meaning meaning) {
    double[] row = new double[excess + 1];
    rows.add(row);
    bounds.add(bound);
    meanings.add(meaning);
    return row;
  }

  private int variable(int gauge) {
    int[] involved = aim.involved();
    for (int i = 0; i < involved.length; i++) {
      if (involved[i] == gauge) {
        return size + i;
      }
    }
    return -1;
  }

  private void addGauges(double margin) {
    double[] levels = tangent.trial.levels;
    for (int gauge = 0; gauge < levels.length; gauge++) {
      int own = variable(gauge);
      double limit = aim.limit(gauge) - margin;
      for (Piece piece : tangent.pieces(gauge)) {
        double[] row =
            add(
                (own < 0 ? limit : levels[gauge]) - tangent.value(gauge, piece),
                new Meaning(gauge, piece, -1, own < 0));
        tangent.addGradient(row, 1, gauge, piece);
        row[own < 0 ? excess : own] = -1;
      }
      if (own >= 0 && tangent.pieces(gauge).isEmpty()) {
        add(0, WALL)[own] = -1;
      } else if (own >= 0 && Double.isFinite(limit)) {
        double[] row = add(limit - levels[gauge], new Meaning(gauge, null, -1, true));
        row[own] = 1;
        row[excess] = -1;
      }
    }
  }

  private void addWalls(Cell cell) {
    double[] place = tangent.trial.place;
    int[] free = cell.free();
    boolean falls = tangent.trial.space instanceof NodeSpace;
    for (int j = 0; j < size; j++) {
      if (falls && j > 0) {
        double[] row = add(place[j - 1] - place[j], WALL);
        row[j] = 1;
        row[j - 1] = -1;
      } else {
        add(cell.upper()[free[j]] - place[free[j]], WALL)[j] = 1;
      }
      if (!falls || j == size - 1) {
        add(place[free[j]] - cell.lower()[free[j]], WALL)[j] = -1;
      }
    }
  }

  /** A facet's derivative by each level that it involves. */
  private double[] slopes(int facet, double[] levels) {
    int[] involved = aim.involved();
    double[] slopes = new double[involved.length];
    double[] moved = levels.clone();
    for (int i = 0; i < slopes.length; i++) {
      moved[involved[i]] += NUDGE;
      double above = aim.facet(facet, moved);
      moved[involved[i]] -= 2 * NUDGE;
      slopes[i] = (above - aim.facet(facet, moved)) / (2 * NUDGE);
      moved[involved[i]] = levels[involved[i]];
    }
    return slopes;
  }

  double[] step() {
    return Arrays.copyOf(solved.point(), size);
  }

  /** The change of the loss that the step promises. */
  double lossChange() {
    return solved.point()[loss];
  }

  /** The excess that it leaves. */
  double excess() {
    return Math.max(0, solved.point()[excess]);
  }

  /**
   * The sum of the limits' multipliers. Excess must cost more, or a step would buy loss with it.
   */
  double priceOfLimits() {
    double sum = 0;
    for (int i = 0; i < active.length; i++) {
      sum += meanings.get(active[i]).limits() ? prices[i] : 0;
    }
    return sum;
  }

  /**
   * What to add to a step so that the binding pieces end where their tangents promised, given the
   * weight that the step really gave. This second-order correction lets steps follow a curved
   * valley.
   */
  double[] correction(double[] step, Measures reached) {
    double[][] samples = new double[tangent.trial.levels.length][];
    double[] changes = new double[active.length];
    for (int i = 0; i < active.length; i++) {
      Meaning meaning = meanings.get(active[i]);
      Piece piece = meaning.piece();
      if (piece != null) {
        int gauge = meaning.gauge();
        samples[gauge] = samples[gauge] == null ? tangent.sample(gauge, reached) : samples[gauge];
        changes[i] =
            tangent.value(gauge, piece)
                + Vectors.dot(step, rows.get(active[i]))
                - piece.on(samples[gauge]);
      }
    }
    return Arrays.copyOf(solved.stepFor(changes), size);
  }

  /** The change of the Lagrangian's gradient from here to the next tangent. */
  double[] gradientChange(Tangent next) {
    // A facet that is not linear shifts the prices of its levels.
    double[] shifts = new double[excess + 1];
    double[] totals = new double[excess + 1];
    for (int i = 0; i < active.length; i++) {
      Meaning meaning = meanings.get(active[i]);
      if (meaning.facet() >= 0) {
        double[] there = slopes(meaning.facet(), next.trial.levels);
        for (int j = size; j < loss; j++) {
          shifts[j] += prices[i] * (there[j - size] - rows.get(active[i])[j]);
        }
      } else if (meaning.piece() != null && !meaning.limits()) {
        totals[variable(meaning.gauge())] += prices[i];
      }
    }
    double[] change = new double[size];
    for (int i = 0; i < active.length; i++) {
      Meaning meaning = meanings.get(active[i]);
      Piece piece = meaning.piece();
      if (piece != null && prices[i] > 0 && !next.pieces(meaning.gauge()).isEmpty()) {
        int own = variable(meaning.gauge());
        double shift = own < 0 ? 0 : shifts[own] / totals[own];
        next.addGradient(change, prices[i] * (1 + shift), meaning.gauge(), piece);
        tangent.addGradient(change, -prices[i], meaning.gauge(), piece);
      }
    }
    return change;
  }
}
