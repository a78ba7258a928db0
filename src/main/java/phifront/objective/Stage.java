package phifront.objective;

/** Which curve the objectives describe. */
public enum Stage {
  /** The data after one subdivision step. */
  STEP,
  /** The limit curve. */
  LIMIT,
  /** One weighted fit at the samples, and then interpolation. */
  FILTER
}
