package phifront.objective;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Internal;
import phifront.base.Names;
import phifront.weight.Expression;
import phifront.weight.Family;
import phifront.weight.Traits;

/**
 * A figure that is a formula in other criteria, the bandwidth and a weight's parameters. Less is
 * better. A weight on which it is not finite, as one that lacks a parameter, is infeasible.
 */
public final class FormulaCriterion implements Criterion {
  /** The other keys of a point in a result. */
  private static final Set<String> TAKEN =
      Set.of(
          "weight",
          "family",
          "parameters",
          "bandwidth",
          "formula",
          "latex",
          "choice",
          "reason",
          "label",
          "recommended",
          "failures",
          "efficiency",
          "efficient",
          "knee",
          "schemes",
          "alternative",
          "delay",
          "kind",
          "name",
          "chosen",
          "smoothness",
          "monotone",
          "convergent");

  private final String name;
  private final String formula;
  private final Expression expression;
  private final Map<String, Criterion> criteria = new LinkedHashMap<>();

  /**
   * In the formula, a criterion has an underscore for each hyphen of its name.
   *
   * @param others those that it may use beside the built-in ones
   * @param parameters the names of the parameters that it may use
   */
  public FormulaCriterion(
      String name, String formula, List<Criterion> others, Collection<String> parameters) {
    Stream.concat(Criteria.all().stream(), others.stream())
        .forEach(criterion -> criteria.put(criterion.name().replace('-', '_'), criterion));
    if (!name.matches("[A-Za-z][\\w-]{0,39}")
        || TAKEN.contains(name)
        || criteria.containsKey(name.replace('-', '_'))) {
      throw new BadInputException(
          Names.quote(name)
              + " cannot name an objective: use a new word of up to 40 letters, digits, - or _");
    }
    this.name = name;
    this.formula = formula;
    Set<String> known = new LinkedHashSet<>(criteria.keySet());
    known.add("bandwidth");
    known.addAll(parameters);
    expression = new Expression(formula, known);
    criteria.keySet().retainAll(expression.names());
  }

  @Override
  public String name() {
    return name;
  }

  /** The formula as it was given. */
  public String formula() {
    return formula;
  }

  /** The criteria that it uses. */
  public List<Criterion> parts() {
    return List.copyOf(criteria.values());
  }

  /** The parameters that it uses and this family lacks, so that it can score no member. */
  @Internal
  public List<String> lacking(Family family) {
    return expression.names().stream()
        .filter(
            part ->
                !criteria.containsKey(part)
                    && !part.equals("bandwidth")
                    && family.box().stream().noneMatch(own -> own.name().equals(part)))
        .toList();
  }

  @Override
  public double measure(Measures weight) {
    double value =
        expression.at(
            part -> {
              Criterion criterion = criteria.get(part);
              return criterion != null
                  ? weight.objective().application().shown(criterion, weight.of(criterion))
                  : part.equals("bandwidth")
                      ? weight.objective().bandwidth().orElse(Double.NaN)
                      : Traits.parameter(weight.weight(), part);
            });
    return Double.isFinite(value) ? value : Double.NaN;
  }

  @Override
  public void check(Objective objective) {
    criteria.values().forEach(criterion -> criterion.check(objective));
  }
}
