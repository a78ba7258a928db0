package phifront.paper;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import phifront.base.Decimals;
import phifront.base.Vectors;
import phifront.study.Check;
import phifront.study.Check.Verdict;

/** The ways to compare a printed value with its recomputation. */
final class Checks {
  private Checks() {}

  /**
   * Against a fraction, which must hold to rounding, or a decimal, which must hold to its last
   * digit.
   */
  static Check of(String section, String item, String printed, double computed) {
    return new Check(
        section,
        item,
        printed,
        Decimals.rounded(computed, 7),
        agrees(printed, computed) ? Verdict.MATCH : Verdict.MISMATCH);
  }

  /** Against a claim in words. */
  static Check claim(String section, String item, String printed, String computed, boolean holds) {
    return new Check(section, item, printed, computed, holds ? Verdict.MATCH : Verdict.MISMATCH);
  }

  /** Against a formula, at the given points. */
  static Check formula(
      String section, String item, DoubleUnaryOperator printed, DoubleUnaryOperator computed) {
    double miss =
        Arrays.stream(Vectors.range(-0.95, 0.95, 20))
            .map(t -> Math.abs(printed.applyAsDouble(t) - computed.applyAsDouble(t)))
            .max()
            .orElseThrow();
    return claim(
        section,
        item,
        "a formula",
        "within " + Decimals.rounded(miss, 1) + " at 20 points",
        miss < 1e-8);
  }

  /** Against a printed value that is known to be wrong, and its correction. */
  static Check erratum(String section, String item, String printed, String right, double computed) {
    return erratum(
        section,
        item,
        printed,
        Decimals.rounded(computed, 7),
        agrees(right, computed) && !agrees(printed, computed));
  }

  static Check erratum(
      String section, String item, String printed, String computed, boolean confirmed) {
    return new Check(
        section, item, printed, computed, confirmed ? Verdict.ERRATUM : Verdict.MISMATCH);
  }

  /** Against one random draw. */
  static Check draw(String section, String item, String printed, double[] draws) {
    double mean = Arrays.stream(draws).average().orElseThrow();
    double deviation =
        Math.sqrt(
            Arrays.stream(draws).map(draw -> (draw - mean) * (draw - mean)).sum()
                / (draws.length - 1));
    return new Check(
        section,
        item,
        printed,
        "mean " + Decimals.rounded(mean, 4) + ", sd " + Decimals.rounded(deviation, 2),
        Math.abs(Double.parseDouble(printed) - mean) <= 4 * deviation
            ? Verdict.CONSISTENT
            : Verdict.MISMATCH);
  }

  static boolean agrees(String printed, double computed) {
    String[] parts = printed.split("/", 2);
    if (parts.length == 2) {
      return Math.abs(Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]) / computed - 1)
          < 1e-10;
    }
    BigDecimal value = new BigDecimal(printed);
    return Math.abs(value.doubleValue() - computed) <= value.ulp().doubleValue() / 2 * (1 + 1e-9);
  }
}
