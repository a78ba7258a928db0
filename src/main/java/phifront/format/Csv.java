package phifront.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.output.StringBuilderWriter;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.data.DataFile;

/** CSV with commas, decimal points and \n, in which users' text cannot become a formula. */
public final class Csv {
  private static final int CELLS_IN_BLOCK = 10_000;
  private static final int CHARACTERS_PER_CELL = 16;
  private static final int BLOCKS_AT_ONCE = 8;

  private Csv() {}

  public static CsvWriter writer(Writer out) {
    return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** A spreadsheet runs a cell that starts with =, +, - or @, unless an apostrophe comes first. */
  public static String text(String value) {
    String safe = Names.printable(value);
    return safe.matches("(?s)\\s*[=+@-].*") && !Decimals.isDecimal(safe) ? "'" + safe : safe;
  }

  private static boolean runs(String cell) {
    return !cell.isEmpty()
        && "=+@-".indexOf(cell.charAt(0)) >= 0
        && !cell.matches("[-+][-\\d.,:' eE%]*");
  }

  /**
   * A cell of the input as it was. Text that starts like a formula is guarded, but no number, time
   * or dash.
   */
  static String cell(DataFile data, String value) {
    return (runs(value) && !data.isVerbatim()) ? "'" + value : value;
  }

  /** A column's name, which is guarded likewise. */
  static String name(DataFile data, String name) {
    return data.isVerbatim() ? name : text(name);
  }

  /** The first text that is not written back as it was read. */
  public static Optional<String> firstGuarded(DataFile data) {
    return data.table().columns().stream()
        .filter(column -> !data.isVerbatim())
        .flatMap(
            column ->
                Stream.concat(
                    Stream.of(column.name()), column.isText() ? column.filled() : Stream.empty()))
        .filter(Csv::runs)
        .findFirst();
  }

  /** A missing number is an empty cell. */
  public static String number(double value) {
    return Double.isNaN(value) ? "" : Decimals.full(value);
  }

  /** The header's cell for a column that is added, under a name that no other has. */
  static void addName(List<String> header, String name) {
    String added = text(name);
    while (header.contains(added)) {
      added += "_";
    }
    header.add(added);
  }

  /** Writes so many rows. Turning numbers into text is most of the work, so threads share it. */
  static void writeRows(int count, IntFunction<List<String>> row, Writer out) throws IOException {
    int size = count == 0 ? 1 : Math.max(1, CELLS_IN_BLOCK / row.apply(0).size());
    for (int start = 0; start < count; start += BLOCKS_AT_ONCE * size) {
      int first = start;
      List<String> blocks =
          IntStream.range(0, BLOCKS_AT_ONCE)
              .parallel()
              .mapToObj(
                  block -> {
                    Writer text = new StringBuilderWriter(CHARACTERS_PER_CELL * CELLS_IN_BLOCK);
                    try (CsvWriter csv = writer(text)) {
                      for (int i = first + block * size;
                          i < Math.min(count, first + (block + 1) * size);
                          i++) {
                        csv.writeRecord(row.apply(i));
                      }
                    } catch (IOException e) {
                      throw new UncheckedIOException(e);
                    }
                    return text.toString();
                  })
              .toList();
      for (String block : blocks) {
        out.write(block);
      }
    }
    out.flush();
  }
}
