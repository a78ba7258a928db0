package phifront.weight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.BadInputException;
import phifront.base.Vectors;

class WeightsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      uniform | 1
      Triangular | 0.5
      epanechnikov | 0.75
      biweight | 0.5625
      tricube | 0.669921875
      triweight | 0.421875
      p4q5 | 0.7241964340209961
      power:0.5,2 | 0.08578643762690495
      exp:2 | 0.36787944117144233
      power-exp:2,1,2 | 0.27590958087858175
      parabola:5 | 0
      gauss:0.5 | 0.6065306597126334
      hann:2 | 0.25
      spline:0.25,0.25,0.25 | 0.625
      table:2,1,1,0 | 0.5
      table:0=1,0.25=0.5,0.75=0 | 0.25
      formula:3*(1 - x^a) * cos(pi*x/2)^b;a=2;b=2 | 0.375
      formula:2^-x^2 | 0.8408964152537145
      formula:-2^x+3 | 0.7928932188134524
      formula:1-x/010 | 0.95
      formula:max(0, min(1, 1.25-x)) | 0.75
      """)
  void valueAtOneHalf(String text, double expected) {
    assertThat(Weights.parse(text).at(0.5)).isCloseTo(expected, within(1e-15));
  }

  @Test
  void everyMemberIsValidAndParsesBackToTheSameDoubles() {
    Random random = new Random(1);
    List<Family> families = new ArrayList<>(Weights.families());
    families.add(Family.spline(9));
    families.add(
        Family.formula(
            "own",
            "(1 - x^a) * cos(pi*x/2)^b",
            List.of(new Parameter("a", 1, 8), new Parameter("b", 0, 5))));
    for (Family family : families) {
      for (int i = 0; i < 50; i++) {
        Weight weight =
            family.weight(
                family.box().stream()
                    .mapToDouble(p -> random.nextDouble(p.lower(), p.upper()))
                    .toArray());
        double[] values = Vectors.map(Vectors.range(0, 1, 101), weight::at);
        assertThat(Vectors.map(Vectors.range(0, 1, 101), Weights.parse(weight.written())::at))
            .containsExactly(values);
        assertThat(values[0]).isEqualTo(1);
        assertThat(values[100]).isNotNegative();
        assertThat(Vectors.reversed(values)).isSorted();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      epna | did you mean 'epan'?
      power:2 | takes 2 parameters
      power:0,1 | p = 0 is out of range
      power:2,-1 | q = -1 is out of range
      exp:NaN | finite number
      rect:1 | takes no parameters
      spline:1,1 | 3 parameters or more
      table:1,0.5,0.7 | increases at x = 1
      table:0=1,0.5=-1 | negative (-1) at x = 0.5
      table:0.1=1,1=0 | must rise from 0
      formula:1-2*x | is negative
      formula:(x-0.5)^2 | increases at x = 0.50
      formula:sqrt(0.25-x) | not finite at x = 0.25
      formula:1/x | not finite at x = 0
      formula:1-2x | every product with *
      formula:coss(x) | did you mean 'cos'?
      formula:1-y | unknown name
      formula:1-x;a=2 | does not use its parameter a
      formula:(1-x | parentheses do not match
      formula:1-x**2 | write a power as x^2
      formula:System.exit(1) | formula
      """)
  void refusesWithTheCause(String text, String message) {
    assertThatThrownBy(() -> Weights.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void formulasHaveLimits() {
    assertThatThrownBy(() -> Weights.parse("formula:" + "(".repeat(51) + "1" + ")".repeat(51)))
        .hasMessageContaining("nesting");
    assertThatThrownBy(() -> Weights.parse("formula:1" + "*1".repeat(500)))
        .hasMessageContaining("length of a formula");
  }
}
