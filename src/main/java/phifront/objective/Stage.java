package phifront.objective;

/** Which curve the objectives describe. */
public enum Stage {
  /** The data after one subdivision step. */
  STEP,
  /** The limit curve. */
  LIMIT
}
