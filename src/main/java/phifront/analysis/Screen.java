package phifront.analysis;

import phifront.scheme.Mask;

/**
 * Quick floating-point measures of a mask, for use inside a search. They prove nothing: what a
 * search picks still goes through {@link Analysis}.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public final class Screen {
  private static final double BUDGET = 6e4;

  /** Keeps what passes here far enough from the edge for the proof to succeed. */
  private static final double MARGIN = 1e-6;

  /** The overshoot, in steps, charged to a curve that does not settle. */
  private static final double UNSETTLED = 100;

  private Screen() {}

  /** Zero if the norm test shows Cᵐ within a few steps; otherwise by how much it misses. */
  public static double roughness(Mask mask, int order) {
    double[] symbol = mask.coefficients();
    for (int i = 0; i <= order; i++) {
      symbol = divided(symbol, i == 0 ? 1 : 2);
    }
    Iterates iterates = new Iterates(symbol);
    double rate = iterates.norm();
    while (rate > 1 - MARGIN
        && iterates.advance(iterates.steps() < 3 ? Smoothness.BUDGET : BUDGET)) {
      rate = Math.min(rate, Math.pow(iterates.norm(), 1.0 / iterates.steps()));
    }
    return Math.max(0, rate - (1 - MARGIN));
  }

  /** The total size of the difference scheme's negative coefficients. */
  public static double nonMonotonicity(Mask mask) {
    double[] difference = divided(mask.coefficients(), 1);
    double sum = 0;
    // The mask is symmetric, and rounding builds up towards the far end of the division.
    for (int i = 0; 2 * i < difference.length; i++) {
      sum += 2 * Math.max(0, -difference[i]);
    }
    return sum;
  }

  /**
   * How far the limit curve of a unit step leaves [0, 1]: the very figure that {@link Shape} gives.
   * A curve that does not settle counts as far outside.
   */
  public static double overshoot(Mask mask) {
    return Overshoot.of(mask).orElse(UNSETTLED);
  }

  private static double[] divided(double[] symbol, double factor) {
    double[] quotient = new double[symbol.length - 1];
    for (int i = 0; i < quotient.length; i++) {
      quotient[i] = factor * symbol[i] - (i == 0 ? 0 : quotient[i - 1]);
    }
    return quotient;
  }
}
