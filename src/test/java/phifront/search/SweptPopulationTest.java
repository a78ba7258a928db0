package phifront.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.CrowdingDistance;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.population.NondominatedSortingPopulation;

class SweptPopulationTest {
  @Test
  void ranksAndCrowdsAsMoeaDoes() {
    Random random = new Random(1);
    NondominatedSortingPopulation own = new SweptPopulation();
    NondominatedSortingPopulation theirs = new NondominatedSortingPopulation();
    for (int i = 0; i < 300; i++) {
      Solution solution = new Solution(0, 2);
      solution.setObjectiveValues(new double[] {random.nextDouble(), random.nextDouble()});
      own.add(solution);
      theirs.add(solution.copy());
    }
    for (int i = 0; i < 300; i++) {
      assertThat(Rank.getAttribute(own.get(i))).isEqualTo(Rank.getAttribute(theirs.get(i)));
      assertThat(CrowdingDistance.getAttribute(own.get(i)))
          .isCloseTo(CrowdingDistance.getAttribute(theirs.get(i)), within(1e-12));
    }
  }
}
