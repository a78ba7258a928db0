package phifront.scheme;

import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Internal;

/**
 * The frequencies that a smoother is to remove, in cycles per sample or per unit of the position.
 *
 * @param to infinite for a band that goes on as far as the samples can show
 */
public record StopBand(double from, double to) {
  /** Samples cannot show a higher frequency than this many cycles per sample. */
  public static final double NYQUIST = 0.5;

  /** Refuses a band that does not lie above 0. */
  public StopBand {
    if (!(from > 0 && from <= to) || Double.isInfinite(from)) {
      throw new BadInputException("a stop band is F or F:G, with 0 < F <= G");
    }
  }

  /** Reads "F" for all frequencies from F up, or "F:G". */
  public static StopBand parse(String text) {
    String[] ends = text.split(":", 2);
    return new StopBand(
        Decimals.parse(ends[0], "a frequency"),
        ends.length > 1 ? Decimals.parse(ends[1], "a frequency") : Double.POSITIVE_INFINITY);
  }

  /** The band in another unit. */
  public StopBand times(double factor) {
    return new StopBand(from * factor, to * factor);
  }

  /** "from 0.25 up" or "from 0.15 to 0.17". */
  public String describe() {
    return "from "
        + Decimals.rounded(from, 6)
        + (Double.isInfinite(to) ? " up" : " to " + Decimals.rounded(to, 6));
  }

  /** This band in cycles per sample, if it is typed in hertz at this rate. */
  @Internal
  public StopBand perSample(double rate) {
    return new StopBand(
        perSample(from, rate),
        (to == rate / 2 || Double.isInfinite(to)) ? Double.POSITIVE_INFINITY : perSample(to, rate));
  }

  /** The same for one frequency, which the samples must be able to show. */
  @Internal
  public static double perSample(double hertz, double rate) {
    if (hertz > NYQUIST * rate) {
      throw new BadInputException(
          Decimals.full(hertz)
              + " Hz lies above half the rate, "
              + Decimals.full(rate / 2)
              + " Hz, which is the most that the samples show");
    }
    return hertz / rate;
  }

  /** The text that {@link #parse} reads back. */
  public String written() {
    return Decimals.full(from) + (Double.isInfinite(to) ? "" : ":" + Decimals.full(to));
  }
}
