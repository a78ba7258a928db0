package phifront.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Progress;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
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
}
