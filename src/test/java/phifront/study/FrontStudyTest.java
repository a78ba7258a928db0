package phifront.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.kernel.Floor;
import phifront.objective.Objective;
import phifront.search.Constraints;
import phifront.search.Effort;
import phifront.search.FrontPoint;
import phifront.weight.Family;
import phifront.weight.Weights;

class FrontStudyTest {
  private static final FrontResult DEFAULT = FrontStudy.run(FrontSettings.builder().build());

  private static Chosen chosen(FrontSettings.Builder builder, Choice choice, String... families) {
    if (families.length > 0) {
      builder.families(Stream.of(families).map(Family::named).toList());
    }
    return FrontStudy.run(
            builder.effort(new Effort(40, 1200, 40, 1)).choices(List.of(choice)).build())
        .chosen()
        .get(0);
  }

  @Test
  void theDefaultChoicesLieOnTheFloorInFewDigits() {
    assertThat(DEFAULT.recommended()).contains(DEFAULT.chosen().get(0));
    for (Chosen chosen : DEFAULT.chosen()) {
      FrontPoint point = chosen.point();
      assertThat(point.weight().written()).matches("epan|parabola:1\\.\\d{1,4}");
      assertThat(point.noise()).isCloseTo(1.25 * Math.pow(21 * point.bias(), -0.25), within(1e-12));
      assertThat(point.score())
          .isEqualTo(Objective.of(3).score(Weights.parse(point.weight().written())));
      assertThat(chosen.schemes())
          .hasSize(2)
          .allMatch(analysis -> analysis.scheme().orElseThrow().weight().equals(point.weight()));
    }
    assertThat(DEFAULT.chosen().get(2).point().weight().written()).isEqualTo("epan");
  }

  /**
   * parabola:c has the noise 1.25 √c and the bias 1/(21 c²), so 15% above 1.125 allows c ≤
   * 1.071225. With c = 1.071 the bias would be 0.042% higher.
   */
  @Test
  void aBudgetIsRoundedInwardsToTheFewestDigits() {
    assertThat(DEFAULT.chosen().get(1).point().weight().written()).isEqualTo("parabola:1.0712");
  }

  @Test
  void besideAParabolaStandsAPowerWeightThatGivesUpLittle() {
    Chosen knee = DEFAULT.chosen().get(0);
    Chosen.Alternative other = knee.alternative().orElseThrow();
    assertThat(other.powerExp()).isTrue();
    assertThat(other.point().weight().written()).matches("power(-exp)?:([\\d.]{1,5},?)+");
    assertThat(other.point().bias()).isLessThanOrEqualTo(knee.point().bias());
    // p4q5 is 0.285% above the floor nearby, and ξ can only help.
    assertThat(other.cost())
        .isCloseTo(other.point().noise() / knee.point().noise() - 1, within(1e-12))
        .isBetween(0.0, 0.00285);
    assertThat(other.schemes()).hasSize(2).allMatch(analysis -> analysis.convergence().isProven());
    assertThat(DEFAULT.chosen().get(2).alternative()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.0125", "0.03", "0.06"})
  void roundingCostsUnderTheTolerance(double bias) {
    FrontPoint point =
        chosen(FrontSettings.builder(), Choice.biasBudget("" + bias), "parabola", "spline").point();
    double share = (3.0 / 35 - bias) / (3.0 / 35 - 1.0 / 21);
    double floor = share > 1 ? 1.25 * Math.pow(21 * bias, -0.25) : 1.125 + 0.125 * share * share;
    assertThat(point.bias()).isLessThanOrEqualTo(bias);
    assertThat(point.noise()).isBetween(floor, floor * 1.0002);
    assertThat(point.weight().written()).doesNotContainPattern("[1-9]\\d{5}");
  }

  @Test
  void namedWeightsAreCandidates() {
    assertThat(
            chosen(FrontSettings.builder(), Choice.noiseBudget("0.5%"), "power").point().weight())
        .isEqualTo(Weights.RECT);
    assertThat(
            chosen(FrontSettings.builder(), Choice.noiseBudget("1.25"), "exp")
                .point()
                .weight()
                .written())
        .isEqualTo("epan");
    Chosen efficient = chosen(FrontSettings.builder(), new Choice.MostEfficient(), "exp");
    assertThat(efficient.point().weight().written()).isEqualTo("epan");
    assertThat(efficient.alternative().orElseThrow().point().family()).isEqualTo("exp");
    assertThat(chosen(FrontSettings.builder(), new Choice.Knee(), "exp").point().family())
        .isEqualTo("exp");
  }

  @Test
  void aRoundedBandwidthKeepsItsBoundsTheBudgetAndTheConstraints() {
    Constraints constraints = Constraints.NONE.withSmoothness(2).withOvershoot(0.06);
    Chosen chosen =
        chosen(
            FrontSettings.builder().bandwidth(5, 11).constraints(constraints),
            Choice.noiseBudget("0.3"),
            "hann");
    assertThat(chosen.passes()).isTrue();
    assertThat(chosen.point().noise()).isLessThanOrEqualTo(0.3);
    assertThat(chosen.point().bandwidth().orElseThrow()).isBetween(5.0, 11.0);
    assertThat(ShortDecimals.count(chosen.point().bandwidth().orElseThrow()))
        .isLessThanOrEqualTo(5);
  }

  @Test
  void aTableIsRoundedAtItsNodes() {
    FrontPoint point =
        chosen(FrontSettings.builder().bandwidth(15.5), Choice.biasBudget("67.48"), "nodes")
            .point();
    assertThat(point.weight().written()).startsWith("table:").doesNotContainPattern("[1-9]\\d{4}");
    for (double x : point.weight().breaks()) {
      assertThat(x).isCloseTo(Math.rint(15.5 * x) / 15.5, within(1e-4));
    }
    assertThat(point.bias()).isLessThanOrEqualTo(67.48);
    assertThat(point.noise()).isBetween(0.204096374377, 0.204096374377 * 1.0002);
  }

  @Test
  void aWeightTooShortForTheDefaultBandwidthsIsCheckedAtWiderOnes() {
    Chosen knee = chosen(FrontSettings.builder().degree(9), new Choice.Knee(), "parabola");
    assertThat(knee.passes()).isTrue();
    assertThat(knee.schemes().get(0).scheme().orElseThrow().bandwidth()).isGreaterThan(10.5);
  }

  @Test
  void theNextBestTakesThePlaceOfAWeightWithoutAScheme() {
    Chosen knee =
        chosen(
            FrontSettings.builder().schemeBandwidths(List.of(3.3)),
            new Choice.Knee(),
            "parabola",
            "power");
    assertThat(knee.passes()).isTrue();
    assertThat(knee.point().family()).isEqualTo("power");
  }

  /**
   * Every weight that ends before node 5 has the four-point rule's bias, 9/16, whatever its noise.
   */
  @Test
  void aLooseBudgetIsNotSpentForNothing() {
    FrontPoint point =
        chosen(FrontSettings.builder().bandwidth(9.5), Choice.noiseBudget("1"), "parabola").point();
    assertThat(point.bias()).isCloseTo(9.0 / 16, withinPercentage(0.02));
    assertThat(new Floor(3, 9.5).excess(point.bias(), point.noise())).isLessThan(5e-4);
  }

  /** At bandwidth 12 the eleven even nodes set rect's noise, and their bias is 72. */
  @Test
  void theNoiseOfRectAllowsLessBiasThanRects() {
    assertThat(
            chosen(FrontSettings.builder().bandwidth(12), Choice.noiseBudget("0%"), "nodes")
                .point()
                .bias())
        .isCloseTo(72, withinPercentage(0.02));
  }

  @Test
  void theKneeStaysInItsBox() {
    FrontSettings.Builder box =
        FrontSettings.builder()
            .families(
                List.of(Family.named("power").withBounds("p", 2.5, 2.6).withBounds("q", 1.2, 1.3)));
    assertThat(chosen(box, new Choice.Knee()).point().parameters().get("p")).isBetween(2.5, 2.6);
  }
}
