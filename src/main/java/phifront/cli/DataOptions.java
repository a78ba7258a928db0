package phifront.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.report.Wording;
import phifront.scheme.Refiner;
import phifront.table.ReadOptions;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The data file of {@code refine} and {@code tune}, and the flags that say how to read it. */
final class DataOptions {
  @Parameters(
      paramLabel = "FILE",
      description = "CSV, TSV, space-separated or xlsx; - for standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--x",
      paramLabel = "COLUMN",
      description =
          "The column of positions, by name or number, or none. Default: the first, if it is strictly monotone.")
  @Nullable String x;

  @Option(
      names = "--y",
      paramLabel = "COLUMN,...",
      description = "The columns of values. Default: all others.")
  List<String> y = new ArrayList<>();

  @Option(names = "--closed", description = "The rows are the points of a closed curve.")
  boolean closed;

  @Option(
      names = "--open",
      description = "Keep a curve open though its last point repeats the first.")
  boolean open;

  @Option(
      names = "--levels",
      paramLabel = "K",
      description = "How often to halve every interval. Default: 3.")
  int levels = 3;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma, semicolon, tab, space, bar or none.")
  @Nullable String delimiter;

  @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
  @Nullable String decimal;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "dmy or mdy for 01/02/2024; none keeps 20240201 a number.")
  @Nullable String dates;

  @Option(names = "--blank-rows", paramLabel = "AS", description = "skip or missing.")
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

  /** The flags that read another file like this one, each after a space. */
  String flagsFor(DataFile data) {
    List<String> words = new ArrayList<>();
    BiConsumer<String, @Nullable String> flag =
        (name, value) -> {
          if (value != null) {
            words.addAll(List.of(name, Wording.shell(value)));
          }
        };
    flag.accept("--x", x);
    y.forEach(columns -> flag.accept("--y", columns));
    flag.accept("--delimiter", delimiter);
    flag.accept("--decimal", decimal);
    flag.accept("--dates", dates);
    flag.accept("--blank-rows", blankRows);
    flag.accept("--skip", skip > 0 ? Integer.toString(skip) : null);
    flag.accept("--sheet", sheet);
    if (header != null) {
      words.add(header ? "--header" : "--no-header");
    }
    if (open || data.samples().isClosed()) {
      words.add(open ? "--open" : "--closed");
    }
    return words.stream().map(word -> " " + Names.printable(word)).collect(Collectors.joining());
  }

  List<Path> inputs() {
    return List.of(isPiped() ? Path.of("/dev/stdin") : file);
  }

  /** Reads the file and says what was taken from it. */
  DataFile read(Terminal terminal) throws IOException {
    if (closed && open) {
      throw new BadInputException("give --closed or --open, not both");
    }
    if (skip < 0) {
      throw new BadInputException("--skip must be 0 or more, not " + skip);
    }
    ReadOptions options =
        new ReadOptions(
            Optional.ofNullable(x),
            y,
            closed || open ? Optional.of(closed) : Optional.empty(),
            Optional.ofNullable(delimiter),
            Job.flag(
                "--decimal",
                decimal,
                name ->
                    Names.constant(
                        ReadOptions.DecimalMark.class,
                        "mark",
                        Map.of(",", "comma", ".", "point").getOrDefault(name, name))),
            Job.flag(
                "--dates",
                dates,
                name -> Names.constant(ReadOptions.DateOrder.class, "order", name)),
            Job.flag(
                "--blank-rows",
                blankRows,
                name -> Names.constant(ReadOptions.BlankRows.class, "meaning", name)),
            Optional.ofNullable(header),
            skip,
            Optional.ofNullable(sheet));
    Limit.LEVELS.check(levels);
    DataFile data = isPiped() ? DataFile.read(terminal.in, options) : DataFile.read(file, options);
    Refiner.checkLevels(data.samples(), levels);
    data.notes().forEach(terminal::note);
    return data;
  }
}
