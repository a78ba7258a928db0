package phifront.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Autocovariance;
import phifront.base.Convolution;
import phifront.base.Vectors;
import phifront.study.Smoothing;
import phifront.weight.Weights;

/** One fit and then interpolation, against closed forms and its own taps. */
class FilterStageTest {
  private final Random random = new Random(22);

  /** Savitzky and Golay's closed form at degrees 2 and 3. */
  @ParameterizedTest
  @ValueSource(ints = {5, 21, 201})
  void rectIsSavitzkyGolay(int taps) {
    double[] expected =
        Vectors.tabulate(
            taps,
            k ->
                3
                    * (3.0 * taps * taps - 7 - 20 * Math.pow(k - (taps - 1) / 2.0, 2))
                    / (4.0 * taps * (taps * taps - 4)));
    assertThat(new Fir(Scheme.filter(Weights.RECT, 3, taps), 0).taps())
        .containsExactly(expected, within(1e-14));
  }

  @Test
  void fullEndsAreThePolynomialThroughTheLastWindow() {
    double[] y = Vectors.tabulate(60, i -> random.nextGaussian());
    double[] fit = Smoothing.smooth(Scheme.filter(Weights.RECT, 1, 11).withEnds(Ends.FULL), y);
    double mean = Vectors.mean(Arrays.copyOf(y, 11));
    double slope = Vectors.dot(Vectors.range(-5, 5, 11), y) / 110;
    assertThat(Arrays.copyOf(fit, 6))
        .containsExactly(Vectors.tabulate(6, i -> mean + slope * (i - 5)), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "epan, 3, 21.5",
    "hamming, 1, 12",
    "kaiser:6, 5, 40",
    "parabola:2, 3, 24",
    "blackman, 7, 31"
  })
  void theTapsGiveTheCurveAndItsDerivatives(String weight, int degree, double bandwidth) {
    double[] y = Vectors.tabulate(300, i -> random.nextGaussian());
    for (Scheme scheme :
        List.of(
            Scheme.filter(Weights.parse(weight), degree, bandwidth),
            new Scheme(Weights.parse(weight), degree, bandwidth))) {
      for (int order = 0; order <= ((scheme.isFilter() || degree > 1) ? 2 : 1); order++) {
        Fir fir = new Fir(scheme, order);
        assertThat(Arrays.copyOfRange(Smoothing.smooth(scheme, y, order), 100, 200))
            .containsExactly(
                Convolution.slide(Vectors.reversed(fir.taps()), y, 100 - fir.delay(), 100),
                within(1e-11));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cubicsAreKeptAtEndsGapsAndBetweenTheSamples(boolean uneven) {
    DoubleUnaryOperator cubic = t -> 1 + t * (0.5 - t * (0.02 - 0.0003 * t));
    double[] x = Vectors.tabulate(50, i -> 49 - i + (uneven ? 0.6 * random.nextDouble() : 0));
    Samples samples =
        new Samples(
            x,
            List.of(Vectors.tabulate(50, i -> i % 9 == 4 ? Double.NaN : cubic.applyAsDouble(x[i]))),
            false);
    Refiner refiner = new Refiner(Scheme.filter(Weights.parse("hann"), 3, 14));
    assertThat(refiner.refine(samples, 2)[0])
        .containsExactly(
            Vectors.tabulate(197, row -> cubic.applyAsDouble(samples.refinedPosition(row, 2))),
            within(1e-9));
    assertThat(new LimitCurve(refiner, samples).atNodes(1)[0])
        .containsExactly(Vectors.map(x, t -> 0.5 - t * (0.04 - 0.0009 * t)), within(1e-7));
  }

  @Test
  void aClosedCurveIsTheCircularConvolution() {
    Scheme scheme = Scheme.filter(Weights.parse("epan"), 3, 30);
    double[] wave = Vectors.tabulate(40, i -> Math.cos(2 * Math.PI * 2 * i / 40));
    double gain = Response.of(scheme).gain(0.05);
    assertThat(new Refiner(scheme).limit(Samples.closed(wave))[0])
        .containsExactly(Vectors.map(wave, y -> gain * y), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theBandsAreThoseOfTheImpulseResponses(int order) {
    Scheme scheme = Scheme.filter(Weights.parse("bisq"), 3, 16);
    int count = 90;
    double[] expected = new double[count];
    for (int i = 0; i < count; i++) {
      int at = i;
      Vectors.add(
          expected,
          1,
          Vectors.map(
              Smoothing.smooth(scheme, Vectors.tabulate(count, j -> j == at ? 1 : 0), order),
              v -> v * v));
    }
    Samples samples = Samples.open(new double[count]);
    assertThat(
            order == 0
                ? new Refiner(scheme).noiseGains(samples, 0, 0)
                : DerivativeGains.of(scheme, order, samples, 0, Autocovariance.WHITE))
        .containsExactly(expected, within(1e-9));
  }

  @Test
  void gradientsAreThoseOfDifferences() {
    double[] values = {0.95, 0.8, 0.7, 0.45, 0.3, 0.1};
    Function<double[], Scheme> filter = own -> Scheme.filter(Weights.throughNodes(7, own), 3, 14);
    Sensitivity exact = new Sensitivity(filter.apply(values), 6);
    for (int node = 1; node <= 6; node++) {
      double[] up = values.clone();
      double[] down = values.clone();
      up[node - 1] += 1e-6;
      down[node - 1] -= 1e-6;
      assertThat(exact.ofLimitNoise(1, 0.4)[node])
          .isCloseTo(
              (LimitFunction.noise(filter.apply(up), 1, 0.4)
                      - LimitFunction.noise(filter.apply(down), 1, 0.4))
                  / 2e-6,
              within(1e-8));
      assertThat(exact.ofLimitFilter()[2][node])
          .isCloseTo(
              (filter.apply(up).weighted().at(2) - filter.apply(down).weighted().at(2)) / 2e-6,
              within(1e-8));
    }
  }

  /** I₀(3) = 4.880792585865024 and I₀(5) = 27.239871823604442. */
  @Test
  void theWindowsHaveTheirUsualValues() {
    assertThat(Weights.parse("kaiser:5").at(0.8))
        .isCloseTo(4.880792585865024 / 27.239871823604442, within(1e-14));
    assertThat(Weights.parse("hamming").at(1)).isCloseTo(0.08, within(1e-15));
    assertThat(Weights.parse("blackman").at(0.5)).isCloseTo(0.34, within(1e-15));
    assertThat(Weights.parse("hann").at(0.5)).isCloseTo(0.5, within(1e-15));
  }
}
