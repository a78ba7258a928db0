package phifront.tune;

/**
 * A way in which a fit's residuals contradict the noise that was assumed. The estimated error is
 * then not to be trusted.
 *
 * @param position where it shows most
 * @param size how far they are off, as each cause defines it
 */
public record Doubt(Cause cause, double position, double size) {
  /** What the residuals suggest. */
  public enum Cause {
    /** The fit passes the data by, here by so many noise levels. */
    MISSED_FEATURE,
    /** A few far samples make the noise look so many times larger than it is elsewhere. */
    INFLATED_NOISE,
    /** The residuals are so many times larger than the noise level allows. */
    LARGE_RESIDUALS,
    /** The noise is so many times larger here than where it is least. */
    UNEVEN_NOISE,
    /** The noise is so many times larger at high values than at low ones. */
    NOISE_GROWS_WITH_VALUE,
    /** Neighbouring residuals have this correlation, far more than was assumed. */
    PATTERN
  }
}
