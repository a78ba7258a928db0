package phifront.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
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
          "A scheme.json, or a result.json for its recommended scheme. With --weight and --bandwidth, it gives only how the data are read and treated.")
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

  /** The scheme, which has this treatment unless it comes from a file. */
  SchemeJson.Stored scheme(TuneSettings treatment) {
    if (schemeFile != null && weight == null && fit.isEmpty()) {
      return SchemeJson.read(schemeFile);
    }
    if (weight == null || fit.bandwidth == null) {
      throw new BadInputException(
          "give either --weight and --bandwidth, or --scheme; phifront tune finds them for your data");
    }
    Scheme scheme = new Scheme(Weights.parse(weight), fit.degree(), fit.bandwidth);
    if (schemeFile == null) {
      return new SchemeJson.Stored(scheme, Reading.NONE, treatment);
    }
    SchemeJson.Stored stored = SchemeJson.read(schemeFile);
    return new SchemeJson.Stored(scheme, stored.reading(), stored.treatment().unblended());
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
    TuneSettings treatment =
        withDerivative(
            scheme, keepOutliers ? stored.treatment().keepingOutliers() : stored.treatment());
    if (loss != 2 && (treatment.isAdaptive() || treatment.isCounts())) {
      throw new BadInputException(
          "--loss needs one plain scheme, but this one was tuned with "
              + (treatment.isAdaptive() ? "--adaptive" : "--counts")
              + "; give --weight and --bandwidth");
    }
    noteUnit(data, treatment.derivative(), terminal);
    List<Fit> fits =
        loss == 2
            ? Fitter.fit(data.samples(), new Recipe(scheme, treatment))
            : Job.flag("--loss", () -> Fitter.fit(data.samples(), Recipe.underLoss(scheme, loss)));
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
    if (treatment.isAdaptive() && order > treatment.derivative() && order <= 2) {
      throw new BadInputException(
          "this adaptive fit blends schemes that are too rough for the derivative; tune again with --adaptive --derivative "
              + order);
    }
    Smoothing.requireDerivative(scheme, order);
    return treatment.isAdaptive() ? treatment : treatment.withDerivative(order);
  }
}
