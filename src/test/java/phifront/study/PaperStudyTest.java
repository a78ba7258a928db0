package phifront.study;

import static org.assertj.core.api.Assertions.assertThat;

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
}
