package phifront.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;

/** The cells of one worksheet. A number stays typed; a date or a time becomes its ISO text. */
final class Sheet {
  /** Empty cells that are kept after a row's last value, as they may be missing values. */
  private static final int SPARE_CELLS = 50;

  /** A sheet has at most 16,384 columns, up to XFD. */
  private static final int MOST_LETTERS = 3;

  private record Cell(String text, Line.Type type) {
    static final Cell EMPTY = text("");

    static Cell text(String text) {
      return new Cell(Cells.clean(text), Line.Type.UNKNOWN);
    }
  }

  /** A formula whose stored result is 0 or absent, with the index of its line. */
  private record Formula(int line, int column, String text, boolean stored) {}

  /** A date or a time, whose text waits until the rest of its column is known. */
  private record Stamp(int line, int column, CellFormat format, double days) {}

  private final List<Stamp> stamps = new ArrayList<>();
  private final List<String> strings;
  private final List<CellFormat> styles;
  private final boolean from1904;
  private final List<Line> lines = new ArrayList<>();
  private final List<Formula> blankFormulas = new ArrayList<>();
  private boolean hasResults;

  Sheet(List<String> strings, List<CellFormat> styles, boolean from1904) {
    this.strings = strings;
    this.styles = styles;
    this.from1904 = from1904;
  }

  /** Reads the rows after the first so many. Rows and cells without a number follow the last. */
  void read(XmlPart xml, int skip) throws XMLStreamException {
    int number = 0;
    while (xml.next()) {
      if (xml.name().equals("row")) {
        number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
        Limit.SHEET_ROWS.check(number);
        // A sheet leaves empty rows out.
        while (!lines.isEmpty() && lines.get(lines.size() - 1).number() + 1 < number) {
          lines.add(new Line(lines.get(lines.size() - 1).number() + 1, List.of(), false));
        }
        if (number > skip) {
          lines.add(row(xml, number));
        }
      }
    }
  }

  private Line row(XmlPart xml, int number) throws XMLStreamException {
    List<Cell> cells = new ArrayList<>();
    int width = 0;
    while (xml.nextWithin("row")) {
      if (xml.name().equals("c")) {
        int column = Math.max(cells.size(), columnOf(xml.attribute("r")));
        cells.addAll(Collections.nCopies(column - cells.size(), Cell.EMPTY));
        cells.add(cell(xml, column));
        width = cells.get(column).text.isEmpty() ? width : column + 1;
      }
    }
    Limit.COLUMNS.check(width);
    // Formatting alone can stretch a row to the sheet's last column.
    List<Cell> kept =
        cells.subList(0, width == 0 ? 0 : Math.min(cells.size(), width + SPARE_CELLS));
    return new Line(
        number,
        kept.stream().map(Cell::text).toList(),
        width > 0 && kept.get(0).text.startsWith("# "),
        kept.stream().map(Cell::type).toList());
  }

  /** The index of the column in a reference such as AB12, or -1 without one. */
  private static int columnOf(String reference) {
    int column = 0;
    for (int i = 0;
        i < Math.min(MOST_LETTERS, reference.length())
            && reference.charAt(i) >= 'A'
            && reference.charAt(i) <= 'Z';
        i++) {
      column = 26 * column + reference.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }

  private Cell cell(XmlPart xml, int column) throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = "";
    String formula = null;
    while (xml.nextWithin("c")) {
      switch (xml.name()) {
        case "v" -> value = xml.text().strip();
        case "is" -> value = xml.richText();
        case "f" -> formula = xml.text();
        default -> {}
      }
    }
    if (formula != null && !type.equals("str") && (value.isEmpty() || value.equals("0"))) {
      blankFormulas.add(new Formula(lines.size(), column, "=" + formula, !value.isEmpty()));
      value = "0";
    } else {
      hasResults |= formula != null;
    }
    if (value.isEmpty()) {
      return Cell.EMPTY;
    }
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    CellFormat format = index < styles.size() ? styles.get(index) : CellFormat.NUMBER;
    return switch (type) {
      case "s" -> Cell.text(strings.get(Integer.parseInt(value)));
      case "b" -> Cell.text(value.equals("1") ? "TRUE" : "FALSE");
      case "d" -> Cell.text(value.replaceFirst("^(1899-12-3[01])?T", ""));
      case "", "n" -> number(Double.parseDouble(value), format, column);
      default -> Cell.text(value);
    };
  }

  private Cell number(double value, CellFormat format, int column) {
    if (Double.isFinite(value) && format.writes(value)) {
      stamps.add(new Stamp(lines.size(), column, format, value));
      return Cell.text("?");
    }
    return Double.isFinite(value)
        ? new Cell(Decimals.full(value), Line.Type.NUMBER)
        : Cell.text(Double.toString(value));
  }

  private void writeStamps() {
    for (List<Stamp> column :
        stamps.stream()
            .collect(Collectors.groupingBy(stamp -> List.<Object>of(stamp.column, stamp.format)))
            .values()) {
      List<String> texts =
          column.get(0).format.write(column.stream().mapToDouble(Stamp::days).toArray(), from1904);
      for (int i = 0; i < texts.size(); i++) {
        replace(column.get(i).line, column.get(i).column, texts.get(i));
      }
    }
  }

  private void replace(int index, int column, String text) {
    Line line = lines.get(index);
    List<String> cells = new ArrayList<>(line.cells());
    List<Line.Type> types = new ArrayList<>(line.types());
    cells.set(column, text);
    types.set(column, Line.Type.UNKNOWN);
    lines.set(index, new Line(line.number(), cells, line.comment(), types));
  }

  /** How many cells hold numbers. */
  long numbers() {
    return lines.stream()
        .mapToLong(
            line ->
                IntStream.range(0, line.width())
                    .filter(i -> line.kind(i) == Cells.Kind.NUMBER)
                    .count())
        .sum();
  }

  /**
   * The rows. A program that cannot compute formulas stores no result for them, or 0 for each; such
   * a cell becomes its formula's text, so that it never counts as a number.
   */
  List<Line> lines(boolean awaitsCalculation, Notes notes) {
    List<Formula> uncomputed =
        blankFormulas.stream()
            .filter(formula -> !formula.stored || (awaitsCalculation && !hasResults))
            .toList();
    writeStamps();
    uncomputed.forEach(formula -> replace(formula.line, formula.column, formula.text));
    if (!uncomputed.isEmpty()) {
      Formula first = uncomputed.get(0);
      notes.warn(
          "the workbook has "
              + Names.count(uncomputed.size(), "formula")
              + " that no program has computed (first "
              + Names.quote(first.text)
              + " on line "
              + lines.get(first.line).number()
              + "), so no such cell is smoothed; open it in a spreadsheet program and save it");
    }
    return lines;
  }
}
