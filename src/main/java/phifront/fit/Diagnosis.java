package phifront.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.Spread;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.tune.Doubt;
import phifront.tune.Noise;
import phifront.tune.Staircase;

/**
 * Checks a fit against its own residuals. Each bound lies far beyond chance, so that a doubt is
 * worth reading.
 */
final class Diagnosis {
  private static final int FEWEST = 30;

  /** A run of residuals whose mean is this many of its deviations from 0 is missed signal. */
  private static final double MISSED = 8;

  /** Spreads that differ by this factor, and by more than chance, make the band plainly wrong. */
  private static final double UNEVEN = 1.7;

  /** Just under what {@link #unevenNoise} measures in noise of the assumed level, which is 0.68. */
  private static final double CALM_STRETCH = 0.55;

  private final Samples samples;
  private final Points points;
  private final Noise noise;

  /** In units of each value's noise. */
  private final double[] residuals;

  private final double[] fitted;

  private Diagnosis(Samples samples, double[] fit, Noise noise) {
    this.samples = samples;
    this.noise = noise;
    points = Points.of(samples);
    residuals = Vectors.map(points.residuals(samples, fit), residual -> residual / noise.sigma());
    fitted = Arrays.stream(points.rows()).mapToDouble(row -> fit[samples.nodeOf(row)]).toArray();
  }

  /** The gravest doubt about a fit to samples with a single column, if there is any. */
  static Optional<Doubt> of(Samples samples, double[] fit, Noise noise) {
    double size = Arrays.stream(fit).map(Math::abs).max().orElse(0);
    if (noise.sigma() <= 1e-9 * size || noise.sigma() == 0) {
      return Optional.empty();
    }
    Diagnosis diagnosis = new Diagnosis(samples, fit, noise);
    if (diagnosis.points.size() < FEWEST) {
      return Optional.empty();
    }
    boolean stairs = Staircase.of(samples, 0).isPresent();
    return stairs
        ? diagnosis.missedFeature()
        : diagnosis
            .unevenNoise()
            .or(diagnosis::inflatedNoise)
            .or(diagnosis::missedFeature)
            .or(diagnosis::largeResiduals)
            .or(diagnosis::pattern);
  }

  /** Whether the residuals' spread clearly varies, whatever its level. */
  static boolean isUneven(Samples samples, double[] fit) {
    return new Diagnosis(
            samples, fit, new Noise(Spread.of(Points.of(samples).residuals(samples, fit)), 0))
        .unevenNoise()
        .isPresent();
  }

  private Optional<Doubt> doubt(Doubt.Cause cause, int index, double size) {
    return Optional.of(
        new Doubt(cause, samples.refinedPosition(samples.nodeOf(points.rows()[index]), 0), size));
  }

  private static int largest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = Math.abs(values[i]) > Math.abs(values[largest]) ? i : largest;
    }
    return largest;
  }

  /**
   * Most of the series is far smoother than the noise level says, while a few samples are far off.
   */
  private Optional<Doubt> inflatedNoise() {
    double rho = noise.correlation();
    // The deviation of a fourth difference of AR(1) noise, over that of white noise.
    double expected =
        noise.sigma() * Math.sqrt((70 - rho * (112 - rho * (56 - rho * (16 - 2 * rho)))) / 70);
    double seen = Spread.of(points.roughness());
    int worst = largest(residuals);
    return (seen > 0 && 2.5 * seen < expected && Math.abs(residuals[worst]) > 3)
        ? doubt(Doubt.Cause.INFLATED_NOISE, worst, expected / seen)
        : Optional.empty();
  }

  private Optional<Doubt> missedFeature() {
    double longRun = Math.max(1, (1 + noise.correlation()) / (1 - noise.correlation()));
    for (int reach : new int[] {0, 1, 4, 13}) {
      double[] means = Vectors.movingMean(residuals, reach);
      int worst = largest(means);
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
            largest(Vectors.movingMean(Vectors.map(residuals, Math::abs), 10)),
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
        ? doubt(Doubt.Cause.PATTERN, largest(Vectors.movingMean(residuals, 2)), correlation)
        : Optional.empty();
  }

  /** Compares stretches of the series, and then its low values with its high ones. */
  private Optional<Doubt> unevenNoise() {
    int count = residuals.length;
    // A bias changes little from one residual to the next.
    double[] sizes =
        Vectors.tabulate(
            count,
            i ->
                Math.abs(
                    residuals[i]
                        - (residuals[i == 0 ? 1 : i - 1]
                                + residuals[i == count - 1 ? count - 2 : i + 1])
                            / 2));
    if (count < 2 * FEWEST || Vectors.mean(sizes) < 0.05) {
      return Optional.empty();
    }
    double[] sorted = Arrays.stream(fitted).sorted().toArray();
    int top = Math.max(FEWEST, count / 20);
    double high =
        trimmedMean(
            IntStream.range(0, count)
                .filter(i -> fitted[i] >= sorted[count - top])
                .mapToDouble(i -> sizes[i])
                .toArray());
    double low =
        trimmedMean(
            IntStream.range(0, count)
                .filter(i -> fitted[i] <= sorted[count / 3])
                .mapToDouble(i -> sizes[i])
                .toArray());
    int blocks = Math.min(12, count / FEWEST);
    double[] spreads =
        Vectors.tabulate(
            blocks,
            block ->
                trimmedMean(
                    Arrays.copyOfRange(
                        sizes,
                        (int) ((long) block * count / blocks),
                        (int) ((block + 1L) * count / blocks))));
    int worst = largest(spreads);
    // Where uncertainties are known, a stretch that is calmer than they say is no fault: counts
    // that are nearly all 0 are.
    double calmest = samples.typicalError(0).isPresent() ? CALM_STRETCH : 1e-3 * spreads[worst];
    double ratio = spreads[worst] / Math.max(calmest, Arrays.stream(spreads).min().orElseThrow());
    low = samples.typicalError(0).isPresent() ? Math.max(CALM_STRETCH, low) : low;
    if (sorted[0] > -0.1 * sorted[count - 1]
        && low > 0
        && high / low > UNEVEN * Math.exp(2.5 / Math.sqrt(top))
        && high / low > 0.6 * ratio) {
      return doubt(Doubt.Cause.NOISE_GROWS_WITH_VALUE, largest(fitted), high / low);
    }
    return ratio > UNEVEN * Math.exp(4.5 * Math.sqrt((double) blocks / count))
        ? doubt(Doubt.Cause.UNEVEN_NOISE, (int) ((worst + 0.5) * count / blocks), ratio)
        : Optional.empty();
  }

  /** The mean without the largest fifth, which a peak or a jump may have made. */
  private static double trimmedMean(double[] sizes) {
    return Arrays.stream(sizes).sorted().limit(sizes.length - sizes.length / 5).average().orElse(0);
  }
}
