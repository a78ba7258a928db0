package phifront.study;

import java.util.List;
import phifront.analysis.Analysis;
import phifront.search.FrontPoint;

/**
 * A chosen weight with its checks.
 *
 * @param schemes the analysis of its scheme at each bandwidth that has one
 * @param failures why it must not be recommended; empty if it may be
 */
public record Chosen(
    Choice choice, FrontPoint point, List<Analysis> schemes, List<String> failures) {
  /** Whether every scheme is proven to converge and meets the constraints. */
  public boolean passes() {
    return failures.isEmpty();
  }
}
