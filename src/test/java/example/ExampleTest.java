package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ExampleTest {
  @Test
  void designsAndSmooths() {
    // Rounding may cost 0.02% of the bias, and the noise varies as its fourth root.
    double budget = 1.15 * 9 / 8;
    assertThat(Example.design().point().noise()).isBetween(budget * (1 - 2e-4 / 4), budget);
    assertThat(Example.smooth(new double[] {1, 2, 3, 4, 5, 6}))
        .hasSize(21)
        .satisfies(curve -> assertThat(curve[10]).isCloseTo(3.5, within(1e-9)));
  }
}
