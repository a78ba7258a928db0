package phifront.search;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Internal;
import phifront.base.Limit;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.weight.Family;
import phifront.weight.Parameter;
import phifront.weight.Weight;

/**
 * What a search minimises, and under which constraints.
 *
 * @param objective with a range of bandwidths, the objective at the widest
 * @param bandwidthRange the bounds of the bandwidth, where that is a search variable
 * @param schemeBandwidths further bandwidths at which schemes are built and constraints must hold
 * @param criteria the one to three figures that are minimised together
 * @param bounds the worst that some figures may be
 */
public record Goal(
    Objective objective,
    Optional<Parameter> bandwidthRange,
    Constraints constraints,
    List<Double> schemeBandwidths,
    List<Criterion> criteria,
    Map<Criterion, Double> bounds) {
  /** The paper's two objectives. */
  public static final List<Criterion> BIAS_AND_NOISE = List.of(Criteria.BIAS, Criteria.NOISE);

  /** Copies the lists, and refuses figures that the objective does not have. */
  public Goal {
    schemeBandwidths = List.copyOf(schemeBandwidths);
    criteria = List.copyOf(criteria);
    bounds = Collections.unmodifiableMap(new LinkedHashMap<>(bounds));
    if (criteria.isEmpty()
        || criteria.size() > 3
        || Set.copyOf(criteria).size() < criteria.size()) {
      throw new BadInputException(
          "name one, two or three objectives, each once; the others can be bounds");
    }
    criteria.forEach(criterion -> criterion.check(objective));
    bounds.keySet().forEach(criterion -> criterion.check(objective));
  }

  /** Bias against noise, without bounds. */
  public Goal(
      Objective objective,
      Optional<Parameter> bandwidthRange,
      Constraints constraints,
      List<Double> schemeBandwidths) {
    this(objective, bandwidthRange, constraints, schemeBandwidths, BIAS_AND_NOISE, Map.of());
  }

  /** Whether it is just bias against noise, without bounds. */
  public boolean isBiasAgainstNoise() {
    return tradesBiasForNoise() && bounds.isEmpty();
  }

  /** Whether the objectives are bias and noise, under any bounds. */
  public boolean tradesBiasForNoise() {
    return criteria.equals(BIAS_AND_NOISE);
  }

  /** The figures beside bias and noise that a result gives for each weight. */
  public List<Criterion> extras() {
    Set<Criterion> extras = new LinkedHashSet<>(criteria);
    extras.addAll(bounds.keySet());
    if (objective.application().stopBand().isPresent()) {
      extras.addAll(List.of(Criteria.LEAKAGE, Criteria.TAPS));
    }
    BIAS_AND_NOISE.forEach(extras::remove);
    return List.copyOf(extras);
  }

  /** The family nodes has a parameter for each node of the widest bandwidth, up to its limit. */
  public Family sized(Family family) {
    if (!family.isNodes()) {
      return family;
    }
    double widest =
        objective
            .bandwidth()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the family nodes needs a bandwidth, as in --bandwidth 9.5 or --taps 21"));
    nodesLimit().check(bandwidthRange.map(Parameter::lower).orElse(widest));
    return Family.nodes(Math.min(widest, (double) nodesLimit().max()) / objective.stride());
  }

  /** The widest bandwidth of the family nodes. */
  @Internal
  public Limit nodesLimit() {
    return objective.stage() == Stage.FILTER ? Limit.NODES_FILTER_BANDWIDTH : Limit.NODES_BANDWIDTH;
  }

  /** The figures of a point, at its own bandwidth. */
  public Measures measures(FrontPoint point) {
    return new Measures(at(point.bandwidth()), point.weight(), point.score());
  }

  private Objective at(OptionalDouble own) {
    return own.isPresent() ? objective.at(own.getAsDouble()) : objective;
  }

  /** All bandwidths at which a point with this bandwidth of its own is checked. */
  public List<Double> checkedAt(OptionalDouble own) {
    return Stream.concat(own.stream().boxed(), schemeBandwidths.stream()).distinct().toList();
  }

  /**
   * Whether a weight keeps the bounds, and its schemes pass the search's quick tests of the
   * constraints. This proves nothing.
   */
  public boolean admits(Weight weight, OptionalDouble own) {
    Gauges gauges = new Gauges(this);
    return gauges.excess(gauges.levels(new Measures(at(own), weight))) == 0;
  }
}
