package phifront.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;

/** Reads one sheet of an xlsx file as lines of cells. */
public final class Workbook {
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|\\\\.|(?i)general");
  private static final Pattern DATE_LETTERS = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

  /** Empty cells that are kept after a row's last value, as they may be missing values. */
  private static final int SPARE_CELLS = 50;

  private Workbook() {}

  /** The named sheet, or else the visible one with the most numbers. */
  public static List<Line> read(byte[] bytes, ReadOptions options, List<String> notes) {
    try {
      checkUnpackedSize(bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        return read(book, options, notes);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          "this is not a readable xlsx workbook; save it again as xlsx or CSV", e);
    }
  }

  private static List<Line> read(ReadableWorkbook book, ReadOptions options, List<String> notes)
      throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    Optional<String> wanted = options.sheet();
    if (wanted.isPresent() && names.stream().noneMatch(wanted.get()::equalsIgnoreCase)) {
      throw Names.unknown("sheet", wanted.get(), names);
    }
    List<Line> best = List.of();
    String bestName = "";
    long most = -1;
    for (Sheet sheet : sheets) {
      if (wanted
          .map(sheet.getName()::equalsIgnoreCase)
          .orElse(sheet.getVisibility() == SheetVisibility.VISIBLE)) {
        List<Line> lines = lines(sheet, options.skip());
        long numbers =
            lines.stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> Cells.kind(cell) == Cells.Kind.NUMBER)
                .count();
        if (numbers > most) {
          best = lines;
          bestName = sheet.getName();
          most = numbers;
        }
      }
    }
    if (sheets.size() > 1 && wanted.isEmpty()) {
      notes.add(
          "took the sheet "
              + Names.quote(bestName)
              + " of "
              + sheets.size()
              + "; --sheet picks another");
    }
    return best;
  }

  /** Counts the bytes that really come out, since the sizes that a zip file states can be false. */
  private static void checkUnpackedSize(byte[] bytes) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      Limit.UNPACKED_BYTES.check(
          entries.stream().mapToDouble(entry -> (double) entry.getSize()).sum());
      long total = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            total += count;
            Limit.UNPACKED_BYTES.check((double) total);
          }
        }
      }
    }
  }

  private static List<Line> lines(Sheet sheet, int skip) throws IOException {
    List<Line> lines = new ArrayList<>();
    try (Stream<Row> rows = sheet.openStream()) {
      rows.filter(row -> row.getRowNum() > skip)
          .forEach(
              row -> {
                Limit.SHEET_ROWS.check(row.getRowNum());
                // A sheet leaves empty rows out.
                int before =
                    lines.isEmpty() ? row.getRowNum() : lines.get(lines.size() - 1).number();
                for (int number = before + 1; number < row.getRowNum(); number++) {
                  lines.add(new Line(number, List.of(), false));
                }
                lines.add(line(row));
              });
    }
    return lines;
  }

  private static Line line(Row row) {
    Line whole = new Line(row.getRowNum(), row.stream().map(Workbook::text).toList(), false);
    int width = whole.width();
    Limit.COLUMNS.check(width);
    // Formatting alone can stretch a row to the sheet's last column.
    List<String> cells =
        whole.cells().stream().limit(width == 0 ? 0 : width + SPARE_CELLS).toList();
    return new Line(row.getRowNum(), cells, whole.cell(0).startsWith("# "));
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getType() == CellType.FORMULA
        && (cell.getRawValue() == null || cell.getRawValue().isEmpty())
        && cell.getValue() == null) {
      return "=" + cell.getFormula();
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return Cells.clean(
          cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText());
    }
    if (!isDate(cell)) {
      return Decimals.full(number.doubleValue());
    }
    LocalDateTime date = cell.asDate();
    return date.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? date.toLocalDate().toString()
        : date.toString();
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    Integer id = cell.getDataFormatId();
    return format != null
        ? DATE_LETTERS.matcher(LITERALS.matcher(format).replaceAll("")).find()
        : id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47));
  }
}
