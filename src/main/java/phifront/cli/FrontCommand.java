package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.chart.Look;
import phifront.format.Config;
import phifront.format.FrontCsv;
import phifront.format.ResultJson;
import phifront.format.Settings;
import phifront.output.OutputFolder;
import phifront.report.ComparisonChart;
import phifront.report.FrontCharts;
import phifront.report.FrontReport;
import phifront.search.FamilyFront;
import phifront.study.FrontResult;
import phifront.study.FrontSettings;
import phifront.study.FrontStudy;
import phifront.study.Studies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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
      "  phifront front --degree 1,3,5 --seeds 3",
      "  phifront front --stage limit --bandwidth 5:21 --smoothness 2",
      "  phifront front --objectives noise --stopband 0.2 --leakage -60 --taps 41 --smoothness 2"
    })
final class FrontCommand implements Job {

  @Parameters(
      arity = "0..1",
      paramLabel = "CONFIG.toml",
      description = "A study, or - to read it from standard input. Flags override it.")
  @Nullable Path file;

  private final SettingFlags flags = new SettingFlags();

  @Mixin OutputOptions output = new OutputOptions();
  @Mixin DetailOptions detail = new DetailOptions();
  @Mixin FigureOptions figures = new FigureOptions();

  @Option(
      names = "--no-choices",
      description = "Leave the marks of the chosen weights out of the figures.")
  boolean unmarked;

  @Override
  public void addFlags(CommandSpec command) {
    flags.addTo(command, Settings.FRONT);
  }

  private Config config(Terminal terminal) throws IOException {
    if (file == null) {
      return new Config();
    }
    try {
      return file.toString().equals("-") ? Config.read(terminal.in) : Config.read(file);
    } catch (BadInputException e) {
      throw file.toString().matches("(?is).*\\.(csv|tsv|txt|dat|xlsx|xye?)")
          ? new BadInputException(
              "front takes a study in TOML, and "
                  + Names.quote(file.toString())
                  + " looks like data; for those, run: phifront tune "
                  + Names.printable(Names.shell(file.toString())),
              e)
          : e;
    }
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    detail.check(output);
    Config config = config(terminal);
    config.override(flags.given());
    List<FrontSettings> studies =
        file == null ? config.studies() : Job.flag(file.toString(), config::studies);
    Look look = figures.look(config.figures());
    output.pdf |= config.wantsPdf();
    unmarked |= "false".equals(config.figures().get("choices"));
    terminal.expect(Forecast.ofFronts(studies));
    try (OutputFolder folder = detail.noFiles ? null : open(output, studies.get(0).name())) {
      if (studies.size() == 1) {
        runOne(studies.get(0), look, folder, terminal);
      } else {
        runSeveral(studies, look, folder, terminal);
      }
      if (folder != null && !output.json) {
        terminal.println(
            "Wrote "
                + folder.path()
                + (output.noPlots
                    ? "."
                    : studies.size() == 1
                        ? "; open report.html there."
                        : "; see comparison.png there, and the report in each study's folder.")
                + ((detail.verbose || studies.size() > 1) ? "" : " --verbose prints more."));
      }
    }
    return 0;
  }

  private OutputFolder open(OutputOptions where, String name) {
    return where.open(
        name,
        "result\\.json|front(-[\\w-]+)?\\.csv",
        FrontCharts.NAMES,
        Stream.ofNullable(file).toList());
  }

  private void runOne(
      FrontSettings settings, Look look, @Nullable OutputFolder folder, Terminal terminal)
      throws IOException {
    FrontResult result = FrontStudy.run(settings, terminal.progress());
    String json = ResultJson.front(result).pretty();
    if (folder != null) {
      stage(result, json, look, folder, terminal);
      folder.commit();
    }
    FrontSummary.warnings(result).forEach(terminal::warn);
    if (output.json) {
      terminal.print(json);
    } else {
      FrontSummary.print(
          result,
          Optional.ofNullable(folder).map(known -> known.path().resolve("result.json")),
          detail.verbose,
          terminal);
    }
  }

  private void stage(
      FrontResult result, String json, Look look, OutputFolder folder, Terminal terminal) {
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
      files.addAll(output.draw(new FrontCharts(result, !unmarked).all(), look, folder, "tex"));
      folder.write(
          "report.html",
          FrontReport.html(
              result, folder.path().resolve("result.json").toAbsolutePath().normalize(), files));
    }
  }

  /** A study that cannot be met is left out with a warning, since that is one of the answers. */
  private void runSeveral(
      List<FrontSettings> all, Look look, @Nullable OutputFolder folder, Terminal terminal)
      throws IOException {
    List<String> names = ComparisonChart.labels(all);
    List<FrontResult> results = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      String label = names.get(i);
      try {
        results.add(FrontStudy.run(all.get(i), terminal.progress()));
        labels.add(label);
        FrontSummary.warnings(results.get(results.size() - 1))
            .forEach(warning -> terminal.warn(label + ": " + warning));
      } catch (BadInputException refusal) {
        terminal.warn(label + ": " + refusal.getMessage());
      }
    }
    if (results.isEmpty()) {
      throw new BadInputException("none of the " + all.size() + " studies can be met");
    }
    Studies studies = new Studies(results);
    List<String> folders = labels.stream().map(label -> label.replaceAll("[^\\w.]+", "-")).toList();
    String json = ResultJson.studies(studies, folders).pretty();
    if (folder != null) {
      folder.write("result.json", json);
      if (!output.noPlots) {
        output.draw(List.of(ComparisonChart.of(studies, labels, !unmarked)), look, folder, "tex");
      }
      for (int i = 0; i < results.size(); i++) {
        try (OutputFolder own = open(output.in(folder.path().resolve(folders.get(i))), "")) {
          stage(results.get(i), ResultJson.front(results.get(i)).pretty(), look, own, terminal);
          own.commit();
        }
      }
      folder.commit();
    }
    if (output.json) {
      terminal.print(json);
    } else {
      FrontSummary.print(studies, labels, detail.verbose, terminal);
    }
  }
}
