package phifront.paper;

import java.util.ArrayList;
import java.util.List;
import phifront.base.Progress;
import phifront.study.Check;
import phifront.study.Drawing;
import phifront.study.FrontResult;
import phifront.study.PaperResult;

/** The whole paper, section by section. */
public final class Paper {
  private Paper() {}

  /** Runs every check and every experiment. */
  public static PaperResult recompute(Progress progress) {
    List<Check> checks = new ArrayList<>(PaperSchemes.masks());
    progress.report("convergence", 0.05);
    checks.addAll(PaperSchemes.limits());
    checks.addAll(PaperSchemes.rect());
    progress.report("objectives and fronts", 0.4);
    checks.addAll(PaperObjectives.tables());
    FrontResult front = PaperFronts.study();
    checks.addAll(PaperFronts.checks(front));
    progress.report("experiments", 0.6);
    checks.addAll(PaperStar.checks());
    checks.addAll(PaperSeries.cosine());
    checks.addAll(PaperSeries.shapes());
    List<Drawing> drawings =
        new ArrayList<>(List.of(PaperSchemes.limitFunctions(), PaperStar.drawing()));
    drawings.addAll(PaperSeries.drawings());
    return new PaperResult(List.copyOf(checks), List.copyOf(drawings), front);
  }
}
