package phifront.weight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Vectors;

class FormulaTest {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int SIGNED = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  /** A random expression, written with no more parentheses than school rules need. */
  private record Tree(String text, int level, double value) {
    String atLeast(int wanted) {
      return level >= wanted ? text : "(" + text + ")";
    }
  }

  private static Tree random(Random random, int depth, double x) {
    if (depth == 0) {
      String[] texts = {"x", "x", "2", "0.5", "010", "1.5e-1", "3E+0", ".25", "pi"};
      double[] values = {x, x, 2, 0.5, 10, 0.15, 3, 0.25, Math.PI};
      int leaf = random.nextInt(texts.length);
      return new Tree(texts[leaf], ATOM, values[leaf]);
    }
    Tree a = random(random, random.nextInt(depth), x);
    Tree b = random(random, depth - 1, x);
    String gap = random.nextInt(4) == 0 ? " " : "";
    return switch (random.nextInt(11)) {
      case 0 -> new Tree(a.text + gap + "+" + b.atLeast(PRODUCT), SUM, a.value + b.value);
      case 1 -> new Tree(a.text + "-" + gap + b.atLeast(PRODUCT), SUM, a.value - b.value);
      case 2 -> new Tree(a.atLeast(PRODUCT) + "*" + b.atLeast(SIGNED), PRODUCT, a.value * b.value);
      case 3 -> new Tree(a.atLeast(PRODUCT) + "/" + b.atLeast(SIGNED), PRODUCT, a.value / b.value);
      case 4, 5 ->
          new Tree(
              a.atLeast(ATOM) + gap + "^" + gap + b.atLeast(SIGNED),
              POWER,
              Math.pow(a.value, b.value));
      case 6 -> new Tree("-" + gap + b.atLeast(SIGNED), SIGNED, -b.value);
      case 7 -> new Tree("+" + gap + b.atLeast(SIGNED), SIGNED, b.value);
      case 8 -> new Tree("cos" + gap + "(" + b.text + ")", ATOM, Math.cos(b.value));
      case 9 -> new Tree("max(" + a.text + "," + b.text + ")", ATOM, Math.max(a.value, b.value));
      default -> new Tree("(" + b.text + ")", ATOM, b.value);
    };
  }

  @Test
  void aRandomTreeHasTheValueOfItsText() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double x = random.nextDouble();
      Tree tree = random(random, 1 + random.nextInt(5), x);
      Double parsed = new Formula(tree.text, List.of()).root().at(x, new double[0]);
      assertThat(parsed).as(tree.text).isEqualTo(Double.valueOf(tree.value));
    }
  }

  @Test
  void aPlusInAnExponentKeepsItsBase() {
    assertThat(Weights.parse("formula:1/(1+x^+2)").at(0.5)).isEqualTo(0.8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rect",
        "tria",
        "epan",
        "p4q5",
        "exp:1",
        "exp:2e-7",
        "power-exp:7.1,1,0.58",
        "parabola:0.3",
        "parabola:1.35",
        "gauss:0.4",
        "hann:1.5",
        "formula:e-a*x^2+1e-1*exp(b*x);a=1.5;b=-2",
        "formula:exp(-exp*x);exp=3"
      })
  void aPrintedFormulaIsTheWeight(String written) {
    Weight weight = Weights.parse(written);
    Weight printed = Weights.parse("formula:" + Weights.formula(weight));
    for (double x : Vectors.range(0, 1, 21)) {
      assertThat(printed.at(x)).isCloseTo(weight.at(x), within(1e-13));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      p4q5 | (1 - x^{4})^{5}
      parabola:1.35 | \\max(0, 1 - 1.35\\,x^{2})
      power-exp:2,1,1e-7 | (1 - x^{2})\\,\\exp(-1 \\cdot 10^{-7}\\,x)
      formula:1/(1+a_b*x^(1/2));a_b=3 | \\frac{1}{1 + 3\\,x^{\\frac{1}{2}}}
      formula:2-sin(x)^2 | \\frac{2 - (\\sin(x))^{2}}{2}
      """)
  void latexSetsIt(String written, String latex) {
    assertThat(Weights.latex(Weights.parse(written))).isEqualTo(latex);
  }

  @Test
  void onlyTheSameFunctionGetsAClassicName() {
    assertThat(
            Stream.of("power-exp:2,1,0", "parabola:0", "table:1,0", "power:2,1.0001")
                .map(text -> Weights.byName(Weights.parse(text)).written()))
        .containsExactly("epan", "rect", "tria", "power:2,1.0001");
  }
}
