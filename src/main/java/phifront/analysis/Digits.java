package phifront.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import phifront.base.Vectors;

/**
 * What the digits of a typed mask leave open: how far each coefficient may be from the one meant.
 */
final class Digits {
  /** A mask with fewer places is never taken as rounded: 0.1 could be nearly anything. */
  private static final int FEWEST_PLACES = 2;

  /** Schemes that make more points than this from each one are not looked for. */
  private static final int HIGHEST_ARITY = 8;

  private final Symbol symbol;
  private final double[] values;
  private final double[] radii;
  private final boolean fewDigits;

  private Digits(Symbol symbol, double[] radii, boolean fewDigits) {
    this.symbol = symbol;
    this.values = symbol.values();
    this.radii = radii;
    this.fewDigits = fewDigits;
  }

  /** For a mask that was computed, nothing is left open. */
  static Digits of(ExactMask mask) {
    List<TypedNumber> typed = mask.typed();
    Symbol symbol = mask.symbol();
    int places = typed.stream().mapToInt(TypedNumber::places).max().orElse(0);
    int significant = typed.stream().mapToInt(TypedNumber::significant).max().orElse(0);
    double[] radii = new double[symbol.length()];
    for (int i = 0; i < typed.size() && places >= FEWEST_PLACES; i++) {
      // A 0 is a rounded tail only if it is written out like the rest, and not in a copying rule.
      boolean exactZero =
          symbol.numerators[i].signum() == 0
              && (typed.get(i).places() < places || isInCopyingRule(symbol, i));
      radii[i] = exactZero ? 0 : typed.get(i).rounding(places, significant);
    }
    boolean few = Math.min(places, significant) < TypedNumber.ROUNDED_PLACES;
    return new Digits(symbol, radii, few).trustedTo(TypedNumber.DOUBLE_ERROR);
  }

  private static boolean isInCopyingRule(Symbol symbol, int index) {
    int used = 0;
    for (int i = index % 2; i < symbol.length() && used < 2; i += 2) {
      used += Math.abs(symbol.numerators[i].signum());
    }
    return used == 1;
  }

  /** These, with no decimal known better than to this share of the largest coefficient. */
  Digits trustedTo(double share) {
    double least = share * Arrays.stream(values).map(Math::abs).max().orElse(0);
    return new Digits(
        symbol, Vectors.map(radii, radius -> radius == 0 ? 0 : Math.max(radius, least)), fewDigits);
  }

  /** How far each coefficient may move; 0 for an exact one. */
  double[] radii() {
    return radii.clone();
  }

  /**
   * Whether the decimals are meant as they stand. Rounding may keep the sum rule by luck, but it
   * hardly ever also gives only binary fractions such as 0.5625, and nobody rounds to two digits.
   */
  boolean areExact() {
    boolean binary = symbol.denominator.bitCount() == 1;
    return Arrays.stream(radii).allMatch(radius -> radius == 0)
        || ((fewDigits || binary) && symbol.divided().isPresent());
  }

  /** Whether the coefficients may have been meant to sum to this. */
  boolean allowSum(double sum) {
    BigFraction miss = symbol.sum(0).add(symbol.sum(1)).subtract(new BigFraction(sum));
    return Math.abs(Symbol.value(miss)) <= Arrays.stream(radii).sum();
  }

  /**
   * The number of rules, if the mask looks like one with more than two. Either each of them sums to
   * 1, or three have equal sums where two do not.
   */
  OptionalInt otherArity() {
    if (allowSum(2) && allowEqualSums(2)) {
      return OptionalInt.empty();
    }
    for (int arity = 3; arity <= HIGHEST_ARITY; arity++) {
      if (allowSum(arity) && allowEqualSums(arity)) {
        return OptionalInt.of(arity);
      }
    }
    return allowEqualSums(3) && !allowEqualSums(2) && !allowSum(0)
        ? OptionalInt.of(3)
        : OptionalInt.empty();
  }

  /** Whether the sums of every so-manyth coefficient may all have been meant to be equal. */
  private boolean allowEqualSums(int arity) {
    double[] sums = new double[arity];
    double[] slack = new double[arity];
    for (int i = 0; i < values.length; i++) {
      sums[i % arity] += values[i];
      slack[i % arity] += radii[i] + TypedNumber.DOUBLE_ERROR * Math.abs(values[i]);
    }
    double least = IntStream.range(0, arity).mapToDouble(r -> sums[r] - slack[r]).max().orElse(0);
    double most = IntStream.range(0, arity).mapToDouble(r -> sums[r] + slack[r]).min().orElse(0);
    return least <= most;
  }
}
