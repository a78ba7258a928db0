package phifront.report;

import java.util.ArrayList;
import java.util.List;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.data.PositionFormat;
import phifront.fit.Fit;
import phifront.study.Finding;
import phifront.study.Findings;
import phifront.study.TuneResult;

/** The findings about the choice of a scheme and about tones, in words. */
public final class Remarks {
  /** Tones are looked for in so many columns of the first series. */
  private static final int TONE_COLUMNS = 4;

  private Remarks() {}

  /** The remarks on a file's tuned fit. */
  public static List<String> of(DataFile data, List<TuneResult> results) {
    Fit fit = TuneResult.sources(results).get(0);
    List<String> remarks = new ArrayList<>();
    for (int c = 0; c < Math.min(TONE_COLUMNS, data.names().size()) && remarks.isEmpty(); c++) {
      for (Finding finding : Findings.ofTones(fit, c)) {
        remarks.add(onTone(finding, data.label(data.series().get(0), c), data));
      }
    }
    remarks.addAll(results.get(0).tuning().remarks());
    return remarks;
  }

  /** Those on the choice of one scheme for so many columns. */
  public static List<String> onChoice(List<Finding> findings, int columns) {
    return findings.stream().map(finding -> onChoice(finding, columns)).toList();
  }

  private static String onChoice(Finding finding, int columns) {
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
    if (finding instanceof Finding.BlendIsBetter blend) {
      return "One bandwidth does not suit all of this signal: --adaptive would lower the error by about "
          + Math.min(95, 5 * Math.round(20 * (1 - blend.share())))
          + "%.";
    }
    return switch ((Finding.Edge) finding) {
      case TOO_SHORT ->
          "Too few samples to tell noise from signal, so the curve passes through them and the bands take all their scatter as noise. Give --sigma to smooth.";
      case NO_NOISE ->
          "The data are constant, or constant between jumps: there is no noise to remove.";
      case WIDEST ->
          "The optimum lies at the edge of the range, at the widest bandwidth: the data look like one polynomial under noise.";
      case NARROWEST ->
          "The optimum lies at the edge of the range, at the narrowest bandwidth: too little noise was found to gain by smoothing."
              + (columns > 1
                  ? " One scheme serves all columns, so one clean column is enough for that; --y picks columns."
                  : "");
      case HIGHEST_DEGREE ->
          "The optimum lies at the edge of the degrees searched: 6 and 7, which differ only at ends and gaps, are the highest.";
      case SHAPE_RULES ->
          "The shape rules allow only degree 0, whose rules are weighted means. Peaks and ends are flattened more than without them.";
    };
  }

  private static String onTone(Finding finding, String name, DataFile data) {
    if (finding instanceof Finding.KeptTone kept) {
      return "The fit of "
          + name
          + " keeps a strong, narrow tone of "
          + tone(kept.amplitude(), kept.frequency(), data)
          + ". If that is interference, --stopband "
          + Decimals.rounded(0.9 * kept.frequency() * data.format().unit(), 2)
          + " removes it with all faster changes.";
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

  private static String frequency(double frequency, DataFile data) {
    return Decimals.rounded(frequency * data.format().unit(), 4)
        + " cycles per "
        + (data.format().kind() == PositionFormat.Kind.NUMBER
            ? data.positionName().map(name -> "unit of " + Names.quote(name)).orElse("row")
            : data.format().unit() > 1 ? "day" : "second");
  }
}
