package phifront.weight;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.base.Roots;

/** A user's formula with values for its parameters, scaled so that φ(0) = 1. */
final class FormulaWeight implements Notated {
  /** Validity is checked on this many equal steps, and the sign at every point that is used. */
  private static final int STEPS = 1024;

  /** Rounding may leave a formula this far below zero, or above its previous value. */
  private static final double SLACK = 1e-13;

  /** A whole name that is not called as a function. The e of 1e3 follows a digit, so it is none. */
  private static final Pattern WORD = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*+(?!\\()");

  private final Formula formula;
  private final double[] values;
  private final double peak;
  private final double[] breaks;

  FormulaWeight(Formula formula, double[] values) {
    this.formula = formula;
    this.values = values;
    peak = formula.root().at(0, values);
    Validity.check(0, peak, peak, 0);
    double previous = peak;
    for (int i = 1; i <= STEPS; i++) {
      double x = (double) i / STEPS;
      double value = formula.root().at(x, values);
      Validity.check(x, value, previous, SLACK * peak);
      previous = value;
    }
    breaks = findBreaks();
  }

  /** Reads "(1-x^a)^b;a=2;b=3". */
  static FormulaWeight parse(String text) {
    String[] parts = text.split(";", -1);
    List<String> names = new ArrayList<>();
    double[] values = new double[parts.length - 1];
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      if (pair.length < 2) {
        throw new BadInputException(
            "write each parameter as ;name=value, not " + Names.quote(parts[i]));
      }
      names.add(pair[0].strip());
      values[i - 1] = Decimals.parse(pair[1], Names.quote(pair[0].strip()));
    }
    return new FormulaWeight(new Formula(parts[0], names), values);
  }

  /** The points at which abs, min or max changes branch. */
  private double[] findBreaks() {
    TreeSet<Double> points = new TreeSet<>(List.of(0.0, 1.0));
    for (Formula.Term branch : formula.branches()) {
      double before = branch.at(0, values);
      for (int i = 1; i <= STEPS; i++) {
        double x = (double) i / STEPS;
        double now = branch.at(x, values);
        if (before * now < 0) {
          points.add(Roots.between(t -> branch.at(t, values), x - 1.0 / STEPS, x));
        } else if ((now == 0) != (before == 0)) {
          points.add(now == 0 ? x : x - 1.0 / STEPS);
        }
        before = now;
      }
    }
    while (points.size() > 2) {
      double last = points.pollLast();
      if (at(points.last() + (last - points.last()) * 1e-9) > 0) {
        points.add(last);
        break;
      }
    }
    return points.stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public double at(double x) {
    double value = formula.root().at(x, values);
    Validity.check(x, value, peak, SLACK * peak);
    return Math.max(0, value / peak);
  }

  @Override
  public double[] breaks() {
    return breaks.clone();
  }

  @Override
  public String written() {
    StringBuilder text = new StringBuilder("formula:").append(formula.text());
    for (int i = 0; i < values.length; i++) {
      text.append(';').append(formula.parameters().get(i)).append('=');
      text.append(Decimals.full(values[i]));
    }
    return text.toString();
  }

  @Override
  public Map<String, Double> parameters() {
    return IntStream.range(0, values.length)
        .boxed()
        .collect(Collectors.toMap(formula.parameters()::get, i -> values[i]));
  }

  @Override
  public String formula() {
    String text = withValues();
    return peak == 1 ? text : "(" + text + ") / " + Decimals.full(peak);
  }

  @Override
  public String latex() {
    String text = FormulaLatex.of(withValues());
    return peak == 1 ? text : "\\frac{" + text + "}{" + FormulaLatex.number(peak) + "}";
  }

  private String withValues() {
    return WORD.matcher(formula.text())
        .replaceAll(
            word -> {
              int index = formula.parameters().indexOf(word.group());
              if (index < 0) {
                return word.group();
              }
              String value = Decimals.full(values[index]);
              return values[index] < 0 ? "(" + value + ")" : value;
            });
  }

  @Override
  public String toString() {
    return written();
  }
}
