package phifront.weight;

import java.util.Map;

/** A weight that can state φ(x) for a reader. */
interface Notated extends Weight {
  /** The right-hand side of "φ(x) =", in the syntax of {@code formula:} where that can hold it. */
  String formula();

  /** The parameters of its family, by name. */
  default Map<String, Double> parameters() {
    return Map.of();
  }

  /** The formula for LaTeX's math mode. */
  default String latex() {
    return FormulaLatex.of(formula());
  }

  /** φ on its support in the syntax of {@code formula:}, however long that is. */
  default String expression() {
    return formula();
  }
}
