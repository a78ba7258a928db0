package phifront.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Names;

/** One column of a table, read as numbers or as dates. */
public final class Column {
  private final Table table;
  private final int index;

  public Column(Table table, int index) {
    this.table = table;
    this.index = index;
  }

  public int index() {
    return index;
  }

  /** The header's name, or "column3" without one. */
  public String name() {
    return table.header.isEmpty() ? "column" + (index + 1) : table.header.get(index);
  }

  /** The name as messages show it. */
  public String label() {
    return table.header.isEmpty() || name().isEmpty()
        ? "column " + (index + 1)
        : Names.quote(name());
  }

  public Cells.Kind kind() {
    return table.kinds.get(index);
  }

  public Stream<String> filled() {
    return table.rows.stream().map(row -> row.cell(index)).filter(cell -> !Cells.isMissing(cell));
  }

  public boolean isEmpty() {
    return filled().findAny().isEmpty();
  }

  /** The decimal mark that the first cell which tells them apart shows. */
  public Optional<ReadOptions.DecimalMark> shownMark() {
    return filled()
        .filter(cell -> cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
        .filter(
            cell ->
                Cells.fits(cell, ReadOptions.DecimalMark.POINT)
                    != Cells.fits(cell, ReadOptions.DecimalMark.COMMA))
        .findFirst()
        .map(
            cell ->
                Cells.fits(cell, ReadOptions.DecimalMark.POINT)
                    ? ReadOptions.DecimalMark.POINT
                    : ReadOptions.DecimalMark.COMMA);
  }

  /**
   * The mark of a column whose cells fit both, such as 1,234. A thousands mark shows in some cells
   * only or in none, so it is taken for a decimal mark where that is the delimiter's usual partner.
   */
  public ReadOptions.DecimalMark assumedMark(char delimiter) {
    Optional<String> comma = filled().filter(cell -> cell.contains(",")).findFirst();
    Optional<String> point = filled().filter(cell -> cell.contains(".")).findFirst();
    if (comma.isPresent() && point.isEmpty() && delimiter == ';') {
      return ReadOptions.DecimalMark.COMMA;
    }
    if (comma.isEmpty() && (point.isEmpty() || delimiter != ';')) {
      return ReadOptions.DecimalMark.POINT;
    }
    throw new BadInputException(
        "in "
            + label()
            + ", "
            + Names.quote(comma.or(() -> point).orElseThrow())
            + " may hold a decimal or a thousands mark; give --decimal comma or --decimal point");
  }

  public double[] numbers(ReadOptions.DecimalMark mark) {
    return read(
        cell -> Cells.fits(cell, mark) ? Cells.number(cell, mark) : Double.NaN,
        "a finite number with a decimal "
            + Names.of(mark)
            + "; mend it, or write NA for a missing value");
  }

  /** Whether the column holds dates, be they written as YYYYMMDD. */
  public boolean holdsDates() {
    return kind() == Cells.Kind.DATE
        || (!isEmpty()
            && filled()
                .allMatch(
                    cell ->
                        cell.length() == 8
                            && cell.chars().allMatch(Character::isDigit)
                            && !Double.isNaN(Dates.seconds(cell, false))));
  }

  /**
   * Seconds since 1970. Day and month are told apart by which order is valid, then by which is
   * monotone.
   */
  public double[] dates(Optional<ReadOptions.DateOrder> order) {
    Optional<String> local = filled().filter(Dates::needsOrder).findFirst();
    if (order.isPresent() || local.isEmpty()) {
      return dates(order.equals(Optional.of(ReadOptions.DateOrder.MDY)));
    }
    long[] invalid =
        Stream.of(false, true)
            .mapToLong(
                first -> filled().filter(cell -> Double.isNaN(Dates.seconds(cell, first))).count())
            .toArray();
    // Dates with points have the day first wherever they are used.
    if (invalid[0] + invalid[1] > 0 || local.get().matches("\\d+\\..*")) {
      return dates(invalid[1] < invalid[0]);
    }
    double[] dayFirst = dates(false);
    double[] monthFirst = dates(true);
    boolean dayFirstRuns = Monotony.of(dayFirst) != Monotony.NONE;
    if (dayFirstRuns == (Monotony.of(monthFirst) != Monotony.NONE)
        && !Arrays.equals(dayFirst, monthFirst)) {
      throw new BadInputException(
          "in "
              + label()
              + ", "
              + Names.quote(local.get())
              + " may have the day or the month first; give --dates dmy or --dates mdy");
    }
    return dayFirstRuns ? dayFirst : monthFirst;
  }

  private double[] dates(boolean monthFirst) {
    return read(
        cell -> Dates.seconds(cell, monthFirst),
        "a valid date; mend it, or write it as 2024-02-01");
  }

  private double[] read(ToDoubleFunction<String> parser, String expected) {
    double[] values = new double[table.rows.size()];
    for (int row = 0; row < values.length; row++) {
      String cell = table.rows.get(row).cell(index);
      boolean missing = Cells.isMissing(cell);
      values[row] = missing ? Double.NaN : parser.applyAsDouble(cell);
      if (!missing && !Double.isFinite(values[row])) {
        throw new BadInputException(
            "line "
                + table.rows.get(row).number()
                + ", "
                + label()
                + ": "
                + Names.quote(cell)
                + " is not "
                + expected);
      }
    }
    return values;
  }
}
