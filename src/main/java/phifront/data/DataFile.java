package phifront.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.table.Column;
import phifront.table.DelimitedText;
import phifront.table.InputFile;
import phifront.table.Monotony;
import phifront.table.ReadOptions;
import phifront.table.Table;
import phifront.table.Workbook;

/** A user's table as samples, with what is needed to write results in its own terms. */
public final class DataFile {
  private static final int LISTED = 8;

  private final List<String> notes = new ArrayList<>();
  private final Samples samples;
  private final List<String> names;
  private final Optional<String> positionName;
  private final boolean hasHeader;
  private final PositionFormat format;

  /** Where the position stands among the columns taken. */
  final int positionColumn;

  /** The sample behind each row of the file, or −1 for a row without a position. */
  final int[] sampleOfRow;

  /** The dates as the file writes them, by row; empty unless the positions are dates. */
  final List<String> dateTexts;

  private final int[] lineOfSample;

  /** Reads CSV, TSV, space-separated text or xlsx. */
  public static DataFile read(Path path, ReadOptions options) {
    try {
      return new DataFile(InputFile.bytes(path, Limit.DATA_BYTES), options);
    } catch (BadInputException e) {
      throw e.at(path.toString());
    }
  }

  /** Reads the same from a stream. */
  public static DataFile read(InputStream in, ReadOptions options) throws IOException {
    try {
      return new DataFile(InputFile.bytes(in, Limit.DATA_BYTES), options);
    } catch (BadInputException e) {
      throw e.at("standard input");
    }
  }

  private DataFile(byte[] bytes, ReadOptions options) {
    if (InputFile.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException(
          "this is an old or a password-protected Excel file; save it as xlsx or CSV");
    }
    DelimitedText text =
        InputFile.startsWith(bytes, 'P', 'K', 3, 4)
            ? null
            : new DelimitedText(InputFile.text(bytes), options);
    char delimiter = text == null ? ',' : text.delimiter;
    Table table =
        new Table(
            text == null ? Workbook.read(bytes, options, notes) : text.lines,
            delimiter == ' ',
            options);
    Selection selection = new Selection(table, delimiter, options, notes);
    int rows = table.rows.size();
    double[] x =
        selection
            .position
            .map(selection::positions)
            .orElseGet(() -> Vectors.tabulate(rows, row -> row + 1));
    List<double[]> columns = selection.values.stream().map(selection::numbers).toList();

    boolean mayClose = options.closed().orElse(selection.position.isEmpty() && columns.size() > 1);
    boolean ring = mayClose && repeatsFirstPoint(columns);
    int[] kept =
        IntStream.range(0, ring ? rows - 1 : rows).filter(row -> !Double.isNaN(x[row])).toArray();
    samples =
        new Samples(
            pick(x, kept),
            columns.stream().map(column -> pick(column, kept)).toList(),
            ring || options.closed().orElse(false));
    sampleOfRow = new int[rows];
    Arrays.setAll(
        sampleOfRow,
        row -> ring && row == rows - 1 ? 0 : Math.max(-1, Arrays.binarySearch(kept, row)));
    lineOfSample = Arrays.stream(kept).map(row -> table.rows.get(row).number()).toArray();

    names = selection.values.stream().map(Column::name).toList();
    positionName = selection.position.map(Column::name);
    int at = selection.position.map(Column::index).orElse(0);
    positionColumn =
        (int) selection.values.stream().takeWhile(column -> column.index() < at).count();
    hasHeader = !table.header.isEmpty();
    dateTexts = selection.dated ? table.rows.stream().map(row -> row.cell(at)).toList() : List.of();
    format = PositionFormat.of(dateTexts);
    describe(table, selection, ring, options);
  }

  private static double[] pick(double[] values, int[] rows) {
    return Vectors.tabulate(rows.length, i -> values[rows[i]]);
  }

  private static boolean repeatsFirstPoint(List<double[]> columns) {
    boolean moves = false;
    for (double[] column : columns) {
      double size =
          Arrays.stream(column)
              .filter(v -> !Double.isNaN(v))
              .map(v -> Math.abs(v - column[0]))
              .max()
              .orElse(0);
      if (column.length < 4 || !(Math.abs(column[column.length - 1] - column[0]) <= 1e-9 * size)) {
        return false;
      }
      moves |= size > 0;
    }
    return moves;
  }

  private void describe(Table table, Selection selection, boolean ring, ReadOptions options) {
    List<String> labels = selection.values.stream().map(Column::label).toList();
    List<double[]> columns = IntStream.range(0, samples.width()).mapToObj(samples::column).toList();
    long incomplete =
        IntStream.range(0, samples.rows())
            .filter(row -> columns.stream().anyMatch(c -> Double.isNaN(c[row])))
            .count();
    List<String> skipped = new ArrayList<>(table.skipped());
    int[] placeless =
        IntStream.range(0, sampleOfRow.length).filter(row -> sampleOfRow[row] < 0).toArray();
    if (placeless.length > 0) {
      skipped.add(
          Names.count(placeless.length, "row")
              + " without a position (first on line "
              + table.rows.get(placeless[0]).number()
              + ")");
    }
    notes.add(
        0,
        "read "
            + Names.count(sampleOfRow.length, "row")
            + ": position "
            + selection
                .position
                .map(c -> c.label() + (selection.dated ? " (dates)" : ""))
                .orElse("by row")
            + ", values "
            + String.join(", ", labels.subList(0, Math.min(LISTED, labels.size())))
            + (labels.size() > LISTED
                ? " and the next "
                    + (labels.size() - LISTED)
                    + " up to "
                    + labels.get(labels.size() - 1)
                : "")
            + "; "
            + Names.count(incomplete, "row")
            + " with missing values; "
            + (skipped.isEmpty() ? "none skipped" : "skipped " + String.join(", ", skipped)));
    if (ring) {
      notes.add(
          "the last point repeats the first, so it is taken once and the curve is closed"
              + (options.closed().isEmpty() ? "; --open keeps it open" : ""));
    }
    if (samples.nodes() < samples.rows()) {
      notes.add(
          "positions repeat: the "
              + samples.rows()
              + " rows lie at "
              + samples.nodes()
              + " positions, and every row counts in the fit");
    }
    if (Monotony.of(samples.positions()) == Monotony.NONE) {
      notes.add("the positions are not in order, so the curve follows them sorted");
    }
  }

  /** The samples. */
  public Samples samples() {
    return samples;
  }

  /** The name of each column of values. */
  public List<String> names() {
    return names;
  }

  /** The name of the column of positions, unless rows are simply counted. */
  public Optional<String> positionName() {
    return positionName;
  }

  /** How positions are written. */
  public PositionFormat format() {
    return format;
  }

  /** The line of the file that a sample came from. */
  public int lineOf(int sample) {
    return lineOfSample[sample];
  }

  /** Which columns were taken, what was missing or skipped, and what was assumed. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  boolean hasHeader() {
    return hasHeader;
  }
}
