package phifront.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.Progress;
import phifront.kernel.Floor;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.study.FrontSettings;
import phifront.weight.Family;
import phifront.weight.Weights;

class NodesTest {
  private static Search search(String family, FrontSettings.Builder builder, long seed) {
    FrontSettings settings = builder.families(List.of(Family.named(family))).build();
    return Search.run(
        settings.families(), settings.goal(), new Effort(40, 400, 129, seed), Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({"9.5, 1", "9.5, -7", "15.5, 2", "15.5, 20261220"})
  void theOneStepFrontFollowsTheFloorFromEndToEnd(double bandwidth, long seed) {
    List<FrontPoint> front =
        search("nodes", FrontSettings.builder().bandwidth(bandwidth), seed).front();
    Floor floor = new Floor(3, bandwidth);
    assertThat(front)
        .hasSizeGreaterThanOrEqualTo(129)
        .allSatisfy(
            point -> assertThat(floor.excess(point.bias(), point.noise())).isBetween(0.0, 5e-4));
    assertThat(front.get(0).bias()).isCloseTo(9.0 / 16, withinPercentage(1e-3));
    assertThat(front.get(front.size() - 1).noise())
        .isCloseTo(
            Objective.of(3).at(bandwidth).score(Weights.RECT).noise(), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/finite-floor.csv", numLinesToSkip = 1)
  void aBudgetGivesTheReferenceFloor(int degree, double bandwidth, double bias, double noise) {
    FrontPoint found =
        SearchTest.leastNoise(
                search("nodes", FrontSettings.builder().degree(degree).bandwidth(bandwidth), 1),
                bias)
            .orElseThrow();
    assertThat(found.bias()).isLessThanOrEqualTo(bias);
    assertThat(found.noise()).isCloseTo(noise, withinPercentage(1e-4));
  }

  /** Every weight has values at the nodes, so no other family may do better. */
  @Test
  void onTheLimitCurveNoOtherFamilyBeatsIt() {
    FrontSettings.Builder builder = FrontSettings.builder().stage(Stage.LIMIT).bandwidth(9.5);
    Search nodes = search("nodes", builder, 1);
    for (String family : List.of("parabola", "power")) {
      List<FrontPoint> rivals = search(family, builder, 1).front();
      for (int i = 1; i < rivals.size(); i += 8) {
        assertThat(SearchTest.leastNoise(nodes, rivals.get(i).bias()).orElseThrow().noise())
            .isLessThan(rivals.get(i).noise() * (1 + 1e-6));
      }
    }
  }

  @Test
  void itNeedsABandwidthOfModestSize() {
    assertThatThrownBy(() -> search("nodes", FrontSettings.builder(), 1))
        .hasMessageContaining("--bandwidth 9.5");
    assertThatThrownBy(() -> search("nodes", FrontSettings.builder().bandwidth(99), 1))
        .hasMessageContaining("limit of 64");
  }
}
