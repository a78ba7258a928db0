package phifront.format;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.FormulaCriterion;
import phifront.search.Goal;
import phifront.weight.Family;
import phifront.weight.Parameter;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * The families, weights and objectives that a config defines, in its [family], [weight] and
 * [objective] tables.
 */
final class Definitions {
  private final Map<String, Family> families = new LinkedHashMap<>();
  private final Map<String, Weight> weights = new LinkedHashMap<>();

  private final Map<String, Criterion> objectives = new LinkedHashMap<>();

  /** Reads every family, and returns them in the order of the file. */
  List<Family> readFamilies(ConfigTable all) {
    all.keys().forEach(name -> readFamily(all, name));
    return List.copyOf(families.values());
  }

  void readWeights(ConfigTable all) {
    all.keys().forEach(name -> readWeight(all, name));
  }

  /** Each may use those before it, and the parameters of any family. */
  void readObjectives(ConfigTable all) {
    for (String name : all.keys()) {
      ConfigTable table = all.table(name);
      table.allow(List.of("formula"));
      table.with("formula", value -> define(name, Values.text(value), families.values()));
      all.with(
          name,
          value -> {
            if (!objectives.containsKey(name)) {
              throw new BadInputException(
                  "an objective needs a formula, as in formula = \"bias * noise^4\"");
            }
          });
    }
  }

  void define(String name, String formula, Collection<Family> own) {
    objectives.put(
        name,
        new FormulaCriterion(
            name,
            formula,
            objectives(),
            Stream.concat(own.stream(), Weights.families().stream())
                .flatMap(family -> family.box().stream())
                .map(Parameter::name)
                .toList()));
  }

  List<Criterion> objectives() {
    return List.copyOf(objectives.values());
  }

  Criterion criterion(String name) {
    Criterion own = objectives.get(name.strip());
    return own != null ? own : Criteria.named(name);
  }

  /** The formulas that a goal uses, each after those that it uses itself. */
  static Map<String, FormulaCriterion> formulas(Goal goal) {
    Map<String, FormulaCriterion> found = new LinkedHashMap<>();
    goal.extras().forEach(criterion -> collect(criterion, found));
    return found;
  }

  private static void collect(Criterion criterion, Map<String, FormulaCriterion> found) {
    if (criterion instanceof FormulaCriterion formula && !found.containsKey(formula.name())) {
      formula.parts().forEach(part -> collect(part, found));
      found.put(formula.name(), formula);
    }
  }

  Family family(String name) {
    Family own = families.get(name);
    return own != null ? own : Family.named(name);
  }

  Weight weight(String text) {
    Weight own = weights.get(text);
    return own != null ? own : Weights.parse(text);
  }

  private void readFamily(ConfigTable all, String name) {
    ConfigTable table = all.table(name);
    List<String> parameters = new ArrayList<>(table.keys());
    if (parameters.remove("formula")) {
      List<Parameter> box = new ArrayList<>();
      parameters.forEach(key -> table.with(key, value -> box.add(Values.bounds(key, value))));
      table.with(
          "formula", value -> families.put(name, Family.formula(name, Values.text(value), box)));
      return;
    }
    all.with(name, value -> families.put(name, Family.named(name)));
    if (name.equals("spline") && parameters.remove("parameters")) {
      table.with("parameters", value -> families.put(name, Family.spline(Values.count(value))));
    }
    for (String key : parameters) {
      table.with(
          key,
          value -> {
            Parameter range = Values.bounds(key, value);
            families.put(name, family(name).withBounds(key, range.lower(), range.upper()));
          });
    }
  }

  private void readWeight(ConfigTable all, String name) {
    ConfigTable table = all.table(name);
    table.allow(List.of("x", "values"));
    List<Double> x = new ArrayList<>();
    table.with("x", value -> Values.list(value).forEach(item -> x.add(Values.number(item))));
    table.with(
        "values",
        value -> {
          double[] values = Values.list(value).stream().mapToDouble(Values::number).toArray();
          weights.put(
              name,
              Weights.table(
                  x.isEmpty()
                      ? Vectors.range(0, 1, values.length)
                      : Vectors.tabulate(x.size(), x::get),
                  values));
        });
    all.with(
        name,
        value -> {
          if (!weights.containsKey(name)) {
            throw new BadInputException("a table needs values, as in values = [1, 0.8, 0]");
          }
        });
  }

  /** The stored form of families: each one's formula, if it has one, and its box. */
  static Json stored(List<Family> families) {
    Json all = new Json();
    for (Family family : families) {
      Json box = new Json();
      family.formula().ifPresent(formula -> box.put("formula", formula));
      family.box().forEach(one -> box.put(one.name(), List.of(one.lower(), one.upper())));
      all.put(family.name(), box);
    }
    return all;
  }

  /** Reads that form back. */
  static List<Family> stored(Map<?, ?> boxes) {
    List<Family> families = new ArrayList<>();
    boxes.forEach((name, box) -> families.add(stored(name.toString(), Values.table(box, "a box"))));
    return families;
  }

  private static Family stored(String name, Map<?, ?> box) {
    List<Parameter> parameters = new ArrayList<>();
    box.forEach(
        (key, value) -> {
          if (!key.equals("formula")) {
            parameters.add(Values.bounds(key.toString(), value));
          }
        });
    Object formula = box.get("formula");
    if (formula != null) {
      return Family.formula(name, Values.text(formula), parameters);
    }
    Family family = name.equals("spline") ? Family.spline(parameters.size()) : Family.named(name);
    for (Parameter parameter : family.isNodes() ? List.<Parameter>of() : parameters) {
      family = family.withBounds(parameter.name(), parameter.lower(), parameter.upper());
    }
    return family;
  }

  boolean hasWeight(String name) {
    return weights.containsKey(name);
  }
}
