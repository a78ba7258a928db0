package phifront.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.analysis.Convergence.Verdict;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

class NearestTest {
  private static final double[] SUMS = {2, 1, Math.sqrt(2)};

  private static Analysis typed(String mask) {
    return Analysis.of(ExactMask.parse(mask));
  }

  private static Analysis pasted(double[] mask, String format, double sum) {
    return typed(
        Arrays.stream(mask)
            .mapToObj(a -> String.format(Locale.ROOT, format, a * sum / 2))
            .collect(Collectors.joining(" ")));
  }

  /** The analysis that the terminal leads with. */
  private static Analysis meant(Analysis analysis) {
    return analysis.nearest().map(Nearest::analysis).orElse(analysis);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%.3f", "%.4f", "%.4g", "%.6f", "%.8e", "%.12f", "%.17g"})
  void restoresInterpolatingSchemesAndSplinesExactly(String format) {
    for (List<BigFraction> mask :
        List.of(
            KnownMasks.interpolating(4),
            KnownMasks.interpolating(8),
            KnownMasks.interpolating(12),
            KnownMasks.spline(3),
            KnownMasks.spline(8))) {
      for (double sum : SUMS) {
        double[] values = mask.stream().mapToDouble(BigFraction::doubleValue).toArray();
        assertThat(meant(pasted(values, format, sum)).mask().fractions()).isEqualTo(mask);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"%.4f, 5e-5", "%.7f, 5e-8", "%.12f, 5e-13", "%.17g, 2e-15"})
  void restoresAWaveletFilterWithinItsDigits(String format, double halfUnit) {
    double[] mask = KnownMasks.daubechies(3);
    Analysis analysis = pasted(mask, format, Math.sqrt(2));
    Nearest nearest = analysis.nearest().orElseThrow();
    double allowed = Math.sqrt(2) * halfUnit;
    assertThat(analysis.convergence().verdict()).isEqualTo(Verdict.NO);
    assertThat(nearest.factors()).isEqualTo(3);
    assertThat(nearest.scale()).isCloseTo(Math.sqrt(2), within(1e-15));
    assertThat(nearest.distance()).isPositive().isLessThan(allowed);
    assertThat(nearest.analysis().mask().rounded().coefficients())
        .containsExactly(mask, within(2 * allowed));
    // Orthonormality makes the second moment the square of the first.
    assertThat(nearest.analysis().shape().reproduction()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"epan, 3, 9.5", "tria, 1, 6.5", "exp:3, 5, 12.5", "gauss:0.4, 9, 20.5"})
  void restoresTheDegreeOfOurOwnSchemes(String weight, int degree, double bandwidth) {
    double[] mask = new Scheme(Weights.parse(weight), degree, bandwidth).mask().coefficients();
    for (String format : List.of("%.6f", "%.10g", "%.15f")) {
      Nearest nearest = pasted(mask, format, 1).nearest().orElseThrow();
      assertThat(nearest.factors()).isEqualTo(degree + 1);
      assertThat(nearest.analysis().shape().reproduction()).isEqualTo(degree);
      assertThat(nearest.analysis().mask().symbol().isSymmetric()).isTrue();
    }
  }

  @Test
  void roundingThatKeepsTheSumRuleIsNoticed() {
    Analysis analysis =
        typed("-0.0024,0,0.0239,0,-0.1196,0,0.5981,1,0.5981,0,-0.1196,0,0.0239,0,-0.0024");
    Nearest nearest = analysis.nearest().orElseThrow();
    assertThat(analysis.convergence().verdict()).isEqualTo(Verdict.YES);
    assertThat(analysis.regularity().orElseThrow().holderLower()).isLessThan(2);
    assertThat(nearest.analysis().regularity().orElseThrow().holderLower())
        .isCloseTo(3.55113, within(1e-5));
    assertThat(nearest.scale()).isEqualTo(1);
    assertThat(nearest.distance()).isCloseTo(1225.0 / 2048 - 0.5981, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.25,0.75,0.75,0.25",
        "0.125,0.5,0.75,0.5,0.125",
        "-0.0625,0,0.5625,1,0.5625,0,-0.0625",
        "-0.06,0,0.56,1,0.56,0,-0.06",
        "-0.075,0,0.575,1,0.575,0,-0.075",
        "-31/500,0,281/500,1,281/500,0,-31/500",
        "0.1,0.3,0.2,0.7,0.7",
        "1,1",
        "0.5,1,0.6",
        "0.4830,-0.8365,0.2241,0.1294",
        "1/3,1,2/3,1/100"
      })
  void leavesExactAndHopelessMasksAlone(String mask) {
    assertThat(typed(mask).nearest()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.25 0.5 0.25, 2", "1 2 1, 0.5", "-1 -2 -1, -0.5", "0 0.25 0.5 0.25 0, 2"})
  void anExactMultipleIsOnlyScaled(String mask, double scale) {
    Nearest nearest = typed(mask).nearest().orElseThrow();
    assertThat(nearest.scale()).isEqualTo(scale);
    assertThat(nearest.distance()).isZero();
    assertThat(nearest.analysis().mask().fractions()).containsSequence(KnownMasks.spline(2));
  }

  @Test
  void saysWhenTheSearchForFactorsWasCutShort() {
    double[] mask = KnownMasks.spline(60).stream().mapToDouble(BigFraction::doubleValue).toArray();
    Nearest nearest = pasted(mask, "%.12g", 2).nearest().orElseThrow();
    assertThat(nearest.factors()).isLessThan(60);
    assertThat(nearest.analysis().leftOut()).singleElement().asString().contains("further factors");
  }

  @Test
  void aTableWithWrongLastDigitsIsStillRestored() {
    double[] mask = KnownMasks.daubechies(3);
    mask[1] += 3e-12;
    mask[4] -= 2e-12;
    assertThat(pasted(mask, "%.16f", Math.sqrt(2)).nearest().orElseThrow().factors()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "[1 2 3 2 1]/3, ternary",
    "1 3 6 7 6 3 1, ternary",
    "0.333 0.667 1 0.667 0.333, ternary",
    "[-4 -5 0 30 60 81 60 30 0 -5 -4]/81, ternary",
    "[1 2 2 1]/2, ternary",
    "[1 2 3 4 3 2 1]/4, 4-ary"
  })
  void otherAritiesAreNamedAndNotRescaled(String mask, String name) {
    Analysis analysis = typed(mask);
    assertThat(analysis.convergence().verdict()).isEqualTo(Verdict.NO);
    assertThat(analysis.convergence().witness()).contains(name, "only binary schemes");
    assertThat(analysis.nearest()).isEmpty();
  }
}
