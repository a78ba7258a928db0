package phifront.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.Vectors;
import phifront.weight.Weights;

class EndsTest {
  @ParameterizedTest
  @CsvSource({"rect, 3, 15.5, 60", "epan, 2, 25.5, 20", "bisq, 5, 140.5, 500"})
  void fullEndsKeepPolynomialsAndTheInteriorAndLowerTheNoiseAtAnEnd(
      String weight, int degree, double bandwidth, int count) {
    Scheme half = new Scheme(Weights.parse(weight), degree, bandwidth);
    Refiner full = new Refiner(half.withEnds(Ends.FULL));
    double[] polynomial = Vectors.tabulate(count, i -> Math.pow(2.0 * i / count - 0.7, degree));
    assertThat(full.limit(Samples.open(polynomial))[0]).containsExactly(polynomial, within(1e-9));
    double[] noise = new Random(1).doubles(count).toArray();
    double[] fit = full.limit(Samples.open(noise))[0];
    assertThat(Vectors.reversed(full.limit(Samples.open(Vectors.reversed(noise)))[0]))
        .containsExactly(fit, within(1e-10));
    double[] usual = new Refiner(half).limit(Samples.open(noise))[0];
    for (int i = (int) bandwidth; i < count - bandwidth; i++) {
      assertThat(fit[i]).isCloseTo(usual[i], within(1e-12));
    }
    assertThat(full.noiseGains(Samples.open(noise), 0, 0)[0])
        .isLessThan(0.8 * new Refiner(half).noiseGains(Samples.open(noise), 0, 0)[0]);
  }

  /** With rect, the first step at an end is the least-squares polynomial through λ samples. */
  @Test
  void theFirstWindowHasTheWholeLength() {
    double[] y = new Random(2).doubles(40).toArray();
    // The squares of 0, …, 9 about their mean 4.5 sum to 82.5.
    double intercept = Vectors.dot(Vectors.tabulate(10, i -> 0.1 - 4.5 * (i - 4.5) / 82.5), y);
    assertThat(
            new Refiner(new Scheme(Weights.RECT, 1, 9.5).withEnds(Ends.FULL))
                .refine(Samples.open(y), 1)[0][0])
        .isCloseTo(intercept, within(1e-12));
  }
}
