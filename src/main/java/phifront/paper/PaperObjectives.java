package phifront.paper;

import static phifront.paper.PaperSchemes.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Gamma;
import phifront.base.Decimals;
import phifront.kernel.Kernel;
import phifront.study.Check;
import phifront.weight.Weights;

/** The paper's two tables of H, bias and noise. */
final class PaperObjectives {
  private final List<Check> checks = new ArrayList<>();

  private PaperObjectives() {}

  static List<Check> tables() {
    PaperObjectives tables = new PaperObjectives();
    tables.linear();
    tables.families();
    tables.cubic();
    return tables.checks;
  }

  private void linear() {
    row(1, "rect", "1/3", "1/2", x -> 0.5);
    row(1, "tria", "1/6", "2/3", x -> 1 - x);
    row(1, "epan", "1/5", "3/5", x -> 0.75 * (1 - x * x));
    row(1, "bisq", "1/7", "5/7", x -> 15.0 / 16 * Math.pow(1 - x * x, 2));
    row(1, "tcub", "35/243", "175/247", x -> 70.0 / 81 * Math.pow(1 - x * x * x, 3));
    row(1, "trwt", "1/9", "350/429", x -> 35.0 / 32 * Math.pow(1 - x * x, 3));
  }

  /** The rows in closed form, each at one choice of its parameters. */
  private void families() {
    double p = 2.5;
    double q = 1.5;
    double height = Gamma.gamma(q + 1 / p + 1) / (2 * Gamma.gamma(1 + 1 / p) * Gamma.gamma(q + 1));
    double bias =
        Gamma.gamma((p + 3) / p)
            * Gamma.gamma(q + 1 / p + 1)
            / (3 * Gamma.gamma(1 + 1 / p) * Gamma.gamma(q + 3 / p + 1));
    double noise =
        Gamma.gamma(2 * q + 1)
            * Math.pow(Gamma.gamma(q + 1 / p + 1) / Gamma.gamma(q + 1), 2)
            / (2 * Gamma.gamma(1 + 1 / p) * Gamma.gamma(2 * q + 1 / p + 1));
    row(
        1,
        "power:2.5,1.5",
        Decimals.fixed(bias, 9),
        Decimals.fixed(noise, 9),
        x -> height * Math.pow(1 - Math.pow(x, p), q));

    double xi = 3;
    double scale = xi / (2 * Math.expm1(xi));
    Kernel kernel = new Kernel(Weights.parse("exp:3"), 1);
    checks.add(
        Checks.erratum(
            section(1),
            "exp:3, H(1/4)",
            Decimals.fixed(scale * Math.exp(xi * 0.25), 9),
            Decimals.fixed(scale * Math.exp(xi * 0.75), 9),
            kernel.at(0.25)));
    checks.add(
        Checks.of(
            section(1),
            "exp:3, bias",
            Decimals.fixed((2 - xi * (xi + 2) / Math.expm1(xi)) / xi / xi, 9),
            kernel.bias()));
    checks.add(
        Checks.of(
            section(1),
            "exp:3, noise",
            Decimals.fixed(xi / 4 / Math.tanh(xi / 2), 9),
            kernel.noise()));
  }

  private void cubic() {
    row(3, "rect", "3/35", "9/8", x -> polynomial(x * x, 9, -15) / 8);
    row(3, "tria", "19/490", "456/343", x -> polynomial(x * x, -12, 30) * (x - 1) / 7);
    row(3, "epan", "1/21", "5/4", x -> 15.0 / 32 * (x * x - 1) * (7 * x * x - 3));
    row(3, "bisq", "1/33", "805/572", x -> -105.0 / 64 * Math.pow(x * x - 1, 2) * (3 * x * x - 1));
    row(
        3,
        "tcub",
        "130734/4590157",
        "141820427509425/99507706423177",
        x -> 210 * (770 * x * x - 243) * Math.pow(x * x * x - 1, 3) / 32099);
    row(
        3,
        "trwt",
        "3/143",
        "3780/2431",
        x -> 315.0 / 512 * Math.pow(x * x - 1, 3) * (11 * x * x - 3));
  }

  private static String section(int degree) {
    return "objectives, degrees " + (degree - 1) + " and " + degree;
  }

  private void row(int degree, String weight, String bias, String noise, DoubleUnaryOperator h) {
    Kernel kernel = new Kernel(Weights.parse(weight), degree);
    checks.add(
        Checks.formula(
            section(degree), weight + ", H(t)", t -> h.applyAsDouble(Math.abs(t)), kernel::at));
    checks.add(Checks.of(section(degree), weight + ", bias", bias, kernel.bias()));
    checks.add(Checks.of(section(degree), weight + ", noise", noise, kernel.noise()));
  }
}
