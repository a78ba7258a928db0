package phifront.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hipparchus.util.MathArrays;
import phifront.base.Simplex;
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
  /** The fall in deviance that a correlation must buy: what white noise gives about once in 70. */
  private static final double EVIDENCE = 6;

  /** The correlations and the steepnesses from which a fit may start. */
  private static final double[] CORRELATIONS = {-0.3, 0.4, 0.75};

  private static final double[] STEEPNESSES = {1.3, 5};

  private static final int FEWEST_FOR_CORRELATION = 20;

  /** A fit ends when its deviance moves by less, or after so many iterations. */
  private static final double SETTLED_DEVIANCE = 0.01;

  private static final int MOST_ITERATIONS = 150;

  /**
   * The bounds of ln A/σ², ln ω₀, ln m and ρ: from a signal far under the noise to one that leaves
   * it only rounding, from a corner below any series' lowest frequency to one near the highest, and
   * from jumps to a band limit.
   */
  private static final double[] LEAST = {-5, -16, 0, -0.6};

  private static final double[] MOST = {70, Math.log(2), Math.log(16), 0.9};

  private static final double[] FIRST_STEPS = {1, -0.3, 0.3, 0.1};

  /** The parameters in the order of their bounds, and how well they fit. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Fit(double[] parameters, double deviance, double variance) {}

  private static final Comparator<Fit> BY_DEVIANCE = Comparator.comparingDouble(Fit::deviance);

  private final Periodogram spectrum;
  private final double[] logFrequencies;
  private final double[] cosines;
  private final double coefficients;
  private final OptionalDouble sigma;

  private NoiseEstimator(Periodogram spectrum, OptionalDouble sigma) {
    this.spectrum = spectrum;
    this.sigma = sigma;
    logFrequencies = Vectors.map(spectrum.frequencies, Math::log);
    cosines = Vectors.map(spectrum.frequencies, Math::cos);
    coefficients = Arrays.stream(spectrum.counts).sum();
  }

  /** Estimates whichever of the level and the correlation is not given. */
  static NoiseModel estimate(
      Periodogram spectrum, OptionalDouble sigma, OptionalDouble correlation) {
    if (Arrays.stream(spectrum.powers).sum() == 0) {
      return new NoiseModel(sigma.orElse(0), correlation.orElse(0));
    }
    NoiseEstimator estimator = new NoiseEstimator(spectrum, sigma);
    Fit fit = estimator.fit(3, correlation.orElse(0));
    if (correlation.isEmpty() && estimator.coefficients >= FEWEST_FOR_CORRELATION) {
      Fit correlated = estimator.fit(4, CORRELATIONS);
      if (correlated.deviance + EVIDENCE < fit.deviance) {
        return new NoiseModel(Math.sqrt(correlated.variance), correlated.parameters[3]);
      }
    }
    return new NoiseModel(Math.sqrt(fit.variance), correlation.orElse(0));
  }

  /** Frees so many parameters, from the best start for a rough and for a smooth signal. */
  private Fit fit(int free, double... correlations) {
    return Arrays.stream(STEEPNESSES)
        .mapToObj(
            steepness ->
                Arrays.stream(correlations)
                    .mapToObj(rho -> start(steepness, rho))
                    .min(BY_DEVIANCE)
                    .orElseThrow())
        .map(start -> refine(start.parameters, free))
        .min(BY_DEVIANCE)
        .orElseThrow();
  }

  /** The best corner, for a signal as high as the mean power below it. */
  private Fit start(double steepness, double rho) {
    int last = cosines.length - 1;
    double floor =
        Math.max(spectrum.powers[last] / spectrum.counts[last] / noise(rho, last), 1e-300);
    List<Fit> starts = new ArrayList<>();
    double power = 0;
    double count = 0;
    for (int band = 0; band <= last; band++) {
      power += spectrum.powers[band];
      count += spectrum.counts[band];
      if (band < 4 || band % 3 == 0) {
        double height = Math.log(Math.max(1e-300, power / count / floor));
        starts.add(
            evaluate(new double[] {height, logFrequencies[band], Math.log(steepness), rho}, 3));
      }
    }
    return Collections.min(starts, BY_DEVIANCE);
  }

  private Fit refine(double[] start, int free) {
    Function<double[], Fit> at =
        values ->
            evaluate(Vectors.tabulate(start.length, i -> i < free ? values[i] : start[i]), free);
    return at.apply(
        Simplex.minimise(
            values -> at.apply(values).deviance,
            Arrays.copyOf(start, free),
            Arrays.copyOf(FIRST_STEPS, free),
            SETTLED_DEVIANCE,
            MOST_ITERATIONS));
  }

  private double noise(double rho, int band) {
    return (1 - rho * rho) / (1 - 2 * rho * cosines[band] + rho * rho);
  }

  /** A free parameter beyond its bounds counts as on them, and its distance as deviance. */
  private Fit evaluate(double[] tried, int free) {
    double[] p =
        Vectors.tabulate(
            tried.length,
            i -> i < free ? Math.max(LEAST[i], Math.min(MOST[i], tried[i])) : tried[i]);
    double height = Math.exp(p[0]);
    double exponent = 2 * Math.exp(p[2]);
    double rho = p[3];
    double logSum = 0;
    double scaledPower = 0;
    for (int band = 0; band < cosines.length; band++) {
      double shape =
          noise(rho, band) + height / (1 + Math.exp(exponent * (logFrequencies[band] - p[1])));
      logSum += spectrum.counts[band] * Math.log(shape);
      scaledPower += spectrum.powers[band] / shape;
    }
    double variance =
        sigma.isPresent() ? Math.pow(sigma.getAsDouble(), 2) : scaledPower / coefficients;
    double deviance = logSum + coefficients * Math.log(variance) + scaledPower / variance;
    // A rough signal and strongly correlated noise can stand in for each other. Where the data
    // leave that open, mild priors lean against signal at ω = 1, and against |ρ| near 1.
    double rough = height / (1 + Math.exp(-exponent * p[1]));
    double prior = 4 * Math.log((1 + rough) / (1 - rho * rho));
    return new Fit(
        p, Periodogram.EFFICIENCY * deviance + prior + MathArrays.distance(tried, p), variance);
  }
}
