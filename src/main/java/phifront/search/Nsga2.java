package phifront.search;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.NondominatedSortingComparator;
import org.moeaframework.core.initialization.Initialization;
import org.moeaframework.core.initialization.InjectedInitialization;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.real.PM;
import org.moeaframework.core.operator.real.SBX;
import org.moeaframework.core.selection.TournamentSelection;
import org.moeaframework.core.variable.RealVariable;
import phifront.objective.Score;

/** One run of MOEA Framework's NSGA-II on a space. */
final class Nsga2 {
  /** The distribution indices of crossover and mutation that MOEA Framework has by default. */
  private static final double CROSSOVER_INDEX = 15;

  private static final double MUTATION_INDEX = 20;

  /** An even sample of at most so many scores is kept for the charts. */
  private static final int CLOUD = 10_000;

  /** Early generations know valleys that the last has left, so about this many give starts. */
  private static final int KEPT_GENERATIONS = 10;

  final List<Score> feasible = new ArrayList<>();
  final List<Score> infeasible = new ArrayList<>();

  /** The objectives of each generation's feasible members. */
  final List<List<double[]>> generations = new ArrayList<>();

  /** The valid members of some generations, the first and the last among them. */
  final Set<Trial> kept = new LinkedHashSet<>();

  List<Trial> last = List.of();
  int invalid;

  private final int stride;
  private int seen;

  /** Runs the generations, and calls back after each. */
  Nsga2(Space space, Effort effort, Runnable onGeneration) {
    stride = 1 + (effort.evaluations() - 1) / CLOUD;
    if (space.dimension() == 0) {
      record(List.of(space.evaluate(new double[0])), true);
      count(last.get(0));
      return;
    }
    FrontProblem problem = new FrontProblem(space);
    NSGAII algorithm =
        new NSGAII(
            problem,
            effort.population(),
            new RankedPopulation(),
            null,
            new TournamentSelection(2, new NondominatedSortingComparator()),
            new CompoundVariation(
                new SBX(1, CROSSOVER_INDEX), new PM(1.0 / space.dimension(), MUTATION_INDEX)),
            firstGeneration(problem, space.founders(effort.population()))) {
          @Override
          public void evaluateAll(Iterable<Solution> solutions) {
            List<Solution> batch = new ArrayList<>();
            solutions.forEach(batch::add);
            batch.parallelStream().forEach(problem::evaluate);
            for (Solution solution : batch) {
              count(FrontProblem.trial(solution));
            }
          }
        };
    Random random = new Random(effort.seed());
    int total = effort.evaluations() / effort.population();
    for (int left = total - 1; left >= 0; left--) {
      SeededRandom.with(random, algorithm::step);
      List<Trial> members = new ArrayList<>();
      for (Solution solution : algorithm.getPopulation()) {
        members.add(FrontProblem.trial(solution));
      }
      record(members, left == total - 1 || left % (1 + total / KEPT_GENERATIONS) == 0);
      onGeneration.run();
    }
  }

  private static Initialization firstGeneration(FrontProblem problem, List<double[]> founders) {
    List<Solution> solutions = new ArrayList<>();
    for (double[] variables : founders) {
      Solution solution = problem.newSolution();
      RealVariable.setReal(solution, variables);
      solutions.add(solution);
    }
    return new InjectedInitialization(problem, solutions);
  }

  private void count(Trial trial) {
    if (!trial.isValid()) {
      invalid++;
    } else if (seen++ % stride == 0) {
      (trial.isFeasible() ? feasible : infeasible).add(trial.score);
    }
  }

  private void record(List<Trial> members, boolean keep) {
    last = members;
    List<double[]> objectives = new ArrayList<>();
    for (Trial member : members) {
      if (member.isFeasible()) {
        objectives.add(member.objectives);
      }
      if (keep && member.isValid()) {
        kept.add(member);
      }
    }
    generations.add(objectives);
  }
}
