package phifront.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Lazy;
import phifront.base.Names;
import phifront.table.ReadOptions.DecimalMark;

/** One column of a table, as text or as numbers. */
public final class Column {
  /** So many cells show what a column holds. */
  public static final int SAMPLE = 200;

  /** A number of six digits is a month only under such a name, unless a year ends in the column. */
  private static final Pattern MONTH_NAME =
      Pattern.compile("(?i).*(month|date|period|yyyymm|ym|time).*");

  private final Table table;
  private final int index;
  private double @Nullable [] numbers;

  Column(Table table, int index) {
    this.table = table;
    this.index = index;
  }

  /** The column's place, from 0. */
  public int index() {
    return index;
  }

  /** The header's name, or "column3" in a file without a header. */
  public String name() {
    return table.hasHeader() ? table.header.get(index) : "column" + (index + 1);
  }

  /** Whether the file gives the column a name. */
  public boolean isNamed() {
    return table.hasHeader() && !name().isEmpty();
  }

  /** The name as messages show it. */
  public String label() {
    return isNamed() ? Names.quote(name()) : "column " + (index + 1);
  }

  /** What names this column and no other after a flag: its name, or else its number. */
  public String reference() {
    return isNamed() && !name().contains(",") && Collections.frequency(table.header, name()) == 1
        ? name()
        : Integer.toString(index + 1);
  }

  /** Whether most cells are text. */
  public boolean isText() {
    return table.kinds.get(index) == Cells.Kind.TEXT;
  }

  /** Whether most cells are numbers. */
  public boolean isNumeric() {
    return table.kinds.get(index) == Cells.Kind.NUMBER && !isEmpty();
  }

  /** Whether every cell is missing. */
  public boolean isEmpty() {
    return filled().findAny().isEmpty();
  }

  /** A row's cell as the file has it. */
  public String cell(int row) {
    return table.rows.get(row).cell(index);
  }

  /** The cells that are not missing. */
  public Stream<String> filled() {
    return table.rows.stream().filter(row -> !row.isMissing(index)).map(row -> row.cell(index));
  }

  /** The unit or currency sign that the numbers carry. */
  public Optional<String> unit() {
    return table.rows.stream()
        .limit(SAMPLE)
        .filter(row -> row.type(index) == Line.Type.QUANTITY)
        .findFirst()
        .flatMap(row -> Quantity.of(row.cell(index)))
        .map(Quantity::unit);
  }

  /** Whether the cells are times of day or durations. */
  public boolean holdsTimes() {
    if (stampFormat().isPresent()) {
      return !stampFormat().get().hasDate();
    }
    return table.kinds.get(index) == Cells.Kind.DATE
        && filled().limit(SAMPLE).noneMatch(Dates::looksLikeOne)
        && !isEmpty();
  }

  /** Whether the cells are dates, be they written in digits alone, as YYYYMMDD or YYYYMM. */
  public boolean holdsDates() {
    if (stampFormat().isPresent()) {
      return !holdsTimes();
    }
    if (isEmpty()
        || isText()
        || table.options.dates().equals(Optional.of(ReadOptions.DateOrder.NONE))) {
      return false;
    }
    if (table.kinds.get(index) == Cells.Kind.DATE) {
      return !holdsTimes();
    }
    String first = filled().findFirst().orElseThrow();
    // Ten digits that start with 17 are seconds since 1970.
    boolean digits =
        first.matches("[12]\\d{7}|(1[89]|20)\\d{4}|(19|20)\\d{8}(\\d\\d){0,2}")
            && filled()
                .allMatch(
                    cell ->
                        cell.length() == first.length()
                            && !Double.isNaN(Dates.seconds(cell, ReadOptions.DateOrder.DMY, 0)));
    return digits
        && (first.length() > 6
            || MONTH_NAME.matcher(name()).matches()
            || filled().anyMatch(cell -> !cell.regionMatches(0, first, 0, 4)));
  }

  /** The number of each month's name, if every cell is one. */
  public Optional<double[]> namedMonths() {
    if (!isText()) {
      return Optional.empty();
    }
    // Other languages are asked only of a column with about a year's worth of words.
    long words = filled().limit(SAMPLE).distinct().count();
    boolean foreign = words > 6 && words <= 12;
    return filled().allMatch(cell -> Dates.monthNamed(cell, foreign) > 0)
        ? Optional.of(read(row -> Dates.monthNamed(cell(row), foreign), "a month", Column::remedy))
        : Optional.empty();
  }

  /** The format of --date-format, if this is the column that it reads. */
  Optional<StampFormat> stampFormat() {
    return table.stampFormat.filter(format -> index == table.stamped);
  }

  /**
   * The numbers, with NaN where a cell is missing. The array is this column's own.
   *
   * @throws BadInputException if a cell is no number
   */
  public double[] numbers() {
    if (numbers == null) {
      // Whole numbers need no mark, and only a pass over all of them would show that they have
      // none.
      Lazy<DecimalMark> mark = new Lazy<>(this::mark);
      numbers =
          read(
              row -> number(row, mark),
              () -> "a finite number with a decimal " + Names.of(mark.get()),
              Column::remedy);
    }
    return numbers;
  }

  /** The numbers, if this is a column of nothing else. */
  public Optional<double[]> tryNumbers() {
    try {
      return isNumeric() ? Optional.of(numbers()) : Optional.empty();
    } catch (BadInputException badCell) {
      return Optional.empty();
    }
  }

  /** Each row's number less a base, subtracted before a double can drop any digit. */
  public double[] numbersLess(BigDecimal base) {
    DecimalMark mark = mark();
    return read(
        row -> exact(row, mark).subtract(base, MathContext.DECIMAL128).doubleValue(),
        "a number",
        Column::remedy);
  }

  /** The first number with all its digits. */
  public BigDecimal firstNumber() {
    return exact(
        IntStream.range(0, table.size())
            .filter(row -> !table.rows.get(row).isMissing(index))
            .findFirst()
            .orElseThrow(),
        mark());
  }

  private BigDecimal exact(int row, DecimalMark mark) {
    Line line = table.rows.get(row);
    return new BigDecimal(
        line.type(index) == Line.Type.NUMBER ? cell(row) : Cells.plain(digits(line), mark));
  }

  private double number(int row, Lazy<DecimalMark> mark) {
    Line line = table.rows.get(row);
    String digits = digits(line);
    boolean typed = line.type(index) == Line.Type.NUMBER;
    double quick = Cells.shortDecimal(digits);
    if (!Double.isNaN(quick)
        && (typed || digits.indexOf('.') < 0 || mark.get() == DecimalMark.POINT)) {
      return quick;
    }
    if (typed) {
      return Double.parseDouble(digits);
    }
    return Cells.fits(digits, mark.get())
        ? Double.parseDouble(Cells.plain(digits, mark.get()))
        : Double.NaN;
  }

  /** The cell without its unit. */
  private String digits(Line line) {
    return line.type(index) == Line.Type.QUANTITY
        ? Quantity.of(line.cell(index)).orElseThrow().number()
        : line.cell(index);
  }

  /** The numbers that were written as text, and so have a decimal mark to be told. */
  private Stream<String> written() {
    return table.rows.stream()
        .filter(row -> row.type(index) != Line.Type.NUMBER && !row.isMissing(index))
        .map(this::digits);
  }

  private DecimalMark mark() {
    return table
        .options
        .decimal()
        .or(this::shownMark)
        .or(table::shownMark)
        .orElseGet(this::assumedMark);
  }

  /** The decimal mark that the first cell which tells them apart shows. */
  Optional<DecimalMark> shownMark() {
    return written()
        .filter(cell -> cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
        .filter(cell -> Cells.fits(cell, DecimalMark.POINT) != Cells.fits(cell, DecimalMark.COMMA))
        .findFirst()
        .map(cell -> Cells.fits(cell, DecimalMark.POINT) ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /**
   * The mark of a column whose cells fit both, such as 1,234. A thousands mark shows in some cells
   * only or in none, so it is taken for a decimal mark where that is the delimiter's usual partner.
   */
  private DecimalMark assumedMark() {
    Optional<String> comma = written().filter(cell -> cell.contains(",")).findFirst();
    Optional<String> point = written().filter(cell -> cell.contains(".")).findFirst();
    if (comma.isPresent() && point.isEmpty() && table.delimiter == ';') {
      return DecimalMark.COMMA;
    }
    if (comma.isEmpty() && (point.isEmpty() || table.delimiter != ';')) {
      return DecimalMark.POINT;
    }
    throw new BadInputException(
        "in "
            + label()
            + ", "
            + Names.quote(comma.or(() -> point).orElseThrow())
            + " may hold a decimal or a thousands mark; give --decimal comma or --decimal point");
  }

  /**
   * In a column of text, a cell which suggests that numbers were meant: a code among numbers such
   * as &lt;0.5, a number in one of several units, or a formula that was never computed.
   */
  public Optional<String> strayText() {
    List<String> cells = filled().limit(SAMPLE).toList();
    List<String> texts =
        cells.stream().filter(cell -> Cells.kind(cell) == Cells.Kind.TEXT).toList();
    long numbers =
        cells.stream().filter(cell -> Cells.kind(cell) == Cells.Kind.NUMBER).distinct().count();
    boolean coded = numbers >= 3 && texts.stream().distinct().count() <= 3;
    boolean nearly =
        texts.stream()
            .allMatch(
                cell ->
                    cell.matches("=.*|[<>≤≥~]=? ?[-\\d.,]+")
                        || Quantity.of(cell)
                            .filter(found -> cell.contains(" ") || found.number().contains("."))
                            .isPresent());
    return coded || nearly ? texts.stream().findFirst() : Optional.empty();
  }

  /** How to go on from a cell that is no number. */
  public static String remedy(String cell) {
    if (cell.startsWith("=")) {
      return "it is a formula that was never computed, so open the workbook in a spreadsheet program and save it";
    }
    return Quantity.of(cell).isPresent()
        ? "a column must keep to one unit"
        : "mend it, or give --missing " + Names.quote(cell) + " if it stands for a missing value";
  }

  /** Each row's value by a parser that gives NaN for a cell that is not what is expected. */
  double[] read(IntToDoubleFunction parser, String expected, UnaryOperator<String> remedy) {
    return read(parser, () -> expected, remedy);
  }

  private double[] read(
      IntToDoubleFunction parser, Supplier<String> expected, UnaryOperator<String> remedy) {
    double[] values = new double[table.size()];
    for (int row = 0; row < values.length; row++) {
      boolean missing = table.rows.get(row).isMissing(index);
      values[row] = missing ? Double.NaN : parser.applyAsDouble(row);
      if (!missing && !Double.isFinite(values[row])) {
        throw new BadInputException(
            table.place(row)
                + ", "
                + label()
                + ": "
                + Names.quote(cell(row))
                + " is not "
                + expected.get()
                + "; "
                + remedy.apply(cell(row)));
      }
    }
    return values;
  }
}
