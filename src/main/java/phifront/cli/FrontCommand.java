package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.chart.Look;
import phifront.format.Config;
import phifront.format.FrontCsv;
import phifront.format.ResultJson;
import phifront.format.Settings;
import phifront.output.OutputFolder;
import phifront.report.FrontCharts;
import phifront.report.FrontReport;
import phifront.search.FamilyFront;
import phifront.study.FrontResult;
import phifront.study.FrontSettings;
import phifront.study.FrontStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** {@code phifront front}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Search the trade-off between bias, noise and other objectives, then choose weights and prove their schemes.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  phifront front",
      "  phifront front configs/paper-degree-3.toml --pdf",
      "  phifront front --family power --noise-budget 15%% --weight epan",
      "  phifront front --stage limit --bandwidth 5:21 --smoothness 2",
      "  phifront front --objectives noise --stopband 0.2 --leakage -60 --taps 41 --smoothness 2"
    })
final class FrontCommand implements Job {

  @Parameters(
      arity = "0..1",
      paramLabel = "CONFIG.toml",
      description = "A study. Flags override it.")
  @Nullable Path file;

  private final SettingFlags flags = new SettingFlags();

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  public void addFlags(CommandSpec command) {
    flags.addTo(command, Settings.FRONT);
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    Config config = file == null ? new Config() : Config.read(file);
    config.override(flags.given());
    FrontSettings settings =
        file == null
            ? config.settings().build()
            : Job.flag(file.toString(), () -> config.settings().build());
    Look look = figures.look(config.figures());
    output.pdf |= config.wantsPdf();
    try (OutputFolder folder =
        output.open(
            settings.name(),
            "result\\.json|front(-[\\w-]+)?\\.csv",
            FrontCharts.NAMES,
            Stream.ofNullable(file).toList())) {
      terminal.expect(Forecast.ofFront(settings));
      FrontResult result = FrontStudy.run(settings, terminal.progress());
      String json = ResultJson.front(result).pretty();
      folder.write("result.json", json);
      folder.stream("front.csv", out -> FrontCsv.write(result, result.front(), out));
      for (FamilyFront family : result.families()) {
        folder.stream(
            "front-" + family.family().name() + ".csv",
            out -> FrontCsv.write(result, family.points(), out));
      }
      if (!output.noPlots) {
        terminal.progress().report("drawing", 1);
        List<String> files = new ArrayList<>(List.of("result.json", "front.csv"));
        files.addAll(output.draw(new FrontCharts(result).all(), look, folder, "tex"));
        folder.write(
            "report.html",
            FrontReport.html(
                result, folder.path().resolve("result.json").toAbsolutePath().normalize(), files));
      }
      folder.commit();
      FrontSummary.warn(result, terminal);
      if (output.json) {
        terminal.print(json);
      } else {
        FrontSummary.print(result, folder.path().resolve("result.json"), terminal);
        terminal.println(
            "\nWrote " + folder.path() + (output.noPlots ? "." : "; open report.html there."));
      }
    }
    return 0;
  }
}
