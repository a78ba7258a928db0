package phifront.weight;

/** A weight that can state φ(x) for a reader. */
interface Notated extends Weight {
  /** The right-hand side of "φ(x) =", in the syntax of {@code formula:} where that can hold it. */
  String formula();

  /** The same for LaTeX's math mode. */
  default String latex() {
    return FormulaLatex.of(formula());
  }

  /** φ on its support in the syntax of {@code formula:}, however long that is. */
  default String expression() {
    return formula();
  }
}
