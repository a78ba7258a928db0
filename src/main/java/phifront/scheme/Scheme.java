package phifront.scheme;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Filter;
import phifront.base.Internal;
import phifront.base.Lazy;
import phifront.base.Limit;
import phifront.base.Roots;
import phifront.kernel.Kernel;
import phifront.kernel.LocalFit;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * The subdivision scheme of a weight φ, a degree d and a bandwidth λ. Each new value is the value
 * at 0 of the polynomial fitted to the even or the odd nodes |l| &lt; λ with weights φ(|l|/λ).
 *
 * <p>A {@link #filter} takes the even rule once, and then only interpolates. Its mask, and so its
 * proof, is that of the six-point scheme, or of the k-point one at an order k above 6.
 */
public final class Scheme {
  /** The fits at the ends are kept up to this size, which is some megabytes. */
  private static final int KEPT_FITS = 1 << 17;

  /** The shortest interpolating scheme whose curves have two derivatives. */
  private static final int FEWEST_POINTS = 6;

  private static final Map<Integer, Scheme> INTERPOLATING = new ConcurrentHashMap<>();

  private final Weight weight;
  private final int degree;
  private final double bandwidth;
  private final Mask mask;
  private final boolean interpolates;
  private final Ends ends;

  /** The one fit of a filter. */
  private final @Nullable Mask once;

  private final Lazy<Scheme> fitting =
      new Lazy<>(
          () -> isFilter() ? new Scheme(weight(), degree(), bandwidth()).withEnds(ends()) : this);

  /** The mask's even and odd rule. */
  final List<Filter> rules;

  private volatile double @Nullable [] limitFilter;
  private final Lazy<EndRules> endRules = new Lazy<>(() -> new EndRules(this));

  /** By the length of the series, and the room that is left for more. */
  private final Map<Integer, EndFits> endFits = new ConcurrentHashMap<>();

  private final AtomicLong room = new AtomicLong(KEPT_FITS);

  /**
   * Builds the mask. The ends are {@link Ends#HALF}.
   *
   * @throws BadInputException if the bandwidth is too small for the degree
   */
  public Scheme(Weight weight, int degree, double bandwidth) {
    this(weight, degree, bandwidth, false);
  }

  /**
   * One weighted fit through the samples |j| &lt; λ/2, and then interpolation. With rect, that is
   * Savitzky and Golay's filter.
   *
   * @throws BadInputException if the bandwidth is too small for the degree
   */
  public static Scheme filter(Weight weight, int degree, double bandwidth) {
    return new Scheme(weight, degree, bandwidth, true);
  }

  private Scheme(Weight weight, int degree, double bandwidth, boolean filter) {
    int terms = Kernel.order(degree) / 2;
    checkBandwidth(degree, bandwidth);
    this.weight = weight;
    this.degree = degree;
    this.bandwidth = bandwidth;
    ends = Ends.HALF;
    int half = (int) Math.ceil(bandwidth) - 1;
    if (!carries(weight, 2 * terms - 1, bandwidth)) {
      throw tooSmall(weight, degree, bandwidth);
    }
    double[] coefficients = new double[2 * half + 1];
    interpolates = !carries(weight, 2 * terms, bandwidth);
    if (interpolates) {
      coefficients[half] = 1;
    } else {
      fit(0, terms, coefficients);
    }
    if (filter) {
      double[] taps = new Mask(-half, coefficients).rule(0);
      once = new Mask(-(taps.length / 2), taps);
      limitFilter = taps;
      mask = interpolating(degree).mask;
      rules = interpolating(degree).rules;
    } else {
      fit(1, terms, coefficients);
      once = null;
      mask = new Mask(-half, coefficients);
      rules = List.of(new Filter(mask.rule(0)), new Filter(mask.rule(1)));
    }
  }

  private static Scheme interpolating(int degree) {
    return INTERPOLATING.computeIfAbsent(
        Math.max(FEWEST_POINTS, Kernel.order(degree)),
        points -> new Scheme(Weights.RECT, points - 1, points - 0.5));
  }

  private Scheme(Scheme like, Ends ends) {
    this.ends = ends;
    weight = like.weight;
    degree = like.degree;
    bandwidth = like.bandwidth;
    mask = like.mask;
    once = like.once;
    interpolates = like.interpolates;
    rules = like.rules;
    limitFilter = like.limitFilter;
  }

  /** The same mask with this rule at the ends. */
  public Scheme withEnds(Ends rule) {
    return rule == ends ? this : new Scheme(this, rule);
  }

  /** The rule at the ends. */
  public Ends ends() {
    return ends;
  }

  /** The same weight, degree and ends at another bandwidth. */
  @Internal
  public Scheme withBandwidth(double other) {
    return like(weight, degree, other).withEnds(ends);
  }

  /** Another scheme that is a filter if this one is. */
  @Internal
  public Scheme like(Weight other, int otherDegree, double otherBandwidth) {
    return new Scheme(other, otherDegree, otherBandwidth, isFilter());
  }

  /** Whether it fits once and then interpolates. */
  public boolean isFilter() {
    return once != null;
  }

  /** The scheme whose steps are repeated: this one, or the interpolating one of a filter. */
  @Internal
  public Scheme repeated() {
    return isFilter() ? interpolating(degree) : this;
  }

  /** The scheme whose first step has the same fits at the samples. */
  @Internal
  public Scheme fitting() {
    return fitting.get();
  }

  /** The coefficients that depend on the weight: the mask, or the taps of a filter. */
  @Internal
  public Mask weighted() {
    return once == null ? mask : once;
  }

  /** The samples on each side that reach a point of the curve. */
  @Internal
  public int reach() {
    return mask.lastIndex() + (once == null ? 0 : once.lastIndex());
  }

  /** Refuses a bandwidth at which no weight has a scheme of this degree. */
  public static void checkBandwidth(int degree, double bandwidth) {
    Limit.BANDWIDTH.check(bandwidth);
    if (!(bandwidth > Kernel.order(degree) - 1)) {
      throw tooSmall(Weights.RECT, degree, bandwidth);
    }
  }

  private static boolean carries(Weight weight, int node, double bandwidth) {
    return node < bandwidth && weight.at(node / bandwidth) > 0;
  }

  private static BadInputException tooSmall(Weight weight, int degree, double bandwidth) {
    double support = Roots.between(x -> x < 1 && weight.at(x) > 0 ? 1 : -1, 0, 1);
    double least = Decimals.round((Kernel.order(degree) - 1) / support, 9);
    return new BadInputException(
        "the bandwidth "
            + Decimals.full(bandwidth)
            + " is too small for degree "
            + degree
            + (support < 1 - 1e-9 ? " with this weight" : "")
            + ": it must be above "
            + Decimals.full(least)
            + ", for example "
            + Decimals.full(Math.floor(least + 0.5) + 0.5));
  }

  /** By symmetry the fit is even, so it is one in l² on the nodes l ≥ 0. */
  private void fit(int parity, int terms, double[] coefficients) {
    int half = coefficients.length / 2;
    int count = (half - parity) / 2 + 1;
    double[] squares = new double[count];
    double[] weights = new double[count];
    for (int i = 0; i < count; i++) {
      int node = 2 * i + parity;
      squares[i] = (double) node * node;
      weights[i] = (node == 0 ? 1 : 2) * weight.at(node / bandwidth);
    }
    double[] rule = new LocalFit(squares, weights, terms).rule();
    for (int i = 0; i < count; i++) {
      int node = 2 * i + parity;
      coefficients[half + node] = node == 0 ? rule[i] : rule[i] / 2;
      coefficients[half - node] = coefficients[half + node];
    }
  }

  /** The weight φ. */
  public Weight weight() {
    return weight;
  }

  /** The degree of the local polynomials. */
  public int degree() {
    return degree;
  }

  /** The bandwidth λ: about the number of samples in each fit. */
  public double bandwidth() {
    return bandwidth;
  }

  /** The mask, centred on 0 and summing to 2. */
  public Mask mask() {
    return mask;
  }

  /**
   * Φ at the integers. It takes dozens of convolutions, so it is kept; a race only repeats them.
   */
  double[] limitFilter() {
    double[] filter = limitFilter;
    if (filter == null) {
      filter = LimitFunction.fixedVector(mask.coefficients(), this);
      limitFilter = filter;
    }
    return filter;
  }

  EndRules endRules() {
    return endRules.get();
  }

  /** Those for a series of this length. All series that they do not span have the same. */
  EndFits endFits(int length) {
    int enough = LimitValues.prefix(this);
    if (length != enough && length > mask.lastIndex()) {
      EndFits usual = endFits(enough);
      if (length > usual.reach || length > enough) {
        return usual;
      }
    }
    EndFits fits = endFits.get(length);
    if (fits == null) {
      fits = new EndFits(this, length);
      if (fits.size() <= (length == enough ? KEPT_FITS : room.getAndAdd(-fits.size()))) {
        endFits.put(length, fits);
      }
    }
    return fits;
  }

  /** Whether the even rule copies the samples, having too few nodes to smooth them. */
  public boolean interpolates() {
    return interpolates;
  }

  @Override
  public String toString() {
    return weight.written()
        + ", degree "
        + degree
        + ", bandwidth "
        + Decimals.full(bandwidth)
        + (isFilter() ? ", as a filter" : "")
        + (ends == Ends.FULL ? ", full ends" : "");
  }
}
