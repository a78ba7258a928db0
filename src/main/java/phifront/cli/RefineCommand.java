package phifront.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import phifront.data.DataFile;
import phifront.fit.Fit;
import phifront.format.RefinedCsv;
import phifront.format.SchemeJson;
import phifront.format.Treatment;
import phifront.report.DataCharts;
import phifront.tune.TuneSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** {@code phifront refine}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Smooth a series or a curve and add rows between its own. Prints CSV.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  phifront refine configs/spectrum.csv --weight epan --degree 3 --bandwidth 15.5 > refined.csv",
      "  phifront refine configs/outline.csv --closed --weight p4q5 --bandwidth 21.5 --plot outline.png",
      "  phifront refine next.csv --scheme output/data/scheme.json --levels 1"
    })
final class RefineCommand implements Job {
  @Mixin FitOptions fit = new FitOptions();

  @Mixin LevelsOption levels = new LevelsOption();
  @Mixin PlotOption plot = new PlotOption();
  @Mixin DataOptions input = new DataOptions();

  @Override
  public void addFlags(CommandSpec command) {
    fit.flags.addTo(command, List.of(Treatment.MAX_GAP));
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    SchemeJson.Stored stored = fit.scheme(TuneSettings.DEFAULT.keepingOutliers());
    int derivatives = Objects.requireNonNullElse(fit.derivative, 0);
    plot.check();
    levels.check();
    DataFile data = input.read(terminal, stored.reading());
    levels.check(data, derivatives);
    terminal.expect(Forecast.ofRefine(data, stored.scheme(), fit.loss, levels.count, derivatives));
    List<Fit> fits = fit.apply(stored, data, terminal);
    if (levels.count == 0) {
      terminal.note(
          "with --levels 0 these are the data themselves; phifront smooth gives the smoothed curve at the same rows");
    }
    plot.draw(() -> DataCharts.refined(data, fits, levels.count), input.inputs());
    RefinedCsv.write(data, fits, levels.count, derivatives, terminal.out);
    return 0;
  }
}
