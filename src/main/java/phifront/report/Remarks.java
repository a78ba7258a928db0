package phifront.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.data.PositionFormat;
import phifront.fit.Fit;
import phifront.signal.Tones;
import phifront.study.Finding;
import phifront.study.Findings;
import phifront.study.TuneResult;
import phifront.tune.Noise;
import phifront.tune.TuneSettings;

/** The findings about the choice of a scheme and about tones, in words. */
public final class Remarks {
  /**
   * Tones and other readings of the noise are looked for in so many columns of the first series.
   */
  private static final int TONE_COLUMNS = 4;

  private static final int LISTED = 5;

  private Remarks() {}

  /** The remarks on a file's tuned fit. */
  public static List<String> of(DataFile data, List<TuneResult> results) {
    Fit fit = TuneResult.sources(results).get(0);
    List<String> remarks = new ArrayList<>();
    for (int c = 0; c < Math.min(TONE_COLUMNS, data.names().size()) && remarks.isEmpty(); c++) {
      for (Finding finding : Findings.ofTones(fit, c)) {
        remarks.add(onTone(finding, data.label(data.series().get(0), c), data, fit.settings()));
      }
    }
    for (int c = 0; c < Math.min(TONE_COLUMNS, data.names().size()); c++) {
      for (Finding finding : Findings.ofNoise(fit, c)) {
        if (finding instanceof Finding.OtherReading other) {
          remarks.add(onReading(other.noise(), data.label(data.series().get(0), c)));
        }
      }
    }
    remarks.addAll(
        0, onChoice(results.get(0).choiceFindings(), c -> Names.quote(data.names().get(c))));
    return remarks;
  }

  /** The columns that were left as they were, each with the reason. */
  static List<String> onUnsmoothed(DataFile data, List<TuneResult> results) {
    List<Fit> fits = TuneResult.sources(results);
    boolean tooShort = results.get(0).choiceFindings().contains(Finding.Edge.TOO_SHORT);
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (int c = 0; c < data.names().size(); c++) {
      int column = c;
      if (fits.stream()
          .allMatch(
              fit ->
                  Findings.ofNoise(fit, column).stream()
                      .anyMatch(Finding.LeftAsItWas.class::isInstance))) {
        String reason =
            tooShort
                ? "there are too few samples to tell noise from signal; --sigma gives the noise"
                : fits.stream().allMatch(fit -> fit.noise(column).sigma() == 0)
                    ? "no noise was found"
                    : (data.names().size() > 1 && fits.get(0).settings().blended().isEmpty())
                        ? "one scheme serves all columns, and the cleanest holds it back; --y picks columns"
                        : "the noise is too faint beside the changes from one sample to the next; if those are noise, give --sigma or --noise-from";
        byReason
            .computeIfAbsent(reason, key -> new ArrayList<>())
            .add(Names.quote(data.names().get(c)));
      }
    }
    return byReason.entrySet().stream()
        .map(
            entry ->
                listed(entry.getValue())
                    + (entry.getValue().size() > 1
                        ? " were left as they were: "
                        : " was left as it was: ")
                    + entry.getKey()
                    + ".")
        .toList();
  }

  private static String listed(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(LISTED, names.size())))
        + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
  }

  private static String onReading(Noise other, String name) {
    return "The slower changes of "
        + name
        + " may be signal or noise, and are kept. If they are noise, give --noise-from, or --sigma "
        + Decimals.rounded(other.sigma(), 2)
        + " --correlation "
        + Decimals.rounded(Math.min(0.99, other.correlation()), 2)
        + ".";
  }

  /** Those on the choice of the scheme, for columns of these names. */
  public static List<String> onChoice(List<Finding> findings, IntFunction<String> names) {
    return findings.stream().map(finding -> onChoice(finding, names)).toList();
  }

  private static String onChoice(Finding finding, IntFunction<String> names) {
    if (finding instanceof Finding.Blended blended) {
      return "One scheme does not suit all of "
          + listed(blended.columns().stream().map(names::apply).toList())
          + ", so the adaptive blend is used there; --one-scheme turns that off.";
    }
    if (finding instanceof Finding.LeakageInBand leakage) {
      return "In the stop band this scheme lets through at most "
          + Decimals.fixed(leakage.decibels(), 1)
          + " dB.";
    }
    if (finding instanceof Finding.WeightsAlike alike) {
      return "The weight made little difference: every classic weight, at its own best degree and bandwidth, is within "
          + Decimals.fixed(Math.ceil(1000 * alike.share()) / 10, 1)
          + "% of this score.";
    }
    return switch ((Finding.Edge) finding) {
      case TOO_SHORT ->
          "Too few samples to tell noise from signal, so the curve passes through them and the bands take all their scatter as noise. Give --sigma to smooth.";
      case NO_NOISE ->
          "The data are constant, or constant between jumps: there is no noise to remove.";
      case WIDEST ->
          "The optimum lies at the edge of the range, at the widest bandwidth: the data look like one polynomial under noise.";
      case NARROWEST ->
          "The optimum lies at the edge of the range, at the narrowest bandwidth: too little noise was found to gain by smoothing.";
      case HIGHEST_DEGREE ->
          "The optimum lies at the edge of the degrees searched: 6 and 7, which differ only at ends and gaps, are the highest.";
      case SHAPE_RULES ->
          "The shape rules allow only degree 0, whose rules are weighted means. Peaks and ends are flattened more than without them.";
    };
  }

  private static String onTone(Finding finding, String name, DataFile data, TuneSettings settings) {
    if (finding instanceof Finding.FilteredTone tone) {
      return "The taps remove a tone of "
          + tone(tone.amplitude(), tone.frequency(), data)
          + " from "
          + name
          + ", but not within the delay of each end.";
    }
    if (finding instanceof Finding.KeptTone kept) {
      return "The fit of "
          + name
          + " keeps a strong, narrow tone of "
          + tone(kept.amplitude(), kept.frequency(), data)
          + ". If that is interference, "
          + (settings.taps().isPresent()
              ? "--stopband "
                  + Decimals.rounded(0.98 * kept.frequency() * data.format().unit(), 3)
                  + ":"
                  + Decimals.rounded(1.02 * kept.frequency() * data.format().unit(), 3)
                  + " removes it."
              : kept.steady()
                  ? "--notch "
                      + Decimals.rounded(kept.frequency() * data.format().unit(), 3)
                      + " subtracts it and leaves the signal alone."
                  : "--stopband "
                      + Decimals.rounded(Tones.BELOW * kept.frequency() * data.format().unit(), 2)
                      + " removes it with all faster changes; it is too unsteady to be subtracted.");
    }
    if (finding instanceof Finding.Notched notched) {
      return "A tone of "
          + tone(notched.amplitude(), notched.frequency(), data)
          + (notched.count() > 1
              ? " and " + (notched.count() - 1) + " more, near it or at its harmonics, were"
              : " was")
          + " subtracted from "
          + name
          + ".";
    }
    if (finding instanceof Finding.ToneAboveBand above) {
      return "A tone of "
          + tone(above.amplitude(), above.frequency(), data)
          + " lies above the stop band, and spoils the fit. A --stopband without an upper end removes it too.";
    }
    Finding.SubtractedTones tones = (Finding.SubtractedTones) finding;
    return tones.steady()
        ? "To keep the ends clean too, a steady tone of "
            + tone(tones.amplitude(), tones.frequency(), data)
            + (tones.count() > 1 ? " and " + (tones.count() - 1) + " more were" : " was")
            + " subtracted from "
            + name
            + "."
        : "The tone in "
            + name
            + " near "
            + frequency(tones.frequency(), data)
            + " is not steady. The scheme removes it, but not within a bandwidth of each end, so do not trust the fit there.";
  }

  private static String tone(double amplitude, double frequency, DataFile data) {
    return "amplitude "
        + Decimals.rounded(amplitude, 2)
        + " at "
        + frequency(frequency, data)
        + " (period "
        + Decimals.rounded(1 / frequency / data.format().unit(), 4)
        + ")";
  }

  static String frequency(double frequency, DataFile data) {
    if (data.isInSeconds()) {
      return Decimals.rounded(frequency, 4) + " Hz";
    }
    return Decimals.rounded(frequency * data.format().unit(), 4)
        + " cycles per "
        + (data.format().kind() == PositionFormat.Kind.NUMBER
            ? data.positionName()
                .map(name -> (data.format().log() ? "decade of " : "unit of ") + Names.quote(name))
                .orElse("row")
            : data.format().unit() > 1 ? "day" : "second");
  }
}
