package phifront.study;

import java.util.List;
import java.util.stream.IntStream;
import phifront.base.Progress;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.tune.Noise;
import phifront.tune.TuneSettings;
import phifront.tune.Tuner;
import phifront.tune.Tuning;

/** Tunes a scheme on data and applies it. */
public final class TuneStudy {
  private TuneStudy() {}

  /** Tunes with everything estimated from the data. */
  public static TuneResult run(Samples samples) {
    return run(samples, TuneSettings.DEFAULT, Progress.NONE);
  }

  /** Tunes, then fits every column. */
  public static TuneResult run(Samples samples, TuneSettings settings, Progress progress) {
    return runAll(List.of(samples), settings, progress).get(0);
  }

  /** Tunes one scheme for several series with the same columns, then fits each on its own. */
  public static List<TuneResult> runAll(
      List<Samples> series, TuneSettings settings, Progress progress) {
    Tuning all = Tuner.tune(series, settings, progress);
    progress.report("fitting", 0.95);
    int width = series.get(0).width();
    return IntStream.range(0, series.size())
        .parallel()
        .mapToObj(
            s ->
                fit(
                    series.get(s),
                    settings,
                    new Tuning(
                        all.analysis(),
                        all.chosen(),
                        all.classics(),
                        all.front(),
                        all.noises().subList(s * width, (s + 1) * width),
                        all.remarks())))
        .toList();
  }

  private static TuneResult fit(Samples samples, TuneSettings settings, Tuning tuning) {
    Refiner refiner = new Refiner(tuning.scheme());
    double[][] limits = refiner.limit(samples);
    List<ColumnFit> fits =
        IntStream.range(0, samples.width())
            .parallel()
            .mapToObj(
                c -> {
                  Noise noise = tuning.noises().get(c);
                  return new ColumnFit(
                      samples,
                      c,
                      limits[c],
                      refiner.noiseGains(samples, c, noise.correlation()),
                      noise);
                })
            .toList();
    return new TuneResult(samples, settings, tuning, fits);
  }
}
