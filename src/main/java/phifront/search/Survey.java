package phifront.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.NondominatedSortingComparator;
import org.moeaframework.core.population.NondominatedSortingPopulation;
import org.moeaframework.core.selection.TournamentSelection;

/**
 * One run of MOEA Framework's NSGA-II, with the library's own ranking, on any of a goal's criteria.
 *
 * @param trials all that it evaluated
 * @param generations the feasible members of each generation
 */
record Survey(Space space, List<Trial> trials, List<List<Trial>> generations) {
  /** Runs the generations, and calls back after each. */
  static Survey of(Space space, Effort effort, Runnable onGeneration) {
    Survey survey = new Survey(space, new ArrayList<>(), new ArrayList<>());
    if (space.dimension() == 0) {
      survey.trials.add(space.evaluate(new double[0]));
      return survey;
    }
    UnitCube cube = new UnitCube(space, space.goal().criteria().size(), trial -> trial.figures);
    NSGAII algorithm =
        new NSGAII(
            cube,
            effort.population(),
            new NondominatedSortingPopulation(),
            null,
            new TournamentSelection(2, new NondominatedSortingComparator()),
            cube.variation(),
            cube.initialization(effort.population())) {
          @Override
          public void evaluateAll(Iterable<Solution> solutions) {
            List<Solution> batch = new ArrayList<>();
            solutions.forEach(batch::add);
            batch.parallelStream().forEach(cube::evaluate);
            batch.forEach(solution -> survey.trials.add(UnitCube.trial(solution)));
          }
        };
    Random random = new Random(effort.seed());
    for (int generation = 0;
        generation < effort.evaluations() / effort.population();
        generation++) {
      SeededRandom.with(random, algorithm::step);
      survey.generations.add(
          algorithm.getPopulation().asList().stream()
              .map(UnitCube::trial)
              .filter(Trial::isFeasible)
              .toList());
      onGeneration.run();
    }
    return survey;
  }

  List<Trial> feasible() {
    return trials.stream().filter(Trial::isFeasible).toList();
  }

  /**
   * The feasible members of the last generation, or the only member of a family without free
   * parameters.
   */
  List<Trial> last() {
    return generations.isEmpty() ? feasible() : generations.get(generations.size() - 1);
  }
}
