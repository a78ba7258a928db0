package phifront.scheme;

/** How the window of a fit meets an end of the data. Both rules keep polynomials. */
public enum Ends {
  /** The window keeps its radius, so the last value is fitted to half a window. */
  HALF,
  /** The window keeps its length: t samples from the end, its radius is max(λ/2, λ − t). */
  FULL
}
