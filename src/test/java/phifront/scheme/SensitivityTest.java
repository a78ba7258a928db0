package phifront.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.Vectors;
import phifront.weight.Weights;

class SensitivityTest {
  @ParameterizedTest
  @CsvSource({
    "1, 6, 0, 0",
    "1, 9, 1, 0.5",
    "3, 9, 0, 0",
    "3, 16, 2, 0",
    "3, 13, 1, -0.4",
    "7, 21, 0, 0.6",
    "3, 50, 0, 0"
  })
  void gradientsMatchDifferences(int degree, int nodes, int derivative, double correlation) {
    double[] values = Vectors.tabulate(nodes, i -> 1 - Math.pow((i + 1) / (nodes + 0.5), 2));
    Sensitivity sensitivity = new Sensitivity(scheme(degree, values), nodes + 2);
    check(
        degree,
        values,
        sensitivity.ofLimitNoise(derivative, correlation),
        scheme -> LimitFunction.noise(scheme, derivative, correlation));
    double[][] filter = sensitivity.ofLimitFilter();
    for (int j : new int[] {0, 1, nodes / 2}) {
      check(
          degree,
          values,
          filter[j],
          scheme -> LimitFunction.atIntegers(scheme)[scheme.mask().lastIndex() + j]);
    }
    check(
        degree,
        values,
        sensitivity.ofSum(Vectors.tabulate(nodes + 3, Math::cos)),
        scheme ->
            Vectors.dot(
                scheme.mask().coefficients(),
                Vectors.tabulate(
                    2 * scheme.mask().lastIndex() + 1,
                    i -> Math.cos(i - scheme.mask().lastIndex()))));
  }

  private static Scheme scheme(int degree, double[] values) {
    return new Scheme(Weights.throughNodes(values.length + 1, values), degree, values.length + 1);
  }

  /** The node past the mask's end has no weight, so its difference is one-sided. */
  private static void check(
      int degree, double[] values, double[] gradient, ToDoubleFunction<Scheme> figure) {
    double step = 1e-5;
    double[] longer = Arrays.copyOf(values, values.length + 1);
    for (int node = 1; node <= longer.length; node++) {
      double[] up = longer.clone();
      double[] down = longer.clone();
      up[node - 1] += step;
      down[node - 1] = Math.max(0, down[node - 1] - step);
      double slope =
          (figure.applyAsDouble(scheme(degree, up)) - figure.applyAsDouble(scheme(degree, down)))
              / (up[node - 1] - down[node - 1]);
      assertThat(gradient[node])
          .isCloseTo(slope, within(node == longer.length ? 1e-3 * Math.abs(slope) + 1e-7 : 1e-6));
    }
  }
}
