package phifront.analysis;

import java.util.Optional;
import java.util.OptionalInt;
import org.hipparchus.fraction.BigFraction;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.base.Vectors;

/**
 * Whether a scheme converges, and why.
 *
 * @param witness what a reader can check: the steps and the norm, the failed sum rule, or the
 *     matrix product
 */
public record Convergence(Verdict verdict, String witness) {
  /** The three answers. */
  public enum Verdict {
    YES,
    NO,
    UNDECIDED
  }

  /** Multiplications allowed for the last step of the norm test. */
  private static final double BUDGET = 2e8;

  /** Decides by the sum rules, the norms of the difference scheme and its matrix products. */
  public static Convergence of(ExactMask mask) {
    Optional<Convergence> failed = sumRules(mask);
    if (failed.isPresent()) {
      return failed.get();
    }
    Symbol difference = mask.symbol().trimmed().divided().orElseThrow();
    BigFraction norm = difference.norm();
    if (norm.compareTo(BigFraction.ONE) < 0) {
      return contracts(1, write(norm));
    }
    Iterates iterates = new Iterates(difference.values());
    // The cheap part of the norm test comes first, and the costly part only if nothing disproves.
    for (double budget : new double[] {BUDGET / 1000, BUDGET}) {
      while (iterates.advance(budget)) {
        if (iterates.bound() < 1) {
          return contracts(iterates.steps(), write(iterates.norm()));
        }
      }
      Optional<String> product =
          budget < BUDGET ? Divergence.witness(difference) : Optional.empty();
      if (product.isPresent()) {
        return new Convergence(Verdict.NO, product.get());
      }
    }
    return new Convergence(
        Verdict.UNDECIDED,
        "no norm of up to "
            + Names.count(iterates.steps(), "step")
            + " of the difference scheme is proven below 1, and no matrix product disproves convergence");
  }

  /** Whether convergence is proven. */
  public boolean isProven() {
    return verdict == Verdict.YES;
  }

  private static Convergence contracts(int steps, String norm) {
    return new Convergence(
        Verdict.YES,
        "the difference scheme has norm " + norm + " < 1 after " + Names.count(steps, "step"));
  }

  private static Optional<Convergence> sumRules(ExactMask mask) {
    int even = Math.floorMod(mask.firstIndex(), 2);
    BigFraction[] sums = {mask.symbol().sum(even), mask.symbol().sum(1 - even)};
    double[] misses = Vectors.tabulate(2, i -> Math.abs(Symbol.value(sums[i].subtract(1))));
    if (sums[0].equals(BigFraction.ONE) && sums[1].equals(BigFraction.ONE)) {
      return Optional.empty();
    }
    String miss = Decimals.rounded(Math.max(misses[0], misses[1]), 2);
    OptionalInt arity = Digits.of(mask).otherArity();
    if (arity.isPresent()) {
      int ways = arity.getAsInt();
      return Optional.of(
          new Convergence(
              Verdict.NO,
              "the mask looks "
                  + (ways == 3 ? "ternary" : ways + "-ary")
                  + ", as its "
                  + ways
                  + " rules would have equal sums, and only binary schemes are analysed; as a binary mask, its sum rule fails by "
                  + miss));
    }
    if (misses[0] <= mask.rounding(even) && misses[1] <= mask.rounding(1 - even)) {
      return Optional.of(
          new Convergence(
              Verdict.UNDECIDED,
              "the sum rule fails by only "
                  + miss
                  + ", which rounding the typed decimals can explain; type exact fractions"));
    }
    boolean halved = sums[0].equals(BigFraction.ONE_HALF) && sums[1].equals(BigFraction.ONE_HALF);
    return Optional.of(
        new Convergence(
            Verdict.NO,
            "the sum rule fails by "
                + miss
                + ": the even coefficients sum to "
                + write(sums[0])
                + " and the odd ones to "
                + write(sums[1])
                + ", but each sum must be 1"
                + (halved ? " (double the mask)" : "")));
  }

  private static String write(BigFraction value) {
    return value.getDenominator().bitLength() <= 20 && value.getNumerator().bitLength() <= 40
        ? Decimals.full(value)
        : write(Symbol.value(value));
  }

  private static String write(double value) {
    return Math.abs(value - 1) < 1e-5 ? Decimals.full(value) : Decimals.rounded(value, 6);
  }
}
