package phifront.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import phifront.base.Progress;
import phifront.base.Vectors;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.ColumnFit;
import phifront.study.TuneResult;
import phifront.study.TuneStudy;
import phifront.tune.Doubt;
import phifront.tune.TuneSettings;
import phifront.weight.Weights;

class InspectionTest {
  private final Random random = new Random(3);

  private double[] noisy(int count, IntToDoubleFunction signal) {
    return Vectors.tabulate(count, i -> signal.applyAsDouble(i) + random.nextGaussian());
  }

  private static int[] outliers(Samples samples) {
    return new Inspection(samples, TuneSettings.DEFAULT.premises()).leftOut().toArray();
  }

  private static double error(TuneResult result, IntToDoubleFunction truth) {
    return Math.sqrt(
        Vectors.mean(
            Vectors.tabulate(
                result.samples().rows(),
                row -> Math.pow(result.fits().get(0).fitted(row) - truth.applyAsDouble(row), 2))));
  }

  @Test
  void spikesAreFoundAloneInPairsAtTheEndsAndOnAnyPositions() {
    int[] rows = {0, 40, 41, 100, 102, 200, 299};
    double[] x = Vectors.tabulate(300, i -> -i - 0.6 * random.nextDouble());
    double[] y = noisy(300, i -> 30 * Math.sin(x[i] / 20));
    Arrays.stream(rows).forEach(row -> y[row] += row == 102 ? -4000 : 25);
    assertThat(outliers(new Samples(x, List.of(y), false))).isEqualTo(rows);
    double[] ring = noisy(200, i -> 30 * Math.sin(Math.PI * i / 100));
    ring[0] += 15;
    assertThat(outliers(Samples.closed(ring))).containsExactly(0);
  }

  @Test
  void peaksJumpsCornersCountsAndRoundingAreNoOutliers() {
    List<double[]> signals =
        List.of(
            noisy(300, i -> 40 * Math.max(0, 1 - Math.abs(i - 150) / 2.0)),
            noisy(300, i -> Math.abs(i - 150) < 2 ? 40 : 0),
            noisy(300, i -> i % 100 < 50 ? 0 : 20),
            Vectors.tabulate(300, i -> Math.sqrt(Math.abs(i - 100.0))),
            Vectors.tabulate(300, i -> Math.rint(Math.sin(i / 50.0) + 0.1 * random.nextGaussian())),
            Vectors.tabulate(300, i -> poisson(5 + 3000 / (1 + Math.pow((i - 150) / 4.0, 2)))),
            Vectors.tabulate(300, i -> random.nextInt(6) == 0 ? 20 * random.nextDouble() : 0));
    assertThat(signals).allSatisfy(y -> assertThat(outliers(Samples.open(y))).isEmpty());
  }

  @Test
  void aTrainOfNarrowPulsesIsKeptAndASpikeBetweenThemIsNot() {
    IntToDoubleFunction beats =
        i -> {
          double from = i % 42.3 - 20;
          return 60 * Math.exp(-1.4 * from * from) - 15 * Math.exp(-2 * Math.pow(from - 2.1, 2));
        };
    double[] y = noisy(420, beats);
    y[125] += 60;
    assertThat(outliers(Samples.open(y))).containsExactly(125);
    double[] ticks = noisy(420, i -> i % 42 == 20 ? 60 : 0);
    assertThat(outliers(Samples.open(ticks))).hasSize(10);
  }

  private double poisson(double mean) {
    int count = -1;
    for (double time = 0; time < mean; time -= Math.log(random.nextDouble())) {
      count++;
    }
    return count;
  }

  /**
   * Student's t with 3 degrees of freedom has variance 3, and an efficient fit acts as if it had
   * 1.5.
   */
  @Test
  void heavyTailsAreWeighedDown() {
    IntToDoubleFunction truth = i -> 5 * Math.sin(i / 12.0);
    double[] y =
        Vectors.tabulate(
            10_000,
            i ->
                truth.applyAsDouble(i)
                    + random.nextGaussian()
                        / Math.sqrt(
                            Vectors.mean(
                                Vectors.tabulate(3, k -> Math.pow(random.nextGaussian(), 2)))));
    TuneResult robust = TuneStudy.run(Samples.open(y));
    assertThat(robust.fits().get(0).hasHeavyTails()).isTrue();
    assertThat(robust.fits().get(0).noise().sigma()).isCloseTo(Math.sqrt(1.5), withinPercentage(8));
    assertThat(error(robust, truth))
        .isLessThan(
            0.85
                * error(
                    TuneStudy.run(
                        Samples.open(y), TuneSettings.DEFAULT.keepingOutliers(), Progress.NONE),
                    truth));
  }

  @Test
  void theBandOfCountsHoldsOnPeaksAndBetweenThem() {
    IntToDoubleFunction truth = i -> 5 + 3000 * Math.pow(Math.sin(i / 60.0), 8);
    ColumnFit fit =
        TuneStudy.run(
                Samples.open(Vectors.tabulate(8000, i -> poisson(truth.applyAsDouble(i)))),
                TuneSettings.DEFAULT.asCounts(),
                Progress.NONE)
            .fits()
            .get(0);
    for (boolean peak : new boolean[] {true, false}) {
      assertThat(
              IntStream.range(0, 8000)
                  .filter(i -> truth.applyAsDouble(i) > 300 == peak)
                  .map(
                      i ->
                          (fit.low(i) <= truth.applyAsDouble(i)
                                  && truth.applyAsDouble(i) <= fit.high(i))
                              ? 1
                              : 0)
                  .average()
                  .orElseThrow())
          .isBetween(0.88, 0.99);
    }
    assertThat(fit.doubt()).isEmpty();
  }

  @Test
  void anUncertaintyOfHalfCountsAsFourRows() {
    double[] y = noisy(30, i -> i);
    double[] x = Vectors.tabulate(33, i -> i < 30 ? i : 12);
    Refiner refiner = new Refiner(new Scheme(Weights.parse("epan"), 2, 9.5));
    assertThat(
            refiner
                .limit(Samples.open(y).withErrors(0, Vectors.tabulate(30, i -> i == 12 ? 0.5 : 1)))[
                0])
        .containsExactly(
            refiner.limit(new Samples(x, List.of(Vectors.map(x, at -> y[(int) at])), false))[0],
            within(1e-12));
  }

  @Test
  void unevenNoiseIsDoubtedUntilItIsGiven() {
    double[] sigmas = Vectors.tabulate(600, i -> i < 400 ? 0.05 : 0.4);
    Samples samples =
        Samples.open(
            Vectors.tabulate(600, i -> Math.sin(i / 40.0) + sigmas[i] * random.nextGaussian()));
    Doubt doubt = TuneStudy.run(samples).fits().get(0).doubt().orElseThrow();
    assertThat(doubt.cause()).isEqualTo(Doubt.Cause.UNEVEN_NOISE);
    assertThat(doubt.position()).isGreaterThan(400);
    ColumnFit given =
        TuneStudy.run(samples.withErrors(0, Vectors.map(sigmas, sigma -> sigma / 3))).fits().get(0);
    assertThat(given.doubt()).isEmpty();
    assertThat(given.excessScatter()).isCloseTo(3, withinPercentage(12));
    assertThat(given.band(500) / given.band(200)).isCloseTo(8, withinPercentage(20));
  }

  @Test
  void takesATurnAtAnEndForSignalButNotASpikeThere() {
    Random noise = new Random(3);
    // A season with a sharp top, and a series that stops just past one.
    double[] season =
        Vectors.tabulate(
            236,
            i ->
                3 * Math.abs(Math.sin(Math.PI * i / 12))
                    - 3 * Math.abs(Math.cos(Math.PI * i / 12))
                    + 0.05 * noise.nextGaussian());
    assertThat(outliers(Samples.open(season))).isEmpty();
    season[235] += 20;
    assertThat(outliers(Samples.open(season))).containsExactly(235);
  }

  @Test
  void keepsACycleWhoseHeightAndLengthVary() {
    for (int seed = 0; seed < 6; seed++) {
      Random noise = new Random(seed);
      double[] truth =
          Vectors.tabulate(
              300,
              i ->
                  (100 + 60 * Math.sin(i / 14.0))
                      * Math.pow(Math.sin(i / 3.5 + 0.6 * Math.sin(i / 11.0)), 4));
      double[] data =
          Vectors.map(truth, value -> value + (2 + 0.08 * value) * noise.nextGaussian());
      ColumnFit fit = TuneStudy.run(Samples.open(data)).fits().get(0);
      assertThat(MathArrays.distance(Vectors.tabulate(300, fit::fitted), truth))
          .isLessThan(1.05 * MathArrays.distance(data, truth));
    }
  }
}
