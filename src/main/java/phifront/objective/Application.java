package phifront.objective;

import java.util.List;
import java.util.Optional;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.scheme.StopBand;

/**
 * What is done with the limit curve, which decides what counts as its noise and its leakage.
 *
 * @param derivative the derivative whose noise counts; 0 for the values
 * @param correlation that between neighbouring samples of the noise, which is AR(1)
 * @param stopBand the frequencies to be removed, in cycles per sample
 */
public record Application(int derivative, double correlation, Optional<StopBand> stopBand) {
  /** The values, under white noise. */
  public static final Application NONE = new Application(0, 0, Optional.empty());

  /** Refuses values out of range. */
  public Application {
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
          "a stop band is in cycles per sample, so at most 0.5; divide a frequency in Hz by the sampling rate");
    }
  }

  /** This for another derivative. */
  public Application withDerivative(int order) {
    return new Application(order, correlation, stopBand);
  }

  /** This under noise of another correlation. */
  public Application withCorrelation(double value) {
    return new Application(derivative, value, stopBand);
  }

  /** This with a band to remove. */
  public Application withStopBand(StopBand band) {
    return new Application(derivative, correlation, Optional.of(band));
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
        + stopBand.map(band -> ", stop band " + band.describe()).orElse("");
  }
}
