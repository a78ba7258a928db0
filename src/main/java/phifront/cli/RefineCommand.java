package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.data.DataFile;
import phifront.data.RefinedCsv;
import phifront.fit.SeriesFit;
import phifront.format.SchemeJson;
import phifront.output.OutputFolder;
import phifront.report.DataCharts;
import phifront.tune.TuneSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code phifront refine}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Denoise and refine a series or a curve. Prints CSV.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  phifront refine configs/spectrum.csv --weight epan --degree 3 --bandwidth 15.5 > refined.csv",
      "  phifront refine configs/outline.csv --closed --weight p4q5 --bandwidth 21.5 --plot outline.png",
      "  phifront refine next.csv --scheme output/data/scheme.json --levels 1"
    })
final class RefineCommand implements Job {
  @Mixin FitOptions fit = new FitOptions();

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the data and the curve as .png, .svg or .pdf.")
  @Nullable Path plot;

  @Mixin DataOptions input = new DataOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    SchemeJson.Stored stored = fit.scheme(TuneSettings.DEFAULT.keepingOutliers());
    String chart = plot == null ? "" : String.valueOf(plot.getFileName());
    String format = chart.replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    if (plot != null && !(chart.contains(".") && Set.of("png", "svg", "pdf").contains(format))) {
      throw new BadInputException("--plot: the file's name must end in .png, .svg or .pdf");
    }
    DataFile data = input.read(terminal, stored.reading());
    List<SeriesFit> fits = fit.apply(stored, data, terminal);
    if (plot != null) {
      try (OutputFolder folder =
          new OutputFolder(
              plot.resolveSibling("."), chart::equals, chart::equals, input.inputs())) {
        folder.write(chart, DataCharts.refined(data, fits, input.levels).bytes(format));
        folder.commit();
      }
    }
    RefinedCsv.write(data, fits, input.levels, terminal.out);
    return 0;
  }
}
