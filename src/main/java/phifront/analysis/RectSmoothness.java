package phifront.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

/**
 * The proof that rect at degrees 2 and 3 is C¹ for every bandwidth above 3. Its mask depends only
 * on n = ⌈λ⌉ − 1. See docs/long-masks.md.
 */
final class RectSmoothness {
  /** Shorter masks are proven by their norms, in so many steps at most. */
  private static final int FIRST_BY_FIGURES = 74;

  private static final int STEPS = 3;

  /** From here on, the closed form of the mask bounds M by 1.51 and τ by 30. */
  private static final int FIRST_BY_FORMULA = 232;

  private RectSmoothness() {}

  static Claim claim() {
    boolean holds =
        IntStream.range(3, FIRST_BY_FORMULA).parallel().allMatch(RectSmoothness::passes)
            && new Variation(4, 1.33, 15).provesFrom(1, FIRST_BY_FIGURES)
            && new Variation(4, 1.51, 30).provesFrom(1, FIRST_BY_FORMULA);
    return new Claim(
        Claim.Property.C1,
        holds ? Claim.Status.PROVEN : Claim.Status.OPEN,
        3,
        holds
            ? "exact norms up to bandwidth "
                + FIRST_BY_FIGURES
                + ", and the test for long masks above; that proof is phifront's own, and not refereed"
            : "a finite check failed");
  }

  private static boolean passes(int n) {
    Symbol mask = ExactMask.of(new Scheme(Weights.RECT, 3, n + 0.5)).symbol();
    if (n >= FIRST_BY_FIGURES) {
      return Variation.size(mask).compareTo(new BigFraction(1.33)) <= 0
          && Variation.tau(mask).compareTo(new BigFraction(15)) <= 0;
    }
    return contracts(mask.divided().orElseThrow().doubled().divided().orElseThrow());
  }

  /** Whether b(z) b(z²) … has a norm below 1 within the steps, in exact arithmetic. */
  static boolean contracts(Symbol symbol) {
    BigInteger[] product = {BigInteger.ONE};
    for (int step = 1; step <= STEPS; step++) {
      int stride = 1 << (step - 1);
      BigInteger[] next = new BigInteger[product.length + stride * (symbol.length() - 1)];
      Arrays.fill(next, BigInteger.ZERO);
      for (int i = 0; i < product.length; i++) {
        for (int j = 0; j < symbol.length(); j++) {
          next[i + stride * j] =
              next[i + stride * j].add(product[i].multiply(symbol.numerators[j]));
        }
      }
      product = next;
      BigInteger[] sums = new BigInteger[2 * stride];
      Arrays.fill(sums, BigInteger.ZERO);
      for (int i = 0; i < next.length; i++) {
        sums[i % sums.length] = sums[i % sums.length].add(next[i].abs());
      }
      if (Collections.max(Arrays.asList(sums)).compareTo(symbol.denominator.pow(step)) < 0) {
        return true;
      }
    }
    return false;
  }
}
