package phifront.cli;

import org.jspecify.annotations.Nullable;
import phifront.objective.Application;
import phifront.scheme.StopBand;
import picocli.CommandLine.Option;

/** The flags of {@code weight} that say what the limit curve is used for. */
final class ApplicationOptions {
  @Option(
      names = "--derivative",
      paramLabel = "N",
      description = "Count the noise of the first or second derivative.")
  @Nullable Integer derivative;

  @Option(
      names = "--correlation",
      paramLabel = "R",
      description = "The noise has this correlation between neighbours. Needs a bandwidth.")
  @Nullable Double correlation;

  @Option(
      names = "--stopband",
      paramLabel = "F[:G]",
      description =
          "Measure the leakage from F up, or up to G, in cycles per sample or with --rate in Hz. Needs a bandwidth.")
  @Nullable String stopBand;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The samples per second. Every frequency is then in Hz.")
  @Nullable Double rate;

  /** An application as these flags change it. */
  Application over(Application known) {
    Application application =
        Job.with(known, "--derivative", derivative, Application::withDerivative);
    application = Job.with(application, "--correlation", correlation, Application::withCorrelation);
    application = Job.with(application, "--rate", rate, Application::withRate);
    return Job.with(
        application,
        "--stopband",
        stopBand,
        (before, text) ->
            before.withStopBand(
                rate == null ? StopBand.parse(text) : StopBand.parse(text).perSample(rate)));
  }

  /** Whether any is given, which makes the limit curve the default stage. */
  boolean isGiven() {
    return derivative != null || correlation != null || stopBand != null;
  }
}
