package phifront.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.weight.Family;
import phifront.weight.Weight;
import phifront.weight.Weights;

class SchemeTest {
  @ParameterizedTest
  @ValueSource(strings = {"rect", "p4q5", "exp:200", "power:1,300"})
  void tooFewEvenNodesGiveTheFourAndSixPointSchemes(String weight) {
    assertThat(new Scheme(Weights.parse(weight), 3, 3.7).mask().coefficients())
        .containsExactly(
            Vectors.map(new double[] {-1, 0, 9, 16, 9, 0, -1}, a -> a / 16), within(1e-15));
    assertThat(new Scheme(Weights.parse(weight), 5, 6).mask().coefficients())
        .containsExactly(
            Vectors.map(new double[] {3, 0, -25, 0, 150, 256, 150, 0, -25, 0, 3}, a -> a / 256),
            within(1e-15));
  }

  @Test
  void rectAtDegreeThreeIsThePapersFormula() {
    int n = 12;
    Mask mask = new Scheme(Weights.RECT, 3, 2 * n - 0.5).mask();
    for (int j = 1 - n; j < n; j++) {
      assertThat(mask.at(2 * j))
          .isCloseTo(
              -3.0 * (5 * j * j - 3 * n * n + 3 * n + 1) / (8 * n * n * n - 12 * n * n - 2 * n + 3),
              within(1e-15));
      assertThat(mask.at(2 * j - 1))
          .isCloseTo((15.0 * (j - 1) * j - 9 * n * n + 9) / (8 * n - 8 * n * n * n), within(1e-15));
    }
  }

  @Test
  void masksAreSymmetricAndKeepTheirMomentsUpToLargeBandwidths() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      int degree = i % 10;
      double bandwidth = i < 10 ? 10_000 : 9.01 * Math.pow(1000, Math.pow(random.nextDouble(), 2));
      Weight weight =
          Family.named("power-exp")
              .weight(
                  random.nextDouble(0.3, 20),
                  random.nextDouble(0.05, 40),
                  random.nextDouble(0, 20));
      Mask mask = new Scheme(weight, degree, bandwidth).mask();
      assertThat(mask.coefficients()).containsExactly(Vectors.reversed(mask.coefficients()));
      for (int power = 0; power <= (degree | 1); power++) {
        double[] sums = new double[2];
        for (int l = mask.firstIndex(); l <= mask.lastIndex(); l++) {
          sums[l & 1] += mask.at(l) * Math.pow(l / bandwidth, power);
        }
        assertThat(sums)
            .containsExactly(new double[] {power == 0 ? 1 : 0, power == 0 ? 1 : 0}, within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "rect, 3, 3, above 3",
    "epan, 9, 2.5, above 9",
    "parabola:4, 3, 5.5, above 6",
    "rect, 0, -1, above 1",
    "rect, 0, NaN, above 1"
  })
  void namesTheSmallestBandwidth(String weight, int degree, double bandwidth, String message) {
    assertThatThrownBy(() -> new Scheme(Weights.parse(weight), degree, bandwidth))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theLimitOfLinearInterpolationIsTheHat() {
    Scheme scheme = new Scheme(Weights.RECT, 1, 1.5);
    double[] hat = LimitFunction.sampled(scheme.mask(), 30);
    assertThat(hat)
        .containsExactly(
            Vectors.map(Vectors.range(-1, 1, hat.length), x -> 1 - Math.abs(x)), within(1e-15));
    assertThat(LimitFunction.energy(scheme)).isCloseTo(2.0 / 3, within(1e-12));
  }
}
