package phifront.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.weight.Weights;

class ObjectiveTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/limit-objectives.csv", numLinesToSkip = 1)
  void limitAtALargeBandwidth(String weight, int degree, double bias, double noise) {
    assertClose(
        Objective.of(degree).at(Stage.LIMIT).score(Weights.parse(weight)), bias, noise, 2e-7);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/schemes.csv", numLinesToSkip = 1)
  void bothStagesAtAGivenBandwidth(
      String weight,
      int degree,
      double bandwidth,
      double stepBias,
      double stepNoise,
      double limitBias,
      double limitNoise) {
    Objective objective = Objective.of(degree).at(bandwidth);
    assertClose(objective.score(Weights.parse(weight)), stepBias, stepNoise, 1e-9);
    assertClose(
        objective.at(Stage.LIMIT).score(Weights.parse(weight)), limitBias, limitNoise, 1e-9);
  }

  /**
   * The two limit noises share no code: one is a product of transforms, the other a fixed vector.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"trwt|9", "power:3,20|5", "gauss:0.1|3", "hann:2|1", "spline:0,0.3,0.9|7"})
  void finiteValuesApproachTheAsymptoticOnes(String weight, int degree) {
    Objective limit = Objective.of(degree).at(Stage.LIMIT);
    double n = 4000.25;
    Score finite = limit.at(2 * n).score(Weights.parse(weight));
    assertClose(
        limit.score(Weights.parse(weight)),
        finite.bias() / Math.pow(n, limit.order()),
        finite.noise() * n,
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "STEP, 1, 0.28868, 0.26833",
    "STEP, 3, 0.60872, 0.58392",
    "LIMIT, 1, 0.26962, 0.27240",
    "LIMIT, 3, 0.57443, 0.57789"
  })
  void theRankingFlipsBetweenStages(Stage stage, int degree, double rect, double epan) {
    Objective objective = Objective.of(degree).at(stage);
    assertThat(objective.efficiency(objective.score(Weights.RECT))).isCloseTo(rect, within(5e-6));
    assertThat(objective.efficiency(objective.score(Weights.parse("epan"))))
        .isCloseTo(epan, within(5e-6));
  }

  private static void assertClose(Score score, double bias, double noise, double tolerance) {
    assertThat(score.bias()).isCloseTo(bias, withinPercentage(100 * tolerance));
    assertThat(score.noise()).isCloseTo(noise, withinPercentage(100 * tolerance));
  }
}
