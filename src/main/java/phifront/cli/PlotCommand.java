package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import phifront.chart.Look;
import phifront.format.StoredResult;
import phifront.output.OutputFolder;
import phifront.report.FrontCharts;
import phifront.report.FrontReport;
import phifront.study.FrontResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code phifront plot}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Redraw the charts and the report of a stored front, with no new search.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  phifront plot output/front/result.json --out figures --width 3.5in --no-title --pdf",
      "  phifront plot output/front/result.json --out figures --grey --xlim 0.02:0.09"
    })
final class PlotCommand implements Job {
  @Parameters(paramLabel = "RESULT.json", description = "A result.json that front wrote.")
  Path file = Path.of("result.json");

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
    FrontResult result = StoredResult.read(file);
    OutputOptions output = new OutputOptions();
    output.folder = folder;
    output.pdf = pdf;
    try (OutputFolder charts =
        output.open(
            result.settings().name() + "-figures",
            "report\\.html",
            FrontCharts.NAMES,
            List.of(file))) {
      List<String> files = output.draw(new FrontCharts(result).all(), look, charts, "tex");
      charts.write(
          "report.html", FrontReport.html(result, file.toAbsolutePath().normalize(), files));
      charts.commit();
      terminal.println("Wrote " + charts.path() + ".");
    }
    return 0;
  }
}
