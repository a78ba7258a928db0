package phifront.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Vectors;
import phifront.weight.Weights;

class LimitFunctionTest {
  /** Φ at the integers by plain steps on a single 1, keeping the points above the integers. */
  private static double[] plain(double[] mask) {
    double[] values = Vectors.tabulate(mask.length, i -> i == mask.length / 2 ? 1 : 0);
    for (int step = 0; step < 24; step++) {
      double[] next = new double[mask.length];
      for (int i = 0; i < mask.length; i++) {
        for (int j = Math.max(0, 2 * i - mask.length + 1); j <= 2 * i && j < mask.length; j++) {
          next[i] += mask[2 * i - j] * values[j];
        }
      }
      values = next;
    }
    return values;
  }

  /** The number of steps drops at 100 and 200, and FFTs start at 100, 400 and 800. */
  @ParameterizedTest
  @ValueSource(doubles = {9.5, 99.5, 100.5, 199.5, 200.5, 399.5, 400.5, 798.5, 799.5})
  void everySizeGivesThePlainValues(double bandwidth) {
    Scheme scheme = new Scheme(Weights.RECT, 3, bandwidth);
    double[] expected = plain(scheme.mask().coefficients());
    assertThat(LimitFunction.atIntegers(scheme)).containsExactly(expected, within(1e-12));

    double[] sampled = LimitFunction.sampled(scheme.mask(), 401);
    int stride = (sampled.length - 1) / (expected.length - 1);
    assertThat(Vectors.tabulate(expected.length, i -> sampled[i * stride]))
        .containsExactly(expected, within(1e-10));
    // Φ is smooth and ends at 0, so the trapezoid rule is all but exact.
    double energy = Vectors.dot(sampled, sampled) / stride;
    assertThat(LimitFunction.energy(scheme) / energy).isCloseTo(1, within(1e-8));
  }

  @Test
  void chaikinsLimitIsTheQuadraticSpline() {
    double[] sampled = LimitFunction.sampled(new Mask(0, 0.25, 0.75, 0.75, 0.25), 10);
    double[] expected =
        Vectors.map(
            Vectors.range(-1.5, 1.5, sampled.length),
            x -> Math.abs(x) < 0.5 ? 0.75 - x * x : Math.pow(1.5 - Math.abs(x), 2) / 2);
    assertThat(sampled).containsExactly(expected, within(1e-10));
  }

  @Test
  void aMaskWithoutALimitGivesItsPolygon() {
    assertThat(LimitFunction.sampled(new Mask(-1, 1, 2, 1), 3)).containsExactly(0, 1, 2, 1, 0);
  }

  /** Refining changes from lanes and plain loops to FFTs near bandwidths 100 and 200. */
  @ParameterizedTest
  @ValueSource(doubles = {99.5, 100.5, 199.5, 200.5, 201.5})
  void refiningFollowsTheDefinitionAtEverySize(double bandwidth) {
    Scheme scheme = new Scheme(Weights.parse("epan"), 3, bandwidth);
    double[] data = new Random(2).doubles(700).toArray();
    double[] expected = data;
    for (int level = 0; level < 2; level++) {
      double[] next = new double[2 * expected.length];
      for (int j = 0; j < expected.length; j++) {
        for (int l = scheme.mask().firstIndex(); l <= scheme.mask().lastIndex(); l++) {
          next[Math.floorMod(2 * j + l, next.length)] += scheme.mask().at(l) * expected[j];
        }
      }
      expected = next;
    }
    assertThat(new Refiner(scheme).refine(Samples.closed(data), 2)[0])
        .containsExactly(expected, within(1e-12));
  }
}
