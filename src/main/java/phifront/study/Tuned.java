package phifront.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import phifront.base.Progress;
import phifront.fit.SeriesFit;
import phifront.fit.Treated;
import phifront.scheme.Samples;
import phifront.tune.Doubt;
import phifront.tune.Noise;
import phifront.tune.TuneSettings;
import phifront.tune.Tuner;
import phifront.tune.Tuning;

/**
 * The results of tuning several series, with the fits behind them.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public record Tuned(List<TuneResult> results, Smoothed smoothed) {
  /** What an adaptive fit would gain is tried on so many columns, spread over the data. */
  private static final int TRIED = 4;

  /** It is recommended if it would leave no more than this share of the error. */
  private static final double CLEARLY_BETTER = 0.82;

  /**
   * Screens the data, tunes a scheme, treats the data under it, and tunes again if that changed
   * them.
   */
  public static Tuned of(List<Samples> series, TuneSettings settings, Progress progress) {
    List<List<Treated>> screened = SeriesFit.screen(series, settings);
    Tuning tuning =
        Tuner.tune(
            joined(screened, settings.isCounts() ? Treated::roots : Treated::samples),
            settings,
            progress);
    List<List<Treated>> treated = SeriesFit.treat(screened, tuning.scheme(), settings);
    boolean changed = !treated.equals(screened);
    if (changed) {
      tuning = Tuner.tune(joined(treated, Treated::samples), settings, progress);
      treated = SeriesFit.treat(screened, tuning.scheme(), settings);
    }
    progress.report("fitting", 0.95);
    List<SeriesFit> fits = SeriesFit.of(series, treated, tuning.scheme(), settings);
    Tuning all = tuning;
    int width = series.get(0).width();
    // The noise is that of the final data, so that smooth finds the same from the stored scheme.
    List<Noise> noises = changed ? SeriesFit.noises(fits) : tuning.noises();
    Smoothed smoothed = Smoothed.of(fits, noises, true);
    List<List<ColumnFit>> columns = smoothed.columns();
    // Under the wrong noise, an adaptive fit would only follow that noise.
    boolean trusted =
        columns.stream()
            .flatMap(List::stream)
            .flatMap(fit -> fit.doubt().stream())
            .allMatch(doubt -> doubt.cause() == Doubt.Cause.MISSED_FEATURE);
    Optional<String> advice = trusted ? adaptiveAdvice(fits, all, settings) : Optional.empty();
    List<String> remarks =
        settings.isAdaptive() ? List.of() : advice.map(List::of).orElse(all.remarks());
    List<TuneResult> results =
        IntStream.range(0, series.size())
            .mapToObj(
                s ->
                    new TuneResult(
                        series.get(s),
                        settings,
                        new Tuning(
                            all.analysis(),
                            all.chosen(),
                            all.classics(),
                            all.front(),
                            noises.subList(s * width, (s + 1) * width),
                            remarks),
                        columns.get(s)))
            .toList();
    return new Tuned(results, smoothed);
  }

  /** The fit of each series. */
  public List<SeriesFit> fits() {
    return smoothed.fits();
  }

  private static List<Samples> joined(List<List<Treated>> series, Function<Treated, Samples> part) {
    return series.stream()
        .map(columns -> Samples.beside(columns.stream().map(part).toList()))
        .toList();
  }

  private static Optional<String> adaptiveAdvice(
      List<SeriesFit> fits, Tuning tuning, TuneSettings settings) {
    if (settings.isAdaptive()
        || settings.derivative() > 0
        || settings.isReference()
        || settings.hasBandwidth()
        || !settings.shapes().isEmpty()
        || settings.smoothing() != 1) {
      return Optional.empty();
    }
    int count = tuning.noises().size();
    int width = count / fits.size();
    int tried = Math.min(TRIED, count);
    double share =
        Math.exp(
            IntStream.range(0, tried)
                .parallel()
                .map(i -> (int) ((long) i * count / tried))
                .mapToDouble(
                    i ->
                        Math.log(
                            fits.get(i / width).adaptiveShare(i % width, tuning.noises().get(i))))
                .average()
                .orElseThrow());

    return share > CLEARLY_BETTER
        ? Optional.empty()
        : Optional.of(
            "One bandwidth does not suit all of this signal: --adaptive would lower the error by about "
                + Math.min(95, 5 * Math.round(20 * (1 - share)))
                + "%.");
  }
}
