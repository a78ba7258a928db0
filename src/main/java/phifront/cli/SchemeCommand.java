package phifront.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import phifront.analysis.Analysis;
import phifront.analysis.BandwidthSweep;
import phifront.analysis.ExactMask;
import phifront.base.BadInputException;
import phifront.format.Export;
import phifront.format.Json;
import phifront.format.SchemeJson;
import phifront.output.OutputFolder;
import phifront.report.SchemeCharts;
import phifront.scheme.Scheme;
import phifront.weight.Weight;
import phifront.weight.Weights;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code phifront scheme}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Build or read a mask, prove what can be proven about it, and export it.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  phifront scheme epan --degree 3 --bandwidth 9.5",
      "  phifront scheme --mask=-1/16,0,9/16,1,9/16,0,-1/16",
      "  phifront scheme --mask='[0.4830 0.8365 0.2241 -0.1294]'",
      "  phifront scheme tria --degree 1 --bandwidth 5.5 --export latex",
      "  phifront scheme rect --all-bandwidths",
      "%nFiles are written with --out, and for --all-bandwidths."
    })
final class SchemeCommand implements Job {
  private static final double SWEPT = 100.5;

  @Parameters(arity = "0..1", paramLabel = "W", description = "A weight, as for phifront weight.")
  @Nullable String weight;

  @Mixin SchemeOptions fit = new SchemeOptions();

  @Option(
      names = "--mask",
      paramLabel = "A,B,...",
      description =
          "Any binary mask, in decimals or fractions, or pasted from NumPy, MATLAB or an export."
              + " One that is rounded or scaled also gets the nearest exact mask.")
  @Nullable String mask;

  @Option(
      names = "--first-index",
      paramLabel = "I",
      description = "The index of a typed mask's first entry. Default: centred on 0.")
  @Nullable Integer firstIndex;

  @Option(
      names = "--all-bandwidths",
      description =
          "Inspect the bandwidths up to --bandwidth (default 100.5), and give their limit."
              + " At degrees 0 and 1, say what holds at every bandwidth.")
  boolean sweep;

  @Option(
      names = "--export",
      paramLabel = "FORM",
      description = "Print the mask as fractions, json, csv, numpy, matlab, c or latex.")
  @Nullable String export;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    if ((weight == null) == (mask == null)) {
      throw new BadInputException(
          "give either a weight or --mask, as in: phifront scheme epan --bandwidth 9.5");
    }
    if (mask != null ? !fit.isEmpty() || sweep : firstIndex != null) {
      throw new BadInputException(
          "--degree, --bandwidth and --all-bandwidths go with a weight, and --first-index with --mask");
    }
    if (export != null && (sweep || output.json)) {
      throw new BadInputException(
          "--export prints one mask, so it goes with neither --json nor --all-bandwidths");
    }
    if (sweep && weight != null) {
      return sweep(Weights.parse(weight), terminal);
    }
    Optional<Export> form =
        Job.flag("--export", export, Export::named)
            .or(() -> Optional.of(Export.JSON).filter(json -> output.json));
    Analysis analysis = analyse();
    Optional<String> text = form.map(chosen -> chosen.write(analysis));
    if (output.folder != null) {
      write(analysis);
    }
    if (text.isPresent()) {
      terminal.print(text.get());
      if (analysis.nearest().isPresent() && form.orElseThrow() != Export.JSON) {
        terminal.note("this is the mask as typed; --json also has the nearest exact one");
      }
    } else {
      SchemeSummary.print(analysis, terminal);
    }
    return 0;
  }

  private Analysis analyse() {
    if (mask != null) {
      ExactMask typed = ExactMask.parse(mask);
      return Analysis.of(firstIndex == null ? typed : typed.startingAt(firstIndex));
    }
    Weight parsed = Weights.parse(Objects.requireNonNull(weight));
    if (fit.bandwidth == null) {
      throw new BadInputException("give --bandwidth, such as 9.5, or --all-bandwidths");
    }
    return Analysis.of(new Scheme(parsed, fit.degree(), fit.bandwidth));
  }

  private void write(Analysis analysis) {
    try (OutputFolder folder =
        output.open("scheme", "scheme\\.json|mask\\.(txt|csv|py|m|h|tex)", "scheme", List.of())) {
      Arrays.stream(Export.values())
          .filter(form -> form.suits(analysis))
          .forEach(form -> folder.write(form.fileName(), form.write(analysis)));
      if (!output.noPlots) {
        output.draw(List.of(SchemeCharts.of(analysis)), folder);
      }
      folder.commit();
    }
  }

  private int sweep(Weight parsed, Terminal terminal) throws IOException {
    BandwidthSweep result =
        BandwidthSweep.of(parsed, fit.degree(), Objects.requireNonNullElse(fit.bandwidth, SWEPT));
    String json = Json.document().putAll(SchemeJson.of(result)).pretty();
    try (OutputFolder folder =
        output.open("bandwidths", "bandwidths\\.json", "difference-norm", List.of())) {
      folder.write("bandwidths.json", json);
      if (!output.noPlots) {
        output.draw(List.of(SchemeCharts.of(result)), folder);
      }
      folder.commit();
      if (output.json) {
        terminal.print(json);
      } else {
        SchemeSummary.print(result, terminal);
        terminal.println("\nWrote " + folder.path() + ".");
      }
    }
    return 0;
  }
}
