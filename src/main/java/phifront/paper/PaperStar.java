package phifront.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import phifront.base.Decimals;
import phifront.base.Vectors;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.Check;
import phifront.study.Drawing;
import phifront.weight.Weights;

/** The paper's star-shaped curve: 50 samples, refined five times. */
final class PaperStar {
  private static final int SAMPLES = 50;
  private static final int LEVELS = 5;
  private static final int DRAWS = 200;
  private static final double[] BANDWIDTHS = {3.7, 5.8, 9.5, 15.5};

  /**
   * For each weight: the error without noise, then what is left of noise with σ = 0.5 and σ = 1.
   * The columns are the four bandwidths at degree 1, then at degree 3.
   */
  private static final String PRINTED =
      """
      rect 1.943e-1 4.578e-1 1.095e-0 1.844e-0 1.487e-3 1.038e-2 9.402e-2 4.899e-1
      rect 7.496e-1 5.256e-1 3.272e-1 2.506e-1 1.459e-0 9.363e-1 7.312e-1 4.073e-1
      rect 1.263e-0 9.790e-1 6.786e-1 4.712e-1 3.143e-0 1.691e-0 1.151e-0 9.408e-1
      tria 1.158e-1 2.695e-1 6.393e-1 1.254e-0 1.487e-3 6.683e-3 4.927e-2 2.624e-1
      tria 7.604e-1 6.518e-1 4.235e-1 2.859e-1 1.459e-0 9.048e-1 8.035e-1 5.298e-1
      tria 1.514e-0 1.170e-0 8.941e-1 6.159e-1 3.143e-0 1.957e-0 1.327e-0 1.086e-0
      bisq 1.012e-1 2.363e-1 5.648e-1 1.152e-0 1.487e-3 5.986e-3 3.876e-2 2.157e-1
      bisq 7.785e-1 6.816e-1 4.603e-1 2.957e-1 1.459e-0 9.140e-1 8.382e-1 5.642e-1
      bisq 1.580e-0 1.209e-0 9.301e-1 6.546e-1 3.143e-0 1.959e-0 1.379e-0 1.101e-0
      trwt 7.892e-2 1.859e-1 4.551e-1 9.729e-1 1.487e-3 4.134e-3 2.725e-2 1.575e-1
      trwt 8.353e-1 7.111e-1 5.256e-1 3.068e-1 1.459e-0 9.860e-1 8.553e-1 6.289e-1
      trwt 1.794e-0 1.290e-0 1.002e-0 7.340e-1 3.143e-0 2.128e-0 1.440e-0 1.130e-0
      epan 1.402e-1 3.209e-1 7.481e-1 1.416e-0 1.487e-3 8.265e-3 6.033e-2 3.161e-1
      epan 7.497e-1 6.224e-1 3.738e-1 2.832e-1 1.459e-0 9.054e-1 7.975e-1 4.861e-1
      epan 1.395e-0 1.113e-0 8.341e-1 5.575e-1 3.143e-0 1.798e-0 1.279e-0 1.051e-0
      tcub 1.010e-1 2.382e-1 5.716e-1 1.171e-0 1.487e-3 5.726e-3 3.656e-2 2.072e-1
      tcub 7.787e-1 6.872e-1 4.554e-1 3.023e-1 1.459e-0 9.214e-1 8.547e-1 5.677e-1
      tcub 1.547e-0 1.203e-0 9.221e-1 6.453e-1 3.143e-0 1.935e-0 1.391e-0 1.104e-0
      p4q5 9.509e-2 2.286e-1 5.533e-1 1.147e-0 1.487e-3 4.666e-3 3.188e-2 1.840e-1
      p4q5 7.928e-1 6.993e-1 4.649e-1 3.080e-1 1.459e-0 9.606e-1 8.729e-1 5.885e-1
      p4q5 1.569e-0 1.214e-0 9.299e-1 6.542e-1 3.143e-0 1.984e-0 1.413e-0 1.118e-0
      """;

  private PaperStar() {}

  private static double[][] star(int count) {
    double[] t = Vectors.tabulate(count, j -> 2 * Math.PI * j / count);
    return new double[][] {
      Vectors.map(t, s -> 4 * Math.cos(s) + Math.cos(4 * s)),
      Vectors.map(t, s -> 4 * Math.sin(s) - Math.sin(4 * s))
    };
  }

  static List<Check> checks() {
    List<String[]> rows = PRINTED.lines().map(line -> line.split(" ", -1)).toList();
    Random random = new Random(1);
    double[][] noise = new double[2 * DRAWS][];
    Arrays.setAll(noise, c -> Vectors.tabulate(SAMPLES, j -> random.nextGaussian()));
    return IntStream.range(0, rows.size() / 3 * 8)
        .parallel()
        .mapToObj(
            cell ->
                cell(rows.subList(cell / 8 * 3, cell / 8 * 3 + 3), cell % 8, Samples.closed(noise)))
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Check::section))
        .toList();
  }

  private static List<Check> cell(List<String[]> rows, int column, Samples noise) {
    Scheme scheme =
        new Scheme(Weights.parse(rows.get(0)[0]), column < 4 ? 1 : 3, BANDWIDTHS[column % 4]);
    Refiner refiner = new Refiner(scheme);
    double[][] curve = refiner.refine(Samples.closed(star(SAMPLES)), LEVELS);
    double[][] truth = star(SAMPLES << LEVELS);
    double error =
        radius(
            MathArrays.ebeSubtract(curve[0], truth[0]), MathArrays.ebeSubtract(curve[1], truth[1]));
    double[][] left = refiner.refine(noise, LEVELS);
    double[] draws = Vectors.tabulate(DRAWS, i -> radius(left[2 * i], left[2 * i + 1]));
    String item = scheme.toString();
    return List.of(
        Checks.of("star, error without noise", item, rows.get(0)[column + 1], error),
        Checks.draw(
            "star, noise of 0.5 left",
            item,
            rows.get(1)[column + 1],
            Vectors.map(draws, size -> size / 2)),
        Checks.draw("star, noise of 1 left", item, rows.get(2)[column + 1], draws));
  }

  private static double radius(double[] x, double[] y) {
    return Math.sqrt(
        IntStream.range(0, x.length)
            .mapToDouble(i -> x[i] * x[i] + y[i] * y[i])
            .max()
            .orElseThrow());
  }

  static Drawing drawing() {
    List<Drawing.Panel> panels = new ArrayList<>();
    Random random = new Random(1);
    double[][] truth = star(SAMPLES << 3);
    for (double sigma : new double[] {0, 0.5, 1}) {
      double[][] data = star(SAMPLES);
      Arrays.setAll(
          data, c -> Vectors.map(data[c], value -> value + sigma * random.nextGaussian()));
      for (int column = 0; column < 4; column++) {
        boolean cubic = column % 2 == 1;
        Scheme scheme =
            new Scheme(
                Weights.parse(column < 2 ? "rect" : "p4q5"), cubic ? 3 : 1, cubic ? 15.5 : 9.5);
        double[][] curve = new Refiner(scheme).refine(Samples.closed(data), LEVELS);
        panels.add(
            new Drawing.Panel(
                scheme.weight().written()
                    + ", d = "
                    + scheme.degree()
                    + ", λ = "
                    + scheme.bandwidth()
                    + ", σ = "
                    + Decimals.full(sigma),
                true,
                List.of(
                    Curves.of("samples", true, data[0], data[1]),
                    Curves.of("star", false, truth[0], truth[1]),
                    Curves.of("refined", false, curve[0], curve[1]))));
      }
    }
    return new Drawing("star", "The star curve under noise", 4, panels);
  }
}
