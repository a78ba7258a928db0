package phifront.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import phifront.analysis.Analysis;
import phifront.base.BadInputException;
import phifront.base.Decimals;

/**
 * What a weight's schemes must satisfy.
 *
 * @param smoothness the least Cᵐ to be proven; 0 asks for convergence alone
 * @param overshoot the most overshoot at a unit step
 * @param monotone whether monotone data must stay monotone
 */
public record Constraints(OptionalInt smoothness, OptionalDouble overshoot, boolean monotone) {
  /** No constraint. */
  public static final Constraints NONE =
      new Constraints(OptionalInt.empty(), OptionalDouble.empty(), false);

  /** Refuses negative bounds. */
  public Constraints {
    if (smoothness.orElse(0) < 0 || !(overshoot.orElse(0) >= 0)) {
      throw new BadInputException("the smoothness and the overshoot must be 0 or more");
    }
  }

  /** Whether there is any constraint. */
  public boolean bindsAny() {
    return smoothness.isPresent() || overshoot.isPresent() || monotone;
  }

  /** These and a proven Cᵐ; 0 asks for convergence alone. */
  public Constraints withSmoothness(int order) {
    return new Constraints(OptionalInt.of(order), overshoot, monotone);
  }

  /** These and at most this overshoot at a unit step. */
  public Constraints withOvershoot(double limit) {
    return new Constraints(smoothness, OptionalDouble.of(limit), monotone);
  }

  /** These and that monotone data stay monotone. */
  public Constraints withMonotonicity() {
    return new Constraints(smoothness, overshoot, true);
  }

  /** What the full analysis of a scheme fails to confirm. Convergence is always asked for. */
  public List<String> failures(Analysis analysis) {
    List<String> failures = new ArrayList<>();
    if (!analysis.convergence().isProven()) {
      failures.add("convergence is not proven");
    } else if (analysis.smoothness().orElseThrow().order() < smoothness.orElse(0)) {
      failures.add("C" + smoothness.getAsInt() + " is not proven");
    }
    double found = analysis.shape().overshoot().orElse(0);
    if (overshoot.isPresent() && found > overshoot.getAsDouble()) {
      failures.add("it overshoots a step by " + Decimals.fixed(100 * found, 2) + "%");
    }
    if (monotone && !analysis.shape().monotone()) {
      failures.add("it does not keep monotone data monotone");
    }
    return failures;
  }
}
