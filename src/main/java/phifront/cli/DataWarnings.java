package phifront.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.data.DataSeries;
import phifront.data.PositionFormat;
import phifront.fit.SeriesFit;
import phifront.report.TuneWording;
import phifront.scheme.LimitDerivatives;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.ColumnFit;
import phifront.study.Gap;
import phifront.study.TuneResult;
import phifront.study.Tuned;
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

  /**
   * Long gaps, short columns, outliers that were left out, and an outline that now crosses itself.
   */
  static List<String> ofFits(DataFile data, List<SeriesFit> fits, boolean givenBandwidth) {
    DataWarnings warnings = new DataWarnings(data);
    warnings.checkScheme(fits.get(0).scheme(), givenBandwidth);
    int order = fits.get(0).settings().derivative();
    if (order > 0
        && !data.samples().stream().allMatch(Samples::isClosed)
        && !new LimitDerivatives(fits.get(0).scheme(), order).existsAtEnds()) {
      warnings.add(
          "no derivative at the ends",
          "this scheme's derivative does not settle toward the very ends, so the first and last rows have it from a little way in; a wider bandwidth, at degree "
              + order
              + " or more, settles it");
    }
    for (int s = 0; s < fits.size(); s++) {
      warnings.checkTreatment(data.series().get(s), fits.get(s));
    }
    return warnings.listed();
  }

  /** The same, and what only a tuned fit shows. */
  static List<String> ofTuned(DataFile data, Tuned tuned) {
    TuneSettings settings = tuned.results().get(0).settings();
    DataWarnings warnings = new DataWarnings(data);
    for (int s = 0; s < tuned.results().size() && !settings.isReference(); s++) {
      for (int c = 0; c < data.names().size(); c++) {
        warnings.checkFit(data.series().get(s), c, tuned.results().get(s).fits().get(c), settings);
      }
    }
    return Stream.concat(
            ofFits(data, tuned.fits(), settings.hasBandwidth()).stream(),
            warnings.listed().stream())
        .toList();
  }

  /** Where the residuals contradict the noise that was assumed. */
  static List<String> doubts(DataFile data, List<TuneResult> results) {
    DataWarnings warnings = new DataWarnings(data);
    for (int s = 0; s < results.size(); s++) {
      TuneResult result = results.get(s);
      for (int c = 0; c < data.names().size(); c++) {
        String name = data.label(data.series().get(s), c);
        boolean weighted =
            result.settings().isCounts() || result.samples().typicalError(c).isPresent();
        result
            .fits()
            .get(c)
            .doubt()
            .ifPresent(
                doubt ->
                    warnings.add(
                        "residuals that contradict their noise",
                        TuneWording.doubt(
                            doubt,
                            name,
                            (data.positionName().isEmpty() ? "row " : "")
                                + data.format().brief(doubt.position()),
                            result.settings(),
                            weighted)));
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
      if (spansDecades(samples)) {
        add(
            "a spacing that spans decades",
            "the spacing of the positions changes more than a hundredfold along the series; if they are logarithmic, their logarithms as the position give a better fit");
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

  private void checkTreatment(DataSeries series, SeriesFit fit) {
    for (int c = 0; c < data.names().size(); c++) {
      List<Integer> rows = fit.treated(c).outliers().stream().boxed().toList();
      if (!rows.isEmpty()) {
        add(
            "outliers that were left out",
            outliers(series, c, rows)
                + ", left out of the fit; --keep-outliers keeps "
                + (rows.size() > 1 ? "them" : "it"));
      }
    }
    if (data.isOutline(series)
        && (series.samples().isClosed()
            || data.names().stream().allMatch(name -> name.matches("(?i)[xy]|column\\d")))) {
      fit.newCrossing()
          .ifPresent(
              at ->
                  add(
                      "a fit that crosses itself",
                      "the fit"
                          + (series.name().isEmpty() ? "" : " of " + Names.quote(series.name()))
                          + " crosses itself near ("
                          + Decimals.rounded(at[0], 4)
                          + ", "
                          + Decimals.rounded(at[1], 4)
                          + "), though the data do not; a narrower bandwidth or a higher degree keeps closer to them"));
    }
  }

  private String outliers(DataSeries series, int column, List<Integer> rows) {
    String places =
        rows.stream()
            .limit(LISTED)
            .map(row -> data.place(series, row))
            .collect(Collectors.joining(", "))
            .replaceAll(", \\w+ ", ", ");
    return data.label(series, column)
        + " has "
        + Names.count(rows.size(), "gross outlier")
        + " ("
        + places
        + (rows.size() > LISTED ? ", ..." : "")
        + ")";
  }

  private void checkFit(DataSeries series, int column, ColumnFit fit, TuneSettings settings) {
    String name = data.label(series, column);
    if (settings.keepsOutliers() && !fit.outliers().isEmpty()) {
      add(
          "gross outliers",
          outliers(series, column, fit.outliers()) + "; with --keep-outliers they pull the fit");
    }
    if (fit.excessScatter() != 1) {
      add(
          "a scatter that does not match their uncertainties",
          name
              + " scatters "
              + Decimals.rounded(fit.excessScatter(), 2)
              + " times as much as "
              + (settings.isCounts() ? "Poisson counts would" : "its uncertainties say")
              + ", so they were scaled by that factor");
    }
    if (!data.isAngle(column) && dipsBelowZero(series.samples().column(column), fit)) {
      add(
          "a fit below 0",
          name
              + " is never negative, but its fit is in places; set those values to 0 if they cannot be");
    }
  }

  private static boolean dipsBelowZero(double[] values, ColumnFit fit) {
    DoubleSummaryStatistics known =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    return known.getMin() >= 0
        && IntStream.range(0, values.length)
            .anyMatch(row -> fit.fitted(row) < -1e-6 * known.getMax());
  }

  /** Says in which unit of time the derivatives are. */
  static void noteUnit(DataFile data, int derivatives, Terminal terminal) {
    if (derivatives > 0 && data.format().kind() != PositionFormat.Kind.NUMBER) {
      terminal.note("  derivatives are per " + (data.format().unit() > 1 ? "day" : "second"));
    }
  }

  /** Whether the spacing grows or shrinks by decades, as it does on a logarithmic axis. */
  private static boolean spansDecades(Samples samples) {
    int tenth = samples.nodes() / 10;
    int last = samples.nodes() - 1;
    return tenth > 1
        && !samples.isEven()
        && Math.abs(Math.log10(samples.distance(0, tenth) / samples.distance(last - tenth, last)))
            > 2;
  }
}
