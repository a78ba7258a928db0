package phifront.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.weight.Weights;

class FloorTest {
  /** The reference has twelve digits. */
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/finite-floor.csv", numLinesToSkip = 1)
  void theFloorAtABandwidthIsTheReferenceAndIsAttained(
      int degree, double bandwidth, double bias, double noise) {
    Floor floor = new Floor(degree, bandwidth);
    assertThat(floor.noise(bias)).isCloseTo(noise, within(1e-11));
    Score attained = Objective.of(degree).at(bandwidth).score(floor.weight(bias).orElseThrow());
    assertThat(attained.bias()).isLessThanOrEqualTo(bias * (1 + 1e-12));
    assertThat(attained.noise()).isCloseTo(noise, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 5, 7, 9})
  void noRandomWeightLiesUnderIt(int degree) {
    Random random = new Random(degree);
    for (int trial = 0; trial < 2000; trial++) {
      double bandwidth = Kernel.order(degree) - 0.9 + 20 * random.nextDouble();
      double[] values = new double[(int) Math.ceil(bandwidth) - 1];
      double steepness = Math.pow(random.nextDouble(), 2);
      for (int i = 0; i < values.length; i++) {
        values[i] =
            (i == 0 ? 1 : values[i - 1]) * (1 - steepness * Math.pow(random.nextDouble(), 2));
      }
      Score score =
          Objective.of(degree).at(bandwidth).score(Weights.throughNodes(bandwidth, values));
      assertThat(new Floor(degree, bandwidth).excess(score.bias(), score.noise()))
          .isGreaterThan(-1e-9);
    }
  }

  /** The four-point rule (−1, 9, 9, −1)/16 has the bias 9/16, and every weight has more. */
  @Test
  void itEndsAtTheInterpolatingScheme() {
    Floor floor = new Floor(3, 9.5);
    assertThat(floor.leastBias()).isCloseTo(9.0 / 16, within(1e-15));
    assertThat(floor.noise(0.5)).isInfinite();
    assertThat(floor.weight(0.5)).isEmpty();
    assertThat(new Floor(3, 3.7).noise(100)).isEqualTo(1);
  }

  /** With n = λ/2, bias and noise approach nᵏ B and V/n; epan has B = 1/21 and V = 5/4. */
  @Test
  void atAWideBandwidthItApproachesTheOther() {
    double n = 50_000;
    assertThat(n * new Floor(3, 2 * n).noise(Math.pow(n, 4) / 21)).isCloseTo(1.25, within(1e-6));
  }
}
