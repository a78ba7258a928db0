package phifront.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import phifront.base.Vectors;
import phifront.scheme.Samples;

class DetectorsTest {
  private final Random random = new Random(11);

  @Test
  void calmStretchesLieBetweenAJumpAndAPeak() {
    double[] noise = Vectors.tabulate(600, i -> random.nextGaussian());
    assertThat(CalmStretches.of(noise, 0)).hasSize(1);
    double[] y =
        Vectors.tabulate(
            600, i -> noise[i] + (i > 200 ? 15 : 0) + 30 * Math.exp(-Math.pow((i - 400) / 3.0, 2)));
    List<double[]> calm = CalmStretches.of(y, 0);
    assertThat(calm).hasSize(3);
    assertThat(calm.stream().mapToInt(stretch -> stretch.length).sum()).isBetween(500, 590);
  }

  @Test
  void whiteNoiseHasItsVarianceInEveryBandWhateverTheTrend() {
    List<double[]> stretches =
        IntStream.range(0, 300)
            .mapToObj(k -> Vectors.tabulate(100 + k % 50, i -> i * i + 2 * random.nextGaussian()))
            .toList();
    Periodogram spectrum = new Periodogram(stretches, false);
    for (int band = 4; band + 1 < spectrum.counts.length; band++) {
      assertThat(spectrum.powers[band] / spectrum.counts[band]).isCloseTo(4, withinPercentage(25));
    }
  }

  @Test
  void roundingShowsAsStairsUntilNoiseBreaksThemUp() {
    Resolution stairs =
        Resolution.of(Vectors.tabulate(400, i -> 0.5 * Math.floor(i / 20.0))).orElseThrow();
    assertThat(stairs).isEqualTo(new Resolution(0.5, OptionalDouble.of(20)));
    assertThat(
            Resolution.of(Vectors.tabulate(400, i -> Math.rint(i / 20.0 + random.nextGaussian()))))
        .contains(new Resolution(1, OptionalDouble.empty()));
    assertThat(Resolution.of(Vectors.tabulate(400, i -> i < 200 ? 0 : 1))).isEmpty();
  }

  @Test
  void noiseThatGrowsWithTheValueIsToldFromNoiseThatGrowsAlongTheSeries() {
    double[] fit = Vectors.tabulate(1200, i -> 11 + 10 * Math.sin(i / 5.0));
    assertThat(Unevenness.of(Vectors.map(fit, y -> y * random.nextGaussian()), fit, 0))
        .hasValueSatisfying(found -> assertThat(found.growsWithValue()).isTrue());
    Unevenness along =
        Unevenness.of(
                Vectors.tabulate(1200, i -> (i < 900 ? 1 : 6) * random.nextGaussian()), fit, 0)
            .orElseThrow();
    assertThat(along.growsWithValue()).isFalse();
    assertThat(along.index()).isGreaterThan(900);
    assertThat(Unevenness.of(Vectors.map(fit, y -> random.nextGaussian()), fit, 0)).isEmpty();
  }

  @Test
  void jumpsAreFoundAndASteepFlankIsNone() {
    double[] y =
        Vectors.tabulate(
            500,
            i -> (i >= 150 ? 12 : 0) + 20 * Math.tanh((i - 350) / 4.0) + random.nextGaussian());
    assertThat(JumpFinder.cuts(Points.of(Samples.open(y)), new NoiseModel(1, 0)))
        .containsExactly(0, 150, 500);
  }
}
