package phifront.weight;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.base.Roots;
import phifront.base.Vectors;

/**
 * A free-form weight: the positive part of a clamped cubic B-spline on equally spaced knots. Its
 * control values start at 1 and fall by the parameters, so any non-negative parameters give a
 * non-increasing curve. Letting it cross zero puts the end of the support anywhere.
 */
final class SplineWeight implements Notated {
  static final int DEFAULT_PARAMETERS = 5;
  private static final int DEGREE = 3;

  private final double[] drops;
  private final double[] controls;
  private final int pieces;
  private final double support;

  private SplineWeight(double[] drops) {
    this.drops = drops;
    pieces = drops.length + 1 - DEGREE;
    controls = new double[drops.length + 1];
    controls[0] = 1;
    for (int i = 0; i < drops.length; i++) {
      controls[i + 1] = controls[i] - drops[i];
    }
    support = spline(1) >= 0 ? 1 : Roots.between(this::spline, 0, 1);
  }

  static Family family(int parameters) {
    if (parameters < DEGREE) {
      throw new BadInputException(
          "a spline takes 3 parameters or more, as in spline:0,0.3,0.7, not " + parameters);
    }
    Limit.PARAMETERS.check(parameters);
    return new Family("spline", drops(parameters, 1e3), drops(parameters, 1), SplineWeight::new);
  }

  private static List<Parameter> drops(int count, double upper) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> new Parameter("d" + i, 0, upper)).toList();
  }

  @Override
  public double at(double x) {
    return Math.max(0, spline(x));
  }

  /** De Boor's recurrence, in units of the knot spacing. */
  private double spline(double x) {
    double t = x * pieces;
    int piece = Math.min(pieces - 1, (int) t);
    double[] values = Arrays.copyOfRange(controls, piece, piece + DEGREE + 1);
    for (int round = 1; round <= DEGREE; round++) {
      for (int j = DEGREE; j >= round; j--) {
        int left = Math.max(0, piece + j - DEGREE);
        int right = Math.min(pieces, piece + j + 1 - round);
        values[j] = values[j - 1] + (t - left) / (right - left) * (values[j] - values[j - 1]);
      }
    }
    return values[DEGREE];
  }

  @Override
  public double[] breaks() {
    double[] breaks = new double[(int) Math.ceil(support * pieces) + 1];
    Arrays.setAll(breaks, i -> Math.min(support, (double) i / pieces));
    return breaks;
  }

  @Override
  public boolean isPiecewiseCubic() {
    return true;
  }

  @Override
  public String written() {
    return Weights.write("spline", drops);
  }

  @Override
  public Map<String, Double> parameters() {
    return IntStream.range(0, drops.length)
        .boxed()
        .collect(Collectors.toMap(i -> "d" + (i + 1), i -> drops[i]));
  }

  @Override
  public String formula() {
    return "max(0, s(x)), where s is the clamped cubic B-spline on "
        + Names.count(pieces, "equal piece")
        + " with the control values "
        + String.join(", ", controlValues(Decimals::full));
  }

  @Override
  public String latex() {
    return "\\max(0, s(x))\\mbox{, where $s$ is the clamped cubic B-spline}\\allowbreak\n  \\mbox{ on "
        + Names.count(pieces, "equal piece")
        + "}\\allowbreak\\mbox{ with the control values }"
        + String.join(",\\allowbreak ", controlValues(FormulaLatex::number));
  }

  /** The first piece's cubic, and at each later knot the change of the cubic term. */
  @Override
  public String expression() {
    double[] first = cubic(0);
    StringBuilder sum = new StringBuilder("1");
    for (int power = 1; power <= DEGREE; power++) {
      sum.append(term(first[power], "x^" + power));
    }
    for (int piece = 1; piece < pieces; piece++) {
      sum.append(
          term(
              cubic(piece)[DEGREE] - cubic(piece - 1)[DEGREE],
              "max(0, x - " + piece + " / " + pieces + ")^3"));
    }
    return "max(0, " + sum + ")";
  }

  /** The coefficients of a piece about its left knot. */
  private double[] cubic(int piece) {
    double[] offsets = Vectors.range(0, 1.0 / pieces, DEGREE + 1);
    return new PolynomialFunctionLagrangeForm(
            offsets, Vectors.map(offsets, offset -> spline((double) piece / pieces + offset)))
        .getCoefficients();
  }

  private static String term(double factor, String rest) {
    return (factor < 0 ? " - " : " + ") + Decimals.full(Math.abs(factor)) + " * " + rest;
  }

  /** Subtracted as decimals, so that 1 − 0.7 reads 0.3. */
  private List<String> controlValues(DoubleFunction<String> writer) {
    List<String> values = new ArrayList<>(List.of("1"));
    BigDecimal value = BigDecimal.ONE;
    for (double drop : drops) {
      value = value.subtract(new BigDecimal(Decimals.full(drop)));
      values.add(writer.apply(value.doubleValue()));
    }
    return values;
  }

  @Override
  public String toString() {
    return written();
  }
}
