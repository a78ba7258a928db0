package phifront.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class EnergyTest {
  /** The steps found are the first at which the exact sum of squares is small enough. */
  @Test
  void agreesWithExactArithmeticAndImpliesANormBelowOne() {
    Random random = new Random(3);
    int checked = 0;
    for (int trial = 0; trial < 60; trial++) {
      BigInteger[] numerators = new BigInteger[random.nextInt(2, 8)];
      Arrays.setAll(numerators, i -> BigInteger.valueOf(random.nextInt(-25, 60)));
      Symbol symbol = new Symbol(numerators, BigInteger.valueOf(101));
      int first = IntStream.rangeClosed(1, 9).filter(l -> isSmall(symbol, l)).findFirst().orElse(0);
      if (first > 0) {
        assertThat(Energy.contractingSteps(symbol)).hasValue(first);
        assertThat(Slow.norm(symbol, first)).isLessThan(BigFraction.ONE);
        checked++;
      } else {
        assertThat(Energy.contractingSteps(symbol).orElse(10)).isGreaterThan(9);
      }
    }
    assertThat(checked).isGreaterThan(20);
  }

  private static boolean isSmall(Symbol symbol, int steps) {
    BigInteger squares =
        Arrays.stream(Slow.steps(symbol.numerators, steps))
            .map(value -> value.pow(2))
            .reduce(BigInteger.ZERO, BigInteger::add);
    return squares
            .multiply(BigInteger.valueOf(symbol.length()))
            .compareTo(symbol.denominator.pow(2 * steps))
        < 0;
  }

  /** The four-point scheme is not C², and its third differences keep a norm of at least 1. */
  @Test
  void provesNothingThatIsFalse() {
    List<Symbol> differences =
        Smoothness.differences(KnownMasks.exact(KnownMasks.interpolating(4)).symbol());
    assertThat(Energy.contractingSteps(differences.get(1))).isPresent();
    assertThat(Energy.contractingSteps(differences.get(2))).isEmpty();
  }
}
