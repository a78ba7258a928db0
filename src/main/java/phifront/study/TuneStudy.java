package phifront.study;

import java.util.List;
import phifront.base.Progress;
import phifront.scheme.Samples;
import phifront.tune.TuneSettings;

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
    return Tuned.of(series, settings, progress).results();
  }
}
