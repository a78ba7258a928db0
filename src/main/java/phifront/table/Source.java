package phifront.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;

/**
 * A file as lines of cells, before it is known which of them are data.
 *
 * @param delimiter what parts the cells of a text file; a comma for a workbook
 * @param raw a text file's lines as they stand, where the columns may be aligned by eye; else empty
 */
record Source(List<Line> lines, char delimiter, List<String> raw) {
  private static final Pattern JSON =
      Pattern.compile("\\s*+(\\[\\s*+)*+\\{\\s*+\"|\\s*+\\[\\s*+\\[");
  private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(\\?xml|!doctype|html|table)");

  private static final Pattern PACKED = Pattern.compile("(?m)^##(XYDATA|DATA ?TABLE)= *\\(X\\+\\+");

  static Source of(byte[] bytes, ReadOptions options, Notes notes) {
    if (InputFile.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new BadInputException(
          "this is an old or a password-protected Excel file; save it as xlsx or CSV");
    }
    Source source =
        InputFile.startsWith(bytes, 'P', 'K', 3, 4)
            ? new Source(Workbook.read(bytes, options, notes), ',', List.of())
            : ofText(InputFile.text(bytes), options);
    List<Line> lines = source.lines;
    if (options.commentMarks().filter(marks -> !marks.contains("#")).isPresent()) {
      // A workbook's comment keeps its mark in the first cell.
      lines.replaceAll(
          line ->
              (line.comment() && !line.types().isEmpty())
                  ? new Line(line.number(), line.cells(), false, line.types())
                  : line);
    }
    lines = options.transposes() ? transposed(lines) : lines;
    lines = Quantity.marked(withCodes(lines, options.missingCodes()));
    return new Source(lines, source.delimiter, options.transposes() ? List.of() : source.raw);
  }

  private static Source ofText(String text, ReadOptions options) {
    // A table may carry a line of JSON above it, but then it does not end in a bracket.
    if (JSON.matcher(text).lookingAt()
        && text.substring(Math.max(0, text.length() - 20)).strip().matches("(?s).*[}\\]]")) {
      throw new BadInputException(
          "this is JSON, not a table; save it as CSV, with one row for each sample");
    }
    if (options.skip() == 0 && MARKUP.matcher(text).lookingAt()) {
      throw new BadInputException("this is XML or a web page, not a table; save it as CSV or xlsx");
    }
    if (options.skip() == 0
        && text.stripLeading().startsWith("##")
        && PACKED.matcher(text).find()) {
      throw new BadInputException(
          "this JCAMP-DX file packs several values into each line, as (X++(Y..Y)); export it as x,y pairs, which is (XY..XY), or as CSV");
    }
    DelimitedText split = new DelimitedText(text, options);
    return new Source(split.lines, split.delimiter, split.delimiter == ' ' ? split.raw : List.of());
  }

  /** Whether a text is in a format that is refused for what it is. */
  static boolean isOtherFormat(String text) {
    return JSON.matcher(text).lookingAt()
        || MARKUP.matcher(text).lookingAt()
        || PACKED.matcher(text).find();
  }

  /** Whether spaces part the cells, so that none can be empty. */
  boolean spaced() {
    return !raw.isEmpty();
  }

  /** Codes that are numbers are left for the columns of values, since a position may be -1 or 0. */
  private static List<Line> withCodes(List<Line> lines, List<String> codes) {
    Set<String> words = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    codes.stream().filter(code -> !Decimals.isDecimal(code)).forEach(words::add);
    if (words.isEmpty()) {
      return lines;
    }
    return lines.stream()
        .map(line -> line.typed(Line.Type.CODE, i -> words.contains(line.cell(i))))
        .toList();
  }

  /** Each column as a line, numbered as that column. Titles and footers have one cell, and go. */
  private static List<Line> transposed(List<Line> lines) {
    List<Line> rows = lines.stream().filter(line -> !line.comment() && line.width() > 1).toList();
    int width = rows.stream().mapToInt(Line::width).max().orElse(0);
    Limit.COLUMNS.check(Math.max(width, rows.size()));
    List<Line> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      int column = i;
      columns.add(
          new Line(
              column + 1,
              rows.stream().map(row -> row.cell(column)).toList(),
              false,
              rows.stream().map(row -> row.type(column)).toList()));
    }
    return columns;
  }
}
