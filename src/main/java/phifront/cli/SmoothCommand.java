package phifront.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.data.Positions;
import phifront.fit.Fit;
import phifront.format.ResampledCsv;
import phifront.format.SchemeJson;
import phifront.format.SmoothedCsv;
import phifront.format.Treatment;
import phifront.report.DataCharts;
import phifront.scheme.Refiner;
import phifront.tune.TuneSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code phifront smooth}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Smooth your rows with a given scheme, with derivatives if you ask. Prints CSV.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  phifront smooth next.csv --scheme output/data/scheme.json > smoothed.csv",
      "  phifront smooth configs/spectrum.csv --weight bisq --bandwidth 31.5 --derivative 2",
      "  phifront smooth configs/spectrum.csv --weight bisq --bandwidth 31.5 --at 450:650:0.1"
    })
final class SmoothCommand implements Job {
  @Mixin FitOptions fit = new FitOptions();

  @Option(
      names = "--at",
      paramLabel = "WHERE",
      description = "Other positions than the input's: START:STOP:STEP, or a file that lists them.")
  @Nullable String at;

  @Mixin PlotOption plot = new PlotOption();
  @Mixin DataOptions input = new DataOptions();

  @Override
  public void addFlags(CommandSpec command) {
    fit.flags.addTo(command, List.of(Treatment.MAX_GAP));
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    SchemeJson.Stored stored = fit.scheme(TuneSettings.DEFAULT);
    int derivatives =
        Objects.requireNonNullElse(
            fit.derivative, fit.loss == 2 ? stored.treatment().derivative() : 0);
    plot.check();
    DataFile data = input.read(terminal, stored.reading());
    Optional<Positions> positions = Job.flag("--at", at, text -> Positions.of(text, data));
    positions.ifPresent(asked -> Limit.OUTPUT_ROWS.check(asked.rows(data)));
    terminal.expect(
        fit.loss < 2
            ? Forecast.ofRefine(data, stored.scheme(), fit.loss, Refiner.LOSS_LEVELS, 0)
            : Forecast.ofSmooth(data, stored.treatment(), derivatives, positions));
    List<Fit> fits = fit.apply(stored, data, terminal);
    Fit.prepare(fits, derivatives);
    plot.draw(() -> DataCharts.smoothed(data, fits, derivatives), input.inputs());
    if (positions.isEmpty()) {
      SmoothedCsv.write(data, fits, derivatives, terminal.out);
      return 0;
    }
    int outside = ResampledCsv.write(data, fits, derivatives, positions.get(), terminal.out);
    if (outside > 0) {
      terminal.note(
          Names.count(outside, "position")
              + (outside == 1 ? " lies" : " lie")
              + " outside the data, where the cells are left empty");
    }
    return 0;
  }
}
