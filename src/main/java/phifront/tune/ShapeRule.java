package phifront.tune;

/**
 * A promise about the fit's shape that holds for any data, at the ends too. Each needs rules
 * without negative coefficients, and so degree 0.
 */
public enum ShapeRule {
  /** The fit stays within the range of the data. */
  NO_OVERSHOOT,
  /** Monotone data give a monotone fit. */
  MONOTONE,
  /** Non-negative data give a non-negative fit. */
  NON_NEGATIVE
}
