package phifront.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import phifront.base.Autocovariance;
import phifront.base.Fourier;
import phifront.base.Vectors;

/**
 * Chooses among the readings of a series as a signal under white, AR(1) or filtered noise.
 *
 * <p>A rough signal has the spectrum of correlated noise too. But noise is steady and close to
 * Gaussian, while pulses, steps and cycles are not. So a shape other than white needs evidence in
 * the spectrum, and what it would remove beyond the white reading must look like noise.
 */
final class NoiseEstimator {
  /** The fall in deviance that a correlation must buy: what white noise gives about once in 70. */
  private static final double EVIDENCE = 6;

  private static final int FEWEST_FOR_CORRELATION = 20;

  /** Filtered noise must stand clear of the signal in so many coefficients below its corner. */
  private static final double FEWEST_ON_PLATEAU = 24;

  /**
   * The logarithm of the kurtosis of normal noise with ν degrees of freedom lies within about
   * 2.5/√ν of ln 3, and real noise may be off by this much more.
   */
  private static final double NEARLY_NORMAL = 0.15;

  /** The deviance for each coefficient of a spectrum that is off by a factor of 1.5. */
  private static final double OFF = 0.5 - Math.log(1.5);

  /** A reading that fails by no more than this factor remains a second one. */
  private static final double DOUBTFUL = 1.5;

  /** The frequencies at which two readings are compared. */
  private static final int GRID = 2048;

  /** So many values show whether they are normal. */
  private static final int ENOUGH = 1 << 15;

  /** The share of its plateau below which the spectrum of filtered noise does not count. */
  private static final double FLOOR = 0.01;

  /**
   * A signal stands above that plateau if it has this share of the power at the lowest frequency.
   */
  private static final double ABOVE = 0.9;

  private record Reading(NoiseModel noise, double oddness) {}

  private final List<double[]> stretches;
  private final Periodogram spectrum;
  private final OptionalDouble sigma;
  private final SpectrumFit white;

  /**
   * For some stretches of a series and their periodogram, which is not all 0, with the level of the
   * noise if it is known.
   */
  NoiseEstimator(List<double[]> stretches, Periodogram spectrum, OptionalDouble sigma) {
    this.stretches = stretches;
    this.sigma = sigma;
    this.spectrum = spectrum;
    white = SpectrumFit.geometric(spectrum, sigma, OptionalDouble.of(0));
  }

  /** AR(1) noise of a known correlation. */
  NoiseModel withCorrelation(double correlation) {
    double variance =
        SpectrumFit.geometric(spectrum, sigma, OptionalDouble.of(correlation)).variance();
    return new NoiseModel(Math.sqrt(variance), correlation);
  }

  /** The best reading that looks like noise. One that fits better and nearly does is its rival. */
  NoiseModel estimate() {
    if (spectrum.total < FEWEST_FOR_CORRELATION) {
      return withCorrelation(0);
    }
    SpectrumFit geometric = SpectrumFit.geometric(spectrum, sigma, OptionalDouble.empty());
    // A random walk is as Gaussian as noise, so only its spectrum can tell it.
    SpectrumFit walk = SpectrumFit.walk(spectrum, sigma);
    double correlated = geometric.deviance() + EVIDENCE;
    if (walk.deviance() < Math.min(white.deviance(), correlated)
        && filtered(walk.deviance()).isEmpty()) {
      return new NoiseModel(
          Math.sqrt(walk.variance()), Autocovariance.WHITE, Optional.of(geometric.noise()));
    }
    Optional<NoiseModel> rival = Optional.empty();
    for (Reading reading :
        Stream.concat(
                filtered(Math.min(correlated, white.deviance())).stream(),
                Stream.of(geometric)
                    .filter(fit -> correlated < white.deviance())
                    .map(fit -> new Reading(fit.noise(), oddness(fit, spectrum))))
            .toList()) {
      if (reading.oddness <= 1) {
        return reading.noise;
      }
      rival = (rival.isEmpty() && reading.oddness <= DOUBTFUL) ? Optional.of(reading.noise) : rival;
    }
    return new NoiseModel(Math.sqrt(white.variance()), Autocovariance.WHITE, rival);
  }

  /** Filtered noise, if it beats this deviance by Schwarz's price of three parameters. */
  private Optional<Reading> filtered(double deviance) {
    // The white reading takes filtered noise for signal, so without much of that there is none.
    if (spectrum.total * mean(white::kept) <= FEWEST_ON_PLATEAU) {
      return Optional.empty();
    }
    SpectrumFit whole = SpectrumFit.filtered(spectrum, sigma);
    if (whole.deviance() + 3 * Math.log(spectrum.total) >= deviance) {
      return Optional.empty();
    }
    double floor = FLOOR * whole.variance();
    Periodogram floored = spectrum.plus(floor);
    SpectrumFit fit = whole.onPlateau(floored, sigma, floor);
    if (!hasPlateau(fit)) {
      return Optional.empty();
    }
    // With nothing above it, the plateau may as well be the signal.
    boolean alone = fit.kept(Math.exp(spectrum.logs[0])) < ABOVE;
    return Optional.of(
        new Reading(fit.noise(), Math.max(alone ? DOUBTFUL : 0, oddness(fit, floored))));
  }

  private static double mean(DoubleUnaryOperator ofFrequency) {
    return Vectors.mean(
        Vectors.tabulate(GRID, k -> ofFrequency.applyAsDouble(Math.PI * (k + 0.5) / GRID)));
  }

  /** Whether the signal ends well below the corner of the noise. */
  private boolean hasPlateau(SpectrumFit fit) {
    double corner = Math.exp(fit.parameters()[NoiseShape.FIRST]);
    double clear = mean(omega -> omega < corner ? 1 - fit.kept(omega) : 0);
    return spectrum.total * clear > FEWEST_ON_PLATEAU && clear > corner / Math.PI / 2;
  }

  /**
   * How little what a reading removes looks like noise, in its kurtosis, its skewness and the
   * smoothness of its spectrum. Up to 1 it passes.
   */
  private double oddness(SpectrumFit reading, Periodogram fitted) {
    // Under AR(1) noise, the white part that either reading removes would drown the rest.
    DoubleUnaryOperator gain =
        omega ->
            (reading.shape() == NoiseShape.FILTERED ? 1 : white.kept(omega))
                * Math.pow(1 - reading.kept(omega), 2);
    double count = 0;
    double squares = 0;
    double cubes = 0;
    double fourths = 0;
    for (int s = 0; s < stretches.size() && count < ENOUGH; s++) {
      double[] stretch = Arrays.copyOf(stretches.get(s), Math.min(ENOUGH, stretches.get(s).length));
      for (double value :
          Periodogram.middle(Fourier.filtered(Periodogram.tapered(stretch), gain))) {
        count++;
        squares += value * value;
        cubes += value * value * value;
        fourths += value * value * value * value;
      }
    }
    double freedom =
        count
            * Math.pow(mean(omega -> Math.pow(gain.applyAsDouble(omega), 2)), 2)
            / mean(omega -> Math.pow(gain.applyAsDouble(omega), 4));
    double chance = 2.5 / Math.sqrt(freedom);
    double kurtosis =
        Math.abs(Math.log(count * fourths / squares / squares / 3)) / (NEARLY_NORMAL + chance);
    double skewness =
        Math.abs(cubes / count / Math.pow(squares / count, 1.5)) / (NEARLY_NORMAL + 2 * chance);
    double misfit = misfit(reading, fitted, gain);
    return Double.isNaN(kurtosis) ? 0 : Math.max(misfit, Math.max(kurtosis, skewness));
  }

  /**
   * The deviance of the bands that hold most of what is removed, over the most that chance and a
   * shape that is a little off would give. A cycle of the signal stands out there.
   */
  private static double misfit(
      SpectrumFit reading, Periodogram spectrum, DoubleUnaryOperator gain) {
    double[] removed =
        Vectors.map(
            spectrum.logs, log -> gain.applyAsDouble(Math.exp(log)) * reading.expected(log));
    double most = removed[Vectors.largest(removed)];
    double deviance = 0;
    double bands = 0;
    double count = 0;
    for (int band = 0; band < removed.length; band++) {
      if (removed[band] > most / 4) {
        double ratio = spectrum.level(band) / reading.expected(spectrum.logs[band]);
        deviance += Periodogram.EFFICIENCY * spectrum.counts[band] * (ratio - 1 - Math.log(ratio));
        bands++;
        count += spectrum.counts[band];
      }
    }
    return deviance / (bands + 3 * Math.sqrt(2 * bands) + count * OFF);
  }
}
