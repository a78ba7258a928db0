package phifront.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import phifront.study.Check;

class ChecksTest {
  @Test
  void eachKindOfCheckCanFail() {
    assertThat(
            List.of(
                Checks.of("", "", "1.487e-3", 1.4876e-3),
                Checks.of("", "", "1/3", 0.3333),
                Checks.formula("", "", t -> t, t -> t + 1e-6),
                Checks.erratum("", "", "1.0", "2.0", 3),
                Checks.erratum("", "", "1.0", "1.0", 1),
                Checks.draw("", "", "9", new double[] {1, 2, 3})))
        .allMatch(check -> check.verdict() == Check.Verdict.MISMATCH);
  }
}
