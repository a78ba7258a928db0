package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.chart.Look;
import phifront.format.StoredResult;
import phifront.output.OutputFolder;
import phifront.report.ComparisonChart;
import phifront.report.FrontCharts;
import phifront.report.FrontReport;
import phifront.study.FrontResult;
import phifront.study.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code phifront plot}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Redraw the charts and the report of a stored front, or compare several, with no new search.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  phifront plot output/front/result.json --out figures --width 3.5in --no-title --pdf",
      "  phifront plot output/front/result.json --out figures --grey --xlim 0.02:0.09"
    })
final class PlotCommand implements Job {
  @Parameters(
      arity = "1..*",
      paramLabel = "RESULT.json",
      description = "A result.json that front wrote. Several give one figure, comparison.png.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "NAME",
      split = ",",
      description = "What to call each study in that figure.")
  List<String> labels = new ArrayList<>();

  @Option(
      names = "--no-choices",
      description = "Leave the marks of the chosen weights out of the figures.")
  boolean unmarked;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the charts. Default: output/NAME-figures.")
  @Nullable Path folder;

  @Option(names = "--pdf", description = "Write each chart as PDF too.")
  boolean pdf;

  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    Look look = figures.look(Map.of());
    Limit.STUDIES.check(files.size());
    Studies studies =
        new Studies(files.stream().flatMap(file -> StoredResult.readAll(file).stream()).toList());
    List<FrontResult> results = studies.results();
    if (!labels.isEmpty() && labels.size() != results.size()) {
      throw new BadInputException(
          "--label needs one name for each study, which is "
              + results.size()
              + ", not "
              + labels.size());
    }
    OutputOptions output = new OutputOptions();
    output.folder = folder;
    output.pdf = pdf;
    boolean single = results.size() == 1 && labels.isEmpty();
    try (OutputFolder charts =
        single
            ? output.open(
                results.get(0).settings().name() + "-figures",
                "report\\.html",
                FrontCharts.NAMES.replace("|comparison", ""),
                files)
            : output.openForChart("comparison", files)) {
      if (single) {
        List<String> drawn =
            output.draw(new FrontCharts(results.get(0), !unmarked).all(), look, charts, "tex");
        charts.write(
            "report.html",
            FrontReport.html(results.get(0), files.get(0).toAbsolutePath().normalize(), drawn));
      } else {
        List<String> names =
            labels.isEmpty()
                ? ComparisonChart.labels(results.stream().map(FrontResult::settings).toList())
                : labels;
        output.draw(List.of(ComparisonChart.of(studies, names, !unmarked)), look, charts, "tex");
        if (results.size() > 1) {
          FrontSummary.print(studies, names, false, terminal);
        }
      }
      charts.commit();
      terminal.println("Wrote " + charts.path() + ".");
    }
    return 0;
  }
}
