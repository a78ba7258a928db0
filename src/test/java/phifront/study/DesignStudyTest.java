package phifront.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.PRNG;
import phifront.base.Vectors;
import phifront.bench.DesignFronts;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.scheme.LimitFunction;
import phifront.scheme.Response;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;
import phifront.search.Constraints;
import phifront.search.Effort;
import phifront.search.Goal;
import phifront.weight.Family;
import phifront.weight.Weights;

class DesignStudyTest {
  private static final Effort QUICK = new Effort(40, 1200, 40, 1);

  private static FrontSettings.Builder power(String band) {
    return FrontSettings.builder()
        .families(List.of(Family.named("power")))
        .effort(QUICK)
        .application(Application.NONE.withStopBand(StopBand.parse(band)));
  }

  @Test
  @Tag("slow")
  void aFrontOfThreeHasTheHypervolumeOfAGrid() {
    DesignFronts fronts = new DesignFronts(21.5, "0.25");
    FrontResult result = fronts.search();
    assertThat(result.front()).hasSize(300);
    assertThat(fronts.shareOfGrid(result)).isGreaterThan(0.99);
  }

  @Test
  void theLeastNoiseKeepsItsBoundsAndBeatsAGrid() {
    FrontSettings settings =
        power("0.25")
            .objectives(List.of(Criteria.NOISE))
            .bound(Criteria.LEAKAGE, -60)
            .bound(Criteria.TAPS, 41)
            .constraints(Constraints.NONE.withSmoothness(2))
            .build();
    Chosen best = FrontStudy.run(settings).recommended().orElseThrow();
    Scheme scheme = best.schemes().get(0).scheme().orElseThrow();
    assertThat(scheme.mask().coefficients().length).isLessThanOrEqualTo(41);
    assertThat(Response.of(scheme).leakage(StopBand.parse("0.25"))).isLessThanOrEqualTo(-60);
    assertThat(best.schemes().get(0).smoothness().orElseThrow().order()).isGreaterThanOrEqualTo(2);
    assertThat(scheme.weight().written()).hasSizeLessThan(22);
    double grid =
        IntStream.range(0, 900)
            .mapToObj(
                i ->
                    new Scheme(
                        Family.named("power")
                            .weight(
                                Math.pow(20, Math.floorDiv(i, 30) / 29.0),
                                0.5 * Math.pow(40, i % 30 / 29.0)),
                        3,
                        21))
            .filter(other -> Response.of(other).leakage(StopBand.parse("0.25")) <= -60)
            .mapToDouble(LimitFunction::energy)
            .min()
            .orElseThrow();
    assertThat(best.point().noise()).isLessThanOrEqualTo(1.0002 * grid);
  }

  @Test
  void noPointOfAFrontWithTapsAndOvershootBeatsAnother() {
    FrontSettings settings =
        FrontSettings.builder()
            .families(List.of(Family.named("parabola"), Family.named("exp")))
            .effort(QUICK)
            .bandwidth(5, 14)
            .objectives(List.of(Criteria.NOISE, Criteria.OVERSHOOT, Criteria.TAPS))
            .build();
    FrontResult result = FrontStudy.run(settings);
    List<Measures> front = result.front().stream().map(settings.goal()::measures).toList();
    assertThat(front)
        .hasSize(40)
        .allMatch(
            one ->
                front.stream()
                    .noneMatch(
                        other ->
                            !other.equals(one)
                                && settings.goal().criteria().stream()
                                    .allMatch(
                                        criterion -> other.of(criterion) <= one.of(criterion))));
    assertThat(result.chosen()).hasSize(4).allMatch(Chosen::passes);
    assertThat(FrontStudy.run(settings).front()).isEqualTo(result.front());
  }

  @Test
  void aBoundOutOfReachIsRefusedWithWhatWasReached() {
    assertThatThrownBy(
            () -> FrontStudy.run(power("0.05").bandwidth(9.5).bound(Criteria.LEAKAGE, -60).build()))
        .hasMessageContaining("the nearest has leakage");
  }

  @ParameterizedTest
  @ValueSource(strings = {"power", "nodes"})
  void aSecondDerivativeIsSearchedAmongSmoothWeights(String family) {
    FrontResult result =
        FrontStudy.run(
            FrontSettings.builder()
                .families(List.of(Family.named(family)))
                .bandwidth(9.5)
                .effort(new Effort(30, 600, 12, 1))
                .application(Application.NONE.withDerivative(2))
                .choices(List.of(new Choice.MostEfficient()))
                .build());
    Chosen best = result.recommended().orElseThrow();
    Objective objective = result.settings().goal().objective();
    assertThat(best.schemes().get(0).smoothness().orElseThrow().order()).isGreaterThanOrEqualTo(2);
    assertThat(objective.efficiency(best.point().score()))
        .isLessThan(objective.efficiency(objective.score(Weights.parse("bisq"))));
  }

  @Test
  void aSearchLeavesTheGeneratorOfItsHostAlone() {
    Random before = PRNG.getRandom();
    PRNG.setSeed(42);
    double[] expected = Vectors.tabulate(4, i -> PRNG.nextGaussian());
    PRNG.setSeed(42);
    double first = PRNG.nextGaussian();
    FrontStudy.run(FrontSettings.builder().effort(QUICK).build());
    assertThat(PRNG.getRandom()).isSameAs(before);
    assertThat(Vectors.tabulate(4, i -> i == 0 ? first : PRNG.nextGaussian()))
        .containsExactly(expected);
  }

  /** power:1.537,2.023 at bandwidth 14 has 27 taps and leaks -40.19 dB, in a narrow valley. */
  @Test
  void theFewestTapsAreFoundAtTheWidestBandwidthOfTheirLength() {
    FrontResult result =
        FrontStudy.run(
            power("0.2")
                .objectives(List.of(Criteria.TAPS))
                .bound(Criteria.LEAKAGE, -40)
                .bound(Criteria.TAPS, 41)
                .build());
    Goal goal = result.settings().goal();
    assertThat(goal.measures(result.recommended().orElseThrow().point()).of(Criteria.TAPS))
        .isLessThanOrEqualTo(27);
    assertThat(goal.measures(result.front().get(0)).of(Criteria.TAPS)).isLessThanOrEqualTo(27);
  }
}
