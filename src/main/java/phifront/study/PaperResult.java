package phifront.study;

import java.util.List;

/**
 * The paper, recomputed.
 *
 * @param front the paper's Pareto study at degrees 2 and 3
 */
public record PaperResult(List<Check> checks, List<Drawing> drawings, FrontResult front) {
  /** The number of checks with this verdict. */
  public long count(Check.Verdict verdict) {
    return checks.stream().filter(check -> check.verdict() == verdict).count();
  }
}
