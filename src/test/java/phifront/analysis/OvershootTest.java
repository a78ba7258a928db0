package phifront.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

class OvershootTest {
  /** A rule of 200 taps is the first to be applied by FFT. */
  @ParameterizedTest
  @CsvSource({"rect, 3, 198.5", "rect, 3, 199.5", "rect, 3, 499.5", "exp:2, 9, 500.5"})
  void longMasksAgreeWithRefiningEveryPoint(String weight, int degree, double bandwidth) {
    Mask mask = new Scheme(Weights.parse(weight), degree, bandwidth).mask();
    assertThat(Overshoot.of(mask).orElseThrow())
        .isCloseTo(Slow.overshoot(mask.coefficients(), 6), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0.15,0,0.65,1,0.65,0,-0.15",
        "[0,0,-1,0,9,16,9,0,-1]/16",
        "0.6,1.1,0.4,-0.1",
        "-0.1,0.4,1.1,0.6",
        "0.02,-0.05,-0.1,0.4,0.9,0.7,0.18,-0.05",
        "0.3,0.55,0.6,0.5,-0.1,-0.15,0.2,0.1"
      })
  void roughAndAsymmetricMasksToo(String typed) {
    Mask mask = ExactMask.parse(typed).rounded();
    assertThat(Overshoot.of(mask).orElseThrow())
        .isCloseTo(Slow.overshoot(mask.coefficients(), 17), within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"epan, 3, 9.5", "parabola:3, 5, 20.5", "exp:1, 3, 500.5", "tria, 1, 600.5"})
  void theScreenGivesTheFigureOfTheAnalysis(String weight, int degree, double bandwidth) {
    Scheme scheme = new Scheme(Weights.parse(weight), degree, bandwidth);
    assertThat(Analysis.of(scheme).shape().overshoot()).hasValue(Screen.overshoot(scheme.mask()));
  }

  @Test
  void aDivergingMaskHasNoneAndFailsTheScreen() {
    Mask mask = new Mask(0, -0.6, 0, 1.1, 1, 1.1, 0, -0.6);
    assertThat(Overshoot.of(mask)).isEmpty();
    assertThat(Screen.overshoot(mask)).isGreaterThan(1);
  }
}
