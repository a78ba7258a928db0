package phifront.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The exponents of the limit function. They are numerical, and good to 10⁻⁶.
 *
 * @param sobolev the Sobolev exponent; only a lower bound where there is no upper Hölder bound
 * @param holderLower a lower bound on the Hölder exponent
 * @param holderUpper an upper bound on it; absent unless Φ's shifts are proven stable, since Φ may
 *     otherwise be smoother than its scheme
 */
public record Regularity(double sobolev, double holderLower, OptionalDouble holderUpper) {
  /** The allowance for the error of an eigenvalue. */
  private static final double SLACK = 1e-7;

  /** The bounds are rounded outwards to whole multiples of one over this. */
  private static final double PARTS = 1e6;

  /** The exponents, unless the bounds cross, which would show that an eigenvalue is wrong. */
  static Optional<Regularity> of(List<Symbol> differences, Exponents exponents, int provenOrder) {
    int top = differences.size() - 1;
    double upper = exponents.holderCeiling() + SLACK;
    double lower = Math.max(provenOrder, exponents.holderFloor() - SLACK);
    // The norms of a few steps may raise the lower bound. Far above the exponent they are too
    // large.
    int lastOrder = Math.min(top, (int) Math.ceil(upper) + 1);
    for (int order = provenOrder; order <= lastOrder && upper - lower > 1 / PARTS; order++) {
      lower = Math.max(lower, order - Math.log(growth(differences.get(order))) / Math.log(2));
    }
    if (!(lower <= upper)) {
      return Optional.empty();
    }
    return Optional.of(
        new Regularity(
            exponents.sobolev(),
            Math.floor(lower * PARTS) / PARTS,
            Stability.isProven(differences.get(0), differences.get(top))
                ? OptionalDouble.of(Math.ceil(upper * PARTS) / PARTS)
                : OptionalDouble.empty()));
  }

  /** The least L-th root of the norm of L steps. */
  private static double growth(Symbol symbol) {
    Iterates iterates = new Iterates(symbol.values());
    double growth = iterates.bound();
    while (iterates.advance(Smoothness.BUDGET / 4)) {
      growth = Math.min(growth, Math.pow(iterates.bound(), 1.0 / iterates.steps()));
    }
    return growth;
  }

  /** In words, whether the limit may have more derivatives than the proven ones. */
  String beyond(int provenOrder) {
    int next = provenOrder + 1;
    int suggested = (int) Math.ceil(holderLower) - 1;
    if (suggested >= next) {
      return "C"
          + suggested
          + " holds numerically, as the Holder exponent is above "
          + suggested
          + ", but its proof needs more steps than the work budget allows";
    }
    if (holderUpper.isEmpty()) {
      return "C"
          + next
          + " is open: the limit function's shifts are not proven stable, so it may be smoother than its scheme shows";
    }
    if (holderUpper.getAsDouble() < next) {
      return "C" + next + " fails (numerical): the Holder exponent is below " + next;
    }
    if (holderUpper.getAsDouble() <= next + 2 / PARTS) {
      return "C"
          + next
          + " is out of reach (numerical): its proof needs a Holder exponent above "
          + next;
    }
    return "C" + next + " is open: the bounds on the Holder exponent lie on both sides of " + next;
  }
}
