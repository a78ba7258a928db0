package phifront.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.ClosedForms;
import phifront.analysis.Analysis;
import phifront.base.Progress;
import phifront.base.Roots;
import phifront.objective.Criteria;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.objective.Stage;
import phifront.scheme.Scheme;
import phifront.study.FrontSettings;
import phifront.weight.Family;
import phifront.weight.Parameter;
import phifront.weight.Weight;

class SearchTest {
  private static Search search(Family family, FrontSettings.Builder builder, long seed) {
    return Search.run(
        List.of(family),
        builder.build().goal(),
        builder.seed(seed).build().effort(),
        Progress.NONE);
  }

  static Optional<FrontPoint> leastNoise(Search search, double bias) {
    return search.minima(search.least(Criteria.NOISE).within(Criteria.BIAS, bias)).stream()
        .findFirst();
  }

  private static Optional<FrontPoint> leastBias(Search search, double noise) {
    return search.minima(search.least(Criteria.BIAS).within(Criteria.NOISE, noise)).stream()
        .findFirst();
  }

  private static final Map<Integer, Search> POWER = new HashMap<>();

  private static Search power(int degree) {
    return POWER.computeIfAbsent(
        degree, d -> search(Family.named("power"), FrontSettings.builder().degree(d), 1));
  }

  /**
   * The least noise on the curve of this bias through the box, by root finding and Brent's method.
   */
  private static double trueNoise(double bias) {
    double[] ends = new double[2];
    for (int i = 0; i < 2; i++) {
      double q = i == 0 ? 0.5 : 20;
      ends[i] =
          ClosedForms.power(1, q, 3).bias() >= bias
              ? 1
              : ClosedForms.power(20, q, 3).bias() <= bias
                  ? 20
                  : Roots.between(p -> ClosedForms.power(p, q, 3).bias() - bias, 1, 20);
    }
    UnivariateFunction noise =
        p ->
            ClosedForms.power(
                    p, Roots.between(q -> ClosedForms.power(p, q, 3).bias() - bias, 0.4, 21), 3)
                .noise();
    double least = Math.min(noise.value(ends[0]), noise.value(ends[1]));
    return ends[1] - ends[0] < 1e-9
        ? least
        : Math.min(
            least,
            new BrentOptimizer(1e-7, 1e-9)
                .optimize(
                    new MaxEval(500),
                    GoalType.MINIMIZE,
                    new SearchInterval(ends[0], ends[1]),
                    new UnivariateObjectiveFunction(noise))
                .getValue());
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 7, -3, 20261220})
  void everyPointLiesOnTheTrueFrontForAnySeed(long seed) {
    Search search = search(Family.named("power"), FrontSettings.builder(), seed);
    List<FrontPoint> front = search.front();
    assertThat(front).hasSizeGreaterThanOrEqualTo(100);
    assertThat(front.get(0).weight().written()).isEqualTo("power:1,20");
    assertThat(front.get(front.size() - 1).weight().written()).isEqualTo("power:20,0.5");
    double range = front.get(front.size() - 1).bias() - front.get(0).bias();
    for (int i = 1; i < front.size(); i++) {
      assertThat(front.get(i).noise())
          .isCloseTo(trueNoise(front.get(i).bias()), withinPercentage(1e-4));
      assertThat(front.get(i).bias() - front.get(i - 1).bias())
          .isStrictlyBetween(0.0, 0.05 * range);
    }
    FamilyFront family = search.families().get(0);
    assertThat(family.hypervolumes())
        .hasSize(Effort.DEFAULT.evaluations() / Effort.DEFAULT.population())
        .allMatch(volume -> volume < family.polish().hypervolume());
    assertThat(family.polish().medianGain()).isGreaterThan(1e-6);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/power-front.csv", numLinesToSkip = 1)
  void budgetsAreMetExactly(int degree, double bias, double noise, double p, double q) {
    FrontPoint calmest = leastNoise(power(degree), bias).orElseThrow();
    assertThat(calmest.bias()).isBetween(bias * (1 - 1e-10), bias);
    assertThat(calmest.noise()).isCloseTo(noise, withinPercentage(1e-6));
    assertThat(calmest.parameters().get("p")).isCloseTo(p, withinPercentage(0.2));
    assertThat(calmest.parameters().get("q")).isCloseTo(q, withinPercentage(0.5));
    FrontPoint sharpest = leastBias(power(degree), noise).orElseThrow();
    assertThat(sharpest.noise()).isBetween(noise * (1 - 1e-10), noise);
    assertThat(sharpest.bias()).isCloseTo(bias, withinPercentage(1e-5));
  }

  @Test
  void aBudgetOutOfReachGivesNothingAndALooseOneTheEnd() {
    assertThat(leastBias(power(3), 1.125)).isEmpty();
    assertThat(leastBias(power(3), 100).orElseThrow().weight().written()).isEqualTo("power:1,20");
  }

  @Test
  void epanIsTheMostEfficient() {
    FrontPoint best = power(3).minima(power(3).mostEfficient()).get(0);
    assertThat(best.bias()).isCloseTo(1.0 / 21, withinPercentage(0.01));
    assertThat(best.noise()).isCloseTo(1.25, withinPercentage(0.01));
  }

  /**
   * On the floor V = 1.25 (21 B)^(−1/4) the slope is −V/4B, and the knee's is that of the chord.
   */
  @Test
  void theKneeIsWhereTheFrontParallelsItsChord() {
    Search search = search(Family.named("parabola"), FrontSettings.builder(), 1);
    FrontPoint knee = search.minima(search.knee()).get(0);
    double chord = 1.125 / (3.0 / 35 - Math.pow(1.25 / 2.25, 4) / 21);
    assertThat(knee.noise() / 4 / knee.bias()).isCloseTo(chord, withinPercentage(1e-3));
  }

  @Test
  void aFreeFormWeightFindsTheFloor() {
    List<FrontPoint> front = search(Family.named("spline"), FrontSettings.builder(), 5).front();
    assertThat(front.stream().filter(point -> point.bias() >= 0.02))
        .hasSizeGreaterThan(30)
        .allSatisfy(
            point -> {
              double share = (3.0 / 35 - point.bias()) / (3.0 / 35 - 1.0 / 21);
              double floor =
                  share > 1
                      ? 1.25 * Math.pow(21 * point.bias(), -0.25)
                      : 1.125 + 0.125 * share * share;
              assertThat(point.noise()).isCloseTo(floor, withinPercentage(0.05));
            });
  }

  @Test
  void theMergedFrontIsNowhereBeatenByAFamily() {
    FrontSettings settings = FrontSettings.builder().build();
    Search search =
        Search.run(settings.families(), settings.goal(), settings.effort(), Progress.NONE);
    assertThat(search.front()).extracting(FrontPoint::family).contains("parabola", "power-exp");
    for (FrontPoint point : search.front()) {
      if (point.bias() > ClosedForms.power(1, 20, 3).bias()
          && point.bias() < ClosedForms.power(20, 0.5, 3).bias()) {
        assertThat(point.noise()).isLessThan(trueNoise(point.bias()) * (1 + 1e-6));
      }
    }
  }

  @Test
  void aFamilysFrontDoesNotDependOnWhatIsSearchedBesideIt() {
    FrontSettings settings = FrontSettings.builder().build();
    Search together =
        Search.run(settings.families(), settings.goal(), settings.effort(), Progress.NONE);
    assertThat(together.families().get(0).points()).isEqualTo(power(3).front());
  }

  @ParameterizedTest
  @CsvSource({"STEP, 9.5", "LIMIT, 6.5"})
  void noPointOfAGridBeatsTheFrontAtAGivenBandwidth(Stage stage, double bandwidth) {
    List<FrontPoint> front =
        search(Family.named("power"), FrontSettings.builder().stage(stage).bandwidth(bandwidth), 1)
            .front();
    assertThat(front).hasSizeGreaterThanOrEqualTo(100);
    for (int cell = 0; cell < 10_000; cell++) {
      int row = cell / 100;
      Weight weight =
          Family.named("power")
              .weight(Math.pow(20, row / 99.0), 0.5 * Math.pow(40, cell % 100 / 99.0));
      Score score = Objective.of(3).at(stage).at(bandwidth).score(weight);
      assertThat(
              front.stream()
                  .anyMatch(
                      point ->
                          score.bias() <= point.bias()
                              && score.noise() < point.noise() * (1 - 1e-6)))
          .isFalse();
    }
  }

  @Test
  void constraintsHoldOnEveryPointAndTheBandwidthStaysInItsBounds() {
    Constraints constraints = Constraints.NONE.withSmoothness(3).withOvershoot(0.06);
    Goal goal =
        FrontSettings.builder()
            .stage(Stage.LIMIT)
            .bandwidth(4, 9)
            .constraints(constraints)
            .build()
            .goal();
    Search search =
        Search.run(List.of(Family.named("hann")), goal, new Effort(40, 800, 12, 1), Progress.NONE);
    assertThat(search.families().get(0).infeasible()).isNotEmpty();
    assertThat(search.front())
        .hasSizeGreaterThanOrEqualTo(12)
        .allSatisfy(
            point -> {
              assertThat(point.bandwidth().orElseThrow()).isBetween(4.0, 9.0);
              assertThat(
                      constraints.failures(
                          Analysis.of(
                              new Scheme(point.weight(), 3, point.bandwidth().orElseThrow()))))
                  .isEmpty();
            });
  }

  /** 1 − a x² is valid for 0 ≤ a ≤ 1 only, where it runs from rect to epan. */
  @Test
  void invalidMembersCountAsInfeasible() {
    Family family = Family.formula("own", "1 - a*x^2", List.of(new Parameter("a", -1, 2)));
    Search search =
        Search.run(
            List.of(family),
            FrontSettings.builder().build().goal(),
            new Effort(20, 400, 10, 1),
            Progress.NONE);
    assertThat(search.families().get(0).invalid()).isPositive();
    assertThat(search.front().get(0).bias()).isCloseTo(1.0 / 21, withinPercentage(1e-3));
    assertThat(search.front())
        .allMatch(
            point -> point.parameters().get("a") > -1e-9 && point.parameters().get("a") < 1 + 1e-9);
  }

  @Test
  void aBoxOfOnePointHasAFrontOfOnePoint() {
    Search search =
        search(
            Family.named("power").withBounds("p", 2, 2).withBounds("q", 1, 1),
            FrontSettings.builder(),
            1);
    assertThat(search.front())
        .extracting(point -> point.weight().written())
        .containsExactly("power:2,1");
    assertThat(search.minima(search.knee()).get(0).weight().written()).isEqualTo("power:2,1");
  }
}
