package phifront.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

class ExactMaskTest {
  /** Above 10,000 the weights are taken as doubles; from 1,000 on, threads round the mask. */
  @ParameterizedTest
  @ValueSource(doubles = {999.5, 1000.5, 10_000.5, 10_001.5})
  void bothSidesOfEachSwitchGiveTheClosedForm(double bandwidth) {
    Mask mask = ExactMask.of(new Scheme(Weights.parse("tria"), 1, bandwidth)).rounded();
    double[] sums = new double[2];
    for (int l = mask.firstIndex(); l <= mask.lastIndex(); l++) {
      sums[l & 1] += bandwidth - Math.abs(l);
    }
    for (int l = 0; l <= mask.lastIndex(); l += 7) {
      assertThat(mask.at(l)).isCloseTo((bandwidth - l) / sums[l & 1], within(1e-17));
    }
  }
}
