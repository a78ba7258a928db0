package phifront.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Progress;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.signal.Blocks;
import phifront.signal.NoiseModel;
import phifront.study.ColumnFit;
import phifront.study.TuneStudy;
import phifront.tune.TuneSettings;
import phifront.weight.Weights;

class AdaptiveTest {
  private static final TuneSettings ADAPTIVE = TuneSettings.DEFAULT.adaptive();

  private final Random random = new Random(7);

  private static double signal(double t) {
    return 5 * Math.sin(2 * Math.PI * t)
        + 30 * Math.exp(-Math.pow((t - 0.3) / 0.01, 2))
        + (t > 0.6 && t < 0.8 ? 15 : 0);
  }

  private static double error(Samples samples, double[] truth, TuneSettings settings) {
    ColumnFit fit = TuneStudy.run(samples, settings, Progress.NONE).fits().get(0);
    return Math.sqrt(
        Vectors.mean(
            IntStream.range(0, truth.length)
                .filter(row -> !Double.isNaN(fit.residual(row)))
                .mapToDouble(row -> Math.pow(fit.fitted(row) - truth[row], 2))
                .toArray()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"even", "gaps", "uneven", "descending", "closed", "correlated"})
  @Tag("slow")
  void beatsOneSchemeOnAPeakAndJumps(String kind) {
    double[] t =
        Vectors.tabulate(
            800, i -> (i + (kind.equals("uneven") ? 0.9 * random.nextDouble() : 0)) / 800);
    double[] truth = Vectors.map(t, AdaptiveTest::signal);
    double rho = kind.equals("correlated") ? 0.5 : 0;
    double[] noise = {0};
    double[] y =
        Vectors.map(
            truth,
            value -> {
              noise[0] = rho * noise[0] + random.nextGaussian();
              return (kind.equals("gaps") && random.nextInt(10) == 0)
                  ? Double.NaN
                  : value + noise[0];
            });
    Samples samples =
        new Samples(
            Vectors.map(t, x -> kind.equals("descending") ? -x : x),
            List.of(y),
            kind.equals("closed"));
    assertThat(error(samples, truth, ADAPTIVE))
        .isLessThan(0.65 * error(samples, truth, TuneSettings.DEFAULT.withOneScheme()));
  }

  /**
   * Blocks are taken from 2,048 values on, and the blend of the values themselves is the yardstick.
   */
  @ParameterizedTest
  @CsvSource({"2047, false", "2048, false", "6000, false", "6000, true"})
  @Tag("slow")
  void aBlendOfBlocksIsAboutAsGoodAsOneOfAllValues(int count, boolean gaps) {
    NoiseModel noise = new NoiseModel(0.4, 0);
    Scheme scheme = new Scheme(Weights.parse("epan"), 3, 101.5);
    Ladder ladder = Ladder.full(scheme, OptionalInt.empty(), 0);
    double errors = 0;
    double bands = 0;
    int seeds = 12;
    for (int seed = 0; seed < seeds; seed++) {
      // The rungs of the two lie differently, and any one width of the peak suits either set
      // better.
      double width = 0.045 * Math.pow(2, (double) seed / seeds);
      double[] truth =
          Vectors.map(
              Vectors.range(0, 1, count),
              t -> Math.sin(5 * t) + Math.exp(-Math.pow((t - 0.5) / width, 2)));
      Samples samples =
          Samples.open(
              Vectors.tabulate(
                  count,
                  i ->
                      truth[i]
                          + ((gaps && i % 7 == 3) ? Double.NaN : 0.4 * random.nextGaussian())));
      assertThat(Blocks.of(samples, noise).isPresent()).isEqualTo(count >= 2048);
      Blend all = Blend.of(samples, ladder, noise, 1, List.of());
      Blends blends =
          new Blends(List.of(new Span(0, count - 1)), List.of(samples), ladder, noise, 1);
      Curve found = blends.curves().get(0);
      errors +=
          MathArrays.distance(found.atNodes(0)[0], truth) / MathArrays.distance(all.fit, truth);
      bands += Math.sqrt(Vectors.mean(found.gains(0, 0, noise.shape())) / Vectors.mean(all.gains));
    }
    assertThat(errors / seeds).isLessThan(1.05);
    assertThat(bands / seeds).isCloseTo(1, within(0.1));
  }

  @Test
  void aBlendOfBlocksKeepsACubicAndItsSlope() {
    double[] x = Vectors.tabulate(5000, i -> 2 - i / 1000.0);
    Fit fit =
        Fitter.fit(
                List.of(new Samples(x, List.of(Vectors.map(x, t -> t * t * t - t)), false)),
                new Recipe(
                    new Scheme(Weights.parse("bisq"), 3, 101.5),
                    ADAPTIVE.withSigma(0.1).withDegree(3).withDerivative(1)))
            .get(0);
    assertThat(fit.atNodes(0, 0)).containsExactly(Vectors.map(x, t -> t * t * t - t), within(1e-6));
    assertThat(fit.atNodes(0, 1)).containsExactly(Vectors.map(x, t -> 3 * t * t - 1), within(1e-4));
  }

  @Test
  void losesLittleOnASmoothSignal() {
    double[] truth = Vectors.tabulate(1500, i -> 4 * Math.sin(i / 30.0));
    Samples samples = Samples.open(Vectors.map(truth, value -> value + random.nextGaussian()));
    assertThat(error(samples, truth, ADAPTIVE))
        .isLessThan(1.05 * error(samples, truth, TuneSettings.DEFAULT.withOneScheme()));
  }

  @Test
  void keepsALineAndRefinesToItsOwnValues() {
    Scheme scheme = new Scheme(Weights.parse("epan"), 3, 15.5);
    TuneSettings given = ADAPTIVE.withSigma(1);
    Fit line =
        Fitter.fit(
                List.of(Samples.open(Vectors.tabulate(80, i -> 3 - 0.5 * i))),
                new Recipe(scheme, given))
            .get(0);
    assertThat(line.curve().refine(2)[0])
        .containsExactly(Vectors.tabulate(317, i -> 3 - i / 8.0), within(1e-8));
    Fit rough =
        Fitter.fit(
                List.of(
                    Samples.open(
                        Vectors.tabulate(300, i -> signal(i / 300.0) + random.nextGaussian()))),
                new Recipe(scheme, given))
            .get(0);
    assertThat(rough.jumps(0)).containsExactly(180.5, 239.5);
    double[] refined = rough.curve().refine(7)[0];
    assertThat(Vectors.tabulate(300, i -> refined[i << 7]))
        .containsExactly(rough.atNodes(0, 0), within(0.01));
  }

  @Test
  void closeJumpsAreNoHeavyTails() {
    double[] truth = Vectors.tabulate(256, i -> (i / 19 % 3) * 4.0);
    for (int seed = 0; seed < 5; seed++) {
      ColumnFit fit =
          TuneStudy.run(
                  Samples.open(Vectors.map(truth, y -> y + 0.2 * random.nextGaussian())),
                  TuneSettings.DEFAULT.adaptive(),
                  Progress.NONE)
              .fits()
              .get(0);
      assertThat(fit.hasHeavyTails()).isFalse();
      assertThat(fit.jumps()).hasSize(13);
    }
  }
}
