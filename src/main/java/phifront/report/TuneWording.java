package phifront.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.data.PositionFormat;
import phifront.scheme.Ends;
import phifront.scheme.Fir;
import phifront.scheme.Samples;
import phifront.signal.Resolution;
import phifront.study.TuneResult;
import phifront.tune.Candidate;
import phifront.tune.Noise;
import phifront.tune.TuneSettings;
import phifront.tune.Tuning;

/** A tuned fit in plain words, shared by the terminal and the page. */
public final class TuneWording {
  private TuneWording() {}

  /** What was fitted, and what is proven about it. */
  public static String headline(List<TuneResult> results) {
    Tuning tuning = results.get(0).tuning();
    if (!results.get(0).settings().isAdaptive()) {
      return "Best scheme"
          + List.of("", " for the first derivative", " for the second derivative")
              .get(results.get(0).settings().derivative())
          + ": "
          + SchemeCharts.describe(tuning.scheme())
          + (tuning.scheme().ends() == Ends.FULL ? ", full ends" : "")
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

  /** The taps, cut-off and delay of the tuned scheme. */
  public static String filter(List<TuneResult> results, DataFile data) {
    TuneResult result = results.get(0);
    return (result.settings().isAdaptive()
            ? "As a filter, the single scheme has "
            : "As a filter it has ")
        + Wording.filter(
            new Fir(result.tuning().scheme(), result.settings().derivative()),
            data.isInSeconds() ? OptionalDouble.of(1 / data.spacing()) : OptionalDouble.empty())
        + (data.samples().stream().allMatch(Samples::isEven)
            ? "."
            : ", where the samples are equally spaced.");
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
      return Decimals.rounded(length, 3) + (data.format().log() ? " decades" : "");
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
                : settings.hasSigma()
                    ? " (given), "
                    : settings.premises().noises().isEmpty()
                        ? " (estimated), "
                        : " (from its record), ";
    Optional<Resolution> stairs =
        settings.hasSigma()
            ? Optional.empty()
            : result.fits().get(column).series().inspection(column).stairs();
    return "sigma "
        + Decimals.rounded(noise.sigma(), 4)
        + source
        + (noise.correlation() == 0
            ? "uncorrelated"
            : (result.fits().get(column).series().noise(column).shape().isGeometric()
                    ? ""
                    : "filtered, with ")
                + "correlation "
                + Decimals.rounded(noise.correlation(), 2)
                + " between neighbours")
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
    if (result.settings().taps().isPresent() && result.settings().derivative() > 0) {
      return "Away from the ends, the derivative keeps "
          + Decimals.rounded(chosen.noise(), 3)
          + " of the noise that it has without smoothing. Its bias is not estimated.";
    }
    return (result.settings().isReference() ? "The error on this signal" : "The estimated error")
        + (result.settings().taps().isPresent()
            ? " away from the ends is "
            : result.settings().derivative() > 0 ? " of the values is " : " is ")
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

  /** What the score of {@link #cells} is. */
  public static String tableNote(TuneResult result) {
    TuneSettings settings = result.settings();
    boolean ownEnds =
        settings.taps().isEmpty()
            && settings.ends().isEmpty()
            && result.tuning().scheme().ends() == Ends.FULL;
    return "The lowest score wins. It is the estimated error plus a margin for how freely a scheme can follow the noise"
        + ((settings.derivative() > 0 && settings.taps().isEmpty())
            ? ", with the noise counted as the derivative has it, ends included."
            : ".")
        + (ownEnds ? " Only the chosen scheme has full ends." : "");
  }

  /** A candidate as the cells of a table: weight, degree, bandwidth and score. */
  public static List<String> cells(Candidate candidate) {
    return List.of(
        Wording.weight(candidate.weight()),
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
}
