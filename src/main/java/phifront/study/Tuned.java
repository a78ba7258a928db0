package phifront.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** Heavy tails with more than this share of gross outliers rule the advice out. */
  private static final double WILD = 0.01;

  /**
   * The leakage in a stop band follows from the strength of its tones, within these bounds in dB.
   */
  private static final double MOST_LEAKAGE = -40;

  private static final double LEAST_LEAKAGE = -100;

  /** It is recommended if it would leave no more than this share of the error. */
  private static final double CLEARLY_BETTER = 0.82;

  /**
   * Screens the data, tunes a scheme, treats the data under it, and tunes again if that changed
   * them.
   */
  public static Tuned of(List<Samples> series, TuneSettings given, Progress progress) {
    List<List<Treated>> screened = SeriesFit.screen(series, given);
    TuneSettings settings =
        (given.stopBand().isEmpty() || given.leakage().isPresent())
            ? given
            : given.withLeakage(neededLeakage(screened));
    Tuning tuning =
        Tuner.tune(
            joined(screened, settings.isCounts() ? Treated::roots : Treated::samples),
            settings,
            progress);
    List<SeriesFit> fits = SeriesFit.treat(series, screened, tuning.scheme(), settings);
    List<List<Treated>> treated = fits.stream().map(SeriesFit::treated).toList();
    boolean changed = !treated.equals(screened);
    if (changed) {
      tuning = Tuner.tune(joined(treated, Treated::samples), settings, progress);
      fits = SeriesFit.treat(series, screened, tuning.scheme(), settings);
    }
    progress.report("fitting", 0.95);
    SeriesFit.adaptIfAsked(fits);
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
    // Where wild values are this common, a cluster of them passes for a peak.
    boolean wild =
        fits.stream()
            .anyMatch(
                fit ->
                    IntStream.range(0, width)
                        .mapToObj(fit::treated)
                        .anyMatch(
                            column ->
                                column.heavyTails()
                                    && column.outliers().cardinality() > WILD * fit.raw().rows()));
    Optional<String> advice =
        (trusted && !wild) ? adaptiveAdvice(fits, all, settings) : Optional.empty();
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

  private static double neededLeakage(List<List<Treated>> series) {
    double needed =
        series.stream()
            .flatMap(List::stream)
            .mapToDouble(Treated::neededLeakage)
            .min()
            .orElseThrow();
    return Math.max(LEAST_LEAKAGE, Math.min(MOST_LEAKAGE, Math.floor(needed)));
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
        || settings.stopBand().isPresent()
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

  /** These results with further remarks. */
  public Tuned withRemarks(List<String> more) {
    return new Tuned(
        results.stream()
            .map(
                result -> {
                  Tuning own = result.tuning();
                  List<String> remarks =
                      Stream.concat(more.stream(), own.remarks().stream()).toList();
                  return new TuneResult(
                      result.samples(),
                      result.settings(),
                      new Tuning(
                          own.analysis(),
                          own.chosen(),
                          own.classics(),
                          own.front(),
                          own.noises(),
                          remarks),
                      result.fits());
                })
            .toList(),
        smoothed);
  }
}
