package phifront.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import phifront.analysis.AsymptoticNorm;
import phifront.analysis.ExactMask;
import phifront.analysis.RectProof;
import phifront.base.Decimals;
import phifront.base.Vectors;
import phifront.objective.Objective;
import phifront.scheme.LimitFunction;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;
import phifront.study.Check;
import phifront.study.Drawing;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** The paper's masks, limit functions and convergence results. */
public final class PaperSchemes {
  private static final List<String> TRIA_MASKS =
      List.of(
          "1/2 1 1/2",
          "1/7 1/2 5/7 1/2 1/7",
          "1/12 3/13 5/12 7/13 5/12 3/13 1/12",
          "1/21 3/20 5/21 7/20 3/7 7/20 5/21 3/20 1/21",
          "1/30 3/31 1/6 7/31 3/10 11/31 3/10 7/31 1/6 3/31 1/30");

  private static final String LIMITS = "r(t) and |R|";
  private static final String RECT = "rect, degree 3";

  /** The paper's example of a rising φ, which no user can enter. */
  private record Rising() implements Weight {
    @Override
    public double at(double x) {
      return 1 + 1000 * x * x;
    }

    @Override
    public boolean isPiecewiseCubic() {
      return true;
    }

    @Override
    public String written() {
      return "1+1000x^2";
    }
  }

  private PaperSchemes() {}

  static List<Check> masks() {
    List<Check> checks = new ArrayList<>();
    for (int i = 0; i < TRIA_MASKS.size(); i++) {
      String computed =
          ExactMask.of(new Scheme(Weights.parse("tria"), 0, i + 1.5)).fractions().stream()
              .map(Decimals::full)
              .collect(Collectors.joining(" "));
      checks.add(
          Checks.claim(
              "masks",
              "tria, bandwidth " + (i + 1.5),
              TRIA_MASKS.get(i),
              computed,
              computed.equals(TRIA_MASKS.get(i))));
    }
    return checks;
  }

  /** c₀ + c₁t + c₂t² + … */
  static double polynomial(double t, double... coefficients) {
    return new PolynomialFunction(coefficients).value(t);
  }

  static List<Check> limits() {
    List<Check> checks = new ArrayList<>();
    limit(checks, "rect", "0.661895", t -> polynomial(t, 9, -30, -45) / 16);
    limit(
        checks, "tria", "0.602756", t -> Math.signum(t) * polynomial(Math.abs(t), -6, -30, 45) / 7);
    limit(checks, "epan", "0.622263", t -> t * polynomial(t * t, -75, 105) / 16);
    limit(checks, "bisq", "0.606588", t -> t * polynomial(t * t, -525, 1470, -945) / 64);
    limit(
        checks,
        "tcub",
        "0.616793",
        t ->
            t
                * polynomial(
                    Math.abs(t),
                    -161700,
                    -229635,
                    0,
                    1212750,
                    459270,
                    0,
                    -1940400,
                    -229635,
                    0,
                    889350)
                / 32099);
    limit(checks, "trwt", "0.598219", t -> t * polynomial(t * t, -1575, 6615, -8505, 3465) / 128);
    limit(checks, "exp:1", "0.621749", PaperSchemes::exponential);
    checks.add(
        Checks.of(
            LIMITS,
            "exp:10, |R|",
            "0.529404",
            new AsymptoticNorm(Weights.parse("exp:10"), 3).norm()));
    limit(
        checks,
        new Rising(),
        "1.00621",
        t ->
            polynomial(
                t,
                81459819441.0 / 5875911744784.0,
                44999895.0 / 4848056,
                81269240847795.0 / 5875911744784.0,
                -15776250.0 / 606007,
                -23822324150625.0 / 734488968098.0));
    return checks;
  }

  private static double exponential(double t) {
    double e = Math.E;
    double d = e * (20 * e - 69) + 40;
    double odd = d * (((2 * e - 5) * t * t - 24 * e + 65) * Math.signum(t) - 2 * (2 * e - 5) * t);
    double even = 4 * Math.pow(30 - 11 * e, 2) - 2 * (e - 4) * (11 * e - 30) * t * t;
    return Math.exp(1 - Math.abs(t)) * (odd + even) / (4 * d * d);
  }

  private static void limit(List<Check> checks, String weight, String norm, DoubleUnaryOperator r) {
    limit(checks, Weights.parse(weight), norm, r);
  }

  private static void limit(List<Check> checks, Weight weight, String norm, DoubleUnaryOperator r) {
    AsymptoticNorm limit = new AsymptoticNorm(weight, 3);
    checks.add(Checks.formula(LIMITS, weight.written() + ", r(t)", r, limit::r));
    checks.add(Checks.of(LIMITS, weight.written() + ", |R|", norm, limit.norm()));
  }

  static List<Check> rect() {
    RectProof proof = RectProof.run();
    int bounded = proof.from();
    while (RectProof.bound(188, bounded) >= 29.0 / 42) {
      bounded++;
    }
    RectProof all = proof.inspectedUpTo(bounded);
    String largest = Decimals.full(all.largestNorm()) + " at n = " + all.largestAt();
    return List.of(
        Checks.erratum(RECT, "n0 from n1 = 188", "188.506", "188.551", RectProof.threshold(188)),
        Checks.of(RECT, "n0 from n1 = 189", "188.506", proof.threshold()),
        Checks.of(RECT, "first n that the theorem covers", "189", Math.ceil(proof.threshold())),
        Checks.of(RECT, "first n whose bound is below 29/42", "2236", bounded),
        Checks.claim(
            RECT,
            "largest difference norm up to that n",
            "29/42 at n = 4",
            largest,
            all.holds() && largest.equals("29/42 at n = 4")),
        evenRule(),
        Checks.erratum(
            RECT,
            "eta at bandwidth 5.8, signed sums",
            "-72/35",
            "81/16",
            Objective.of(3).at(5.8).score(Weights.RECT).bias()),
        Checks.erratum(
            "noise",
            "variance of the limit, rect, degree 1, bandwidth 3.7",
            "0.0000",
            "0.2383",
            LimitFunction.energy(new Scheme(Weights.RECT, 1, 3.7))));
  }

  /** At n = 3 the even nodes give Σl² = 5 and Σl⁴ = 17, with ‖w⁰‖₁ = 5 and ‖w¹‖₁ = 6. */
  private static Check evenRule() {
    Mask mask = new Scheme(Weights.RECT, 3, 5.5).mask();
    return Checks.erratum(
        RECT,
        "alpha2 of the even rule at n = 3",
        "-5/" + 4 * (6 * 17 - 2 * 5 * 5),
        "-5/" + 4 * (5 * 17 - 2 * 5 * 5),
        (mask.at(2) - mask.at(0)) / 4);
  }

  static Drawing limitFunctions() {
    List<Drawing.Panel> panels = new ArrayList<>();
    for (String weight : List.of("tria", "epan", "bisq", "tcub", "trwt", "exp:3")) {
      List<Drawing.Curve> curves = new ArrayList<>();
      for (double bandwidth : new double[] {3.2, 3.4, 3.6, 3.8}) {
        double[] values =
            LimitFunction.sampled(new Scheme(Weights.parse(weight), 1, bandwidth).mask(), 300);
        curves.add(
            Curves.of("λ = " + bandwidth, false, Vectors.range(-3, 3, values.length), values));
      }
      panels.add(new Drawing.Panel(weight, false, curves));
    }
    return new Drawing("limit-functions", "Basic limit functions at degrees 0 and 1", 3, panels);
  }
}
