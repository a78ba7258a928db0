package phifront.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Vectors;
import phifront.objective.Criteria;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.weight.Family;
import phifront.weight.Parameter;

/**
 * A family's box, with the bandwidth as the last coordinate where that is searched. Positive
 * intervals are taken on a logarithmic scale, on which exponents act evenly.
 */
final class BoxSpace extends Space {
  /** A coordinate this near a bound is put on it, so that xi reads 0, not 3e-12. */
  private static final double ON_BOUND = 1e-10;

  /**
   * A valley of the leakage is several percent of the bandwidth wide, so from 33 nodes on not every
   * cell needs starts of its own.
   */
  private static final double CELL_RATIO = 1.03;

  private final List<Parameter> variables;
  private final int dimension;
  private final Optional<Parameter> range;

  BoxSpace(Family family, Gauges gauges) {
    super(family, gauges);
    range = goal().bandwidthRange().filter(one -> one.lower() < one.upper());
    variables = Stream.concat(family.box().stream(), range.stream()).toList();
    dimension = (int) variables.stream().filter(one -> one.lower() < one.upper()).count();
  }

  @Override
  int dimension() {
    return dimension;
  }

  @Override
  double[] place(double[] unit) {
    return unit;
  }

  @Override
  List<double[]> founders(int population) {
    return List.of();
  }

  @Override
  double[] tidied(double[] place, Cell cell) {
    double[] tidy = place.clone();
    for (int i = 0; i < tidy.length; i++) {
      tidy[i] = tidy[i] < cell.lower()[i] + ON_BOUND ? cell.lower()[i] : tidy[i];
      tidy[i] = tidy[i] > cell.upper()[i] - ON_BOUND ? cell.upper()[i] : tidy[i];
    }
    return tidy;
  }

  private double[] values(double[] place) {
    double[] values = new double[variables.size()];
    int next = 0;
    for (int i = 0; i < values.length; i++) {
      double lower = variables.get(i).lower();
      double upper = variables.get(i).upper();
      double share = lower < upper ? place[next++] : 0;
      double value =
          lower > 0 ? lower * Math.pow(upper / lower, share) : lower + share * (upper - lower);
      values[i] = share >= 1 ? upper : Math.max(lower, Math.min(upper, value));
    }
    // Rounding must not carry the bandwidth at a cell's end over the whole number.
    int last = values.length - 1;
    if (range.isPresent() && Math.abs(values[last] / Math.rint(values[last]) - 1) < 1e-14) {
      values[last] = Math.rint(values[last]);
    }
    return values;
  }

  @Override
  double[] parameters(double[] place) {
    return Arrays.copyOf(values(place), family().box().size());
  }

  @Override
  Measures measures(double[] place) {
    double[] values = values(place);
    Objective objective = goal().objective();
    return new Measures(
        range.isPresent() ? objective.at(values[values.length - 1]) : objective,
        family().weight(Arrays.copyOf(values, family().box().size())));
  }

  @Override
  double[][] differences(
      Function<double[], Optional<double[]>> function, double[] place, double[] value, Cell cell) {
    int[] free = cell.free();
    double[][] derivatives = new double[free.length][];
    for (int j = 0; j < free.length; j++) {
      Optional<double[]> found = Optional.empty();
      for (double step = NUDGE; found.isEmpty() && step >= -NUDGE; step -= 2 * NUDGE) {
        double[] moved = place.clone();
        moved[free[j]] += step;
        if (moved[free[j]] >= cell.lower()[free[j]] && moved[free[j]] <= cell.upper()[free[j]]) {
          found = quotient(function, moved, value, step);
        }
      }
      derivatives[j] = found.orElse(new double[value.length]);
    }
    return derivatives;
  }

  private static double share(Parameter bounds, double value) {
    double share =
        bounds.lower() > 0
            ? Math.log(value / bounds.lower()) / Math.log(bounds.upper() / bounds.lower())
            : (value - bounds.lower()) / (bounds.upper() - bounds.lower());
    return Math.max(0, Math.min(1, share));
  }

  @Override
  Trial trial(FrontPoint point) {
    double[] values =
        DoubleStream.concat(
                point.parameters().values().stream().mapToDouble(value -> value),
                point.bandwidth().stream())
            .toArray();
    return evaluate(
        IntStream.range(0, variables.size())
            .filter(i -> variables.get(i).lower() < variables.get(i).upper())
            .mapToDouble(i -> share(variables.get(i), values[i]))
            .toArray());
  }

  private double[] at(double[] place, double radius) {
    double[] moved = place.clone();
    moved[dimension - 1] = share(range.orElseThrow(), bandwidth(radius));
    return moved;
  }

  @Override
  Cell cell(Trial trial, Aim aim) {
    double[] lower = new double[dimension];
    double[] upper = Vectors.tabulate(dimension, i -> 1);
    if (range.isEmpty()) {
      return new Cell(lastNode(goal().objective().bandwidth().orElse(1)), lower, upper);
    }
    int last = rung(trial);
    return new Cell(last, at(lower, last * (1 + ON_BOUND)), at(upper, last + 1));
  }

  /** A polish that ends at a wall of its cell would have gone on. Fewer taps are always tried. */
  @Override
  Optional<double[]> beyond(Trial trial, Cell cell, int steps, Aim aim) {
    if (range.isEmpty()) {
      return Optional.empty();
    }
    double[] wall = steps < 0 ? cell.lower() : cell.upper();
    boolean pressed =
        trial.place[dimension - 1] == wall[dimension - 1]
            || (steps < 0 && aim.involves(gauges().index(Criteria.TAPS)));
    int last = cell.lastNode() + steps;
    return pressed && last >= lastNode(range.get().lower()) && last < radius(range.get().upper())
        ? Optional.of(at(trial.place, last + (steps < 0 ? 1 : 0.5)))
        : Optional.empty();
  }

  @Override
  IntStream ladder() {
    int first = lastNode(range.map(Parameter::lower).orElse(1.0));
    return IntStream.iterate(
        lastNode(range.map(Parameter::upper).orElse(1.0)),
        last -> last >= first,
        last -> Math.min(last - 1, (int) (last / CELL_RATIO)));
  }

  @Override
  int freedom() {
    return dimension;
  }

  @Override
  double[] start(int lastNode, double[] unit) {
    return range.isPresent() ? at(unit, lastNode + 1 - unit[dimension - 1]) : unit;
  }

  @Override
  int rung(Trial trial) {
    return range.isPresent() ? lastNode(values(trial.place)[variables.size() - 1]) : 0;
  }
}
