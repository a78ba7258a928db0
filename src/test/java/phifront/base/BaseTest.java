package phifront.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaseTest {
  @Test
  void numbersRoundTrip() {
    qt().withFixedSeed(1)
        .forAll(longs().all())
        .as(Double::longBitsToDouble)
        .check(
            value ->
                !Double.isFinite(value) || Decimals.parse(Decimals.full(value), "it") == value);
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "0.1, 0.1", "1e-7, 1e-7", "2e23, 2e23", "-0.0, 0", "1234.5, 1234.5"})
  void numbersAreShort(double value, String text) {
    assertThat(Decimals.full(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "1d", "0x10", "", "1e999", "1,5"})
  void onlyFiniteDecimalsAreRead(String text) {
    assertThatThrownBy(() -> Decimals.parse(text, "it")).isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 199, 200, 777})
  void convolutionIsTheDoubleSum(int taps) {
    Random random = new Random(taps);
    double[] a = random.doubles(taps, -1, 1).toArray();
    double[] b = random.doubles(9000, -1, 1).toArray();
    double[] expected = new double[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        expected[i + j] += a[i] * b[j];
      }
    }
    assertThat(Convolution.full(a, b)).containsExactly(expected, within(1e-11));
  }

  @Test
  void transformsAnyLength() {
    double[][] transform =
        Fourier.transform(Vectors.tabulate(45, i -> Math.sin(2 * Math.PI * 7 * i / 45)));
    assertThat(transform[0]).containsExactly(new double[45], within(1e-12));
    assertThat(transform[1])
        .containsExactly(
            Vectors.tabulate(45, k -> k == 7 ? -22.5 : k == 38 ? 22.5 : 0), within(1e-12));
  }

  @Test
  void theMedianIsTheMiddleOfTheSortedValuesAtEverySize() {
    Random random = new Random(1);
    for (int size = 1; size < 200; size++) {
      int levels = size % 3 == 0 ? 4 : 1000;
      double[] values = Vectors.tabulate(size, i -> random.nextInt(levels));
      double[] sorted = Arrays.stream(values).sorted().toArray();
      assertThat(Vectors.median(values)).isEqualTo((sorted[size / 2] + sorted[(size - 1) / 2]) / 2);
    }
  }
}
