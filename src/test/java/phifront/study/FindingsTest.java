package phifront.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import phifront.base.Vectors;
import phifront.scheme.Samples;

class FindingsTest {
  private final Random random = new Random(5);

  @Test
  void aProgramGetsEachFindingWithItsFigures() {
    double[] y = Vectors.tabulate(600, i -> Math.sin(i / 25.0) + 0.05 * random.nextGaussian());
    y[100] += 2;
    Arrays.fill(y, 300, 420, Double.NaN);
    assertThat(TuneStudy.run(Samples.open(y)).fits().get(0).findings())
        .containsExactlyInAnyOrder(
            new Finding.Outliers(List.of(100), true),
            new Finding.LongGaps(List.of(new Gap(299, 420))));
  }

  @Test
  void aToneIsGivenPerUnitOfThePosition() {
    double[] t = Vectors.tabulate(2000, i -> i / 1000.0);
    double[] y =
        Vectors.map(
            t,
            x ->
                Math.sin(6 * x) + 0.4 * Math.sin(100 * Math.PI * x) + 0.02 * random.nextGaussian());
    assertThat(TuneStudy.run(new Samples(t, List.of(y), false)).fits().get(0).findings())
        .singleElement()
        .isInstanceOfSatisfying(
            Finding.KeptTone.class,
            tone -> {
              assertThat(tone.frequency()).isCloseTo(50, within(0.05));
              assertThat(tone.amplitude()).isCloseTo(0.4, within(0.01));
            });
  }

  @Test
  void theRemarksAreTheFindingsInWords() {
    TuneResult result = TuneStudy.run(Samples.open(new double[] {1, 5, 2}));
    assertThat(result.findings()).containsExactly(Finding.Edge.TOO_SHORT);
    assertThat(result.tuning().remarks()).singleElement().asString().startsWith("Too few samples");
  }
}
