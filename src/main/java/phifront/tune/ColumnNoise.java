package phifront.tune;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The noise of one column: what is given, what rounding implies, and else what the spectrum shows.
 */
final class ColumnNoise {
  /** Given uncertainties stand unless the scatter differs by more than this share and by chance. */
  private static final double TOLERATED = 0.2;

  private ColumnNoise() {}

  static Noise of(EvenSeries series, TuneSettings settings) {
    Scaled scaled = Scaled.of(series.evened);
    double ofMean = Math.sqrt(series.averaging);
    OptionalDouble correlation =
        settings.reference
            ? OptionalDouble.of(settings.correlation.orElse(0))
            : settings.correlation;
    OptionalDouble given = series.samples.typicalError(series.column);
    // Values of large uncertainty look like features until a pilot fit has evened them.
    boolean cutsFeatures =
        (settings.adaptive || !settings.keepsOutliers())
            && (given.isEmpty() || series.precision != null);
    Noise found =
        NoiseEstimator.estimate(
            scaled.values(),
            series.samples.isClosed(),
            settings.sigma.stream().map(sigma -> scaled.level(sigma * ofMean)).findFirst(),
            correlation,
            cutsFeatures);
    double sigma = settings.sigma.orElse(found.sigma() * scaled.scale() / ofMean);
    if (settings.sigma.isEmpty() && given.isPresent()) {
      boolean agrees =
          series.values.length < 20
              || sigma == 0
              || Math.abs(Math.log(sigma / given.getAsDouble()))
                  < TOLERATED + 2.5 / Math.sqrt(series.values.length);
      return new Noise(agrees ? given.getAsDouble() : sigma, found.correlation());
    }
    Optional<Staircase> stairs =
        settings.sigma.isEmpty() ? Staircase.of(series.samples, series.column) : Optional.empty();
    if (stairs.isPresent()
        && (sigma < stairs.get().sigma() || found.correlation() < stairs.get().correlation())) {
      return new Noise(
          Math.max(sigma, stairs.get().sigma()), correlation.orElse(stairs.get().correlation()));
    }
    return new Noise(sigma, found.correlation());
  }
}
