package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.chart.Look;
import phifront.data.DataFile;
import phifront.data.QuietRecord;
import phifront.data.Reading;
import phifront.fit.Fit;
import phifront.format.FilterCode;
import phifront.format.Json;
import phifront.format.RefinedCsv;
import phifront.format.SmoothedCsv;
import phifront.format.SmootherCode;
import phifront.format.Treatment;
import phifront.format.TuneJson;
import phifront.output.OutputFolder;
import phifront.report.Account;
import phifront.report.TuneReport;
import phifront.scheme.Scheme;
import phifront.signal.NoiseRecord;
import phifront.study.TuneResult;
import phifront.study.TuneStudy;
import phifront.tune.TuneSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code phifront tune}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Find the weight, degree and bandwidth that best recover the signal in your data.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  phifront tune configs/spectrum.csv",
      "  phifront tune configs/spectrum.csv --adaptive",
      "  phifront tune configs/spectrum.csv --derivative 1",
      "  phifront tune configs/outline.csv --closed --smoothing 4",
      "  phifront tune data.xlsx --x date --y level --shape monotone",
      "  phifront tune clean.csv --reference --sigma 0.05"
    })
final class TuneCommand implements Job {

  private final SettingFlags flags = new SettingFlags();

  @Option(
      names = "--noise-from",
      paramLabel = "WHERE",
      description =
          "A file that holds noise alone, or the positions A:B of a stretch without signal.")
  @Nullable String noiseFrom;

  @Mixin LevelsOption levels = new LevelsOption();
  @Mixin DataOptions input = new DataOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin DetailOptions detail = new DetailOptions();
  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  public void addFlags(CommandSpec command) {
    flags.addTo(command, Treatment.SETTINGS);
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    detail.check(output);
    DataFile data = read(Treatment.ofFlags(TuneSettings.DEFAULT, flags.given(), 1), terminal);
    TuneSettings given =
        Treatment.ofFlags(TuneSettings.DEFAULT, flags.given(), data.format().unit());
    TuneSettings settings =
        Job.with(
            given,
            "--noise-from",
            noiseFrom,
            (known, text) -> known.withNoises(NoiseRecord.ofAll(QuietRecord.of(text, data))));
    FitOptions.checkLog(data, settings);
    levels.check(data, settings.derivative());
    FitOptions.noteUnit(data, settings.derivative(), terminal);
    Look look = figures.look(data);
    String name = input.name().replaceFirst("(?<=.)\\.[^.]*$", "");
    try (OutputFolder folder =
        detail.noFiles
            ? null
            : output.open(
                name,
                "scheme\\.json|(smoothed|refined)\\.csv|smooth\\.(py|m|h)|fir\\.txt|stream\\.h",
                "fit|residuals|tradeoff|bandwidth|derivatives",
                input.inputs())) {
      if (folder != null) {
        OutputOptions.refuseFolderOf("scheme", "mask.csv", folder);
      }
      terminal.expect(Forecast.ofTune(data, settings, levels.count));
      List<TuneResult> results = TuneStudy.runAll(data.samples(), settings, terminal.progress());
      Account account = Account.of(data, results);
      Json json =
          TuneJson.of(
              results, data, account.doubts(), account.allWarnings(data), account.allRemarks());
      if (folder != null) {
        write(results, data, account, json.pretty(), look, folder, terminal);
      }
      account.doubts().forEach(terminal::warn);
      account.warnings().forEach(terminal::warn);
      if (output.json) {
        terminal.print(
            (folder != null
                    ? json
                    : json.put(
                        "smoothed",
                        SmoothedCsv.json(data, TuneResult.sources(results), settings.derivative())))
                .pretty());
        return 0;
      }
      TuneSummary.print(results, data, account, detail.verbose, terminal);
      if (folder != null) {
        sayWhere(results.get(0).settings(), data, folder.path(), terminal);
      }
    }
    return 0;
  }

  private void write(
      List<TuneResult> results,
      DataFile data,
      Account account,
      String json,
      Look look,
      OutputFolder folder,
      Terminal terminal) {
    List<Fit> fits = TuneResult.sources(results);
    TuneSettings settings = results.get(0).settings();
    Path stored = folder.path().resolve("scheme.json");
    terminal.progress().report("writing", 1);
    TuneReport report = new TuneReport(data, results);
    List<Runnable> writers =
        List.of(
            () ->
                folder.stream(
                    "refined.csv",
                    out -> RefinedCsv.write(data, fits, levels.count, settings.derivative(), out)),
            () -> {
              folder.write("scheme.json", json);
              Scheme scheme = results.get(0).tuning().scheme();
              Stream.of(FilterCode.values())
                  .filter(form -> scheme.isFilter())
                  .forEach(
                      form ->
                          folder.write(form.fileName(), form.write(scheme, settings.derivative())));
              SmootherCode.of(results.get(0).tuning().analysis(), results.get(0).settings())
                  .forEach((form, code) -> folder.write(form.fileName(), code));
              folder.stream(
                  "smoothed.csv", out -> SmoothedCsv.write(data, fits, settings.derivative(), out));
              if (!output.noPlots) {
                output.draw(report.figures(), look, folder);
              }
            });
    writers.parallelStream().forEach(Runnable::run);
    // The page fits other schemes, which beside the rest would raise the peak of memory.
    if (!output.noPlots) {
      String command = command(input.path(), stored.toAbsolutePath().normalize(), data);
      folder.write("report.html", report.html(input.name(), command, account));
    }
    folder.commit();
  }

  private void sayWhere(TuneSettings settings, DataFile data, Path folder, Terminal terminal)
      throws IOException {
    terminal.println(
        "\nThe fit is in "
            + folder.resolve("smoothed.csv")
            + ", with noise bands that leave out bias."
            + (output.noPlots ? "" : " Open report.html there to explore it."));
    terminal.println(
        (settings.taps().isPresent()
                ? "fir.txt there has the taps, and stream.h runs them in C."
                : "smooth.py, smooth.m and smooth.h there hold the "
                    + (settings.isAdaptive()
                        ? "single scheme as code, not the blend."
                        : "scheme as code."))
            + " For the next file:");
    terminal.println("  " + command("next.csv", folder.resolve("scheme.json"), data));
  }

  private DataFile read(TuneSettings settings, Terminal terminal) throws IOException {
    levels.check();
    boolean known = settings.isCounts() || settings.hasSigma();
    if (known
        && !input.errors.isEmpty()
        && !Set.of(List.of("none"), List.of("ignore")).contains(input.errors)) {
      throw new BadInputException(
          "--errors gives the noise of each value, so leave out "
              + (settings.isCounts() ? "--counts" : "--sigma"));
    }
    return input.read(terminal, known ? Reading.OF_KNOWN_NOISE : Reading.NONE);
  }

  private String command(String file, Path stored, DataFile data) {
    return "phifront smooth "
        + Names.shell(file)
        + " --scheme "
        + Names.shell(stored.toString())
        + input.flagsFor(data);
  }
}
