package phifront.weight;

import phifront.base.BadInputException;
import phifront.base.Decimals;

/** What a user's weight must be at each point. */
final class Validity {
  private Validity() {}

  /** Refuses a value that is not finite, negative or above the one before, beyond the slack. */
  static void check(double x, double value, double previous, double slack) {
    String fault;
    if (!Double.isFinite(value)) {
      fault = "is not finite";
    } else if (value < -slack) {
      fault = "is negative (" + Decimals.rounded(value, 4) + ")";
    } else if (x == 0 && value <= 0) {
      fault = "is zero";
    } else if (value > previous + slack) {
      fault = "increases";
    } else {
      return;
    }
    throw new BadInputException(
        "the weight "
            + fault
            + " at x = "
            + Decimals.rounded(x, 6)
            + "; it must be positive at 0, finite, non-negative and non-increasing on [0, 1]");
  }
}
