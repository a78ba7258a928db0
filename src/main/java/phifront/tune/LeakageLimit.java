package phifront.tune;

import phifront.scheme.Response;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;

/**
 * The most that a scheme may let through in a stop band.
 *
 * @param band in cycles per sample
 */
record LeakageLimit(StopBand band, double decibels) {

  /** A wider scheme is judged by one of this bandwidth, in a band that is stretched to match. */
  private static final double WIDEST = 128.5;

  /** That differs a little from the scheme itself, so it must keep this far below the limit. */
  private static final double MARGIN = 0.5;

  /** Above the criterion of any scheme that keeps the limit. */
  private static final double TOO_LEAKY = 1e30;

  /**
   * The scheme as it is if it keeps the limit, and else with a criterion that grows with its
   * leakage.
   */
  Risk.Scored charge(Risk.Scored scored) {
    double stretch = Math.max(1, scored.bandwidth() / WIDEST);
    Scheme scheme = new Scheme(scored.weight(), scored.degree(), scored.bandwidth() / stretch);
    double excess =
        Response.of(scheme).leakage(band.times(stretch)) - decibels + (stretch > 1 ? MARGIN : 0);
    return excess <= 0 ? scored : scored.withCriterion(TOO_LEAKY * (1 + excess));
  }

  boolean isKeptBy(Scheme scheme) {
    return Response.of(scheme).leakage(band) <= decibels;
  }

  static boolean isKeptBy(Risk.Scored scored) {
    return scored.criterion() < TOO_LEAKY;
  }
}
