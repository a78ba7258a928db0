package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ExampleTest {
  @Test
  void designsAndSmooths() {
    assertThat(Example.design().point().noise()).isCloseTo(1.15 * 9 / 8, within(1e-9));
    assertThat(Example.smooth(new double[] {1, 2, 3, 4, 5, 6}))
        .hasSize(21)
        .satisfies(curve -> assertThat(curve[10]).isCloseTo(3.5, within(1e-9)));
  }
}
