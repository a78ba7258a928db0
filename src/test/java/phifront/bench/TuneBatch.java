package phifront.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.hipparchus.util.MathArrays;
import phifront.base.Progress;
import phifront.base.Vectors;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.ColumnFit;
import phifront.study.TuneStudy;
import phifront.tune.TuneSettings;

/**
 * Serves src/bench/tune_accuracy.py. Each line of its input holds a method and samples, and is
 * answered by a line with the fit. The method "oracle" gets the true signal after the samples.
 */
public final class TuneBatch {
  private TuneBatch() {}

  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines().toList().parallelStream()
            .map(TuneBatch::answer)
            .forEachOrdered(System.out::println);
  }

  private static String answer(String line) {
    String[] words = line.split(" ", -1);
    double[] data = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
    double[] fit =
        switch (words[0]) {
          case "tune" -> fit(data, TuneSettings.DEFAULT);
          case "single" -> fit(data, TuneSettings.DEFAULT.withOneScheme());
          case "plain" -> fit(data, TuneSettings.DEFAULT.keepingOutliers().withOneScheme());
          case "adaptive" -> fit(data, TuneSettings.DEFAULT.adaptive());
          case "tune1", "tune2" -> derivative(data, words[0].equals("tune1") ? 1 : 2);
          case "oracle" ->
              oracle(
                  Arrays.copyOf(data, data.length / 2),
                  Arrays.copyOfRange(data, data.length / 2, data.length));
          default -> throw new IllegalArgumentException(words[0]);
        };
    return Arrays.stream(fit).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  private static double[] fit(double[] data, TuneSettings settings) {
    ColumnFit fit = TuneStudy.run(Samples.open(data), settings, Progress.NONE).fits().get(0);
    return Vectors.tabulate(data.length, fit::fitted);
  }

  private static double[] derivative(double[] data, int order) {
    ColumnFit fit =
        TuneStudy.run(Samples.open(data), TuneSettings.DEFAULT.withDerivative(order), Progress.NONE)
            .fits()
            .get(0);
    return Vectors.tabulate(data.length, row -> fit.derivative(order, row));
  }

  /** The fit of the scheme that is tuned on the true signal and noise. */
  private static double[] oracle(double[] data, double[] truth) {
    double[] noise = MathArrays.ebeSubtract(data, truth);
    double power = Vectors.dot(noise, noise);
    TuneSettings known =
        TuneSettings.DEFAULT
            .asReference(Math.sqrt(power / noise.length))
            .withCorrelation(Vectors.dot(Arrays.copyOf(noise, noise.length - 1), noise, 1) / power);
    Scheme scheme = TuneStudy.run(Samples.open(truth), known, Progress.NONE).tuning().scheme();
    return new Refiner(scheme).limit(Samples.open(data))[0];
  }
}
