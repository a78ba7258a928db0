package phifront.kernel;

import org.hipparchus.util.CombinatoricsUtils;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.weight.Weight;

/**
 * The Fourier transform G(ω) = Π Ĥ(ω/2ʲ), j ≥ 0, of a kernel's limit function.
 *
 * <p>For H on [−r, r], G² is the transform of a function on [−4r, 4r], so the trapezoid rule is
 * exact with any step below π/2r. Ĥ is tabulated at a quarter of the step, and interpolated where
 * further halving leaves that grid.
 */
final class LimitSpectrum {
  private static final double STEP = 1.5;
  private static final int STENCIL = 10;

  /** ∫Ĥ² = π·noise, so Ĥ falls off near ω = π·noise, and G is gone at this multiple of it. */
  private static final double CUT_OFF = 32;

  /**
   * Errors in Ĥ beyond this multiple are multiplied by so small a G(ω/2) that they do not matter.
   */
  private static final double RESOLVED = 12;

  private static final double LARGEST_GRID = 400_000;
  private static final double[] BARYCENTRIC =
      Vectors.tabulate(
          STENCIL,
          i ->
              (i % 2 == 0 ? 1 : -1) * CombinatoricsUtils.binomialCoefficientDouble(STENCIL - 1, i));

  private final int order;
  private final double spacing;
  private final int terms;

  /** Where ω is small, Π Ĥ(ω/2ʲ) = 1 − tail·ωᵏ. */
  private final double tail;

  private final double smallFrequency;

  // Chebyshev's recurrence steps mass·cos(ωx) at every node from one grid frequency to the next.
  private final double[] twiceCosine;
  private final double[] ones;
  private double[] current;
  private double[] previous;
  private final double[] transform;
  private int tabulated;

  LimitSpectrum(Kernel kernel, Weight weight, int order, double moment, double reach) {
    this.order = order;
    spacing = STEP / reach / 4;
    double cutOff = CUT_OFF * Math.PI * kernel.noise();
    if (cutOff / spacing > LARGEST_GRID) {
      throw new BadInputException(
          Names.quote(weight.written()) + " has too narrow a peak for the limit stage");
    }
    terms = (int) (cutOff / spacing / 4) + 1;
    tail = Math.abs(moment) / CombinatoricsUtils.factorialDouble(order) / (1 - Math.pow(2, -order));
    smallFrequency = Math.min(Math.pow(1e-5 / tail, 1.0 / order), 0.1 * order / reach);
    Nodes nodes = Quadrature.resolving(weight, order, reach, cutOff * RESOLVED / CUT_OFF);
    twiceCosine = Vectors.tabulate(nodes.count, i -> 2 * Math.cos(spacing * nodes.x[i]));
    current =
        Vectors.tabulate(
            nodes.count, i -> 2 * nodes.measure[i] * nodes.phi[i] * kernel.polynomial(nodes.x[i]));
    previous = Vectors.tabulate(nodes.count, i -> current[i] * twiceCosine[i] / 2);
    ones = Vectors.tabulate(nodes.count, i -> 1);
    transform = new double[4 * terms + STENCIL + 1];
  }

  /** (1/π) ∫₀^∞ G². */
  double energy() {
    double[] product = new double[terms + 1];
    double sum = 0.5;
    int significant = 0;
    for (int n = 1; n <= terms && n <= 1.2 * significant + 4; n++) {
      product[n] = n % 2 == 0 ? onGrid(4 * n) * product[n / 2] : product(4 * n);
      double square = product[n] * product[n];
      sum += square;
      significant = square > 1e-12 * sum ? n : significant;
    }
    return 4 * spacing * sum / Math.PI;
  }

  private double product(int index) {
    double product = 1;
    double position = index;
    for (; position * spacing > smallFrequency; position /= 2) {
      product *= position == Math.rint(position) ? onGrid((int) position) : between(position);
    }
    return product * (1 - tail * Kernel.power(position * spacing, order));
  }

  private double between(double position) {
    int first = (int) position - STENCIL / 2 + 1;
    onGrid(first + STENCIL);
    double numerator = 0;
    double denominator = 0;
    for (int i = 0; i < STENCIL; i++) {
      double factor = BARYCENTRIC[i] / (position - first - i);
      numerator += factor * transform[Math.abs(first + i)];
      denominator += factor;
    }
    return numerator / denominator;
  }

  private double onGrid(int index) {
    while (tabulated <= index) {
      transform[tabulated++] = Vectors.dot(current, ones);
      double[] next = previous;
      advance(next, current, twiceCosine);
      previous = current;
      current = next;
    }
    return transform[index];
  }

  private static void advance(double[] older, double[] newer, double[] twiceCosine) {
    for (int i = 0; i < older.length; i++) {
      older[i] = twiceCosine[i] * newer[i] - older[i];
    }
  }
}
