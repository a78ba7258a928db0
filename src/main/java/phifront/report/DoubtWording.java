package phifront.report;

import phifront.base.Decimals;
import phifront.tune.Doubt;
import phifront.tune.TuneSettings;

/** A doubt about a fit in plain words. */
final class DoubtWording {
  private DoubtWording() {}

  /** A doubt with its place, its likely cause, and a remedy only if one would help. */
  static String of(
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
}
