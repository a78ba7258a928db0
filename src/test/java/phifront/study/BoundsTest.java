package phifront.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.scheme.StopBand;
import phifront.search.Constraints;
import phifront.search.Effort;
import phifront.search.FrontPoint;
import phifront.weight.Family;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** What must hold between the answers to related requests. */
class BoundsTest {
  /** The rounding of a chosen weight may cost so much. */
  private static final double ROUNDING = 1.001;

  /** The weight half way out, in some unit. */
  private record Middle(double scale) implements Criterion {
    @Override
    public String name() {
      return "middle";
    }

    @Override
    public double measure(Measures weight) {
      return scale * (2 - weight.weight().at(0.5));
    }

    @Override
    public void check(Objective objective) {}
  }

  private static FrontSettings.Builder study(String family) {
    return FrontSettings.builder()
        .families(List.of(Family.named(family)))
        .effort(new Effort(20, 200, 12, 1));
  }

  private static FrontPoint answer(FrontSettings.Builder study) {
    return FrontStudy.run(study.build()).recommended().orElseThrow().point();
  }

  @Test
  void cornersKeepTheValuesOfAnyStaircase() {
    Random random = new Random(1);
    for (int run = 0; run < 300; run++) {
      double[] values = new double[8 + random.nextInt(30)];
      double height = 1;
      for (int i = 0; i < values.length; i++) {
        height *= random.nextBoolean() ? 1 : 1 - 0.5 * random.nextDouble();
        values[i] = height;
      }
      double bandwidth = values.length + 1;
      Corners corners = new Corners(Weights.throughNodes(bandwidth, values), bandwidth);
      Weight table = corners.table(corners.heights());
      for (int i = 0; i < values.length; i++) {
        assertThat(table.at((i + 1) / bandwidth)).isCloseTo(values[i], within(1e-10));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"nodes, 1", "nodes, 2", "power-exp, 3", "power, 4"})
  void aLooserBoundNeverGivesAWorseAnswer(String family, long seed) {
    Random random = new Random(1_000_003 * seed);
    double from = 0.25 + 0.1 * random.nextDouble();
    StopBand band = new StopBand(from, seed % 2 == 0 ? 0.5 : 1.05 * from);
    Criterion objective = seed < 3 ? Criteria.BIAS : Criteria.NOISE;
    int taps = 25;
    double leakage = -45;
    double before = Double.POSITIVE_INFINITY;
    for (int step = 0; step < 4; step++) {
      FrontSettings.Builder study =
          study(family)
              .seed(random.nextLong())
              .application(Application.NONE.withStopBand(band))
              .objectives(List.of(objective))
              .bound(Criteria.TAPS, taps)
              .bound(Criteria.LEAKAGE, leakage);
      double found = study.build().goal().measures(answer(study)).of(objective);
      assertThat(found).isLessThanOrEqualTo(ROUNDING * before);
      before = found;
      taps += step % 2 == 0 ? 2 + 2 * random.nextInt(4) : 0;
      leakage += step % 2 == 0 ? 0 : 5 * random.nextDouble();
    }
  }

  @Test
  void aBoundThatExcludesNothingChangesNothing() {
    FrontSettings.Builder study = FrontSettings.builder().effort(new Effort(40, 800, 20, 1));
    FrontResult free = FrontStudy.run(study.build());
    FrontResult bounded =
        FrontStudy.run(study.bound(Criteria.NOISE, 1000).bound(Criteria.BIAS, 1).build());
    assertThat(bounded.front()).isEqualTo(free.front());
    assertThat(bounded.chosen().stream().map(Chosen::point).toList())
        .isEqualTo(free.chosen().stream().map(Chosen::point).toList());
    assertThat(bounded.chosen().get(0).point().weight().written()).isEqualTo("parabola:1.35");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nodes", "power"})
  void aBoundThatTheAnswerKeepsAnywayLeavesItAsGood(String family) {
    FrontSettings.Builder study =
        study(family)
            .application(Application.NONE.withStopBand(StopBand.parse("0.3")))
            .objectives(List.of(Criteria.BIAS))
            .bound(Criteria.TAPS, 25)
            .bound(Criteria.LEAKAGE, -40);
    FrontPoint free = answer(study);
    double overshoot = study.build().goal().measures(free).of(Criteria.OVERSHOOT);
    study
        .bound(Criteria.NOISE, 1.05 * free.noise())
        .constraints(Constraints.NONE.withOvershoot(1.05 * overshoot));
    assertThat(answer(study).bias()).isCloseTo(free.bias(), withinPercentage(100 * (ROUNDING - 1)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-13, 5e3, 1e12})
  void theUnitOfAnObjectiveDoesNotMatter(double scale) {
    List<FrontResult> results =
        List.of(new Middle(1), new Middle(scale)).stream()
            .map(
                middle ->
                    FrontStudy.run(
                        study("power")
                            .objectives(List.of(Criteria.BIAS, middle))
                            .bound(Criteria.NOISE, 1.6)
                            .bound(middle, 1.3 * middle.scale())
                            .build()))
            .toList();
    assertThat(results.get(1).front())
        .hasSize(12)
        .allMatch(point -> point.noise() <= 1.6 && point.weight().at(0.5) >= 0.7);
    for (int i = 0; i < 3; i++) {
      assertThat(results.get(1).chosen().get(i).point().bias())
          .isCloseTo(results.get(0).chosen().get(i).point().bias(), withinPercentage(0.02));
    }
  }

  /**
   * Each point must be the optimum under bounds on its other objective, which a second search
   * finds.
   */
  @Test
  void aFrontOfAllWeightsIsNotRough() {
    FrontSettings.Builder study =
        study("nodes")
            .bandwidth(11)
            .application(Application.NONE.withStopBand(StopBand.parse("0.3")));
    FrontSettings both = study.objectives(List.of(Criteria.NOISE, Criteria.LEAKAGE)).build();
    List<FrontPoint> front = FrontStudy.run(both).front();
    assertThat(front).hasSize(12);
    for (int i = 1; i < front.size(); i += 3) {
      double leakage = both.goal().measures(front.get(i)).of(Criteria.LEAKAGE);
      study.objectives(List.of(Criteria.NOISE)).bound(Criteria.LEAKAGE, leakage + 1e-3);
      assertThat(front.get(i).noise()).isLessThan(ROUNDING * answer(study).noise());
    }
  }

  @Test
  void aBoundOnTheOvershootIsUsedUpAndAllWeightsBeatTheFamilies() {
    FrontSettings settings =
        FrontSettings.builder()
            .effort(new Effort(20, 200, 2, 1))
            .stage(Stage.LIMIT)
            .bandwidth(12)
            .objectives(List.of(Criteria.NOISE))
            .constraints(Constraints.NONE.withOvershoot(0.04))
            .build();
    Chosen best = FrontStudy.run(settings).recommended().orElseThrow();
    assertThat(best.point().family()).isEqualTo("nodes");
    assertThat(best.schemes().get(0).shape().overshoot().orElseThrow()).isBetween(0.0398, 0.04);
    assertThat(best.alternative().orElseThrow().cost()).isPositive();
  }
}
