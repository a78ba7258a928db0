package phifront.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.scheme.Samples;
import phifront.table.Column;
import phifront.table.InputFile;
import phifront.table.Notes;
import phifront.table.Preamble;
import phifront.table.ReadOptions;
import phifront.table.Table;

/** A user's table as series of samples, with what is needed to write results in its own terms. */
public final class DataFile {
  final Table table;
  final Roles roles;
  final List<ValueColumn> values;

  private final ReadOptions options;
  private final Notes notes;
  private final List<DataSeries> series = new ArrayList<>();

  /** Reads CSV, TSV, space-separated text or xlsx, as an earlier file was read where that fits. */
  public static DataFile read(Path path, ReadOptions options, Reading earlier) {
    try {
      byte[] bytes = InputFile.bytes(path, Limit.DATA_BYTES);
      boolean xye = path.toString().toLowerCase(Locale.ROOT).endsWith(".xye");
      return read(bytes, options, earlier, xye);
    } catch (BadInputException e) {
      throw e.at(path.toString());
    }
  }

  /** Reads the same from a stream. */
  public static DataFile read(InputStream in, ReadOptions options, Reading earlier)
      throws IOException {
    try {
      return read(InputFile.bytes(in, Limit.DATA_BYTES), options, earlier, false);
    } catch (BadInputException e) {
      throw e.at("standard input");
    }
  }

  private static DataFile read(byte[] bytes, ReadOptions options, Reading earlier, boolean xye) {
    try {
      Reading.Opened opened = earlier.open(bytes, options);
      // The third column of a powder diffraction file is the uncertainty of the second.
      return new DataFile(
          (xye && opened.table().columns().size() == 3)
              ? new Reading.Opened(
                  opened.table(),
                  opened.options().orElse(ReadOptions.NONE.with(ReadOptions.Flag.ERRORS, "3")),
                  opened.notes())
              : opened);
    } catch (BadInputException e) {
      throw withPreamble(e, bytes, options);
    }
  }

  /** The error, with the advice to skip a preamble if the file can be read without that. */
  private static BadInputException withPreamble(
      BadInputException error, byte[] bytes, ReadOptions options) {
    if (options.one(ReadOptions.Flag.SKIP).isEmpty()) {
      for (int length : Preamble.lengths(bytes)) {
        if (isReadable(bytes, options.with(ReadOptions.Flag.SKIP, length))) {
          return new BadInputException(
              error.getMessage()
                  + ". If the table follows a preamble of "
                  + Names.count(length, "line")
                  + ", give --skip "
                  + length,
              error);
        }
      }
    }
    return error;
  }

  private static boolean isReadable(byte[] bytes, ReadOptions options) {
    try {
      return !new DataFile(Reading.NONE.open(bytes, options)).series.isEmpty();
    } catch (BadInputException stillBad) {
      return false;
    }
  }

  private DataFile(Reading.Opened opened) {
    table = opened.table();
    options = opened.options();
    notes = opened.notes();
    roles = Roles.decide(table, options, notes);
    values = ValueColumn.read(table, roles, options, notes);

    StampDoubts.check(roles, table, options, notes);
    List<int[]> groups = roles.groups.rows();
    boolean mayClose = options.closed().orElse(roles.axis.isRowCount() && values.size() > 1);
    List<Boolean> rings =
        groups.stream()
            .map(rows -> mayClose && DataSeries.repeatsFirstPoint(rows, values))
            .toList();
    List<String> tooShort = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      boolean ring = rings.get(group);
      String name = String.join(", ", roles.groups.key(group));
      DataSeries.of(roles, group, values, ring, ring || options.closed().orElse(false))
          .ifPresentOrElse(series::add, () -> tooShort.add(name));
    }
    if (series.isEmpty()) {
      throw new BadInputException(
          "no series of "
              + roles.groups.label()
              + " has samples at two positions; --by names another column, or none");
    }
    if (options.all(ReadOptions.Flag.BY).isEmpty()) {
      SeriesDoubts.checkSplit(roles, values, notes);
      SeriesDoubts.checkTurns(roles, table, notes);
      if (series.size() == 1 && samples().get(0).isClosed()) {
        SeriesDoubts.checkOutline(samples().get(0), notes);
      }
    }
    ReadSummary.noteSeries(this, tooShort, options.closed().isEmpty(), notes);
  }

  /** The series, in the order of their first rows. */
  public List<DataSeries> series() {
    return Collections.unmodifiableList(series);
  }

  /** The samples of each series. */
  public List<Samples> samples() {
    return series.stream().map(DataSeries::samples).toList();
  }

  /** The name of each column of values. */
  public List<String> names() {
    return roles.values.stream().map(Column::name).toList();
  }

  /** The names of the columns that tell the series apart. */
  public List<String> seriesNames() {
    return roles.groups.columns().stream().map(Column::name).toList();
  }

  /** A column of one series as messages name it. */
  public String label(DataSeries one, int column) {
    return Names.quote(roles.values.get(column).name())
        + (one.key().isEmpty() ? "" : " of " + Names.quote(one.name()));
  }

  /** The name of the position, unless rows are simply counted. */
  public Optional<String> positionName() {
    return roles.axis.isRowCount()
        ? Optional.empty()
        : Optional.of(
            roles.axis.name().isEmpty() ? "column" + roles.axis.reference() : roles.axis.name());
  }

  /** The mean distance between neighbouring positions; in seconds for dates and times. */
  public double spacing() {
    return samples().stream()
            .mapToDouble(
                one ->
                    Math.abs(one.refinedPosition(one.nodes() - 1, 0) - one.refinedPosition(0, 0)))
            .sum()
        / samples().stream().mapToInt(one -> one.nodes() - 1).sum();
  }

  /** Whether text is written back without a guard against formulas. */
  public boolean isVerbatim() {
    return options.isOn(ReadOptions.Flag.VERBATIM);
  }

  /** Whether positions count in seconds, by their form or by the unit in their name. */
  public boolean isInSeconds() {
    return format().kind() == PositionFormat.Kind.NUMBER
        ? !format().log()
            && positionName()
                .filter(
                    name -> name.matches("(?i)(.*[ _/(\\[]s|(.*[ _/(\\[])?(secs?|seconds))[)\\]]?"))
                .isPresent()
        : format().unit() == 1;
  }

  /** How positions are written. */
  public PositionFormat format() {
    return roles.axis.format();
  }

  /** Whether a column of values is an angle, which the samples hold unwrapped. */
  public boolean isAngle(int column) {
    return values.get(column).angle().isPresent();
  }

  /** Whether the samples hold a column of values as its logarithms to base 10. */
  public boolean isLog(int column) {
    return values.get(column).log();
  }

  /** Whether the first two columns of values are the coordinates of a curve in the plane. */
  public boolean isOutline(DataSeries one) {
    return values.size() >= 2
        && values.size() <= 3
        && (one.samples().isClosed() || roles.axis.isRowCount());
  }

  /** Where in the file some samples came from: "line 7, 9". */
  public String places(DataSeries one, List<Integer> samples) {
    return samples.stream()
        .map(sample -> table.place(one.rowOf(sample)))
        .collect(Collectors.joining(", "))
        .replaceAll(", \\w+ ", ", ");
  }

  /** The cells of the file. */
  public Table table() {
    return table;
  }

  /** What each of its columns is for. */
  public Roles roles() {
    return roles;
  }

  /** What was taken and skipped, and then each guess with the flag that overrides it. */
  public List<String> notes() {
    return Stream.concat(Stream.of(ReadSummary.firstLine(this)), notes.decisions().stream())
        .toList();
  }

  /** What may have been misread. */
  public List<String> warnings() {
    return notes.warnings();
  }

  /** What the next file of this kind needs. */
  public Reading reading() {
    return new Reading(
        options.orElse(notes.settled()), table.columns().stream().map(Column::name).toList());
  }
}
