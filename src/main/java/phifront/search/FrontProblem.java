package phifront.search;

import java.io.Serializable;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import phifront.base.BadInputException;
import phifront.weight.Family;

/**
 * The search of one family as a problem of MOEA Framework, which any of its algorithms can solve.
 * It may be evaluated from several threads.
 *
 * <p>The variables lie between 0 and 1: one for each parameter that is not fixed, and a last one
 * for a searched bandwidth. For the family {@code nodes}, each is φ at a node over φ at the one
 * before.
 *
 * <p>The objectives are the goal's criteria, without their units: a logarithmic one as its
 * logarithm, and any other as a share of the largest that a classic weight has. The first
 * constraint is that the member is a weight and has a scheme, and one more follows for each bound
 * of the goal and each constraint on a scheme. {@link #point} gives a solution's weight and its
 * true figures.
 */
public final class FrontProblem extends AbstractProblem {
  private static final String TRIAL = "trial";

  /** A member that is no weight ranks behind every one that only breaks a bound. */
  private static final double INVALID = 1e100;

  /** MOEA's attributes must be serialisable, though none is ever written. */
  @SuppressWarnings("serial")
  private record Held(Trial trial) implements Serializable {}

  private final Space space;
  private final double[] limits;
  private final int[] bounded;

  /**
   * The problem of a study's goal for one of its families.
   *
   * @throws BadInputException if the family is {@code nodes} and the goal has no bandwidth
   */
  public FrontProblem(Family family, Goal goal) {
    this(Space.of(goal.sized(family), new Gauges(goal)));
  }

  FrontProblem(Space space) {
    super(space.dimension(), space.goal().criteria().size(), 1 + bounded(space).length);
    this.space = space;
    limits = space.gauges().limits();
    bounded = bounded(space);
  }

  private static int[] bounded(Space space) {
    double[] limits = space.gauges().limits();
    return IntStream.range(0, limits.length).filter(i -> Double.isFinite(limits[i])).toArray();
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, new RealVariable(0, 1));
    }
    for (int i = 0; i < numberOfConstraints; i++) {
      solution.setConstraint(i, LessThanOrEqual.to(0, 0));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    Trial trial = space.evaluate(space.place(RealVariable.getReal(solution)));
    solution.setObjectiveValues(trial.objectives);
    solution.setConstraintValue(0, trial.isValid() ? 0 : INVALID);
    for (int i = 0; i < bounded.length; i++) {
      solution.setConstraintValue(
          i + 1, trial.isValid() ? trial.levels[bounded[i]] - limits[bounded[i]] : 0);
    }
    solution.setAttribute(TRIAL, new Held(trial));
  }

  /** The weight that a solution's variables stand for, with its score, if it is valid. */
  public Optional<FrontPoint> point(Solution solution) {
    return Optional.of(space.evaluate(space.place(RealVariable.getReal(solution))))
        .filter(Trial::isValid)
        .map(space::point);
  }

  /** The trial behind an evaluated solution. */
  static Trial trial(Solution solution) {
    return ((Held) solution.getAttribute(TRIAL)).trial();
  }
}
