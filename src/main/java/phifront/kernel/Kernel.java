package phifront.kernel;

import java.util.function.DoubleUnaryOperator;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.weight.Weight;

/**
 * The equivalent kernel H(t) = φ(|t|) P(t) on [−1, 1], where P is the even polynomial of degree k −
 * 2 for which ∫H = 1 and ∫tʲH = 0 for 0 &lt; j &lt; k.
 *
 * <p>The quadrature nodes make this a discrete least-squares fit in t².
 */
public final class Kernel {
  /** Below this width the quadrature's leftmost node is no longer negligible. */
  private static final double NARROWEST = 1e-20;

  private final Weight weight;
  private final int order;

  /** The quadrature's nodes, squared in place. */
  private final double[] squares;

  private final LocalFit fit;
  private final double moment;
  private final double noise;

  /** The kernel of a weight for local polynomials of this degree. */
  public Kernel(Weight weight, int degree) {
    this.weight = weight;
    order = order(degree);
    Nodes nodes = Quadrature.of(weight, order);
    squares = nodes.x;
    double[] masses = new double[nodes.count];
    double width = 0;
    for (int i = 0; i < nodes.count; i++) {
      squares[i] *= squares[i];
      masses[i] = 2 * nodes.measure[i] * nodes.phi[i];
      width += masses[i];
    }
    if (!(width > NARROWEST)) {
      throw new BadInputException(Names.quote(weight.written()) + " is too narrow to integrate");
    }
    fit = new LocalFit(squares, masses, order / 2);
    double[] rule = fit.rule();
    double momentSum = 0;
    double noiseSum = 0;
    for (int i = 0; i < nodes.count; i++) {
      noiseSum += rule[i] * rule[i] / (2 * nodes.measure[i]);
      momentSum += rule[i] * power(squares[i], order / 2);
    }
    moment = momentSum;
    noise = noiseSum;
  }

  /** A power up to 15. The JIT makes a loop of so few turns cost more than all of them. */
  static double power(double base, int exponent) {
    double square = base * base;
    double fourth = square * square;
    return ((exponent & 1) == 0 ? 1 : base)
        * ((exponent & 2) == 0 ? 1 : square)
        * ((exponent & 4) == 0 ? 1 : fourth)
        * ((exponent & 8) == 0 ? 1 : fourth * fourth);
  }

  /** The order k = 2⌊d/2⌋ + 2 of degree d, which must lie between 0 and 9. */
  public static int order(int degree) {
    if (degree < 0) {
      throw new BadInputException("the degree must lie between 0 and 9, not " + degree);
    }
    Limit.DEGREE.check(degree);
    return degree / 2 * 2 + 2;
  }

  /** H(t). */
  public double at(double t) {
    return Math.abs(t) > 1 ? 0 : weight.at(Math.abs(t)) * fit.polynomial(t * t);
  }

  /** The polynomial factor P(t). */
  public double polynomial(double t) {
    return fit.polynomial(t * t);
  }

  /** The even polynomial K for which ∫ φ K Q = Q(1) for every even Q of P's degree. */
  public DoubleUnaryOperator edgePolynomial() {
    DoubleUnaryOperator inSquares = fit.polynomialFor(1);
    return t -> inSquares.applyAsDouble(t * t);
  }

  /** |∫ tᵏ H|, the factor of the approximation error. */
  public double bias() {
    return Math.abs(moment);
  }

  /** ∫ H², the factor of the variance. */
  public double noise() {
    return noise;
  }

  /** ∫ Φ² for the limit of infinitely many steps with this kernel. */
  public double limitNoise() {
    return limitNoise(0);
  }

  /** The same for the first or second derivative of Φ; 0 is Φ itself. */
  public double limitNoise(int derivative) {
    return LimitSpectrum.of(this, weight, order, moment, derivative).energy();
  }

  /** The point beyond which H holds no mass to speak of. */
  public double reach() {
    double[] breaks = weight.breaks();
    double heavy = 0;
    for (int i = 0; i < fit.rule().length; i++) {
      if (Math.abs(fit.rule()[i]) > 1e-12) {
        heavy = Math.max(heavy, squares[i]);
      }
    }
    return Math.min(breaks[breaks.length - 1], 1.5 * Math.sqrt(heavy));
  }
}
