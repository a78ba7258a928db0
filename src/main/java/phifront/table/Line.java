package phifront.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import phifront.base.Names;

/**
 * One row of a file as trimmed cells. A comment's cells are those after its mark; a blank row has
 * none.
 *
 * @param types what is known of each cell beyond its text; empty if nothing is
 */
record Line(int number, List<String> cells, boolean comment, List<Type> types) {
  /** What is known of a cell beyond its text. */
  enum Type {
    /** Nothing: the text decides. */
    UNKNOWN,
    /** A workbook's number, written with a decimal point whatever the text cells use. */
    NUMBER,
    /** A number with its column's unit or currency sign. */
    QUANTITY,
    /** One of the user's codes for a missing value. */
    CODE
  }

  Line(int number, List<String> cells, boolean comment) {
    this(number, cells, comment, List.of());
  }

  /** Where it stands in the file: "line 7", or "column 7" if the file was transposed. */
  String place(ReadOptions options) {
    return (options.transposes() ? "column " : "line ") + number;
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  Type type(int column) {
    return column < types.size() ? types.get(column) : Type.UNKNOWN;
  }

  Cells.Kind kind(int column) {
    return switch (type(column)) {
      case UNKNOWN -> Cells.kind(cell(column));
      case NUMBER, QUANTITY -> Cells.Kind.NUMBER;
      case CODE -> Cells.Kind.MISSING;
    };
  }

  boolean isMissing(int column) {
    return type(column) == Type.CODE || Cells.isMissing(cell(column));
  }

  /** Whether the cell is a number, a date or a time. */
  boolean isValue(int column) {
    Cells.Kind kind = kind(column);
    return kind == Cells.Kind.NUMBER || kind == Cells.Kind.DATE;
  }

  boolean hasValue() {
    return IntStream.range(0, cells.size()).anyMatch(this::isValue);
  }

  /** A cell's number, before the file's decimal mark is known; NaN if it is none. */
  double roughly(int column) {
    String digits =
        type(column) == Type.QUANTITY
            ? Quantity.of(cell(column)).orElseThrow().number()
            : cell(column);
    for (ReadOptions.DecimalMark mark : ReadOptions.DecimalMark.values()) {
      if (Cells.fits(digits, mark)) {
        return Double.parseDouble(Cells.plain(digits, mark));
      }
    }
    return Double.NaN;
  }

  /** This line with the cells that pass a test, and have no type yet, given this one. */
  Line typed(Type type, IntPredicate test) {
    if (comment || IntStream.range(0, cells.size()).noneMatch(test)) {
      return this;
    }
    List<Type> changed =
        IntStream.range(0, cells.size())
            .mapToObj(i -> type(i) == Type.UNKNOWN && test.test(i) ? type : type(i))
            .toList();
    return new Line(number, cells, false, changed);
  }

  /** The number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  String text() {
    return Names.quote(String.join(" ", cells).strip());
  }

  /** At most about so many of the lines that hold cells, spread evenly over the file. */
  static List<Line> sample(List<Line> lines, int size) {
    List<Line> filled = lines.stream().filter(line -> !line.comment() && line.width() > 0).toList();
    // An odd stride meets both of two interleaved series.
    int stride = (1 + filled.size() / size) | 1;
    return IntStream.range(0, filled.size())
        .filter(i -> i % stride == 0)
        .mapToObj(filled::get)
        .toList();
  }
}
