package phifront.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import phifront.scheme.Samples;
import phifront.tune.Noise;
import phifront.tune.TuneSettings;
import phifront.tune.Tuning;

/** The tuned scheme, and its fit to each column of the samples. */
public record TuneResult(
    Samples samples, TuneSettings settings, Tuning tuning, List<ColumnFit> fits) {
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
}
