package phifront.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.analysis.Convergence.Verdict;
import phifront.base.Vectors;
import phifront.scheme.Mask;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.weight.Weight;
import phifront.weight.Weights;

class AnalysisTest {
  private static Analysis typed(String mask) {
    return Analysis.of(ExactMask.parse(mask));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/schemes.csv", numLinesToSkip = 1)
  void matchesTheReference(
      String weight,
      int degree,
      double bandwidth,
      double a,
      double b,
      double c,
      double d,
      double norm,
      int smoothness,
      double sobolev) {
    Analysis analysis = Analysis.of(new Scheme(Weights.parse(weight), degree, bandwidth));
    assertThat(analysis.convergence().verdict()).isEqualTo(Verdict.YES);
    assertThat(analysis.differenceNorm().orElseThrow()).isCloseTo(norm, within(1e-10));
    assertThat(analysis.smoothness().orElseThrow().order())
        .isGreaterThanOrEqualTo(smoothness)
        .isLessThan((int) Math.ceil(sobolev));
    assertThat(analysis.regularity().orElseThrow().sobolev()).isCloseTo(sobolev, within(6e-7));
    assertThat(analysis.shape().reproduction()).isEqualTo(degree);
    assertThat(analysis.shape().positive()).isEqualTo(degree == 1);
    assertThat(analysis.shape().monotone()).isEqualTo(degree == 1);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/regularity.csv", numLinesToSkip = 1)
  void exponentsOfKnownMasks(String name, double holder, double sobolev) {
    int points = name.startsWith("Dubuc") ? Integer.parseInt(name.replaceAll("\\D", "")) : 0;
    Analysis analysis =
        points > 0
            ? Analysis.of(new Scheme(Weights.RECT, points - 1, points - 0.5))
            : typed(name.startsWith("cubic") ? "[1,4,6,4,1]/8" : "[1,6,15,20,15,6,1]/32");
    Regularity regularity = analysis.regularity().orElseThrow();
    assertThat(regularity.sobolev()).isCloseTo(sobolev, within(6e-6));
    assertThat(regularity.holderLower()).isBetween(holder - 1e-5, holder + 5e-6);
    assertThat(regularity.holderUpper().orElseThrow()).isBetween(holder - 5e-6, holder + 1e-5);
    // So the four-point scheme, with exponent 2, is C1 and not C2.
    assertThat(analysis.smoothness().orElseThrow().order()).isEqualTo((int) Math.ceil(holder) - 1);
    assertThat(analysis.shape().interpolating()).isEqualTo(points > 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,1",
        "1,0,0,1",
        "1/2,0,0,1,0,0,1/2",
        "[-1,2,6,2,-1]/4",
        "-0.6,0,1.1,1,1.1,0,-0.6",
        "0.5,0,0,0,0,1,0,0,0,0,0.5"
      })
  void keepsTheSumRulesAndDoesNotConverge(String mask) {
    Analysis analysis = typed(mask);
    assertThat(analysis.convergence().verdict()).isEqualTo(Verdict.NO);
    assertThat(analysis.convergence().witness()).contains("spectral radius");
    assertThat(analysis.smoothness()).isEmpty();
  }

  /**
   * For [t, 1, 1 − t] the difference scheme is [t, 1 − t], so it converges just for 0 &lt; t &lt;
   * 1.
   */
  @Test
  void roundingDecidesNothing() {
    String tiny = "1/1" + "0".repeat(40);
    String nearlyOne = "9".repeat(40) + "/1" + "0".repeat(40);
    String justAboveOne = "1" + "0".repeat(39) + "1/1" + "0".repeat(40);
    assertThat(typed(tiny + ",1," + nearlyOne).convergence().verdict()).isEqualTo(Verdict.YES);
    assertThat(typed("-" + tiny + ",1," + justAboveOne).convergence().verdict())
        .isEqualTo(Verdict.NO);
    assertThat(typed("1/2,1," + justAboveOne.replace("/1", "/2")).convergence().verdict())
        .isEqualTo(Verdict.NO);
    assertThat(typed("0.1,0.3,0.2,0.7,0.7").convergence().verdict()).isEqualTo(Verdict.YES);
  }

  @Test
  void aFailedSumRuleIsNamedUnlessTypingExplainsIt() {
    assertThat(typed("0.25,0.5,0.25").convergence().witness())
        .contains("sum rule", "double the mask");
    assertThat(typed("0.5,1,0.501").convergence().verdict()).isEqualTo(Verdict.NO);
    assertThat(typed("0.3333,0.5,0.3333,0.5,0.3333").convergence().verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aNormOfOneOrMoreProvesNothing() {
    Analysis analysis = typed("-0.3,0,0.8,1,0.8,0,-0.3");
    assertThat(analysis.differenceNorm().orElseThrow()).isCloseTo(1.1, within(1e-15));
    assertThat(analysis.convergence().verdict()).isEqualTo(Verdict.YES);
  }

  @Test
  void chaikinsMaskOfEvenLength() {
    Analysis analysis = typed("1/4 3/4 3/4 1/4");
    assertThat(analysis.smoothness().orElseThrow().order()).isEqualTo(1);
    assertThat(analysis.shape())
        .isEqualTo(new Shape(1, -2, 1, false, true, true, OptionalDouble.of(0)));
  }

  /**
   * This limit, a hat averaged over two samples, has exponent 2 though its shifts are not stable.
   */
  @Test
  void noUpperBoundIsClaimedWithoutStability() {
    Regularity regularity = typed("[1,2,2,2,1]/4").regularity().orElseThrow();
    assertThat(regularity.holderUpper()).isEmpty();
    assertThat(regularity.holderLower()).isLessThanOrEqualTo(2);
  }

  @Test
  void theOvershootIsThatOfARefinedStep() {
    Scheme scheme = new Scheme(Weights.parse("epan"), 3, 9.5);
    double[] curve =
        new Refiner(scheme).refine(Samples.open(Vectors.tabulate(60, i -> i < 30 ? 0 : 1)), 9)[0];
    assertThat(Analysis.of(scheme).shape().overshoot().orElseThrow())
        .isCloseTo(Arrays.stream(curve).max().orElseThrow() - 1, within(1e-5));
  }

  @Test
  void aLongMaskGetsItsVerdictAndSaysWhatIsLeftOut() {
    Analysis analysis = Analysis.of(new Scheme(Weights.parse("exp:1"), 3, 2005.5));
    assertThat(analysis.convergence().verdict()).isEqualTo(Verdict.YES);
    assertThat(analysis.differenceNorm().orElseThrow()).isCloseTo(0.621749, within(1e-3));
    assertThat(analysis.regularity()).isEmpty();
    assertThat(analysis.leftOut()).singleElement().asString().contains("Sobolev");
  }

  @Test
  void exactAndFloatingMasksAgree() {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      Weight weight =
          Weights.parse(List.of("p4q5", "exp:60", "parabola:0.3", "table:1,0.7,0.1").get(i % 4));
      Scheme scheme = new Scheme(weight, i % 10, random.nextDouble(9.1, 60));
      assertThat(ExactMask.of(scheme).rounded().coefficients())
          .containsExactly(scheme.mask().coefficients(), within(1e-13));
    }
  }

  @Test
  void rectConvergesAtEveryBandwidthByThePapersArgument() {
    RectProof proof = BandwidthSweep.of(Weights.RECT, 3, 20.5).proof().orElseThrow();
    assertThat(proof.holds()).isTrue();
    assertThat(proof.threshold()).isCloseTo(188.506, within(5e-4));
    assertThat(proof.largestNorm()).isEqualTo(new BigFraction(29, 42));
    assertThat(proof.largestAt()).isEqualTo(4);
    assertThat(BandwidthSweep.of(Weights.parse("epan"), 3, 20.5).proof()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {189, 400})
  void thePapersBoundOnTheRemainderHolds(int n) {
    Mask mask = new Scheme(Weights.RECT, 3, 2 * n - 0.5).mask();
    for (int j = 1 - n; j < n; j++) {
      double t = (double) j / n;
      double remainder =
          mask.at(2 * j) - mask.at(2 * j - 1) - (9 - 30 * t - 45 * t * t) / 16 / n / n;
      assertThat(Math.abs(remainder) * n * n * n).isLessThan(RectProof.remainder(189));
    }
  }

  @ParameterizedTest
  @CsvSource({"rect, 1", "gauss:0.6, 5", "parabola:2, 3", "exp:2, 7"})
  void theDifferenceNormTendsToItsLimitAtAnyDegree(String weight, int degree) {
    Weight parsed = Weights.parse(weight);
    assertThat(
            ExactMask.of(new Scheme(parsed, degree, 4001.5))
                .differenceNorm()
                .orElseThrow()
                .doubleValue())
        .isCloseTo(new AsymptoticNorm(parsed, degree).norm(), within(1e-4));
  }
}
