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
    Tuning tuning = Tuner.tune(samples, settings, progress);
    progress.report("fitting", 0.95);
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
