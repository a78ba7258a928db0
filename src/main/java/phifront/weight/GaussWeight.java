package phifront.weight;

import java.util.List;
import java.util.Map;
import phifront.base.Decimals;

/** φ(x) = exp(−x² / 2σ²), cut off at 1. */
record GaussWeight(double sigma) implements Notated {
  static final Family FAMILY =
      new Family(
          "gauss",
          List.of(new Parameter("sigma", 1e-4, 1e6)),
          List.of(new Parameter("sigma", 0.1, 3)),
          v -> new GaussWeight(v[0]));

  @Override
  public double at(double x) {
    double z = x / sigma;
    return Math.exp(-z * z / 2);
  }

  @Override
  public String written() {
    return Weights.write("gauss", sigma);
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of("sigma", sigma);
  }

  @Override
  public String formula() {
    return "exp(-x^2 / (2 * " + Decimals.full(sigma) + "^2))";
  }

  @Override
  public String toString() {
    return written();
  }
}
