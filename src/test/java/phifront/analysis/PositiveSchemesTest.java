package phifront.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.analysis.Claim.Property;
import phifront.analysis.Claim.Status;
import phifront.scheme.Scheme;
import phifront.weight.Weight;
import phifront.weight.Weights;

class PositiveSchemesTest {
  private static Claim claim(String weight, Property property) {
    return BandwidthSweep.of(Weights.parse(weight), 1, 20.5).claims().stream()
        .filter(claim -> claim.property() == property)
        .findFirst()
        .orElseThrow();
  }

  /** The claims cover whole bandwidths and those between 2n and 2n + 1, so these are tried too. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rect",
        "tria",
        "tcub",
        "power:1,0.3",
        "power-exp:1.5,2,3",
        "exp:4",
        "gauss:0.3",
        "hann:2",
        "parabola:3",
        "table:0=1,0.3=0.9,0.7=0.5"
      })
  void whatIsProvenHoldsAtBandwidthsOfEveryKind(String written) {
    Weight weight = Weights.parse(written);
    assertThat(BandwidthSweep.of(weight, 0, 5.5).claims())
        .hasSize(4)
        .allMatch(claim -> claim.status() == Status.PROVEN);
    double smoothAbove = claim(written, Property.C1).aboveBandwidth();
    double least = claim(written, Property.CONVERGES).aboveBandwidth();
    for (double bandwidth : new double[] {1.9, 2, 2.3, 3, 3.3, 3.7, 4, 4.6, 7.2, 10, 12.9}) {
      if (bandwidth > least) {
        Analysis analysis = Analysis.of(new Scheme(weight, 1, bandwidth));
        assertThat(analysis.shape().monotone()).isTrue();
        assertThat(analysis.shape().positive()).isTrue();
        assertThat(analysis.smoothness().orElseThrow().order() >= 1)
            .as("C1 at %s", bandwidth)
            .isEqualTo(bandwidth > smoothAbove);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "formula:1-x^2|NUMERICAL|NUMERICAL",
        "formula:exp(-3*x)|NUMERICAL|NUMERICAL",
        "spline:0,0.1,0.3,0.6|PROVEN|NUMERICAL",
        "formula:1/(1+9*x^2)|NUMERICAL|OPEN",
        "power:0.9,1|PROVEN|OPEN",
        "table:1,0.5,0.4|PROVEN|OPEN"
      })
  void nothingIsProvenWithoutItsHypothesis(String weight, Status converges, Status smooth) {
    assertThat(claim(weight, Property.CONVERGES).status()).isEqualTo(converges);
    assertThat(claim(weight, Property.C1).status()).isEqualTo(smooth);
    assertThat(claim(weight, Property.MONOTONE).status()).isNotEqualTo(Status.PROVEN);
  }

  /** At λ = 3.5 the rules are [1, 100, 1]/102 and [1, 1, 1, 1]/4, and 1/102 − 1/4 is negative. */
  @Test
  void aCounterexampleIsNamed() {
    Claim claim = claim("table:0=1,0.1=0.01,1=0.01", Property.MONOTONE);
    assertThat(claim.status()).isEqualTo(Status.DISPROVEN);
    assertThat(claim.reason()).endsWith("bandwidth 3.5");
  }

  @Test
  void higherDegreesHaveNoSuchClaims() {
    assertThat(BandwidthSweep.of(Weights.parse("epan"), 2, 9.5).claims()).isEmpty();
  }
}
