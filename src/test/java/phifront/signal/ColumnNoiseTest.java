package phifront.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.tune.TuneSettings;

class ColumnNoiseTest {
  private static final double SIGMA = 0.025;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theFirstSwingsOfARingDownAreNoCorrelatedNoise(int seed) {
    NoiseModel noise =
        estimate(256, i -> Math.exp(-4 * i / 255.0) * Math.cos(16 * Math.PI * i / 255), 0, seed);
    assertThat(noise.correlation()).isZero();
    assertThat(noise.sigma()).isCloseTo(SIGMA, withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aSteepEndIsNoCorrelatedNoise(int seed) {
    NoiseModel noise = estimate(256, ColumnNoiseTest::steep, 0, seed);
    assertThat(noise.correlation()).isZero();
    assertThat(noise.sigma()).isCloseTo(SIGMA, withinPercentage(20));
  }

  @Test
  void correlatedNoiseIsStillFoundBesideASteepEnd() {
    double[] found =
        Vectors.tabulate(
            9, seed -> estimate(2000, ColumnNoiseTest::steep, 0.6, seed).correlation());
    assertThat(Arrays.stream(found).min().orElseThrow()).isGreaterThan(0.48);
    assertThat(Vectors.median(found)).isCloseTo(0.6, within(0.05));
  }

  /** The mean of four values of white noise has half its level. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void averagedNoiseIsFoundUnderASlowSignal(int seed) {
    double[] white = new Random(seed).doubles(2003).map(u -> Math.sqrt(12) * (u - 0.5)).toArray();
    NoiseModel noise =
        noiseOf(
            Vectors.tabulate(
                2000, i -> 5 * Math.sin(i / 150.0) + Arrays.stream(white, i, i + 4).sum() / 4));
    assertThat(noise.sigma()).isCloseTo(0.5, withinPercentage(12));
    assertThat(noise.shape().isGeometric()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void neitherPulsesNorACycleOfVaryingLengthPassForNoise(int seed) {
    double[] places = new Random(seed).doubles(12, 0, 1000).toArray();
    IntToDoubleFunction pulses =
        i -> Arrays.stream(places).map(at -> Math.exp(-Math.pow((i - at) / 4, 2))).sum();
    IntToDoubleFunction cycle =
        i -> (1 + 0.4 * Math.sin(i / 37.0)) * Math.sin(0.55 * i + 3 * Math.sin(i / 23.0));
    for (IntToDoubleFunction rough : List.of(pulses, cycle)) {
      assertThat(
              estimate(1000, i -> rough.applyAsDouble(i) + 3 * Math.sin(i / 300.0), 0, seed)
                  .sigma())
          .isCloseTo(SIGMA, withinPercentage(25));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aRandomWalkIsNoCorrelatedNoise(int seed) {
    Random random = new Random(seed);
    double[] walk = Vectors.tabulate(600, i -> random.nextGaussian());
    Arrays.parallelPrefix(walk, Double::sum);
    NoiseModel noise = noiseOf(Vectors.map(walk, y -> y + 0.5 * random.nextGaussian()));
    assertThat(noise.sigma()).isCloseTo(0.5, withinPercentage(40));
  }

  @Test
  void anEstimateIsNeverBelowTheLastDigit() {
    for (int period = 20; period < 40; period++) {
      double omega = 2 * Math.PI / period;
      assertThat(
              noiseOf(Vectors.tabulate(300, i -> Math.rint(1e4 * Math.sin(omega * i)) / 100))
                  .sigma())
          .isGreaterThanOrEqualTo(0.01 / Math.sqrt(12));
    }
  }

  private static double steep(int row) {
    return 2 * Math.exp(-row / 90.0) * Math.sin(0.25 * row);
  }

  private static NoiseModel estimate(int length, IntToDoubleFunction signal, double rho, int seed) {
    Random random = new Random(seed);
    double[] noise = {0};
    double[] series =
        Vectors.tabulate(
            length,
            i -> {
              noise[0] = rho * noise[0] + Math.sqrt(1 - rho * rho) * random.nextGaussian();
              return signal.applyAsDouble(i) + SIGMA * noise[0];
            });
    return noiseOf(series);
  }

  private static NoiseModel noiseOf(double[] series) {
    return new Survey(List.of(Samples.open(series)), TuneSettings.DEFAULT.premises())
        .noises()
        .get(0);
  }
}
