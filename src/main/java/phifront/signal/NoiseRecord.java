package phifront.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import phifront.base.Autocovariance;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.kernel.LocalFit;
import phifront.scheme.Samples;

/**
 * The noise in a record that holds nothing else but a level or a drift. Its autocovariance is the
 * empirical one under Politis's flat-top window (J. Nonparametr. Stat. 15, 2003).
 */
public final class NoiseRecord {
  /** So many independent values give the level to a sixth. */
  private static final int FEWEST_INDEPENDENT = 20;

  /** So many small correlations in a row end the autocovariance. */
  private static final int QUIET = 5;

  private static final int MOST_LAGS = 2000;

  /** Levels that are each good to a sixth may differ by this factor. */
  private static final double ALIKE = 2;

  private NoiseRecord() {}

  /** For each column the median noise among the records of some series, which must agree. */
  public static List<NoiseModel> ofAll(List<Samples> records) {
    List<NoiseModel> noises = new ArrayList<>();
    for (int c = 0; c < records.get(0).width(); c++) {
      int column = c;
      List<NoiseModel> each =
          records.stream()
              .map(record -> of(record.only(column)))
              .sorted(Comparator.comparingDouble(NoiseModel::sigma))
              .toList();
      double ratio = each.get(each.size() - 1).sigma() / each.get(0).sigma();
      if (ratio > ALIKE) {
        throw new BadInputException(
            "the noise there differs "
                + Decimals.rounded(ratio, 2)
                + " times between the series, but one record must serve all; tune them apart, or leave the flag out");
      }
      noises.add(each.get(each.size() / 2));
    }
    return noises;
  }

  /** That of samples with a single column. */
  private static NoiseModel of(Samples record) {
    double[] y = Points.of(record).y();
    int n = y.length;
    if (n < 2 * FEWEST_INDEPENDENT) {
      throw tooShort(n, 2 * FEWEST_INDEPENDENT);
    }
    double[] x = Vectors.range(-1, 1, n);
    DoubleUnaryOperator drift = new LocalFit(x, Vectors.map(x, at -> 1), 2).fitted(y);
    double[] rest = Vectors.tabulate(n, i -> y[i] - drift.applyAsDouble(x[i]));
    double power = Vectors.dot(rest, rest);
    if (!(power > 1e-24 * Vectors.dot(y, y))) {
      throw new BadInputException("the record is a straight line, and holds no noise");
    }
    double[] lags =
        Vectors.tabulate(
            Math.min(n / 2, MOST_LAGS), lag -> Vectors.dot(rest, rest, lag, n - lag) / power);
    int last = 0;
    double squares = 1;
    // Bartlett's formula gives the scatter of a correlation beyond the last true one.
    for (int lag = 1; lag < lags.length && lag <= last + QUIET; lag++) {
      if (Math.abs(lags[lag]) > 2 * Math.sqrt(Math.log10(n) * squares / n)) {
        last = lag;
        squares += 2 * lags[lag] * lags[lag];
      }
    }
    int flat = last;
    if (n < FEWEST_INDEPENDENT * squares || 2 * flat >= lags.length) {
      throw tooShort(n, Math.max(2L * n, Math.round(FEWEST_INDEPENDENT * squares)));
    }
    return new NoiseModel(
        Math.sqrt(power / (n - 2 * squares)),
        Autocovariance.ofLags(
            Vectors.tabulate(
                2 * flat + 1,
                lag -> lags[lag] * Math.min(1, (2.0 * flat + 1 - lag) / (flat + 1)))));
  }

  private static BadInputException tooShort(int count, long needed) {
    return new BadInputException(
        "a record of "
            + Names.count(count, "value")
            + " is too short for its noise, or holds a signal; give one of "
            + needed
            + " or more");
  }
}
