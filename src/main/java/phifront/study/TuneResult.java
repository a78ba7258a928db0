package phifront.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import phifront.base.Internal;
import phifront.fit.Fit;
import phifront.scheme.Samples;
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
    List<Finding> found = new ArrayList<>(fits.get(0).ofChoice);
    Findings.ofScheme(fit).ifPresent(found::add);
    found.addAll(Findings.ofPositions(fit));
    if (samples.isClosed()) {
      Findings.ofOutline(fit).ifPresent(found::add);
    }
    return List.copyOf(found);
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
   * The estimated error over all series, in units of the noise level: of the adaptive fits, or else
   * of the chosen scheme.
   */
  public static double error(List<TuneResult> series) {
    OptionalDouble square =
        series.stream()
            .flatMap(one -> one.fits().stream())
            .flatMapToDouble(fit -> fit.adaptiveError().stream())
            .map(error -> error * error)
            .average();
    return square.isPresent()
        ? Math.sqrt(square.getAsDouble())
        : series.get(0).tuning().chosen().error();
  }
}
