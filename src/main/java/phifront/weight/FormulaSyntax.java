package phifront.weight;

import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scijava.parsington.ExpressionParser;
import org.scijava.parsington.Operator;
import org.scijava.parsington.Operators;
import org.scijava.parsington.SyntaxTree;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;

/** A formula's text as a syntax tree. */
final class FormulaSyntax {
  private static final Pattern FOREIGN = Pattern.compile("[^A-Za-z0-9_.,+\\-*/^()\\s]");
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\w.])(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private static final Pattern EXPONENT_SIGNS = Pattern.compile("\\^[-+\\s]++");

  /** The minus in 2^-x, which must bind as tightly as the power before it. */
  static final Operator EXPONENT_SIGN =
      new Operator("~", 1, Operator.Associativity.RIGHT, Operators.POW.getPrecedence());

  private static final List<Operator> OPERATORS =
      List.of(
          EXPONENT_SIGN,
          Operators.PARENS,
          Operators.POW,
          Operators.POS,
          Operators.NEG,
          Operators.MUL,
          Operators.DIV,
          Operators.ADD,
          Operators.SUB);

  /** The text without spaces. */
  final String text;

  /** The value of each number, under the name that stands for it in the tree. */
  final Map<String, Double> literals = new HashMap<>();

  final SyntaxTree tree;

  FormulaSyntax(String source) {
    checkCharacters(source);
    text = source.replaceAll("\\s", "");
    tree = parse(source);
  }

  private static void checkCharacters(String source) {
    Matcher foreign = FOREIGN.matcher(source);
    if (foreign.find()) {
      throw new BadInputException(
          "a formula cannot hold "
              + Names.quote(foreign.group())
              + " (character "
              + foreign.end()
              + "); use numbers, names, + - * / ^ and parentheses");
    }
    int depth = 0;
    for (int i = 0; i < source.length() && depth >= 0; i++) {
      depth += source.charAt(i) == '(' ? 1 : source.charAt(i) == ')' ? -1 : 0;
      Limit.FORMULA_DEPTH.check(depth);
    }
    if (depth != 0) {
      throw new BadInputException("the formula's parentheses do not match");
    }
    if (Pattern.compile("(^|[(,])\\s*($|[),])|[-+*/^]\\s*($|[),*/^])").matcher(source).find()) {
      throw new BadInputException("the formula lacks an operand; write a power as x^2");
    }
  }

  /**
   * Numbers become the names _0, _1, … first. Parsington follows Java's literals, in which 010 is
   * eight, and takes the sign of -2^x as part of the number.
   */
  private SyntaxTree parse(String source) {
    if (Pattern.compile("(?<!\\w)_").matcher(source).find()) {
      throw new BadInputException("a name in a formula must start with a letter");
    }
    String named =
        NUMBER
            .matcher(withTightExponentSigns(source))
            .replaceAll(
                number -> {
                  String name = "_" + literals.size();
                  literals.put(name, Decimals.parse(number.group(), "a number in a formula"));
                  return " " + name + " ";
                });
    try {
      LinkedList<Object> postfix = new ExpressionParser(OPERATORS).parsePostfix(named);
      SyntaxTree parsed = new SyntaxTree(postfix);
      if (postfix.isEmpty()) {
        return parsed;
      }
    } catch (IllegalArgumentException | NoSuchElementException e) {
      throw new BadInputException(unreadable(), e);
    }
    throw new BadInputException(unreadable());
  }

  /**
   * Parsington's signs bind more loosely than ^, so that x^+2 would lose its base. The signs after
   * a ^ become one {@link #EXPONENT_SIGN}, or nothing if they cancel.
   */
  private static String withTightExponentSigns(String source) {
    return EXPONENT_SIGNS
        .matcher(source)
        .replaceAll(
            signs -> signs.group().chars().filter(c -> c == '-').count() % 2 == 1 ? "^ ~" : "^");
  }

  String unreadable() {
    return "cannot read the formula " + Names.quote(text) + "; write every product with *";
  }
}
