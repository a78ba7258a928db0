package phifront.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Lazy;
import phifront.base.Names;

/** The rows and columns of a file's block of data. */
public final class Table {
  final List<Line> rows;
  final List<Cells.Kind> kinds;
  final ReadOptions options;
  final char delimiter;

  /** One name for each column, or none. */
  final List<String> header;

  /** That of --date-format, and the column that it reads. */
  final Optional<StampFormat> stampFormat;

  final int stamped;

  private final List<String> shortNames;
  private final List<String> skipped;
  private final List<Column> columns;
  private final Lazy<Optional<ReadOptions.DecimalMark>> shownMark;

  /** Reads CSV, TSV, space-separated text or xlsx. */
  public static Table read(byte[] bytes, ReadOptions options, Notes notes) {
    Source source = Source.of(bytes, options, notes);
    return new Table(new Block(source, options, notes), source.delimiter(), options);
  }

  private Table(Block block, char delimiter, ReadOptions options) {
    this.options = options;
    this.delimiter = delimiter;
    rows = new PackedLines(block.rows);
    kinds = block.kinds;
    header = block.header;
    shortNames = block.shortNames;
    skipped = block.skipped;
    columns = IntStream.range(0, kinds.size()).mapToObj(i -> new Column(this, i)).toList();
    stampFormat = options.one(ReadOptions.Flag.DATE_FORMAT).map(StampFormat::of);
    stamped = stampFormat.map(this::writtenAs).orElse(-1);
    if (stamped >= 0) {
      kinds.set(stamped, Cells.Kind.DATE);
    }
    shownMark =
        new Lazy<>(
            () ->
                columns.stream()
                    .filter(column -> kinds.get(column.index()) == Cells.Kind.NUMBER)
                    .flatMap(column -> column.shownMark().stream())
                    .findFirst());
  }

  /**
   * The first column most of whose cells are in a format; the one that --x names comes before all.
   */
  private int writtenAs(StampFormat format) {
    String named = options.one(ReadOptions.Flag.X).orElse("");
    List<Column> tried =
        columns.stream()
            .filter(column -> !column.isEmpty())
            .sorted(
                Comparator.comparing(
                    column ->
                        !column.name().equalsIgnoreCase(named)
                            && !named.equals(Integer.toString(column.index() + 1))))
            .toList();
    for (Column column : tried) {
      List<String> cells = column.filled().limit(Column.SAMPLE).toList();
      if (2
              * cells.stream()
                  .filter(cell -> !Double.isNaN(format.seconds(cell, Instants.LEAP_YEAR)))
                  .count()
          > cells.size()) {
        return column.index();
      }
    }
    throw new BadInputException(
        "--date-format: no column is written as "
            + Names.quote(options.one(ReadOptions.Flag.DATE_FORMAT).orElseThrow())
            + "; "
            + place(0)
            + " reads "
            + rows.get(0).text());
  }

  /** The number of rows of data. */
  public int size() {
    return rows.size();
  }

  /** The columns, from left to right. */
  public List<Column> columns() {
    return columns;
  }

  /** Whether the file names its columns. */
  public boolean hasHeader() {
    return !header.isEmpty();
  }

  /** A column's name in the lowest row of the header. */
  public String shortName(Column column) {
    return column.index() < shortNames.size() ? shortNames.get(column.index()) : column.name();
  }

  /** Where a row stands in the file: "line 7", or "column 7" if the file was transposed. */
  public String place(int row) {
    return rows.get(row).place(options);
  }

  /** What was passed over, such as "2 title lines". */
  public List<String> skipped() {
    return List.copyOf(skipped);
  }

  /** The decimal mark that any column of numbers shows. */
  Optional<ReadOptions.DecimalMark> shownMark() {
    return shownMark.get();
  }
}
