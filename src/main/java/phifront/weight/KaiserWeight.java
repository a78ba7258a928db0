package phifront.weight;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phifront.base.Decimals;

/** φ(x) = I₀(β √(1 − x²)) / I₀(β): Kaiser's window, from the power series of I₀ in 1 − x². */
final class KaiserWeight implements Notated {
  static final Family FAMILY =
      new Family(
          "kaiser",
          List.of(new Parameter("beta", 0, 30)),
          List.of(new Parameter("beta", 0, 20)),
          v -> new KaiserWeight(v[0]));

  private final double beta;

  /** The coefficients (β/2)²ᵏ / k!², down to those that a double cannot see beside their sum. */
  private final double[] terms;

  private final double sum;

  KaiserWeight(double beta) {
    this.beta = beta;
    DoubleStream.Builder series = DoubleStream.builder();
    double total = 0;
    double term = 1;
    for (int k = 1; total + term > total; k++) {
      series.add(term);
      total += term;
      term *= beta * beta / (4.0 * k * k);
    }
    terms = series.build().toArray();
    sum = series(1);
  }

  private double series(double u) {
    double value = 0;
    for (int k = terms.length - 1; k >= 0; k--) {
      value = value * u + terms[k];
    }
    return value;
  }

  @Override
  public double at(double x) {
    return series((1 - x) * (1 + x)) / sum;
  }

  @Override
  public String written() {
    return Weights.write("kaiser", beta);
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of("beta", beta);
  }

  @Override
  public String formula() {
    return "I0(" + Decimals.full(beta) + " * sqrt(1 - x^2)) / I0(" + Decimals.full(beta) + ")";
  }

  @Override
  public String latex() {
    return "I_0(" + Decimals.full(beta) + " \\sqrt{1 - x^2}) / I_0(" + Decimals.full(beta) + ")";
  }

  @Override
  public String expression() {
    return IntStream.range(0, terms.length)
        .mapToObj(k -> Decimals.full(terms[k] / sum) + " * (1 - x^2)^" + k)
        .collect(Collectors.joining(" + "));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KaiserWeight kaiser && beta == kaiser.beta;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(beta + 0.0);
  }

  @Override
  public String toString() {
    return written();
  }
}
