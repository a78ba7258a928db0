package phifront.tune;

import phifront.weight.Weight;

/**
 * A scheme and its error on the data. Errors are root mean squares as shares of the noise level, so
 * the raw data have error 1.
 *
 * @param approximation the error that the scheme makes on the signal
 * @param noise the noise that it lets through
 * @param score the figure by which schemes are ranked, the least first: the error, with a margin
 *     for how closely the scheme can follow the noise
 */
public record Candidate(
    Weight weight, int degree, double bandwidth, double approximation, double noise, double score) {
  /** A candidate whose score is its error. */
  public Candidate(
      Weight weight, int degree, double bandwidth, double approximation, double noise) {
    this(weight, degree, bandwidth, approximation, noise, Math.hypot(approximation, noise));
  }

  /** Both errors together. */
  public double error() {
    return Math.hypot(approximation, noise);
  }
}
