package phifront.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import phifront.base.Progress;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.tune.TuneSettings;

/** The slope of the scheme that is tuned for it, beside that of the best scheme for the values. */
@Tag("slow")
class DerivativeTuningTest {
  private static final int COUNT = 200;
  private static final int SEEDS = 8;

  @Test
  void aSumOfTonesGetsABetterSlope() {
    double ratio =
        overDifferenced(
            t -> Math.sin(11 * t) + 0.3 * Math.cos(37 * t),
            t -> 11 * Math.cos(11 * t) - 11.1 * Math.sin(37 * t));
    assertThat(ratio).isLessThan(1);
  }

  @Test
  void aCubicTrendLosesNothing() {
    double ratio =
        overDifferenced(
            t -> 20 * Math.pow(t - 0.45, 3) - 2 * t, t -> 60 * Math.pow(t - 0.45, 2) - 2);
    assertThat(ratio).isLessThan(1.05);
  }

  /** The geometric mean of the ratio of the two slopes' errors, ends included. */
  private static double overDifferenced(DoubleUnaryOperator signal, DoubleUnaryOperator slope) {
    double[] truth = Vectors.tabulate(COUNT, i -> slope.applyAsDouble((double) i / COUNT) / COUNT);
    return Math.exp(
        IntStream.range(0, SEEDS)
            .mapToDouble(
                seed -> {
                  Random random = new Random(seed);
                  double[] data =
                      Vectors.tabulate(
                          COUNT,
                          i ->
                              signal.applyAsDouble((double) i / COUNT)
                                  + 0.1 * random.nextGaussian());
                  ColumnFit tuned = fit(data, TuneSettings.DEFAULT.withDerivative(1));
                  double[] own = Vectors.tabulate(COUNT, row -> tuned.derivative(1, row));
                  double[] plain = differenced(fit(data, TuneSettings.DEFAULT));
                  return Math.log(
                      MathArrays.distance(own, truth) / MathArrays.distance(plain, truth));
                })
            .average()
            .orElseThrow());
  }

  private static ColumnFit fit(double[] data, TuneSettings settings) {
    return TuneStudy.run(Samples.open(data), settings, Progress.NONE).fits().get(0);
  }

  private static double[] differenced(ColumnFit fit) {
    return Vectors.tabulate(
        COUNT,
        row -> {
          int before = Math.max(0, row - 1);
          int after = Math.min(COUNT - 1, row + 1);
          return (fit.fitted(after) - fit.fitted(before)) / (after - before);
        });
  }
}
