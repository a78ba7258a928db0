package phifront.weight;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.hipparchus.special.Erf;
import org.scijava.parsington.Group;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operators;
import org.scijava.parsington.SyntaxTree;
import org.scijava.parsington.Variable;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.base.Names;

/**
 * An arithmetic expression in x and named parameters. Parsington only builds the syntax tree; the
 * operators and functions listed here are all that a formula can do.
 */
final class Formula {
  /** A compiled subexpression. */
  @FunctionalInterface
  interface Term {
    double at(double x, double[] parameters);
  }

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "e", Math.E);
  private static final Map<String, DoubleUnaryOperator> UNARY =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("sqrt", Math::sqrt),
          Map.entry("exp", Math::exp),
          Map.entry("log", Math::log),
          Map.entry("ln", Math::log),
          Map.entry("sin", Math::sin),
          Map.entry("cos", Math::cos),
          Map.entry("tan", Math::tan),
          Map.entry("asin", Math::asin),
          Map.entry("acos", Math::acos),
          Map.entry("atan", Math::atan),
          Map.entry("sinh", Math::sinh),
          Map.entry("cosh", Math::cosh),
          Map.entry("tanh", Math::tanh),
          Map.entry("erf", Erf::erf),
          Map.entry("sinc", t -> t == 0 ? 1 : Math.sin(t) / t));
  private static final Map<String, DoubleBinaryOperator> BINARY =
      Map.of("min", Math::min, "max", Math::max, "pow", Math::pow);

  private final FormulaSyntax syntax;
  private final List<String> parameters;
  private final List<Term> branches = new ArrayList<>();
  private final Set<String> used = new HashSet<>();
  private final Term root;

  Formula(String source, List<String> parameters) {
    Limit.FORMULA_LENGTH.check(source.length());
    Limit.PARAMETERS.check(parameters.size());
    this.parameters = List.copyOf(parameters);
    checkNames(parameters);
    syntax = new FormulaSyntax(source);
    root = compile(syntax.tree);
    for (String parameter : parameters) {
      if (!used.contains(parameter)) {
        throw new BadInputException("the formula does not use its parameter " + parameter);
      }
    }
  }

  String text() {
    return syntax.text;
  }

  List<String> parameters() {
    return parameters;
  }

  Term root() {
    return root;
  }

  /** Terms that change sign where the formula has a kink. */
  List<Term> branches() {
    return branches;
  }

  private static void checkNames(List<String> parameters) {
    Set<String> taken = new HashSet<>(List.of("x", "pi", "bandwidth"));
    for (String name : parameters) {
      if (!NAME.matcher(name).matches() || !taken.add(name)) {
        throw new BadInputException(
            Names.quote(name)
                + " cannot name a parameter: use a new word that starts with a letter");
      }
    }
  }

  private Term compile(SyntaxTree node) {
    Object token = node.token();
    if (token instanceof Variable variable) {
      return variable(variable.getToken());
    }
    if (token instanceof org.scijava.parsington.Function
        && node.child(0).token() instanceof Variable name
        && !name.getToken().startsWith("_")) {
      return call(name.getToken(), node.child(1));
    }
    if (node.count() == 1) {
      Term inner = compile(node.child(0));
      boolean negated = Operators.NEG.equals(token) || FormulaSyntax.EXPONENT_SIGN.equals(token);
      return negated ? (x, p) -> -inner.at(x, p) : inner;
    }
    if (!(token instanceof Operator operator) || token instanceof Group || node.count() != 2) {
      throw new BadInputException(syntax.unreadable());
    }
    Term a = compile(node.child(0));
    Term b = compile(node.child(1));
    return switch (operator.getToken()) {
      case "+" -> (x, p) -> a.at(x, p) + b.at(x, p);
      case "-" -> (x, p) -> a.at(x, p) - b.at(x, p);
      case "*" -> (x, p) -> a.at(x, p) * b.at(x, p);
      case "/" -> (x, p) -> a.at(x, p) / b.at(x, p);
      case "^" -> (x, p) -> Math.pow(a.at(x, p), b.at(x, p));
      default -> throw new BadInputException(syntax.unreadable());
    };
  }

  private Term variable(String name) {
    int index = parameters.indexOf(name);
    if (index >= 0) {
      used.add(name);
      return (x, p) -> p[index];
    }
    if (name.equals("x")) {
      return (x, p) -> x;
    }
    Double constant = syntax.literals.getOrDefault(name, CONSTANTS.get(name));
    if (constant == null) {
      List<String> known = new ArrayList<>(parameters);
      known.addAll(List.of("x", "pi", "e"));
      throw Names.unknown("name in the formula", name, known);
    }
    double value = constant;
    return (x, p) -> value;
  }

  private Term call(String name, SyntaxTree arguments) {
    DoubleUnaryOperator unary = UNARY.get(name);
    DoubleBinaryOperator binary = BINARY.get(name);
    if (unary != null && arguments.count() == 1) {
      Term a = compile(arguments.child(0));
      if (name.equals("abs")) {
        branches.add(a);
      }
      return (x, p) -> unary.applyAsDouble(a.at(x, p));
    }
    if (binary != null && arguments.count() == 2) {
      Term a = compile(arguments.child(0));
      Term b = compile(arguments.child(1));
      if (!name.equals("pow")) {
        branches.add((x, p) -> a.at(x, p) - b.at(x, p));
      }
      return (x, p) -> binary.applyAsDouble(a.at(x, p), b.at(x, p));
    }
    if (unary != null || binary != null) {
      throw new BadInputException(
          name + " takes " + Names.count(unary != null ? 1 : 2, "argument"));
    }
    Set<String> known = new TreeSet<>(UNARY.keySet());
    known.addAll(BINARY.keySet());
    throw Names.unknown("function", name, known);
  }
}
