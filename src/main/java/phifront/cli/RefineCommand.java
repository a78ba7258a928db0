package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import phifront.analysis.Convergence;
import phifront.analysis.ExactMask;
import phifront.base.BadInputException;
import phifront.data.DataFile;
import phifront.data.Reading;
import phifront.data.RefinedCsv;
import phifront.format.SchemeJson;
import phifront.output.OutputFolder;
import phifront.report.DataCharts;
import phifront.scheme.Scheme;
import phifront.weight.Weights;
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
  @Option(names = "--weight", paramLabel = "W", description = "A weight, as for phifront weight.")
  @Nullable String weight;

  @Mixin SchemeOptions fit = new SchemeOptions();

  @Option(
      names = "--scheme",
      paramLabel = "FILE",
      description = "A scheme.json, or a result.json for its recommended scheme.")
  @Nullable Path schemeFile;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the data and the curve as .png, .svg or .pdf.")
  @Nullable Path plot;

  @Mixin DataOptions input = new DataOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    SchemeJson.Stored stored = scheme();
    Scheme scheme = stored.scheme();
    String chart = plot == null ? "" : String.valueOf(plot.getFileName());
    String format = chart.replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    if (plot != null && !(chart.contains(".") && Set.of("png", "svg", "pdf").contains(format))) {
      throw new BadInputException("--plot: the file's name must end in .png, .svg or .pdf");
    }
    DataFile data = input.read(terminal, stored.reading());
    DataWarnings.of(data, scheme).forEach(terminal::warn);
    Convergence convergence = Convergence.of(ExactMask.of(scheme));
    if (!convergence.isProven()) {
      terminal.warn("this scheme is not proven to converge: " + convergence.witness());
    }
    if (plot != null) {
      try (OutputFolder folder =
          new OutputFolder(
              plot.resolveSibling("."), chart::equals, chart::equals, input.inputs())) {
        folder.write(chart, DataCharts.refined(data, scheme, input.levels).bytes(format));
        folder.commit();
      }
    }
    RefinedCsv.write(data, scheme, input.levels, terminal.out);
    return 0;
  }

  private SchemeJson.Stored scheme() {
    if (schemeFile != null && weight == null && fit.isEmpty()) {
      return SchemeJson.read(schemeFile);
    }
    if (schemeFile != null || weight == null || fit.bandwidth == null) {
      throw new BadInputException(
          "give either --weight and --bandwidth, or --scheme; phifront tune finds them for your data");
    }
    return new SchemeJson.Stored(
        new Scheme(Weights.parse(weight), fit.degree(), fit.bandwidth), Reading.NONE);
  }
}
