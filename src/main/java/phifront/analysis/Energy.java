package phifront.analysis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Proves that many steps of a scheme contract, where {@link Iterates} runs out of room: its mask
 * doubles with each step, but that mask's sum of squares costs the same at every step.
 *
 * <p>A rule of L steps of b has at most n = length(b) coefficients, so by Cauchy–Schwarz its norm
 * is at most √(nE), with E the sum of squares of the mask of L steps. And E is the mean of Tᴸ1,
 * where (Tf)(2ω) is the mean of |b|²f at ω and ω + π. T keeps inequalities between functions, so
 * rounding every function upwards gives a rigorous upper bound on E.
 */
final class Energy {
  /** The multiplications of long integers allowed for one proof. */
  private static final double BUDGET = 4e6;

  private static final int MOST_STEPS = 2000;

  /** The bits for a mask of norm 1. Too few would only make the proof fail. */
  private static final int LEAST_BITS = 48;

  private Energy() {}

  /** A number of steps whose norm is proven below 1, if one is within the budget. */
  static OptionalInt contractingSteps(Symbol symbol) {
    int bits = LEAST_BITS + 4 * symbol.normBits();
    FixedMatrix transition = FixedMatrix.transition(symbol, bits);
    int size = transition.size();
    BigInteger one = BigInteger.ONE.shiftLeft(bits);
    BigInteger[] cosines = new BigInteger[size];
    Arrays.setAll(cosines, i -> i == 0 ? one : BigInteger.ZERO);
    double mostSteps = Math.min(MOST_STEPS, BUDGET / size / size);
    for (int steps = 1; steps <= mostSteps; steps++) {
      cosines = transition.times(cosines);
      // Each of the 2·size − 1 coefficients lost less than one unit; the constant makes up for all.
      cosines[0] = cosines[0].add(BigInteger.valueOf(2L * size));
      if (cosines[0].multiply(BigInteger.valueOf(symbol.length())).compareTo(one) < 0) {
        return OptionalInt.of(steps);
      }
    }
    return OptionalInt.empty();
  }
}
