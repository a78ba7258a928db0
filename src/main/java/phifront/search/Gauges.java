package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import phifront.analysis.Screen;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.objective.Stage;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * All figures that a goal minimises or bounds, each with its limit: bias and noise, then the other
 * criteria, then the constraints on the schemes.
 */
final class Gauges {
  static final int BIAS = 0;
  static final int NOISE = 1;

  private final Goal goal;
  private final List<Criterion> criteria;
  private final double[] units;
  private final List<Gauge> all = new ArrayList<>();
  private final double[] limits;
  private final int[] objectives;

  Gauges(Goal goal) {
    this.goal = goal;
    Set<Criterion> measured = new LinkedHashSet<>(Goal.BIAS_AND_NOISE);
    measured.addAll(goal.criteria());
    measured.addAll(goal.bounds().keySet());
    criteria = List.copyOf(measured);
    units = Vectors.tabulate(criteria.size(), i -> unit(criteria.get(i)));
    List<Double> most = new ArrayList<>();
    for (Criterion criterion : criteria) {
      all.add(gauge(criterion));
      Double bound = goal.bounds().get(criterion);
      most.add(bound == null ? Double.POSITIVE_INFINITY : level(criterion, bound));
    }
    if (goal.objective().bandwidth().isPresent()) {
      constrain(Measures::scheme, most);
    }
    for (double bandwidth : goal.schemeBandwidths()) {
      constrain(weight -> goal.objective().scheme(weight.weight(), bandwidth), most);
    }
    limits = Vectors.tabulate(most.size(), most::get);
    objectives = goal.criteria().stream().mapToInt(this::index).toArray();
  }

  /**
   * A logarithm has no unit. Any other figure is measured in the largest that a classic weight has,
   * so that the unit in which a criterion happens to come does not matter.
   */
  private double unit(Criterion criterion) {
    double largest = 0;
    for (Weight weight : criterion.isLogarithmic() ? List.<Weight>of() : Weights.classics()) {
      try {
        double size =
            Math.abs(criterion.scaled(new Measures(goal.objective(), weight).of(criterion)));
        largest = Double.isFinite(size) ? Math.max(largest, size) : largest;
      } catch (BadInputException noScheme) {
        // The other weights give the unit.
      }
    }
    return largest > 0 ? largest : 1;
  }

  private Gauge gauge(Criterion criterion) {
    double unit = units[index(criterion)];
    if (Goal.BIAS_AND_NOISE.contains(criterion)) {
      return new ScoreGauge(criterion, goal.objective());
    }
    if (criterion.equals(Criteria.LEAKAGE)) {
      return new LeakageGauge(goal.objective().application().stopBand().orElseThrow(), unit);
    }
    if (criterion.equals(Criteria.OVERSHOOT)) {
      return new OvershootGauge(Measures::scheme, unit);
    }
    if (criterion.equals(Criteria.CUTOFF)) {
      return new CutOffGauge();
    }
    return new Gauge(weight -> criterion.scaled(weight.of(criterion)) / unit) {
      @Override
      boolean isStepwise() {
        return criterion.equals(Criteria.TAPS);
      }
    };
  }

  /** Adds the constraints on the scheme of one bandwidth, and their limits. */
  private void constrain(Function<Measures, Scheme> schemes, List<Double> most) {
    Constraints constraints = goal.constraints();
    Function<Measures, Mask> masks = schemes.andThen(Scheme::mask);
    // Every filter has the same smoothness, and at degree 0 or 1 it keeps monotone samples
    // monotone.
    boolean filter = goal.objective().stage() == Stage.FILTER;
    if (constraints.smoothness().isPresent() && !filter) {
      int order = constraints.smoothness().getAsInt();
      all.add(
          new Gauge(weight -> Screen.roughness(schemes.apply(weight), order)) {
            @Override
            List<Piece> pieces(double[] sample, double level) {
              return level < -Screen.AMPLE ? List.of() : super.pieces(sample, level);
            }
          });
      most.add(0.0);
    }
    if (constraints.overshoot().isPresent()) {
      // An overshoot is a share of the step, and usually below a tenth.
      double unit = 0.1;
      all.add(new OvershootGauge(schemes, unit));
      most.add(constraints.overshoot().getAsDouble() / unit);
    }
    if (constraints.monotone() && !filter) {
      all.add(monotony(masks));
      most.add(0.0);
    }
  }

  /** Each coefficient of the difference scheme is a piece. */
  private static Gauge monotony(Function<Measures, Mask> masks) {
    return new Gauge(
        weight -> -Arrays.stream(Screen.differences(masks.apply(weight))).min().orElseThrow()) {
      @Override
      double[] sample(Measures weight, int lastNode) {
        return Arrays.copyOf(Screen.differences(masks.apply(weight)), lastNode);
      }

      @Override
      List<Piece> pieces(double[] sample, double level) {
        return IntStream.range(0, sample.length)
            .filter(i -> sample[i] != 0)
            .mapToObj(i -> new Piece(0, i, -1))
            .toList();
      }
    };
  }

  Goal goal() {
    return goal;
  }

  int count() {
    return all.size();
  }

  Gauge get(int index) {
    return all.get(index);
  }

  /** The place of a criterion; −1 if the goal does not measure it. */
  int index(Criterion criterion) {
    return criteria.indexOf(criterion);
  }

  /** The places of the goal's objectives, in its order. The array is shared. */
  int[] objectives() {
    return objectives;
  }

  /** The highest level that each gauge may have; infinite if it has no bound. */
  double[] limits() {
    return limits.clone();
  }

  double level(Criterion criterion, double value) {
    return criterion.scaled(value) / units[index(criterion)];
  }

  /** The level of a criterion, back on a linear scale. For the leakage that is the gain. */
  double figure(int index, double level) {
    if (all.get(index) instanceof LeakageGauge leakage) {
      return leakage.gain(level);
    }
    return criteria.get(index).isLogarithmic() ? Math.exp(level) : level;
  }

  double[] levels(Measures weight) {
    double[] levels = new double[limits.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = all.get(i).level(weight);
    }
    return levels;
  }

  /** How far these levels lie over their limits in all. */
  double excess(double[] levels) {
    double excess = 0;
    for (int i = 0; i < levels.length; i++) {
      excess += Math.max(0, levels[i] - limits[i]);
    }
    return excess;
  }
}
