package phifront.study;

import phifront.base.Progress;
import phifront.paper.Paper;

/**
 * Recomputes the tables and figures of López-Ureña and Yáñez, <i>Subdivision schemes based on
 * weighted local polynomial regression</i>.
 */
public final class PaperStudy {
  private PaperStudy() {}

  /** Runs every check and every experiment. Random draws are seeded. */
  public static PaperResult run(Progress progress) {
    return Paper.recompute(progress);
  }
}
