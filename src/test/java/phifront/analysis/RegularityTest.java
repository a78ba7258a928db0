package phifront.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

class RegularityTest {
  private static Analysis analyse(String weight, int degree, double bandwidth) {
    return Analysis.of(new Scheme(Weights.parse(weight), degree, bandwidth));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/long-schemes.csv", numLinesToSkip = 1)
  void matchesTheReferenceWhereDoublesFail(
      String weight, int degree, double bandwidth, @Nullable Double sobolev, double overshoot) {
    Analysis analysis = analyse(weight, degree, bandwidth);
    assertThat(analysis.shape().overshoot().orElseThrow()).isCloseTo(overshoot, within(1e-5));
    if (sobolev == null) {
      assertThat(analysis.leftOut()).singleElement().asString().contains("too long");
    } else {
      assertThat(analysis.regularity().orElseThrow().sobolev()).isCloseTo(sobolev, within(1e-6));
    }
  }

  static Stream<Arguments> degreesAndBandwidths() {
    List<String> weights = List.of("rect", "epan", "exp:3", "p4q5", "power:20,0.5");
    Random random = new Random(10);
    return IntStream.range(0, 30)
        .mapToObj(
            i -> {
              int degree = i % 10;
              double bandwidth = degree + 2.5 + 4 * (i / 10) + random.nextInt(4);
              return Arguments.of(weights.get(random.nextInt(weights.size())), degree, bandwidth);
            });
  }

  @ParameterizedTest
  @MethodSource("degreesAndBandwidths")
  void everyDegreeAgreesWithTheSlowMethods(String weight, int degree, double bandwidth) {
    Analysis analysis = analyse(weight, degree, bandwidth);
    double sobolev = Slow.sobolev(analysis.mask().fractions());
    Regularity regularity = analysis.regularity().orElseThrow();
    assertThat(regularity.sobolev()).isCloseTo(sobolev, within(1e-5));
    assertThat(regularity.holderLower()).isBetween(sobolev - 0.5 - 1e-5, sobolev);
    assertThat(regularity.holderUpper().orElseThrow())
        .isBetween(regularity.holderLower(), sobolev + 1e-5);
    // Whatever the embedding gives with some room to spare is proven, and nothing that is false.
    assertThat(analysis.smoothness().orElseThrow().order())
        .isBetween((int) (sobolev - 0.55), (int) (sobolev - 1e-5));
    assertThat(analysis.shape().overshoot().orElseThrow())
        .isCloseTo(Slow.overshoot(analysis.mask().rounded().coefficients(), 9), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5, 7, 9})
  void exponentsAreGivenUpToTheStatedLength(int degree) {
    Analysis analysis = analyse("epan", degree, 64.5);
    assertThat(analysis.mask().fractions()).hasSize(129);
    assertThat(analysis.leftOut()).isEmpty();
    assertThat(analysis.regularity()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 29, 30, 31, 33, 129})
  void splinesOfAnyOrder(int order) {
    Analysis analysis = Analysis.of(KnownMasks.exact(KnownMasks.spline(order)));
    assertThat(analysis.regularity().orElseThrow().sobolev()).isCloseTo(order - 0.5, within(1e-8));
    assertThat(analysis.smoothness().orElseThrow().order()).isEqualTo(order - 2);
    assertThat(analysis.smoothness().orElseThrow().witness()).doesNotContain("-");
  }

  /** The Hölder exponent of this asymmetric mask is 2 − log₂(1 + √3). */
  @Test
  void daubechiesFourTapFilter() {
    String typed =
        Arrays.stream(KnownMasks.daubechies(2))
            .mapToObj(Double::toString)
            .collect(Collectors.joining(","));
    Analysis analysis = Analysis.of(ExactMask.parse(typed)).nearest().orElseThrow().analysis();
    Regularity regularity = analysis.regularity().orElseThrow();
    double holder = 2 - Math.log(1 + Math.sqrt(3)) / Math.log(2);
    assertThat(regularity.sobolev()).isCloseTo(1, within(1e-8));
    assertThat(regularity.holderLower()).isBetween(holder - 1e-5, holder);
    assertThat(regularity.holderUpper().orElseThrow()).isBetween(holder, holder + 1e-5);
  }

  @Test
  void saysWhatLiesBeyondTheProvenOrder() {
    Analysis smooth = analyse("epan", 5, 21.5);
    assertThat(smooth.smoothness().orElseThrow().order()).isEqualTo(5);
    assertThat(smooth.smoothnessGap().orElseThrow()).startsWith("C6 fails");
    assertThat(analyse("rect", 3, 3.5).smoothnessGap().orElseThrow())
        .startsWith("C2 is out of reach");
    assertThat(analyse("rect", 5, 30.5).smoothnessGap().orElseThrow()).startsWith("C4 is open");
    assertThat(Analysis.of(ExactMask.parse("[1,2,2,2,1]/4")).smoothnessGap().orElseThrow())
        .contains("not proven stable");
    assertThat(smooth.regularity().orElseThrow().beyond(3)).startsWith("C5 holds numerically");
  }
}
