package phifront.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.moeaframework.core.Solution;
import org.moeaframework.core.initialization.Initialization;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import phifront.base.Vectors;

/** A space as MOEA Framework's problem. */
final class UnitCube extends AbstractProblem {
  private static final String TRIAL = "trial";

  /** Above every logarithm of a double, so that each feasible point beats each infeasible one. */
  private static final double INFEASIBLE = 1e3;

  /** The distribution indices of crossover and mutation that MOEA Framework has by default. */
  private static final double CROSSOVER_INDEX = 15;

  private static final double MUTATION_INDEX = 20;

  /** MOEA's attributes must be serialisable, though none is ever written. */
  @SuppressWarnings("serial")
  private record Held(Trial trial) implements Serializable {}

  private final Space space;
  private final Function<Trial, double[]> objectives;

  /** The function gives so many objectives of a feasible trial. */
  UnitCube(Space space, int count, Function<Trial, double[]> objectives) {
    super(space.dimension(), count);
    this.space = space;
    this.objectives = objectives;
  }

  /** The trial behind an evaluated solution. */
  static Trial trial(Solution solution) {
    return ((Held) solution.getAttribute(TRIAL)).trial();
  }

  /** A solution that only holds a trial and its objectives, for MOEA's sorting and indicators. */
  static Solution holding(Trial trial, double[] objectives) {
    Solution solution = new Solution(0, objectives.length);
    solution.setObjectiveValues(objectives);
    solution.setAttribute(TRIAL, new Held(trial));
    return solution;
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(i, new RealVariable(0, 1));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    Trial trial = space.evaluate(RealVariable.getReal(solution));
    solution.setObjectiveValues(
        trial.isFeasible()
            ? objectives.apply(trial)
            : Vectors.tabulate(numberOfObjectives, i -> INFEASIBLE + trial.violation));
    solution.setAttribute(TRIAL, new Held(trial));
  }

  Variation variation() {
    return new CompoundVariation(
        new SBX(1, CROSSOVER_INDEX), new PM(1.0 / numberOfVariables, MUTATION_INDEX));
  }

  /**
   * A random first generation. Random values at the nodes fall off too fast, so that family gets
   * tapers too.
   */
  Initialization initialization(int population) {
    List<Solution> starts = new ArrayList<>();
    if (space.family().isNodes()) {
      for (double[] unit : NodeStarts.tapers(space, population)) {
        Solution solution = newSolution();
        RealVariable.setReal(solution, unit);
        starts.add(solution);
      }
    }
    return new InjectedInitialization(this, starts);
  }
}
