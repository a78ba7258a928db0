package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import phifront.base.Vectors;
import phifront.objective.Criteria;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.weight.Family;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * Every weight there is: the coordinates are φ's values at the nodes 1, 2, …, which must not rise.
 * A narrower bandwidth is a place with zeros at its end.
 */
final class NodeSpace extends Space {
  /** A smaller drop from one node to the next is rounding. */
  private static final double FLAT = 1e-11;

  /** Tapers (1 − x²)^q of these q give NSGA-II both efficient and smooth weights. */
  private static final double[] EXPONENTS = {0.25, 1, 3};

  /** Beyond this multiple of the bandwidth, a taper is nearly flat. */
  private static final double WIDEST_TAPER = 2;

  /** Starts are weights (1 − xᵖ)^q e^(−ξx) with parameters below these. */
  private static final double MOST_P = 4;

  private static final double MOST_Q = 4;
  private static final double MOST_XI = 3;

  /** A polish moves the end of a weight by about this factor, so starts lie no closer. */
  private static final double REACH = 1.25;

  /**
   * Beyond so many nodes, a rung gets as many starts as cost the same: a step costs the cube of the
   * nodes, and more steps are needed.
   */
  private static final double ALL_STARTS = 40;

  private final int dimension;

  /** The bandwidths, in nodes. */
  private final double narrowest;

  private final double widest;

  NodeSpace(Family family, Gauges gauges) {
    super(family, gauges);
    dimension = family.box().size();
    widest = Math.min(dimension + 1, radius(goal().objective().bandwidth().orElseThrow()));
    narrowest = goal().bandwidthRange().map(range -> radius(range.lower())).orElse(widest);
  }

  /** Whether it has the nodes of all the goal's bandwidths, so that no other space can beat it. */
  boolean coversAll() {
    return bandwidth(widest) == goal().objective().bandwidth().orElseThrow();
  }

  /**
   * The last node of the shortest mask that has a scheme, or of the shortest filter that smooths.
   */
  private int shortest() {
    return goal().objective().order() / goal().objective().stride()
        - goal().objective().stride() % 2;
  }

  @Override
  int dimension() {
    return dimension;
  }

  /** Each variable is a value's share of the one before, so that no point of the cube rises. */
  @Override
  double[] place(double[] shares) {
    double[] values = shares.clone();
    for (int i = 1; i < values.length; i++) {
      values[i] *= values[i - 1];
    }
    return values;
  }

  /** The place of a shape on [0, 1] that is stretched to end at this node. */
  private double[] stretched(DoubleUnaryOperator shape, double end) {
    return Vectors.tabulate(dimension, i -> i + 1 < end ? shape.applyAsDouble((i + 1) / end) : 0);
  }

  /** The place of any weight that ends at this node. */
  private double[] place(Weight weight, double end) {
    return tidied(stretched(weight::at, end), cell(dimension));
  }

  /** The trial with the same mask as a point of any family, as far as the nodes reach. */
  @Override
  Trial trial(FrontPoint point) {
    return evaluate(place(point.weight(), radius(point.bandwidth().orElseThrow())));
  }

  /** Random shares fall off too fast. These tapers run from the narrowest to a flat one. */
  @Override
  List<double[]> founders(int population) {
    double[] ends =
        Vectors.range(Math.log(shortest() + 1), Math.log(WIDEST_TAPER * widest), population);
    ends[population - 1] = Double.POSITIVE_INFINITY;
    List<double[]> founders = new ArrayList<>();
    for (double end : ends) {
      double exponent = EXPONENTS[founders.size() % EXPONENTS.length];
      double[] values = stretched(x -> Math.pow(1 - x * x, exponent), Math.exp(end));
      founders.add(
          Vectors.tabulate(
              dimension, i -> i == 0 || values[i] == 0 ? values[i] : values[i] / values[i - 1]));
    }
    return founders;
  }

  @Override
  double[] tidied(double[] place, Cell cell) {
    double[] tidy = new double[dimension];
    double before = 1;
    for (int i = 0; i < cell.lastNode() && place[i] > FLAT; i++) {
      tidy[i] = place[i] > before - FLAT ? before : place[i];
      before = tidy[i];
    }
    return tidy;
  }

  @Override
  double[] parameters(double[] place) {
    return place;
  }

  /** The last node that has weight. */
  private static int support(double[] place) {
    int support = 0;
    while (support < place.length && place[support] > 0) {
      support++;
    }
    return support;
  }

  @Override
  Measures measures(double[] place) {
    double radius = Math.max(narrowest, Math.min(widest, support(place) + 1));
    return new Measures(
        goal().objective().at(bandwidth(radius)),
        Weights.throughNodes(radius, Arrays.copyOf(place, lastNode(bandwidth(radius)))));
  }

  /**
   * One value alone cannot be raised on a flat stretch. All values up to a node can, φ(0) included,
   * and two such steps differ by that node's own.
   */
  @Override
  double[][] differences(
      Function<double[], Optional<double[]>> function, double[] place, double[] value, Cell cell) {
    double[][] derivatives = new double[cell.lastNode()][];
    double[] before = new double[value.length];
    for (int node = 0; node <= cell.lastNode(); node++) {
      int raised = node;
      double[] moved =
          Vectors.tabulate(dimension, i -> (place[i] + (i < raised ? NUDGE : 0)) / (1 + NUDGE));
      double[] upToNode = quotient(function, moved, value, NUDGE).orElse(before);
      if (node > 0) {
        derivatives[node - 1] = MathArrays.ebeSubtract(upToNode, before);
      }
      before = upToNode;
    }
    return derivatives;
  }

  private Cell cell(int lastNode) {
    return new Cell(
        lastNode, new double[dimension], Vectors.tabulate(dimension, i -> i < lastNode ? 1 : 0));
  }

  private boolean countsTaps(Aim aim) {
    return aim.involves(gauges().index(Criteria.TAPS));
  }

  /** The last node that keeps a bound on the taps. */
  private int allowed() {
    double taps = goal().bounds().getOrDefault(Criteria.TAPS, Double.POSITIVE_INFINITY);
    Objective objective = goal().objective();
    return Math.max(
        1,
        Math.min(
            dimension,
            Objective.lastNode(
                objective.stage(),
                objective.degree(),
                objective.application().derivative(),
                taps)));
  }

  /** A polish costs the cube of its nodes, so it gets only those that it is likely to use. */
  @Override
  Cell cell(Trial trial, Aim aim) {
    int support = support(trial.place);
    return cell(Math.min(allowed(), countsTaps(aim) ? support : (int) (REACH * support) + 2));
  }

  @Override
  Optional<double[]> beyond(Trial trial, Cell cell, int steps, Aim aim) {
    int support = support(trial.place);
    if (countsTaps(aim)) {
      Weight shape = Weights.throughNodes(support + 1, Arrays.copyOf(trial.place, support));
      return support + steps >= shortest() && support + steps <= allowed()
          ? Optional.of(place(shape, support + steps + 1))
          : Optional.empty();
    }
    return steps > 0 && support == cell.lastNode() && support < allowed()
        ? Optional.of(trial.place)
        : Optional.empty();
  }

  @Override
  IntStream ladder() {
    return IntStream.iterate(allowed(), last -> last >= shortest(), last -> (int) (last / REACH));
  }

  @Override
  double affordable(int rung) {
    return Math.min(1, Math.pow(ALL_STARTS / rung, 4));
  }

  @Override
  int freedom() {
    return 3;
  }

  @Override
  double[] start(int lastNode, double[] unit) {
    double p = 1 + (MOST_P - 1) * unit[0];
    return stretched(
        x ->
            Math.pow(1 - Math.pow(x, p), MOST_Q * unit[1])
                * Math.exp(-MOST_XI * unit[2] * unit[2] * x),
        lastNode + 1);
  }

  @Override
  int rung(Trial trial) {
    return support(trial.place);
  }
}
