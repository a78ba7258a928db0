package phifront.weight;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import phifront.base.Internal;
import phifront.base.Names;

/** A user's formula in named figures, with the syntax of a weight's. */
@Internal
public final class Expression {
  private static final Pattern VARIABLE = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*+(?!\\s*+\\()");

  private final List<String> names;
  private final Formula formula;

  /** Refuses any name but these. */
  public Expression(String text, Collection<String> known) {
    names =
        VARIABLE
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .distinct()
            .filter(name -> known.contains(name) || !Formula.CONSTANTS.containsKey(name))
            .toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw Names.unknown("name in the formula", name, known);
      }
    }
    // A weight's formula keeps some names for itself.
    formula =
        new Formula(
            VARIABLE
                .matcher(text)
                .replaceAll(name -> name.group() + (names.contains(name.group()) ? "_" : "")),
            names.stream().map(name -> name + "_").toList());
  }

  /** The names that it uses. */
  public List<String> names() {
    return names;
  }

  public double at(ToDoubleFunction<String> values) {
    return formula.root().at(Double.NaN, names.stream().mapToDouble(values).toArray());
  }
}
