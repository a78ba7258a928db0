package phifront.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathArrays;
import phifront.base.Vectors;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.scheme.Scheme;
import phifront.scheme.Sensitivity;

/**
 * Minimises a cost of the limit curve over φ's values at the nodes, with exact gradients.
 *
 * <p>The variables are the drops from each node to the next, the last one to 0, so a valid weight
 * only needs them non-negative. The method is BFGS on the drops that are not held at 0. It ignores
 * the constraints.
 */
final class NodeDescent {
  private static final int ITERATIONS_PER_NODE = 30;

  /** The descent ends when its model promises less than this. */
  private static final double SETTLED = 1e-10;

  /** A step must give this share of what the slope promises (Armijo's rule). */
  private static final double SUFFICIENT = 1e-4;

  private static final int MOST_HALVINGS = 30;

  /** The relative change of a score by which the cost is differentiated. */
  private static final double NUDGE = 1e-7;

  private final Space space;
  private final Cost cost;
  private final int size;
  private Trial trial;
  private double[] drops;
  private double[] gradient;
  private RealMatrix hessian;

  private NodeDescent(Cost cost, Trial start) {
    this.cost = cost;
    space = start.space;
    size = start.unit.length + 1;
    trial = start;
    double[] values = space.values(start.unit);
    drops =
        Vectors.tabulate(size, l -> (l == 0 ? 1 : values[l - 1]) - (l + 1 < size ? values[l] : 0));
    gradient = gradient(start, drops);
    // The first model treats the values as independent; drop l adds to the values 0 to l.
    hessian = new Array2DRowRealMatrix(size, size);
    for (int i = 0; i < size * size; i++) {
      hessian.setEntry(i / size, i % size, (Math.min(i / size, i % size) + 1.0) / size);
    }
  }

  /** A local minimum near a valid start. */
  static Trial minimise(Cost cost, Trial start) {
    NodeDescent descent = new NodeDescent(cost, start);
    int iterations = 0;
    while (iterations < ITERATIONS_PER_NODE * descent.size && descent.step()) {
      iterations++;
    }
    return descent.trial;
  }

  private boolean step() {
    double[] direction = direction();
    double slope = Vectors.dot(gradient, direction);
    if (!(slope < -SETTLED)) {
      return false;
    }
    double length = 1;
    for (int l = 0; l < size; l++) {
      if (direction[l] < 0) {
        length = Math.min(length, -drops[l] / direction[l]);
      }
    }
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, length /= 2) {
      double[] next = moved(direction, length);
      Trial tried = space.evaluate(NodeStarts.unit(values(next)));
      // A step that only brings a tiny drop to 0 may gain less than the score's rounding.
      if (tried.isValid()
          && cost.of(tried) <= cost.of(trial) + SUFFICIENT * length * slope + 1e-13) {
        accept(tried, next);
        return true;
      }
    }
    return false;
  }

  private double[] moved(double[] direction, double length) {
    double[] next = Vectors.tabulate(size, l -> drops[l] + length * direction[l]);
    Arrays.setAll(next, l -> next[l] > 1e-12 * drops[l] ? next[l] : 0);
    return next;
  }

  /** Newton's step in the drops that are positive or would grow. */
  private double[] direction() {
    int[] free = IntStream.range(0, size).filter(l -> drops[l] > 0 || gradient[l] < 0).toArray();
    while (true) {
      RealVector downhill =
          new ArrayRealVector(Arrays.stream(free).mapToDouble(l -> -gradient[l]).toArray());
      RealVector solved =
          new LUDecomposition(hessian.getSubMatrix(free, free), 0).getSolver().solve(downhill);
      double[] direction = new double[size];
      for (int i = 0; i < free.length; i++) {
        direction[free[i]] = solved.getEntry(i);
      }
      int[] inside = Arrays.stream(free).filter(l -> drops[l] > 0 || direction[l] >= 0).toArray();
      if (inside.length == free.length) {
        return direction;
      }
      free = inside;
    }
  }

  /** Moves, and updates the model by BFGS. Powell's damping keeps it positive definite. */
  private void accept(Trial tried, double[] next) {
    double[] nextGradient = gradient(tried, next);
    RealVector step = new ArrayRealVector(MathArrays.ebeSubtract(next, drops));
    RealVector change = new ArrayRealVector(MathArrays.ebeSubtract(nextGradient, gradient));
    RealVector expected = hessian.operate(step);
    double curvature = step.dotProduct(expected);
    if (curvature > 1e-20) {
      if (step.dotProduct(change) < 0.2 * curvature) {
        double share = 0.8 * curvature / (curvature - step.dotProduct(change));
        change = change.combine(share, 1 - share, expected);
      }
      hessian =
          hessian
              .add(change.outerProduct(change.mapDivide(step.dotProduct(change))))
              .subtract(expected.outerProduct(expected.mapDivide(curvature)));
    }
    trial = tried;
    drops = next;
    gradient = nextGradient;
  }

  private static double[] values(double[] drops) {
    double[] values = drops.clone();
    for (int l = values.length - 2; l >= 0; l--) {
      values[l] += values[l + 1];
    }
    return values;
  }

  /** The cost's gradient by the drops, whose sum need not be 1. */
  private double[] gradient(Trial at, double[] dropsThere) {
    Objective objective = space.goal().objective();
    Scheme scheme =
        new Scheme(
            space.weight(space.values(at.unit)),
            objective.degree(),
            objective.bandwidth().orElseThrow());
    double[] bias = Sensitivity.ofLogBias(scheme);
    double[] noise =
        objective.application().hasPlainNoise()
            ? Sensitivity.ofLogNoise(scheme)
            : byDifferences(at, dropsThere);
    double byBias = (nudged(at, NUDGE, 0) - nudged(at, -NUDGE, 0)) / (2 * NUDGE);
    double byNoise = (nudged(at, 0, NUDGE) - nudged(at, 0, -NUDGE)) / (2 * NUDGE);
    double peak = Arrays.stream(dropsThere).sum();
    double[] sums = Vectors.tabulate(size, l -> (byBias * bias[l] + byNoise * noise[l]) / peak);
    for (int l = 1; l < size; l++) {
      sums[l] += sums[l - 1];
    }
    return sums;
  }

  /**
   * The gradient of ln noise by the values. Only a drop can be raised alone without making the
   * weight rise.
   */
  private double[] byDifferences(Trial at, double[] dropsThere) {
    double step = NUDGE * Arrays.stream(dropsThere).sum();
    double[] byDrop =
        Vectors.tabulate(
            size,
            l -> {
              double[] raised = dropsThere.clone();
              raised[l] += step;
              Score score =
                  space
                      .goal()
                      .objective()
                      .score(space.weight(space.values(NodeStarts.unit(values(raised)))));
              return (Math.log(score.noise()) - at.logNoise) / NUDGE;
            });
    return Vectors.tabulate(size, l -> byDrop[l] - (l == 0 ? 0 : byDrop[l - 1]));
  }

  private double nudged(Trial at, double bias, double noise) {
    Score score = new Score(at.score.bias() * (1 + bias), at.score.noise() * (1 + noise));
    return cost.of(new Trial(space, at.unit, score, 0));
  }
}
