package phifront.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import phifront.base.Internal;
import phifront.base.Vectors;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;

/**
 * What a polish asks of a weight: the least loss within limits. The loss rises with each level that
 * it involves, and a difference of 0.01 in it costs about 1%.
 */
@Internal
public final class Aim {
  /** This share of the other objectives decides where the loss alone is flat. */
  private static final double TIE = 1e-4;

  /** Taps are flat almost everywhere, and their steps of 2 outweigh this larger share too. */
  private static final double TIE_IN_TAPS = 2e-3;

  /** The share of the sum in Wierzbicki's achievement function. */
  private static final double AUGMENT = 1e-3;

  /** A weight exactly on a budget, as epan is on a noise of 1.25, may score this far over it. */
  private static final double ROUNDING = 1e-12;

  private final Gauges gauges;

  /** The loss is the largest of these smooth functions of the levels. */
  private final List<ToDoubleFunction<double[]>> facets;

  /** The gauges on which the facets depend. */
  private final int[] involved;

  private final double tie;
  private final double[] limits;
  private final boolean end;

  private Aim(
      Gauges gauges,
      List<ToDoubleFunction<double[]>> facets,
      int[] involved,
      double tie,
      double[] limits,
      boolean end) {
    this.end = end;
    this.gauges = gauges;
    this.facets = facets;
    this.involved = involved;
    this.tie = tie;
    this.limits = limits;
  }

  /** An aim whose loss is one function of the objectives' levels and of some further gauges'. */
  static Aim of(Gauges gauges, ToDoubleFunction<double[]> loss, double tie, int... further) {
    int[] involved =
        IntStream.concat(IntStream.of(gauges.objectives()), IntStream.of(further))
            .distinct()
            .toArray();
    return new Aim(gauges, List.of(loss), involved, tie, gauges.limits(), false);
  }

  /** The least of bias, noise or one of the objectives. */
  static Aim least(Gauges gauges, Criterion criterion) {
    int index = gauges.index(criterion);
    // Bias and noise can be flat only at a given bandwidth, where the larger of two rules counts.
    boolean strict = index <= Gauges.NOISE && gauges.goal().objective().bandwidth().isEmpty();
    Aim aim =
        criterion.equals(Criteria.TAPS)
            ? of(
                gauges, levels -> levels[index] + TIE_IN_TAPS * sum(levels, gauges.objectives()), 0)
            : of(
                gauges,
                levels -> levels[index],
                strict ? 0 : TIE,
                index,
                Gauges.BIAS,
                Gauges.NOISE);
    return new Aim(
        gauges,
        aim.facets,
        aim.involved,
        aim.tie,
        aim.limits,
        gauges.goal().criteria().contains(criterion));
  }

  /**
   * The point of the front that lies from a target in the direction of the spans. Its loss is the
   * worst objective's, so a trial with none above 0 is at least as good as the target.
   */
  static Aim towards(Gauges gauges, double[] target, double[] spans) {
    int[] objectives = gauges.objectives();
    double least = Arrays.stream(spans).min().orElseThrow();
    double[] factors = Vectors.map(spans, span -> least / span);
    List<ToDoubleFunction<double[]>> facets =
        IntStream.range(0, objectives.length)
            .<ToDoubleFunction<double[]>>mapToObj(
                own ->
                    levels -> {
                      double loss = 0;
                      for (int i = 0; i < objectives.length; i++) {
                        loss +=
                            (i == own ? 1 : AUGMENT)
                                * factors[i]
                                * (levels[objectives[i]] - target[i]);
                      }
                      return loss;
                    })
            .toList();
    return new Aim(gauges, facets, objectives, 0, gauges.limits(), false);
  }

  private static double sum(double[] levels, int[] indices) {
    double sum = 0;
    for (int index : indices) {
      sum += levels[index];
    }
    return sum;
  }

  private Aim withLimits(double[] others) {
    return new Aim(gauges, facets, involved, tie, others, end);
  }

  /** This aim with at most so much of a figure that the goal measures. */
  public Aim within(Criterion criterion, double most) {
    double[] tighter = limits.clone();
    int index = gauges.index(criterion);
    tighter[index] = Math.min(tighter[index], gauges.level(criterion, most));
    return withLimits(tighter);
  }

  /** This aim with room to each limit that a small change of the weight could cross. */
  public Aim inside(double room) {
    return withLimits(
        Vectors.tabulate(
            limits.length,
            i -> limits[i] - (gauges.get(i).isStepwise() || limits[i] == 0 ? 0 : room)));
  }

  /** The loss of any weight. */
  public double lossOf(Measures weight) {
    double[] levels = new double[limits.length];
    for (int index : involved) {
      levels[index] = gauges.get(index).level(weight);
    }
    return loss(levels) - tie * sum(levels, involved);
  }

  /** How far a weight lies over the limits in all; 0 within them. */
  public double excessOf(Measures weight) {
    double excess = 0;
    for (int i = 0; i < limits.length; i++) {
      if (Double.isFinite(limits[i])) {
        double over = gauges.get(i).level(weight) - limits[i];
        excess += Math.max(0, limits[i] < gauges.limits()[i] ? over - ROUNDING : over);
      }
    }
    return excess;
  }

  /** Whether it asks for the least of one of the goal's objectives, and no more. */
  boolean isEnd() {
    return end && Arrays.equals(limits, gauges.limits());
  }

  boolean involves(int gauge) {
    return Arrays.stream(involved).anyMatch(index -> index == gauge);
  }

  /** The array is shared. */
  int[] involved() {
    return involved;
  }

  double limit(int gauge) {
    return limits[gauge];
  }

  int facets() {
    return facets.size();
  }

  /** One facet, with the share that breaks ties. */
  double facet(int index, double[] levels) {
    return facets.get(index).applyAsDouble(levels) + tie * sum(levels, involved);
  }

  double loss(double[] levels) {
    double loss = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < facets.size(); i++) {
      loss = Math.max(loss, facet(i, levels));
    }
    return loss;
  }

  /** The furthest that a trial lies over a limit; 0 within them. */
  double excess(Trial trial) {
    double excess = trial.isValid() ? 0 : Double.POSITIVE_INFINITY;
    for (int i = 0; i < trial.levels.length; i++) {
      excess = Math.max(excess, trial.levels[i] - limits[i]);
    }
    return excess;
  }

  /** The loss, with each unit of excess at a price. */
  double merit(Trial trial, double price) {
    return trial.isValid() ? loss(trial.levels) + price * excess(trial) : Double.POSITIVE_INFINITY;
  }

  /** Orders trials from the best to the worst: by their excess, and then by their loss. */
  int compare(Trial one, Trial other) {
    int byExcess = Double.compare(excess(one), excess(other));
    return byExcess != 0 ? byExcess : Double.compare(merit(one, 0), merit(other, 0));
  }
}
