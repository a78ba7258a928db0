package phifront.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import phifront.base.Limit;

/**
 * The mask that was probably meant by a pasted one.
 *
 * <p>Smoothness rests on factors 1 + z, and rounding destroys them: at four decimals the
 * eight-point scheme keeps two of its eight. Other fields also scale their masks to sum to 1 or √2.
 * So this is the typed mask scaled to sum to 2, with as many factors 1 + z as its digits allow, and
 * then reproducing polynomials of as high a degree as they allow. It is a guess: what its analysis
 * proves holds for it, and few digits may allow more factors than the mask meant has.
 *
 * @param analysis the analysis of this mask
 * @param scale what the typed mask was multiplied by
 * @param distance the most that a coefficient was moved after that
 * @param factors how many factors 1 + z the mask has
 */
public record Nearest(Analysis analysis, double scale, double distance, int factors) {
  /** The sums of a subdivision mask, a low-pass filter and an orthonormal wavelet's filter. */
  private static final double[] USUAL_SUMS = {2, 1, Math.sqrt(2)};

  /** Published tables of wavelet filters print 16 digits, of which some have only 11 right. */
  private static final double TABLE_ERROR = 1e-11;

  /** The mask's length times the fourth power of the number of factors sought may be this large. */
  private static final double BUDGET = 5e7;

  /** The factors of a scheme of the highest degree are sought at any length. */
  private static final int ALWAYS_SOUGHT = (int) Limit.DEGREE.max() + 1;

  /** The nearest mask, unless there is none or it is the typed one itself. */
  static Optional<Nearest> of(ExactMask mask) {
    if (mask.typed().isEmpty()) {
      return Optional.empty();
    }
    Digits digits = Digits.of(mask);
    if (digits.otherArity().isPresent() || digits.allowSum(0)) {
      return Optional.empty();
    }
    Symbol typed = mask.symbol();
    if (digits.areExact()) {
      return describe(mask, typed);
    }
    return restore(mask, digits).or(() -> restoreFromTable(mask, digits));
  }

  /** Only a mask that misses the sum rule gives reason to doubt its last digits. */
  private static Optional<Nearest> restoreFromTable(ExactMask mask, Digits digits) {
    return mask.symbol().divided().isPresent()
        ? Optional.empty()
        : restore(mask, digits.trustedTo(TABLE_ERROR));
  }

  private static Optional<Nearest> restore(ExactMask mask, Digits digits) {
    RoundingBox box = new RoundingBox(mask.symbol(), digits.radii());
    Optional<BigFraction> usual =
        Arrays.stream(USUAL_SUMS).filter(digits::allowSum).mapToObj(BigFraction::new).findFirst();
    if (usual.isPresent() && !box.requireSum(usual.get())) {
      return Optional.empty();
    }
    int length = mask.symbol().length();
    int sought =
        Math.min(length - 1, Math.max(ALWAYS_SOUGHT, (int) Math.pow(BUDGET / length, 0.25)));
    int factors = 0;
    while (factors < sought && box.requireFactor(factors)) {
      factors++;
    }
    if (factors == 0) {
      return Optional.empty();
    }
    // Reproducing degree d takes d + 1 factors, and no moment from 2 to d about the centre of mass.
    box.requireNoMoments(Math.min(factors, ALWAYS_SOUGHT) - 1);
    Symbol typed = mask.symbol();
    Symbol meant = box.point();
    boolean gains =
        factors > factors(typed)
            || usual.filter(sum -> !sum.equals(typed.sum(0).add(typed.sum(1)))).isPresent()
            || Shape.reproduction(scaled(meant)) > Shape.reproduction(scaled(typed));
    Optional<Nearest> nearest = describe(mask, gains ? meant : typed);
    return factors == sought && sought < length - 1 ? nearest.map(Nearest::cutShort) : nearest;
  }

  /** This, with a note that the search for factors ended before the digits ruled one out. */
  private Nearest cutShort() {
    List<String> leftOut = new ArrayList<>(analysis.leftOut());
    leftOut.add(
        "further factors (1+z), which the digits may allow: the work budget ends at "
            + factors
            + " for a mask of this length; type exact fractions to keep them all");
    Analysis noted =
        new Analysis(
            analysis.scheme(),
            analysis.mask(),
            analysis.convergence(),
            analysis.differenceNorm(),
            analysis.smoothness(),
            analysis.regularity(),
            analysis.shape(),
            List.copyOf(leftOut));
    return new Nearest(noted, scale, distance, factors);
  }

  /** Scales and analyses a mask that is near the typed one, if that is of any use. */
  private static Optional<Nearest> describe(ExactMask typed, Symbol meant) {
    BigFraction sum = meant.sum(0).add(meant.sum(1));
    int factors = factors(meant);
    double scale = Symbol.value(BigFraction.TWO.divide(sum));
    Symbol from = typed.symbol();
    BigInteger farthest = BigInteger.ZERO;
    for (int i = 0; i < meant.length(); i++) {
      BigInteger move =
          meant
              .numerators[i]
              .multiply(from.denominator)
              .subtract(from.numerators[i].multiply(meant.denominator));
      farthest = farthest.max(move.abs());
    }
    boolean same = farthest.signum() == 0 && sum.equals(BigFraction.TWO);
    if (factors == 0 || same || !Double.isFinite(scale)) {
      return Optional.empty();
    }
    double moved = Symbol.ratio(farthest, meant.denominator.multiply(from.denominator));
    ExactMask mask = new ExactMask(scaled(meant), typed.firstIndex(), true, List.of());
    return Optional.of(new Nearest(Analysis.of(mask), scale, Math.abs(scale) * moved, factors));
  }

  /** The multiple that sums to 2, in lowest terms. */
  private static Symbol scaled(Symbol symbol) {
    BigInteger total = Arrays.stream(symbol.numerators).reduce(BigInteger.ZERO, BigInteger::add);
    BigInteger common = Arrays.stream(symbol.numerators).reduce(total.abs(), BigInteger::gcd);
    BigInteger divisor = total.signum() < 0 ? common.negate() : common;
    BigInteger[] numerators = new BigInteger[symbol.length()];
    Arrays.setAll(numerators, i -> symbol.numerators[i].divide(divisor).shiftLeft(1));
    return new Symbol(numerators, total.divide(divisor));
  }

  private static int factors(Symbol symbol) {
    int count = 0;
    Optional<Symbol> rest = symbol.trimmed().divided();
    for (; rest.isPresent(); rest = rest.get().divided()) {
      count++;
    }
    return count;
  }
}
