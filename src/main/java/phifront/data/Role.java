package phifront.data;

/** What a column is for. Every column has exactly one role. */
public enum Role {
  /** Says where a row lies, alone or joined with others. */
  POSITION,
  /** Is smoothed. */
  VALUE,
  /** Gives the standard deviation of a value. */
  UNCERTAINTY,
  /** Tells the series apart. */
  SERIES,
  /** Is copied to the output, and has no say in the fit. */
  CARRIED
}
