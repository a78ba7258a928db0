package phifront.weight;

import java.util.Optional;
import phifront.base.Internal;

/** What is known of a weight from its kind. */
@Internal
public final class Traits {
  private Traits() {}

  /** Whether it is (1 − xᵖ)^q e^(−ξx), as all named weights are. */
  public static boolean isPowerExp(Weight weight) {
    return weight instanceof PowerExpWeight;
  }

  /** Whether it is a user's formula, which is known to be valid only at the points checked. */
  public static boolean isFormula(Weight weight) {
    return weight instanceof FormulaWeight;
  }

  /** The value of one of its family's parameters; NaN if it has no such parameter. */
  public static double parameter(Weight weight, String name) {
    return weight instanceof Notated notated
        ? notated.parameters().getOrDefault(name, Double.NaN)
        : Double.NaN;
  }

  /** Whether it runs straight between its breaks. */
  public static boolean isTable(Weight weight) {
    return weight instanceof TableWeight;
  }

  /** Whether φ′/φ never increases, if a closed form tells. */
  public static Optional<Boolean> isLogConcave(Weight weight) {
    if (weight instanceof PowerExpWeight power) {
      // −pqx^(p−1)/(1 − xᵖ) − ξ falls for p ≥ 1, and for p < 1 rises from −∞.
      return Optional.of(power.q() == 0 || power.p() >= 1);
    }
    // φ′/φ is −x/σ², −qπ tan(πx/2) and −2cx/(1 − cx²).
    return (weight instanceof GaussWeight
            || weight instanceof HannWeight
            || weight instanceof ParabolaWeight)
        ? Optional.of(true)
        : Optional.empty();
  }
}
