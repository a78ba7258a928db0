package phifront.weight;

import java.util.Map;
import org.scijava.parsington.Function;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operators;
import org.scijava.parsington.SyntaxTree;
import org.scijava.parsington.Variable;
import phifront.base.Decimals;

/** Sets a valid formula in LaTeX. It needs no package. */
final class FormulaLatex {
  private static final Map<String, String> FUNCTIONS =
      Map.of(
          "asin", "\\arcsin",
          "acos", "\\arccos",
          "atan", "\\arctan",
          "log", "\\ln",
          "erf", "\\mathrm{erf}",
          "sinc", "\\mathrm{sinc}");

  private final FormulaSyntax syntax;

  private FormulaLatex(String formula) {
    syntax = new FormulaSyntax(formula);
  }

  /** Takes a formula in x whose parameters have been replaced by their values. */
  static String of(String formula) {
    FormulaLatex latex = new FormulaLatex(formula);
    return latex.set(latex.syntax.tree);
  }

  /** A number, with a power of ten in place of Java's "e". */
  static String number(double value) {
    return Decimals.full(value).replaceAll("e(.*)", " \\\\cdot 10^{$1}");
  }

  private String set(SyntaxTree node) {
    Object token = node.token();
    if (token instanceof Variable variable) {
      Double literal = syntax.literals.get(variable.getToken());
      return literal != null ? number(literal) : variable.getToken().replace("pi", "\\pi");
    }
    if (token instanceof Function) {
      return call(node.child(0).token().toString(), node.child(1));
    }
    if (token instanceof Group) {
      return "(" + set(node.child(0)) + ")";
    }
    if (node.count() == 1) {
      return (Operators.POS.equals(token) ? "+" : "-") + set(node.child(0));
    }
    SyntaxTree left = node.child(0);
    SyntaxTree right = node.child(1);
    String operator = ((Operator) token).getToken();
    return switch (operator) {
      case "/" -> "\\frac{" + bare(left) + "}{" + bare(right) + "}";
      case "^" -> base(set(left)) + "^{" + bare(right) + "}";
      case "*" -> product(set(left), set(right));
      default -> set(left) + " " + operator + " " + set(right);
    };
  }

  /** Without the parentheses that a fraction bar or a superscript makes needless. */
  private String bare(SyntaxTree node) {
    return node.token() instanceof Group ? bare(node.child(0)) : set(node);
  }

  private static String base(String base) {
    return base.matches("[\\w.\\\\]+|\\(.*\\)") ? base : "(" + base + ")";
  }

  private static String product(String left, String right) {
    if (right.matches("[-+].*")) {
      return left + "\\,(" + right + ")";
    }
    return left + (Character.isDigit(right.charAt(0)) ? " \\cdot " : "\\,") + right;
  }

  private String call(String name, SyntaxTree arguments) {
    String first = set(arguments.child(0));
    return switch (name) {
      case "sqrt" -> "\\sqrt{" + first + "}";
      case "abs" -> "|" + first + "|";
      case "pow" -> "(" + first + ")^{" + set(arguments.child(1)) + "}";
      case "min", "max" -> "\\" + name + "(" + first + ", " + set(arguments.child(1)) + ")";
      default -> FUNCTIONS.getOrDefault(name, "\\" + name) + "(" + first + ")";
    };
  }
}
