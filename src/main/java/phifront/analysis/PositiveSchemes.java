package phifront.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import phifront.analysis.Claim.Property;
import phifront.analysis.Claim.Status;
import phifront.base.Decimals;
import phifront.scheme.Scheme;
import phifront.weight.Traits;
import phifront.weight.Weight;

/**
 * What holds at every bandwidth at degrees 0 and 1, where each rule is φ's values over their sum.
 *
 * <p>The results are those of López-Ureña and Yáñez's section on d = 0, 1. A positive mask
 * converges and has no Gibbs phenomenon. If φ′/φ does not increase, that is, if ln φ is concave,
 * the difference scheme is positive too, so the scheme is monotone and C¹. The paper writes that
 * proof out for 2n − 1 &lt; λ &lt; 2n and a differentiable φ; docs/schemes.md has it for every λ.
 */
final class PositiveSchemes {
  /** The steps on which the concavity of ln φ is checked where no closed form tells. */
  private static final int GRID = 1024;

  /** A second difference of ln φ up to this is rounding. */
  private static final double ROUNDING = 1e-11;

  private static final String POSITIVE_DIFFERENCES = ", so the difference scheme is positive";

  /** How well the concavity of ln φ is known; {@code OPEN} where it does not hold. */
  private record Condition(Status status, String reason) {}

  private PositiveSchemes() {}

  static List<Claim> claims(Weight weight, List<BandwidthSweep.Inspected> inspected) {
    double[] breaks = weight.breaks();
    double support = breaks[breaks.length - 1];
    // There is a scheme once the node 1 has weight. Until the node 2 has, it joins the samples.
    double least = 1 / support;
    double leastSmooth = 2 / support;
    boolean sampled = Traits.isFormula(weight);
    Status valid = sampled ? Status.NUMERICAL : Status.PROVEN;
    String positive =
        "the mask is positive"
            + (sampled ? ", if the formula is a valid weight between the points checked" : "");

    Condition condition = condition(weight, support);
    Claim monotone = new Claim(Property.MONOTONE, condition.status(), least, condition.reason());
    Claim smooth = new Claim(Property.C1, condition.status(), leastSmooth, condition.reason());
    if (condition.status() != Status.PROVEN) {
      Optional<Double> counterexample =
          inspected.stream()
              .map(BandwidthSweep.Inspected::bandwidth)
              .filter(bandwidth -> !isMonotone(new Scheme(weight, 1, bandwidth)))
              .findFirst();
      if (counterexample.isPresent()) {
        String reason =
            "the difference scheme has a negative coefficient at bandwidth "
                + Decimals.full(counterexample.get());
        monotone = new Claim(Property.MONOTONE, Status.DISPROVEN, least, reason);
        smooth =
            new Claim(
                Property.C1,
                Status.OPEN,
                leastSmooth,
                "the paper's argument needs a positive difference scheme; check each bandwidth alone");
      } else {
        String reason = condition.reason() + "; it holds at each inspected bandwidth";
        monotone = new Claim(Property.MONOTONE, condition.status(), least, reason);
      }
    }
    return List.of(
        new Claim(Property.CONVERGES, valid, least, positive),
        new Claim(Property.NO_OVERSHOOT, valid, least, positive),
        monotone,
        smooth);
  }

  private static boolean isMonotone(Scheme scheme) {
    return ExactMask.of(scheme).symbol().divided().orElseThrow().isNonNegative();
  }

  private static Condition condition(Weight weight, double support) {
    Optional<Boolean> known =
        Traits.isTable(weight) ? Optional.of(isConcave(weight)) : Traits.isLogConcave(weight);
    if (!known.orElseGet(() -> isLogConcaveOnGrid(weight, support))) {
      return new Condition(
          Status.OPEN, "phi'/phi increases somewhere, so the paper's condition does not apply");
    }
    return known.isPresent()
        ? new Condition(Status.PROVEN, "phi'/phi never increases" + POSITIVE_DIFFERENCES)
        : new Condition(
            Status.NUMERICAL,
            "phi'/phi never increases on a grid of " + GRID + " steps" + POSITIVE_DIFFERENCES);
  }

  /**
   * ln φ is concave along each straight piece, so only a slope that rises at a corner spoils it.
   */
  private static boolean isConcave(Weight table) {
    double[] breaks = table.breaks();
    BigFraction previous = BigFraction.ZERO;
    for (int i = 1; i < breaks.length; i++) {
      BigFraction left = Decimals.fraction(new BigDecimal(Decimals.full(breaks[i - 1])));
      BigFraction right = Decimals.fraction(new BigDecimal(Decimals.full(breaks[i])));
      BigFraction rise =
          table.exactAt(right).orElseThrow().subtract(table.exactAt(left).orElseThrow());
      BigFraction slope = rise.divide(right.subtract(left));
      if (slope.compareTo(previous) > 0) {
        return false;
      }
      previous = slope;
    }
    return true;
  }

  private static boolean isLogConcaveOnGrid(Weight weight, double support) {
    double step = support / GRID;
    for (int i = 1; i < GRID; i++) {
      double before = weight.at((i - 1) * step);
      double here = weight.at(i * step);
      double after = weight.at(Math.min(support, (i + 1) * step));
      // Values that have underflowed have too few digits to tell.
      if (after >= Double.MIN_NORMAL && Math.log(before / here * (after / here)) > ROUNDING) {
        return false;
      }
    }
    return true;
  }
}
