package phifront.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SimplexTest {
  private static final double[] START = {0, 0};
  private static final double[] STEPS = {1, 1};

  /** On a slope without a minimum, each iteration is one reflection and one expansion. */
  @Test
  void theCapEndsASearchThatWouldNeverSettle() {
    AtomicInteger calls = new AtomicInteger();
    Simplex.minimise(
        x -> {
          calls.incrementAndGet();
          return x[0] + 2 * x[1];
        },
        START,
        STEPS,
        1e-9,
        12);
    assertThat(calls.get()).isBetween(3 + 12, 3 + 2 * 12);
  }

  @Test
  void belowTheCapItFindsTheMinimum() {
    double[] best =
        Simplex.minimise(
            x -> Math.pow(x[0] - 3, 2) + 2 * Math.pow(x[1] + 1, 2), START, STEPS, 1e-14, 1000);
    assertThat(best).containsExactly(new double[] {3, -1}, within(1e-5));
  }
}
