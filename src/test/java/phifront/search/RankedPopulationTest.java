package phifront.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.CrowdingDistance;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.population.NondominatedSortingPopulation;
import org.moeaframework.core.variable.RealVariable;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.scheme.StopBand;
import phifront.study.FrontSettings;
import phifront.weight.Family;

class RankedPopulationTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void ranksAndCrowdsAsMoeaDoesUnderABound(int objectives) {
    Goal goal =
        FrontSettings.builder()
            .bandwidth(9.5)
            .application(Application.NONE.withStopBand(StopBand.parse("0.3")))
            .objectives(
                List.of(Criteria.BIAS, Criteria.NOISE, Criteria.LEAKAGE).subList(0, objectives))
            .bound(Criteria.NOISE, 0.3)
            .build()
            .goal();
    FrontProblem problem = new FrontProblem(Family.named("power-exp"), goal);
    Random random = new Random(1);
    NondominatedSortingPopulation own = new RankedPopulation();
    NondominatedSortingPopulation theirs = new NondominatedSortingPopulation();
    for (int i = 0; i < 300; i++) {
      Solution solution = problem.newSolution();
      RealVariable.setReal(solution, random.doubles(3).toArray());
      problem.evaluate(solution);
      own.add(solution);
      theirs.add(solution.copy());
    }
    assertThat(theirs.asList().stream().filter(Solution::violatesConstraints).count())
        .isBetween(30L, 270L);
    for (int i = 0; i < 300; i++) {
      assertThat(Rank.getAttribute(own.get(i))).isEqualTo(Rank.getAttribute(theirs.get(i)));
      assertThat(CrowdingDistance.getAttribute(own.get(i)))
          .isCloseTo(CrowdingDistance.getAttribute(theirs.get(i)), within(1e-12));
    }
  }
}
