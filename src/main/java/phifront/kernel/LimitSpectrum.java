package phifront.kernel;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.CombinatoricsUtils;
import phifront.base.BadInputException;
import phifront.base.Internal;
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
@Internal
public final class LimitSpectrum {
  private static final double STEP = 1.5;

  /**
   * How closely G is computed: the points of each interpolation, and the size of 1 − G below which
   * its first term stands in for it.
   */
  private enum Care {
    /** To about 1e-8, as the quadrature behind a kernel's transform is. */
    KERNEL(10, 1e-5),
    /** To about 1e-11, so that no step shows where a mask becomes wide enough for this method. */
    MASK(18, 1e-9);

    final int stencil;
    final double small;

    Care(int stencil, double small) {
      this.stencil = stencil;
      this.small = small;
    }
  }

  /** ∫Ĥ² = π·noise, so Ĥ falls off near ω = π·noise, and G is gone at this multiple of it. */
  private static final double CUT_OFF = 32;

  /**
   * Errors in Ĥ beyond this multiple are multiplied by so small a G(ω/2) that they do not matter.
   */
  private static final double RESOLVED = 12;

  private static final double LARGEST_GRID = 400_000;
  private static final List<double[]> BARYCENTRIC =
      Arrays.stream(Care.values())
          .map(
              care ->
                  Vectors.tabulate(
                      care.stencil,
                      i ->
                          (i % 2 == 0 ? 1 : -1)
                              * CombinatoricsUtils.binomialCoefficientDouble(care.stencil - 1, i)))
          .toList();

  private final double[] barycentric;
  private final int order;
  private final int derivative;
  private final double spacing;
  private final int terms;

  /** Where ω is small, Π Ĥ(ω/2ʲ) = 1 − tail·ωᵏ. */
  private final double tail;

  private final double smallFrequency;

  // Ĥ on the grid, in three sets. The product needs the odd points over only a quarter of the
  // range,
  // and those between the steps over half of it.
  private final CosineSums atSteps;
  private final CosineSums atHalves;
  private final CosineSums atQuarters;

  /** For the limit of a kernel, and the noise of its derivative of this order. */
  static LimitSpectrum of(Kernel kernel, Weight weight, int order, double moment, int derivative) {
    double reach = kernel.reach();
    double cutOff = cutOff(kernel.noise(), derivative);
    if (cutOff * 4 * reach / STEP > LARGEST_GRID) {
      throw new BadInputException(
          Names.quote(weight.written()) + " has too narrow a peak for the limit stage");
    }
    Nodes nodes = Quadrature.resolving(weight, order, reach, cutOff * RESOLVED / CUT_OFF);
    double[] masses =
        Vectors.tabulate(
            nodes.count, i -> 2 * nodes.measure[i] * nodes.phi[i] * kernel.polynomial(nodes.x[i]));
    return new LimitSpectrum(
        nodes.x, masses, order, moment, reach, cutOff, derivative, Care.KERNEL);
  }

  /**
   * The noise of a derivative of the limit function of a wide symmetric mask, which is a kernel
   * with its mass at the half-integers.
   *
   * @param mask the coefficients from the middle on, without zeros at the end
   */
  public static double noiseOfMask(double[] mask, int order, int derivative) {
    double[] x = Vectors.tabulate(mask.length, l -> l / 2.0);
    double[] masses = Vectors.tabulate(mask.length, l -> l == 0 ? mask[0] / 2 : mask[l]);
    double moment = Vectors.dot(masses, Vectors.map(x, t -> Kernel.power(t, order)));
    double cutOff = cutOff(Vectors.dot(mask, masses), derivative);
    return new LimitSpectrum(
            x, masses, order, moment, x[x.length - 1], cutOff, derivative, Care.MASK)
        .energy();
  }

  /** The powers of ω in a derivative's noise lift the far frequencies. */
  private static double cutOff(double noise, int derivative) {
    return (1 + derivative) * CUT_OFF * Math.PI * noise;
  }

  private LimitSpectrum(
      double[] x,
      double[] masses,
      int order,
      double moment,
      double reach,
      double cutOff,
      int derivative,
      Care care) {
    this.order = order;
    barycentric = BARYCENTRIC.get(List.of(Care.values()).indexOf(care));
    this.derivative = derivative;
    spacing = STEP / reach / 4;
    terms = (int) (cutOff / spacing / 4) + 1;
    tail = Math.abs(moment) / CombinatoricsUtils.factorialDouble(order) / (1 - Math.pow(2, -order));
    smallFrequency = Math.min(Math.pow(care.small / tail, 1.0 / order), 0.1 * order / reach);
    double[] once = new double[masses.length];
    double[] twice = new double[masses.length];
    double[] fourTimes = new double[masses.length];
    double[] ones = new double[masses.length];
    for (int i = 0; i < masses.length; i++) {
      // From the sine, since a cosine near 1 holds few digits of its angle.
      double sine = Math.sin(spacing * x[i] / 2);
      double fall = 2 * sine * sine;
      double fallTwice = 2 * fall * (2 - fall);
      ones[i] = 1;
      once[i] = 1 - fall;
      twice[i] = 1 - fallTwice;
      fourTimes[i] = 1 - 2 * fallTwice * (2 - fallTwice);
    }
    atSteps = new CosineSums(masses, fourTimes, ones, fourTimes);
    atHalves = new CosineSums(masses, fourTimes, twice, twice);
    atQuarters = new CosineSums(masses, twice, once, once);
  }

  /** (1/π) ∫₀^∞ ω^(2ν) G², for the derivative ν. */
  double energy() {
    double[] product = new double[terms + 1];
    double sum = derivative == 0 ? 0.5 : 0;
    int significant = 0;
    for (int n = 1; n <= terms && n <= 1.2 * significant + 4; n++) {
      product[n] = n % 2 == 0 ? onGrid(4 * n) * product[n / 2] : product(4 * n);
      double square = product[n] * product[n] * Kernel.power(4 * n * spacing, 2 * derivative);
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
    int first = (int) position - barycentric.length / 2 + 1;

    double numerator = 0;
    double denominator = 0;
    for (int i = 0; i < barycentric.length; i++) {
      double factor = barycentric[i] / (position - first - i);
      numerator += factor * onGrid(Math.abs(first + i));
      denominator += factor;
    }
    return numerator / denominator;
  }

  private double onGrid(int index) {
    return index % 2 == 1
        ? atQuarters.at(index / 2)
        : (index % 4 == 0 ? atSteps : atHalves).at(index / 4);
  }
}
