package phifront.analysis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import phifront.base.Vectors;

/**
 * The masks that round to a typed one, narrowed down by one linear condition after another.
 *
 * <p>A mask in the box is the typed one with each coefficient moved by a share of its radius, from
 * −1 to 1. The conditions on those shares are orthogonalised in whole numbers (Gram–Schmidt without
 * fractions), so the point that is kept meets all of them exactly. It is the one with the least sum
 * of squared shares, or, where that one leaves the box, the one with the smallest largest share.
 */
final class RoundingBox {
  /**
   * A tie such as 0.0625 printed as 0.062 lies on the box's edge, so the edge is let off a little.
   */
  private static final double EDGE = 1.001;

  /** Shares are whole multiples of about 2 to the minus this. */
  private static final int SHARE_BITS = 24;

  /** Past this length the linear programme is too slow, and least squares seldom leave the box. */
  private static final int LONGEST_PROGRAMME = 150;

  private static final int MOST_PIVOTS = 5000;

  /** row · shares = target, orthogonal to the conditions before it; gram is their determinant. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Condition(BigInteger[] row, BigInteger target, BigInteger gram) {}

  /** The stretch of the mask between the exact zeros at its ends. */
  private final int from;

  private final int length;
  private final int fullLength;

  // A coefficient is (centre + weight · share · unit) / denominator.
  private final BigInteger[] centres;
  private final BigInteger[] weights;
  private final BigInteger unit;
  private final BigInteger denominator;

  private final boolean symmetric;
  private final List<Condition> conditions = new ArrayList<>();

  /** The shares, in units, from which the kept point is the nearest that meets the conditions. */
  private BigInteger[] start;

  /** The box around a mask of which at least one coefficient has a radius above 0. */
  RoundingBox(Symbol typed, double[] allRadii) {
    fullLength = typed.length();
    int first = 0;
    int end = fullLength;
    while (typed.numerators[first].signum() == 0 && allRadii[first] == 0) {
      first++;
    }
    while (typed.numerators[end - 1].signum() == 0 && allRadii[end - 1] == 0) {
      end--;
    }
    from = first;
    length = end - first;
    BigInteger[] numerators = Arrays.copyOfRange(typed.numerators, first, end);
    double[] radii = Arrays.copyOfRange(allRadii, first, end);
    symmetric = isSymmetric(Arrays.copyOfRange(typed.values(), first, end), radii);

    // The unit gets its bits from the denominator, which must also hold a double's √2 exactly.
    double least = Arrays.stream(radii).filter(radius -> radius > 0).min().orElseThrow();
    int shift = Math.max(Double.SIZE, SHARE_BITS - Math.getExponent(least));
    denominator = typed.denominator.shiftLeft(shift + 1);
    unit = new BigDecimal(least).multiply(new BigDecimal(denominator)).toBigInteger();
    centres = new BigInteger[length];
    weights = new BigInteger[length];
    for (int i = 0; i < length; i++) {
      int twin = symmetric ? length - 1 - i : i;
      centres[i] = numerators[i].add(numerators[twin]).shiftLeft(shift);
      weights[i] = BigInteger.valueOf(Math.round(Math.max(radii[i], radii[twin]) / least));
    }
    start = tabulate(i -> BigInteger.ZERO);
  }

  /** Computed masks differ from their mirror images in the last digit, which is not meant. */
  private static boolean isSymmetric(double[] values, double[] radii) {
    for (int i = 0, twin = values.length - 1; i < twin; i++, twin--) {
      if (Math.abs(values[i] - values[twin]) > Math.min(radii[i], radii[twin])) {
        return false;
      }
    }
    return true;
  }

  /** Requires this sum, a double, if the box allows it. */
  boolean requireSum(BigFraction sum) {
    BigInteger target = sum.getNumerator().multiply(denominator).divide(sum.getDenominator());
    return require(tabulate(i -> BigInteger.ONE), target);
  }

  /**
   * Requires one more factor 1 + z, if the box allows it: Σ (−1)ⁱ iᵏ aᵢ = 0, with k known so far.
   */
  boolean requireFactor(int known) {
    // About the middle, every other one of these sums vanishes by symmetry alone.
    if (symmetric && (known + length) % 2 == 0) {
      return true;
    }
    return require(
        tabulate(
            i -> {
              BigInteger power = BigInteger.valueOf(2L * i - (length - 1)).pow(known);
              return i % 2 == 0 ? power : power.negate();
            }),
        BigInteger.ZERO);
  }

  /**
   * Requires the moments about the centre of mass to vanish from 2 on, as far as the box allows.
   */
  void requireNoMoments(int highest) {
    if (symmetric) {
      requireNoMoments(new BigFraction(length - 1, 2), highest);
      return;
    }
    // The centre moves with the mask, which makes the conditions nonlinear. It hardly affects them,
    // so a trial finds where it ends up, and it is then pinned there.
    int granted = conditions.size();
    BigInteger[] before = start;
    boolean any = requireNoMoments(centreOfMass(), highest);
    BigFraction centre = centreOfMass();
    conditions.subList(granted, conditions.size()).clear();
    start = before;
    if (any && require(powers(centre, 1), BigInteger.ZERO)) {
      requireNoMoments(centre, highest);
    }
  }

  /** Whether at least the second moment was granted. */
  private boolean requireNoMoments(BigFraction centre, int highest) {
    // The odd moments of a symmetric mask vanish anyway.
    int stride = symmetric ? 2 : 1;
    int degree = 2;
    while (degree <= highest && require(powers(centre, degree), BigInteger.ZERO)) {
      degree += stride;
    }
    return degree > 2;
  }

  /** That of the kept point, rounded so that its powers stay short. */
  private BigFraction centreOfMass() {
    BigInteger[] numerators = Arrays.copyOfRange(point().numerators, from, from + length);
    BigInteger moment = dot(numerators, tabulate(BigInteger::valueOf));
    BigInteger mass = dot(numerators, tabulate(i -> BigInteger.ONE));
    return new BigFraction(
        moment.shiftLeft(Long.SIZE).divide(mass), BigInteger.ONE.shiftLeft(Long.SIZE));
  }

  /** (i − centre)^degree, times a constant that makes it whole. */
  private BigInteger[] powers(BigFraction centre, int degree) {
    return tabulate(
        i ->
            centre
                .getDenominator()
                .multiply(BigInteger.valueOf(i))
                .subtract(centre.getNumerator())
                .pow(degree));
  }

  /** The kept point: a mask in the box that meets every condition granted so far. */
  Symbol point() {
    BigInteger[] shares = projected(start);
    BigInteger[] numerators = new BigInteger[fullLength];
    Arrays.fill(numerators, BigInteger.ZERO);
    for (int i = 0; i < length; i++) {
      numerators[from + i] = centres[i].multiply(gram()).add(weights[i].multiply(shares[i]));
    }
    return new Symbol(numerators, denominator.multiply(gram()));
  }

  /** Adds the condition Σ factorᵢ aᵢ = value / denominator, unless no mask in the box meets it. */
  private boolean require(BigInteger[] factors, BigInteger value) {
    BigInteger[] original = tabulate(i -> factors[i].multiply(weights[i]));
    BigInteger[] row = original.clone();
    BigInteger target = value.subtract(dot(factors, centres));
    BigInteger previous = BigInteger.ONE;
    for (Condition earlier : conditions) {
      BigInteger overlap = dot(original, earlier.row()).negate();
      for (int i = 0; i < length; i++) {
        row[i] = combine(earlier.gram(), row[i], overlap, earlier.row()[i], previous);
      }
      target = combine(earlier.gram(), target, overlap, earlier.target(), previous);
      previous = earlier.gram();
    }
    BigInteger gram = dot(original, row);
    if (gram.signum() == 0) {
      // The earlier conditions have decided this one already.
      return target.signum() == 0;
    }
    conditions.add(new Condition(row, target, gram));
    Optional<BigInteger[]> inside = startInside();
    if (inside.isEmpty()) {
      conditions.remove(conditions.size() - 1);
      return false;
    }
    start = inside.get();
    return true;
  }

  /** (ax + by) / divisor, which the theory of determinants makes a whole number here. */
  private static BigInteger combine(
      BigInteger a, BigInteger x, BigInteger b, BigInteger y, BigInteger divisor) {
    return a.multiply(x).add(b.multiply(y)).divide(divisor);
  }

  private Optional<BigInteger[]> startInside() {
    BigInteger[] centre = tabulate(i -> BigInteger.ZERO);
    double[] shares = sharesFrom(centre);
    if (isInside(shares)) {
      return Optional.of(centre);
    }
    // No point of the box is further from its centre than a corner is.
    if (!(Vectors.dot(shares, shares) <= length * EDGE * EDGE) || length > LONGEST_PROGRAMME) {
      return Optional.empty();
    }
    return smallestLargestShare(shares).filter(found -> isInside(sharesFrom(found)));
  }

  private static boolean isInside(double[] shares) {
    return Arrays.stream(shares).allMatch(share -> Math.abs(share) <= EDGE);
  }

  private double[] sharesFrom(BigInteger[] origin) {
    BigInteger[] shares = projected(origin);
    BigInteger scale = gram().multiply(unit);
    return Vectors.tabulate(length, i -> Symbol.ratio(shares[i], scale));
  }

  /** The shares nearest to the given ones that meet the conditions, times {@link #gram}. */
  private BigInteger[] projected(BigInteger[] origin) {
    BigInteger[] shares = origin.clone();
    BigInteger previous = BigInteger.ONE;
    for (Condition condition : conditions) {
      BigInteger miss = condition.target().subtract(dot(condition.row(), origin));
      for (int i = 0; i < length; i++) {
        shares[i] = combine(condition.gram(), shares[i], miss, condition.row()[i], previous);
      }
      previous = condition.gram();
    }
    return shares;
  }

  /**
   * Minimises t over the shares from −t to t that meet the conditions, as the given ones do. The
   * unknowns are each share plus t, and t last, so that none is negative.
   */
  private Optional<BigInteger[]> smallestLargestShare(double[] meeting) {
    List<LinearConstraint> constraints = new ArrayList<>();
    for (Condition condition : conditions) {
      BigInteger largest =
          Arrays.stream(condition.row())
              .map(BigInteger::abs)
              .reduce(BigInteger.ONE, BigInteger::max);
      double[] row = Vectors.tabulate(length, i -> Symbol.ratio(condition.row()[i], largest));
      double[] withBound = Arrays.copyOf(row, length + 1);
      withBound[length] = -Arrays.stream(row).sum();
      constraints.add(new LinearConstraint(withBound, Relationship.EQ, Vectors.dot(row, meeting)));
    }
    for (int i = 0; i < length; i++) {
      double[] belowTwiceBound = new double[length + 1];
      belowTwiceBound[i] = 1;
      belowTwiceBound[length] = -2;
      constraints.add(new LinearConstraint(belowTwiceBound, Relationship.LEQ, 0));
    }
    double[] solution;
    try {
      solution =
          new SimplexSolver()
              .optimize(
                  new MaxIter(MOST_PIVOTS),
                  new LinearObjectiveFunction(
                      Vectors.tabulate(length + 1, i -> i < length ? 0 : 1), 0),
                  new LinearConstraintSet(constraints),
                  new NonNegativeConstraint(true))
              .getPoint();
    } catch (MathIllegalStateException e) {
      // The condition is then not granted, which errs towards the mask as typed.
      return Optional.empty();
    }
    BigDecimal units = new BigDecimal(unit);
    return Optional.of(
        tabulate(
            i -> {
              double share =
                  (solution[i] + solution[symmetric ? length - 1 - i : i]) / 2 - solution[length];
              return new BigDecimal(share).multiply(units).toBigInteger();
            }));
  }

  private BigInteger gram() {
    return conditions.isEmpty() ? BigInteger.ONE : conditions.get(conditions.size() - 1).gram();
  }

  private BigInteger[] tabulate(IntFunction<BigInteger> entry) {
    BigInteger[] vector = new BigInteger[length];
    Arrays.setAll(vector, entry);
    return vector;
  }

  private static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(a[i].multiply(b[i]));
    }
    return sum;
  }
}
