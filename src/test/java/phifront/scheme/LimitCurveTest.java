package phifront.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Autocovariance;
import phifront.base.Vectors;
import phifront.weight.Weights;

class LimitCurveTest {
  private final Random random = new Random(5);

  private static Scheme scheme(String weight, int degree, double bandwidth) {
    return new Scheme(Weights.parse(weight), degree, bandwidth);
  }

  private static double[] at(Scheme scheme, Samples samples, int order, double[] positions) {
    return new LimitCurve(new Refiner(scheme), samples)
        .at(order, Vectors.map(positions, samples::placeOf))[0];
  }

  @ParameterizedTest
  @CsvSource({
    "even, 2, 9.5, 60",
    "even, 5, 21.5, 200",
    "even, 7, 140.5, 700",
    "even, 3, 30.5, 7",
    "gaps, 3, 9.5, 80",
    "descending, 3, 12.5, 90",
    "uneven, 3, 9.5, 80",
    "uneven, 6, 60.5, 300",
    "uneven descending gaps, 4, 15.5, 90"
  })
  void derivativesOfPolynomialsAreExactUpToTheEnds(
      String kind, int degree, double bandwidth, int count) {
    PolynomialFunction truth =
        new PolynomialFunction(Vectors.tabulate(degree + 1, i -> random.nextGaussian()));
    double[] x =
        Vectors.tabulate(
            count,
            i ->
                (kind.contains("descending") ? -1 : 1)
                    * (i + (kind.contains("uneven") ? 0.8 * random.nextDouble() : 0))
                    / count);
    double[] y =
        Vectors.tabulate(
            count,
            i ->
                (kind.contains("gaps") && (i % 7 == 0 || i / 10 == 3))
                    ? Double.NaN
                    : truth.value(x[i]));
    Samples samples = new Samples(x, List.of(y), false);
    double[] between =
        Vectors.tabulate(50, i -> x[0] + random.nextDouble() * (x[count - 1] - x[0]));
    PolynomialFunction expected = truth;
    for (int order = 0; order <= 2; order++, expected = expected.polynomialDerivative()) {
      for (double[] positions : List.of(x, between)) {
        assertThat(at(scheme("bisq", degree, bandwidth), samples, order, positions))
            .containsExactly(
                Vectors.map(positions, expected::value),
                within(new double[] {1e-10, 1e-8, 2e-5}[order]));
      }
    }
  }

  /** The slow way: differences of many levels of refinement, which converge to the derivatives. */
  @ParameterizedTest
  @ValueSource(strings = {"open", "gaps", "closed", "uneven"})
  void derivativesAreThoseOfTheRefinedCurve(String kind) {
    int levels = 11;
    double[] x =
        Vectors.tabulate(
            50, i -> 0.5 * (i + (kind.equals("uneven") ? 0.3 * Math.sin(i / 3.0) : 0)));
    double[] y =
        Vectors.tabulate(
            50, i -> (kind.equals("gaps") && i % 9 == 4) ? Double.NaN : random.nextGaussian());
    Samples samples = new Samples(x, List.of(y), kind.equals("closed"));
    Scheme scheme = scheme("trwt", 3, 13.5);
    double[] fine = new Refiner(scheme).refine(samples, levels)[0];
    for (int row : new int[] {9, 700, 3000, 40_001, 77_777, fine.length - 10}) {
      double[] position = {samples.refinedPosition(row, levels)};
      double step = samples.refinedPosition(row + 1, levels) - position[0];
      double tolerance = kind.equals("uneven") ? 2e-2 : 1e-4;
      assertThat(at(scheme, samples, 0, position)[0]).isCloseTo(fine[row], within(1e-6));
      assertThat(at(scheme, samples, 1, position)[0])
          .isCloseTo((fine[row + 1] - fine[row - 1]) / 2 / step, within(tolerance / 10));
      assertThat(at(scheme, samples, 2, position)[0])
          .isCloseTo(
              (fine[row + 1] - 2 * fine[row] + fine[row - 1]) / step / step,
              within(tolerance * (row == 9 || row > 90_000 ? 10 : 1)));
    }
  }

  @Test
  void positionsOutsideTheDataHaveNoValue() {
    Samples samples = Samples.open(Vectors.tabulate(30, i -> i));
    double[] values = at(scheme("epan", 1, 5.5), samples, 0, new double[] {-0.001, 0, 29, 29.001});
    assertThat(values[0]).isNaN();
    assertThat(new double[] {values[1], values[2]})
        .containsExactly(new double[] {0, 29}, within(1e-9));
    assertThat(values[3]).isNaN();
  }

  /** Both sides of the bandwidth from which the ends are taken from a stretched scheme. */
  @ParameterizedTest
  @CsvSource({
    "21.5, 1, 0.02",
    "21.5, 2, 0.05",
    "96.5, 2, 0.02",
    "150.5, 1, 0.15",
    "150.5, 2, 0.15"
  })
  @Tag("slow")
  void theNoiseOfADerivativeIsThatOfItsRules(double bandwidth, int order, double tolerance) {
    int count = (int) (1.5 * bandwidth);
    double[][] impulses =
        IntStream.range(0, count)
            .mapToObj(j -> Vectors.tabulate(count, i -> i == j ? 1 : 0))
            .toArray(double[][]::new);
    Scheme scheme = scheme("bisq", 3, bandwidth);
    double[][] responses =
        new LimitCurve(new Refiner(scheme), Samples.open(impulses)).atNodes(order);
    double[] gains =
        DerivativeGains.of(scheme, order, Samples.open(impulses[0]), 0, Autocovariance.WHITE);
    for (int node = 0; node < count; node++) {
      int own = node;
      double variance =
          Arrays.stream(responses).mapToDouble(response -> response[own] * response[own]).sum();
      assertThat(Math.sqrt(gains[node] / variance))
          .as("node " + node)
          .isCloseTo(1, within(tolerance));
    }
  }

  @Test
  void theBandOfADerivativeWidensBesideALongGap() {
    double[] x = Vectors.tabulate(240, i -> i + 0.8 * random.nextDouble() + (i < 120 ? 0 : 90));
    List<double[]> impulses =
        IntStream.range(0, 240).mapToObj(j -> Vectors.tabulate(240, i -> i == j ? 1 : 0)).toList();
    Samples samples = new Samples(x, impulses, false);
    Scheme scheme = scheme("epan", 2, 31.5);
    double[][] responses = new LimitCurve(new Refiner(scheme), samples).atNodes(2);
    double[] gains = DerivativeGains.of(scheme, 2, samples, 0, Autocovariance.WHITE);
    for (int node = 0; node < 240; node++) {
      int own = node;
      assertThat(
              Math.sqrt(
                  gains[node]
                      / Arrays.stream(responses)
                          .mapToDouble(response -> response[own] * response[own])
                          .sum()))
          .as("node " + node)
          .isBetween(0.65, 2.0);
    }
  }

  @Test
  void aNarrowerSchemeTellsWhetherTheEndOfAWideOneSettles() {
    for (double bandwidth : new double[] {255.5, 700.5}) {
      for (int degree : new int[] {0, 3}) {
        Scheme scheme = new Scheme(Weights.parse("trwt"), degree, bandwidth);
        assertThat(LimitDerivatives.endLevels(scheme, 1) == LimitDerivatives.MOST_LEVELS)
            .isEqualTo(new LimitDerivatives(scheme, 1).existsAtEnds())
            .isEqualTo(degree > 0);
      }
    }
  }
}
