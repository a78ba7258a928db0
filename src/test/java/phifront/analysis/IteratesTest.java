package phifront.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

class IteratesTest {
  /** The first steps of these have norms in the hundreds, which later steps cancel. */
  @ParameterizedTest
  @CsvSource({"rect, 5, 30.5, 3", "epan, 5, 21.5, 5", "rect, 9, 21.5, 4", "tria, 1, 5.5, 1"})
  void theBoundIsAboveTheExactNormAndClose(String weight, int degree, double bandwidth, int order) {
    Symbol mask = ExactMask.of(new Scheme(Weights.parse(weight), degree, bandwidth)).symbol();
    Symbol symbol = Smoothness.differences(mask).get(order);
    Iterates iterates = new Iterates(symbol.values());
    while (iterates.steps() < 6 && iterates.advance(Smoothness.BUDGET)) {
      BigFraction exact = Slow.norm(symbol, iterates.steps());
      assertThat(new BigFraction(iterates.bound()))
          .isBetween(exact, exact.multiply(new BigFraction(1001, 1000)));
    }
    assertThat(iterates.steps()).isEqualTo(6);
  }
}
