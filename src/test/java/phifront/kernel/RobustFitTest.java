package phifront.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.PivotSelectionRule;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Vectors;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

class RobustFitTest {
  private final Random random = new Random(1);

  /** The unknowns are the coefficients, and then a bound on each residual's size. */
  private static double byLinearProgramme(double[] x, double[] y, double[] weights, int terms) {
    int size = terms + x.length;
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      int row = i;
      for (int sign : new int[] {-1, 1}) {
        constraints.add(
            new LinearConstraint(
                Vectors.tabulate(
                    size, k -> k < terms ? sign * Math.pow(x[row], k) : k == terms + row ? 1 : 0),
                Relationship.GEQ,
                sign * y[i]));
      }
    }
    double[] loss = Vectors.tabulate(size, k -> k < terms ? 0 : weights[k - terms]);
    constraints.add(new LinearConstraint(loss, Relationship.LEQ, solve(loss, constraints) + 1e-10));
    return (solve(Vectors.tabulate(size, k -> k == 0 ? 1 : 0), constraints)
            - solve(Vectors.tabulate(size, k -> k == 0 ? -1 : 0), constraints))
        / 2;
  }

  private static double solve(double[] costs, List<LinearConstraint> constraints) {
    return new SimplexSolver(1e-9, 10, 1e-11)
        .optimize(
            new LinearObjectiveFunction(costs, 0),
            new LinearConstraintSet(constraints),
            GoalType.MINIMIZE,
            PivotSelectionRule.BLAND)
        .getValue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rect", "epan"})
  void leastAbsoluteDeviationsAreTheMiddleOfTheLinearProgrammesSolutions(String name) {
    for (int trial = 0; trial < 120; trial++) {
      double[] x = Vectors.range(-0.9, 0.9, 6 + trial % 5);
      boolean whole = trial % 3 == 0;
      double[] y = Vectors.map(x, at -> whole ? random.nextInt(3) : random.nextGaussian());
      double[] weights = Vectors.map(x, at -> Weights.parse(name).at(Math.abs(at)));
      int terms = 1 + trial % 4;
      assertThat(RobustFit.valueAtZero(x, y, weights, terms, 1))
          .as("trial " + trial)
          .isCloseTo(byLinearProgramme(x, y, weights, terms), within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.05, 1.5, 1.9})
  void otherLossesMatchASearchOverTheConstant(double p) {
    double[] x = Vectors.range(-0.9, 0.9, 9);
    double[] y = Vectors.map(x, at -> random.nextGaussian());
    double[] weights = Vectors.map(x, at -> 1 - at * at);
    double best =
        new BrentOptimizer(1e-12, 1e-12)
            .optimize(
                MaxEval.unlimited(),
                GoalType.MINIMIZE,
                new SearchInterval(-5, 5),
                new UnivariateObjectiveFunction(
                    c ->
                        Vectors.dot(
                            weights, Vectors.map(y, value -> Math.pow(Math.abs(value - c), p)))))
            .getPoint();
    assertThat(RobustFit.valueAtZero(x, y, weights, 1, p)).isCloseTo(best, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aPolynomialWithOneWildSampleComesBackExactly(int degree) {
    DoubleUnaryOperator polynomial = x -> 2 + Math.pow(x / 20 - 1, degree);
    double[] y = Vectors.tabulate(50, i -> i == 24 ? 1000 : polynomial.applyAsDouble(i));
    double[] refined =
        new Refiner(new Scheme(Weights.parse("epan"), degree, 15.5), 1)
            .refine(Samples.open(y), 2)[0];
    assertThat(refined)
        .containsExactly(
            Vectors.tabulate(refined.length, i -> polynomial.applyAsDouble(i / 4.0)), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.4})
  void reversedDataGiveTheReversedCurve(double p) {
    double[] y = random.doubles(30).toArray();
    Refiner refiner = new Refiner(new Scheme(Weights.RECT, 1, 7.5), p);
    assertThat(refiner.refine(Samples.open(Vectors.reversed(y)), 2)[0])
        .containsExactly(Vectors.reversed(refiner.refine(Samples.open(y), 2)[0]), within(1e-7));
  }
}
