package phifront.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.chart.Look;
import phifront.data.DataFile;
import phifront.data.Reading;
import phifront.data.RefinedCsv;
import phifront.data.SmoothedCsv;
import phifront.format.SmootherCode;
import phifront.format.TuneJson;
import phifront.output.OutputFolder;
import phifront.report.TuneReport;
import phifront.report.TuneWording;
import phifront.scheme.StopBand;
import phifront.study.TuneResult;
import phifront.study.Tuned;
import phifront.tune.ShapeRule;
import phifront.tune.TuneSettings;
import phifront.weight.Weights;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Option(
      names = "--sigma",
      paramLabel = "S",
      description = "The noise's standard deviation. Default: estimated.")
  @Nullable Double sigma;

  @Option(
      names = "--correlation",
      paramLabel = "R",
      description = "The noise's correlation between neighbours. Default: estimated.")
  @Nullable Double correlation;

  @Option(
      names = "--reference",
      description = "FILE is a clean signal that will meet noise of level --sigma.")
  boolean reference;

  @Option(
      names = "--counts",
      description = "The values are Poisson counts, whose noise grows with their size.")
  boolean counts;

  @Option(
      names = "--keep-outliers",
      description = "Fit by plain least squares. Default: leave gross outliers out.")
  boolean keepOutliers;

  @Option(
      names = "--adaptive",
      description = "Let the bandwidth vary, for jumps, corners and narrow peaks.")
  boolean adaptive;

  @Option(
      names = "--derivative",
      paramLabel = "N",
      description =
          "Choose the scheme for the first or second derivative, and add the derivatives.")
  @Nullable Integer derivative;

  @Option(
      names = "--stopband",
      paramLabel = "F[:G]",
      description =
          "Remove the frequencies from F up, or up to G, in cycles per unit of the position.")
  @Nullable String stopBand;

  @Option(
      names = "--leakage",
      paramLabel = "DB",
      description =
          "The most that may be left of the stop band. Default: enough to sink its tones in the noise.")
  @Nullable Double leakage;

  @Option(
      names = "--smoothing",
      paramLabel = "F",
      description = "Above 1 for a smoother fit, below for a more faithful one. Default: 1.")
  @Nullable Double smoothing;

  @Option(
      names = "--shape",
      paramLabel = "RULE",
      split = ",",
      description = "A promise that the fit must keep: no-overshoot, monotone or non-negative.")
  List<String> shapes = new ArrayList<>();

  @Option(names = "--weight", paramLabel = "W", description = "Fix the weight.")
  @Nullable String weight;

  @Option(
      names = "--degree",
      paramLabel = "D",
      description = "Fix the degree. Default: the best from 0 to 7.")
  @Nullable Integer degree;

  @Option(names = "--bandwidth", paramLabel = "L", description = "Fix the bandwidth.")
  @Nullable Double bandwidth;

  @Mixin LevelsOption levels = new LevelsOption();
  @Mixin DataOptions input = new DataOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin FigureOptions figures = new FigureOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    TuneSettings settings = settings();
    levels.check();
    if ((counts || sigma != null)
        && !input.errors.isEmpty()
        && !input.errors.equals(List.of("none"))) {
      throw new BadInputException(
          "--errors gives the noise of each value, so leave out "
              + (counts ? "--counts" : "--sigma"));
    }
    DataFile data =
        input.read(terminal, (counts || sigma != null) ? Reading.UNWEIGHTED : Reading.NONE);
    levels.check(data, settings.derivative());
    DataWarnings.noteUnit(data, settings.derivative(), terminal);
    Look look = figures.look(data);
    String name = input.name().replaceFirst("(?<=.)\\.[^.]*$", "");
    try (OutputFolder folder =
        output.open(
            name,
            "scheme\\.json|(smoothed|refined)\\.csv|smooth\\.(py|m|h)",
            "fit|residuals|tradeoff|bandwidth|derivatives",
            input.inputs())) {
      OutputOptions.refuseFolderOf("scheme", "mask.csv", folder);
      terminal.expect(Forecast.ofTune(data, settings, levels.count));
      Tuned found = Tuned.of(data.samples(), withStopBand(settings, data), terminal.progress());
      Tuned tuned = found.withRemarks(TuneWording.tones(data, found));
      List<TuneResult> results = tuned.results();
      List<String> doubts = DataWarnings.doubts(data, results);
      List<String> warnings = DataWarnings.ofTuned(data, tuned);
      List<String> allWarnings =
          Stream.concat(data.warnings().stream(), warnings.stream()).toList();
      String json = TuneJson.of(results, data, doubts, allWarnings).pretty();
      terminal.progress().report("writing", 1);
      List<Runnable> writers =
          List.of(
              () ->
                  folder.stream(
                      "refined.csv",
                      out ->
                          RefinedCsv.write(
                              data, tuned.fits(), levels.count, settings.derivative(), out)),
              () -> {
                folder.write("scheme.json", json);
                SmootherCode.of(results.get(0).tuning().analysis(), results.get(0).settings())
                    .forEach((form, code) -> folder.write(form.fileName(), code));
                folder.stream(
                    "smoothed.csv",
                    out -> SmoothedCsv.write(data, tuned.smoothed(), settings.derivative(), out));
                if (!output.noPlots) {
                  TuneReport report = new TuneReport(data, tuned);
                  output.draw(report.figures(), look, folder);
                  folder.write(
                      "report.html",
                      report.html(input.name(), input.flagsFor(data), doubts, allWarnings));
                }
              });
      writers.parallelStream().forEach(Runnable::run);
      folder.commit();
      doubts.forEach(terminal::warn);
      warnings.forEach(terminal::warn);
      if (output.json) {
        terminal.print(json);
      } else {
        TuneSummary.print(results, data, doubts, terminal);
        terminal.println(
            "\nThe fit is in "
                + folder.path().resolve("smoothed.csv")
                + ", with noise bands that leave out bias."
                + (output.noPlots ? "" : " Open report.html there to explore it."));
        terminal.println(
            "smooth.py, smooth.m and smooth.h there hold the scheme as code. For the next file:");
        terminal.println(
            "  phifront smooth next.csv --scheme "
                + Names.shell(folder.path().resolve("scheme.json").toString())
                + input.flagsFor(data));
      }
    }
    return 0;
  }

  /** The band is given per day for dates, whose positions count in seconds. */
  private TuneSettings withStopBand(TuneSettings settings, DataFile data) {
    TuneSettings banded =
        Job.with(
            settings,
            "--stopband",
            stopBand,
            (known, text) ->
                known.withStopBand(StopBand.parse(text).times(1 / data.format().unit())));
    return Job.with(banded, "--leakage", leakage, TuneSettings::withLeakage);
  }

  private TuneSettings settings() {
    if (reference && sigma == null) {
      throw new BadInputException(
          "--reference needs --sigma, the level of the noise to design for");
    }
    Set<ShapeRule> rules =
        Job.flag(
            "--shape",
            () ->
                shapes.stream()
                    .map(name -> Names.constant(ShapeRule.class, "rule", name))
                    .collect(Collectors.toSet()));
    TuneSettings settings = TuneSettings.DEFAULT.withShapes(rules);
    settings =
        Job.with(
            settings,
            "--sigma",
            sigma,
            reference ? TuneSettings::asReference : TuneSettings::withSigma);
    settings = Job.with(settings, "--correlation", correlation, TuneSettings::withCorrelation);
    settings = Job.with(settings, "--smoothing", smoothing, TuneSettings::withSmoothing);
    settings =
        Job.with(
            settings, "--weight", weight, (known, text) -> known.withWeight(Weights.parse(text)));
    settings = Job.with(settings, "--degree", degree, TuneSettings::withDegree);
    settings = Job.with(settings, "--bandwidth", bandwidth, TuneSettings::withBandwidth);
    settings = Job.with(settings, "--derivative", derivative, TuneSettings::withDerivative);
    settings = keepOutliers ? settings.keepingOutliers() : settings;
    settings = counts ? Job.flag("--counts", settings::asCounts) : settings;
    return adaptive ? Job.flag("--adaptive", settings::adaptive) : settings;
  }
}
