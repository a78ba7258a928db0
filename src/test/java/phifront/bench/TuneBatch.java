package phifront.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import phifront.base.Progress;
import phifront.base.Vectors;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.tune.TuneSettings;
import phifront.tune.Tuner;

/**
 * Serves src/bench/tune_accuracy.py. It reads pairs of lines, a true signal and its noisy samples,
 * and prints the RMSE of the tuned fit and of the scheme that is tuned on the truth.
 */
public final class TuneBatch {
  private TuneBatch() {}

  public static void main(String[] args) {
    List<double[]> lines =
        new BufferedReader(new InputStreamReader(System.in, UTF_8))
            .lines()
            .map(
                line ->
                    Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
            .toList();
    IntStream.range(0, lines.size() / 2)
        .parallel()
        .mapToObj(i -> errors(lines.get(2 * i), lines.get(2 * i + 1)))
        .forEachOrdered(System.out::println);
  }

  private static String errors(double[] truth, double[] data) {
    double[] noise = MathArrays.ebeSubtract(data, truth);
    double power = Vectors.dot(noise, noise);
    TuneSettings known =
        TuneSettings.DEFAULT
            .asReference(Math.sqrt(power / noise.length))
            .withCorrelation(Vectors.dot(Arrays.copyOf(noise, noise.length - 1), noise, 1) / power);
    return rmse(data, truth, data, TuneSettings.DEFAULT) + " " + rmse(data, truth, truth, known);
  }

  private static double rmse(
      double[] data, double[] truth, double[] tunedOn, TuneSettings settings) {
    Scheme scheme = Tuner.tune(Samples.open(tunedOn), settings, Progress.NONE).scheme();
    return MathArrays.distance(new Refiner(scheme).limit(Samples.open(data))[0], truth)
        / Math.sqrt(truth.length);
  }
}
