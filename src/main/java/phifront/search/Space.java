package phifront.search;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.objective.Measures;
import phifront.weight.Family;
import phifront.weight.Parameter;

/**
 * The members of a family, with their bandwidths where those are searched, as points of a cube.
 *
 * <p>A mask's figures jump or kink where it gains a node. So a space is cut into cells, named by
 * the last node that their masks may use, and a polish stays in one cell.
 */
abstract sealed class Space permits BoxSpace, NodeSpace {
  /** The part of a space in which a polish moves: a box, which fixes a coordinate if it is flat. */
  @SuppressWarnings("ArrayRecordComponent") // Cells are never compared, and never changed.
  record Cell(int lastNode, double[] lower, double[] upper) {
    int[] free() {
      return IntStream.range(0, lower.length).filter(i -> lower[i] < upper[i]).toArray();
    }
  }

  /** The step of a difference. Figures are smooth to about 1e-14, and this is the root of that. */
  static final double NUDGE = 1e-7;

  private final Family family;
  private final Gauges gauges;
  private final LongAdder evaluations = new LongAdder();

  Space(Family family, Gauges gauges) {
    this.family = family;
    this.gauges = gauges;
  }

  static Space of(Family family, Gauges gauges) {
    return family.isNodes() ? new NodeSpace(family, gauges) : new BoxSpace(family, gauges);
  }

  final Family family() {
    return family;
  }

  final Gauges gauges() {
    return gauges;
  }

  final Goal goal() {
    return gauges.goal();
  }

  final long evaluations() {
    return evaluations.sum();
  }

  /** A bandwidth as the number of nodes that it spans on one side. */
  final double radius(double bandwidth) {
    return bandwidth / goal().objective().stride();
  }

  final double bandwidth(double radius) {
    return radius * goal().objective().stride();
  }

  /** The last node of a mask of this bandwidth. */
  final int lastNode(double bandwidth) {
    return (int) Math.ceil(radius(bandwidth)) - 1;
  }

  /** The last node of the shortest mask; a weight that ends earlier has zeros up to it. */
  final int leastLastNode() {
    Goal goal = goal();
    return lastNode(
        goal.bandwidthRange().map(Parameter::lower).orElse(goal.objective().bandwidth().orElse(1)));
  }

  /** The number of coordinates. */
  abstract int dimension();

  /** The place that the variables of the public problem stand for. */
  abstract double[] place(double[] variables);

  /** The variables of members that a random first generation would lack. */
  abstract List<double[]> founders(int population);

  /** The nearest place of the space, with what rounding leaves beside a bound put on it. */
  abstract double[] tidied(double[] place, Cell cell);

  /**
   * The weight at a place, under the objective of its own bandwidth.
   *
   * @throws BadInputException if there is no such weight
   */
  abstract Measures measures(double[] place);

  /** The trial of one of the family's points. */
  abstract Trial trial(FrontPoint point);

  /** The family's parameters at a place. */
  abstract double[] parameters(double[] place);

  /**
   * The derivatives of a function of the place by each of a cell's free coordinates, by
   * differences. The function gives nothing where there is no weight.
   */
  abstract double[][] differences(
      Function<double[], Optional<double[]>> function, double[] place, double[] value, Cell cell);

  /** The change of a function over a step to another place, for each unit of that step. */
  static Optional<double[]> quotient(
      Function<double[], Optional<double[]>> function,
      double[] moved,
      double[] value,
      double step) {
    return function
        .apply(moved)
        .map(there -> Vectors.tabulate(value.length, i -> (there[i] - value[i]) / step));
  }

  /** The cell in which a polish from this trial moves. */
  abstract Cell cell(Trial trial, Aim aim);

  /**
   * Where to go on from a trial that was polished in a cell, so many cells up or down, if that can
   * be of use.
   */
  abstract Optional<double[]> beyond(Trial trial, Cell cell, int steps, Aim aim);

  /** The last nodes of cells that between them touch each valley of the bandwidth. */
  abstract IntStream ladder();

  /** The number of coordinates that {@link #start} takes. */
  abstract int freedom();

  /** The share of the usual starts that a rung gets. */
  double affordable(int rung) {
    return 1;
  }

  /** A place whose mask ends at this node, for a point of a unit cube. */
  abstract double[] start(int lastNode, double[] unit);

  /** The last node of a trial's mask, on the scale of {@link #ladder}. */
  abstract int rung(Trial trial);

  final Trial evaluate(double[] place) {
    try {
      return evaluate(place, measures(place));
    } catch (BadInputException noWeight) {
      return Trial.invalid(this, place);
    }
  }

  /** The trial of a place whose weight is at hand. */
  final Trial evaluate(double[] place, Measures weight) {
    evaluations.increment();
    try {
      double[] levels = gauges.levels(weight);
      for (double level : levels) {
        if (!Double.isFinite(level)) {
          return Trial.invalid(this, place);
        }
      }
      return new Trial(this, place, weight.score(), levels);
    } catch (BadInputException noScheme) {
      return Trial.invalid(this, place);
    }
  }

  /** Why the member in the middle of the cube is invalid, if it is. */
  final Optional<String> fault() {
    try {
      Measures middle = measures(place(Vectors.tabulate(dimension(), i -> 0.5)));
      middle.score();
      return goal().extras().stream()
          .filter(criterion -> !Double.isFinite(middle.of(criterion)))
          .map(criterion -> "the objective " + criterion.name() + " is not finite")
          .findFirst();
    } catch (BadInputException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  final FrontPoint point(Trial trial) {
    double[] values = parameters(trial.place);
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      parameters.put(family.box().get(i).name(), values[i]);
    }
    Measures weight = measures(trial.place);
    return new FrontPoint(
        family.name(),
        Collections.unmodifiableMap(parameters),
        weight.weight(),
        weight.objective().bandwidth(),
        trial.score);
  }
}
