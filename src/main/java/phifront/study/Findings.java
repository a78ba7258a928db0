package phifront.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import phifront.base.Internal;
import phifront.base.Spread;
import phifront.base.Vectors;
import phifront.fit.Blends;
import phifront.fit.Crossings;
import phifront.fit.Fit;
import phifront.scheme.DerivativeGains;
import phifront.scheme.LimitDerivatives;
import phifront.scheme.Response;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;
import phifront.signal.ColumnNoise;
import phifront.signal.NoiseModel;
import phifront.signal.Points;
import phifront.signal.Tone;
import phifront.signal.Tones;
import phifront.tune.Noise;

/** Finds what a user should know about a fit. */
@Internal
public final class Findings {
  /**
   * A kept tone is named from this share of the typical noise level on, if the scheme keeps this of
   * it.
   */
  private static final double AUDIBLE = 0.5;

  private static final double KEPT = 0.3;

  /** A fit that keeps this share of the noise's variance has left the data as they were. */
  private static final double UNSMOOTHED = 0.75;

  /** Another reading of the noise is named if it has so many times the level. */
  private static final double RIVAL = 1.5;

  private Findings() {}

  /** Of the scheme, whatever the series. */
  public static Optional<Finding> ofScheme(Fit fit) {
    int order = fit.settings().derivative();
    return (order > 0
            && !fit.raw().isClosed()
            && !new LimitDerivatives(fit.recipe().scheme(), order).existsAtEnds())
        ? Optional.of(new Finding.UnsettledAtEnds(order))
        : Optional.empty();
  }

  /** Of a series' positions. */
  public static List<Finding> ofPositions(Fit fit) {
    Samples samples = fit.raw();
    List<Finding> found = new ArrayList<>();
    int tenth = samples.nodes() / 10;
    int last = samples.nodes() - 1;
    if (tenth > 1
        && Math.min(samples.refinedPosition(0, 0), samples.refinedPosition(last, 0)) > 0
        && Math.abs(Math.log10(samples.distance(0, tenth) / samples.distance(last - tenth, last)))
            > 2) {
      found.add(new Finding.SpacingSpansDecades());
    }
    if (fit.recipe().scheme().bandwidth() > samples.nodes()) {
      found.add(new Finding.WiderThanData());
    }
    return found;
  }

  /** Of two columns that are the coordinates of a curve in the plane. */
  public static Optional<Finding> ofOutline(Fit fit) {
    return Crossings.added(fit).map(at -> new Finding.Crossing(at[0], at[1]));
  }

  /** Of a column's values; this needs no fitted value. */
  public static List<Finding> ofValues(Fit fit, int column) {
    Samples samples = fit.raw();
    Scheme scheme = fit.recipe().scheme();
    List<Finding> found = new ArrayList<>();
    List<Gap> gaps = Gap.of(samples, fit.guessed(column));
    if (!gaps.isEmpty()) {
      found.add(new Finding.LongGaps(gaps));
    }
    if (!fit.empty(column).isEmpty()) {
      found.add(new Finding.EmptyGaps(Gap.of(samples, fit.empty(column))));
    }
    if (fit.settings().derivative() > 0 && !fit.settings().isReference()) {
      boolean broken = fit.blend(column).isPresent();
      List<Double> jumps = broken ? fit.jumps(column) : fit.smoothedJumps(column);
      if (!jumps.isEmpty()) {
        found.add(new Finding.Jumps(jumps, broken));
      }
    }
    if (fit.settings().notch().isPresent() && fit.inspection(column).notched().isEmpty()) {
      found.add(new Finding.Notched(Double.NaN, 0, 0));
    }
    int count = (int) Math.min(samples.nodes(), known(fit, column).getCount());
    if (count <= scheme.degree() && !samples.isClosed()) {
      found.add(new Finding.FewValues(count));
    }
    List<Integer> spikes = spikes(fit, column);
    if (!spikes.isEmpty()) {
      found.add(new Finding.Outliers(spikes, !fit.settings().keepsOutliers()));
    }
    return found;
  }

  /** A clean reference has no outliers, and another loss resists them. */
  static List<Integer> spikes(Fit fit, int column) {
    return (fit.settings().isReference() || !fit.recipe().isLinear())
        ? List.of()
        : fit.inspection(column).spikes().boxed().toList();
  }

  private static DoubleSummaryStatistics known(Fit fit, int column) {
    return Arrays.stream(fit.raw().column(column))
        .filter(value -> !Double.isNaN(value))
        .summaryStatistics();
  }

  /** Of a column's fit against its data. */
  public static List<Finding> ofResiduals(Fit fit, int column) {
    List<Finding> found = new ArrayList<>();
    if (fit.settings().isReference()) {
      return found;
    }
    fit.doubt(column).map(Finding.Doubted::new).ifPresent(found::add);
    if (excessScatter(fit, column) != 1) {
      found.add(new Finding.ExcessScatter(excessScatter(fit, column)));
    }
    DoubleSummaryStatistics known = known(fit, column);
    if (known.getMin() >= 0
        && Arrays.stream(fit.atNodes(column, 0))
            .anyMatch(value -> value < -1e-6 * known.getMax())) {
      found.add(new Finding.BelowZero());
    }
    return found;
  }

  /** Whether a positive column spans three decades, with most of its values in the lower ones. */
  public static Optional<Finding> ofRange(Fit fit, int column) {
    DoubleSummaryStatistics known = known(fit, column);
    boolean spans =
        known.getMin() > 0
            && known.getMin() < known.getMax() / 1000
            && !fit.settings().isCounts()
            && Vectors.median(Points.of(fit.raw().only(column)).y()) < known.getMax() / 100;
    return spans ? Optional.of(new Finding.ValuesSpanDecades()) : Optional.empty();
  }

  /** Whether a column was smoothed, and whether it might have been more. */
  public static List<Finding> ofNoise(Fit fit, int column) {
    List<Finding> found = new ArrayList<>();
    NoiseModel noise = fit.noise(column);
    double kept =
        fit.blend(column)
            .map(Blends::risk)
            .orElseGet(() -> DerivativeGains.interior(fit.recipe().scheme(), 0, noise.shape()));
    if (kept > UNSMOOTHED
        && fit.inspection(column).notched().isEmpty()
        && !fit.settings().hasBandwidth()
        && fit.raw().rows() == fit.raw().nodes()) {
      found.add(new Finding.LeftAsItWas(noise.sigma()));
    }
    noise
        .rival()
        .filter(other -> other.sigma() > RIVAL * noise.sigma())
        .ifPresent(
            other ->
                found.add(new Finding.OtherReading(new Noise(other.sigma(), other.correlation()))));
    return found;
  }

  static double excessScatter(Fit fit, int column) {
    double sigma = fit.noise(column).sigma();
    double ratio = sigma / fit.inspection(column).samples().typicalError(0).orElse(sigma);
    return (sigma > 0 && Math.abs(Math.log(ratio)) > ColumnNoise.TOLERATED) ? ratio : 1;
  }

  /** The tones that a stop band took out of a column, or else a strong one that its fit keeps. */
  public static List<Finding> ofTones(Fit fit, int column) {
    List<Finding> found = new ArrayList<>();
    if (fit.settings().isReference() || fit.raw().isClosed()) {
      return found;
    }
    double step = fit.inspection(column).samples().spacing();
    Points points = Points.of(fit.inspection(column).samples());
    List<Tone> removed = fit.inspection(column).tones();
    List<Tone> notched = fit.inspection(column).notched();
    if (!notched.isEmpty()) {
      found.add(
          new Finding.Notched(
              notched.get(0).frequency() / step, notched.get(0).amplitude(), notched.size()));
    }
    if (removed.isEmpty()) {
      Tones.hum(points)
          .filter(hum -> isKept(hum.tone(), fit, column))
          .ifPresent(
              hum ->
                  found.add(
                      new Finding.KeptTone(
                          hum.tone().frequency() / step, hum.tone().amplitude(), hum.steady())));
      return found;
    }
    if (fit.settings().taps().isEmpty()) {
      found.add(
          new Finding.SubtractedTones(
              removed.get(0).frequency() / step,
              removed.get(0).amplitude(),
              removed.size(),
              !Tones.drift(removed, fit.raw().nodes())));
    } else {
      found.add(
          new Finding.FilteredTone(removed.get(0).frequency() / step, removed.get(0).amplitude()));
    }
    double end = fit.settings().stopBand().orElseThrow().to() * step;
    if (end < StopBand.NYQUIST) {
      Tones.inBand(points, new StopBand(end, Double.POSITIVE_INFINITY)).stream()
          .limit(1)
          .forEach(
              tone ->
                  found.add(new Finding.ToneAboveBand(tone.frequency() / step, tone.amplitude())));
    }
    return found;
  }

  private static boolean isKept(Tone tone, Fit fit, int column) {
    return tone.amplitude()
            > AUDIBLE * Spread.of(Points.of(fit.inspection(column).samples()).roughness())
        && (fit.blend(column).isPresent()
            || Math.abs(Response.of(fit.recipe().scheme()).gain(tone.frequency())) > KEPT);
  }
}
