package phifront.fit;

import java.util.Arrays;
import java.util.Optional;
import phifront.base.Spread;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.signal.Inspection;
import phifront.signal.NoiseModel;
import phifront.signal.Points;
import phifront.signal.Unevenness;
import phifront.tune.Doubt;

/**
 * Checks a fit against its own residuals. Each bound lies far beyond chance, so that a doubt is
 * worth reading.
 */
final class Diagnosis {
  private static final int FEWEST = 30;

  /** A run of residuals whose mean is this many of its deviations from 0 is missed signal. */
  private static final double MISSED = 8;

  /**
   * Where uncertainties are known, a stretch that is calmer than this share of them is no fault:
   * counts that are nearly all 0 are. Elsewhere it is calmer than can be told.
   */
  private static final double CALM_IF_KNOWN = 0.8;

  private static final double CALM = 0.07;

  private final Samples samples;
  private final Points points;
  private final NoiseModel noise;

  /** In units of each value's noise. */
  private final double[] residuals;

  private final double[] fitted;

  private Diagnosis(Samples samples, double[] fit, NoiseModel noise) {
    this.samples = samples;
    this.noise = noise;
    points = Points.of(samples);
    residuals = Vectors.map(points.residuals(samples, fit), residual -> residual / noise.sigma());
    fitted = points.fitted(samples, fit);
  }

  /** The gravest doubt about a fit to a column, if there is any. */
  static Optional<Doubt> of(Inspection column, double[] fit, NoiseModel noise) {
    double size = Arrays.stream(fit).map(Math::abs).max().orElse(0);
    // Data whose only noise is that of their last digit have none that could be uneven.
    if (noise.sigma() <= 1e-9 * size
        || (noise.sigma() <= column.digit() / Math.sqrt(12) && column.stairs().isEmpty())) {
      return Optional.empty();
    }
    Diagnosis diagnosis = new Diagnosis(column.samples(), fit, noise);
    if (diagnosis.points.size() < FEWEST) {
      return Optional.empty();
    }
    return column.stairs().isPresent()
        ? diagnosis.missedFeature()
        : diagnosis
            .unevenNoise()
            .or(diagnosis::inflatedNoise)
            .or(diagnosis::missedFeature)
            .or(diagnosis::largeResiduals)
            .or(diagnosis::pattern);
  }

  private Optional<Doubt> doubt(Doubt.Cause cause, int index, double size) {
    return Optional.of(
        new Doubt(cause, samples.refinedPosition(samples.nodeOf(points.rows()[index]), 0), size));
  }

  /**
   * Most of the series is far smoother than the noise level says, while a few samples are far off.
   */
  private Optional<Doubt> inflatedNoise() {
    double expected = Points.roughnessOf(noise);
    double seen = Spread.of(points.roughness());
    int worst = Vectors.largest(residuals);
    // The depth of a filter's stop band is not modelled, and rules the roughness.
    return (seen > 0
            && noise.shape().isGeometric()
            && 2.5 * seen < expected
            && Math.abs(residuals[worst]) > 3)
        ? doubt(Doubt.Cause.INFLATED_NOISE, worst, expected / seen)
        : Optional.empty();
  }

  private Optional<Doubt> missedFeature() {
    double longRun = noise.shape().longRun();
    for (int reach : new int[] {0, 1, 4, 13}) {
      double[] means = Vectors.movingMean(residuals, reach);
      int worst = Vectors.largest(means);
      int count = Math.min(residuals.length - 1, worst + reach) - Math.max(0, worst - reach) + 1;
      if (Math.abs(means[worst])
          > Math.max(1.5, MISSED * Math.sqrt(Math.min(1, longRun / count)))) {
        return doubt(Doubt.Cause.MISSED_FEATURE, worst, Math.abs(means[worst]));
      }
    }
    return Optional.empty();
  }

  private Optional<Doubt> largeResiduals() {
    double size = Math.sqrt(Vectors.dot(residuals, residuals) / residuals.length);
    return size > 1.3 + 3 / Math.sqrt(residuals.length)
        ? doubt(
            Doubt.Cause.LARGE_RESIDUALS,
            Vectors.largest(Vectors.movingMean(Vectors.map(residuals, Math::abs), 10)),
            size)
        : Optional.empty();
  }

  private Optional<Doubt> pattern() {
    double correlation =
        Vectors.dot(residuals, residuals, 1, residuals.length - 1)
            / Vectors.dot(residuals, residuals);
    boolean visible = Vectors.dot(residuals, residuals) > 0.1 * residuals.length;
    return (visible
            && correlation
                > Math.max(0, noise.correlation()) + 0.25 + 3 / Math.sqrt(residuals.length))
        ? doubt(Doubt.Cause.PATTERN, Vectors.largest(Vectors.movingMean(residuals, 2)), correlation)
        : Optional.empty();
  }

  private Optional<Doubt> unevenNoise() {
    return Unevenness.of(
            residuals, fitted, samples.typicalError(0).isPresent() ? CALM_IF_KNOWN : CALM)
        .flatMap(
            found ->
                found.growsWithValue()
                    ? doubt(
                        Doubt.Cause.NOISE_GROWS_WITH_VALUE, Vectors.largest(fitted), found.ratio())
                    : doubt(Doubt.Cause.UNEVEN_NOISE, found.index(), found.ratio()));
  }
}
