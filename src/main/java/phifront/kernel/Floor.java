package phifront.kernel;

import java.util.Optional;
import phifront.base.Roots;
import phifront.weight.Family;
import phifront.weight.Weight;

/**
 * The exact front over all weights, for one step at a large bandwidth. With (Bₑ, Vₑ) and (Bᵣ, Vᵣ)
 * the bias and noise of epan and rect, the least noise at bias B is Vₑ (Bₑ/B)^(1/k) up to Bₑ, and
 * Vᵣ + (Vₑ − Vᵣ) ((Bᵣ − B)/(Bᵣ − Bₑ))² from there to Bᵣ. The parabolas attain it.
 */
public final class Floor {
  private final int degree;
  private final Kernel epan;
  private final Kernel rect;

  /** The floor at this degree. */
  public Floor(int degree) {
    this.degree = degree;
    epan = new Kernel(parabola(1), degree);
    rect = new Kernel(parabola(0), degree);
  }

  /** The least noise of any weight with at most this bias. */
  public double noise(double bias) {
    if (bias <= epan.bias()) {
      return epan.noise() * Math.pow(epan.bias() / bias, 1.0 / Kernel.order(degree));
    }
    double share = Math.max(0, rect.bias() - bias) / (rect.bias() - epan.bias());
    return rect.noise() + (epan.noise() - rect.noise()) * share * share;
  }

  /** How far this noise lies above the floor, as a fraction of it. */
  public double excess(double bias, double noise) {
    double excess = noise / noise(bias) - 1;
    // On the floor itself, rounding leaves a sign that means nothing.
    return Math.abs(excess) < 1e-12 ? 0 : excess;
  }

  /** The parabola with this bias, unless it is narrower than that family allows. */
  public Optional<Weight> weight(double bias) {
    if (bias <= epan.bias()) {
      double c = Math.pow(epan.bias() / bias, 2.0 / Kernel.order(degree));
      return c > 1e8 ? Optional.empty() : Optional.of(parabola(c));
    }
    if (bias >= rect.bias()) {
      return Optional.of(parabola(0));
    }
    return Optional.of(
        parabola(Roots.between(c -> new Kernel(parabola(c), degree).bias() - bias, 0, 1)));
  }

  private static Weight parabola(double c) {
    return Family.named("parabola").weight(c);
  }
}
