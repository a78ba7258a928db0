package phifront.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Spread;
import phifront.base.Vectors;
import phifront.scheme.LimitFunction;
import phifront.scheme.Refiner;
import phifront.scheme.Response;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;
import phifront.tune.Noise;
import phifront.tune.Staircase;
import phifront.tune.TuneSettings;

/**
 * One column as a scheme is to see it: without its outliers, with heavy tails drawn in, and with
 * the uncertainties of counts.
 *
 * <p>Internal: public only so that other packages reach it.
 *
 * @param samples that single column, in which outliers are missing
 * @param outliers their rows
 * @param heavyTails whether the values were drawn in toward the fit
 * @param tones the steady tones in a stop band, which were subtracted. The one-sided fits at the
 *     ends would let them through.
 */
public record Treated(Samples samples, BitSet outliers, boolean heavyTails, List<Tone> tones) {
  /** The steps toward the robust fit. Each gains about a digit. */
  private static final int STEPS = 3;

  /**
   * What may be left of a tone, as a share of the noise level. It is less than a fit leaves of the
   * noise, and asking for more would cost bias.
   */
  private static final double TONE_LEFT = 0.2;

  /** So many values on each side of a jump stay as they are. */
  private static final int BESIDE_JUMP = 3;

  /** A fit that keeps more of the noise than this has residuals that say little about it. */
  private static final double MOST_LEVERAGE = 0.4;

  /** What can be told without a scheme: the gross outliers of a column. */
  public static Treated screened(Samples all, int column, TuneSettings settings) {
    Treated plain = new Treated(all.only(column), new BitSet(), false, List.of());
    if (settings.isCounts() && Arrays.stream(all.column(column)).anyMatch(value -> value < 0)) {
      throw new BadInputException(
          "counts cannot be negative; after a background was subtracted, give each value's uncertainty with --errors");
    }
    Treated screened = plain;
    if (!settings.keepsOutliers()) {
      Points points = Points.of(settings.isCounts() ? plain.roots() : plain.samples);
      screened = plain.without(points, Spikes.find(points));
    }
    return settings.stopBand().map(screened::withoutTones).orElse(screened);
  }

  private Treated withoutTones(StopBand band) {
    StopBand perStep = band.times(samples.spacing());
    if (perStep.from() > StopBand.NYQUIST * (1 + 1e-9)) {
      throw new BadInputException(
          "the stop band starts at "
              + Decimals.rounded(perStep.from(), 3)
              + " cycles per sample, but samples show at most 0.5; a faster tone appears at a lower frequency, which tune names without --stopband");
    }
    Points points = Points.of(samples);
    List<Tone> found = ToneFinder.inBand(points, perStep);
    double[] values = samples.column(0);
    for (int i = 0; i < points.size(); i++) {
      for (Tone tone : found) {
        values[points.rows()[i]] -= tone.at(points.x()[i]);
      }
    }
    return new Treated(samples.withValues(0, values), outliers, heavyTails, found);
  }

  /** The leakage in dB that would leave of these tones no more than a small share of the noise. */
  public double neededLeakage() {
    double amplitude = tones.stream().mapToDouble(Tone::amplitude).max().orElse(0);
    Points points = Points.of(samples);
    return (amplitude == 0 || points.size() < 5)
        ? 0
        : Response.decibels(TONE_LEFT * Spread.of(points.roughness()) / amplitude);
  }

  /** Counts under Anscombe's root, which gives them all a noise of about 1. */
  public Samples roots() {
    return samples.withValues(
        0, Vectors.map(samples.column(0), count -> 2 * Math.sqrt(count + 0.375)));
  }

  private Treated without(Points points, BitSet spikes) {
    if (spikes.isEmpty()) {
      return this;
    }
    BitSet rows = (BitSet) outliers.clone();
    double[] values = samples.column(0);
    spikes.stream()
        .map(i -> points.rows()[i])
        .forEach(
            row -> {
              rows.set(row);
              values[row] = Double.NaN;
            });
    return new Treated(samples.withValues(0, values), rows, heavyTails, tones);
  }

  /**
   * The rest of the treatment, which needs a fit. It returns this very object if there is nothing
   * to do.
   */
  Treated under(Scheme scheme, TuneSettings settings, Supplier<double[]> plainFit) {
    if (settings.isCounts()) {
      return withPoissonErrors(new Refiner(scheme));
    }
    double[] filter = LimitFunction.atIntegers(scheme);
    if (settings.keepsOutliers()
        || filter[filter.length / 2] > MOST_LEVERAGE
        || Staircase.of(samples, 0).isPresent()) {
      return this;
    }
    Refiner refiner = new Refiner(scheme);
    Points points = Points.of(samples);
    double[] fit = plainFit.get();
    Treated screened =
        without(
            points,
            Spikes.findByFit(
                points,
                points.residuals(samples, fit),
                outliers.cardinality(),
                filter[filter.length / 2] < MOST_LEVERAGE / 3));
    // Values that are drawn in may no longer be monotone or positive.
    return settings.shapes().isEmpty() ? screened.withTamedTails(refiner, fit) : screened;
  }

  private Treated withTamedTails(Refiner refiner, double[] plainFit) {
    Points points = Points.of(samples);
    Optional<HeavyTails> tails =
        HeavyTails.of(points.residuals(samples, plainFit), !outliers.isEmpty());
    if (tails.isEmpty()
        || Arrays.stream(points.y()).distinct().limit(12).count() < 12
        || Diagnosis.isUneven(samples, plainFit)) {
      return this;
    }
    BitSet sharp = besideJumps(points, Spread.of(points.residuals(samples, plainFit)));
    double[] fit = plainFit;
    Samples drawn = samples;
    for (int step = 0; step < STEPS; step++) {
      fit = step == 0 ? fit : refiner.roughLimit(drawn)[0];
      double[] tamed = tails.get().tamed(points.residuals(samples, fit));
      double[] values = samples.column(0);
      for (int i = sharp.nextClearBit(0); i < tamed.length; i = sharp.nextClearBit(i + 1)) {
        int row = points.rows()[i];
        values[row] = fit[samples.nodeOf(row)] + tamed[i] / Math.sqrt(points.weights()[i]);
      }
      drawn = samples.withValues(0, values);
    }
    return new Treated(drawn, outliers, true, tones);
  }

  /** Values that were drawn toward one scheme's fit would blur a jump for an adaptive one. */
  private static BitSet besideJumps(Points points, double sigma) {
    int[] cuts = JumpFinder.cuts(points, new Noise(sigma, 0));
    BitSet beside = new BitSet();
    for (int i = 1; i + 1 < cuts.length; i++) {
      beside.set(Math.max(0, cuts[i] - BESIDE_JUMP), cuts[i] + BESIDE_JUMP);
    }
    return beside;
  }

  /**
   * A count's variance is its mean, which is fitted: the count itself would favour those that fell
   * low. The fit of the roots stays positive beside a high peak.
   */
  private Treated withPoissonErrors(Refiner refiner) {
    double[] means = refiner.roughLimit(samples)[0];
    double[] roots = refiner.roughLimit(roots())[0];
    double least = Math.max(1e-3, 0.1 * Math.min(1, Vectors.mean(means)));
    double[] sigmas =
        Vectors.tabulate(
            samples.rows(),
            row -> {
              int node = samples.nodeOf(row);
              double byRoots = Math.pow(Math.max(0, roots[node]) / 2, 2) - 0.125;
              return Math.sqrt(
                  Math.max(
                      least,
                      byRoots > 2 ? byRoots : Math.max(Math.min(means[node], 3), byRoots / 4)));
            });
    return new Treated(samples.withErrors(0, sigmas), outliers, false, tones);
  }
}
