package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import phifront.analysis.Analysis;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.kernel.Floor;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.report.FrontWording;
import phifront.report.Wording;
import phifront.search.FamilyFront;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.study.Choice;
import phifront.study.Chosen;
import phifront.study.FrontResult;
import phifront.study.FrontSettings;
import phifront.study.Studies;
import phifront.weight.Weights;

/** A front study for the terminal. */
final class FrontSummary {
  /** A smaller gain of the polish is not worth a line. */
  private static final double NOTABLE_GAIN = 1e-4;

  private FrontSummary() {}

  /** That a built-in family has no feasible member is nothing to mend, and the details show it. */
  static List<String> warnings(FrontResult result) {
    List<String> warnings = new ArrayList<>(result.unmet());
    List<String> empty =
        result.families().stream()
            .filter(
                family ->
                    family.points().isEmpty()
                        && !FrontSettings.DEFAULT_FAMILIES.contains(family.family()))
            .map(family -> family.family().name())
            .toList();
    if (!empty.isEmpty()) {
      warnings.add("no member of " + String.join(" or ", empty) + " that was tried is feasible");
    }
    for (FamilyFront family : result.families()) {
      if (!family.points().isEmpty()
          && family.invalid() > 0
          && family.family().formula().isPresent()) {
        warnings.add(
            Names.count(family.invalid(), "member")
                + " of "
                + family.family().name()
                + " tried were no valid weight or had no scheme, and counted as infeasible");
      }
    }
    return warnings;
  }

  /** The recommended weight, and a line for each other choice; or all the details. */
  static void print(FrontResult result, Optional<Path> stored, boolean verbose, Terminal terminal)
      throws IOException {
    Goal goal = result.settings().goal();
    Optional<Chosen> recommended = result.recommended();
    if (recommended.isPresent()) {
      Chosen best = recommended.get();
      terminal.println(
          "Recommended: " + name(goal, best.point(), verbose) + " (" + reason(best) + ")");
      if (verbose) {
        print(best, result, terminal);
      } else {
        printBriefly(best, result, terminal);
      }
      for (String line :
          List.of(
              FrontWording.filter(goal, best),
              FrontWording.freeForm(result),
              FrontWording.asFilter(result))) {
        if (!line.isEmpty()) {
          terminal.println("  " + line);
        }
      }
      if (stored.isPresent()) {
        terminal.println(
            "  for a paper: " + FrontWording.exportCommand(best, stored.get(), "latex"));
        if (goal.extras().contains(Criteria.TAPS)) {
          terminal.println(
              "  for a device: " + FrontWording.exportCommand(best, stored.get(), "stream.h"));
        }
      }
    } else {
      terminal.println(
          "Nothing is recommended: "
              + (result.chosen().isEmpty()
                  ? "no weight was chosen."
                  : "no chosen weight passed its checks."));
    }
    for (Chosen chosen : result.chosen().stream().filter(one -> !result.recommends(one)).toList()) {
      if (verbose) {
        terminal.println("\n" + reason(chosen) + ": " + FrontWording.name(goal, chosen.point()));
        print(chosen, result, terminal);
      } else {
        terminal.println(
            reason(chosen)
                + ": "
                + name(goal, chosen.point(), false)
                + "; "
                + figures(goal, chosen.point())
                + (chosen.passes() ? "" : "; not recommended: " + chosen.failures().get(0)));
      }
    }
    if (verbose) {
      String perspective = FrontWording.perspective(goal);
      terminal.print(perspective.isEmpty() ? "" : "\n" + perspective + "\n");
      printSearch(result, terminal);
    }
    if (result.repeats().size() > 1) {
      terminal.println(FrontWording.spread(result));
    }
  }

  /** One line for each study's recommended weight, and the best of all. */
  static void print(Studies studies, List<String> labels, boolean verbose, Terminal terminal)
      throws IOException {
    terminal.println(
        studies
            .best()
            .map(
                best ->
                    "Recommended: " + labels.get(best.index()) + ", since " + best.reason() + ".")
            .orElse(
                "No study is recommended over the others, since their objectives differ in kind or in unit, as biases of different orders do."));
    for (int i = 0; i < labels.size(); i++) {
      FrontResult result = studies.results().get(i);
      Goal goal = result.settings().goal();
      if (verbose) {
        terminal.println("\n" + labels.get(i));
        print(result, Optional.empty(), true, terminal);
      } else {
        terminal.println(
            "  "
                + Names.printable(labels.get(i))
                + ": "
                + result
                    .recommended()
                    .map(
                        best ->
                            name(goal, best.point(), false)
                                + " ("
                                + reason(best)
                                + "); "
                                + figures(goal, best.point()))
                    .orElse("nothing is recommended")
                + (result.repeats().size() > 1 ? "\n    " + FrontWording.spread(result) : ""));
      }
    }
  }

  private static String name(Goal goal, FrontPoint point, boolean inFull) {
    return inFull ? FrontWording.name(goal, point) : FrontWording.briefName(goal, point);
  }

  private static String biasAndNoise(FrontPoint point) {
    return "bias "
        + Decimals.rounded(point.bias(), 6)
        + ", noise "
        + Decimals.rounded(point.noise(), 6);
  }

  private static String figures(Goal goal, FrontPoint point) {
    return biasAndNoise(point)
        + (goal.extras().isEmpty() ? "" : ", " + FrontWording.extras(goal, point));
  }

  private static void printBriefly(Chosen chosen, FrontResult result, Terminal terminal)
      throws IOException {
    Goal goal = result.settings().goal();
    printWeight(chosen.point(), result, terminal);
    terminal.println("  " + FrontWording.checks(chosen.schemes()));
    if (chosen.alternative().isPresent()) {
      Chosen.Alternative other = chosen.alternative().get();
      terminal.println(
          "  "
              + FrontWording.kind(other)
              + ": "
              + FrontWording.briefName(goal, other.point())
              + ", with "
              + FrontWording.cost(goal, chosen, other));
    }
  }

  private static String reason(Chosen chosen) {
    return chosen.choice() instanceof Choice.Named named
        ? (named.name().equals(Weights.brief(named.weight()))
            ? "your own choice"
            : "your weight " + Names.quote(named.name()))
        : chosen.choice().describe();
  }

  private static void printSearch(FrontResult result, Terminal terminal) throws IOException {
    terminal.println(
        "\nPareto front: "
            + result.settings().describe()
            + "; seed "
            + result.settings().effort().seed());
    Goal goal = result.settings().goal();
    List<String> header = new ArrayList<>(List.of("family", "points"));
    goal.criteria().forEach(criterion -> header.add(criterion.name()));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (FamilyFront family : result.families()) {
      rows.add(row(family.family().name(), family.points(), goal));
    }
    if (result.families().size() > 1) {
      rows.add(row("merged", result.front(), goal));
    }
    terminal.table("  ", rows);
    double gain =
        result.families().stream()
            .mapToDouble(family -> family.polish().largestGain())
            .max()
            .orElse(0);
    if (gain >= NOTABLE_GAIN) {
      terminal.println(
          "  A local search after NSGA-II lowered the noise of these points by up to "
              + Wording.percent(gain)
              + ".");
    }
  }

  /** The range of each objective. */
  private static List<String> row(String name, List<FrontPoint> points, Goal goal) {
    List<String> cells = new ArrayList<>(List.of(name, Integer.toString(points.size())));
    List<Measures> measures = points.stream().map(goal::measures).toList();
    for (Criterion criterion : points.isEmpty() ? List.<Criterion>of() : goal.criteria()) {
      DoubleSummaryStatistics range =
          measures.stream()
              .mapToDouble(
                  one -> goal.objective().application().shown(criterion, one.of(criterion)))
              .summaryStatistics();
      cells.add(
          Decimals.rounded(range.getMin(), 4)
              + " to "
              + Decimals.rounded(range.getMax(), 4)
              + goal.objective().application().unit(criterion));
    }
    return cells;
  }

  private static void printWeight(FrontPoint point, FrontResult result, Terminal terminal)
      throws IOException {
    terminal.println(
        "  "
            + FrontWording.formula(point.weight())
            + FrontWording.narrowerEpan(point).map(same -> ", which is " + same).orElse(""));
    terminal.println(
        "  "
            + biasAndNoise(point)
            + ": "
            + Wording.againstRect(point.score(), result.rect())
            + (result.settings().goal().bandwidthRange().isPresent()
                ? " at the widest bandwidth"
                : ""));
    String extras = FrontWording.extras(result.settings().goal(), point);
    if (!extras.isEmpty()) {
      terminal.println("  " + extras);
    }
  }

  private static void print(Chosen chosen, FrontResult result, Terminal terminal)
      throws IOException {
    FrontPoint point = chosen.point();
    printWeight(point, result, terminal);
    Objective objective = result.settings().goal().objective();
    if (result.settings().choices().stream().anyMatch(Choice.MostEfficient.class::isInstance)) {
      terminal.println(
          "  efficiency B^("
              + objective.efficiencyPower()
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
      print(result.settings().goal(), chosen, chosen.alternative().get(), terminal);
    }
  }

  private static void print(Goal goal, Chosen chosen, Chosen.Alternative other, Terminal terminal)
      throws IOException {
    FrontPoint point = other.point();
    terminal.println(
        "  "
            + FrontWording.kind(other)
            + ": "
            + FrontWording.name(goal, point)
            + ", with "
            + FrontWording.cost(goal, chosen, other));
    terminal.println("    " + FrontWording.formula(point.weight()));
    terminal.println("    " + figures(goal, point) + "; " + FrontWording.checks(other.schemes()));
  }
}
