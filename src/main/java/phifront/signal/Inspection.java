package phifront.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Lazy;
import phifront.base.Spread;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.scheme.StopBand;

/**
 * What is in one column, and the column as every scheme is to see it: without its outliers and the
 * tones of a stop band, with heavy tails drawn in, and with the uncertainties of counts. It is made
 * once, and does not change.
 */
public final class Inspection {
  /** The steps toward the robust fit. Each gains about a digit. */
  private static final int STEPS = 3;

  /** A fit that keeps more of the noise than this has residuals that say little about it. */
  private static final double MOST_LEVERAGE = 0.4;

  /** With fewer distinct values, the shape of the residuals is that of the rounding. */
  private static final int FEWEST_LEVELS = 12;

  /** Noise below this share of the values is that of arithmetic. */
  private static final double ARITHMETIC = 1e-11;

  private final Optional<Resolution> resolution;
  private final Lazy<BitSet> spikes;
  private final BitSet leftOut;
  private final List<Tone> tones;
  private final List<Tone> notched;
  private final boolean heavyTails;
  private final Samples samples;
  private final Samples untouched;
  private final double digit;

  /** The row behind each of those samples, ascending; none if they have all rows. */
  private final int[] rows;

  private final int firstNode;

  /** Inspects samples with a single column. */
  public Inspection(Samples given, Premises premises) {
    int[] measured = Points.of(given).rows();
    int first = given.nodeOf(measured[0]);
    int last = given.nodeOf(measured[measured.length - 1]);
    boolean all = given.isClosed() || first == last || last - first + 1 == given.nodes();
    firstNode = all ? 0 : first;
    rows = all ? new int[0] : given.rowsAt(first, last);
    Samples raw = all ? given : given.part(rows);
    untouched = raw;
    double[] values = Points.of(raw).y();
    digit = Resolution.lastDigit(values);
    if (premises.counts() && Arrays.stream(raw.column(0)).anyMatch(value -> value < 0)) {
      throw new BadInputException(
          "counts cannot be negative; after a background was subtracted, give each value's uncertainty with --errors");
    }
    Optional<Resolution> rounded = Resolution.of(values);
    resolution = rounded;
    spikes = new Lazy<>(() -> spikes(premises.counts() ? roots(raw) : raw, rounded));
    leftOut = premises.keepsOutliers() ? new BitSet() : spikes.get();
    Samples screened = leftOut.isEmpty() ? raw : without(raw, leftOut);
    notched =
        premises
            .notch()
            .map(band -> Tones.notched(Points.of(screened), perStep(band, screened, "notch")))
            .orElse(List.of());
    Samples quiet = notched.isEmpty() ? screened : without(screened, notched);
    tones =
        premises
            .stopBand()
            .map(band -> Tones.inBand(Points.of(quiet), perStep(band, quiet, "stop band")))
            .orElse(List.of());
    Samples steady = tones.isEmpty() ? quiet : without(quiet, tones);
    Optional<Samples> tamed =
        (premises.tamesTails() && stairs().isEmpty()) ? tamed(steady) : Optional.empty();
    heavyTails = tamed.isPresent();
    samples = premises.counts() ? withPoissonErrors(steady) : tamed.orElse(steady);
  }

  /**
   * The single column from its first value to its last, after its treatment. Outliers are missing
   * in it. A lone value stands for all rows.
   */
  public Samples samples() {
    return samples;
  }

  /** The same rows without any treatment. */
  public Samples untouched() {
    return untouched;
  }

  /** The node of the given samples at which those start. */
  public int firstNode() {
    return firstNode;
  }

  /** The rows of the gross outliers, whether they were left out or not. */
  public IntStream spikes() {
    return given(spikes.get());
  }

  /** Whether a row is an outlier that was left out. */
  public boolean isLeftOut(int row) {
    int own = rows.length == 0 ? row : Arrays.binarySearch(rows, row);
    return own >= 0 && leftOut.get(own);
  }

  /** The rows that were left out. */
  public IntStream leftOut() {
    return given(leftOut);
  }

  private IntStream given(BitSet own) {
    return own.stream().map(row -> rows.length == 0 ? row : rows[row]);
  }

  /** The nodes of the outliers in the treated samples. */
  IntStream spikeNodes() {
    return spikes.get().stream().map(samples::nodeOf);
  }

  /** The unit of the last digit that the values were written with, or 0. */
  public double digit() {
    return digit;
  }

  /**
   * The steady tones in the stop band, which were subtracted. The one-sided fits at the ends would
   * let them through.
   */
  public List<Tone> tones() {
    return tones;
  }

  /** The tones that a notch subtracted. */
  public List<Tone> notched() {
    return notched;
  }

  /** Whether the values were drawn in toward a fit. */
  public boolean hasHeavyTails() {
    return heavyTails;
  }

  /** The rounding, if it leaves the signal in stairs. */
  public Optional<Resolution> stairs() {
    return resolution.filter(known -> known.stair().isPresent());
  }

  /** The step of a coarse rounding, or 0. */
  double step() {
    return resolution.map(Resolution::step).orElse(0.0);
  }

  private static BitSet spikes(Samples samples, Optional<Resolution> resolution) {
    Points points = Points.of(samples);
    double floor =
        resolution.map(known -> known.step() / 2).orElse(0.0)
            + ARITHMETIC * Math.abs(points.y()[Vectors.largest(points.y())]);
    BitSet rows = new BitSet();
    Spikes.find(points, floor).stream().forEach(i -> rows.set(points.rows()[i]));
    return rows;
  }

  private static Samples without(Samples samples, BitSet rows) {
    double[] values = samples.column(0);
    rows.stream().forEach(row -> values[row] = Double.NaN);
    return samples.withValues(0, values);
  }

  private static StopBand perStep(StopBand band, Samples samples, String name) {
    StopBand perStep = band.times(samples.spacing());
    if (perStep.from() > StopBand.NYQUIST * (1 + 1e-9)) {
      throw new BadInputException(
          "the "
              + name
              + " starts at "
              + Decimals.rounded(band.from(), 3)
              + ", but these samples show at most "
              + Decimals.rounded(StopBand.NYQUIST / samples.spacing(), 3)
              + ", which is 0.5 cycles per sample; a faster tone appears at a lower frequency, which tune names without that flag");
    }
    return perStep;
  }

  private static Samples without(Samples samples, List<Tone> tones) {
    Points points = Points.of(samples);
    double[] values = samples.column(0);
    for (int i = 0; i < points.size(); i++) {
      for (Tone tone : tones) {
        values[points.rows()[i]] -= tone.at(points.x()[i]);
      }
    }
    return samples.withValues(0, values);
  }

  /** The samples with their tails drawn in, if they are heavy and not merely uneven. */
  private static Optional<Samples> tamed(Samples samples) {
    Points points = Points.of(samples);
    if (points.size() < HeavyTails.FEWEST
        || Arrays.stream(points.y()).distinct().limit(FEWEST_LEVELS).count() < FEWEST_LEVELS) {
      return Optional.empty();
    }
    Pilot pilot = Pilot.of(samples, Pilot.WIDE);
    double[] plain = points.residuals(samples, pilot.fit());
    double[] spreads = Spread.around(points.roughness(), new BitSet());
    double level = Vectors.median(spreads);
    if (pilot.leverage() > MOST_LEVERAGE || level == 0) {
      return Optional.empty();
    }
    int[] cuts = JumpFinder.cuts(points, new NoiseModel(level, 0));
    Optional<HeavyTails> tails = HeavyTails.of(plain, spreads, cuts);
    if (tails.isEmpty()
        || Unevenness.of(plain, points.fitted(samples, pilot.fit()), 0).isPresent()) {
      return Optional.empty();
    }
    Samples drawn = samples;
    for (int step = 0; step < STEPS; step++) {
      double[] fit = step == 0 ? pilot.fit() : Pilot.fit(pilot.scheme(), drawn);
      double[] tamed = tails.get().tamed(points.residuals(samples, fit), spreads, cuts);
      double[] values = samples.column(0);
      for (int i = 0; i < tamed.length; i++) {
        int row = points.rows()[i];
        values[row] = fit[samples.nodeOf(row)] + tamed[i] / Math.sqrt(points.weights()[i]);
      }
      drawn = samples.withValues(0, values);
    }
    return Optional.of(drawn);
  }

  /** Counts under Anscombe's root, which gives them all a noise of about 1. */
  private static Samples roots(Samples counts) {
    return counts.withValues(
        0, Vectors.map(counts.column(0), count -> 2 * Math.sqrt(count + 0.375)));
  }

  /**
   * A count's variance is its mean, which is fitted: the count itself would favour those that fell
   * low. The fit of the roots stays positive beside a high peak, and Mäkitalo and Foi's inverse
   * (IEEE Trans. Image Process. 20, 2011) takes it back without bias.
   */
  private static Samples withPoissonErrors(Samples counts) {
    double zero = Math.sqrt(1.5);
    double[] means =
        Vectors.map(
            Pilot.of(roots(counts), Pilot.WIDE).fit(),
            root -> {
              double r = Math.max(zero, root);
              return r * r / 4 + (zero / 4 - (11 - 5 * zero / r) / 8 / r) / r - 0.125;
            });
    // Where nothing was counted, the mean is unknown rather than 0.
    double least = Math.max(1e-3, 0.1 * Math.min(1, Vectors.mean(means)));
    return counts.withErrors(
        0,
        Vectors.tabulate(
            counts.rows(), row -> Math.sqrt(Math.max(least, means[counts.nodeOf(row)]))));
  }
}
