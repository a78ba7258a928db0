package phifront.study;

/** One printed value of the paper beside its recomputation. */
public record Check(String section, String item, String printed, String computed, Verdict verdict) {
  /** How the two compare. */
  public enum Verdict {
    /** Equal to the printed digits. */
    MATCH,
    /** A random draw that lies within four standard deviations of the mean of many. */
    CONSISTENT,
    /** The printed value is wrong in a known way, and the computed one is the known correction. */
    ERRATUM,
    /** Any other difference. */
    MISMATCH
  }
}
