package phifront.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import phifront.base.Internal;
import phifront.fit.Crossings;
import phifront.fit.Fit;
import phifront.scheme.LimitDerivatives;
import phifront.scheme.Response;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;
import phifront.signal.ColumnNoise;
import phifront.signal.Points;
import phifront.signal.Tone;
import phifront.signal.ToneFinder;

/** Finds what a user should know about a fit. */
@Internal
public final class Findings {
  /** A kept tone is named from this share of the noise level on, if the scheme keeps this of it. */
  private static final double AUDIBLE = 0.5;

  private static final double KEPT = 0.3;

  private Findings() {}

  /** Of the scheme, whatever the series. */
  public static Optional<Finding> ofScheme(Fit fit) {
    int order = fit.settings().derivative();
    return (order > 0
            && !fit.raw().isClosed()
            && !new LimitDerivatives(fit.recipe().scheme(), order).existsAtEnds())
        ? Optional.of(new Finding.UnsettledAtEnds(order))
        : Optional.empty();
  }

  /** Of a series' positions. */
  public static List<Finding> ofPositions(Fit fit) {
    Samples samples = fit.raw();
    List<Finding> found = new ArrayList<>();
    int tenth = samples.nodes() / 10;
    int last = samples.nodes() - 1;
    if (tenth > 1
        && Math.abs(Math.log10(samples.distance(0, tenth) / samples.distance(last - tenth, last)))
            > 2) {
      found.add(new Finding.SpacingSpansDecades());
    }
    if (fit.recipe().scheme().bandwidth() > samples.nodes()) {
      found.add(new Finding.WiderThanData());
    }
    return found;
  }

  /** Of two columns that are the coordinates of a curve in the plane. */
  public static Optional<Finding> ofOutline(Fit fit) {
    return Crossings.added(fit).map(at -> new Finding.Crossing(at[0], at[1]));
  }

  /** Of a column's values; this needs no fitted value. */
  public static List<Finding> ofValues(Fit fit, int column) {
    Samples samples = fit.raw();
    Scheme scheme = fit.recipe().scheme();
    List<Finding> found = new ArrayList<>();
    List<Gap> gaps = Gap.find(samples, column, scheme.bandwidth());
    if (!gaps.isEmpty()) {
      found.add(new Finding.LongGaps(gaps));
    }
    int count = (int) Math.min(samples.nodes(), known(fit, column).getCount());
    if (count <= scheme.degree() && !samples.isClosed()) {
      found.add(new Finding.FewValues(count));
    }
    List<Integer> spikes = spikes(fit, column);
    if (!spikes.isEmpty()) {
      found.add(new Finding.Outliers(spikes, !fit.settings().keepsOutliers()));
    }
    return found;
  }

  /** A clean reference has no outliers, and another loss resists them. */
  static List<Integer> spikes(Fit fit, int column) {
    return (fit.settings().isReference() || !fit.recipe().isLinear())
        ? List.of()
        : fit.inspection(column).spikes().boxed().toList();
  }

  private static DoubleSummaryStatistics known(Fit fit, int column) {
    return Arrays.stream(fit.raw().column(column))
        .filter(value -> !Double.isNaN(value))
        .summaryStatistics();
  }

  /** Of a column's fit against its data. */
  public static List<Finding> ofResiduals(Fit fit, int column) {
    List<Finding> found = new ArrayList<>();
    if (fit.settings().isReference()) {
      return found;
    }
    fit.doubt(column).map(Finding.Doubted::new).ifPresent(found::add);
    if (excessScatter(fit, column) != 1) {
      found.add(new Finding.ExcessScatter(excessScatter(fit, column)));
    }
    DoubleSummaryStatistics known = known(fit, column);
    if (known.getMin() >= 0
        && Arrays.stream(fit.atNodes(column, 0))
            .anyMatch(value -> value < -1e-6 * known.getMax())) {
      found.add(new Finding.BelowZero());
    }
    return found;
  }

  static double excessScatter(Fit fit, int column) {
    double sigma = fit.noise(column).sigma();
    double ratio = sigma / fit.inspection(column).samples().typicalError(0).orElse(sigma);
    return (sigma > 0 && Math.abs(Math.log(ratio)) > ColumnNoise.TOLERATED) ? ratio : 1;
  }

  /** The tones that a stop band took out of a column, or else a strong one that its fit keeps. */
  public static List<Finding> ofTones(Fit fit, int column) {
    List<Finding> found = new ArrayList<>();
    if (fit.settings().isReference() || fit.raw().isClosed()) {
      return found;
    }
    double step = fit.raw().spacing();
    Points points = Points.of(fit.inspection(column).samples());
    List<Tone> removed = fit.inspection(column).tones();
    if (removed.isEmpty()) {
      ToneFinder.overSlowerSignal(points)
          .filter(tone -> tone.amplitude() > AUDIBLE * fit.noise(column).sigma())
          .filter(
              tone ->
                  fit.blend(column).isPresent()
                      || Math.abs(Response.of(fit.recipe().scheme()).gain(tone.frequency())) > KEPT)
          .ifPresent(
              tone -> found.add(new Finding.KeptTone(tone.frequency() / step, tone.amplitude())));
      return found;
    }
    found.add(
        new Finding.SubtractedTones(
            removed.get(0).frequency() / step,
            removed.get(0).amplitude(),
            removed.size(),
            !ToneFinder.drift(removed, fit.raw().nodes())));
    double end = fit.settings().stopBand().orElseThrow().to() * step;
    if (end < StopBand.NYQUIST) {
      ToneFinder.inBand(points, new StopBand(end, Double.POSITIVE_INFINITY)).stream()
          .limit(1)
          .forEach(
              tone ->
                  found.add(new Finding.ToneAboveBand(tone.frequency() / step, tone.amplitude())));
    }
    return found;
  }
}
