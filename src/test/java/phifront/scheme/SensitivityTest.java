package phifront.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.Vectors;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.objective.Stage;
import phifront.weight.Weights;

class SensitivityTest {
  @ParameterizedTest
  @CsvSource({"1, 6.5", "3, 9.5", "3, 16.5", "7, 21.5"})
  void gradientsMatchDifferencesOfScores(int degree, double bandwidth) {
    double[] values = Vectors.tabulate((int) bandwidth, i -> 1 - (i + 1) / bandwidth);
    Scheme scheme = new Scheme(Weights.throughNodes(bandwidth, values), degree, bandwidth);
    Objective objective = Objective.of(degree).at(Stage.LIMIT).at(bandwidth);
    double[] bias = Sensitivity.ofLogBias(scheme);
    double[] noise = Sensitivity.ofLogNoise(scheme);
    double step = 1e-5;
    for (int node = 1; node <= values.length; node++) {
      double[] moved = values.clone();
      moved[node - 1] += step;
      Score up = objective.score(Weights.throughNodes(bandwidth, moved));
      moved[node - 1] -= 2 * step;
      Score down = objective.score(Weights.throughNodes(bandwidth, moved));
      assertThat(bias[node])
          .isCloseTo(Math.log(up.bias() / down.bias()) / (2 * step), within(1e-6));
      assertThat(noise[node])
          .isCloseTo(Math.log(up.noise() / down.noise()) / (2 * step), within(1e-6));
    }
  }
}
