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
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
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
 * @param criteria the one to three figures that are minimised together
 * @param bounds the most that some figures may be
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

  /** Whether it is just bias against noise, whose front is a curve that can be traced. */
  public boolean isBiasAgainstNoise() {
    return criteria.equals(BIAS_AND_NOISE) && bounds.isEmpty();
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
    return !binds() || violation(new Measures(at(own), weight)) == 0;
  }

  boolean binds() {
    return constraints.bindsAny() || !bounds.isEmpty();
  }

  double violation(Measures weight) {
    double violation = 0;
    for (Map.Entry<Criterion, Double> bound : bounds.entrySet()) {
      Criterion criterion = bound.getKey();
      double value = weight.of(criterion);
      violation +=
          value <= bound.getValue()
              ? 0
              : Math.max(
                  Double.MIN_NORMAL, criterion.scaled(value) - criterion.scaled(bound.getValue()));
    }
    OptionalDouble own = weight.objective().bandwidth();
    for (double bandwidth : constraints.bindsAny() ? checkedAt(own) : List.<Double>of()) {
      Scheme scheme =
          own.equals(OptionalDouble.of(bandwidth))
              ? weight.scheme()
              : new Scheme(weight.weight(), objective.degree(), bandwidth);
      violation += constraints.violation(scheme.mask());
    }
    return violation;
  }
}
