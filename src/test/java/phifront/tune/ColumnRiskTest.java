package phifront.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.Autocovariance;
import phifront.base.Vectors;
import phifront.scheme.Ends;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

class ColumnRiskTest {
  private static final int COUNT = 600;

  /**
   * Up to bandwidth 32 the risk is exact. Above that, each octave scores means of longer blocks.
   */
  @ParameterizedTest
  @CsvSource({"31.5, 1e-6", "33, 1", "63, 1", "66, 1", "126, 1", "132, 1"})
  void agreesWithTheSmootherMatrixOnBothSidesOfEachSwitch(double bandwidth, double percent) {
    Scheme scheme = new Scheme(Weights.parse("epan"), 3, bandwidth);
    double[] signal = Vectors.tabulate(COUNT, i -> 9 * Math.sin(2.4 * i / bandwidth + 1));
    double[][] impulses = new double[COUNT][COUNT];
    for (int i = 0; i < COUNT; i++) {
      impulses[i][i] = 1;
    }
    double noise = 0;
    for (double[] response : new Refiner(scheme).limit(Samples.open(impulses))) {
      noise += Vectors.dot(response, response) / COUNT;
    }
    double bias =
        Math.pow(MathArrays.distance(signal, new Refiner(scheme).limit(Samples.open(signal))[0]), 2)
            / COUNT;

    ColumnRisk.Parts parts =
        new ColumnRisk(signal, null, Autocovariance.of(0), false, true, new HashMap<>())
            .of(scheme.weight(), 3, bandwidth, Ends.HALF, ColumnRisk.WIDEST)
            .orElseThrow();
    assertThat(parts.noise()).isCloseTo(noise, withinPercentage(percent));
    assertThat(parts.bias() + parts.noise()).isCloseTo(bias + noise, withinPercentage(percent));
  }
}
