package phifront.analysis;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.differentiation.FiniteDifferencesDifferentiator;
import org.hipparchus.analysis.differentiation.UnivariateDerivative1;
import phifront.base.Roots;
import phifront.kernel.Gauss;
import phifront.kernel.Kernel;
import phifront.weight.Weight;

/**
 * The paper's r(t) = lim n² (a⁰ − a¹)(tn) for 2n − 1 &lt; λ &lt; 2n, and the limit ‖R‖₁ of the
 * difference norm, where R(t) = ∫₋₁ᵗ r.
 *
 * <p>The two rules' nodes differ by half a step, and the even ones stop half a step short of each
 * end. So r = H′/2 + H(1) φ K, with K the kernel's edge polynomial.
 */
public final class AsymptoticNorm {

  private static final int PANELS = 200;

  private final Weight weight;
  private final Kernel kernel;
  private final DoubleUnaryOperator edge;
  private final double rim;

  /** The limit for this weight and degree. */
  public AsymptoticNorm(Weight weight, int degree) {
    this.weight = weight;
    kernel = new Kernel(weight, degree);
    edge = kernel.edgePolynomial();
    rim = kernel.at(1);
  }

  /** Whether φ is continuous on [0, 1], without which the difference norm has no limit. */
  public boolean exists() {
    double[] breaks = weight.breaks();
    double end = breaks[breaks.length - 1];
    return end == 1 || weight.at(end) < 1e-6;
  }

  /** r(t), for 0 &lt; |t| &lt; 1. */
  public double r(double t) {
    double step = Math.min(1e-3, Math.min(Math.abs(t), 1 - Math.abs(t)) / 8);
    UnivariateFunction h = kernel::at;
    double slope =
        new FiniteDifferencesDifferentiator(7, step)
            .differentiate(h)
            .value(new UnivariateDerivative1(t, 1))
            .getFirstDerivative();
    return slope / 2 + edgeTerm(Math.abs(t));
  }

  private double edgeTerm(double x) {
    return rim * weight.at(x) * edge.applyAsDouble(x);
  }

  /** ‖R‖₁. Since ∫φK = 1, R(±x) = H(x)/2 ± ∫₀ˣ H(1) φ K. */
  public double norm() {
    double[] breaks = weight.breaks();
    double reach = kernel.reach();
    double total = 0;
    double running = 0;
    double from = 0;
    int panels = Math.max(4, PANELS / (breaks.length - 1));
    for (int piece = 1; piece < breaks.length && from < reach; piece++) {
      double length = Math.min(reach, breaks[piece]) - breaks[piece - 1];
      for (int panel = 1; panel <= panels; panel++) {
        // Panels shrink towards both ends of a piece, where φ may be singular.
        double share = Math.pow(panel, 4) / (Math.pow(panel, 4) + Math.pow(panels - panel, 4));
        double to = breaks[piece - 1] + length * share;
        Panel whole = panel(from, to, running);
        for (int sign : new int[] {-1, 1}) {
          total += absolute(whole, sign);
        }
        running = whole.after();
        from = to;
      }
    }
    return total;
  }

  /** With E the running integral of the edge term: E at both ends, ∫H/2 and ∫E. */
  private record Panel(
      double from, double to, double before, double after, double even, double odd) {
    double integral(int sign) {
      return even + sign * odd;
    }
  }

  private Panel panel(double from, double to, double before) {
    double rise = rim == 0 ? 0 : Gauss.integral(this::edgeTerm, from, to);
    double moment = rim == 0 ? 0 : Gauss.integral(x -> (to - x) * edgeTerm(x), from, to);
    return new Panel(
        from,
        to,
        before,
        before + rise,
        Gauss.integral(kernel::at, from, to) / 2,
        before * (to - from) + moment);
  }

  private double absolute(Panel panel, int sign) {
    if ((kernel.at(panel.from()) / 2 + sign * panel.before())
            * (kernel.at(panel.to()) / 2 + sign * panel.after())
        >= 0) {
      return Math.abs(panel.integral(sign));
    }
    double root =
        Roots.between(
            x ->
                kernel.at(x) / 2
                    + sign * (panel.before() + Gauss.integral(this::edgeTerm, panel.from(), x)),
            panel.from(),
            panel.to());
    double first = panel(panel.from(), root, panel.before()).integral(sign);
    return Math.abs(first) + Math.abs(panel.integral(sign) - first);
  }
}
