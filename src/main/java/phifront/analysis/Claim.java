package phifront.analysis;

/**
 * A property of one weight's schemes at every bandwidth, and how well it is known.
 *
 * @param aboveBandwidth the claim is about all bandwidths above this one
 * @param reason the argument, the evidence or the counterexample, in words
 */
public record Claim(Property property, Status status, double aboveBandwidth, String reason) {
  /** What is claimed. */
  public enum Property {
    /** The scheme converges. */
    CONVERGES,
    /** The limit curve stays within the data's range: there is no Gibbs phenomenon. */
    NO_OVERSHOOT,
    /** Monotone data give a monotone limit curve. */
    MONOTONE,
    /** The limit curve has a continuous derivative. */
    C1
  }

  /** How well a claim is known. */
  public enum Status {
    /** A theorem applies, and its hypotheses are known exactly. */
    PROVEN,
    /** A theorem applies, but a hypothesis was only checked on a grid. */
    NUMERICAL,
    /** No theorem applies, and no counterexample was found. */
    OPEN,
    /** It fails at an inspected bandwidth. */
    DISPROVEN
  }
}
