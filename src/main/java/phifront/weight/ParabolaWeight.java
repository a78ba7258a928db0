package phifront.weight;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import phifront.base.Decimals;

/** φ(x) = max(0, 1 − cx²): the best weight there is for one step at a large bandwidth. */
record ParabolaWeight(double c) implements Notated {
  static final Family FAMILY =
      new Family(
          "parabola",
          List.of(new Parameter("c", 0, 1e8)),
          List.of(new Parameter("c", 0, 20)),
          v -> new ParabolaWeight(v[0]));

  @Override
  public double at(double x) {
    return Math.max(0, 1 - c * x * x);
  }

  @Override
  public double[] breaks() {
    return new double[] {0, c > 1 ? 1 / Math.sqrt(c) : 1};
  }

  @Override
  public boolean isPiecewiseCubic() {
    return true;
  }

  @Override
  public Optional<BigFraction> exactAt(BigFraction x) {
    BigFraction value = BigFraction.ONE.subtract(Weights.exact(c).multiply(x).multiply(x));
    return Optional.of(value.signum() < 0 ? BigFraction.ZERO : value);
  }

  @Override
  public String written() {
    return Weights.write("parabola", c);
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of("c", c);
  }

  @Override
  public String formula() {
    if (c == 0) {
      return "1";
    }
    String parabola = "1 - " + (c == 1 ? "" : Decimals.full(c) + "*") + "x^2";
    return c > 1 ? "max(0, " + parabola + ")" : parabola;
  }

  @Override
  public String toString() {
    return written();
  }
}
