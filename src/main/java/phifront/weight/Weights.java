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
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.base.Vectors;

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
          SplineWeight.family(SplineWeight.DEFAULT_PARAMETERS),
          KaiserWeight.FAMILY);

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

  /** Weights that agree to rounding at so many equally spaced points count as the same. */
  private static final int COMPARED_POINTS = 257;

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
    List<Weight> named = Stream.concat(CLASSICS.stream(), CosineWindow.ALL.stream()).toList();
    named.forEach(classic -> known.add(classic.written()));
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
      return classic >= 0
          ? named.get(classic)
          : build(name, (name.equals("hann") && colon < 0) ? "1" : arguments);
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

  /**
   * The right-hand side of "φ(x) =" in plain text, such as {@code (1 - x^4)^5}. Tables and splines
   * are described in words, and a weight of your own class by its written form.
   */
  public static String formula(Weight weight) {
    return weight instanceof Notated notated ? notated.formula() : weight.written();
  }

  /** The same for LaTeX's math mode. */
  public static String latex(Weight weight) {
    return weight instanceof Notated notated
        ? notated.latex()
        : "\\mbox{" + weight.written().replaceAll("[^A-Za-z0-9.,:;=()+*/-]", " ") + "}";
  }

  /**
   * The classic weight that is the same function, such as epan for {@code power:2,1}; else the
   * weight itself.
   */
  public static Weight byName(Weight weight) {
    double[] grid = Vectors.range(0, 1, COMPARED_POINTS);
    for (Weight classic : CLASSICS) {
      if (Arrays.stream(grid).allMatch(x -> Math.abs(weight.at(x) - classic.at(x)) < 1e-14)) {
        return classic;
      }
    }
    return weight;
  }

  /** The weight that joins the given points with straight lines, scaled so that φ(0) = 1. */
  public static Weight table(double[] x, double[] values) {
    return new TableWeight(x, values);
  }

  /**
   * The table that is 1 at 0 and has these values at the nodes 1/λ, 2/λ, … of a bandwidth λ. It
   * keeps only the points at which it bends.
   */
  public static Weight throughNodes(double bandwidth, double... values) {
    double[] x = Vectors.tabulate(values.length + 2, node -> Math.min(1, node / bandwidth));
    double[] heights =
        Vectors.tabulate(
            x.length, node -> node == 0 ? 1 : values[Math.min(node, values.length) - 1]);
    // As a decimal, the end of the support might else lie just past its node, and give it weight.
    Arrays.setAll(x, node -> heights[node] == 0 && x[node] < 1 ? Math.nextDown(x[node]) : x[node]);
    return withoutFlatPoints(x, heights);
  }

  /**
   * The same function as {@link #table}, without the points inside level stretches or after the
   * first zero.
   */
  public static Weight withoutFlatPoints(double[] x, double[] values) {
    return new TableWeight(x, values).withoutFlatPoints();
  }

  static Family family(String name) {
    String canonical = canonical(name);
    List<Family> known = new ArrayList<>(FAMILIES);
    known.add(NodeFamily.WITHOUT_BANDWIDTH);
    return known.stream()
        .filter(family -> family.name().equals(canonical))
        .findFirst()
        .orElseThrow(
            () -> Names.unknown("family", name, known.stream().map(Family::name).toList()));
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
