package phifront.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import phifront.objective.Objective;
import phifront.scheme.Scheme;
import phifront.weight.Parameter;
import phifront.weight.Weight;

/**
 * What a search minimises, and under which constraints.
 *
 * @param objective with a range of bandwidths, the objective at the widest
 * @param bandwidthRange the bounds of the bandwidth, where that is a search variable
 * @param schemeBandwidths further bandwidths at which schemes are built and constraints must hold
 */
public record Goal(
    Objective objective,
    Optional<Parameter> bandwidthRange,
    Constraints constraints,
    List<Double> schemeBandwidths) {

  /** Copies the list. */
  public Goal {
    schemeBandwidths = List.copyOf(schemeBandwidths);
  }

  /** All bandwidths at which a point with this bandwidth of its own is checked. */
  public List<Double> checkedAt(OptionalDouble own) {
    return Stream.concat(own.stream().boxed(), schemeBandwidths.stream()).distinct().toList();
  }

  /**
   * Whether a weight's schemes pass the search's quick tests of the constraints. This proves
   * nothing.
   */
  public boolean admits(Weight weight, OptionalDouble own) {
    return !constraints.bindsAny() || violation(weight, own) == 0;
  }

  double violation(Weight weight, OptionalDouble own) {
    double violation = 0;
    for (double bandwidth : checkedAt(own)) {
      violation += constraints.violation(new Scheme(weight, objective.degree(), bandwidth).mask());
    }
    return violation;
  }
}
