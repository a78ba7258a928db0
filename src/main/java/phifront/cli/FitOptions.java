package phifront.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phifront.analysis.Convergence;
import phifront.analysis.ExactMask;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.data.DataFile;
import phifront.data.PositionFormat;
import phifront.data.Reading;
import phifront.fit.Fit;
import phifront.fit.Fitter;
import phifront.fit.Recipe;
import phifront.format.SchemeJson;
import phifront.format.Treatment;
import phifront.report.Warnings;
import phifront.scheme.Scheme;
import phifront.study.Smoothing;
import phifront.tune.TuneSettings;
import phifront.weight.Weights;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The flags that give a scheme to apply to data: a stored one, or a weight with its degree and
 * bandwidth.
 */
final class FitOptions {
  @Option(names = "--weight", paramLabel = "W", description = "A weight, as for phifront weight.")
  @Nullable String weight;

  @Mixin SchemeOptions fit = new SchemeOptions();

  @Option(
      names = "--scheme",
      paramLabel = "FILE",
      description =
          "A scheme.json, or a result.json for its recommended scheme. --weight, --degree, --bandwidth and --stage override its own.")
  @Nullable Path schemeFile;

  @Option(
      names = "--derivative",
      paramLabel = "N",
      description = "Add the derivatives up to the first or second, per unit of the position.")
  @Nullable Integer derivative;

  @Option(
      names = "--loss",
      paramLabel = "P",
      description = "Minimise |residual|^P, from 1 to 2; 1 resists outliers. Default: 2.")
  double loss = 2;

  @Option(
      names = "--keep-outliers",
      description = "Fit by plain least squares, in which outliers count.")
  boolean keepOutliers;

  @Option(names = "--one-scheme", description = "Use the stored scheme throughout, and no blend.")
  boolean oneScheme;

  @Option(
      names = "--ends",
      paramLabel = "RULE",
      description =
          "half or full: whether a window keeps its length at an end. Default: as stored, or half.")
  @Nullable String ends;

  final SettingFlags flags = new SettingFlags();

  /** The scheme, which has this treatment unless it comes from a file. */
  SchemeJson.Stored scheme(TuneSettings treatment) {
    Treatment.ofFlags(treatment, flags.given(), 1);
    SchemeJson.Stored given = given(treatment);
    return new SchemeJson.Stored(
        Job.flag("--ends", ends, Treatment::ends)
            .map(given.scheme()::withEnds)
            .orElse(given.scheme()),
        given.reading(),
        (oneScheme || loss != 2) ? given.treatment().withOneScheme() : given.treatment(),
        given.derivative());
  }

  /** Refuses what cannot go with a column on a log scale. */
  static void checkLog(DataFile data, TuneSettings settings) {
    if (settings.isCounts() && IntStream.range(0, data.names().size()).anyMatch(data::isLog)) {
      throw new BadInputException(
          "the logarithms of counts are no counts, so give --log for the values or --counts, not both");
    }
  }

  private SchemeJson.Stored given(TuneSettings treatment) {
    Optional<SchemeJson.Stored> stored = fit.read(schemeFile);
    if (stored.isPresent() && weight == null && fit.isEmpty()) {
      return stored.get();
    }
    Scheme scheme;
    if (weight != null && fit.bandwidth != null) {
      scheme = fit.of(Weights.parse(weight));
    } else if (weight == null && stored.isPresent()) {
      scheme = fit.over(stored.get().scheme());
    } else {
      throw new BadInputException(
          "give either --weight and --bandwidth, or --scheme; phifront tune finds them for your data");
    }
    return stored
        .map(
            known ->
                new SchemeJson.Stored(
                    scheme, known.reading(), known.treatment().withOneScheme(), 0))
        .orElse(new SchemeJson.Stored(scheme, Reading.NONE, treatment, 0));
  }

  /** Says in which unit of time the derivatives are. */
  static void noteUnit(DataFile data, int derivatives, Terminal terminal) {
    if (derivatives > 0 && data.format().kind() != PositionFormat.Kind.NUMBER) {
      terminal.note("  derivatives are per " + (data.format().unit() > 1 ? "day" : "second"));
    }
  }

  /** Fits each series, and says what the user should know of the fit. */
  List<Fit> apply(SchemeJson.Stored stored, DataFile data, Terminal terminal) {
    Scheme scheme = stored.scheme();
    TuneSettings changed =
        Treatment.ofFlags(stored.treatment(), flags.given(), data.format().unit());
    TuneSettings treatment =
        withDerivative(scheme, keepOutliers ? changed.keepingOutliers() : changed);
    checkLog(data, treatment);
    if (loss != 2 && treatment.isCounts()) {
      throw new BadInputException(
          "--loss needs one plain scheme, but this one was tuned with --counts; give --weight and --bandwidth");
    }
    noteUnit(data, treatment.derivative(), terminal);
    List<Fit> fits =
        loss == 2
            ? Fitter.fit(data.samples(), new Recipe(scheme, treatment))
            : Job.flag(
                "--loss",
                () -> Fitter.fit(data.samples(), Recipe.underLoss(scheme, treatment, loss)));
    Warnings.ofData(data, fits, !treatment.isAdaptive()).forEach(terminal::warn);
    if (loss != 2) {
      terminal.warn(
          "with --loss "
              + Decimals.full(loss)
              + " the scheme is not linear: its convergence is not proven, and it has no noise bands");
      return fits;
    }
    Convergence convergence = Convergence.of(ExactMask.of(scheme));
    if (!convergence.isProven()) {
      terminal.warn("this scheme is not proven to converge: " + convergence.witness());
    }
    return fits;
  }

  /** The treatment with the derivative that is asked for, if the fit is proven to have it. */
  private TuneSettings withDerivative(Scheme scheme, TuneSettings treatment) {
    int order = Objects.requireNonNullElse(derivative, loss == 2 ? treatment.derivative() : 0);
    if (order > 0 && loss != 2) {
      throw new BadInputException(
          "with --loss the curve is not proven to have a derivative; leave out one of the two");
    }
    Smoothing.requireDerivative(scheme, order);
    // The rungs of a blend stay those for the derivative that it was tuned for.
    return (treatment.isAdaptive() && order < treatment.derivative())
        ? treatment
        : treatment.withDerivative(order);
  }
}
