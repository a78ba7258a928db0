package phifront.weight;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import phifront.base.Decimals;

/** φ(x) = (1 − xᵖ)^q e^(−ξx), which covers the named weights and three families. */
record PowerExpWeight(String name, double p, double q, double xi) implements Notated {
  private static final Parameter P = new Parameter("p", 0.01, 1e4);
  private static final Parameter Q = new Parameter("q", 0.001, 1e6);
  private static final Parameter XI = new Parameter("xi", 0, 1e6);
  private static final Parameter P_BOX = new Parameter("p", 1, 20);
  private static final Parameter Q_BOX = new Parameter("q", 0.5, 20);

  /** Past this polynomial degree, exact fractions are too long to be of use. */
  private static final int LARGEST_EXACT_DEGREE = 100;

  static final Family POWER =
      new Family(
          "power",
          List.of(P, Q),
          List.of(P_BOX, Q_BOX),
          v -> new PowerExpWeight("power", v[0], v[1], 0));
  static final Family EXP =
      new Family(
          "exp",
          List.of(XI),
          List.of(new Parameter("xi", 0.5, 10)),
          v -> new PowerExpWeight("exp", 1, 0, v[0]));
  static final Family POWER_EXP =
      new Family(
          "power-exp",
          List.of(P, Q, XI),
          List.of(P_BOX, Q_BOX, new Parameter("xi", 0, 10)),
          v -> new PowerExpWeight("power-exp", v[0], v[1], v[2]));

  @Override
  public double at(double x) {
    if (xi == 0 && p <= 8 && q <= 8 && p == Math.rint(p) && q == Math.rint(q)) {
      return power(1 - power(x, (int) p), (int) q);
    }
    return at(x, Math.log(x));
  }

  private static double power(double base, int exponent) {
    double product = 1;
    for (int i = 0; i < exponent; i++) {
      product *= base;
    }
    return product;
  }

  @Override
  public double at(double x, double logX) {
    // Half of a quadrature's nodes lie so near 0 that a series, or nothing, stands in for each exp.
    double logPower = p * logX;
    double log = (q == 0 || logPower < -45 ? 0 : q * logOneMinusExp(logPower)) - xi * x;
    return log > -2e-3
        ? 1 + log * (1 + log * (0.5 + log * (1.0 / 6 + log * (1.0 / 24))))
        : Math.exp(log);
  }

  /**
   * ln(1 − eˢ) for s ≤ 0. The series stand in for expm1 and log1p, which are native calls on JDK 17
   * and would double the cost of a quadrature.
   */
  private static double logOneMinusExp(double s) {
    if (s > -0.01) {
      double squared = s * s;
      return Math.log(-s) + s / 2 + squared * (1.0 / 24 - squared * (1.0 / 2880));
    }
    double power = Math.exp(s);
    return power < 1e-3
        ? -power * (1 + power * (0.5 + power * (1.0 / 3 + power * (0.25 + power * 0.2))))
        : Math.log(1 - power);
  }

  @Override
  public Optional<BigFraction> exactAt(BigFraction x) {
    boolean polynomial =
        xi == 0 && p == Math.rint(p) && q == Math.rint(q) && p * q <= LARGEST_EXACT_DEGREE;
    return polynomial
        ? Optional.of(BigFraction.ONE.subtract(x.pow((int) p)).pow((int) q))
        : Optional.empty();
  }

  @Override
  public String written() {
    return switch (name) {
      case "power" -> Weights.write(name, p, q);
      case "exp" -> Weights.write(name, xi);
      case "power-exp" -> Weights.write(name, p, q, xi);
      default -> name;
    };
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of("p", p, "q", q, "xi", xi);
  }

  @Override
  public String formula() {
    String base = p == 1 ? "1 - x" : "1 - x^" + Decimals.full(p);
    String power = "(" + base + ")" + (q == 1 ? "" : "^" + Decimals.full(q));
    if (xi == 0) {
      return q == 0 ? "1" : q == 1 ? base : power;
    }
    String decay = "exp(-" + (xi == 1 ? "" : Decimals.full(xi) + "*") + "x)";
    return q == 0 ? decay : power + " * " + decay;
  }

  @Override
  public String toString() {
    return written();
  }
}
