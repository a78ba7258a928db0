package phifront.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.ColumnFit;
import phifront.study.Gap;
import phifront.study.TuneResult;

/** What a user should know before trusting a fit. */
final class DataWarnings {
  private static final int LISTED = 5;

  private DataWarnings() {}

  /** Long gaps, columns too short for the scheme, and a given bandwidth that is too wide. */
  static List<String> of(DataFile data, Scheme scheme, boolean givenBandwidth) {
    List<String> warnings = new ArrayList<>();
    Samples samples = data.samples();
    for (int c = 0; c < samples.width(); c++) {
      String name = Names.quote(data.names().get(c));
      List<Gap> gaps = Gap.find(samples, c, scheme.bandwidth());
      if (!gaps.isEmpty()) {
        warnings.add(
            name
                + " has "
                + Names.count(gaps.size(), "long gap")
                + (gaps.size() > 1 ? ", the longest" : "")
                + " from "
                + data.format().brief(gaps.get(0).from())
                + " to "
                + data.format().brief(gaps.get(0).to())
                + "; the curve there is a guess");
      }
      long count =
          Math.min(
              samples.nodes(),
              Arrays.stream(samples.column(c)).filter(value -> !Double.isNaN(value)).count());
      if (count <= scheme.degree() && !samples.isClosed()) {
        warnings.add(
            name
                + " has only "
                + Names.count(count, "value")
                + ", so its curve is the polynomial of degree "
                + (count - 1)
                + " through them");
      }
    }
    if (givenBandwidth && scheme.bandwidth() > samples.nodes()) {
      warnings.add(
          "the bandwidth is wider than the "
              + samples.nodes()
              + " samples, so "
              + (samples.isClosed()
                  ? "each fit goes round the curve more than once"
                  : "most fits use all of them"));
    }
    return warnings;
  }

  /** The same, gross outliers, and a fit that goes below 0 where the data never do. */
  static List<String> of(DataFile data, TuneResult result) {
    List<String> warnings = of(data, result.tuning().scheme(), result.settings().hasBandwidth());
    for (int c = 0; c < result.fits().size() && !result.settings().isReference(); c++) {
      List<Integer> rows = result.fits().get(c).outliers();
      if (!rows.isEmpty()) {
        warnings.add(
            Names.quote(data.names().get(c))
                + " has "
                + Names.count(rows.size(), "gross outlier")
                + " (line "
                + rows.stream()
                    .limit(LISTED)
                    .map(row -> Integer.toString(data.lineOf(row)))
                    .collect(Collectors.joining(", "))
                + (rows.size() > LISTED ? ", ..." : "")
                + "); they pull the fit, so blank any that are mistakes and not sharp features");
      }
      if (dipsBelowZero(data.samples().column(c), result.fits().get(c))) {
        warnings.add(
            Names.quote(data.names().get(c))
                + " is never negative, but its fit is in places; --shape non-negative prevents that");
      }
    }
    return warnings;
  }

  private static boolean dipsBelowZero(double[] values, ColumnFit fit) {
    DoubleSummaryStatistics known =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    return known.getMin() >= 0
        && IntStream.range(0, values.length)
            .anyMatch(row -> fit.fitted(row) < -1e-6 * known.getMax());
  }
}
