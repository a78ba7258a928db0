package phifront.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Progress;
import phifront.base.Vectors;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.tune.Candidate;
import phifront.tune.Noise;
import phifront.tune.ShapeRule;
import phifront.tune.TuneSettings;
import phifront.tune.Tuning;
import phifront.weight.Weights;

class TuneStudyTest {
  private static double signal(double t) {
    return Math.sin(9 * t) + Math.exp(-Math.pow((t - 0.6) / 0.06, 2));
  }

  private static double[] noisy(double[] t, double sigma, double rho, long seed) {
    Random random = new Random(seed);
    double[] noise = {random.nextGaussian()};
    return Vectors.map(
        t,
        position -> {
          noise[0] = rho * noise[0] + Math.sqrt(1 - rho * rho) * random.nextGaussian();
          return signal(position) + sigma * noise[0];
        });
  }

  private static double error(TuneResult result, double[] t) {
    return MathArrays.distance(
            Vectors.tabulate(t.length, result.fits().get(0)::fitted),
            Vectors.map(t, TuneStudyTest::signal))
        / Math.sqrt(t.length);
  }

  private static TuneResult tune(Samples samples, TuneSettings settings) {
    return TuneStudy.run(samples, settings, Progress.NONE);
  }

  /** The least error that hindsight finds among cubic epan schemes. */
  private static double hindsight(Samples samples, double[] t) {
    return IntStream.range(0, 16)
        .mapToDouble(
            i -> {
              double[] fit =
                  new Refiner(new Scheme(Weights.parse("epan"), 3, 20 * Math.pow(1.25, i)))
                      .refine(samples, 2)[0];
              return MathArrays.distance(
                      Vectors.tabulate(t.length, row -> fit[4 * samples.nodeOf(row)]),
                      Vectors.map(t, TuneStudyTest::signal))
                  / Math.sqrt(t.length);
            })
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.6, -0.4})
  void findsTheNoiseAndComesCloseToHindsight(double rho) {
    double[] t = Vectors.range(0, 1, 2000);
    Samples samples = Samples.open(noisy(t, 0.2, rho, 1));
    TuneResult result = TuneStudy.run(samples);
    assertThat(result.tuning().noises().get(0).sigma()).isCloseTo(0.2, withinPercentage(8));
    assertThat(result.tuning().noises().get(0).correlation()).isCloseTo(rho, within(0.06));
    assertThat(error(result, t)).isLessThan(1.2 * hindsight(samples, t));
    assertThat(result.tuning().analysis().convergence().isProven()).isTrue();
    assertThat(result.tuning().classics()).hasSize(7);
    assertThat(result.tuning().front())
        .isSortedAccordingTo(Comparator.comparingDouble(Candidate::approximation).reversed());
    assertThat(result.fits().get(0).outliers()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "gaps", "repeats", "clusters"})
  void comesCloseToHindsightOnIrregularData(String kind) {
    Random random = new Random(2);
    double[] t =
        switch (kind) {
          case "random" -> random.doubles(1200).sorted().toArray();
          case "repeats" -> Vectors.tabulate(1200, i -> Math.floor(i / 3.0) / 400);
          case "clusters" -> Vectors.tabulate(1200, i -> i / 1500.0 + (i < 300 ? 0 : 0.2));
          default -> Vectors.range(0, 1, 1200);
        };
    double[] y =
        Vectors.map(
            noisy(t, 0.03, 0, 3),
            value -> kind.equals("gaps") && random.nextDouble() < 0.3 ? Double.NaN : value);
    Samples samples = new Samples(t, List.of(y), false);
    TuneResult result = TuneStudy.run(samples);
    assertThat(result.tuning().noises().get(0).sigma()).isCloseTo(0.03, withinPercentage(12));
    assertThat(error(result, t)).isLessThan(1.2 * hindsight(samples, t));
    assertThat(Gap.find(samples, 0, result.tuning().chosen().bandwidth()))
        .hasSize(kind.equals("clusters") ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theChoiceDependsOnNoUnitOffsetOrDirection(boolean even) {
    double[] t = even ? Vectors.range(0, 1, 301) : new Random(4).doubles(301).sorted().toArray();
    double[] y = noisy(t, 0.1, 0, 4);
    Scheme plain = TuneStudy.run(new Samples(t, List.of(y), false)).tuning().scheme();
    Samples changed =
        new Samples(
            Vectors.map(t, x -> 1.7e9 - 3600 * x),
            List.of(Vectors.map(y, value -> 5e-4 - 1e-9 * value)),
            false);
    assertThat(TuneStudy.run(changed).tuning().scheme()).hasToString(plain.toString());
  }

  @Test
  void smoothingMovesAlongTheFront() {
    Samples samples = Samples.open(noisy(Vectors.range(0, 1, 400), 0.1, 0, 5));
    assertThat(
            Stream.of(16.0, 1.0, 0.06)
                .map(
                    factor ->
                        tune(samples, TuneSettings.DEFAULT.withSmoothing(factor))
                            .tuning()
                            .chosen()
                            .noise()))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  /** The expected squared error is that on the signal plus σ² tr LCLᵀ, here from every impulse. */
  @ParameterizedTest
  @CsvSource({"0, false", "0.5, false", "0.5, true"})
  void theRiskOnAReferenceIsExact(double rho, boolean closed) {
    int count = 150;
    double[] clean = Vectors.tabulate(count, i -> Math.sin(4 * Math.PI * i / count + 1));
    Tuning tuning =
        tune(
                closed ? Samples.closed(clean) : Samples.open(clean),
                TuneSettings.DEFAULT.asReference(0.2).withCorrelation(rho))
            .tuning();
    double[][] impulses = MatrixUtils.createRealIdentityMatrix(count).getData();
    RealMatrix smoother =
        MatrixUtils.createRealMatrix(
                new Refiner(tuning.scheme())
                    .limit(closed ? Samples.closed(impulses) : Samples.open(impulses)))
            .transpose();
    double[][] covariance = new double[count][];
    Arrays.setAll(covariance, i -> Vectors.tabulate(count, j -> Math.pow(rho, Math.abs(i - j))));
    double variance =
        smoother
                .multiply(MatrixUtils.createRealMatrix(covariance))
                .multiply(smoother.transpose())
                .getTrace()
            / count;
    // On a ring the noise also correlates across the seam, which this covariance leaves out.
    assertThat(tuning.chosen().noise())
        .isCloseTo(Math.sqrt(variance), withinPercentage(closed ? 1 : 1e-5));
    assertThat(tuning.chosen().approximation())
        .isCloseTo(
            MathArrays.distance(smoother.operate(clean), clean) / Math.sqrt(count) / 0.2,
            within(1e-7));
  }

  @Test
  void shapeRulesHoldToTheEnds() {
    double[] y =
        new Random(6).doubles(200).map(u -> u < 0.3 ? 0 : Math.floor(5 * u)).sorted().toArray();
    TuneResult result =
        tune(
            Samples.open(y),
            TuneSettings.DEFAULT.withSigma(0.5).withShapes(Set.of(ShapeRule.values())));
    assertThat(result.tuning().scheme().interpolates()).isFalse();
    for (int row = 1; row < y.length; row++) {
      assertThat(result.fits().get(0).fitted(row))
          .isBetween(Math.max(0, result.fits().get(0).fitted(row - 1) - 1e-12), 4 + 1e-12);
    }
    assertThatThrownBy(
            () -> TuneSettings.DEFAULT.withShapes(Set.of(ShapeRule.MONOTONE)).withDegree(3))
        .hasMessageContaining("degree 0");
  }

  @Test
  void twoOrThreeSamplesConstantAndNoiseFreeDataComeBackUnchanged() {
    double[][] cases = {
      {1, 3},
      {1, 5, 2},
      Vectors.tabulate(50, i -> 7),
      Vectors.tabulate(50, i -> i < 20 ? 1 : 3),
      new double[9],
      Vectors.tabulate(40, i -> 2 * i - 5),
      Vectors.map(Vectors.range(0, 1, 200), TuneStudyTest::signal)
    };
    for (double[] y : cases) {
      TuneResult result = TuneStudy.run(Samples.open(y));
      assertThat(Vectors.tabulate(y.length, result.fits().get(0)::fitted))
          .containsExactly(y, within(1e-6));
      assertThat(result.tuning().remarks())
          .as(result.tuning().scheme() + " " + result.tuning().noises())
          .isNotEmpty();
    }
  }

  @Test
  void aColumnWithOneValueIsConstantAndLeavesTheChoiceToTheOthers() {
    double[] y = noisy(Vectors.range(0, 1, 60), 0.1, 0, 8);
    TuneResult both =
        TuneStudy.run(Samples.open(y, Vectors.tabulate(60, i -> i == 5 ? 2 : Double.NaN)));
    assertThat(both.tuning().scheme())
        .hasToString(TuneStudy.run(Samples.open(y)).tuning().scheme().toString());
    assertThat(both.fits().get(1).fitted(40)).isCloseTo(2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0.6, false", "0, true"})
  void jumpsDoNotPassForNoise(double rho, boolean closed) {
    double[] y = noisy(Vectors.range(0, 2 * Math.PI / 9 * 2, 600), 0.05, rho, 9);
    Arrays.setAll(y, i -> y[i] + i / 150 % 2 * (i < 590 ? 2 : 0));
    Noise noise =
        TuneStudy.run(closed ? Samples.closed(y) : Samples.open(y)).tuning().noises().get(0);
    assertThat(noise.sigma()).isCloseTo(0.05, withinPercentage(15));
    assertThat(noise.correlation()).isCloseTo(rho, within(0.12));
  }

  /** Taking spikes or rounding steps for signal would make the fit follow them. */
  @Test
  void spikesAndRoundingStayNoise() {
    Random random = new Random(10);
    double[] spikes =
        Vectors.tabulate(
            1000,
            i -> 0.1 * random.nextGaussian() + (i % 50 == 25 ? 2 : 0) * random.nextGaussian());
    assertThat(
            tune(Samples.open(spikes), TuneSettings.DEFAULT.keepingOutliers())
                .tuning()
                .noises()
                .get(0)
                .sigma())
        .isCloseTo(Math.sqrt(Vectors.dot(spikes, spikes) / spikes.length), withinPercentage(10));
    double[] rounded = Vectors.tabulate(400, i -> Math.rint(i / 9.3));
    TuneResult result = TuneStudy.run(Samples.open(rounded));
    assertThat(Vectors.tabulate(400, result.fits().get(0)::fitted))
        .containsExactly(Vectors.tabulate(400, i -> i / 9.3), within(0.25));
  }

  @Test
  void pureNoiseGetsTheWidestBandwidthAndSaysSo() {
    TuneResult result = TuneStudy.run(Samples.open(new Random(1).doubles(300).toArray()));
    assertThat(result.tuning().remarks()).anyMatch(remark -> remark.contains("widest bandwidth"));
    assertThat(result.fits().get(0).fitted(150)).isCloseTo(0.5, within(0.05));
  }

  /** The least-squares line through (0, 1), (1, 3), (2, 2), (3, 5), (4, 4) is 1.4 + 0.8x. */
  @Test
  void aBandwidthFarWiderThanTheDataGivesOnePolynomial() {
    TuneResult result =
        tune(
            Samples.open(new double[] {1, 3, 2, 5, 4}),
            TuneSettings.DEFAULT.withDegree(1).withBandwidth(20_000.5));
    assertThat(Vectors.tabulate(5, result.fits().get(0)::fitted))
        .containsExactly(new double[] {1.4, 2.2, 3, 3.8, 4.6}, within(1e-5));
  }

  @Test
  void aMissingFirstValueAnOutlierAndAWideBandwidth() {
    double[] y = noisy(Vectors.range(0, 1, 200), 0.05, 0, 7);
    y[0] = Double.NaN;
    y[77] += 3;
    TuneResult result = TuneStudy.run(Samples.open(y));
    assertThat(result.fits().get(0).fitted(0)).isNaN();
    assertThat(result.fits().get(0).fitted(1)).isCloseTo(signal(1.0 / 199), within(0.1));
    assertThat(result.fits().get(0).outliers()).containsExactly(77);
    assertThat(
            tune(Samples.open(y), TuneSettings.DEFAULT.withBandwidth(5000.5))
                .tuning()
                .chosen()
                .bandwidth())
        .isEqualTo(5000.5);
  }
}
