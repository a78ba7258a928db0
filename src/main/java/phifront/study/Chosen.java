package phifront.study;

import java.util.List;
import java.util.Optional;
import phifront.analysis.Analysis;
import phifront.search.FrontPoint;

/**
 * A chosen weight with its checks.
 *
 * @param schemes the analysis of its scheme at each bandwidth that has one
 * @param failures why it must not be recommended; empty if it may be
 * @param alternative the best weight of another kind, to set beside this one
 */
public record Chosen(
    Choice choice,
    FrontPoint point,
    List<Analysis> schemes,
    List<String> failures,
    Optional<Alternative> alternative) {
  /**
   * A second weight for the same choice, whose schemes pass their checks.
   *
   * @param powerExp whether it is the best (p, q, ξ) weight; if not, it is the best of the families
   *     searched, which a named weight beat
   * @param cost how much more it has of what the choice minimises, as a fraction. Beside a knee
   *     that is noise, at no more bias.
   */
  public record Alternative(
      FrontPoint point, List<Analysis> schemes, boolean powerExp, double cost) {}

  /** A chosen weight with nothing beside it. */
  public Chosen(Choice choice, FrontPoint point, List<Analysis> schemes, List<String> failures) {
    this(choice, point, schemes, failures, Optional.empty());
  }

  /** Whether every scheme is proven to converge and meets the constraints. */
  public boolean passes() {
    return failures.isEmpty();
  }
}
