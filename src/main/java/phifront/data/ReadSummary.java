package phifront.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.Names;
import phifront.scheme.Samples;
import phifront.table.Column;
import phifront.table.Monotony;
import phifront.table.Notes;

/** Says in words what was read. */
final class ReadSummary {
  private static final int LISTED = 8;

  private ReadSummary() {}

  static String firstLine(DataFile data) {
    Axis axis = data.roles.axis;
    int size = data.table.size();
    long incomplete =
        IntStream.range(0, size)
            .filter(
                row ->
                    !Double.isNaN(axis.values()[row])
                        && data.values.stream()
                            .anyMatch(column -> Double.isNaN(column.numbers()[row])))
            .count();
    List<String> skipped = new ArrayList<>(data.table.skipped());
    int[] placeless =
        IntStream.range(0, size).filter(row -> Double.isNaN(axis.values()[row])).toArray();
    if (placeless.length > 0) {
      skipped.add(
          Names.count(placeless.length, "row")
              + " without a position (first on "
              + data.table.place(placeless[0])
              + ")");
    }
    String form =
        switch (axis.format().kind()) {
          case NUMBER -> "";
          case DATE, UTC_DATE, DAY_OF_YEAR -> " (dates)";
          case CLOCK -> " (times of day)";
          case DURATION -> " (durations)";
        };
    Groups groups = data.roles.groups;
    return "read "
        + Names.count(size, "row")
        + (groups.columns().isEmpty()
            ? ""
            : " in " + groups.count() + " series by " + groups.label())
        + ": position "
        + (axis.isRowCount() ? "by row" : axis.label() + form)
        + ", values "
        + listed(data.roles.values.stream().map(Column::label).toList())
        + "; "
        + Names.count(incomplete, "row")
        + " with missing values; "
        + (skipped.isEmpty() ? "none skipped" : "skipped " + String.join(", ", skipped));
  }

  private static String listed(List<String> labels) {
    return String.join(", ", labels.subList(0, Math.min(LISTED, labels.size())))
        + (labels.size() > LISTED
            ? " and the next "
                + (labels.size() - LISTED)
                + " up to "
                + labels.get(labels.size() - 1)
            : "");
  }

  /** Notes rings, repeated and unsorted positions, and what cannot be fitted. */
  static void noteSeries(
      DataFile data, List<String> tooShort, boolean closureGuessed, Notes notes) {
    List<DataSeries> series = data.series();
    double[] positions = data.roles.axis.values();
    int[] placeless =
        IntStream.range(0, positions.length)
            .filter(
                row ->
                    Double.isNaN(positions[row])
                        && data.values.stream()
                            .anyMatch(column -> !Double.isNaN(column.numbers()[row])))
            .toArray();
    if (placeless.length > 0) {
      String cell = data.roles.axis.columns().get(0).cell(placeless[0]);
      notes.warn(
          "there is no fit for "
              + Names.count(placeless.length, "row")
              + " with values but no position that can be read ("
              + Arrays.stream(placeless)
                  .limit(3)
                  .mapToObj(
                      row ->
                          data.table.place(row)
                              + (cell.isEmpty()
                                  ? ""
                                  : " " + Names.quote(data.roles.axis.columns().get(0).cell(row))))
                  .collect(Collectors.joining(", "))
              + (placeless.length > 3 ? ", ..." : "")
              + "); mend the position, or give --x none to count the rows");
    }
    long rings = series.stream().filter(one -> one.closingRow() >= 0).count();
    if (rings > 0) {
      notes.decide(
          (series.size() > 1 ? "in " + rings + " series " : "")
              + "the last point repeats the first, so it is taken once and the curve is closed"
              + (closureGuessed ? "; --open keeps it open" : ""));
    }
    int rows = data.samples().stream().mapToInt(Samples::rows).sum();
    int nodes = data.samples().stream().mapToInt(Samples::nodes).sum();
    if (nodes < rows) {
      notes.decide(
          "positions repeat: the "
              + rows
              + " rows lie at "
              + nodes
              + " positions, and every row counts in the fit; --by names a column that tells series apart");
    }
    if (data.samples().stream()
        .anyMatch(samples -> Monotony.of(samples.positions()) == Monotony.NONE)) {
      notes.decide(
          "the positions are not in order, so the curve follows them sorted; --x none keeps the order of the rows");
    }
    if (!tooShort.isEmpty()) {
      notes.warn(
          "a curve needs two positions, so there is no fit for the series "
              + listed(tooShort.stream().map(Names::quote).toList()));
    }
    List<String> absent =
        series.stream()
            .flatMap(
                one ->
                    IntStream.range(0, data.values.size())
                        .filter(column -> !one.has(column))
                        .mapToObj(column -> data.label(one, column)))
            .toList();
    if (!absent.isEmpty()) {
      notes.warn("there are no values, and so no fit, in " + listed(absent));
    }
  }
}
