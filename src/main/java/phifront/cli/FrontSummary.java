package phifront.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import phifront.analysis.Analysis;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.kernel.Floor;
import phifront.objective.Objective;
import phifront.report.FrontWording;
import phifront.report.Wording;
import phifront.search.FamilyFront;
import phifront.search.FrontPoint;
import phifront.study.Choice;
import phifront.study.Chosen;
import phifront.study.FrontResult;

/** A front study for the terminal. */
final class FrontSummary {
  private FrontSummary() {}

  static void warn(FrontResult result, Terminal terminal) {
    result.unmet().forEach(terminal::warn);
    for (FamilyFront family : result.families()) {
      if (family.points().isEmpty()) {
        terminal.warn("no member of " + family.family().name() + " that was tried is feasible");
      } else if (family.invalid() > 0 && family.family().formula().isPresent()) {
        // A built-in box holds weights too narrow for the bandwidth, which is nothing to mend.
        terminal.note(
            Names.count(family.invalid(), "member")
                + " of "
                + family.family().name()
                + " tried were no valid weight or had no scheme, and counted as infeasible");
      }
    }
  }

  static void print(FrontResult result, Terminal terminal) throws IOException {
    Optional<Chosen> recommended = result.recommended();
    if (recommended.isPresent()) {
      Chosen best = recommended.get();
      terminal.println(
          "Recommended: "
              + best.point().weight().written()
              + " ("
              + best.choice().describe()
              + ")");
      print(best, result, terminal);
      terminal.println(
          "  for a paper: "
              + FrontWording.latexCommand(best.schemes().get(0).scheme().orElseThrow()));
    } else {
      terminal.println(
          "Nothing is recommended: "
              + (result.chosen().isEmpty()
                  ? "no weight was chosen."
                  : "no chosen weight passed its checks."));
    }
    for (Chosen chosen : result.chosen()) {
      if (!recommended.equals(Optional.of(chosen))) {
        terminal.println(
            "\n" + chosen.choice().describe() + ": " + chosen.point().weight().written());
        print(chosen, result, terminal);
      }
    }
    terminal.println(
        "\nGood weights differ by a few percent at most; bandwidth and degree matter far more (see phifront tune).");
    printSearch(result, terminal);
  }

  private static void printSearch(FrontResult result, Terminal terminal) throws IOException {
    terminal.println(
        "\nPareto front: "
            + result.settings().describe()
            + "; seed "
            + result.settings().effort().seed());
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("family", "points", "bias", "noise", "polish gained (median, most)")));
    for (FamilyFront family : result.families()) {
      rows.add(
          row(
              family.family().name(),
              family.points(),
              Wording.percent(family.polish().medianGain())
                  + ", "
                  + Wording.percent(family.polish().largestGain())
                  + " of the noise"));
    }
    if (result.families().size() > 1) {
      rows.add(row("merged", result.front(), ""));
    }
    terminal.table("  ", rows);
  }

  private static List<String> row(String name, List<FrontPoint> points, String gain) {
    if (points.isEmpty()) {
      return List.of(name, "0");
    }
    FrontPoint first = points.get(0);
    FrontPoint last = points.get(points.size() - 1);
    return List.of(
        name,
        Integer.toString(points.size()),
        Decimals.rounded(first.bias(), 3) + " to " + Decimals.rounded(last.bias(), 3),
        Decimals.rounded(first.noise(), 4) + " to " + Decimals.rounded(last.noise(), 4),
        gain);
  }

  private static void print(Chosen chosen, FrontResult result, Terminal terminal)
      throws IOException {
    FrontPoint point = chosen.point();
    terminal.println(
        "  "
            + FrontWording.formula(point.weight())
            + FrontWording.narrowerEpan(point).map(same -> ", which is " + same).orElse(""));
    terminal.println(
        "  bias "
            + Decimals.rounded(point.bias(), 6)
            + ", noise "
            + Decimals.rounded(point.noise(), 6)
            + ": "
            + Wording.againstRect(point.score(), result.rect()));
    Objective objective = result.settings().goal().objective();
    if (result.settings().choices().stream().anyMatch(Choice.MostEfficient.class::isInstance)) {
      terminal.println(
          "  efficiency B^(1/"
              + objective.order()
              + ") V = "
              + Decimals.rounded(objective.efficiency(point.score()), 5)
              + " (less is better)");
    }
    Optional<Floor> floor = result.floor();
    if (floor.isPresent()) {
      terminal.println("  " + FrontWording.floor(floor.get(), point));
    }
    for (Analysis analysis : chosen.schemes()) {
      terminal.println(
          "  bandwidth "
              + Decimals.full(analysis.scheme().orElseThrow().bandwidth())
              + ": "
              + Wording.verdict(analysis)
              + ", difference norm "
              + Decimals.rounded(analysis.differenceNorm().orElseThrow(), 6));
    }
    for (String failure : chosen.failures()) {
      terminal.println("  not recommended: " + failure);
    }
    if (chosen.alternative().isPresent()) {
      print(chosen.choice(), chosen.alternative().get(), terminal);
    }
  }

  private static void print(Choice choice, Chosen.Alternative other, Terminal terminal)
      throws IOException {
    FrontPoint point = other.point();
    terminal.println(
        "  "
            + FrontWording.kind(other)
            + ": "
            + point.weight().written()
            + ", with "
            + FrontWording.cost(choice, other));
    terminal.println("    " + FrontWording.formula(point.weight()));
    terminal.println(
        "    bias "
            + Decimals.rounded(point.bias(), 6)
            + ", noise "
            + Decimals.rounded(point.noise(), 6)
            + "; "
            + FrontWording.checks(other.schemes()));
  }
}
