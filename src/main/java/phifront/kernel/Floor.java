package phifront.kernel;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.base.Roots;
import phifront.weight.Family;
import phifront.weight.Weight;

/**
 * The least noise that any weight can have after one step, at each bias.
 *
 * <p>At a large bandwidth, with (Bₑ, Vₑ) and (Bᵣ, Vᵣ) the bias and noise of epan and rect, it is Vₑ
 * (Bₑ/B)^(1/k) up to Bₑ, and Vᵣ + (Vₑ − Vᵣ) ((Bᵣ − B)/(Bᵣ − Bₑ))² from there to Bᵣ. The parabolas
 * attain it. The first part is the optimal kernel of Gasser, Müller and Mammitzsch (J. R. Stat.
 * Soc. B 47, 1985, 238).
 *
 * <p>At a given bandwidth it is the larger of the even and the odd rule's least noises.
 */
public final class Floor {
  private final int degree;
  private final Kernel epan;
  private final Kernel rect;

  private final @Nullable FiniteFloor finite;

  /** The floor at this degree, as the bandwidth grows. */
  public Floor(int degree) {
    this(degree, null);
  }

  /** The floor at this degree and bandwidth. It holds for all narrower bandwidths too. */
  public Floor(int degree, double bandwidth) {
    this(degree, finite(Kernel.order(degree), bandwidth));
  }

  private Floor(int degree, @Nullable FiniteFloor finite) {
    this.degree = degree;
    this.finite = finite;
    epan = new Kernel(parabola(1), degree);
    rect = new Kernel(parabola(0), degree);
  }

  private static FiniteFloor finite(int order, double bandwidth) {
    Limit.BANDWIDTH.check(bandwidth);
    if (!(bandwidth > order - 1)) {
      throw new BadInputException("the bandwidth must be above " + (order - 1));
    }
    return new FiniteFloor(order, bandwidth);
  }

  /** The bias that no weight undercuts: the interpolating scheme's, or 0 at a large bandwidth. */
  public double leastBias() {
    return finite == null ? 0 : finite.leastBias();
  }

  /** The least noise of any weight with at most this bias; infinite below {@link #leastBias()}. */
  public double noise(double bias) {
    if (finite != null) {
      return finite.noise(bias);
    }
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

  /**
   * The weight that attains the floor at this bias. At a large bandwidth it is a parabola, and
   * absent if narrower than that family allows. At a given bandwidth it is a table, which in narrow
   * windows may stay slightly above the floor, and absent if it would be too long.
   */
  public Optional<Weight> weight(double bias) {
    if (finite != null) {
      return finite.weight(bias);
    }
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
