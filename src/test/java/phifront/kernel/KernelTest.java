package phifront.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.ClosedForms;
import phifront.base.Vectors;
import phifront.weight.Family;
import phifront.weight.Weight;
import phifront.weight.Weights;

class KernelTest {
  /** A relative error of 1e-10. */
  private static final Percentage BUDGET = withinPercentage(1e-8);

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/objectives.csv", numLinesToSkip = 1)
  void matchesTheReference(String weight, int degree, double bias, double noise) {
    for (int d : new int[] {degree - 1, degree}) {
      Kernel kernel = new Kernel(Weights.parse(weight), d);
      assertThat(kernel.bias()).isCloseTo(bias, BUDGET);
      assertThat(kernel.noise()).isCloseTo(noise, BUDGET);
    }
  }

  @Test
  void matchesTheBetaFunctionForSingularAndNarrowWeights() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double p = Math.exp(random.nextDouble(Math.log(0.3), Math.log(60)));
      double q = Math.exp(random.nextDouble(Math.log(0.05), Math.log(400)));
      for (int degree : new int[] {1, 3}) {
        Kernel kernel = new Kernel(Family.named("power").weight(p, q), degree);
        assertThat(kernel.bias()).isCloseTo(ClosedForms.power(p, q, degree).bias(), BUDGET);
        assertThat(kernel.noise()).isCloseTo(ClosedForms.power(p, q, degree).noise(), BUDGET);
      }
    }
  }

  /** For rect the bias is the monic Legendre polynomial at 0, and the noise is Σ (j + ½) Pⱼ(0)². */
  @ParameterizedTest
  @CsvSource({"7, 35, 6435, 1225, 512", "9, 63, 46189, 99225, 32768"})
  void matchesLegendreAtHighDegrees(int degree, double a, double b, double c, double d) {
    assertThat(new Kernel(Weights.RECT, degree).bias()).isCloseTo(a / b, BUDGET);
    assertThat(new Kernel(Weights.RECT, degree).noise()).isCloseTo(c / d, BUDGET);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formula:max(0,1-3*x^2)|2.1650635094611",
        "formula:(1-x^1.5)^0.5|1.18347364877941",
        "formula:exp(-200*x)|66.75",
        "table:1,0.5,0|1.32944606413994"
      })
  void usersWeightsAreAsAccurate(String weight, double noise) {
    assertThat(new Kernel(Weights.parse(weight), 3).noise()).isCloseTo(noise, BUDGET);
  }

  @Test
  void refusesWhatItCannotIntegrate() {
    assertThatThrownBy(() -> new Kernel(Weights.parse("power:0.01,1000000"), 3))
        .hasMessageContaining("too narrow");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/power-front.csv", numLinesToSkip = 1)
  void theFloorMatchesTheReferenceAndAParabolaAttainsIt(
      int degree, double bias, double noise, double p, double q, double floor) {
    assertThat(new Floor(degree).noise(bias)).isCloseTo(floor, withinPercentage(1e-7));
    Kernel parabola = new Kernel(new Floor(degree).weight(bias).orElseThrow(), degree);
    assertThat(parabola.bias()).isCloseTo(bias, withinPercentage(1e-7));
    assertThat(parabola.noise()).isCloseTo(floor, withinPercentage(1e-7));
  }

  @Test
  void noWeightFallsBelowTheFloor() {
    Random random = new Random(2);
    for (int degree = 1; degree <= 9; degree += 2) {
      Floor floor = new Floor(degree);
      for (int i = 0; i < 400; i++) {
        Family family = Weights.families().get(i % Weights.families().size());
        Weight member =
            family.weight(
                family.box().stream()
                    .mapToDouble(
                        p -> p.lower() + (p.upper() - p.lower()) * Math.pow(random.nextDouble(), 3))
                    .toArray());
        Weight table =
            Weights.table(
                Vectors.range(0, 1, 6), Vectors.reversed(random.doubles(6).sorted().toArray()));
        for (Weight weight : List.of(member, table)) {
          Kernel kernel = new Kernel(weight, degree);
          assertThat(kernel.noise())
              .as("%s", weight)
              .isGreaterThan(floor.noise(kernel.bias()) * (1 - 1e-10));
        }
      }
    }
  }
}
