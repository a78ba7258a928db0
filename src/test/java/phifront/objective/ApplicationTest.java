package phifront.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.Vectors;
import phifront.scheme.LimitCurve;
import phifront.scheme.LimitFunction;
import phifront.scheme.Refiner;
import phifront.scheme.Response;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;
import phifront.weight.Family;
import phifront.weight.Weight;
import phifront.weight.Weights;

class ApplicationTest {
  private static Objective objective(
      int degree, double bandwidth, int derivative, double correlation) {
    return Objective.of(degree)
        .at(bandwidth)
        .in(new Application(derivative, correlation, Optional.empty()));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/application.csv", numLinesToSkip = 1)
  void matchesTheReference(
      String written,
      int degree,
      double bandwidth,
      double coloured,
      double first,
      double colouredFirst,
      double second,
      double wide,
      double narrow) {
    Weight weight = Weights.parse(written);
    assertThat(objective(degree, bandwidth, 0, 0.6).score(weight).noise())
        .isCloseTo(coloured, withinPercentage(1e-5));
    assertThat(objective(degree, bandwidth, 1, 0).score(weight).noise())
        .isCloseTo(first, withinPercentage(1e-5));
    assertThat(objective(degree, bandwidth, 1, 0.6).score(weight).noise())
        .isCloseTo(colouredFirst, withinPercentage(1e-5));
    assertThat(objective(degree, bandwidth, 2, 0).score(weight).noise())
        .isCloseTo(second, withinPercentage(1e-5));
    Response response = Response.of(new Scheme(weight, degree, bandwidth));
    assertThat(response.leakage(StopBand.parse("0.25"))).isCloseTo(wide, within(1e-3));
    assertThat(response.leakage(StopBand.parse("0.15:0.17"))).isCloseTo(narrow, within(1e-3));
  }

  /**
   * The slow way: the squares of the differences of a refined impulse. The bandwidths lie on both
   * sides of the switch to the spectrum.
   */
  @ParameterizedTest
  @CsvSource({"rect, 1", "epan, 3", "rect, 3", "'power:2,8', 3", "rect, 7", "parabola:3, 5"})
  void theNoiseIsThatOfTheRefinedCurveAtEveryBandwidth(String written, int degree) {
    for (double bandwidth : new double[] {20.5, 29.5, 36.5, 50.5, 71.5, 110.5, 190.5, 420.5}) {
      Scheme scheme = new Scheme(Weights.parse(written), degree, bandwidth);
      int levels = bandwidth < 25 ? 9 : bandwidth < 60 ? 7 : 4;
      double[] fine =
          new Refiner(scheme)
              .refine(
                  Samples.closed(Vectors.tabulate(2 * (int) bandwidth + 2, i -> i == 0 ? 1 : 0)),
                  levels)[0];
      for (int order = 0; order <= Math.min(2, degree); order++) {
        double[] values =
            new LimitCurve(new Refiner(scheme), Samples.closed(fine)).atNodes(order)[0];
        double slow = Math.scalb(Vectors.dot(values, values), (2 * order - 1) * levels);
        assertThat(LimitFunction.noise(scheme, order, 0))
            .as(scheme + " " + order)
            .isCloseTo(slow, withinPercentage(order == 0 ? 1e-8 : 1e-4));
        assertThat(LimitFunction.noise(scheme, order, 1e-9))
            .as(scheme + " " + order)
            .isCloseTo(slow, withinPercentage(1e-4));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"rect, 1", "rect, 2", "epan, 2", "exp:3, 2", "trwt, 1"})
  void aLargeBandwidthIsTheLimitOfFiniteOnes(String written, int order) {
    Weight weight = Weights.parse(written);
    double asymptotic =
        Objective.of(3).in(Application.NONE.withDerivative(order)).score(weight).noise();
    double finite =
        objective(3, 4000.5, order, 0).score(weight).noise() * Math.pow(4000.5 / 2, 2 * order + 1);
    assertThat(finite).isCloseTo(asymptotic, withinPercentage(1e-3));
  }

  @Test
  void theLeakageIsTheLargestOnAFineGrid() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      Response response =
          Response.of(
              new Scheme(
                  Family.named("power")
                      .weight(1 + 4 * random.nextDouble(), 0.5 + 12 * random.nextDouble()),
                  random.nextInt(6),
                  7 + 40 * random.nextDouble()));
      double from = 0.05 + 0.4 * random.nextDouble();
      double to = random.nextBoolean() ? 0.5 : from + 0.05 * random.nextDouble();
      double slow =
          Arrays.stream(Vectors.range(from, to, 8000))
              .map(frequency -> Response.decibels(response.gain(frequency)))
              .max()
              .orElseThrow();
      assertThat(response.leakage(new StopBand(from, to))).isCloseTo(slow, within(0.005));
    }
  }

  @Test
  void savitzkyGolayHasItsPublishedCoefficients() {
    // The quadratic filter of five points is (-3, 12, 17, 12, -3)/35.
    assertThat(Response.savitzkyGolay(2, 5).gain(0.5))
        .isCloseTo((17 - 24 - 6) / 35.0, within(1e-14));
  }

  @Test
  void whatIsGivenInSamplesNeedsABandwidth() {
    assertThatThrownBy(() -> Objective.of(3).in(Application.NONE.withCorrelation(0.5)))
        .hasMessageContaining("--bandwidth");
    assertThatThrownBy(
            () -> Objective.of(3).in(Application.NONE.withStopBand(StopBand.parse("0.2"))))
        .hasMessageContaining("--bandwidth");
  }
}
