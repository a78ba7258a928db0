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

  /** The symbols 2ᵐ a(z)/(1+z)^(m+1) for m = 0, 1, …, as far as they are polynomials. */
  static List<Symbol> differences(Symbol mask) {
    List<Symbol> symbols = new ArrayList<>();
    Optional<Symbol> next = mask.trimmed().divided();
    while (next.isPresent() && symbols.size() < Analysis.MOST_FACTORS) {
      symbols.add(next.get());
      next = next.get().doubled().divided();
    }
    return symbols;
  }

  /** Tries each order in turn, for a scheme whose convergence is proven. */
  static Smoothness of(List<Symbol> differences, Convergence convergence) {
    Smoothness proven = new Smoothness(0, convergence.witness());
    for (int order = 1; order < differences.size(); order++) {
      Symbol symbol = differences.get(order);
      Iterates iterates = new Iterates(symbol.values());
      boolean contracts = symbol.norm().compareTo(BigFraction.ONE) < 0;
      while (!contracts && iterates.advance(BUDGET)) {
        contracts = iterates.bound() < 1;
      }
      if (!contracts) {
        break;
      }
      proven =
          new Smoothness(
              order,
              (1 << order)
                  + " a(z)/(1+z)^"
                  + (order + 1)
                  + " has norm "
                  + Decimals.rounded(iterates.norm(), iterates.norm() > 0.9999 ? 17 : 6)
                  + " < 1 after "
                  + Names.count(iterates.steps(), "step"));
    }
    return proven;
  }
}
