package phifront.analysis;

import java.util.Arrays;
import phifront.base.Internal;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;

/**
 * Quick floating-point measures of a mask, for use inside a search. They prove nothing: what a
 * search picks still goes through {@link Analysis}.
 */
@Internal
public final class Screen {
  /** A mask that passes the norm test by this much is not tested further. */
  public static final double AMPLE = 0.05;

  private static final double BUDGET = 6e4;

  /** Keeps what passes here far enough from the edge for the proof to succeed. */
  private static final double MARGIN = 1e-6;

  /** The overshoot, in steps, charged to a curve that does not settle. */
  private static final double UNSETTLED = 100;

  /** Up to this half-length, the norms of a few steps are quick and show more. */
  private static final int LONG = 64;

  private Screen() {}

  /**
   * By how much the norm test misses Cᵐ within a few steps. It is negative if the test succeeds,
   * and then only a bound once it is below −{@link #AMPLE}.
   */
  public static double roughness(Mask mask, int order) {
    double[] symbol = mask.coefficients();
    for (int i = 0; i <= order; i++) {
      symbol = divided(symbol, i == 0 ? 1 : 2);
    }
    Iterates iterates = new Iterates(symbol);
    double rate = iterates.norm();
    while (rate >= 1 - MARGIN - AMPLE
        && iterates.advance(iterates.steps() < 3 ? Smoothness.BUDGET : BUDGET)) {
      rate = Math.min(rate, Math.pow(iterates.norm(), 1.0 / iterates.steps()));
    }
    return rate - (1 - MARGIN);
  }

  /** The same for a scheme, which may also pass the test for long masks. */
  public static double roughness(Scheme scheme, int order) {
    Mask mask = scheme.mask();
    int n = mask.taps() / 2;
    double size = 0;
    double steps = 0;
    for (int l = -n; l <= n + 1; l++) {
      size += Math.abs(mask.at(l)) / 2;
      steps += Math.abs(mask.at(l) - mask.at(l - 1));
    }
    boolean proven =
        order > 0
            && n >= LONG
            && new Variation(
                    Kernel.order(scheme.degree()), size * (1 + MARGIN), n * steps * (1 + MARGIN))
                .proves(order, n);
    return proven ? -2 * AMPLE : roughness(mask, order);
  }

  /** The norm of one step of the difference scheme. */
  public static double differenceNorm(Mask mask) {
    double[] difference = divided(mask.coefficients(), 1);
    double[] sums = new double[2];
    for (int i = 0; i < difference.length; i++) {
      sums[i % 2] += Math.abs(difference[i]);
    }
    return Math.max(sums[0], sums[1]);
  }

  /**
   * The difference scheme's coefficients of a symmetric mask, from the middle on. Monotone data
   * stay monotone if none is negative.
   */
  public static double[] differences(Mask mask) {
    double[] difference = divided(mask.coefficients(), 1);
    // Rounding builds up towards the far end of the division, so the near half stands for it.
    return Vectors.reversed(Arrays.copyOf(difference, difference.length / 2));
  }

  /**
   * How far the limit curve of a unit step leaves [0, 1]: the very figure that {@link Shape} gives.
   * A curve that does not settle counts as far outside.
   */
  public static double overshoot(Mask mask) {
    return Overshoot.of(mask).orElse(UNSETTLED);
  }

  /** The same for a scheme; that of a filter is taken at the samples. */
  public static double overshoot(Scheme scheme) {
    if (!scheme.isFilter()) {
      return overshoot(scheme.mask());
    }
    return Arrays.stream(stepAbove(scheme, scheme.weighted().lastIndex())).reduce(0, Math::max);
  }

  /** How far a filter's response to a unit step lies above 1, at the samples from the step on. */
  public static double[] stepAbove(Scheme filter, int last) {
    double[] above = new double[last + 1];
    for (int j = last - 1; j >= 0; j--) {
      above[j] = above[j + 1] - filter.weighted().at(j + 1);
    }
    return above;
  }

  private static double[] divided(double[] symbol, double factor) {
    double[] quotient = new double[symbol.length - 1];
    for (int i = 0; i < quotient.length; i++) {
      quotient[i] = factor * symbol[i] - (i == 0 ? 0 : quotient[i - 1]);
    }
    return quotient;
  }
}
