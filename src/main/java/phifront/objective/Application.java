package phifront.objective;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Internal;
import phifront.scheme.StopBand;

/**
 * What is done with the limit curve, which decides what counts as its noise and its leakage.
 *
 * @param derivative the derivative whose noise counts; 0 for the values
 * @param correlation that between neighbouring samples of the noise, which is AR(1)
 * @param stopBand the frequencies to be removed, in cycles per sample
 * @param rate the samples per second, if frequencies are to be shown in hertz
 */
public record Application(
    int derivative, double correlation, Optional<StopBand> stopBand, OptionalDouble rate) {
  /** The values, under white noise. */
  public static final Application NONE = new Application(0, 0, Optional.empty());

  /** Refuses values out of range. */
  public Application {
    if (!(rate.orElse(1) > 0 && Double.isFinite(rate.orElse(1)))) {
      throw new BadInputException("the rate must be above 0");
    }
    if (derivative < 0 || derivative > 2) {
      throw new BadInputException("the derivative must be 0, 1 or 2, not " + derivative);
    }
    if (!(Math.abs(correlation) <= 0.99)) {
      throw new BadInputException("the correlation must lie between -0.99 and 0.99");
    }
    if (stopBand
        .filter(
            band ->
                band.from() > StopBand.NYQUIST
                    || (Double.isFinite(band.to()) && band.to() > StopBand.NYQUIST))
        .isPresent()) {
      throw new BadInputException(
          "a stop band is in cycles per sample, so at most 0.5; for hertz, give the sampling rate with --rate");
    }
  }

  /** One whose frequencies are shown in cycles per sample. */
  public Application(int derivative, double correlation, Optional<StopBand> stopBand) {
    this(derivative, correlation, stopBand, OptionalDouble.empty());
  }

  /** This at so many samples per second. Its own frequencies stay in cycles per sample. */
  public Application withRate(double hertz) {
    return new Application(derivative, correlation, stopBand, OptionalDouble.of(hertz));
  }

  /** A figure as users see it: a frequency is in hertz if there is a rate. */
  public double shown(Criterion criterion, double value) {
    return criterion.equals(Criteria.CUTOFF) ? value * rate.orElse(1) : value;
  }

  /** What follows that figure. */
  public String unit(Criterion criterion) {
    return (criterion.equals(Criteria.CUTOFF) && rate.isPresent()) ? " Hz" : criterion.unit();
  }

  /** That figure to so many digits, with its unit. */
  @Internal
  public String written(Criterion criterion, double value, int digits) {
    return Decimals.rounded(shown(criterion, value), digits) + unit(criterion);
  }

  /** The stop band as users see it, as in "from 49 to 51 Hz". */
  @Internal
  public String describeBand() {
    String text = stopBand.orElseThrow().times(rate.orElse(1)).describe();
    return rate.isPresent() ? text.replaceFirst("( up)?$", " Hz$1") : text;
  }

  /** This for another derivative. */
  public Application withDerivative(int order) {
    return new Application(order, correlation, stopBand, rate);
  }

  /** This under noise of another correlation. */
  public Application withCorrelation(double value) {
    return new Application(derivative, value, stopBand, rate);
  }

  /** This with a band to remove. */
  public Application withStopBand(StopBand band) {
    return new Application(derivative, correlation, Optional.of(band), rate);
  }

  /** Whether this is {@link #NONE}. */
  public boolean isNone() {
    return hasPlainNoise() && stopBand.isEmpty();
  }

  /** Whether the noise is that of the values under white noise. */
  public boolean hasPlainNoise() {
    return derivative == 0 && correlation == 0;
  }

  /** Each part after a comma; empty for none. */
  String describe() {
    return List.of("", ", first derivative", ", second derivative").get(derivative)
        + (correlation == 0 ? "" : ", noise of correlation " + Decimals.full(correlation))
        + stopBand.map(band -> ", stop band " + describeBand()).orElse("");
  }
}
