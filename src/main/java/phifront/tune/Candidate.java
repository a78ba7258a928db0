package phifront.tune;

import phifront.weight.Weight;

/**
 * A scheme and its error on the data. Errors are root mean squares as shares of the noise level, so
 * the raw data have error 1.
 *
 * @param approximation the error that the scheme makes on the signal
 * @param noise the noise that it lets through
 */
public record Candidate(
    Weight weight, int degree, double bandwidth, double approximation, double noise) {
  /** Both errors together. */
  public double error() {
    return Math.hypot(approximation, noise);
  }
}
