package phifront.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.weight.Family;
import phifront.weight.Parameter;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** The families and weights that a config defines, in its [family] and [weight] tables. */
final class Definitions {
  private final Map<String, Family> families = new LinkedHashMap<>();
  private final Map<String, Weight> weights = new LinkedHashMap<>();

  /** Reads every family, and returns them in the order of the file. */
  List<Family> readFamilies(ConfigTable all) {
    all.keys().forEach(name -> readFamily(all, name));
    return List.copyOf(families.values());
  }

  void readWeights(ConfigTable all) {
    all.keys().forEach(name -> readWeight(all, name));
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
