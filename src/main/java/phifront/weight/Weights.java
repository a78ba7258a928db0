package phifront.weight;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Names;

/** Reads weights as users write them: {@code epan}, {@code power:4,5}, {@code exp:3}. */
public final class Weights {
  private static final List<Family> FAMILIES =
      List.of(
          PowerExpWeight.POWER,
          PowerExpWeight.EXP,
          PowerExpWeight.POWER_EXP,
          ParabolaWeight.FAMILY,
          GaussWeight.FAMILY,
          HannWeight.FAMILY,
          SplineWeight.family(SplineWeight.DEFAULT_PARAMETERS));

  private static final List<Weight> CLASSICS =
      List.of(
          new PowerExpWeight("rect", 1, 0, 0),
          new PowerExpWeight("tria", 1, 1, 0),
          new PowerExpWeight("epan", 2, 1, 0),
          new PowerExpWeight("bisq", 2, 2, 0),
          new PowerExpWeight("tcub", 3, 3, 0),
          new PowerExpWeight("trwt", 2, 3, 0),
          new PowerExpWeight("p4q5", 4, 5, 0));

  private static final Map<String, String> ALIASES =
      Map.of(
          "uniform",
          "rect",
          "triangular",
          "tria",
          "epanechnikov",
          "epan",
          "biweight",
          "bisq",
          "tricube",
          "tcub",
          "triweight",
          "trwt",
          "gaussian",
          "gauss",
          "hann-power",
          "hann");

  /** φ = 1, the weight with the least noise after one step. */
  public static final Weight RECT = CLASSICS.get(0);

  private Weights() {}

  /** The named weights of the paper, {@code rect} first. */
  public static List<Weight> classics() {
    return CLASSICS;
  }

  /** The built-in families, with their default boxes. */
  public static List<Family> families() {
    return FAMILIES;
  }

  /**
   * Reads a weight.
   *
   * @throws BadInputException if the text names no valid weight
   */
  public static Weight parse(String text) {
    int colon = text.indexOf(':');
    String name = canonical(colon < 0 ? text : text.substring(0, colon));
    String arguments = colon < 0 ? "" : text.substring(colon + 1).strip();
    List<String> known = new ArrayList<>();
    CLASSICS.forEach(classic -> known.add(classic.written()));
    int classic = known.indexOf(name);
    FAMILIES.forEach(family -> known.add(family.name()));
    known.addAll(List.of("formula", "table"));
    if (!known.contains(name)) {
      known.addAll(new TreeSet<>(ALIASES.keySet()));
      throw Names.unknown("weight", name, known);
    }
    try {
      if (classic >= 0 && colon >= 0) {
        throw new BadInputException(name + " takes no parameters");
      }
      return classic >= 0 ? CLASSICS.get(classic) : build(name, arguments);
    } catch (BadInputException e) {
      throw e.at("weight " + Names.quote(text));
    }
  }

  /** The written form with its long numbers rounded and its length capped, for labels. */
  public static String brief(Weight weight) {
    String text =
        Pattern.compile("\\d+\\.\\d{5,}(e-?\\d+)?")
            .matcher(weight.written())
            .replaceAll(number -> Decimals.rounded(Double.parseDouble(number.group()), 4));
    return text.length() > 48 ? text.substring(0, 45) + "..." : text;
  }

  /** The weight that joins the given points with straight lines, scaled so that φ(0) = 1. */
  public static Weight table(double[] x, double[] values) {
    return new TableWeight(x, values);
  }

  static Family family(String name) {
    String canonical = canonical(name);
    return FAMILIES.stream()
        .filter(family -> family.name().equals(canonical))
        .findFirst()
        .orElseThrow(
            () -> Names.unknown("family", name, FAMILIES.stream().map(Family::name).toList()));
  }

  static String write(String family, double... values) {
    StringJoiner text = new StringJoiner(",", family + ":", "");
    for (double value : values) {
      text.add(Decimals.full(value));
    }
    return text.toString();
  }

  /** The decimal that the user wrote, not its nearest double: 0.1 is 1/10. */
  static BigFraction exact(double value) {
    return Decimals.fraction(new BigDecimal(Decimals.full(value)));
  }

  static double[] numbers(String list) {
    return list.isEmpty()
        ? new double[0]
        : Arrays.stream(list.split(",", -1))
            .mapToDouble(item -> Decimals.parse(item, "each parameter"))
            .toArray();
  }

  private static Weight build(String name, String arguments) {
    return switch (name) {
      case "formula" -> FormulaWeight.parse(arguments);
      case "table" -> TableWeight.parse(arguments);
      case "spline" -> {
        double[] drops = numbers(arguments);
        yield SplineWeight.family(drops.length).weight(drops);
      }
      default -> family(name).weight(numbers(arguments));
    };
  }

  private static String canonical(String name) {
    String lower = name.strip().toLowerCase(Locale.ROOT);
    return ALIASES.getOrDefault(lower, lower);
  }
}
