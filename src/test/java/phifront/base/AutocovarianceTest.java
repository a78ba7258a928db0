package phifront.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutocovarianceTest {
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
