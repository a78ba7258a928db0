package phifront.kernel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import phifront.base.Internal;
import phifront.base.Vectors;

/**
 * The value at 0 of the polynomial with the least Σ wᵢ |yᵢ − P(xᵢ)|ᵖ, for 1 ≤ p &lt; 2: the paper's
 * rule for a general loss.
 */
@Internal
public final class RobustFit {
  /**
   * The pull on P(0), against weights that sum to 1, that picks an end of a whole interval of
   * solutions.
   */
  private static final double TILT = 1e-10;

  /**
   * The data, scaled to a range of 1, are shaken by this much while vertices are chosen, so that no
   * two tie.
   */
  private static final double SHAKE = 1e-11;

  private static final double SETTLED = 1e-13;

  private final double[] x;
  private final double[] y;
  private final double[] weights;
  private final int terms;

  private RobustFit(double[] x, double[] y, double[] weights, int terms) {
    this.x = x;
    this.y = y;
    this.weights = weights;
    this.terms = terms;
  }

  /** The nodes are distinct and lie in [−1, 1], and at least as many as the terms have weight. */
  public static double valueAtZero(
      double[] nodes, double[] data, double[] weights, int terms, double p) {
    double total = Arrays.stream(weights).sum();
    int[] used = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    double[] x = Vectors.pick(nodes, used);
    double[] y = Vectors.pick(data, used);
    double[] w = Vectors.map(Vectors.pick(weights, used), weight -> weight / total);
    // The fit moves with any polynomial that is added, so only the least-squares residuals matter.
    DoubleUnaryOperator plain = new LocalFit(x, w.clone(), terms).fitted(y);
    double[] residuals = Vectors.tabulate(x.length, i -> y[i] - plain.applyAsDouble(x[i]));
    double size = Arrays.stream(residuals).map(Math::abs).max().orElseThrow();
    if (size == 0 || x.length == terms) {
      return plain.applyAsDouble(0);
    }
    RobustFit fit = new RobustFit(x, Vectors.map(residuals, value -> value / size), w, terms);
    return plain.applyAsDouble(0) + size * (p == 1 ? fit.middleOfLeastAbsolute() : fit.byNewton(p));
  }

  /**
   * With symmetric weights the best value is often a whole interval. Its middle keeps the symmetry.
   */
  private double middleOfLeastAbsolute() {
    int[] basis =
        IntStream.range(0, terms).map(j -> (int) ((j + 0.5) * x.length / terms)).toArray();
    SplittableRandom random = new SplittableRandom(0);
    double[] shaken = Vectors.map(y, value -> value + SHAKE * random.nextDouble());
    return (descend(basis, shaken, TILT) + descend(basis, shaken, -TILT)) / 2;
  }

  /**
   * The simplex method of Barrodale and Roberts (1973). A best polynomial passes through as many
   * points as it has terms, so one of them is exchanged at a time until none gains.
   */
  private double descend(int[] basis, double[] data, double tilt) {
    for (int exchange = 0; exchange < 50 * x.length; exchange++) {
      double[][] cardinals =
          Arrays.stream(x).mapToObj(at -> cardinals(basis, at)).toArray(double[][]::new);
      double[] through = Vectors.pick(data, basis);
      double[] residuals =
          Vectors.tabulate(x.length, i -> data[i] - Vectors.dot(through, cardinals[i]));
      Arrays.stream(basis).forEach(i -> residuals[i] = 0);
      // How fast the loss of the other points falls as the polynomial is raised at each point of
      // the basis.
      double[] pulls = Vectors.map(cardinals(basis, 0), value -> tilt * value);
      for (int i = 0; i < x.length; i++) {
        for (int j = 0; j < terms; j++) {
          pulls[j] += weights[i] * Math.signum(residuals[i]) * cardinals[i][j];
        }
      }
      int leaving =
          IntStream.range(0, terms)
              .boxed()
              .max(Comparator.comparingDouble(j -> Math.abs(pulls[j]) - weights[basis[j]]))
              .orElseThrow();
      double gain = Math.abs(pulls[leaving]) - weights[basis[leaving]];
      int entering =
          gain <= SETTLED
              ? -1
              : entering(
                  residuals,
                  Vectors.tabulate(
                      x.length, i -> Math.signum(pulls[leaving]) * cardinals[i][leaving]),
                  gain);
      if (entering < 0) {
        return Vectors.dot(Vectors.pick(y, basis), cardinals(basis, 0));
      }
      basis[leaving] = entering;
    }
    throw new IllegalStateException("the fit of least absolute deviations did not settle");
  }

  /**
   * The point at which moving on in a direction stops gaining: each that is crossed turns against
   * the move.
   */
  private int entering(double[] residuals, double[] direction, double gain) {
    double left = gain;
    int last = -1;
    for (int i :
        IntStream.range(0, x.length)
            .filter(i -> residuals[i] * direction[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> residuals[i] / direction[i]))
            .toList()) {
      left -= 2 * weights[i] * Math.abs(direction[i]);
      last = i;
      if (left <= SETTLED) {
        break;
      }
    }
    return last;
  }

  /** Lagrange's polynomials of the basis at a point. */
  private double[] cardinals(int[] basis, double at) {
    double[] values = new double[terms];
    for (int j = 0; j < terms; j++) {
      values[j] = 1;
      for (int k = 0; k < terms; k++) {
        values[j] *= k == j ? 1 : (at - x[basis[k]]) / (x[basis[j]] - x[basis[k]]);
      }
    }
    return values;
  }

  /**
   * Newton's method on (r² + ε²)^(p/2), with ε shrinking to nothing. Each step is a weighted
   * least-squares fit.
   */
  private double byNewton(double p) {
    double[] residuals = y.clone();
    double value = 0;
    for (double epsilon = 0.1; epsilon > 1e-11; epsilon /= 30) {
      double square = epsilon * epsilon;
      for (int step = 0; step < 30; step++) {
        double[] now = residuals;
        double[] curvatures =
            Vectors.tabulate(
                x.length,
                i ->
                    weights[i]
                        * ((p - 1) * now[i] * now[i] + square)
                        * Math.pow(now[i] * now[i] + square, p / 2 - 2));
        DoubleUnaryOperator move =
            new LocalFit(x, curvatures, terms)
                .fitted(Vectors.map(now, r -> r * (r * r + square) / ((p - 1) * r * r + square)));
        double[] moves = Vectors.map(x, move);
        double length = stepLength(now, moves, p, square);
        residuals = Vectors.tabulate(x.length, i -> now[i] - length * moves[i]);
        value += length * move.applyAsDouble(0);
        if (length * Arrays.stream(moves).map(Math::abs).max().orElseThrow() < epsilon / 10) {
          break;
        }
      }
    }
    return value;
  }

  /** The whole step, halved while the loss is already rising again at its end. */
  private double stepLength(double[] residuals, double[] moves, double p, double square) {
    double length = 1;
    for (int halving = 0; halving < 40; halving++, length /= 2) {
      double fall = 0;
      for (int i = 0; i < x.length; i++) {
        double r = residuals[i] - length * moves[i];
        fall += weights[i] * moves[i] * r * Math.pow(r * r + square, p / 2 - 1);
      }
      if (fall >= 0) {
        break;
      }
    }
    return length;
  }
}
