package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.analysis.Analysis;
import phifront.analysis.BandwidthSweep;
import phifront.analysis.ExactMask;
import phifront.base.BadInputException;
import phifront.chart.Look;
import phifront.format.Export;
import phifront.format.FilterCode;
import phifront.format.Json;
import phifront.format.SchemeJson;
import phifront.format.SmootherCode;
import phifront.output.OutputFolder;
import phifront.report.SchemeCharts;
import phifront.report.Wording;
import phifront.scheme.Fir;
import phifront.scheme.Scheme;
import phifront.study.Smoothing;
import phifront.tune.TuneSettings;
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
      "  phifront scheme --scheme output/data/scheme.json --export smooth.py",
      "  phifront scheme rect --bandwidth 21 --stage filter --export stream.h",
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
      names = "--scheme",
      paramLabel = "FILE",
      description = "A stored scheme.json or result.json, in place of W.")
  @Nullable Path schemeFile;

  @Option(
      names = "--first-index",
      paramLabel = "I",
      description = "The index of a typed mask's first entry. Default: centred on 0.")
  @Nullable Integer firstIndex;

  @Option(
      names = "--all-bandwidths",
      description =
          "Inspect the bandwidths up to --bandwidth (default 100.5), and give their limit."
              + " At degrees 0 and 1, and for rect at 2 and 3, say what holds at every bandwidth.")
  boolean sweep;

  @Option(
      names = "--export",
      paramLabel = "FORM",
      description =
          "Print the filter's taps as fir, or as C in stream.h; the whole smoother, ends included, as smooth.py, smooth.m or smooth.h; or the mask as fractions, json, csv, numpy, matlab, c or latex.")
  @Nullable String export;

  @Option(
      names = "--derivative",
      paramLabel = "N",
      description =
          "Export the taps of the first or second derivative. Default: the one that a stored scheme is for.")
  @Nullable Integer derivative;

  @Mixin OutputOptions output = new OutputOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (weight != null && weight.toLowerCase(Locale.ROOT).endsWith(".json") && schemeFile == null) {
      schemeFile = Path.of(weight);
      weight = null;
    }
    if (Stream.of(weight, mask, schemeFile).filter(Objects::nonNull).count() != 1) {
      throw new BadInputException(
          "give either a weight or --mask or --scheme, as in: phifront scheme epan --bandwidth 9.5");
    }
    if ((weight == null && (!fit.isEmpty() || sweep)) || (mask == null && firstIndex != null)) {
      throw new BadInputException(
          "--degree, --bandwidth, --stage and --all-bandwidths go with a weight, and --first-index with --mask");
    }
    if (export != null && (sweep || output.json)) {
      throw new BadInputException(
          "--export prints one mask, so it goes with neither --json nor --all-bandwidths");
    }
    if (sweep && fit.stage != null) {
      throw new BadInputException("--all-bandwidths is about the mask, so leave out --stage");
    }
    if (sweep && weight != null) {
      return sweep(Weights.parse(weight), terminal);
    }
    Optional<SmootherCode> smoother = Optional.ofNullable(export).flatMap(SmootherCode::named);
    Optional<FilterCode> filter = Optional.ofNullable(export).flatMap(FilterCode::named);
    Optional<Export> form =
        (smoother.isPresent() || filter.isPresent())
            ? Optional.empty()
            : Job.flag("--export", export, Export::named)
                .or(() -> Optional.of(Export.JSON).filter(json -> output.json));
    Optional<SchemeJson.Stored> stored = fit.read(schemeFile);
    Analysis analysis = stored.map(known -> Analysis.of(known.scheme())).orElseGet(this::analyse);
    TuneSettings treatment = stored.map(SchemeJson.Stored::treatment).orElse(TuneSettings.DEFAULT);
    int order =
        Objects.requireNonNullElse(derivative, stored.map(SchemeJson.Stored::derivative).orElse(0));
    OptionalDouble rate = stored.map(SchemeJson.Stored::rate).orElse(OptionalDouble.empty());
    Optional<Scheme> convergent =
        analysis.scheme().filter(known -> analysis.convergence().isProven());
    if ((filter.isPresent() || order != 0) && convergent.isEmpty()) {
      throw new BadInputException(
          "the taps need a weight, and a scheme that is proven to converge");
    }
    convergent.ifPresent(scheme -> Smoothing.requireDerivative(scheme, order));
    Optional<String> text =
        filter.isPresent()
            ? convergent.map(scheme -> filter.get().write(scheme, order))
            : smoother.isPresent()
                ? smoother.map(SmootherCode.of(analysis, treatment)::get)
                : form.map(chosen -> chosen.write(analysis));
    if (output.folder != null) {
      write(analysis, treatment, order);
    }
    if (text.isPresent()) {
      terminal.print(text.get());
      if (filter.isPresent()) {
        terminal.note(
            Wording.filter(new Fir(convergent.orElseThrow(), order), rate)
                + (order > 0
                    ? "; the derivative is per sample, and the first tap takes the newest"
                    : ""));
        if (stored
            .filter(known -> known.scheme().isFilter() && order > known.derivative())
            .isPresent()) {
          terminal.warn(
              "this derivative takes more taps than the stored design; with --derivative, front and tune keep it within --taps");
        }
        if (treatment.isAdaptive() || treatment.notch().isPresent()) {
          terminal.warn(
              "the tuned fit "
                  + (treatment.isAdaptive() ? "was a blend" : "subtracted tones")
                  + ", which taps cannot do; tune --taps finds the best filter");
        }
      }
      if (analysis.nearest().isPresent() && form.orElseThrow() != Export.JSON) {
        terminal.note("this is the mask as typed; --json also has the nearest exact one");
      }
      if (analysis.scheme().isPresent()
          && form.filter(
                  Set.of(Export.NUMPY, Export.MATLAB, Export.C, Export.CSV, Export.FRACTIONS)
                      ::contains)
              .isPresent()) {
        terminal.note(
            "this is the mask of one step, and not the filter; --export fir or stream.h gives the taps, and smooth.py, smooth.m or smooth.h the whole smoother");
      }
    } else {
      SchemeSummary.print(analysis, order, rate, terminal);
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
    return Analysis.of(fit.of(parsed));
  }

  private void write(Analysis analysis, TuneSettings treatment, int order) {
    try (OutputFolder folder =
        output.open(
            "scheme",
            "scheme\\.json|mask\\.(txt|csv|py|m|h|tex)|smooth\\.(py|m|h)|fir\\.txt|stream\\.h",
            "scheme",
            Stream.ofNullable(schemeFile).toList())) {
      OutputOptions.refuseFolderOf("tune", "smoothed.csv", folder);
      Arrays.stream(Export.values())
          .filter(form -> form.suits(analysis))
          .forEach(form -> folder.write(form.fileName(), form.write(analysis)));
      if (analysis.scheme().isPresent() && analysis.convergence().isProven()) {
        SmootherCode.of(analysis, treatment)
            .forEach((form, code) -> folder.write(form.fileName(), code));
        Stream.of(FilterCode.values())
            .forEach(
                form -> folder.write(form.fileName(), form.write(analysis.scheme().get(), order)));
      }
      if (!output.noPlots) {
        output.draw(List.of(SchemeCharts.of(analysis)), Look.DEFAULT, folder);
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
        output.draw(List.of(SchemeCharts.of(result)), Look.DEFAULT, folder);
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
