package phifront.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.NondominatedSortingComparator;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.selection.TournamentSelection;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import phifront.objective.Score;

/** One run of MOEA Framework's NSGA-II on a space. */
final class Evolution {
  private static final String TRIAL = "trial";
  private static final int CLOUD = 10_000;

  /** Above every logarithm of a double, so that each feasible point beats each infeasible one. */
  private static final double INFEASIBLE = 1e3;

  static {
    // MOEA would read moeaframework.properties from the working folder, where a bad value stops
    // it and a command can be named. No file exists below a name like this one.
    if (System.getProperty("org.moeaframework.configuration") == null) {
      System.setProperty("org.moeaframework.configuration", "/dev/null/none");
    }
  }

  private final Space space;
  private final int stride;
  private int seen;

  final List<Score> feasible = new ArrayList<>();
  final List<Score> infeasible = new ArrayList<>();
  final List<List<Score>> generations = new ArrayList<>();
  List<Trial> last = List.of();
  int invalid;

  Evolution(Space space, int population, int evaluations, long seed, Runnable onGeneration) {
    this.space = space;
    stride = 1 + (evaluations - 1) / CLOUD;
    if (space.dimension() == 0) {
      last = Trial.nondominated(List.of(space.evaluate(new double[0])));
      return;
    }
    NSGAII algorithm = new Algorithm(new UnitCube(space.dimension()), population);
    Random random = new Random(seed);
    for (int generation = 0; generation < evaluations / population; generation++) {
      // While it waited for the last evaluations, this thread may have served another family.
      ThreadRandom.use(random);
      algorithm.step();
      List<Trial> trials = new ArrayList<>();
      for (Solution solution : algorithm.getPopulation()) {
        trials.add(((Held) solution.getAttribute(TRIAL)).trial());
      }
      last = Trial.nondominated(trials);
      generations.add(last.stream().map(trial -> trial.score).toList());
      onGeneration.run();
    }
  }

  /** MOEA's attributes must be serialisable, though none is ever written. */
  @SuppressWarnings("serial")
  private record Held(Trial trial) implements Serializable {}

  private final class UnitCube extends AbstractProblem {
    UnitCube(int dimension) {
      super(dimension, 2);
    }

    @Override
    public Solution newSolution() {
      Solution solution = new Solution(numberOfVariables, 2);
      for (int i = 0; i < numberOfVariables; i++) {
        solution.setVariable(i, new RealVariable(0, 1));
      }
      return solution;
    }

    /** The members of the first generation that are not random. */
    List<Solution> starts(int population) {
      List<Solution> starts = new ArrayList<>();
      if (space.family().isNodes()) {
        for (double[] unit : NodeStarts.tapers(space, population)) {
          Solution solution = newSolution();
          RealVariable.setReal(solution, unit);
          starts.add(solution);
        }
      }
      return starts;
    }

    @Override
    public void evaluate(Solution solution) {
      Trial trial = space.evaluate(RealVariable.getReal(solution));
      solution.setObjectiveValue(
          0, trial.isFeasible() ? trial.logBias : INFEASIBLE + trial.violation);
      solution.setObjectiveValue(
          1, trial.isFeasible() ? trial.logNoise : INFEASIBLE + trial.violation);
      solution.setAttribute(TRIAL, new Held(trial));
    }
  }

  private final class Algorithm extends NSGAII {
    Algorithm(UnitCube cube, int population) {
      super(
          cube,
          population,
          new SweptPopulation(),
          null,
          new TournamentSelection(2, new NondominatedSortingComparator()),
          new CompoundVariation(new SBX(1, 15), new PM(1.0 / space.dimension(), 20)),
          new InjectedInitialization(cube, cube.starts(population)));
    }

    @Override
    public void evaluateAll(Iterable<Solution> solutions) {
      List<Solution> batch = new ArrayList<>();
      solutions.forEach(batch::add);
      batch.parallelStream().forEach(problem::evaluate);
      for (Solution solution : batch) {
        Trial trial = ((Held) solution.getAttribute(TRIAL)).trial();
        if (!trial.isValid()) {
          invalid++;
        } else if (seen++ % stride == 0) {
          (trial.isFeasible() ? feasible : infeasible).add(trial.score);
        }
      }
    }
  }
}
