package phifront.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.BadInputException;
import phifront.scheme.Mask;

class PastedTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5, 1, 0.5,",
        "[0.5 1.  0.5]",
        "array([0.5, 1. ,\n       0.5])",
        "a = np.array([1, 2, 1]) / 2  # linear",
        "a = [1 2 ...\n 1]./2; % linear",
        "[0.5; 1; 0.5]",
        "c(0.5, 1, 0.5)",
        "(1,2,1)/2",
        "double a[3] = {0.5, 1.0, 0.5};",
        "    0.5000\r\n    1.0000\r\n    0.5000\r\n",
        "-1,0.5\n0,1\n1,0.5",
        "index,coefficient -1,0.5 0,1 1,0.5"
      })
  void readsWhatOtherProgramsPrint(String text) {
    Mask mask = ExactMask.parse(text).rounded();
    assertThat(mask.coefficients()).containsExactly(0.5, 1, 0.5);
    assertThat(mask.firstIndex()).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1,2,1]*0.5|only a divisor",
        "[1,2] [1]|only a divisor",
        "np.array([1,1])/np.sqrt(2)|divisor must be",
        "index,coefficient 0,1 2,1|next index",
        "1,,1|coefficient 2",
        "[0.5, 1, ..., 0.5]|coefficient 3",
        "# nothing|coefficient 1"
      })
  void refusesWhatItWouldMisread(String text, String message) {
    assertThatThrownBy(() -> ExactMask.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
