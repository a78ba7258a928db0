package phifront.weight;

import java.util.List;
import java.util.Map;
import phifront.base.Decimals;

/** φ(x) = cos²(πx/2)^q: the Hann window to a power. */
record HannWeight(double q) implements Notated {
  static final Family FAMILY =
      new Family(
          "hann",
          List.of(new Parameter("q", 0.001, 1e4)),
          List.of(new Parameter("q", 0.05, 20)),
          v -> new HannWeight(v[0]));

  @Override
  public double at(double x) {
    // The sine keeps its relative accuracy near x = 1, where the cosine loses it.
    return Math.pow(Math.sin(Math.PI / 2 * (1 - x)), 2 * q);
  }

  @Override
  public String written() {
    return Weights.write("hann", q);
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of("q", q);
  }

  @Override
  public String formula() {
    return "cos(pi*x/2)^" + Decimals.full(2 * q);
  }

  @Override
  public String toString() {
    return written();
  }
}
