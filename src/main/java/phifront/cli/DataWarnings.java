package phifront.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.data.DataSeries;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.ColumnFit;
import phifront.study.Gap;
import phifront.study.TuneResult;
import phifront.tune.TuneSettings;

/** What a user should know before trusting a fit. */
final class DataWarnings {
  private static final int LISTED = 5;

  private final DataFile data;

  /**
   * The warnings by their kind. With many columns or series, only the first few of each are shown.
   */
  private final Map<String, List<String>> found = new LinkedHashMap<>();

  private DataWarnings(DataFile data) {
    this.data = data;
  }

  /** Long gaps, columns too short for the scheme, and a given bandwidth that is too wide. */
  static List<String> of(DataFile data, Scheme scheme) {
    DataWarnings warnings = new DataWarnings(data);
    warnings.checkScheme(scheme, true);
    return warnings.listed();
  }

  /** The same, gross outliers, and a fit that goes below 0 where the data never do. */
  static List<String> of(DataFile data, List<TuneResult> results) {
    DataWarnings warnings = new DataWarnings(data);
    TuneSettings settings = results.get(0).settings();
    warnings.checkScheme(results.get(0).tuning().scheme(), settings.hasBandwidth());
    for (int s = 0; s < results.size() && !settings.isReference(); s++) {
      for (int c = 0; c < data.names().size(); c++) {
        warnings.checkFit(data.series().get(s), c, results.get(s).fits().get(c));
      }
    }
    return warnings.listed();
  }

  private void add(String kind, String warning) {
    found.computeIfAbsent(kind, key -> new ArrayList<>()).add(warning);
  }

  private List<String> listed() {
    List<String> listed = new ArrayList<>();
    found.forEach(
        (kind, warnings) -> {
          listed.addAll(warnings.size() > LISTED ? warnings.subList(0, 2) : warnings);
          if (warnings.size() > LISTED) {
            listed.add((warnings.size() - 2) + " more columns or series have " + kind);
          }
        });
    return listed;
  }

  private void checkScheme(Scheme scheme, boolean givenBandwidth) {
    for (DataSeries series : data.series()) {
      Samples samples = series.samples();
      for (int c = 0; c < samples.width(); c++) {
        if (series.has(c)) {
          checkColumn(samples, c, data.label(series, c), scheme);
        }
      }
      if (givenBandwidth && scheme.bandwidth() > samples.nodes()) {
        add(
            "fewer samples than the bandwidth",
            "the bandwidth is wider than the "
                + samples.nodes()
                + " samples"
                + (series.name().isEmpty() ? "" : " of " + Names.quote(series.name()))
                + ", so "
                + (samples.isClosed()
                    ? "each fit goes round the curve more than once"
                    : "most fits use all of them"));
      }
    }
  }

  private void checkColumn(Samples samples, int column, String name, Scheme scheme) {
    List<Gap> gaps = Gap.find(samples, column, scheme.bandwidth());
    if (!gaps.isEmpty()) {
      add(
          "long gaps",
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
            Arrays.stream(samples.column(column)).filter(value -> !Double.isNaN(value)).count());
    if (count <= scheme.degree() && !samples.isClosed()) {
      add(
          "too few values for the degree",
          name
              + " has only "
              + Names.count(count, "value")
              + ", so its curve is the polynomial of degree "
              + (count - 1)
              + " through them");
    }
  }

  private void checkFit(DataSeries series, int column, ColumnFit fit) {
    String name = data.label(series, column);
    List<Integer> rows = fit.outliers();
    if (!rows.isEmpty()) {
      add(
          "gross outliers",
          name
              + " has "
              + Names.count(rows.size(), "gross outlier")
              + " ("
              + rows.stream()
                  .limit(LISTED)
                  .map(row -> data.place(series, row))
                  .collect(Collectors.joining(", "))
                  .replaceAll(", \\w+ ", ", ")
              + (rows.size() > LISTED ? ", ..." : "")
              + "); they pull the fit, so blank any that are mistakes and not sharp features");
    }
    if (!data.isAngle(column) && dipsBelowZero(series.samples().column(column), fit)) {
      add(
          "a fit below 0",
          name
              + " is never negative, but its fit is in places; --shape non-negative prevents that");
    }
  }

  private static boolean dipsBelowZero(double[] values, ColumnFit fit) {
    DoubleSummaryStatistics known =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    return known.getMin() >= 0
        && IntStream.range(0, values.length)
            .anyMatch(row -> fit.fitted(row) < -1e-6 * known.getMax());
  }
}
