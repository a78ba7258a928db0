package phifront.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.table.ReadOptions.DateOrder;

/**
 * A column of dates, times of day or durations, in seconds. Where its cells can be read in several
 * ways, the notes say which was taken.
 *
 * @param seconds each row's seconds, since 1970 for dates; NaN where the cell is missing
 * @param fractions what dates have beyond their whole seconds; 0 otherwise
 * @param cycle the seconds after which the cells start over, as a clock's do at midnight; else 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Instants(Form form, double[] seconds, double[] fractions, double cycle) {
  /** What the cells are. */
  public enum Form {
    DATE,
    UTC_DATE,
    DAY_OF_YEAR,
    CLOCK,
    DURATION
  }

  private static final Pattern ELAPSED =
      Pattern.compile("(?i).*(elapsed|duration|pace|lap|split|retention|mm:ss|\\bm:s).*");

  private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}");

  /** Dates without a year are put in a common year, unless one is 29 February. */
  private static final int COMMON_YEAR = 2001;

  public static final int LEAP_YEAR = 2000;

  /** A reading that steps backward in more of its rows than this is no evidence for itself. */
  private static final double MOST_DISORDER = 0.1;

  /** Reads a column that {@link Column#holdsDates} or {@link Column#holdsTimes}. */
  public static Instants of(Column column, ReadOptions options, Notes notes) {
    if (column.stampFormat().isPresent()) {
      return formatted(column, column.stampFormat().get());
    }
    return column.holdsTimes() ? times(column, options, notes) : dates(column, options, notes);
  }

  /** Whether a column's name says that it holds lengths of time. */
  public static boolean isElapsed(Column column) {
    return ELAPSED.matcher(column.name()).matches();
  }

  private static String remedy(String cell) {
    return "mend it, or give --date-format for another way of writing"
        + (cell.matches(".*\\d.*")
            ? ""
            : ", or --missing " + Names.quote(cell) + " if it marks a row without one");
  }

  private static Instants formatted(Column column, StampFormat format) {
    boolean leap =
        !format.hasYear()
            && column.filled().anyMatch(cell -> Double.isNaN(format.seconds(cell, COMMON_YEAR)));
    double[] seconds =
        column.read(
            row -> format.seconds(column.cell(row), leap ? LEAP_YEAR : COMMON_YEAR),
            "a valid stamp in the pattern of --date-format",
            cell -> "mend one of the two");
    double[] fractions =
        Vectors.tabulate(
            seconds.length,
            row -> Double.isNaN(seconds[row]) ? 0 : format.fraction(column.cell(row)));
    if (!format.hasDate()) {
      return new Instants(
          Form.CLOCK, MathArrays.ebeAdd(seconds, fractions), new double[seconds.length], Times.DAY);
    }
    return format.hasYear()
        ? new Instants(format.hasZone() ? Form.UTC_DATE : Form.DATE, seconds, fractions, 0)
        : new Instants(Form.DAY_OF_YEAR, seconds, fractions, (leap ? 366 : 365) * Times.DAY);
  }

  /** Whether the hours run from 1 to 12, and fall back by more than half of that. */
  private static boolean hasTwelveHours(double[] seconds) {
    double[] known = Arrays.stream(seconds).filter(Double::isFinite).toArray();
    return Arrays.stream(known).allMatch(time -> time >= Times.HOUR && time < 13 * Times.HOUR)
        && IntStream.range(1, known.length).anyMatch(i -> known[i] < known[i - 1] - 6 * Times.HOUR);
  }

  private static Instants times(Column column, ReadOptions options, Notes notes) {
    Optional<String> open = column.filled().filter(Times::hasTwoParts).findFirst();
    boolean minutesFirst =
        open.isPresent()
            && options
                .minutesFirst()
                .orElseGet(
                    () ->
                        !column.name().matches("(?i).*h:m.*")
                            && (isElapsed(column)
                                || column.filled().anyMatch(Times::needsMinutesFirst)));
    if (open.isPresent() && options.minutesFirst().isEmpty()) {
      notes.decide(
          column.label()
              + " is read as "
              + (minutesFirst
                  ? "minutes and seconds (mm:ss); --clock hh:mm"
                  : "hours and minutes (hh:mm); --clock mm:ss")
              + " reads it the other way");
      notes.settle(ReadOptions.Flag.CLOCK, List.of(minutesFirst ? "mm:ss" : "hh:mm"));
    }
    double[] seconds =
        column.read(
            row -> Times.seconds(column.cell(row), minutesFirst),
            "a valid time such as 12:30:05",
            Instants::remedy);
    double cycle = minutesFirst ? Times.HOUR : Times.DAY;
    boolean cyclic =
        Arrays.stream(seconds).noneMatch(value -> value > cycle)
            && column.filled().noneMatch(Times::isDuration);
    boolean elapsed = isElapsed(column);
    boolean halfDays =
        !minutesFirst
            && hasTwelveHours(seconds)
            && column.filled().allMatch(cell -> cell.matches("[\\d:.,]+"));
    return new Instants(
        cyclic && !minutesFirst && !elapsed ? Form.CLOCK : Form.DURATION,
        seconds,
        new double[seconds.length],
        (cyclic && !elapsed) ? cycle / (halfDays ? 2 : 1) : 0);
  }

  private static Instants dates(Column column, ReadOptions options, Notes notes) {
    String first = column.filled().findFirst().orElseThrow();
    // A date that starts with its year is plain, and is spared the full match.
    Optional<String> open =
        column
            .filled()
            .filter(
                cell -> !YEAR_FIRST.matcher(cell).lookingAt() && !Dates.openOrders(cell).isEmpty())
            .findFirst()
            // A stray date without a year does not take the years from the others.
            .filter(cell -> cell.equals(first) || !Dates.openOrders(cell).contains(DateOrder.MD));
    DateOrder order = DateOrder.DMY;
    if (open.isPresent()) {
      List<DateOrder> orders = Dates.openOrders(open.get());
      order =
          options
              .dates()
              .filter(orders::contains)
              .orElseGet(() -> guessOrder(column, open.get(), notes));
    }
    DateOrder taken = order;
    boolean leap = order == DateOrder.MD && invalid(column, order, COMMON_YEAR) > 0;
    int year = leap ? LEAP_YEAR : COMMON_YEAR;
    double[] seconds =
        column.read(
            row -> Dates.seconds(column.cell(row), taken, year),
            "a valid date such as 2024-02-01 or 2024-02-01 12:30:05",
            Instants::remedy);
    double[] fractions = Vectors.tabulate(seconds.length, row -> Dates.fraction(column.cell(row)));
    if (order == DateOrder.MD) {
      return new Instants(Form.DAY_OF_YEAR, seconds, fractions, (leap ? 366 : 365) * Times.DAY);
    }
    return new Instants(Dates.hasZone(first) ? Form.UTC_DATE : Form.DATE, seconds, fractions, 0);
  }

  private static long invalid(Column column, DateOrder order, int year) {
    return column.filled().filter(cell -> Double.isNaN(Dates.seconds(cell, order, year))).count();
  }

  /** The dates under one order: how many are invalid, how many step backward, and their span. */
  private record Reading(
      DateOrder order, long invalid, int disorder, double span, int fingerprint) {
    static Reading of(Column column, DateOrder order) {
      double[] seconds =
          column.filled().mapToDouble(cell -> Dates.seconds(cell, order, LEAP_YEAR)).toArray();
      DoubleSummaryStatistics valid =
          Arrays.stream(seconds).filter(Double::isFinite).summaryStatistics();
      return new Reading(
          order,
          seconds.length - valid.getCount(),
          Monotony.disorder(seconds),
          valid.getMax() - valid.getMin(),
          Arrays.hashCode(seconds));
    }
  }

  private static DateOrder guessOrder(Column column, String example, Notes notes) {
    List<DateOrder> orders = Dates.openOrders(example);
    if (orders.size() == 1) {
      notes.decide(
          column.label()
              + " has no year, so it is read as days of one year, or of those that follow");
      return orders.get(0);
    }
    List<Reading> readings = orders.stream().map(order -> Reading.of(column, order)).toList();
    long fewest = readings.stream().mapToLong(Reading::invalid).min().orElseThrow();
    List<Reading> valid = readings.stream().filter(reading -> reading.invalid() == fewest).toList();
    DateOrder order =
        valid.size() == 1
            ? valid.get(0).order()
            : orders.contains(DateOrder.MD)
                ? dayOrYear(column, valid)
                : byOrder(column, example, valid);
    String others =
        orders.stream()
            .filter(other -> other != order)
            .map(Names::of)
            .collect(Collectors.joining(" or "));
    notes.decide(
        column.label()
            + " is read as "
            + inWords(order)
            + "; --dates "
            + others
            + " reads it another way");
    notes.settle(ReadOptions.Flag.DATES, List.of(Names.of(order)));
    return order;
  }

  private static String inWords(DateOrder order) {
    return Names.of(order)
        .chars()
        .mapToObj(letter -> letter == 'd' ? "day" : letter == 'm' ? "month" : "year")
        .collect(Collectors.joining(", "));
  }

  /** In a monthly series the month changes from row to row, and the years run in order. */
  private static DateOrder dayOrYear(Column column, List<Reading> readings) {
    List<String> cells = column.filled().distinct().toList();
    long sameMonth =
        IntStream.range(1, cells.size())
            .filter(i -> cells.get(i).regionMatches(0, cells.get(i - 1), 0, 3))
            .count();
    return 2 * sameMonth < cells.size() - 1
            && readings.get(1).disorder() <= readings.get(0).disorder()
        ? DateOrder.MY
        : DateOrder.MD;
  }

  /** Among valid readings, the one that runs in order. */
  private static DateOrder byOrder(Column column, String example, List<Reading> valid) {
    long rows = column.filled().count();
    List<Reading> left = new ArrayList<>(valid);
    // Dates with points never have the month first.
    left.removeIf(reading -> reading.order() == DateOrder.MDY && example.matches("\\d+\\..*"));
    int least = left.stream().mapToInt(Reading::disorder).min().orElseThrow();
    boolean ordered = least <= Math.max(1, MOST_DISORDER * rows);
    left.removeIf(reading -> ordered && reading.disorder() > least);
    // The year comes first only where that gives the shortest span: 01-03-24, 02-03-24 are days,
    // not years.
    double shortest = left.stream().mapToDouble(Reading::span).min().orElseThrow();
    left.removeIf(reading -> reading.order() == DateOrder.YMD && reading.span() > shortest);
    if (left.stream().mapToInt(Reading::fingerprint).distinct().count() > 1) {
      throw new BadInputException(
          "in "
              + column.label()
              + ", "
              + Names.quote(example)
              + " may be "
              + left.stream()
                  .map(reading -> inWords(reading.order()))
                  .collect(Collectors.joining(" or "))
              + "; give "
              + left.stream()
                  .map(reading -> "--dates " + Names.of(reading.order()))
                  .collect(Collectors.joining(" or ")));
    }
    return left.get(0).order();
  }
}
