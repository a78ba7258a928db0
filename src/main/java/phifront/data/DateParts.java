package phifront.data;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.Instants;
import phifront.table.Notes;
import phifront.table.ReadOptions;
import phifront.table.Table;

/**
 * Joins a position that is spread over columns: a date and a time, or year, month, day and so on.
 */
final class DateParts {
  /** The parts, from the largest. "min" and "sec" count only after the next larger part. */
  private enum Part {
    DATE("", 0, 0),
    YEAR("years?|yr|yy|yyyy|jahr|ann[ée]e|año|ano", 0, 9999),
    QUARTER("quarter|qtr|q", 1, 4),
    MONTH("months?|mon|mo|mm|mnth|monat|mois|mes", 1, 12),
    WEEK("week|wk|week no|iso week", 1, 53),
    DAY("days?|dd|dy|da|doy|day of (year|month)|julian day|tag|jour|d[ií]a", 0, Integer.MAX_VALUE),
    TIME("", 0, 0),
    HHMMSS("hhmmss|hms|time|utc", 0, 240_000),
    HHMM("hhmm|hm|time|hr min|hour minute", 0, 2400),
    HOUR("hours?( ending| beginning)?|he|hr|hh|h|stunde|heure|hora", 0, 24),
    MINUTE("minutes?|min|mi|mm|mn|m", 0, 59),
    SECOND("seconds?|secs?|ss|s", 0, 61),
    STAMP("(.* )?(secs?|seconds)", 0, Integer.MAX_VALUE),
    MILLISECOND("(.* )?(milliseconds?|msecs?|ms)", 0, 1000),
    MICROSECOND("(.* )?(microseconds?|usecs?)", 0, 1_000_000),
    NANOSECOND("(.* )?(nanosec(ond)?s?|nsecs?)", 0, 1_000_000_000),
    HALF("", 0, 0);

    final Pattern names;
    final int least;
    final int most;

    Part(String names, int least, int most) {
      this.names = Pattern.compile(names);
      this.least = least;
      this.most = most;
    }

    boolean holds(Column column) {
      return switch (this) {
        case DATE -> column.holdsDates();
        case TIME -> column.holdsTimes() && !Instants.isElapsed(column);
        case HALF ->
            column.isText() && column.filled().allMatch(cell -> cell.matches("(?i)[ap]\\.?m\\.?"));
        case HHMM, HHMMSS -> isCompactClock(column, this);
        default ->
            (this == MONTH && column.namedMonths().isPresent())
                || column
                    .tryNumbers()
                    .filter(
                        values ->
                            Numbers.known(values)
                                .allMatch(
                                    value ->
                                        value >= least
                                            && value <= most
                                            && (this == SECOND || value == Math.rint(value))))
                    .isPresent();
      };
    }

    boolean isNamed(Column column) {
      return this == DATE
          || this == TIME
          || this == HALF
          || (column.isNamed() && names.matcher(NameHint.words(column)).matches());
    }

    /** The parts that may follow this one. */
    List<Part> next() {
      return switch (this) {
        case YEAR -> List.of(MONTH, QUARTER, DAY, WEEK);
        case MONTH -> List.of(DAY);
        case DATE, DAY -> List.of(TIME, HHMM, HHMMSS, HOUR);
        case HOUR -> List.of(MINUTE, HALF);
        case MINUTE -> List.of(SECOND, HALF);
        case SECOND, TIME -> List.of(MILLISECOND, HALF);
        case STAMP -> List.of(NANOSECOND, MICROSECOND, MILLISECOND);
        default -> List.of();
      };
    }
  }

  private static final List<Part> LEADING =
      List.of(Part.DATE, Part.YEAR, Part.MONTH, Part.DAY, Part.TIME, Part.HOUR, Part.STAMP);

  /** Without a year, dates are put in one that has a 29 February only if they need it. */
  private static final int COMMON_YEAR = 2001;

  private final Map<Part, Column> parts = new EnumMap<>(Part.class);
  private final Map<Part, double[]> values = new EnumMap<>(Part.class);

  private DateParts() {}

  /**
   * The parts that names or values give away, if joining them tells more rows apart than the first
   * alone.
   */
  static Optional<Axis> guess(Table table, List<Column> columns, ReadOptions options) {
    for (Part leading : LEADING) {
      Optional<Column> first =
          columns.stream()
              .filter(
                  column ->
                      (leading.isNamed(column)
                              || (leading == Part.YEAR && isLeadingYear(column, columns)))
                          && leading.holds(column))
              .findFirst();
      if (first.isPresent()) {
        DateParts found = new DateParts();
        found.follow(
            leading, first.get(), columns, !first.get().isNamed() || !leading.isNamed(first.get()));
        if (found.parts.size() > 1) {
          return found.ifFiner(table, options);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A time of day in digits alone, such as 125955, if its name says so or it skips from 59 to 100.
   */
  static Optional<Axis> compactClock(Table table, Column column, ReadOptions options) {
    for (Part part : List.of(Part.HHMM, Part.HHMMSS)) {
      if (part.isNamed(column)
          && part.holds(column)
          && !options.dates().equals(Optional.of(ReadOptions.DateOrder.NONE))
          && (NameHint.words(column).startsWith("h") || skipsForty(column.numbers()))) {
        DateParts found = new DateParts();
        found.parts.put(part, column);
        Axis axis = found.axis(table, options);
        axis.notes()
            .decide(
                column.label()
                    + " is read as a time of day ("
                    + Names.of(part)
                    + "); --dates none keeps it a number");
        return Optional.of(axis);
      }
    }
    return Optional.empty();
  }

  private static boolean isCompactClock(Column column, Part form) {
    return Numbers.areWhole(column)
        && Numbers.known(column.numbers())
            .allMatch(
                value ->
                    value >= 0 && value <= form.most && value % 100 < 60 && value % 10_000 < 6000)
        && Numbers.known(column.numbers()).anyMatch(value -> value >= 100);
  }

  private static boolean skipsForty(double[] values) {
    double[] steps = Numbers.steps(values);
    double usual = Vectors.median(steps);
    return usual > 0
        && Arrays.stream(steps).filter(step -> step == usual + 40 || step == usual + 4040).count()
            >= 2;
  }

  private static boolean isLeadingYear(Column column, List<Column> columns) {
    return columns.indexOf(column) == 0
        && column.tryNumbers().filter(DateParts::areYears).isPresent();
  }

  static boolean areYears(double[] values) {
    return Numbers.known(values).allMatch(year -> year >= 1600 && year <= 2200);
  }

  private void follow(Part part, Column column, List<Column> columns, boolean unnamed) {
    parts.put(part, column);
    for (Part next : part.next()) {
      for (Column other : columns) {
        // Without a known name, a part stands right after the larger one, and is not the last
        // column.
        boolean placed =
            unnamed
                && other.index() == column.index() + 1
                && columns.indexOf(other) < columns.size() - 1
                && !Set.of(Part.QUARTER, Part.WEEK, Part.HHMM, Part.HHMMSS).contains(next)
                && counts(column, other)
                && (!other.isNamed() || fillsCalendar(next, other));
        boolean named =
            next.isNamed(other) || (next == Part.MONTH && other.namedMonths().isPresent());
        if (!parts.containsValue(other) && (named || placed) && next.holds(other)) {
          follow(next, other, columns, unnamed);
          return;
        }
      }
    }
  }

  /** Under a name that says nothing, only December or the end of a month shows a part of a date. */
  private static boolean fillsCalendar(Part part, Column column) {
    double most = Numbers.known(column.numbers()).max().orElse(0);
    return part == Part.MONTH ? most == 12 : part == Part.DAY && most >= 28 && most <= 31;
  }

  /**
   * The smaller part counts up while the larger stands still, and runs further than an id would.
   */
  private static boolean counts(Column larger, Column smaller) {
    double[] values = smaller.tryNumbers().orElse(new double[0]);
    int[] still =
        IntStream.range(1, values.length)
            .filter(row -> larger.cell(row).equals(larger.cell(row - 1)))
            .toArray();
    return still.length > 0
        && Arrays.stream(still).allMatch(row -> values[row] >= values[row - 1])
        && (!larger.holdsDates()
            || Numbers.known(values).anyMatch(value -> value == 0 || value > 12));
  }

  /**
   * A last part that adds nothing to what the others tell apart is a measurement, such as hours of
   * sun.
   */
  private Optional<Axis> ifFiner(Table table, ReadOptions options) {
    List<Column> columns = List.copyOf(parts.values());
    Groups groups = Groups.whole(table.size());
    int useful = 0;
    for (int i = 0; i < columns.size(); i++) {
      Groups finer = groups.and(columns.get(i));
      useful = (finer.count() > groups.count() || columns.get(i).isText()) ? i + 1 : useful;
      groups = finer;
      if (groups.count() == table.size() && !parts.containsKey(Part.HALF)) {
        break;
      }
    }
    parts.values().retainAll(columns.subList(0, useful));
    return useful < 2 ? Optional.empty() : Optional.of(axis(table, options));
  }

  /** The parts that --x lists, each taken by its name or else as the next after the one before. */
  static Optional<Axis> named(Table table, List<Column> columns, ReadOptions options) {
    DateParts found = new DateParts();
    List<Column> left = new ArrayList<>(columns);
    List<Part> open = LEADING;
    while (!left.isEmpty()) {
      Optional<Part> part = found.take(open, left, true);
      // Columns with other names are taken by their place only if there are three, or a year or a
      // time is among them.
      if (part.isEmpty()
          && (columns.size() > 2
              || columns.get(1).holdsTimes()
              || columns.get(0).tryNumbers().filter(DateParts::areYears).isPresent())) {
        part = found.take(open, left, false);
      }
      if (part.isEmpty()) {
        return Optional.empty();
      }
      open = part.get().next();
    }
    return Optional.of(found.axis(table, options));
  }

  private Optional<Part> take(List<Part> open, List<Column> left, boolean byName) {
    for (Part part : open) {
      for (Column column : byName ? left : left.subList(0, 1)) {
        if ((!byName || part.isNamed(column))
            && !(byName && part == Part.TIME && parts.isEmpty() && !column.equals(left.get(0)))
            && part.holds(column)) {
          parts.put(part, column);
          left.remove(column);
          return Optional.of(part);
        }
      }
    }
    return Optional.empty();
  }

  private Axis axis(Table table, ReadOptions options) {
    Notes notes = new Notes();
    Instants.Form form =
        parts.containsKey(Part.YEAR)
            ? Instants.Form.DATE
            : parts.containsKey(Part.MONTH)
                ? Instants.Form.DAY_OF_YEAR
                : (parts.containsKey(Part.DAY) || parts.containsKey(Part.STAMP))
                    ? Instants.Form.DURATION
                    : Instants.Form.CLOCK;
    if (parts.containsKey(Part.STAMP)
        && Numbers.known(parts.get(Part.STAMP).numbers()).allMatch(seconds -> seconds > 1e8)) {
      form = Instants.Form.UTC_DATE;
    }
    double cycle = form == Instants.Form.CLOCK ? PositionFormat.DAY : 0;
    for (Map.Entry<Part, Column> entry : parts.entrySet()) {
      Column column = entry.getValue();
      if (entry.getKey() == Part.DATE) {
        Instants dates = Instants.of(column, options, notes);
        form = dates.form();
        cycle = dates.cycle();
        values.put(Part.DATE, dates.seconds());
      } else if (entry.getKey() == Part.HALF) {
        values.put(
            Part.HALF,
            Vectors.tabulate(table.size(), row -> column.cell(row).matches("(?i)p.*") ? 1 : 0));
      } else if (entry.getKey() == Part.TIME) {
        values.put(
            Part.TIME,
            Instants.of(
                    column,
                    options.orElse(ReadOptions.NONE.with(ReadOptions.Flag.CLOCK, "hh:mm")),
                    notes)
                .seconds());
      } else {
        values.put(entry.getKey(), column.namedMonths().orElseGet(column::numbers));
      }
    }
    boolean leap =
        form == Instants.Form.DAY_OF_YEAR
            && IntStream.range(0, table.size())
                .anyMatch(row -> part(Part.MONTH, row, 0) == 2 && part(Part.DAY, row, 0) == 29);
    if (form == Instants.Form.DAY_OF_YEAR && cycle == 0) {
      cycle = (leap ? 366 : 365) * PositionFormat.DAY;
    }
    double[] times = Vectors.tabulate(table.size(), this::timeOfDay);
    double[] seconds =
        Vectors.tabulate(
            table.size(),
            row ->
                midnight(table, row, leap ? COMMON_YEAR - 1 : COMMON_YEAR)
                    + Math.floor(times[row]));
    return Axis.of(
        List.copyOf(parts.values()),
        new Instants(form, seconds, Vectors.map(times, time -> time - Math.floor(time)), cycle),
        notes);
  }

  private double part(Part part, int row, double otherwise) {
    double[] column = values.get(part);
    return column == null ? otherwise : column[row];
  }

  private double timeOfDay(int row) {
    double compact = 100 * part(Part.HHMM, row, 0) + part(Part.HHMMSS, row, 0);
    double hours = part(Part.HOUR, row, 0) + Math.floor(compact / 10_000);
    double minutes = part(Part.MINUTE, row, 0) + Math.floor(compact / 100) % 100;
    double seconds =
        part(Part.TIME, row, 0)
            + 3600 * hours
            + 60 * minutes
            + part(Part.SECOND, row, 0)
            + compact % 100
            + part(Part.MILLISECOND, row, 0) / 1e3
            + part(Part.MICROSECOND, row, 0) / 1e6
            + part(Part.NANOSECOND, row, 0) / 1e9;
    double half = PositionFormat.DAY / 2;
    return parts.containsKey(Part.HALF) ? seconds % half + half * part(Part.HALF, row, 0) : seconds;
  }

  /** The seconds at the start of a row's day; NaN if a part is missing. */
  private double midnight(Table table, int row, int assumedYear) {
    if (values.values().stream().anyMatch(column -> Double.isNaN(column[row]))) {
      return Double.NaN;
    }
    if (!parts.containsKey(Part.YEAR) && !parts.containsKey(Part.MONTH)) {
      return part(Part.DATE, row, 0)
          + part(Part.STAMP, row, 0)
          + PositionFormat.DAY * part(Part.DAY, row, 0);
    }
    int year = (int) part(Part.YEAR, row, assumedYear);
    year += year >= 100 ? 0 : year < 30 ? 2000 : 1900;
    int day = (int) part(Part.DAY, row, 1);
    try {
      LocalDate date;
      if (parts.containsKey(Part.WEEK)) {
        date =
            LocalDate.of(year, 1, 4)
                .with(DayOfWeek.MONDAY)
                .plusWeeks((long) part(Part.WEEK, row, 1) - 1);
      } else if (parts.containsKey(Part.MONTH) || parts.containsKey(Part.QUARTER)) {
        date =
            LocalDate.of(
                year, (int) part(Part.MONTH, row, 3 * part(Part.QUARTER, row, 1) - 2), day);
      } else {
        date = LocalDate.ofYearDay(year, day);
      }
      return PositionFormat.DAY * date.toEpochDay();
    } catch (DateTimeException noSuchDate) {
      throw new BadInputException(
          table.place(row)
              + ": "
              + parts.values().stream()
                  .map(column -> column.label() + " " + column.cell(row))
                  .collect(Collectors.joining(", "))
              + " is not a valid date; mend it, or name the position with --x",
          noSuchDate);
    }
  }
}
