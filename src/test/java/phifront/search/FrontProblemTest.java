package phifront.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.GDE3;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.PISAHypervolume;
import org.moeaframework.core.population.NondominatedPopulation;
import phifront.base.Vectors;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Measures;
import phifront.objective.Stage;
import phifront.scheme.Sensitivity;
import phifront.scheme.StopBand;
import phifront.study.FrontSettings;
import phifront.weight.Family;

class FrontProblemTest {
  /** Parabolas have the noise 1.25 (21 B)^(−1/4) up to epan's bias of 1/21. */
  @Test
  void anotherAlgorithmFindsTheFloorWithinTheBounds() {
    Goal goal =
        FrontSettings.builder().bound(Criteria.NOISE, 2).bound(Criteria.BIAS, 0.04).build().goal();
    FrontProblem problem = new FrontProblem(Family.named("parabola"), goal);
    assertThat(problem.getNumberOfConstraints()).isEqualTo(3);
    GDE3 algorithm = new GDE3(problem);
    SeededRandom.with(new Random(1), () -> algorithm.run(2000));
    assertThat(algorithm.getResult().asList())
        .hasSizeGreaterThan(50)
        .map(solution -> problem.point(solution.copy()).orElseThrow())
        .allSatisfy(
            point -> {
              assertThat(point.bias()).isLessThanOrEqualTo(0.04);
              assertThat(point.noise())
                  .isLessThanOrEqualTo(2)
                  .isCloseTo(1.25 * Math.pow(21 * point.bias(), -0.25), within(1e-10));
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theFrontAndItsHypervolumeAreThoseOfMoea(int count) {
    Goal goal =
        FrontSettings.builder()
            .bandwidth(9.5)
            .application(Application.NONE.withStopBand(StopBand.parse("0.3")))
            .objectives(List.of(Criteria.NOISE, Criteria.BIAS, Criteria.LEAKAGE).subList(0, count))
            .build()
            .goal();
    Space space = Space.of(Family.named("power-exp"), new Gauges(goal));
    Random random = new Random(2);
    List<Trial> trials =
        IntStream.range(0, 200).mapToObj(i -> space.evaluate(random.doubles(3).toArray())).toList();
    NondominatedPopulation theirs = new NondominatedPopulation();
    for (Trial trial : trials) {
      Measures measures = goal.measures(space.point(trial));
      double[] figures = {
        measures.of(Criteria.NOISE),
        measures.of(Criteria.BIAS),
        Math.pow(10, measures.of(Criteria.LEAKAGE) / 20)
      };
      theirs.add(solution(Vectors.tabulate(count, i -> figures[i])));
    }
    double[] least = theirs.getLowerBounds();
    double[] most = theirs.getUpperBounds();
    List<Solution> room = new ArrayList<>();
    for (Solution one : theirs) {
      room.add(
          solution(
              Vectors.tabulate(
                  count, i -> 1.1 - (one.getObjectiveValue(i) - least[i]) / (most[i] - least[i]))));
    }
    Front front = new Front(space.gauges(), trials);
    assertThat(front.trials()).hasSize(theirs.size());
    assertThat(front.hypervolume(trials.stream().map(trial -> trial.objectives).toList()))
        .isCloseTo(PISAHypervolume.calculateHypervolume(room, room.size(), count), within(1e-12));
  }

  private static Solution solution(double[] objectives) {
    Solution solution = new Solution(0, objectives.length);
    solution.setObjectiveValues(objectives);
    return solution;
  }

  @ParameterizedTest
  @CsvSource({"STEP, 0", "STEP, 1", "LIMIT, 0", "LIMIT, 1"})
  void exactGradientsByTheNodesAreThoseOfDifferences(Stage stage, int index) {
    Gauges gauges = new Gauges(FrontSettings.builder().stage(stage).bandwidth(10.5).build().goal());
    Space space = Space.of(Family.nodes(10.5), gauges);
    Gauge gauge = gauges.get(index);
    Trial trial = space.evaluate(new double[] {1, 0.9, 0.9, 0.9, 0.5, 0.4, 0.4, 0.1, 0, 0});
    Measures weight = space.measures(trial.place);
    double[][] exact =
        gauge.byNodes(weight, new Sensitivity(weight.scheme(), 10), 10).orElseThrow();
    double[][] plain =
        space.differences(
            place -> Optional.of(gauge.sample(space.measures(place), 10)),
            trial.place,
            gauge.sample(weight, 10),
            space.cell(trial, Aim.least(gauges, Criteria.BIAS)));
    for (int node = 1; node <= 10; node++) {
      for (int entry = 0; entry < exact.length; entry++) {
        assertThat(exact[entry][node]).isCloseTo(plain[node - 1][entry], within(1e-3));
      }
    }
  }
}
