package phifront.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import phifront.base.Autocovariance;
import phifront.base.Convolution;
import phifront.base.Spread;
import phifront.base.Vectors;

/**
 * The noise of one column: what is given, what rounding implies, and else what the spectrum of its
 * calm stretches shows.
 */
public final class ColumnNoise {
  /** Given uncertainties stand unless the scatter differs by more than this share and by chance. */
  public static final double TOLERATED = 0.2;

  /** Fewer values say too little against their uncertainties, or against the spectrum. */
  private static final int FEWEST = 20;

  private static final double[] EIGHTH = {1, -8, 28, -56, 70, -56, 28, -8, 1};

  /** Even at ρ = 0.9, real noise leaves 0.23 of its level in the eighth differences. */
  private static final double FALSE_NOISE = 0.05;

  /** Noise below this share of the last digit is that of arithmetic. */
  private static final double EXACT = 1e-4;

  private ColumnNoise() {}

  static NoiseModel of(Inspection column, EvenSeries series, Premises premises) {
    if (premises.sigma().isPresent() && premises.correlation().isPresent()) {
      return new NoiseModel(premises.sigma().getAsDouble(), premises.correlation().getAsDouble());
    }
    NoiseModel found = estimate(column, series, premises);
    if (premises.sigma().isPresent()) {
      return found.withSigma(premises.sigma().getAsDouble());
    }
    OptionalDouble given = series.samples.typicalError(0);
    if (given.isPresent()) {
      // The logarithm of an estimate from n values scatters by about 1/√n.
      boolean agrees =
          series.values.length < FEWEST
              || found.sigma() == 0
              || Math.abs(Math.log(found.sigma() / given.getAsDouble()))
                  < TOLERATED + 2.5 / Math.sqrt(series.values.length);
      return agrees ? found.withSigma(given.getAsDouble()) : found;
    }
    return column
        .stairs()
        .flatMap(Resolution::sawtooth)
        .filter(saw -> found.sigma() < saw.sigma() || found.correlation() < saw.correlation())
        .map(
            saw ->
                new NoiseModel(
                    Math.max(found.sigma(), saw.sigma()),
                    premises.correlation().orElse(saw.correlation())))
        .orElseGet(() -> aboveRounding(found, column.digit() / Math.sqrt(12)));
  }

  /** Data that are polynomials between their corners were not rounded, however they are written. */
  private static NoiseModel aboveRounding(NoiseModel found, double least) {
    return (found.sigma() > EXACT * least && found.sigma() < least)
        ? found.withSigma(least)
        : found;
  }

  private static NoiseModel estimate(Inspection column, EvenSeries series, Premises premises) {
    Scaled scaled = Scaled.of(series.evened);
    double ofMean = Math.sqrt(series.averaging);
    double[] values =
        premises.keepsOutliers() ? mended(scaled.values(), column, series) : scaled.values();
    OptionalDouble sigma =
        premises.sigma().stream().map(level -> scaled.level(level * ofMean)).findFirst();
    List<double[]> calm = CalmStretches.of(values, scaled.level(column.step() / 2));
    boolean whole = calm.get(0).length == values.length;
    NoiseModel found = in(calm, series.samples.isClosed() && whole, sigma, premises.correlation());
    if (!whole && premises.correlation().isEmpty() && found.shape().isGeometric()) {
      // The corners and steps of resampled noise pass for features.
      found =
          Optional.of(in(List.of(values), series.samples.isClosed(), sigma, premises.correlation()))
              .filter(other -> !other.shape().isGeometric())
              .orElse(found);
    }
    if (sigma.isEmpty()
        && column.step() == 0
        && values.length >= FEWEST
        && found.shape().isGeometric()) {
      // In exact data, what leaks from the signal passes for faint noise. Differences see none.
      double ripple = ripple(values);
      if (ripple < FALSE_NOISE * found.sigma()) {
        found =
            new NoiseModel(
                ripple, Autocovariance.of(premises.correlation().orElse(0)), found.rival());
      }
    }
    // Spikes that count in the fit are white noise on top of the rest.
    NoiseModel all =
        found.plusWhite(MathArrays.distance(values, scaled.values()) / Math.sqrt(values.length));
    return (premises.correlation().isPresent() ? found.withSigma(all.sigma()) : all)
        .times(scaled.scale() / ofMean);
  }

  private static NoiseModel in(
      List<double[]> stretches, boolean closed, OptionalDouble sigma, OptionalDouble correlation) {
    Periodogram spectrum = new Periodogram(stretches, closed);
    if (Arrays.stream(spectrum.powers).sum() == 0) {
      return new NoiseModel(sigma.orElse(0), correlation.orElse(0));
    }
    NoiseEstimator estimator = new NoiseEstimator(stretches, spectrum, sigma);
    return correlation.isPresent()
        ? estimator.withCorrelation(correlation.getAsDouble())
        : estimator.estimate();
  }

  /** The values with the mean of its neighbours in place of each spike. */
  private static double[] mended(double[] values, Inspection column, EvenSeries series) {
    BitSet spikes = new BitSet();
    column.spikeNodes().forEach(node -> spikes.set(Arrays.binarySearch(series.nodes, node)));
    double[] mended = values.clone();
    spikes.stream()
        .forEach(
            i ->
                mended[i] =
                    IntStream.of(spikes.previousClearBit(i), spikes.nextClearBit(i))
                        .filter(j -> j >= 0 && j < values.length)
                        .mapToDouble(j -> values[j])
                        .average()
                        .orElse(values[i]));
    return mended;
  }

  /** The level of white noise that would give the eighth differences, away from corners. */
  private static double ripple(double[] series) {
    double[] spreads =
        Spread.inBlocks(Convolution.slide(EIGHTH, series, 0, series.length - EIGHTH.length + 1));
    return Math.sqrt(Vectors.dot(spreads, spreads) / spreads.length / Vectors.dot(EIGHTH, EIGHTH));
  }
}
