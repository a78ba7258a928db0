package phifront.data;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.Instants;
import phifront.table.Monotony;
import phifront.table.Notes;
import phifront.table.ReadOptions;

/**
 * One way to take the position of each row from a table.
 *
 * @param columns one column, or several that are joined
 * @param values each row's position, or NaN
 * @param notes what was guessed on the way, which the user hears only if this axis is chosen
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Axis(List<Column> columns, double[] values, PositionFormat format, Notes notes) {
  /** From here on, a double cannot hold every whole number. */
  private static final double LARGEST_EXACT = 0x1p53;

  /** Dates that span fewer seconds are counted from their first. */
  private static final double SHORT_SPAN = 10;

  /** The rows simply counted. */
  static Axis byRow(Groups groups) {
    double[] values = new double[groups.size()];
    for (int[] rows : groups.rows()) {
      for (int i = 0; i < rows.length; i++) {
        values[rows[i]] = i + 1;
      }
    }
    return new Axis(List.of(), values, PositionFormat.PLAIN, new Notes());
  }

  static Axis of(Column column, ReadOptions options) {
    Notes notes = new Notes();
    if (column.holdsDates() || column.holdsTimes()) {
      return of(List.of(column), Instants.of(column, options, notes), notes);
    }
    double[] values = column.numbers();
    if (losesDigits(column, values)) {
      BigDecimal origin = column.firstNumber();
      return new Axis(
          List.of(column),
          column.numbersLess(origin),
          new PositionFormat(PositionFormat.Kind.NUMBER, origin, 0),
          notes);
    }
    return new Axis(List.of(column), values, PositionFormat.PLAIN, notes);
  }

  static Axis of(List<Column> columns, Instants instants, Notes notes) {
    DoubleSummaryStatistics known = Numbers.known(instants.seconds()).summaryStatistics();
    boolean fine =
        known.getMax() - known.getMin() < SHORT_SPAN
            || Arrays.stream(instants.fractions()).anyMatch(part -> part > 0);
    long origin =
        switch (instants.form()) {
          case DATE, UTC_DATE -> fine ? (long) known.getMin() : 0;
          case DAY_OF_YEAR ->
              LocalDateTime.ofEpochSecond((long) known.getMin(), 0, ZoneOffset.UTC)
                  .toLocalDate()
                  .withDayOfYear(1)
                  .atStartOfDay()
                  .toEpochSecond(ZoneOffset.UTC);
          case CLOCK, DURATION -> 0;
        };
    double[] values =
        Vectors.tabulate(
            instants.seconds().length,
            row -> instants.seconds()[row] - origin + instants.fractions()[row]);
    return new Axis(
        columns,
        values,
        new PositionFormat(
            PositionFormat.Kind.valueOf(instants.form().name()),
            BigDecimal.valueOf(origin),
            instants.cycle()),
        notes);
  }

  /**
   * Large numbers that lie close together, as stamps in nanoseconds do, fall onto the same double.
   */
  private static boolean losesDigits(Column column, double[] values) {
    DoubleSummaryStatistics known = Numbers.known(values).summaryStatistics();
    if (known.getMax() - known.getMin() > known.getMin()) {
      return false;
    }
    return (known.getMin() >= LARGEST_EXACT
            && column.filled().allMatch(cell -> cell.matches("\\d+")))
        || IntStream.range(1, values.length)
            .anyMatch(
                row ->
                    values[row] == values[row - 1]
                        && column.cell(row).length() > 16
                        && !column.cell(row).equals(column.cell(row - 1)));
  }

  public boolean isRowCount() {
    return columns.isEmpty();
  }

  /**
   * Along a dose or a temperature, a time is what was measured. Along a clock or a count it is a
   * second clock.
   */
  boolean measuresTime() {
    return isRowCount()
        || !format.equals(PositionFormat.PLAIN)
        || Stream.of(NameHint.TIME, NameHint.CLOCK, NameHint.AXIS)
            .anyMatch(hint -> hint.fits(columns.get(0)));
  }

  public boolean isCalendar() {
    return format.kind() == PositionFormat.Kind.DATE
        || format.kind() == PositionFormat.Kind.UTC_DATE
        || format.kind() == PositionFormat.Kind.DAY_OF_YEAR;
  }

  /** The name of the column of positions in the output. */
  public String name() {
    return columns.size() > 1 && !columns.stream().allMatch(Column::isNamed)
        ? "date"
        : columns.stream().map(Column::name).collect(Collectors.joining("_"));
  }

  String label() {
    return columns.stream().map(Column::label).collect(Collectors.joining(" + "));
  }

  /** What follows --x to choose this axis. */
  String reference() {
    return columns.stream()
        .map(column -> Integer.toString(column.index() + 1))
        .collect(Collectors.joining(","));
  }

  /**
   * This axis counted on past midnight, or past New Year, in each series that then runs in order.
   */
  Axis unwrapped(Groups groups) {
    double cycle = format.cycle();
    if (cycle == 0) {
      return this;
    }
    double[] result = values.clone();
    for (int[] rows : groups.rows()) {
      double[] own = Vectors.pick(values, rows);
      double before = Double.NaN;
      for (int i = 0; i < own.length; i++) {
        if (!Double.isNaN(own[i])) {
          own[i] += Double.isNaN(before) ? 0 : cycle * Math.rint((before - own[i]) / cycle);
          before = own[i];
        }
      }
      if (Monotony.of(Vectors.pick(values, rows)) == Monotony.NONE
          && Monotony.disorder(own) <= own.length / 50) {
        for (int i = 0; i < rows.length; i++) {
          result[rows[i]] = own[i];
        }
      }
    }
    Notes said = new Notes();
    said.addAll(notes);
    if (!Arrays.equals(result, values)) {
      said.decide(
          label()
              + " starts over "
              + (isCalendar()
                  ? "at New Year"
                  : cycle == PositionFormat.DAY
                      ? "at midnight"
                      : cycle == PositionFormat.DAY / 2 ? "after 12 hours" : "after an hour")
              + ", and is counted on from there");
    }
    return new Axis(columns, result, format, said);
  }

  /**
   * Two columns of which the second runs through its range for each value of the first, as steps do
   * in an epoch.
   */
  static Axis nested(List<Column> columns, ReadOptions options) {
    Axis outer = of(columns.get(0), options);
    double[] inner = columns.get(1).tryNumbers().orElse(new double[0]);
    double[] levels = Numbers.known(inner).distinct().sorted().toArray();
    if (columns.size() > 2 || levels.length < 2) {
      throw new BadInputException(
          "--x: these columns do not join into a position; list a date and a time, or year, month, day and so on, or two numbers of which the second starts over");
    }
    double turn =
        levels[levels.length - 1]
            - levels[0]
            + Arrays.stream(Numbers.steps(levels)).min().orElseThrow();
    double unit =
        Arrays.stream(Numbers.steps(Numbers.known(outer.values).distinct().sorted().toArray()))
            .min()
            .orElse(1);
    outer.notes.decide(
        "one turn of " + columns.get(1).label() + " is taken to fill one step of " + outer.label());
    return new Axis(
        columns,
        Vectors.tabulate(
            inner.length, row -> outer.values[row] + unit * (inner[row] - levels[0]) / turn),
        outer.format,
        outer.notes);
  }
}
