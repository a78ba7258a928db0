package phifront.weight;

import phifront.base.BadInputException;
import phifront.base.Decimals;

/** A named parameter and the closed interval that it may take. */
public record Parameter(String name, double lower, double upper) {
  /** Refuses an empty or unbounded interval. Equal bounds fix the parameter. */
  public Parameter {
    if (!Double.isFinite(upper - lower)) {
      throw new BadInputException("the bounds of " + name + " must be finite");
    }
    if (lower > upper) {
      throw new BadInputException(
          "the box of "
              + name
              + " is empty: its lower bound "
              + Decimals.full(lower)
              + " is above its upper bound "
              + Decimals.full(upper));
    }
  }

  void check(double value) {
    if (!(value >= lower && value <= upper)) {
      throw new BadInputException(
          name
              + " = "
              + Decimals.full(value)
              + " is out of range: it must lie between "
              + Decimals.full(lower)
              + " and "
              + Decimals.full(upper));
    }
  }
}
