package phifront.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.kernel.Floor;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.weight.Family;
import phifront.weight.Parameter;
import phifront.weight.Weight;

/** A family's box, and the bandwidth where that is searched, as the unit cube. */
final class Space {
  private final Family family;
  private final Goal goal;
  private final Optional<Floor> floor;
  private final List<Parameter> variables;
  private final int dimension;
  private final boolean constrained;
  private final LongAdder evaluations = new LongAdder();

  Space(Family family, Goal goal) {
    this.family = family;
    this.goal = goal;
    floor = goal.objective().floor();
    constrained = goal.binds();
    variables = Stream.concat(family.box().stream(), goal.bandwidthRange().stream()).toList();
    dimension = (int) variables.stream().filter(v -> v.lower() < v.upper()).count();
  }

  Family family() {
    return family;
  }

  Goal goal() {
    return goal;
  }

  Optional<Floor> floor() {
    return floor;
  }

  /** The number of variables that are not fixed. */
  int dimension() {
    return dimension;
  }

  long evaluations() {
    return evaluations.sum();
  }

  /**
   * At a given bandwidth, scores have kinks: the larger of two rules, nodes entering the window.
   */
  boolean isSmooth() {
    return goal.objective().bandwidth().isEmpty() && !constrained;
  }

  Trial evaluate(double[] unit) {
    evaluations.increment();
    double[] values = values(unit);
    try {
      Measures measures = new Measures(objective(values), weight(values));
      Score score = measures.score();
      double violation = constrained ? goal.violation(measures) : 0;
      double[] figures =
          goal.isBiasAgainstNoise()
              ? Trial.NO_FIGURES
              : goal.criteria().stream()
                  .mapToDouble(criterion -> criterion.scaled(measures.of(criterion)))
                  .toArray();
      Trial trial = new Trial(this, unit, score, figures, violation);
      return Double.isFinite(
              trial.logBias + trial.logNoise + violation + Arrays.stream(figures).sum())
          ? trial
          : Trial.invalid(this, unit);
    } catch (BadInputException e) {
      return Trial.invalid(this, unit);
    }
  }

  /** Why the member in the middle of the box is invalid, if it is. */
  Optional<String> fault() {
    double[] values = values(Vectors.tabulate(dimension, i -> 0.5));
    try {
      objective(values).score(weight(values));
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  FrontPoint point(Trial trial) {
    double[] values = values(trial.unit);
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (int i = 0; i < family.box().size(); i++) {
      parameters.put(variables.get(i).name(), values[i]);
    }
    return new FrontPoint(
        family.name(),
        Collections.unmodifiableMap(parameters),
        weight(values),
        objective(values).bandwidth(),
        trial.score);
  }

  Weight weight(double[] values) {
    return family.weight(Arrays.copyOf(values, family.box().size()));
  }

  private Objective objective(double[] values) {
    return goal.bandwidthRange().isPresent()
        ? goal.objective().at(values[values.length - 1])
        : goal.objective();
  }

  /**
   * Positive intervals are taken on a logarithmic scale, on which exponents act evenly. For the
   * family nodes a coordinate is a value's share of the one before, so that no point of the cube
   * rises.
   */
  double[] values(double[] unit) {
    double[] values = new double[variables.size()];
    int next = 0;
    for (int i = 0; i < values.length; i++) {
      double lower = variables.get(i).lower();
      double upper = variables.get(i).upper();
      double share = lower < upper ? unit[next++] : 0;
      double value =
          lower > 0 ? lower * Math.pow(upper / lower, share) : lower + share * (upper - lower);
      values[i] = share >= 1 ? upper : Math.min(upper, value);
      if (family.isNodes() && i > 0) {
        values[i] *= values[i - 1];
      }
    }
    return values;
  }
}
