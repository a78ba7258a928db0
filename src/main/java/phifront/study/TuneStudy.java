package phifront.study;

import java.util.List;
import java.util.stream.IntStream;
import phifront.base.Progress;
import phifront.fit.BlendTrial;
import phifront.fit.Fit;
import phifront.fit.Fitter;
import phifront.fit.Recipe;
import phifront.report.Remarks;
import phifront.scheme.Samples;
import phifront.signal.Survey;
import phifront.tune.TuneSettings;
import phifront.tune.Tuner;
import phifront.tune.Tuning;

/** Tunes a scheme on data and applies it. */
public final class TuneStudy {
  private TuneStudy() {}

  /** Tunes with everything estimated from the data. */
  public static TuneResult run(Samples samples) {
    return run(samples, TuneSettings.DEFAULT, Progress.NONE);
  }

  /** Tunes, then fits every column. */
  public static TuneResult run(Samples samples, TuneSettings settings, Progress progress) {
    return runAll(List.of(samples), settings, progress).get(0);
  }

  /** Tunes one scheme for several series with the same columns, then fits each on its own. */
  public static List<TuneResult> runAll(
      List<Samples> series, TuneSettings settings, Progress progress) {
    Survey survey = new Survey(series, settings.premises());
    Tuner.Outcome outcome =
        settings.taps().isPresent()
            ? FilterTuner.tune(survey, settings, progress)
            : Tuner.tune(survey, settings, progress);
    progress.report("fitting", 0.95);
    Recipe recipe = new Recipe(outcome.scheme(), outcome.settings());
    if (settings.mayBlend()) {
      recipe =
          new Recipe(
              recipe.scheme(), recipe.settings().withBlended(BlendTrial.verdicts(survey, recipe)));
    }
    List<Fit> fits = Fitter.fit(survey, recipe);
    Fit.prepare(fits, settings.derivative());
    List<Finding> findings = ChoiceFindings.of(outcome, fits);
    List<String> remarks = Remarks.onChoice(findings, c -> "column " + (c + 1));
    return fits.stream().map(fit -> result(fit, outcome, findings, remarks)).toList();
  }

  private static TuneResult result(
      Fit fit, Tuner.Outcome outcome, List<Finding> findings, List<String> remarks) {
    List<ColumnFit> columns =
        IntStream.range(0, fit.raw().width())
            .mapToObj(c -> new ColumnFit(fit, c, findings, outcome))
            .toList();
    Tuning tuning =
        new Tuning(
            outcome.analysis(),
            outcome.chosen(),
            outcome.classics(),
            outcome.front(),
            columns.stream().map(ColumnFit::noise).toList(),
            remarks);
    return new TuneResult(fit.raw(), fit.settings(), tuning, columns);
  }
}
