package phifront.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import phifront.base.Decimals;
import phifront.base.Names;

/**
 * The largest m for which the limit is proven to be Cᵐ: so many steps of 2ᵐ a(z)/(1+z)^(m+1) have
 * this norm, below 1.
 */
public record Smoothness(int order, String witness) {
  /** Multiplications allowed for the last step at each order. */
  static final double BUDGET = 1e7;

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

  /** Tries each order in turn, for a scheme whose convergence is proven. */
  static Smoothness of(List<Symbol> differences, Convergence convergence) {
    Smoothness proven = new Smoothness(0, convergence.witness());
    for (int order = 1; order < differences.size(); order++) {
      Optional<Smoothness> next = prove(differences.get(order), order);
      if (next.isEmpty()) {
        break;
      }
      proven = next.get();
    }
    return proven;
  }

  private static Optional<Smoothness> prove(Symbol symbol, int order) {
    BigFraction norm = symbol.norm();
    if (norm.compareTo(BigFraction.ONE) < 0) {
      return Optional.of(contracts(order, Symbol.value(norm), 1));
    }
    if (!isLong(symbol)) {
      Iterates iterates = new Iterates(symbol.values());
      while (iterates.advance(BUDGET)) {
        if (iterates.bound() < 1) {
          return Optional.of(contracts(order, iterates.norm(), iterates.steps()));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether not even a second step fits the budget. */
  private static boolean isLong(Symbol symbol) {
    return Math.pow(symbol.length(), 2) > BUDGET;
  }

  private static Smoothness contracts(int order, double norm, int steps) {
    return new Smoothness(
        order,
        (1 << order)
            + " a(z)/(1+z)^"
            + (order + 1)
            + " has norm "
            + Decimals.rounded(norm, norm > 0.9999 ? 17 : 6)
            + " < 1 after "
            + Names.count(steps, "step"));
  }
}
