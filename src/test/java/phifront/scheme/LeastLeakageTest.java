package phifront.scheme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.Vectors;
import phifront.weight.Family;

class LeastLeakageTest {
  /** At order 2 the best filter is Dolph's, with the gain 1/T_2n(1/cos πf). */
  @ParameterizedTest
  @CsvSource({"3, 0.3", "21, 0.1", "81, 0.05", "401, 0.01", "1999, 0.01"})
  void atOrderTwoItIsDolphsFilter(int taps, double from) {
    double gain = 1 / Math.cosh((taps - 1) * FastMath.acosh(1 / Math.cos(Math.PI * from)));
    assertThat(LeastLeakage.of(taps, 2, new StopBand(from, 0.5)))
        .isCloseTo(20 * Math.log10(gain), within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"7, 4, 0.3, 0.5", "15, 4, 0.2, 0.5", "11, 4, 0.1, 0.2", "17, 6, 0.2, 0.5"})
  void itIsTheOptimumOfTheLinearProgramme(int taps, int order, double from, double to) {
    int last = taps / 2 + 1;
    List<LinearConstraint> rows = new ArrayList<>();
    for (int power = 0; power < order; power += 2) {
      int exponent = power;
      rows.add(
          new LinearConstraint(
              Vectors.tabulate(
                  last + 1, j -> j == last ? 0 : Math.pow((double) j / last, exponent)),
              Relationship.EQ,
              power == 0 ? 1 : 0));
    }
    for (double f : Vectors.range(from, to, 200)) {
      for (int sign : new int[] {-1, 1}) {
        rows.add(
            new LinearConstraint(
                Vectors.tabulate(
                    last + 1, j -> j == last ? -1 : sign * Math.cos(2 * Math.PI * f * j)),
                Relationship.LEQ,
                0));
      }
    }
    double gain =
        new SimplexSolver(1e-9, 10, 1e-12)
            .optimize(
                new LinearObjectiveFunction(Vectors.tabulate(last + 1, j -> j == last ? 1 : 0), 0),
                new LinearConstraintSet(rows))
            .getValue();
    assertThat(LeastLeakage.of(taps, order, new StopBand(from, to)))
        .isCloseTo(20 * Math.log10(gain), within(0.02));
  }

  @Test
  void noSchemeLeaksLessAndItsLeakageIsThatOfAFineGrid() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100; trial++) {
      int degree = 1 + 2 * random.nextInt(3);
      Scheme scheme =
          new Scheme(
              Family.named("power")
                  .weight(1 + 2 * random.nextDouble(), 0.5 + 4 * random.nextDouble()),
              degree,
              degree + 0.5 + 20 * random.nextDouble());
      double from = 0.02 + 0.4 * random.nextDouble();
      StopBand band = new StopBand(from, Math.min(0.5, from + Math.pow(random.nextDouble(), 3)));
      Response response = Response.of(scheme);
      double highest = 0;
      for (double f : Vectors.range(band.from(), band.to(), 20_000)) {
        highest = Math.max(highest, Math.abs(response.gain(f)));
      }
      assertThat(response.leakage(band))
          .isCloseTo(Response.decibels(highest), within(1e-4))
          .isGreaterThan(LeastLeakage.of(scheme.mask().taps(), degree + 1, band));
    }
    assertThat(LeastLeakage.of(21, 4, new StopBand(0.1, 0.1))).isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
