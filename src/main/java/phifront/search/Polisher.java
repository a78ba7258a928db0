package phifront.search;

import java.util.Optional;
import org.hipparchus.util.MathArrays;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.objective.Measures;
import phifront.search.Space.Cell;

/**
 * Follows an aim from one start to a local optimum of a cell, by sequential quadratic programming
 * with a line search on the exact penalty function (Nocedal and Wright, Numerical Optimization,
 * chapter 18). The start need not keep the limits.
 */
final class Polisher {
  /**
   * How far to go.
   *
   * @param settled the polish ends when a step promises less than this
   * @param idle it also ends when several steps together gain less than this
   */
  record Care(int steps, double settled, double idle) {}

  private static final int IDLE_STEPS = 8;

  /** Steps end this far inside a limit, which is a few times the rounding of a level. */
  private static final double MARGIN = 2e-11;

  /** A step must give this share of what it promises (Armijo's rule). */
  private static final double SUFFICIENT = 1e-3;

  private static final double SHORTER = 0.3;
  private static final double SHORTEST = 1e-7;
  private static final int CORRECTIONS = 3;
  private static final int STEPS_INSIDE = 8;

  private record Visit(Trial trial, Measures weight) {}

  private final Aim aim;
  private final Cell cell;
  private final Space space;
  private final int[] free;
  private Curvature curvature;
  private Tangent tangent;
  private Trial best;
  private double price;

  private Polisher(Aim aim, Trial start, Cell cell) {
    this.aim = aim;
    this.cell = cell;
    space = start.space;
    free = cell.free();
    best = start;
    curvature = fresh();
    tangent = new Tangent(start, space.measures(start.place), cell, aim);
  }

  /**
   * The best trial that was met: the one of the least loss within the limits, or else the nearest.
   */
  static Trial minimise(Aim aim, Trial start, Cell cell, Care care) {
    double[] inside = start.space.tidied(start.place, cell);
    Trial first = MathArrays.equals(inside, start.place) ? start : start.space.evaluate(inside);
    if (!first.isValid() || cell.free().length == 0) {
      return start;
    }
    Polisher polisher;
    try {
      polisher = new Polisher(aim, first, cell);
    } catch (BadInputException noGradient) {
      return start;
    }
    polisher.descend(care);
    polisher.moveInside();
    return polisher.best;
  }

  /** The figures depend on a weight's shape, in which one of n nodes has a share of 1/n. */
  private Curvature fresh() {
    return new Curvature(free.length, space instanceof NodeSpace ? 1.0 / free.length : 1);
  }

  /** A model that has gone astray is replaced, for as long as a new one gains something. */
  private void descend(Care care) {
    Trial renewed = tangent.trial;
    Trial earlier = renewed;
    for (int step = 1; step <= care.steps(); step++) {
      Subproblem problem = new Subproblem(tangent, cell, aim, curvature, MARGIN, 1);
      price = Math.max(2 * problem.priceOfLimits(), (price + 2 * problem.priceOfLimits()) / 2);
      double promise =
          price * (aim.excess(tangent.trial) - problem.excess()) - problem.lossChange();
      if (Math.abs(promise) < care.settled() + price * MARGIN) {
        return;
      }
      if (promise < 0 || !advance(problem, promise, 1)) {
        if (gain(renewed) <= care.idle()) {
          return;
        }
        renewed = tangent.trial;
        curvature = fresh();
      }
      if (step % IDLE_STEPS == 0) {
        if (gain(earlier) < care.idle() * (problem.excess() > MARGIN ? price : 1)) {
          return;
        }
        earlier = tangent.trial;
      }
    }
  }

  private double gain(Trial earlier) {
    return aim.merit(earlier, price) - aim.merit(tangent.trial, price);
  }

  /** The descent may end just outside a limit. Steps that ignore the loss close that. */
  private void moveInside() {
    price = 1;
    for (int step = 0; step < STEPS_INSIDE && aim.excess(tangent.trial) > 0; step++) {
      double excess = aim.excess(tangent.trial);
      Subproblem problem =
          new Subproblem(tangent, cell, aim, curvature, MARGIN + step * excess / STEPS_INSIDE, 0);
      if (problem.excess() > excess / 2 || !advance(problem, excess / 2, 0)) {
        return;
      }
    }
  }

  private double merit(Trial trial, double worth) {
    return worth == 0 ? aim.excess(trial) : aim.merit(trial, price);
  }

  /** Takes as much of a subproblem's step as pays, and tells whether any did. */
  private boolean advance(Subproblem problem, double promise, double worth) {
    double[] direction = problem.step();
    double before = merit(tangent.trial, worth);
    for (double length = 1; length > SHORTEST; length *= SHORTER) {
      double[] straight = MathArrays.scale(length, direction);
      double[] step = straight;
      double previous = Double.POSITIVE_INFINITY;
      for (int corrections = 0; corrections <= CORRECTIONS; corrections++) {
        Optional<Visit> visit = visit(step);
        double merit = visit.isEmpty() ? previous : merit(visit.get().trial(), worth);
        if (!(merit < previous)) {
          break;
        }
        if (merit <= before - SUFFICIENT * length * promise
            && moveTo(visit.get(), problem, worth)) {
          return true;
        }
        previous = merit;
        double[] correction = problem.correction(taken(visit.get().trial()), visit.get().weight());
        double size = Vectors.dot(correction, correction);
        if (size == 0 || size > Vectors.dot(straight, straight)) {
          break;
        }
        step = MathArrays.ebeAdd(straight, correction);
      }
    }
    return false;
  }

  private double[] taken(Trial trial) {
    double[] from = tangent.trial.place;
    return Vectors.tabulate(free.length, j -> trial.place[free[j]] - from[free[j]]);
  }

  private Optional<Visit> visit(double[] step) {
    double[] moved = tangent.trial.place.clone();
    for (int j = 0; j < free.length; j++) {
      moved[free[j]] += step[j];
    }
    double[] place = space.tidied(moved, cell);
    try {
      Measures weight = space.measures(place);
      Trial trial = space.evaluate(place, weight);
      best = aim.compare(trial, best) < 0 ? trial : best;
      return trial.isValid() ? Optional.of(new Visit(trial, weight)) : Optional.empty();
    } catch (BadInputException noWeight) {
      return Optional.empty();
    }
  }

  private boolean moveTo(Visit visit, Subproblem problem, double worth) {
    Tangent next;
    try {
      next = new Tangent(visit.trial(), visit.weight(), cell, aim);
    } catch (BadInputException noGradient) {
      return false;
    }
    if (worth > 0) {
      curvature.update(taken(visit.trial()), problem.gradientChange(next));
    }
    tangent = next;
    return true;
  }
}
