package phifront.weight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Names;

/** A family of weights, with the box of parameters that a search covers. */
public final class Family {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-]{1,40}");

  private final String name;
  private final List<Parameter> valid;
  private final List<Parameter> box;
  private final Function<double[], Weight> factory;
  private final @Nullable String formula;

  /** A built-in family: the ranges in which it is defined, and its default box. */
  Family(
      String name, List<Parameter> valid, List<Parameter> box, Function<double[], Weight> factory) {
    this(name, valid, box, factory, null);
  }

  private Family(
      String name,
      List<Parameter> valid,
      List<Parameter> box,
      Function<double[], Weight> factory,
      @Nullable String formula) {
    this.name = name;
    this.valid = List.copyOf(valid);
    this.box = List.copyOf(box);
    this.factory = factory;
    this.formula = formula;
  }

  /** The built-in family of this name, with its default box. */
  public static Family named(String name) {
    return Weights.family(name);
  }

  /** The free-form family with so many parameters. */
  public static Family spline(int parameters) {
    return SplineWeight.family(parameters);
  }

  /** The family of φ's values at the nodes 1/λ, 2/λ, … of this bandwidth. They must not rise. */
  public static Family nodes(double bandwidth) {
    return NodeFamily.at(bandwidth);
  }

  /** A user's family: a formula in x and the named parameters, such as {@code (1 - x^a)^b}. */
  public static Family formula(String name, String formula, List<Parameter> box) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "the family name " + Names.quote(name) + " must be 1 to 40 letters, digits, - or _");
    }
    if (box.isEmpty()) {
      throw new BadInputException(
          "the family " + name + " has no parameter; give each its bounds, as in a = [1, 8]");
    }
    Formula parsed = new Formula(formula, box.stream().map(Parameter::name).toList());
    List<Parameter> valid = box.stream().map(p -> new Parameter(p.name(), -1e300, 1e300)).toList();
    return new Family(name, valid, box, values -> new FormulaWeight(parsed, values), formula);
  }

  /** The name in configs and results. */
  public String name() {
    return name;
  }

  /** The parameters, each with the interval that a search covers. */
  public List<Parameter> box() {
    return box;
  }

  /** The formula, for a user's family. */
  public Optional<String> formula() {
    return Optional.ofNullable(formula);
  }

  /** Whether this is the built-in family {@code nodes}. */
  public boolean isNodes() {
    return formula == null && name.equals(NodeFamily.NAME);
  }

  /** This family with other bounds for one parameter. */
  public Family withBounds(String parameter, double lower, double upper) {
    if (isNodes()) {
      throw new BadInputException("the family nodes covers every weight, and takes no bounds");
    }
    List<String> names = box.stream().map(Parameter::name).toList();
    int index = names.indexOf(parameter);
    if (index < 0) {
      throw Names.unknown("parameter", parameter, names);
    }
    List<Parameter> changed = new ArrayList<>(box);
    changed.set(index, new Parameter(parameter, lower, upper));
    valid.get(index).check(lower);
    valid.get(index).check(upper);
    return new Family(name, valid, changed, factory, formula);
  }

  /** The member with these parameters, which may lie outside the box. */
  public Weight weight(double... values) {
    if (values.length != valid.size()) {
      throw new BadInputException(
          name
              + " takes "
              + Names.count(valid.size(), "parameter")
              + ", as in "
              + name
              + ":"
              + String.join(",", valid.stream().map(Parameter::name).toList())
              + ", not "
              + values.length);
    }
    for (int i = 0; i < values.length; i++) {
      valid.get(i).check(values[i]);
    }
    return factory.apply(values.clone());
  }
}
