package phifront.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.data.DataSeries;
import phifront.data.PositionFormat;
import phifront.fit.Fit;
import phifront.study.Finding;
import phifront.study.Findings;
import phifront.table.Column;
import phifront.table.ReadOptions;
import phifront.tune.TuneSettings;

/** The findings that a user should know before trusting a fit, in words. */
public final class Warnings {
  /** With many columns or series, only the first few warnings of each kind are shown. */
  private static final int LISTED = 5;

  private final DataFile data;
  private final List<Fit> fits;
  private final Map<String, List<String>> byKind = new LinkedHashMap<>();

  private Warnings(DataFile data, List<Fit> fits) {
    this.data = data;
    this.fits = fits;
  }

  /** On the scheme, the positions and the values. A bandwidth that was not given may be any. */
  public static List<String> ofData(DataFile data, List<Fit> fits, boolean givenBandwidth) {
    Warnings warnings = new Warnings(data, fits);
    Findings.ofScheme(fits.get(0)).ifPresent(finding -> warnings.onSeries(finding, 0));
    warnings.onColumns(Findings::ofValues);
    warnings.onDecades();
    boolean named = data.names().stream().allMatch(name -> name.matches("(?i)[xy]|column\\d"));
    for (int s = 0; s < fits.size(); s++) {
      List<Finding> found = new ArrayList<>(Findings.ofPositions(fits.get(s)));
      found.removeIf(finding -> !givenBandwidth && finding instanceof Finding.WiderThanData);
      if (data.isOutline(data.series().get(s)) && (named || fits.get(s).raw().isClosed())) {
        Findings.ofOutline(fits.get(s)).ifPresent(found::add);
      }
      for (Finding finding : found) {
        warnings.onSeries(finding, s);
      }
    }
    return warnings.listed();
  }

  /** Where the residuals contradict the noise that was assumed. */
  public static List<String> doubts(DataFile data, List<Fit> fits) {
    return ofResiduals(data, fits, finding -> finding instanceof Finding.Doubted);
  }

  /** What else the residuals show. */
  public static List<String> ofResiduals(DataFile data, List<Fit> fits) {
    return ofResiduals(data, fits, finding -> !(finding instanceof Finding.Doubted));
  }

  private static List<String> ofResiduals(
      DataFile data, List<Fit> fits, Predicate<Finding> wanted) {
    Warnings warnings = new Warnings(data, fits);
    warnings.onColumns((fit, c) -> Findings.ofResiduals(fit, c).stream().filter(wanted).toList());
    return warnings.listed();
  }

  private void add(String kind, String warning) {
    byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(warning);
  }

  private List<String> listed() {
    List<String> listed = new ArrayList<>();
    byKind.forEach(
        (kind, warnings) -> {
          listed.addAll(warnings.size() > LISTED ? warnings.subList(0, 2) : warnings);
          if (warnings.size() > LISTED) {
            listed.add((warnings.size() - 2) + " more columns or series have " + kind);
          }
        });
    return listed;
  }

  private void onSeries(Finding finding, int index) {
    DataSeries series = data.series().get(index);
    String of = series.name().isEmpty() ? "" : " of " + Names.quote(series.name());
    if (finding instanceof Finding.UnsettledAtEnds unsettled) {
      add(
          "no derivative at the ends",
          "this scheme's derivative does not settle toward the very ends, so the first and last rows have it from a little way in; a wider bandwidth, at degree "
              + unsettled.order()
              + " or more, settles it");
    } else if (finding instanceof Finding.WiderThanData) {
      add(
          "fewer samples than the bandwidth",
          "the bandwidth is wider than the "
              + series.samples().nodes()
              + " samples"
              + of
              + ", so "
              + (series.samples().isClosed()
                  ? "each fit goes round the curve more than once"
                  : "most fits use all of them"));
    } else if (finding instanceof Finding.Crossing at) {
      add(
          "a fit that crosses itself",
          "the fit"
              + of
              + " crosses itself near ("
              + Decimals.rounded(at.x(), 4)
              + ", "
              + Decimals.rounded(at.y(), 4)
              + "), though the data do not; a narrower bandwidth or a higher degree keeps closer to them");
    }
  }

  private void onColumns(BiFunction<Fit, Integer, List<Finding>> finder) {
    int width = data.names().size();
    for (int s = 0; s < fits.size(); s++) {
      for (int c = 0; c < width; c++) {
        for (Finding finding :
            data.series().get(s).has(c) ? finder.apply(fits.get(s), c) : List.<Finding>of()) {
          onColumn(finding, s, c);
        }
      }
    }
  }

  private void onColumn(Finding finding, int index, int column) {
    DataSeries series = data.series().get(index);
    TuneSettings settings = fits.get(index).settings();
    String name = data.label(series, column);
    if (finding instanceof Finding.LongGaps found) {
      add(
          "long gaps",
          name
              + " has "
              + Names.count(found.gaps().size(), "long gap")
              + (found.gaps().size() > 1 ? ", the longest" : "")
              + " from "
              + data.format().brief(found.gaps().get(0).from())
              + " to "
              + data.format().brief(found.gaps().get(0).to())
              + "; the curve there is a guess, which --max-gap leaves out");
    } else if (finding instanceof Finding.EmptyGaps found) {
      add(
          "gaps that stay empty",
          name
              + " has "
              + Names.count(found.gaps().size(), "gap")
              + " above --max-gap, where the cells are left empty");
    } else if (finding instanceof Finding.Jumps jumps) {
      add(
          "jumps",
          name
              + " jumps at "
              + jumps.positions().stream()
                  .limit(LISTED)
                  .map(data.format()::brief)
                  .collect(Collectors.joining(", "))
              + (jumps.positions().size() > LISTED ? ", ..." : "")
              + (jumps.broken()
                  ? "; each side is fitted on its own, so the derivative leaves the jump out"
                  : "; one scheme smooths across a jump, so the derivative is wrong near it, which tune --adaptive mends"));
    } else if (finding instanceof Finding.Notched) {
      add(
          "no tone in the notch",
          name + " has no steady tone in the band of --notch, so nothing was subtracted");
    } else if (finding instanceof Finding.FewValues few) {
      add(
          "too few values for the degree",
          name
              + " has only "
              + Names.count(few.count(), "value")
              + ", so its curve is the polynomial of degree "
              + (few.count() - 1)
              + " through them");
    } else if (finding instanceof Finding.Outliers outliers) {
      add(
          outliers.leftOut() ? "outliers that were left out" : "gross outliers",
          name + " has " + outliers(outliers, series));
    } else if (finding instanceof Finding.Doubted doubted) {
      add(
          "residuals that contradict their noise",
          DoubtWording.of(
              doubted.doubt(),
              name,
              (data.positionName().isEmpty() ? "row " : "")
                  + data.format().brief(doubted.doubt().position()),
              settings,
              settings.isCounts() || series.samples().typicalError(column).isPresent()));
    } else if (finding instanceof Finding.ExcessScatter scatter) {
      add(
          "a scatter that does not match their uncertainties",
          name
              + " scatters "
              + Decimals.rounded(scatter.factor(), 2)
              + " times as much as "
              + (settings.isCounts() ? "Poisson counts would" : "its uncertainties say")
              + ", so they were scaled by that factor");
    } else if (finding instanceof Finding.BelowZero
        && !data.isAngle(column)
        && !data.isLog(column)) {
      add(
          "a fit below 0",
          name
              + " is never negative, but its fit is in places; set those values to 0 if they cannot be");
    }
  }

  /** One flag for the position and all columns of the first series that span decades. */
  private void onDecades() {
    Fit fit = fits.get(0);
    List<Column> columns = new ArrayList<>();
    if (data.format().equals(PositionFormat.PLAIN)
        && Findings.ofPositions(fit).contains(new Finding.SpacingSpansDecades())) {
      columns.add(data.roles().axis().columns().get(0));
    }
    IntStream.range(0, data.names().size())
        .filter(c -> !data.isLog(c) && Findings.ofRange(fit, c).isPresent())
        .forEach(c -> columns.add(data.roles().values().get(c)));
    if (!columns.isEmpty()) {
      add(
          "decades",
          columns.stream().limit(LISTED).map(Column::label).collect(Collectors.joining(", "))
              + (columns.size() > 1 ? " span" : " spans")
              + " several decades; --log "
              + Names.shell(
                  Stream.concat(
                          data.reading().options().all(ReadOptions.Flag.LOG).stream(),
                          columns.stream().map(Column::reference))
                      .collect(Collectors.joining(",")))
              + " fits and draws on a log scale");
    }
  }

  private String outliers(Finding.Outliers outliers, DataSeries series) {
    List<Integer> rows = outliers.rows();
    String them = rows.size() > 1 ? "them" : "it";
    return Names.count(rows.size(), "gross outlier")
        + " ("
        + data.places(series, rows.subList(0, Math.min(LISTED, rows.size())))
        + (rows.size() > LISTED ? ", ...)" : ")")
        + (outliers.leftOut()
            ? ", left out of the fit; --keep-outliers keeps " + them
            : fits.get(0).settings().taps().isPresent()
                ? ", which taps alone cannot leave out"
                : ", kept in the fit; smooth --weight and tune leave "
                    + them
                    + " out unless given --keep-outliers");
  }
}
