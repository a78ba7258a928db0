package phifront.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import phifront.base.Convolution;
import phifront.base.Spread;
import phifront.base.Vectors;

/**
 * Estimates the noise under an unknown signal, by Whittle's likelihood (Arkiv för Matematik 2,
 * 1953).
 *
 * <p>The spectrum is taken as AR(1) noise plus a signal A / (1 + (ω/ω₀)^2m), which covers anything
 * from jumps (m = 1) to a band-limited signal (large m). Fitting both at once uses every frequency
 * that the signal leaves free, where a fixed high band would give a far noisier correlation.
 */
final class NoiseEstimator {
  private static final double LOWEST = -0.6;
  private static final double HIGHEST = 0.9;
  private static final double STEP = 0.1;

  /** The fall in deviance that a correlation must buy: what white noise gives about once in 70. */
  private static final double EVIDENCE = 6;

  /** Even at ρ = 0.9, real noise leaves 0.23 of its level in the eighth differences. */
  private static final double FALSE_NOISE = 0.05;

  /**
   * Correlated noise that passed for white is at most this many times larger than it looked. Cuts
   * that suggest more have broken up a cycle of the signal.
   */
  private static final double MOST_HIDDEN = 2.2;

  /** In longer series, a correlation of less than half a step can have enough evidence. */
  private static final int SCREENED_UP_TO = 2000;

  private static final int FEWEST_FOR_CORRELATION = 20;

  /** A fit of the spectrum ends when its deviance moves by less, or after so many iterations. */
  private static final double SETTLED_DEVIANCE = 0.003;

  private static final int MOST_ITERATIONS = 150;

  static final double[] EIGHTH = {1, -8, 28, -56, 70, -56, 28, -8, 1};

  /**
   * From a signal far under the noise to one that leaves it only rounding, from a corner below any
   * series' lowest frequency to one near the highest, and from jumps to a band limit.
   */
  private static final Signal LEAST = new Signal(-5, -16, 0);

  private static final Signal MOST = new Signal(70, Math.log(2), Math.log(16));

  /** The signal's spectrum A / (1 + (ω/ω₀)^2m), as ln A/σ², ln ω₀ and ln m. */
  private record Signal(double logHeight, double logCorner, double logSteepness) {
    static Signal of(double[] values) {
      return new Signal(values[0], values[1], values[2]);
    }

    double[] values() {
      return new double[] {logHeight, logCorner, logSteepness};
    }

    Signal bounded() {
      return new Signal(
          Math.max(LEAST.logHeight, Math.min(MOST.logHeight, logHeight)),
          Math.max(LEAST.logCorner, Math.min(MOST.logCorner, logCorner)),
          Math.max(LEAST.logSteepness, Math.min(MOST.logSteepness, logSteepness)));
    }
  }

  /** A fit at one correlation. */
  private record Fit(double correlation, Signal signal, double deviance, double variance) {}

  private final Periodogram spectrum;
  private final double[] logFrequencies;
  private final double coefficients;
  private final OptionalDouble sigma;

  private NoiseEstimator(Periodogram spectrum, OptionalDouble sigma) {
    this.spectrum = spectrum;
    this.sigma = sigma;
    logFrequencies = Vectors.map(spectrum.frequencies, Math::log);
    coefficients = Arrays.stream(spectrum.counts).sum();
  }

  /**
   * Estimates whichever of the level and the correlation is not given. Once spikes are gone,
   * whatever else is sharp may be cut out as signal.
   */
  static Noise estimate(
      double[] series,
      boolean closed,
      OptionalDouble sigma,
      OptionalDouble correlation,
      boolean cutsFeatures) {
    if (sigma.isPresent() && correlation.isPresent()) {
      return new Noise(sigma.getAsDouble(), correlation.getAsDouble());
    }
    Noise noise = estimate(Jumps.removed(series, closed), series, closed, sigma, correlation);
    if (sigma.isPresent() || !cutsFeatures) {
      return noise;
    }
    double exact = calmRipple(series);
    if (exact < FALSE_NOISE * noise.sigma()) {
      return new Noise(exact, correlation.orElse(0));
    }
    Noise calm =
        Features.cutIfInflating(series, noise)
            .map(cut -> estimate(cut, cut, false, sigma, correlation))
            .filter(other -> other.sigma() < noise.sigma())
            .orElse(noise);
    if (correlation.isEmpty() && Features.contradict(series, calm.correlation())) {
      return new Noise(Features.whiteLevel(series), 0);
    }
    if (correlation.isPresent() || calm.correlation() != 0) {
      return calm;
    }
    return Features.cutPeaks(series)
        .map(cut -> estimate(cut, cut, false, sigma, correlation))
        .filter(other -> other.correlation() > 0 && other.sigma() < MOST_HIDDEN * calm.sigma())
        .filter(other -> !rulesOut(series, closed, other.correlation()))
        .orElse(calm);
  }

  /**
   * Whether the whole series has evidence for white noise against this correlation. Peaks only
   * leave the question open, while cuts through a fast wave leave joints that pass for noise.
   */
  private static boolean rulesOut(double[] series, boolean closed, double correlation) {
    NoiseEstimator whole =
        new NoiseEstimator(
            new Periodogram(Jumps.removed(series, closed), closed), OptionalDouble.empty());
    return whole.fit(0).deviance() + EVIDENCE < whole.fit(correlation).deviance();
  }

  private static Noise estimate(
      double[] withoutJumps,
      double[] series,
      boolean closed,
      OptionalDouble sigma,
      OptionalDouble correlation) {
    Periodogram spectrum = new Periodogram(withoutJumps, closed);
    if (Arrays.stream(spectrum.powers).sum() == 0) {
      return new Noise(sigma.orElse(0), correlation.orElse(0));
    }
    NoiseEstimator estimator = new NoiseEstimator(spectrum, sigma);
    Fit fit =
        correlation.isPresent()
            ? estimator.fit(correlation.getAsDouble())
            : estimator.whiteOrCorrelated(series.length);
    if (correlation.isEmpty() && !closed && fit.correlation() > 0) {
      fit = checkedAwayFromEnds(fit, withoutJumps, sigma);
    }
    double level = Math.sqrt(fit.variance());
    double finest = finestRipple(series);
    // In clean data, the mirror's kink at an end can pass for faint noise. Differences see none.
    return sigma.isEmpty() && finest < FALSE_NOISE * level
        ? new Noise(finest, correlation.orElse(0))
        : new Noise(level, fit.correlation());
  }

  /**
   * A steep end is a kink in the mirrored series, whose spectrum falls as that of correlated noise
   * does. So a correlation gives way to a lower one that fits the tapered series better.
   */
  private static Fit checkedAwayFromEnds(Fit fit, double[] series, OptionalDouble sigma) {
    NoiseEstimator inner =
        new NoiseEstimator(new Periodogram(Periodogram.tapered(series), false), sigma);
    Fit other = inner.whiteOrCorrelated(series.length);
    if (other.correlation() >= fit.correlation()) {
      return fit;
    }
    double gain = inner.fit(fit.correlation()).deviance() - other.deviance();
    return gain > (other.correlation() == 0 ? 0 : EVIDENCE / 2) ? other : fit;
  }

  /** The level of white noise that would give the series' eighth differences. */
  private static double finestRipple(double[] series) {
    if (series.length < FEWEST_FOR_CORRELATION) {
      return Double.POSITIVE_INFINITY;
    }
    double[] ripple = Convolution.slide(EIGHTH, series, 0, series.length - EIGHTH.length + 1);
    return Math.sqrt(Vectors.dot(ripple, ripple) / ripple.length / Vectors.dot(EIGHTH, EIGHTH));
  }

  /**
   * The same away from corners, as in exact data that have some. Where many neighbours are equal it
   * says nothing.
   */
  private static double calmRipple(double[] series) {
    long ties = IntStream.range(1, series.length).filter(i -> series[i] == series[i - 1]).count();
    if (series.length < 2 * FEWEST_FOR_CORRELATION || 5 * ties > series.length) {
      return Double.POSITIVE_INFINITY;
    }
    double[] spreads =
        Spread.inBlocks(
            Convolution.slide(EIGHTH, series, 0, series.length - EIGHTH.length + 1), 60);
    return Math.sqrt(Vectors.dot(spreads, spreads) / spreads.length / Vectors.dot(EIGHTH, EIGHTH));
  }

  private Fit whiteOrCorrelated(int length) {
    Fit white = fit(0);
    if (length < FEWEST_FOR_CORRELATION || (length <= SCREENED_UP_TO && !mayBeCorrelated(white))) {
      return white;
    }
    Fit correlated = bestCorrelation();
    return correlated.deviance() + EVIDENCE < white.deviance() ? correlated : white;
  }

  /**
   * Whether any of a few correlations fits nearly as well as white noise. If none does, none
   * between them has enough evidence.
   */
  private boolean mayBeCorrelated(Fit white) {
    return DoubleStream.of(STEP, -STEP)
            .mapToObj(rho -> refine(rho, white.signal()))
            .anyMatch(other -> other.deviance() < white.deviance())
        || DoubleStream.of(0.45, 0.8)
            .mapToObj(this::fit)
            .anyMatch(other -> other.deviance() < white.deviance() + EVIDENCE / 2);
  }

  private Fit bestCorrelation() {
    Fit coarse =
        Arrays.stream(
                Vectors.range(LOWEST, HIGHEST, 1 + (int) Math.round((HIGHEST - LOWEST) / STEP)))
            .mapToObj(this::fit)
            .min(Comparator.comparingDouble(Fit::deviance))
            .orElseThrow();
    return Arrays.stream(Vectors.range(-0.06, 0.06, 13))
        .map(offset -> Math.rint(100 * (coarse.correlation() + offset)) / 100)
        .filter(correlation -> correlation >= LOWEST && correlation <= HIGHEST)
        .mapToObj(correlation -> refine(correlation, coarse.signal()))
        .min(Comparator.comparingDouble(Fit::deviance))
        .orElseThrow();
  }

  /** Starts from the best corner frequency for a rough and for a smooth signal. */
  private Fit fit(double correlation) {
    double[] noise = noiseShape(correlation);
    int last = noise.length - 1;
    double floor = Math.max(spectrum.powers[last] / spectrum.counts[last] / noise[last], 1e-300);
    List<Fit> fits = new ArrayList<>();
    for (double steepness : new double[] {1.3, 5}) {
      List<Fit> starts = new ArrayList<>();
      double power = 0;
      double count = 0;
      for (int band = 0; band <= last; band++) {
        power += spectrum.powers[band];
        count += spectrum.counts[band];
        if (band < 4 || band % 3 == 0) {
          Signal signal =
              new Signal(
                  Math.log(power / count / floor), logFrequencies[band], Math.log(steepness));
          starts.add(evaluate(correlation, noise, signal));
        }
      }
      fits.add(
          refine(
              correlation,
              Collections.min(starts, Comparator.comparingDouble(Fit::deviance)).signal()));
    }
    return Collections.min(fits, Comparator.comparingDouble(Fit::deviance));
  }

  private Fit refine(double correlation, Signal start) {
    double[] noise = noiseShape(correlation);
    double[] best =
        Simplex.minimise(
            signal -> evaluate(correlation, noise, Signal.of(signal)).deviance(),
            start.values(),
            new double[] {1, -0.3, 0.3},
            SETTLED_DEVIANCE,
            MOST_ITERATIONS);
    return evaluate(correlation, noise, Signal.of(best));
  }

  private double[] noiseShape(double rho) {
    return Vectors.map(
        spectrum.frequencies,
        omega -> (1 - rho * rho) / (1 - 2 * rho * Math.cos(omega) + rho * rho));
  }

  private Fit evaluate(double correlation, double[] noise, Signal free) {
    Signal signal = free.bounded();
    double height = Math.exp(signal.logHeight);
    double exponent = 2 * Math.exp(signal.logSteepness);
    double logSum = 0;
    double scaledPower = 0;
    for (int band = 0; band < noise.length; band++) {
      double shape =
          noise[band]
              + height / (1 + Math.exp(exponent * (logFrequencies[band] - signal.logCorner)));
      logSum += spectrum.counts[band] * Math.log(shape);
      scaledPower += spectrum.powers[band] / shape;
    }
    double variance =
        sigma.isPresent() ? Math.pow(sigma.getAsDouble(), 2) : scaledPower / coefficients;
    double deviance = logSum + coefficients * Math.log(variance) + scaledPower / variance;
    // A rough signal and strongly correlated noise can stand in for each other. Where the data
    // leave that open, mild priors lean against signal at ω = 1, and against |ρ| near 1.
    double rough = height / (1 + Math.exp(-exponent * signal.logCorner));
    double prior = 4 * (Math.log(1 + rough) - Math.log(1 - correlation * correlation));
    return new Fit(
        correlation,
        signal,
        deviance + prior + MathArrays.distance(free.values(), signal.values()),
        variance);
  }
}
