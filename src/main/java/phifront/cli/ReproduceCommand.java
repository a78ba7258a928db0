package phifront.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import phifront.base.Names;
import phifront.chart.Figure;
import phifront.chart.Look;
import phifront.format.ResultJson;
import phifront.output.OutputFolder;
import phifront.report.FrontCharts;
import phifront.report.SchemeCharts;
import phifront.study.Check;
import phifront.study.PaperResult;
import phifront.study.PaperStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code phifront reproduce}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description =
        "Recompute the tables and figures of Lopez-Urena and Yanez's paper. Exits 1 on a mismatch.",
    footerHeading = "%nExamples:%n",
    footer = {"  phifront reproduce", "  phifront reproduce --no-plots --json"})
final class ReproduceCommand implements Job {
  private static final List<String> HEADER = List.of("item", "printed", "computed", "verdict");

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    try (OutputFolder folder =
        output.open(
            "reproduce",
            "checks\\.json",
            "pareto|parameters|limit-functions|star|cosine|step|staircase",
            List.of())) {
      PaperResult result = PaperStudy.run(terminal.progress());
      String json = ResultJson.paper(result).pretty();
      folder.write("checks.json", json);
      if (!output.noPlots) {
        terminal.progress().report("drawing", 0.9);
        List<Figure> figures = new ArrayList<>(new FrontCharts(result.front()).ofPaper());
        result.drawings().forEach(drawing -> figures.add(SchemeCharts.of(drawing)));
        output.draw(figures, Look.DEFAULT, folder);
      }
      folder.commit();
      if (output.json) {
        terminal.print(json);
      } else {
        print(result, terminal);
        terminal.println("Wrote " + folder.path() + ".");
      }
      return exitCode(result);
    }
  }

  static int exitCode(PaperResult result) {
    return result.count(Check.Verdict.MISMATCH) == 0 ? 0 : 1;
  }

  private static void print(PaperResult result, Terminal terminal) throws IOException {
    Map<String, List<List<String>>> sections = new LinkedHashMap<>();
    for (Check check : result.checks()) {
      sections
          .computeIfAbsent(check.section(), name -> new ArrayList<>(List.of(HEADER)))
          .add(List.of(check.item(), check.printed(), check.computed(), Names.of(check.verdict())));
    }
    for (Map.Entry<String, List<List<String>>> section : sections.entrySet()) {
      terminal.println(section.getKey());
      terminal.table("  ", section.getValue());
      terminal.println("");
    }
    terminal.println(
        result.count(Check.Verdict.MATCH)
            + " match, "
            + result.count(Check.Verdict.CONSISTENT)
            + " are consistent random draws, "
            + result.count(Check.Verdict.ERRATUM)
            + " show known errata, "
            + result.count(Check.Verdict.MISMATCH)
            + " differ otherwise.");
  }
}
