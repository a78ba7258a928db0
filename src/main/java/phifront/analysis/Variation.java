package phifront.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import phifront.base.Decimals;
import phifront.base.Vectors;

/**
 * Proves the smoothness of a long symmetric mask from its absolute sum and its total variation
 * alone. The proof and the names are those of docs/long-masks.md.
 *
 * <p>All figures are positive and all operations are monotone, so a bound that is raised by {@link
 * #UP} after each few of them is rigorous.
 *
 * @param sumRules k, an even number of factors 1 + z that the mask has
 * @param size M, at least half the sum of the coefficients' sizes
 * @param tau at least n times the sum of the sizes of the steps between them, for a mask on [−n, n]
 */
record Variation(int sumRules, double size, double tau) {
  /** Thousands of times the rounding error of a few operations. */
  private static final double UP = 1 + 0x1p-40;

  private static final double PI = Math.PI * UP;
  private static final int CELLS = 256;
  private static final int FIRST_OCTAVE = -10;

  /** No scheme has more sum rules by its degree. */
  private static final int MOST_SUM_RULES = 10;

  /** The last octave that is computed for a claim about all lengths. */
  private static final int LAST_OCTAVE = 24;

  /**
   * The figures of an exact mask, if it is symmetric, of odd length, and sums to 2 with two sum
   * rules or more.
   */
  static Optional<Variation> of(Symbol whole) {
    Symbol mask = whole.trimmed();
    if (mask.length() % 2 == 0 || !mask.isSymmetric() || !mask.sum(0).equals(BigFraction.ONE)) {
      return Optional.empty();
    }
    int factors = 0;
    for (Optional<Symbol> next = mask.divided();
        next.isPresent() && factors < MOST_SUM_RULES;
        next = next.get().divided()) {
      factors++;
    }
    return factors < 2
        ? Optional.empty()
        : Optional.of(
            new Variation(
                factors - factors % 2,
                UP * Symbol.value(size(mask)),
                UP * Symbol.value(tau(mask))));
  }

  static BigFraction size(Symbol mask) {
    return new BigFraction(
        Arrays.stream(mask.numerators)
            .map(BigInteger::abs)
            .reduce(BigInteger.ZERO, BigInteger::add),
        mask.denominator.shiftLeft(1));
  }

  static BigFraction tau(Symbol mask) {
    BigInteger[] a = mask.numerators;
    BigInteger sum = a[0].abs().add(a[a.length - 1].abs());
    for (int i = 1; i < a.length; i++) {
      sum = sum.add(a[i].subtract(a[i - 1]).abs());
    }
    return new BigFraction(sum.multiply(BigInteger.valueOf(a.length / 2)), mask.denominator);
  }

  /** The highest Cʳ above this order that the test proves for an exact mask. */
  static Optional<Smoothness> above(int order, Symbol mask) {
    int n = mask.trimmed().length() / 2;
    return of(mask)
        .flatMap(
            known ->
                IntStream.iterate(known.sumRules - 1, r -> r > order, r -> r - 1)
                    .filter(r -> known.proves(r, n))
                    .mapToObj(
                        r ->
                            new Smoothness(
                                r,
                                "the test for long masks holds, with n = "
                                    + n
                                    + ", k = "
                                    + known.sumRules
                                    + ", M = "
                                    + Decimals.rounded(known.size, 6)
                                    + " and tau = "
                                    + Decimals.rounded(known.tau, 6)))
                    .findFirst());
  }

  /** Whether a mask on [−n, n] with these figures is Cʳ. */
  boolean proves(int order, int n) {
    return holds(order, n, false);
  }

  /** Whether every such mask is, from this n on. */
  boolean provesFrom(int order, int n) {
    return holds(order, n, true);
  }

  private boolean holds(int order, int n, boolean longerToo) {
    double theta = 0.999 * Math.scalb(1.0, -2 * order - 1);
    double shrink = Math.scalb(1.0, -2 * sumRules);
    double ratio = UP * size * size * shrink;
    // The margin keeps the difference below from cancelling.
    if (order >= sumRules || !(ratio < 0.999 * theta)) {
      return false;
    }
    double[] bounds =
        Vectors.tabulate(
            CELLS,
            cell ->
                UP
                    * UP
                    * Math.pow(taylor(edge(FIRST_OCTAVE, cell + 1)), 2)
                    * shrink
                    / (theta - ratio));
    for (int octave = FIRST_OCTAVE;
        longerToo ? octave <= LAST_OCTAVE : edge(octave, 0) <= n * PI;
        octave++) {
      for (int cell = 0; cell < CELLS; cell++) {
        double left = edge(octave, cell);
        double right = edge(octave, cell + 1);
        double shortest = Math.max(n, left / PI);
        boolean counts = right * UP >= n * Math.PI / 2 && (longerToo || left <= n * PI);
        if (counts && !(UP * tau * tau * bounds[cell] <= shortest * shortest)) {
          return false;
        }
        double gain = Math.min(size, PI * tau / (4 * Math.sqrt(2) * left));
        double alias = Math.min(1 / Math.sqrt(8), taylor(right));
        bounds[cell] = UP * (gain * gain * bounds[cell] + alias * alias) / theta;
      }
    }
    // In the last octave W(y) <= (y / (pi tau))^2, and by this condition each doubling keeps that.
    return !longerToo
        || UP * Math.pow(PI * tau / edge(LAST_OCTAVE, 0), 2) * (1.0 / 32 + 1.0 / 8) <= 4 * theta;
  }

  private static double edge(int octave, int cell) {
    return Math.scalb(1 + (double) cell / CELLS, octave);
  }

  /** yᵏ / (2 k!). */
  private double taylor(double y) {
    double value = 0.5;
    for (int i = 1; i <= sumRules; i++) {
      value *= y / i;
    }
    return value;
  }
}
