package phifront.tune;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import phifront.base.BadInputException;
import phifront.base.Internal;
import phifront.base.Limit;
import phifront.kernel.Kernel;
import phifront.scheme.Ends;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;
import phifront.signal.NoiseModel;
import phifront.signal.NoiseRecord;
import phifront.signal.Premises;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** What is known or wanted beyond the data. Immutable: each {@code with} method returns a copy. */
public final class TuneSettings {
  /** Everything estimated and everything searched. */
  public static final TuneSettings DEFAULT = new TuneSettings();

  // Set only on a fresh copy, before it is handed out.
  OptionalDouble sigma = OptionalDouble.empty();
  OptionalDouble correlation = OptionalDouble.empty();
  boolean reference;
  boolean keepsOutliers;
  boolean counts;
  boolean oneScheme;

  /**
   * For each column whether its bandwidth varies, or one answer for all; empty until that is
   * decided.
   */
  List<Boolean> blended = List.of();

  OptionalDouble maxGap = OptionalDouble.empty();
  Optional<StopBand> notch = Optional.empty();
  Optional<Ends> ends = Optional.empty();
  List<NoiseModel> noises = List.of();
  int derivative;
  OptionalInt taps = OptionalInt.empty();
  Optional<StopBand> stopBand = Optional.empty();
  OptionalDouble leakage = OptionalDouble.empty();
  double smoothing = 1;
  Set<ShapeRule> shapes = Set.of();
  Optional<Weight> weight = Optional.empty();
  OptionalInt degree = OptionalInt.empty();
  OptionalDouble bandwidth = OptionalDouble.empty();

  private TuneSettings() {}

  private TuneSettings changed(Consumer<TuneSettings> change) {
    TuneSettings copy = new TuneSettings();
    copy.sigma = sigma;
    copy.correlation = correlation;
    copy.reference = reference;
    copy.keepsOutliers = keepsOutliers;
    copy.counts = counts;
    copy.oneScheme = oneScheme;
    copy.blended = blended;
    copy.maxGap = maxGap;
    copy.notch = notch;
    copy.ends = ends;
    copy.noises = noises;
    copy.derivative = derivative;
    copy.taps = taps;
    copy.stopBand = stopBand;
    copy.leakage = leakage;
    copy.smoothing = smoothing;
    copy.shapes = shapes;
    copy.weight = weight;
    copy.degree = degree;
    copy.bandwidth = bandwidth;
    change.accept(copy);
    copy.check();
    return copy;
  }

  private void check() {
    require(
        sigma.orElse(1) > 0 && sigma.orElse(1) < 1e150,
        "the noise level sigma must be above 0 and finite");
    require(
        Math.abs(correlation.orElse(0)) <= 0.99, "the correlation must lie between -0.99 and 0.99");
    require(smoothing >= 1e-6 && smoothing <= 1e6, "the smoothing must lie between 1e-6 and 1e6");
    require(
        shapes.isEmpty() || degree.orElse(0) == 0,
        "a shape rule holds up to the ends only at degree 0");
    require(
        !shapes.contains(ShapeRule.MONOTONE)
            || weight.map(Tuner.MONOTONE_WEIGHTS::contains).orElse(true),
        "monotone data stay monotone up to the ends only with rect, epan, bisq or trwt");
    require(
        !counts || sigma.isEmpty(),
        "the noise of counts follows from their size, so no sigma can be given too");
    require(
        !isAdaptive() || (shapes.isEmpty() && bandwidth.isEmpty() && !reference),
        "an adaptive fit takes no fixed bandwidth, shape rule or reference signal");
    require(derivative >= 0 && derivative <= 2, "the derivative must be 0, 1 or 2");
    require(
        derivative < 2 || (degree.orElse(2) >= 2 && shapes.isEmpty()),
        "a second derivative needs degree 2 or more, and so no shape rule");
    require(
        stopBand.isEmpty() || (!isAdaptive() && !counts && shapes.isEmpty()),
        "a stop band needs one plain scheme, so it goes with no adaptive fit, counts or shape rule");
    require(
        leakage.isEmpty() || (stopBand.isPresent() && leakage.getAsDouble() < 0),
        "a leakage needs a stop band, and must be below 0 dB");
    require(!(oneScheme && isAdaptive()), "a fit is either adaptive or of one scheme");
    require(maxGap.orElse(1) > 0, "the longest gap to fill must be above 0");
    require(
        noises.isEmpty() || (sigma.isEmpty() && correlation.isEmpty() && !counts),
        "a record of the noise gives its level and its shape, so it goes with no sigma, correlation or counts");
    require(taps.orElse(3) >= 3, "a filter needs 3 taps or more");
    Limit.TUNED_TAPS.check(taps.orElse(3));
    require(
        taps.isEmpty() || (!isAdaptive() && !counts && notch.isEmpty()),
        "taps alone cannot blend, weigh counts or subtract tones; leave those out, and give hum a stop band such as 49:51");
    Kernel.order(degree.orElse(0));
    bandwidth.ifPresent(value -> new Scheme(weight.orElse(Weights.RECT), degree.orElse(0), value));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException(otherwise);
    }
  }

  /** The noise's standard deviation, in the data's units. */
  public TuneSettings withSigma(double value) {
    return changed(copy -> copy.sigma = OptionalDouble.of(value));
  }

  /** The correlation between the noise of neighbouring samples. */
  public TuneSettings withCorrelation(double value) {
    return changed(copy -> copy.correlation = OptionalDouble.of(value));
  }

  /**
   * Takes the data as a clean signal that will meet noise of this level. The risk is then exact.
   */
  public TuneSettings asReference(double noiseLevel) {
    return withSigma(noiseLevel).changed(copy -> copy.reference = true);
  }

  /** How much noise counts against approximation error: 1 is neutral, and more is smoother. */
  public TuneSettings withSmoothing(double value) {
    return changed(copy -> copy.smoothing = value);
  }

  /** The promises that the fit must keep. */
  public TuneSettings withShapes(Set<ShapeRule> value) {
    return changed(copy -> copy.shapes = Set.copyOf(value));
  }

  /** Fixes the weight. */
  public TuneSettings withWeight(Weight value) {
    return changed(copy -> copy.weight = Optional.of(value));
  }

  /** Fixes the degree. */
  public TuneSettings withDegree(int value) {
    return changed(copy -> copy.degree = OptionalInt.of(value));
  }

  /** Fixes the bandwidth. */
  public TuneSettings withBandwidth(double value) {
    return changed(copy -> copy.bandwidth = OptionalDouble.of(value));
  }

  /** Fits by plain least squares, in which outliers and heavy tails count in full. */
  public TuneSettings keepingOutliers() {
    return changed(copy -> copy.keepsOutliers = true);
  }

  /** Takes the values as Poisson counts, whose variance is their mean. */
  public TuneSettings asCounts() {
    return changed(copy -> copy.counts = true);
  }

  /** Lets the bandwidth vary along the series, and keeps jumps sharp. */
  public TuneSettings adaptive() {
    return withBlended(List.of(true));
  }

  /** Keeps one scheme throughout. Otherwise a column is blended where that is clearly better. */
  public TuneSettings withOneScheme() {
    return changed(
        copy -> {
          copy.oneScheme = true;
          copy.blended = List.of();
        });
  }

  /** Says for each column whether its bandwidth varies. */
  @Internal
  public TuneSettings withBlended(List<Boolean> columns) {
    return changed(copy -> copy.blended = List.copyOf(columns));
  }

  /** Leaves the curve empty between values that lie further apart, in units of the position. */
  public TuneSettings withMaxGap(double length) {
    return changed(copy -> copy.maxGap = OptionalDouble.of(length));
  }

  /**
   * Subtracts the steady tones in a band, in cycles per unit of the position, and their harmonics.
   */
  public TuneSettings withNotch(StopBand band) {
    return changed(copy -> copy.notch = Optional.of(band));
  }

  /**
   * Asks for the best filter of at most so many taps. The fit is what those taps alone give: it is
   * no blend, keeps outliers, and has no tone subtracted.
   */
  public TuneSettings withTaps(int most) {
    return changed(copy -> copy.taps = OptionalInt.of(most));
  }

  /** The most taps, if there is a limit. */
  public OptionalInt taps() {
    return taps;
  }

  /** Fixes the rule at the ends. */
  public TuneSettings withEnds(Ends value) {
    return changed(copy -> copy.ends = Optional.of(value));
  }

  /**
   * Takes the noise's autocovariance from a record of noise alone, at the spacing of the data. It
   * has a column for each of theirs, or one for all.
   */
  public TuneSettings withNoiseFrom(Samples record) {
    return withNoises(NoiseRecord.ofAll(List.of(record)));
  }

  /** The same from the noises that such a record gave. */
  @Internal
  public TuneSettings withNoises(List<NoiseModel> known) {
    return changed(copy -> copy.noises = List.copyOf(known));
  }

  /**
   * Whether the bandwidth varies in one of so many columns. In other columns than were tuned, all
   * are alike.
   */
  public boolean blends(int column, int columns) {
    return blended.size() == columns ? blended.get(column) : isAdaptive();
  }

  /** What was decided for each column, if anything. */
  @Internal
  public List<Boolean> blended() {
    return blended;
  }

  /** Whether it is left to the data which columns are blended. */
  @Internal
  public boolean mayBlend() {
    return blended.isEmpty()
        && !oneScheme
        && taps.isEmpty()
        && !reference
        && shapes.isEmpty()
        && bandwidth.isEmpty()
        && stopBand.isEmpty();
  }

  /** The rule at the ends, if it is fixed. */
  public Optional<Ends> ends() {
    return ends;
  }

  /** The longest gap that is filled, if there is a limit. */
  public OptionalDouble maxGap() {
    return maxGap;
  }

  /** The band whose steady tones are subtracted. */
  public Optional<StopBand> notch() {
    return notch;
  }

  /**
   * Chooses the scheme for the first or second derivative, and gives the derivatives up to that
   * one.
   */
  public TuneSettings withDerivative(int order) {
    return changed(copy -> copy.derivative = order);
  }

  /** Takes a band of frequencies as noise, in cycles per unit of the position. */
  public TuneSettings withStopBand(StopBand band) {
    return changed(copy -> copy.stopBand = Optional.of(band));
  }

  /**
   * The most that the scheme may let through in the stop band, in dB. Without it, that follows from
   * the strength of what is there.
   */
  public TuneSettings withLeakage(double decibels) {
    return changed(copy -> copy.leakage = OptionalDouble.of(decibels));
  }

  /** What these settings say of the data. A clean reference meets white noise unless told. */
  @Internal
  public Premises premises() {
    // Values that are drawn in may no longer be monotone or positive.
    return new Premises(
        sigma,
        reference ? OptionalDouble.of(correlation.orElse(0)) : correlation,
        keepsOutliers(),
        !keepsOutliers() && !counts && shapes.isEmpty(),
        counts,
        stopBand,
        notch,
        noises);
  }

  /** The band that counts as noise. */
  public Optional<StopBand> stopBand() {
    return stopBand;
  }

  /** The most leakage, if it is given. */
  public OptionalDouble leakage() {
    return leakage;
  }

  /** The highest derivative that is wanted; 0 for the values alone. */
  public int derivative() {
    return derivative;
  }

  /** Whether outliers count in the fit. A clean reference has none. */
  public boolean keepsOutliers() {
    return keepsOutliers || reference || taps.isPresent();
  }

  /** Whether the values are Poisson counts. */
  public boolean isCounts() {
    return counts;
  }

  /** Whether the bandwidth varies along any column. */
  public boolean isAdaptive() {
    return blended.contains(true);
  }

  /** The noise level, if it is given. */
  public OptionalDouble sigma() {
    return sigma;
  }

  /** The noise's correlation between neighbours, if it is given. */
  public OptionalDouble correlation() {
    return correlation;
  }

  /** The degree, if it is fixed. */
  public OptionalInt degree() {
    return degree;
  }

  /** How much noise counts against approximation error. */
  public double smoothing() {
    return smoothing;
  }

  /** Whether the data are a clean reference signal. */
  public boolean isReference() {
    return reference;
  }

  /** The weight, if it is fixed. */
  public Optional<Weight> weight() {
    return weight;
  }

  /** The bandwidth, if it is fixed. */
  public OptionalDouble bandwidth() {
    return bandwidth;
  }

  /** Whether the noise level is given, not estimated. */
  public boolean hasSigma() {
    return sigma.isPresent();
  }

  /** Whether the bandwidth is given, not searched. */
  public boolean hasBandwidth() {
    return bandwidth.isPresent();
  }

  /** The promises that the fit keeps. */
  public Set<ShapeRule> shapes() {
    return shapes;
  }
}
