package phifront.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.Instants;
import phifront.table.Monotony;
import phifront.table.Notes;
import phifront.table.ReadOptions;

/** Why a column is no measurement, and so is carried through unchanged. */
enum Bookkeeping {
  EMPTY("every value is missing"),
  TEXT("text"),
  DATES("dates or times"),
  ROW_INDEX("row numbers"),
  SERIES_ID("pooled series"),
  UNUSED_ERRORS("an uncertainty that is not used"),
  CALENDAR("part of a date"),
  CODE("a code"),
  NAMED_COUNTER("a counter"),
  NAMED_CLOCK("a second clock"),
  // The rest go by the numbers alone, and give way if nothing else is left to smooth.
  COUNTER("a counter"),
  LINE("a straight line"),
  CONFIDENCE("a confidence"),
  FLAG("a flag"),
  CONSTANT("constant");

  /** Fewer rows may look like bookkeeping by chance. */
  private static final int FEWEST = 6;

  /** A code has no more levels than a digit, and each recurs about so often or more. */
  private static final int MOST_LEVELS = 10;

  private static final int RECURS = 4;

  final String reason;

  Bookkeeping(String reason) {
    this.reason = reason;
  }

  boolean isCertain() {
    return compareTo(COUNTER) < 0;
  }

  /** Whether the column has a value between two rows, on the straight line between theirs. */
  boolean interpolates() {
    return compareTo(NAMED_COUNTER) >= 0 && this != FLAG && this != CONFIDENCE;
  }

  /**
   * The unnamed count of rows that pandas and R put first. Filtering leaves gaps, and joining
   * restarts it.
   */
  static boolean isRowIndex(Column column) {
    if (column.index() > 0
        || !column.name().matches("|Unnamed: 0|\\.\\.\\.1")
        || !Numbers.areWhole(column)
        || column.holdsDates()) {
      return false;
    }
    double[] values = column.numbers();
    return switch (Monotony.of(values)) {
      // A pivot table has its years or wavelengths there.
      case STRICT ->
          Arrays.stream(Numbers.steps(values)).anyMatch(step -> Math.abs(step) == 1)
              && !DateParts.areYears(values);
      case WITH_REPEATS -> false;
      case NONE ->
          mostlyAdvances(values) || Arrays.stream(values).distinct().count() == values.length;
    };
  }

  /**
   * Whole numbers under a name such as "frame", or 1, 2, 3, … under a name that suggests no
   * position.
   */
  static boolean countsRows(Column column) {
    if (!Numbers.areWhole(column) || NameHint.TIME.fits(column) || NameHint.AXIS.fits(column)) {
      return false;
    }
    double[] values = column.numbers();
    boolean named = NameHint.INDEX.fits(column) || column.name().isEmpty();
    return named
        ? (mostlyAdvances(values) || Monotony.of(values) == Monotony.STRICT)
        : (values[0] <= 1 && Arrays.stream(Numbers.steps(values)).allMatch(step -> step == 1));
  }

  private static boolean mostlyAdvances(double[] values) {
    return 4 * Arrays.stream(Numbers.steps(values)).filter(step -> step == 1).count()
        >= 3L * values.length;
  }

  /** The reason to carry a column, if there is one. */
  static Optional<Bookkeeping> of(Column column, Arrangement arrangement, ReadOptions options) {
    if (column.isEmpty() || column.isText()) {
      return Optional.of(column.isEmpty() ? EMPTY : TEXT);
    }
    Groups groups = arrangement.groups();
    if (!column.isNumeric()) {
      return isMeasuredDuration(column, groups, options) ? Optional.empty() : Optional.of(DATES);
    }
    if (isRowIndex(column)) {
      return Optional.of(ROW_INDEX);
    }
    // A column with a bad cell stays a value, so that the cell is reported.
    return column
        .tryNumbers()
        .flatMap(
            values -> byName(column, values, arrangement).or(() -> byNumbers(values, arrangement)));
  }

  /** A pace or a lap time is a value, in seconds. */
  private static boolean isMeasuredDuration(Column column, Groups groups, ReadOptions options) {
    if (!column.holdsTimes()) {
      return false;
    }
    try {
      Instants times = Instants.of(column, options, new Notes());
      return NameHint.PACE.fits(column)
          || (times.form() == Instants.Form.DURATION
              && times.cycle() == 0
              && !runs(times.seconds(), groups));
    } catch (BadInputException badCell) {
      return false;
    }
  }

  private static boolean runs(double[] values, Groups groups) {
    return groups.all(values, own -> Monotony.of(own) != Monotony.NONE);
  }

  private static Optional<Bookkeeping> byName(
      Column column, double[] values, Arrangement arrangement) {
    Groups groups = arrangement.groups();
    boolean whole = Numbers.areWhole(values);
    if (whole && NameHint.CALENDAR.fits(column) && groups.all(values, Bookkeeping::comesRound)) {
      return Optional.of(CALENDAR);
    }
    if (whole
        && NameHint.INDEX.fits(column)
        && (counts(values) || groups.all(values, Bookkeeping::counts))) {
      return Optional.of(NAMED_COUNTER);
    }
    boolean id =
        (NameHint.SERIES.fits(column)
                && (runs(values, groups) || groups.all(values, Numbers::areConstant)))
            || (isNamedId(column)
                && Numbers.known(values).distinct().count() == Numbers.known(values).count());
    if (whole && (id || ((isNamedId(column) || NameHint.FLAG.fits(column)) && hasLevels(values)))) {
      return Optional.of(CODE);
    }
    if (NameHint.CONFIDENCE.fits(column)
        && Numbers.known(values).allMatch(value -> value >= 0 && value <= 1)) {
      return Optional.of(CONFIDENCE);
    }
    if ((NameHint.CLOCK.fits(column) || NameHint.TIME.fits(column)) && column.holdsDates()) {
      return Optional.of(DATES);
    }
    boolean stamp = NameHint.words(column).matches(".*(stamp|clock|epoch|utc|date).*");
    boolean clock =
        stamp
            || ((NameHint.CLOCK.fits(column) || NameHint.TIME.fits(column))
                && arrangement.axis().measuresTime()
                && keepsPace(values, arrangement.axis().values(), groups));
    return (clock && runs(values, groups)) ? Optional.of(NAMED_CLOCK) : Optional.empty();
  }

  private static boolean isNamedId(Column column) {
    return NameHint.words(column).matches("(.* )?id");
  }

  /** Whether a column of whole numbers is named like bookkeeping. */
  static boolean isSuggested(Column column) {
    return (isNamedId(column)
            || Stream.of(NameHint.CALENDAR, NameHint.INDEX, NameHint.FLAG)
                .anyMatch(hint -> hint.fits(column)))
        && Numbers.areWhole(column);
  }

  /** Whether three steps in four are the same one. */
  private static boolean counts(double[] values) {
    double[] steps = Numbers.steps(values);
    double usual = Vectors.median(steps);
    return usual != 0
        && 4 * Arrays.stream(steps).filter(step -> step == usual).count() >= 3L * steps.length;
  }

  /** A part of a date runs one way, and turns back only to start over. */
  private static boolean comesRound(double[] values) {
    DoubleSummaryStatistics range = Numbers.known(values).summaryStatistics();
    double[] steps = Numbers.steps(values);
    return IntStream.of(1, -1)
        .anyMatch(
            way ->
                Arrays.stream(steps)
                    .allMatch(
                        step ->
                            way * step >= 0
                                || 2 * Math.abs(step) >= range.getMax() - range.getMin()));
  }

  private static boolean hasLevels(double[] values) {
    long levels = Numbers.known(values).distinct().limit(MOST_LEVELS + 1).count();
    return levels <= Math.min(MOST_LEVELS, Math.max(2, values.length / RECURS));
  }

  /**
   * Whether a clock advances against another as fast in the last third of each series as in the
   * first.
   */
  static boolean keepsPace(double[] clock, double[] other, Groups groups) {
    for (int[] rows : groups.rows()) {
      int stride = Math.max(1, rows.length / 30);
      double[] rates =
          IntStream.range(stride, rows.length)
              .mapToDouble(
                  i ->
                      (clock[rows[i]] - clock[rows[i - stride]])
                          / (other[rows[i]] - other[rows[i - stride]]))
              .filter(Double::isFinite)
              .toArray();
      int third = rates.length / 3;
      if (third > 0) {
        double early = Vectors.median(Arrays.copyOf(rates, third));
        double late = Vectors.median(Arrays.copyOfRange(rates, rates.length - third, rates.length));
        if (Math.max(early, late) > (third < 10 ? 3 : 2) * Math.min(early, late) || early < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static Optional<Bookkeeping> byNumbers(double[] values, Arrangement arrangement) {
    Groups groups = arrangement.groups();
    if (Numbers.known(values).limit(FEWEST).count() < FEWEST) {
      return Optional.empty();
    }
    if (groups.all(values, Numbers::areConstant)) {
      return Optional.of(CONSTANT);
    }
    if (Numbers.known(values).allMatch(value -> value == 0 || value == 1)) {
      return Optional.of(FLAG);
    }
    if (Numbers.areWhole(values)
        && groups.all(
            values,
            own ->
                Arrays.stream(Numbers.steps(own)).filter(step -> step != 1).count()
                    <= own.length / 10)) {
      return Optional.of(COUNTER);
    }
    if (!groups.all(values, own -> Monotony.of(own) == Monotony.STRICT)) {
      return Optional.empty();
    }
    double resolution = Numbers.resolution(values);
    double[] positions = arrangement.axis().values();
    boolean line =
        groups.rows().stream()
            .allMatch(
                rows ->
                    rows.length < 3
                        || Numbers.lineThrough(
                                Vectors.pick(positions, rows),
                                Vectors.pick(values, rows),
                                rows.length < 3 * FEWEST ? 0 : resolution)
                            .isPresent());
    return line ? Optional.of(LINE) : Optional.empty();
  }
}
