package phifront.weight;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operators;
import org.scijava.parsington.SyntaxTree;
import org.scijava.parsington.Variable;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Internal;

/**
 * Writes φ(x) as an expression of a programming language. Only numbers and the names listed here
 * get into it, never a user's text.
 */
@Internal
public enum WeightCode {
  /** For a NumPy array x. */
  NUMPY(
      "np.",
      Map.of(
          "asin",
          "np.arcsin",
          "acos",
          "np.arccos",
          "atan",
          "np.arctan",
          "min",
          "np.minimum",
          "max",
          "np.maximum",
          "erf",
          "np.vectorize(__import__('math').erf, otypes=[float])")),
  /** For a MATLAB or Octave array x. */
  MATLAB("", Map.of()),
  /** For a C double x. */
  C("", Map.of("abs", "fabs", "min", "fmin", "max", "fmax"));

  private final String prefix;

  @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
  private final Map<String, String> functions;

  WeightCode(String prefix, Map<String, String> functions) {
    this.prefix = prefix;
    this.functions = functions;
  }

  /** The expression, which holds on the weight's support. */
  public String of(Weight weight) {
    if (!(weight instanceof Notated notated)) {
      throw new BadInputException("a weight of your own class cannot be written as code");
    }
    FormulaSyntax syntax = new FormulaSyntax(notated.expression());
    return write(syntax.tree, syntax);
  }

  private String write(SyntaxTree node, FormulaSyntax syntax) {
    Object token = node.token();
    if (token instanceof Variable variable) {
      Double value =
          syntax.literals.getOrDefault(
              variable.getToken(), Formula.CONSTANTS.get(variable.getToken()));
      return value == null ? "x" : literal(value);
    }
    if (token instanceof Function) {
      List<String> arguments = new ArrayList<>();
      node.child(1).forEach(argument -> arguments.add(write(argument, syntax)));
      return call(node.child(0).token().toString(), arguments);
    }
    if (token instanceof Group) {
      return "(" + write(node.child(0), syntax) + ")";
    }
    String left = write(node.child(0), syntax);
    if (node.count() == 1) {
      return Operators.POS.equals(token) ? left : "(-" + left + ")";
    }
    String right = write(node.child(1), syntax);
    String operator = ((Operator) token).getToken();
    return switch (operator) {
      case "^" -> power(left, node.child(1).count() == 0 ? right : "(" + right + ")");
      case "*", "/" -> left + (this == MATLAB ? " ." : " ") + operator + " " + right;
      default -> left + " " + operator + " " + right;
    };
  }

  /** C divides whole numbers without a rest, and NumPy refuses their negative powers. */
  private String literal(double value) {
    String text = Decimals.full(value);
    return (this != MATLAB && text.matches("\\d+")) ? text + ".0" : text;
  }

  private String power(String base, String exponent) {
    return switch (this) {
      case NUMPY -> base + " ** " + exponent;
      case MATLAB -> base + " .^ " + exponent;
      case C -> "pow(" + base + ", " + exponent + ")";
    };
  }

  private String call(String name, List<String> arguments) {
    String first = "(" + arguments.get(0) + ")";
    return switch (name) {
      case "pow" -> "(" + power(first, "(" + arguments.get(1) + ")") + ")";
      case "ln" -> call("log", arguments);
      case "sinc" ->
          String.format(
              "((%ssin%s + (%s == 0)) %s (%s + (%s == 0)))",
              prefix, first, first, this == MATLAB ? "./" : "/", first, first);
      default ->
          functions.getOrDefault(name, prefix + name) + "(" + String.join(", ", arguments) + ")";
    };
  }
}
