package phifront.study;

import java.util.List;
import phifront.tune.Doubt;
import phifront.tune.Noise;

/**
 * Something that a user should know about a fit. Each kind is a record with its figures. Later
 * releases may add kinds. Frequencies are in cycles per unit of the position.
 */
public interface Finding {
  /** Gross outliers at these rows, which were left out of the fit or else pull it. */
  record Outliers(List<Integer> rows, boolean leftOut) implements Finding {}

  /** Stretches in which the curve is a guess, the longest first. */
  record LongGaps(List<Gap> gaps) implements Finding {}

  /** A column has so few values that its curve is the polynomial through them. */
  record FewValues(int count) implements Finding {}

  /** The residuals contradict the noise that was assumed. */
  record Doubted(Doubt doubt) implements Finding {}

  /** The values scatter so many times as much as their uncertainties or counts say. */
  record ExcessScatter(double factor) implements Finding {}

  /** The data are never negative, but the fit is. */
  record BelowZero() implements Finding {}

  /**
   * So many tones in the stop band were subtracted, of which this is the strongest. If it is not
   * steady, some of it is left near the ends.
   */
  record SubtractedTones(double frequency, double amplitude, int count, boolean steady)
      implements Finding {}

  /** The strongest tone in the stop band, which taps remove only away from the ends. */
  record FilteredTone(double frequency, double amplitude) implements Finding {}

  /** A steady tone lies above the stop band. */
  record ToneAboveBand(double frequency, double amplitude) implements Finding {}

  /**
   * The fit keeps a strong, narrow tone that rides on a slower signal. If it is steady, a notch
   * does less harm than a stop band.
   */
  record KeptTone(double frequency, double amplitude, boolean steady) implements Finding {}

  /** A notch subtracted so many tones, of which this is the first; none if the count is 0. */
  record Notched(double frequency, double amplitude, int count) implements Finding {}

  /** Gaps that are longer than the settings allow, and stay empty. */
  record EmptyGaps(List<Gap> gaps) implements Finding {}

  /** A derivative meets jumps at these positions, at which the curve is broken or else not. */
  record Jumps(List<Double> positions, boolean broken) implements Finding {}

  /** The fit is hardly other than the data, in which noise of this level was found. */
  record LeftAsItWas(double sigma) implements Finding {}

  /** The spectrum also allows this stronger noise, but what it would remove may be signal. */
  record OtherReading(Noise noise) implements Finding {}

  /** A column is positive, and its values span three decades or more. */
  record ValuesSpanDecades() implements Finding {}

  /** These columns are blended, since that is clearly better than one scheme. */
  record Blended(List<Integer> columns) implements Finding {}

  /**
   * The positions are positive, and their spacing changes more than a hundredfold along the series.
   */
  record SpacingSpansDecades() implements Finding {}

  /** The bandwidth is wider than the series. */
  record WiderThanData() implements Finding {}

  /** The fit of an outline crosses itself here, though the data do not. */
  record Crossing(double x, double y) implements Finding {}

  /** The derivative of this order does not settle toward the very ends. */
  record UnsettledAtEnds(int order) implements Finding {}

  /** The scheme lets through at most so many dB in the stop band. */
  record LeakageInBand(double decibels) implements Finding {}

  /** Every classic weight scores within this share of the chosen one. */
  record WeightsAlike(double share) implements Finding {}

  /** A limit that the choice of the scheme has met. */
  enum Edge implements Finding {
    /** There are too few samples to tell noise from signal. */
    TOO_SHORT,
    /** The data are constant, or constant between jumps. */
    NO_NOISE,
    /** The data look like one polynomial under noise. */
    WIDEST,
    /** Too little noise was found to gain by smoothing. */
    NARROWEST,
    /** No higher degree is searched. */
    HIGHEST_DEGREE,
    /** The shape rules allow only degree 0. */
    SHAPE_RULES
  }
}
