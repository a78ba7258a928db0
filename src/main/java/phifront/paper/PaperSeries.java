package phifront.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.Check;
import phifront.study.Drawing;
import phifront.weight.Weights;

/** The paper's experiments on series: cos(πx), a step and a staircase. */
final class PaperSeries {
  private static final int LEVELS = 5;
  private static final int DRAWS = 400;
  private static final String COSINE = "cos(pi x)";
  private static final double[] PRINTED_BANDWIDTHS = {4.5, 13.5, 103.5, 1003.5};
  private static final double[] USED_BANDWIDTHS = {7.5, 25.5, 205.5, 2005.5};
  private static final List<String> CLEAN =
      List.of("5.9734e-3", "9.6240e-5", "4.1201e-5", "3.7387e-5");
  private static final List<String> NOISY =
      List.of("4.8215e-2", "2.3619e-2", "8.8646e-3", "1.9704e-4");
  private static final double[] SHAPE_BANDWIDTHS = {2.5, 4.5, 5.5, 6.5};
  private static final List<String> SHAPE_WEIGHTS = List.of("rect", "trwt");

  private PaperSeries() {}

  /** One period at spacing 10^−(k+1), from x = 0. */
  private static double[] cosine(int k) {
    int count = 2 * (int) Math.pow(10, k + 1);
    return Vectors.tabulate(count, j -> Math.cos(2 * Math.PI * j / count));
  }

  /** Each sample's share in the value at x = 0. */
  private static double[] shares(int count, double bandwidth) {
    Samples impulse = Samples.closed(Vectors.tabulate(count, j -> j == 0 ? 1 : 0));
    double[] response =
        new Refiner(new Scheme(Weights.RECT, 3, bandwidth)).refine(impulse, LEVELS)[0];
    return Vectors.tabulate(count, j -> response[j << LEVELS]);
  }

  static List<Check> cosine() {
    List<Check> checks = new ArrayList<>();
    Random random = new Random(1);
    for (int k = 0; k < CLEAN.size(); k++) {
      double[] data = cosine(k);
      double[] shares = shares(data.length, USED_BANDWIDTHS[k]);
      double error = Vectors.dot(shares, data) - 1;
      double asPrinted =
          Math.abs(Vectors.dot(shares(data.length, PRINTED_BANDWIDTHS[k]), data) - 1);
      String item = "h = 1e-" + (k + 1) + ", bandwidth ";
      checks.add(
          Checks.erratum(
              COSINE,
              item + PRINTED_BANDWIDTHS[k] + " as printed",
              CLEAN.get(k),
              Decimals.rounded(asPrinted, 5),
              !Checks.agrees(CLEAN.get(k), asPrinted)
                  && Checks.agrees(CLEAN.get(k), Math.abs(error))));
      checks.add(Checks.of(COSINE, item + USED_BANDWIDTHS[k], CLEAN.get(k), Math.abs(error)));
      double[] draws =
          Vectors.tabulate(
              DRAWS,
              i ->
                  Math.abs(
                      error
                          + Vectors.dot(
                              shares,
                              Vectors.tabulate(
                                  data.length, j -> (random.nextDouble() - 0.5) / 2))));
      checks.add(
          Checks.draw(COSINE, item + USED_BANDWIDTHS[k] + ", with noise", NOISY.get(k), draws));
    }
    double factor = Math.pow(Math.PI / 10, 4) / 24;
    checks.add(
        Checks.of(
            COSINE,
            "asymptotic error of one step",
            "3.4789e-5",
            factor * Objective.of(3).score(Weights.RECT).bias()));
    checks.add(
        Checks.erratum(
            COSINE,
            "what the errors tend to",
            "3.4789e-5",
            "3.7108e-5",
            factor * Objective.of(3).at(Stage.LIMIT).score(Weights.RECT).bias()));
    return checks;
  }

  private static Samples step() {
    double[] x = Vectors.range(0, 1, 33);
    return new Samples(
        x, List.of(Vectors.map(x, t -> (t <= 0.5 ? 1 : -1) * Math.sin(Math.PI * t))), false);
  }

  private static Samples staircase() {
    double[] values = {10, 10, 10, 10, 10, 10.5, 10.5, 10.5, 10.5, 15, 50, 50, 50, 50, 60, 85, 85};
    return new Samples(Vectors.range(1, 17, 17), List.of(values), false);
  }

  private static double[] refined(Samples samples, String weight, double bandwidth) {
    return new Refiner(new Scheme(Weights.parse(weight), 0, bandwidth)).refine(samples, LEVELS)[0];
  }

  static List<Check> shapes() {
    List<Check> checks = new ArrayList<>();
    for (String weight : SHAPE_WEIGHTS) {
      for (double bandwidth : SHAPE_BANDWIDTHS) {
        String item = weight + ", bandwidth " + bandwidth;
        double height =
            Arrays.stream(refined(step(), weight, bandwidth)).map(Math::abs).max().orElseThrow();
        checks.add(
            Checks.claim(
                "step",
                item,
                "stays within 1",
                "reaches " + Decimals.rounded(height, 4),
                height <= 1));
        double[] stairs = refined(staircase(), weight, bandwidth);
        long falls =
            IntStream.range(1, stairs.length)
                .filter(i -> stairs[i] < stairs[i - 1] - 1e-12)
                .count();
        checks.add(
            Checks.claim(
                "staircase",
                item,
                "never falls",
                "falls " + Names.count(falls, "time"),
                falls == 0));
      }
    }
    checks.sort(Comparator.comparing(Check::section).reversed());
    return checks;
  }

  static List<Drawing> drawings() {
    List<Drawing.Panel> panels = new ArrayList<>();
    Random random = new Random(1);
    for (int k = 0; k < CLEAN.size(); k++) {
      double[] clean = cosine(k);
      double[] data = Vectors.map(clean, value -> value + (random.nextDouble() - 0.5) / 2);
      double[] curve =
          new Refiner(new Scheme(Weights.RECT, 3, USED_BANDWIDTHS[k]))
              .refine(Samples.closed(data), LEVELS)[0];
      double[] fine = Vectors.tabulate(curve.length, j -> 2.0 * j / curve.length);
      double[] x = Vectors.range(0, 2, 200);
      panels.add(
          new Drawing.Panel(
              "h = 1e-" + (k + 1) + ", λ = " + USED_BANDWIDTHS[k],
              false,
              List.of(
                  Curves.of(
                      "samples",
                      true,
                      Vectors.tabulate(data.length, j -> 2.0 * j / data.length),
                      data),
                  Curves.of("cos(πx)", false, x, Vectors.map(x, t -> Math.cos(Math.PI * t))),
                  Curves.of("refined", false, fine, curve))));
    }
    return List.of(
        new Drawing("cosine", "rect at degree 3 on a noisy cosine", 2, panels),
        shape("step", "A step at degrees 0 and 1: no overshoot", step()),
        shape("staircase", "A staircase at degrees 0 and 1: monotone", staircase()));
  }

  private static Drawing shape(String name, String title, Samples samples) {
    List<Drawing.Panel> panels = new ArrayList<>();
    double[] x =
        Vectors.tabulate(
            (int) samples.refinedRows(LEVELS), row -> samples.refinedPosition(row, LEVELS));
    for (double bandwidth : SHAPE_BANDWIDTHS) {
      List<Drawing.Curve> curves =
          new ArrayList<>(
              List.of(Curves.of("samples", true, samples.positions(), samples.column(0))));
      SHAPE_WEIGHTS.forEach(
          weight -> curves.add(Curves.of(weight, false, x, refined(samples, weight, bandwidth))));
      panels.add(new Drawing.Panel("λ = " + bandwidth, false, curves));
    }
    return new Drawing(name, title, 2, panels);
  }
}
