package phifront.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import phifront.base.Progress;

class PaperStudyTest {
  @Test
  void everythingMatchesButTheKnownErrata() {
    PaperResult result = PaperStudy.run(Progress.NONE);
    assertThat(result.checks()).noneMatch(check -> check.verdict() == Check.Verdict.MISMATCH);
    assertThat(result.checks())
        .filteredOn(check -> check.section().equals("star, error without noise"))
        .hasSize(56);
    assertThat(result.checks()).filteredOn(check -> check.section().equals("masks")).hasSize(5);
    assertThat(result.count(Check.Verdict.ERRATUM)).isEqualTo(13);
    assertThat(result.drawings())
        .extracting(Drawing::name)
        .containsExactly("limit-functions", "star", "cosine", "step", "staircase");
  }

  @Test
  void eachKindOfCheckCanFail() {
    assertThat(
            List.of(
                Check.of("", "", "1.487e-3", 1.4876e-3),
                Check.of("", "", "1/3", 0.3333),
                Check.formula("", "", t -> t, t -> t + 1e-6),
                Check.erratum("", "", "1.0", "2.0", 3),
                Check.erratum("", "", "1.0", "1.0", 1),
                Check.draw("", "", "9", new double[] {1, 2, 3})))
        .allMatch(check -> check.verdict() == Check.Verdict.MISMATCH);
  }
}
