package phifront.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutocovarianceTest {
  @ParameterizedTest
  @CsvSource({"1", "2", "3", "7"})
  void soDoThoseOfListedLags(int size) {
    double[] lags = {2, 1.5, 0.7, -0.1, 0.2, 0.05};
    double[] rule = {0.3, -1, 2, 0.5, 1, 1, -2, 0.1};
    double sum = 0;
    for (int i = 0; i < rule.length * size; i++) {
      for (int j = Math.max(0, i - 5); j < Math.min(rule.length * size, i + 6); j++) {
        sum += rule[i / size] * rule[j / size] * lags[Math.abs(i - j)] / size / size;
      }
    }
    assertThat(Autocovariance.ofLags(lags).ofBlocks(size).variance(rule))
        .isCloseTo(sum, within(1e-12));
  }

  @Test
  void aSpectrumGivesItsCosineCoefficients() {
    assertThat(
            Autocovariance.ofSpectrum(omega -> 3 + 2 * Math.cos(omega) - Math.cos(3 * omega))
                .lags())
        .containsExactly(new double[] {3, 1, 0, -0.5}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "0.7, 1", "0.7, 5", "-0.4, 8"})
  void theMeansOfBlocksHaveTheCovarianceOfTheDoubleSum(double rho, int size) {
    double[] rule = {0.3, -1, 2, 0.5};
    double sum = 0;
    for (int i = 0; i < rule.length * size; i++) {
      for (int j = 0; j < rule.length * size; j++) {
        sum += rule[i / size] * rule[j / size] * Math.pow(rho, Math.abs(i - j)) / size / size;
      }
    }
    assertThat(Autocovariance.of(rho).ofBlocks(size).variance(rule)).isCloseTo(sum, within(1e-12));
  }
}
