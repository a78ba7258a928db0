package phifront.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.NondominatedSortingComparator;
import org.moeaframework.core.selection.TournamentSelection;
import phifront.objective.Score;

/** One run of MOEA Framework's NSGA-II on a space. */
final class Evolution {

  private static final int CLOUD = 10_000;

  private final Space space;
  private final int stride;
  private int seen;

  final List<Score> feasible = new ArrayList<>();
  final List<Score> infeasible = new ArrayList<>();
  final List<List<Score>> generations = new ArrayList<>();
  List<Trial> last = List.of();
  int invalid;

  private Evolution(Space space, int evaluations) {
    this.space = space;
    stride = 1 + (evaluations - 1) / CLOUD;
  }

  /** Runs the generations, and calls back after each. */
  static Evolution of(Space space, Effort effort, Runnable onGeneration) {
    Evolution evolution = new Evolution(space, effort.evaluations());
    evolution.run(effort.population(), effort.evaluations(), effort.seed(), onGeneration);
    return evolution;
  }

  private void run(int population, int evaluations, long seed, Runnable onGeneration) {
    if (space.dimension() == 0) {
      last = Trial.nondominated(List.of(space.evaluate(new double[0])));
      return;
    }
    NSGAII algorithm = new Algorithm(new UnitCube(space, 2, Evolution::objectives), population);
    Random random = new Random(seed);
    for (int generation = 0; generation < evaluations / population; generation++) {
      SeededRandom.with(random, algorithm::step);
      List<Trial> trials = new ArrayList<>();
      for (Solution solution : algorithm.getPopulation()) {
        trials.add(UnitCube.trial(solution));
      }
      last = Trial.nondominated(trials);
      generations.add(last.stream().map(trial -> trial.score).toList());
      onGeneration.run();
    }
  }

  private static double[] objectives(Trial trial) {
    return new double[] {trial.logBias, trial.logNoise};
  }

  private final class Algorithm extends NSGAII {
    Algorithm(UnitCube cube, int population) {
      super(
          cube,
          population,
          new SweptPopulation(),
          null,
          new TournamentSelection(2, new NondominatedSortingComparator()),
          cube.variation(),
          cube.initialization(population));
    }

    @Override
    public void evaluateAll(Iterable<Solution> solutions) {
      List<Solution> batch = new ArrayList<>();
      solutions.forEach(batch::add);
      batch.parallelStream().forEach(problem::evaluate);
      for (Solution solution : batch) {
        Trial trial = UnitCube.trial(solution);
        if (!trial.isValid()) {
          invalid++;
        } else if (seen++ % stride == 0) {
          (trial.isFeasible() ? feasible : infeasible).add(trial.score);
        }
      }
    }
  }
}
