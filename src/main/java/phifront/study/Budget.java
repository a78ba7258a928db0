package phifront.study;

import phifront.base.BadInputException;
import phifront.base.Decimals;

/**
 * An upper limit on bias or noise.
 *
 * @param amount the limit itself, or its signed difference from rect's in percent
 */
public record Budget(double amount, boolean relative) {
  /** Refuses a limit that is not positive. */
  public Budget {
    if (!(amount > (relative ? -100 : 0)) || Double.isInfinite(amount)) {
      throw new BadInputException(
          "a budget must leave more than 0; write it as 1.3, or against rect as 15%");
    }
  }

  /** A percentage without a sign of its own takes the usual one. */
  static Budget parse(String text, int usualSign) {
    String trimmed = text.strip();
    if (!trimmed.endsWith("%")) {
      return new Budget(Decimals.parse(trimmed, "a budget"), false);
    }
    double percent = Decimals.parse(trimmed.substring(0, trimmed.length() - 1), "a percentage");
    return new Budget(
        trimmed.startsWith("+") || trimmed.startsWith("-") ? percent : usualSign * percent, true);
  }

  double limit(double ofRect) {
    return relative ? ofRect * (1 + amount / 100) : amount;
  }

  String label() {
    return relative
        ? (amount < 0 ? "" : "+") + Decimals.full(amount) + "%"
        : "≤ " + Decimals.full(amount);
  }

  String describe() {
    if (!relative) {
      return "at most " + Decimals.full(amount);
    }
    return amount < 0
        ? "at least " + Decimals.full(-amount) + "% below rect"
        : "at most " + Decimals.full(amount) + "% above rect";
  }
}
