package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.data.Reading;
import phifront.format.Csv;
import phifront.scheme.Samples;
import phifront.table.ReadOptions;
import phifront.table.ReadOptions.Flag;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The data file of {@code tune}, {@code smooth} and {@code refine}, and the flags that say how to
 * read it.
 */
final class DataOptions {
  @Parameters(
      paramLabel = "FILE",
      description = "CSV, TSV, space-separated or xlsx; - for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--x",
      paramLabel = "COLUMN",
      description =
          "The column of positions, by name or number; A,B joins a date's parts; none counts rows. Default: a time, or the first column if it is in order.")
  @Nullable String x;

  @Option(
      names = "--y",
      paramLabel = "COLUMN,...",
      description = "The columns of values. Default: all measurements.")
  List<String> y = new ArrayList<>();

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      description = "The column that tells several series apart; none pools them.")
  List<String> by = new ArrayList<>();

  @Option(
      names = "--missing",
      paramLabel = "CODE,...",
      description = "Numbers or text that stand for a missing value, such as -999.")
  List<String> missing = new ArrayList<>();

  @Option(
      names = "--period",
      paramLabel = "COLUMN=P",
      description = "The column is an angle that starts over after P, such as 360 or 2pi.")
  List<String> periods = new ArrayList<>();

  @Option(
      names = "--errors",
      paramLabel = "COLUMN",
      description =
          "The column of each value's standard deviation; none smooths it too, and ignore copies it. Default: one named like y_err, if it matches the scatter.")
  List<String> errors = new ArrayList<>();

  @Option(
      names = "--log",
      paramLabel = "COLUMN,...",
      description = "Fit and draw the position, or these values, on a log scale.")
  List<String> logs = new ArrayList<>();

  @Option(names = "--transpose", negatable = true, description = "Each row is a series.")
  @Nullable Boolean transpose;

  @Option(names = "--closed", description = "The rows are the points of a closed curve.")
  boolean closed;

  @Option(
      names = "--open",
      description = "Keep a curve open though its last point repeats the first.")
  boolean open;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "What parts the cells: comma, semicolon, tab, space, bar or none.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  @Nullable String decimal;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description =
          "How to read 01/02/24: dmy, mdy or ymd. For Mar 01: md or my. With none, 20240201 stays a number.")
  @Nullable String dates;

  @Option(
      names = "--date-format",
      paramLabel = "PATTERN",
      description =
          "How the stamps are written, as a java.time pattern such as HH.mm, MM.yyyy or yyyyww.")
  @Nullable String dateFormat;

  @Option(
      names = "--comment",
      paramLabel = "CHARS",
      description = "The characters that start a comment, or none. Default: #, %% and //.")
  @Nullable String comment;

  @Option(
      names = "--keep-rows",
      description = "Take every row of numbers as data, even a summary, a footer or a comment.")
  boolean keepRows;

  @Option(
      names = "--verbatim",
      description = "Write text back as it was, even if a spreadsheet would run it as a formula.")
  boolean verbatim;

  @Option(
      names = "--clock",
      paramLabel = "FORM",
      description =
          "How to read 12:30: hh:mm or mm:ss. With as-written, a clock that looks rounded is not repaired.")
  @Nullable String clock;

  @Option(
      names = "--blank-rows",
      paramLabel = "AS",
      description = "What an empty line in a single column means: skip or missing.")
  @Nullable String blankRows;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row names the columns.")
  @Nullable Boolean header;

  @Option(names = "--skip", paramLabel = "N", description = "Pass over the first N lines.")
  int skip;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  @Nullable String sheet;

  private boolean isPiped() {
    return file.toString().equals("-");
  }

  /** The file's name, or "stdin". */
  String name() {
    return isPiped() ? "stdin" : String.valueOf(file.getFileName());
  }

  /** The file as it is named from any folder, or "-". */
  String path() {
    return isPiped() ? "-" : file.toAbsolutePath().toString();
  }

  /** The flags that read another file like this one, each after a space. */
  String flagsFor(DataFile data) {
    boolean rings = data.samples().stream().allMatch(Samples::isClosed);
    return options().orElse(ReadOptions.NONE.with(Flag.CLOSED, rings ? true : null)).commandLine();
  }

  List<Path> inputs() {
    return List.of(isPiped() ? Path.of("/dev/stdin") : file);
  }

  private ReadOptions options() {
    if (closed && open) {
      throw new BadInputException("give --closed or --open, not both");
    }
    return ReadOptions.NONE
        .with(Flag.X, x)
        .with(Flag.Y, y)
        .with(Flag.BY, by)
        .with(Flag.ERRORS, errors)
        .with(Flag.MISSING, missing)
        .with(Flag.PERIOD, periods)
        .with(Flag.CLOSED, (closed || open) ? closed : null)
        .with(Flag.TRANSPOSE, transpose)
        .with(Flag.DELIMITER, delimiter)
        .with(Flag.DECIMAL, decimal)
        .with(Flag.DATES, dates)
        .with(Flag.CLOCK, clock)
        .with(Flag.BLANK_ROWS, blankRows)
        .with(Flag.HEADER, header)
        .with(Flag.SKIP, skip == 0 ? null : skip)
        .with(Flag.SHEET, sheet)
        .with(Flag.LOG, logs)
        .with(Flag.DATE_FORMAT, dateFormat)
        .with(Flag.COMMENT, comment)
        .with(Flag.KEEP_ROWS, keepRows ? true : null)
        .with(Flag.VERBATIM, verbatim ? true : null);
  }

  /** Reads the file, as an earlier one was read where that fits, and says what was decided. */
  DataFile read(Terminal terminal, Reading earlier) throws IOException {
    ReadOptions options = options();

    DataFile data =
        isPiped()
            ? DataFile.read(terminal.in, options, earlier)
            : DataFile.read(file, options, earlier);
    List<String> notes = data.notes();
    terminal.note(notes.get(0));
    notes.stream().skip(1).forEach(decision -> terminal.note("  " + decision));
    Csv.firstGuarded(data)
        .ifPresent(
            cell ->
                terminal.note(
                    "  text such as "
                        + Names.quote(cell)
                        + " gets an apostrophe in front, so that no spreadsheet runs it; --verbatim writes it as it was"));
    data.warnings().forEach(terminal::warn);
    return data;
  }
}
