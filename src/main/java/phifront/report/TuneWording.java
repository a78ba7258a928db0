package phifront.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.data.PositionFormat;
import phifront.fit.SeriesFit;
import phifront.fit.Tone;
import phifront.fit.ToneFinder;
import phifront.scheme.Samples;
import phifront.study.TuneResult;
import phifront.study.Tuned;
import phifront.tune.Candidate;
import phifront.tune.Doubt;
import phifront.tune.Noise;
import phifront.tune.Staircase;
import phifront.tune.TuneSettings;
import phifront.tune.Tuning;
import phifront.weight.Weights;

/** A tuned fit in plain words, shared by the terminal and the page. */
public final class TuneWording {
  private static final int TONE_COLUMNS = 4;

  private TuneWording() {}

  /** What was fitted, and what is proven about it. */
  public static String headline(List<TuneResult> results) {
    Tuning tuning = results.get(0).tuning();
    if (!results.get(0).settings().isAdaptive()) {
      return "Best scheme"
          + List.of("", " for the first derivative", " for the second derivative")
              .get(results.get(0).settings().derivative())
          + ": "
          + tuning.scheme()
          + "; it "
          + Wording.verdict(tuning.analysis())
          + ".";
    }
    int jumps =
        results.stream()
            .flatMap(result -> result.fits().stream())
            .mapToInt(fit -> fit.jumps().size())
            .sum();
    return "Adaptive fit: a smooth blend of schemes that are each proven to converge"
        + (jumps == 0 ? "" : ", broken at " + Names.count(jumps, "jump"))
        + ". The best single scheme is "
        + tuning.scheme()
        + ".";
  }

  /** The bandwidth in the position's own units. */
  public static String bandwidth(List<TuneResult> results, DataFile data) {
    DoubleSummaryStatistics local =
        results.stream()
            .flatMapToDouble(
                result ->
                    result.fits().stream()
                        .flatMapToDouble(
                            fit ->
                                IntStream.range(0, result.samples().rows())
                                    .mapToDouble(row -> fit.bandwidth(row).orElse(Double.NaN))))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (local.getCount() > 0 && local.getMax() < 1.1 * local.getMin()) {
      return "The bandwidth is about "
          + Decimals.rounded(local.getMax(), 2)
          + " samples throughout.";
    }
    if (local.getCount() > 0) {
      return "The bandwidth runs from "
          + Decimals.rounded(local.getMin(), 2)
          + " to "
          + Decimals.rounded(local.getMax(), 2)
          + " samples"
          + data.positionName()
              .map(
                  name ->
                      ", or "
                          + length(local.getMin(), data)
                          + " to "
                          + length(local.getMax(), data)
                          + " in "
                          + Names.quote(name))
              .orElse("")
          + ".";
    }
    double bandwidth = results.get(0).tuning().chosen().bandwidth();
    return "The bandwidth is "
        + Decimals.full(bandwidth)
        + " samples"
        + data.positionName()
            .map(
                name ->
                    (data.samples().stream().allMatch(Samples::isEven)
                            ? ", or "
                            : ", or on average ")
                        + length(bandwidth, data)
                        + " in "
                        + Names.quote(name))
            .orElse("")
        + ".";
  }

  private static String length(double samples, DataFile data) {
    double length = samples * data.spacing();
    if (data.format().kind() == PositionFormat.Kind.NUMBER) {
      return Decimals.rounded(length, 3);
    }
    double[] seconds = {365.2425 * 86_400, 86_400, 3600, 60, 1};
    List<String> units = List.of("years", "days", "hours", "minutes", "seconds");
    int unit = 0;
    while (unit < seconds.length - 1 && length < 2 * seconds[unit]) {
      unit++;
    }
    return Decimals.rounded(length / seconds[unit], 3) + " " + units.get(unit);
  }

  /** A column's noise, and where the figure comes from. */
  public static String noise(Noise noise, TuneResult result, int column) {
    if (noise.sigma() == 0) {
      return "none found";
    }
    TuneSettings settings = result.settings();
    String source =
        settings.isCounts()
            ? " at the median count, "
            : result.samples().typicalError(column).isPresent()
                ? " for the value of median uncertainty, "
                : settings.hasSigma() ? " (given), " : " (estimated), ";
    Optional<Staircase> stairs =
        settings.hasSigma() ? Optional.empty() : Staircase.of(result.samples(), column);
    return "sigma "
        + Decimals.rounded(noise.sigma(), 4)
        + source
        + (noise.correlation() == 0
            ? "uncorrelated"
            : "correlation " + Decimals.rounded(noise.correlation(), 2) + " between neighbours")
        + stairs
            .map(
                found ->
                    "; the values are rounded to steps of "
                        + Decimals.rounded(found.step(), 3)
                        + ", which counts as noise")
            .orElse("")
        + (result.fits().get(column).hasHeavyTails()
            ? "; its tails are heavy, and were weighed down"
            : "");
  }

  /** The fit's error against that of the raw data, unless its residuals raise a doubt. */
  public static String error(List<TuneResult> results) {
    TuneResult result = results.get(0);
    Candidate chosen = result.tuning().chosen();
    if (TuneResult.typicalNoises(results).stream().allMatch(noise -> noise.sigma() == 0)) {
      return "With no noise found, there is no error to estimate.";
    }
    if (isDoubted(results)) {
      return "No error is given, since the residuals contradict the noise that was assumed.";
    }
    if (result.settings().isAdaptive()) {
      return "The error is roughly "
          + Decimals.rounded(TuneResult.error(results), 2)
          + " of the noise level; unsmoothed data have 1.";
    }
    return (result.settings().isReference() ? "The error on this signal" : "The estimated error")
        + (result.settings().derivative() > 0 ? " of the values is " : " is ")
        + Decimals.rounded(chosen.error(), 3)
        + " of the noise level (approximation "
        + (chosen.approximation() < 1e-9
            ? "too small to see"
            : Decimals.rounded(chosen.approximation(), 3))
        + ", noise "
        + Decimals.rounded(chosen.noise(), 3)
        + "); unsmoothed data have 1.";
  }

  /**
   * Whether any fit is in doubt. The estimates behind the comparison of schemes are then so too.
   */
  public static boolean isDoubted(List<TuneResult> results) {
    return results.stream()
        .flatMap(result -> result.fits().stream())
        .anyMatch(fit -> fit.doubt().isPresent());
  }

  /** A doubt with its place, its likely cause, and a remedy only if one would help. */
  public static String doubt(
      Doubt doubt, String name, String place, TuneSettings settings, boolean weighted) {
    String size = Decimals.rounded(doubt.size(), 2);
    String sharp =
        settings.hasBandwidth()
            ? "a free bandwidth would follow it better"
            : !settings.shapes().isEmpty()
                ? "the shape rule keeps it from following"
                : settings.isAdaptive()
                    ? "the signal changes faster there than the samples show"
                    : "if a jump or a narrow peak is there, --adaptive follows it";
    String spikes =
        settings.stopBand().isPresent()
            ? "a tone that drifts or lies outside the stop band may be the cause, or signal that the stop band removes"
            : settings.keepsOutliers()
                ? "if those are outliers, leave out --keep-outliers"
                : "if those are mistakes, blank them; " + sharp;
    String uneven =
        weighted
            ? "the uncertainties that were assumed do not account for that"
            : "give each value's sigma with --errors";
    return switch (doubt.cause()) {
      case MISSED_FEATURE ->
          "the fit of "
              + name
              + " misses the data near "
              + place
              + " by "
              + size
              + " noise levels; "
              + spikes;
      case INFLATED_NOISE ->
          "a few far samples of "
              + name
              + ", most of all near "
              + place
              + ", make its noise look "
              + size
              + " times larger than it is elsewhere, so the fit is too flat; "
              + spikes;
      case LARGE_RESIDUALS ->
          "the residuals of "
              + name
              + " are "
              + size
              + " times the noise level, most of all near "
              + place
              + "; "
              + (settings.hasSigma() ? "--sigma may be too small" : "signal was smoothed away");
      case UNEVEN_NOISE ->
          "the noise of "
              + name
              + " is uneven: near "
              + place
              + " its spread is "
              + size
              + " times that of the calmest stretch, so the band is too narrow there; "
              + uneven;
      case NOISE_GROWS_WITH_VALUE ->
          "the noise of "
              + name
              + " is uneven: at its highest values, near "
              + place
              + ", its spread is "
              + size
              + " times that at low ones, so the band is too narrow there; "
              + uneven
              + (weighted ? "" : ", or --counts if these are counts");
      case PATTERN ->
          "the residuals of "
              + name
              + " show a pattern, most of all near "
              + place
              + " (correlation "
              + size
              + " between neighbours); signal was smoothed away, or the noise is more correlated than was assumed";
    };
  }

  /** What the score of {@link #cells} is. */
  public static String tableNote(TuneSettings settings) {
    return "The lowest score wins. It is the estimated error plus a margin for how freely a scheme can follow the noise"
        + (settings.derivative() > 0
            ? ", with the noise counted as the derivative has it, ends included."
            : ".");
  }

  /** A candidate as the cells of a table: weight, degree, bandwidth and score. */
  public static List<String> cells(Candidate candidate) {
    return List.of(
        Weights.brief(candidate.weight()),
        Integer.toString(candidate.degree()),
        Decimals.full(candidate.bandwidth()),
        Decimals.fixed(candidate.score(), 4));
  }

  /**
   * The other classic weights, the best first. One with a lower score was ruled out, by a fixed
   * weight or for want of a proof.
   */
  public static List<Candidate> runnersUp(Tuning tuning) {
    return tuning.classics().stream()
        .filter(other -> !other.equals(tuning.chosen()) && other.score() >= tuning.chosen().score())
        .sorted(Comparator.comparingDouble(Candidate::score))
        .toList();
  }

  /**
   * The tones that a stop band took out, or else a strong one that the fit keeps. Only the first
   * few columns are looked at.
   */
  public static List<String> tones(DataFile data, Tuned tuned) {
    SeriesFit fit = tuned.fits().get(0);
    double perUnit = data.format().unit() / fit.raw().spacing();
    String unit =
        data.format().kind() == PositionFormat.Kind.NUMBER
            ? data.positionName().map(name -> "unit of " + Names.quote(name)).orElse("row")
            : data.format().unit() > 1 ? "day" : "second";
    Function<Tone, String> describe =
        tone ->
            "amplitude "
                + Decimals.rounded(tone.amplitude(), 2)
                + " at "
                + Decimals.rounded(tone.frequency() * perUnit, 4)
                + " cycles per "
                + unit
                + " (period "
                + Decimals.rounded(1 / tone.frequency() / perUnit, 4)
                + ")";
    for (int c = 0;
        c < Math.min(TONE_COLUMNS, data.names().size())
            && !fit.settings().isReference()
            && !fit.raw().isClosed();
        c++) {
      String name = data.label(data.series().get(0), c);
      List<Tone> removed = fit.treated(c).tones();
      if (!removed.isEmpty()) {
        List<String> said = new ArrayList<>();
        said.add(
            ToneFinder.drift(removed, fit.raw().nodes())
                ? "The tone in "
                    + name
                    + " near "
                    + Decimals.rounded(removed.get(0).frequency() * perUnit, 4)
                    + " cycles per "
                    + unit
                    + " is not steady. The scheme removes it, but not within a bandwidth of each end, so do not trust the fit there."
                : "To keep the ends clean too, a steady tone of "
                    + describe.apply(removed.get(0))
                    + (removed.size() > 1 ? " and " + (removed.size() - 1) + " more were" : " was")
                    + " subtracted from "
                    + name
                    + ".");
        fit.toneAbove(c)
            .ifPresent(
                tone ->
                    said.add(
                        "A tone of "
                            + describe.apply(tone)
                            + " lies above the stop band, and spoils the fit. A --stopband without an upper end removes it too."));
        return said;
      }
      Optional<Tone> kept = fit.keptTone(c, tuned.results().get(0).fits().get(c).noise());
      if (kept.isPresent()) {
        return List.of(
            "The fit of "
                + name
                + " keeps a strong, narrow tone of "
                + describe.apply(kept.get())
                + ". If that is interference, --stopband "
                + Decimals.rounded(0.9 * kept.get().frequency() * perUnit, 2)
                + " removes it with all faster changes.");
      }
    }
    return List.of();
  }
}
