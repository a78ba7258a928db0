package phifront.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

class VariationTest {
  private static Symbol mask(Scheme scheme) {
    return ExactMask.of(scheme).symbol();
  }

  private static int claimed(Scheme scheme) {
    return Variation.above(-1, mask(scheme)).map(Smoothness::order).orElse(-1);
  }

  @ParameterizedTest
  @CsvSource({
    // From the series for W, summed plainly. The others are those of the specification.
    "rect, 1, 42",
    "rect, 2, 189",
    "rect, 3, 950",
    "tria, 1, 27",
    "tria, 2, 107",
    "epan, 1, 24",
    "epan, 2, 94",
    "epan, 3, 449",
    "trwt, 1, 28",
    "trwt, 3, 576"
  })
  void itSucceedsFromTheKnownLengths(String weight, int order, int n) {
    assertThat(claimed(new Scheme(Weights.parse(weight), 3, Math.ceil(1.03 * n) + 1.5)))
        .isEqualTo(order);
    assertThat(claimed(new Scheme(Weights.parse(weight), 3, Math.floor(0.97 * n) - 1.5)))
        .isEqualTo(order - 1);
  }

  @Test
  void itNeverClaimsMoreThanTheHolderExponentAllows() {
    Random random = new Random(23);
    int[] claims = new int[2];
    for (int i = 0; i < 400; i++) {
      double roughness = 3 * random.nextDouble();
      String table =
          random
              .doubles(2 + random.nextInt(6))
              .map(u -> Math.pow(10, -roughness * u))
              .boxed()
              .sorted(Comparator.reverseOrder())
              .map(value -> String.format(Locale.ROOT, ",%.3f", value))
              .collect(Collectors.joining("", "table:1", ""));
      int degree = random.nextInt(6);
      Scheme scheme = new Scheme(Weights.parse(table), degree, degree + 2.5 + random.nextInt(24));
      int order = claimed(scheme);
      if (order >= 0) {
        claims[Math.min(1, order)]++;
        Regularity regularity = Analysis.of(scheme).regularity().orElseThrow();
        assertThat(regularity.holderUpper().orElse(regularity.sobolev()))
            .as("%s", scheme)
            .isGreaterThan(order);
      }
    }
    assertThat(claims[0]).isGreaterThan(50);
    assertThat(claims[1]).isGreaterThan(5);
  }

  @Test
  void aRoughMaskGetsNoDerivative() {
    // Its Hölder exponent is 0.338.
    assertThat(claimed(new Scheme(Weights.parse("table:0=1,0.1=0.01,1=0.01"), 3, 9.5)))
        .isLessThan(1);
  }

  @Test
  void aClaimForAllLengthsHoldsAtEach() {
    Variation bounds = new Variation(4, 1.51, 30);
    assertThat(bounds.provesFrom(1, 232)).isTrue();
    assertThat(bounds.provesFrom(1, 150)).isFalse();
    for (int n = 232; n < 1e8; n += n / 3) {
      assertThat(bounds.proves(1, n)).isTrue();
    }
    assertThat(bounds.proves(4, 100_000_000)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 231, 232, 233, 1001, 20_000})
  void rectKeepsTheBoundsOfTheProof(int n) {
    Variation own = Variation.of(mask(new Scheme(Weights.RECT, 3, n + 0.5))).orElseThrow();
    assertThat(own.sumRules()).isEqualTo(4);
    assertThat(own.size()).isLessThan(1.51);
    assertThat(own.tau()).isLessThan(30);
  }

  @Test
  void theExactNormsAgreeWithThePlainOnes() {
    for (int n = 3; n < 12; n++) {
      Symbol symbol = mask(new Scheme(Weights.RECT, 3, n + 0.5));
      for (int order = 0; order < 4; order++) {
        Symbol difference = symbol.divided().orElseThrow();
        assertThat(RectSmoothness.contracts(difference))
            .isEqualTo(
                IntStream.rangeClosed(1, 3)
                    .anyMatch(
                        steps -> Slow.norm(difference, steps).compareTo(BigFraction.ONE) < 0));
        symbol = difference.doubled();
      }
    }
  }

  @Test
  void everyProofOfSmoothnessUsesIt() {
    Scheme scheme = new Scheme(Weights.RECT, 3, 1000.5);
    assertThat(Analysis.of(scheme).smoothness().orElseThrow().order()).isEqualTo(3);
    assertThat(Smoothness.isProven(scheme, 3)).isTrue();
    assertThat(Smoothness.isProven(scheme, 4)).isFalse();
    assertThat(RectSmoothness.claim().status()).isEqualTo(Claim.Status.PROVEN);
  }
}
