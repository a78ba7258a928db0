package phifront.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hipparchus.fraction.BigFraction;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.scheme.Scheme;

/**
 * The largest m for which the limit is proven to be Cᵐ: so many steps of 2ᵐ a(z)/(1+z)^(m+1) have a
 * norm below 1, or a long mask passes the test on its variation.
 */
public record Smoothness(int order, String witness) {
  /** Multiplications allowed for the last step at each order. */
  static final double BUDGET = 1e7;

  /** The same where a proof by {@link Energy} is at hand, and only a plainer witness is sought. */
  private static final double SHORT_BUDGET = 1e6;

  /** An exponent may be this far too low, so an order this far above it is still tried. */
  private static final double DOUBT = 1e-6;

  /**
   * The symbols 2ᵐ a(z)/(1+z)^(m+1) for m = 0, 1, …, as far as they are polynomials. For a long
   * mask they end with the first that cannot be proven to contract.
   */
  static List<Symbol> differences(Symbol mask) {
    List<Symbol> symbols = new ArrayList<>();
    Optional<Symbol> next = mask.trimmed().divided();
    while (next.isPresent() && symbols.size() < Analysis.MOST_FACTORS) {
      symbols.add(next.get());
      if (symbols.size() > 1
          && isLong(next.get())
          && next.get().norm().compareTo(BigFraction.ONE) >= 0) {
        break;
      }
      next = next.get().doubled().divided();
    }
    return symbols;
  }

  /** Whether the limit curves of a scheme are proven to be Cᵐ for this m, which may be 0. */
  public static boolean isProven(Scheme scheme, int order) {
    ExactMask mask = ExactMask.of(scheme);
    if (order == 0) {
      return Convergence.of(mask).isProven();
    }
    if (Variation.above(order - 1, mask.symbol()).isPresent()) {
      return true;
    }
    List<Symbol> differences = differences(mask.symbol());
    if (order >= differences.size()) {
      return false;
    }
    Symbol symbol = differences.get(order);
    return byNorm(symbol, order, BUDGET).isPresent()
        || (Products.size(symbol.length()) <= Products.LARGEST
            && Analysis.of(scheme)
                .smoothness()
                .filter(proven -> proven.order() >= order)
                .isPresent());
  }

  /**
   * The highest order within the budget, for a scheme whose convergence is proven. A proof of one
   * order covers all below it, so the search starts at the order that the exponents promise.
   */
  static Smoothness of(
      List<Symbol> differences, Convergence convergence, Optional<Exponents> exponents) {
    Smoothness proven = new Smoothness(0, convergence.witness());
    int highest = differences.size() - 1;
    if (exponents.isPresent()) {
      highest = Math.min(highest, (int) (exponents.get().holderCeiling() + DOUBT));
      int promised = (int) (exponents.get().sobolev() - Exponents.EMBEDDING - DOUBT);
      for (int order = Math.min(highest, promised); order > 0 && proven.order() == 0; order--) {
        Symbol symbol = differences.get(order);
        Optional<Smoothness> plain = byNorm(symbol, order, SHORT_BUDGET);
        proven = plain.isPresent() ? plain.get() : byEnergy(symbol, order).orElse(proven);
      }
    }
    for (int order = proven.order() + 1; order <= highest; order++) {
      Optional<Smoothness> next = byNorm(differences.get(order), order, BUDGET);
      if (next.isEmpty()) {
        break;
      }
      proven = next.get();
    }
    return proven;
  }

  private static Optional<Smoothness> byNorm(Symbol symbol, int order, double budget) {
    BigFraction norm = symbol.norm();
    if (norm.compareTo(BigFraction.ONE) < 0) {
      return Optional.of(contracts(order, Symbol.value(norm), 1));
    }
    if (!isLong(symbol)) {
      Iterates iterates = new Iterates(symbol.values());
      while (iterates.advance(budget)) {
        if (iterates.bound() < 1) {
          return Optional.of(contracts(order, iterates.norm(), iterates.steps()));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Smoothness> byEnergy(Symbol symbol, int order) {
    OptionalInt steps = Energy.contractingSteps(symbol);
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Smoothness(
            order,
            name(order)
                + " has norm < 1 after "
                + Names.count(steps.getAsInt(), "step")
                + ", whose squared coefficients sum to less than 1/"
                + symbol.length()));
  }

  private static String name(int order) {
    return BigInteger.ONE.shiftLeft(order) + " a(z)/(1+z)^" + (order + 1);
  }

  /** Whether not even a second step fits the budget. */
  private static boolean isLong(Symbol symbol) {
    return Math.pow(symbol.length(), 2) > BUDGET;
  }

  private static Smoothness contracts(int order, double norm, int steps) {
    return new Smoothness(
        order,
        name(order)
            + " has norm "
            + Decimals.rounded(norm, norm > 0.9999 ? 17 : 6)
            + " < 1 after "
            + Names.count(steps, "step"));
  }
}
