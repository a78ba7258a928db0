package phifront.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import phifront.base.Internal;
import phifront.fit.Fit;
import phifront.scheme.Samples;
import phifront.tune.Candidate;
import phifront.tune.Noise;
import phifront.tune.TuneSettings;
import phifront.tune.Tuning;

/** The tuned scheme, and its fit to each column of the samples. */
public record TuneResult(
    Samples samples, TuneSettings settings, Tuning tuning, List<ColumnFit> fits) {
  /**
   * What should be known about the scheme and about the series as a whole. Each column's fit has
   * findings of its own.
   */
  public List<Finding> findings() {
    Fit fit = fits.get(0).series();
    List<Finding> found = new ArrayList<>(choiceFindings());
    Findings.ofScheme(fit).ifPresent(found::add);
    found.addAll(Findings.ofPositions(fit));
    if (samples.isClosed()) {
      Findings.ofOutline(fit).ifPresent(found::add);
    }
    return List.copyOf(found);
  }

  /** Those of the findings that concern the choice of the scheme. */
  @Internal
  public List<Finding> choiceFindings() {
    return fits.get(0).ofChoice;
  }

  /** The chosen weight and degree at another bandwidth, if they can be scored there. */
  @Internal
  public Optional<Candidate> atBandwidth(double bandwidth) {
    return fits.get(0).outcome.atBandwidth().apply(bandwidth);
  }

  /** The fits of which some results are views. */
  @Internal
  public static List<Fit> sources(List<TuneResult> series) {
    return series.stream().map(one -> one.fits().get(0).series()).toList();
  }

  /** For each column, the median noise among the series that have any. */
  public static List<Noise> typicalNoises(List<TuneResult> series) {
    List<Noise> typical = new ArrayList<>();
    for (int c = 0; c < series.get(0).fits().size(); c++) {
      int column = c;
      List<Noise> noises =
          series.stream()
              .map(one -> one.fits().get(column).noise())
              .filter(noise -> noise.sigma() > 0)
              .sorted(Comparator.comparingDouble(Noise::sigma))
              .toList();
      typical.add(
          noises.isEmpty() ? series.get(0).fits().get(c).noise() : noises.get(noises.size() / 2));
    }
    return typical;
  }

  /**
   * The estimated error over all series, in units of the noise level: of each blend, and elsewhere
   * of the chosen scheme.
   */
  public static double error(List<TuneResult> series) {
    double single = series.get(0).tuning().chosen().error();
    if (!series.get(0).settings().isAdaptive()) {
      return single;
    }
    return Math.sqrt(
        series.stream()
            .flatMap(one -> one.fits().stream())
            .filter(fit -> fit.noise().sigma() > 0)
            .mapToDouble(fit -> Math.pow(fit.adaptiveError().orElse(single), 2))
            .average()
            .orElse(single * single));
  }
}
