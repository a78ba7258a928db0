package phifront.table;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.WeekFields;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Names;

/**
 * One way to write a stamp, as a {@code java.time} pattern. Weeks are those of ISO 8601, and what
 * the pattern leaves out is at its start: a month stands for its first day.
 */
public final class StampFormat {
  private static final WeekFields WEEKS = WeekFields.of(Locale.ENGLISH);

  /** Spreadsheets take the years 00 to 29 for 2000 to 2029. */
  private static final int FIRST_YEAR = 1930;

  private static final Pattern SHORT_YEAR = Pattern.compile("(?<![uy])(uu|yy)(?![uy])");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}+");

  private static final Pattern MORNING = Pattern.compile("(?i)a\\. ?m\\.|午前|上午|오전");
  private static final Pattern AFTERNOON = Pattern.compile("(?i)p\\. ?m\\.|午後|下午|오후");

  private final DateTimeFormatter formatter;

  /** The pattern without its quoted text. */
  private final String letters;

  private StampFormat(String pattern) {
    letters = pattern.replaceAll("'[^']*'", "");
    String[] parts = SHORT_YEAR.split(pattern.replace("MMMM", "MMM"), 2);
    DateTimeFormatterBuilder builder =
        new DateTimeFormatterBuilder().parseCaseInsensitive().appendPattern(parts[0]);
    if (parts.length > 1) {
      builder.appendValueReduced(ChronoField.YEAR, 2, 2, FIRST_YEAR).appendPattern(parts[1]);
    }
    formatter = builder.toFormatter(Locale.ENGLISH);
  }

  /** Refuses a pattern that is none, or that plainly mistakes minutes for months. */
  public static StampFormat of(String pattern) {
    StampFormat format;
    try {
      format = new StampFormat(pattern);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          Names.quote(pattern)
              + " is no java.time pattern such as dd.MM.yyyy HH:mm ("
              + e.getMessage()
              + ")",
          e);
    }
    if (format.has("m") && !format.has("HhKks")) {
      throw new BadInputException("in a pattern, mm is the minute and MM the month");
    }
    if (format.has("D") && format.has("ML")) {
      throw new BadInputException(
          "in a pattern, DD is the day of the year and dd that of the month");
    }
    if (!format.hasDate() && !format.has("HhKkms")) {
      throw new BadInputException(
          "a pattern needs a year, a month or a time, as in yyyy-MM or HH.mm");
    }
    return format;
  }

  private boolean has(String any) {
    return letters.chars().anyMatch(letter -> any.indexOf(letter) >= 0);
  }

  boolean hasDate() {
    return has("uyYMLD");
  }

  boolean hasYear() {
    return has("uyY");
  }

  boolean hasZone() {
    return has("VzOXxZ");
  }

  /** The fields of a text that has this shape, whether there is such a date or not. */
  @Nullable TemporalAccessor fields(String text) {
    ParsePosition position = new ParsePosition(0);
    TemporalAccessor fields = formatter.parseUnresolved(text, position);
    return position.getIndex() == text.length() ? fields : null;
  }

  private @Nullable TemporalAccessor fieldsInAnyLanguage(String cell) {
    TemporalAccessor fields = fields(cell);
    if (fields == null && has("a")) {
      cell = AFTERNOON.matcher(MORNING.matcher(cell).replaceAll("AM")).replaceAll("PM");
      fields = fields(cell);
    }
    return (fields != null || !letters.contains("MMM"))
        ? fields
        : fields(
            WORD.matcher(cell)
                .replaceAll(
                    word -> {
                      int month = MonthNames.of(word.group());
                      return month > 0 ? Month.of(month).name().substring(0, 3) : word.group();
                    }));
  }

  /**
   * A cell's whole seconds since 1970, or since midnight if it has no date; NaN if it is no such
   * stamp.
   */
  public double seconds(String cell, int assumedYear) {
    try {
      TemporalAccessor fields = fieldsInAnyLanguage(cell);
      if (fields == null) {
        return Double.NaN;
      }
      double local =
          (hasDate() ? Times.DAY * date(fields, assumedYear).toEpochDay() : 0) + timeOfDay(fields);
      if (fields.isSupported(ChronoField.OFFSET_SECONDS)) {
        return local - fields.getLong(ChronoField.OFFSET_SECONDS);
      }
      ZoneId zone = fields.query(TemporalQueries.zoneId());
      return zone == null
          ? local
          : Zones.instant(local, has("z") ? Zones.nameIn(cell).orElse(zone.getId()) : zone.getId());
    } catch (DateTimeException | ArithmeticException noSuchStamp) {
      return Double.NaN;
    }
  }

  /** What such a cell has beyond its whole seconds. */
  double fraction(String cell) {
    TemporalAccessor fields = fieldsInAnyLanguage(cell);
    return fields == null ? 0 : part(fields, 0, ChronoField.NANO_OF_SECOND) / 1e9;
  }

  /** The first of some fields that is there. */
  private static int part(TemporalAccessor fields, int otherwise, TemporalField... names) {
    for (TemporalField name : names) {
      if (fields.isSupported(name)) {
        return Math.toIntExact(fields.getLong(name));
      }
    }
    return otherwise;
  }

  /** Throws a {@link DateTimeException} if there is no such date. */
  static LocalDate date(TemporalAccessor fields, int assumedYear) {
    int year =
        part(fields, assumedYear, ChronoField.YEAR, ChronoField.YEAR_OF_ERA, WEEKS.weekBasedYear());
    if (fields.isSupported(WEEKS.weekOfWeekBasedYear())) {
      LocalDate inFirst = LocalDate.of(year, 1, 4);
      int week = part(fields, 1, WEEKS.weekOfWeekBasedYear());
      inFirst
          .range(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
          .checkValidValue(week, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      return inFirst
          .plusWeeks(week - 1L)
          .with(
              ChronoField.DAY_OF_WEEK, part(fields, 1, WEEKS.dayOfWeek(), ChronoField.DAY_OF_WEEK));
    }
    if (fields.isSupported(ChronoField.DAY_OF_YEAR)) {
      return LocalDate.ofYearDay(year, part(fields, 1, ChronoField.DAY_OF_YEAR));
    }
    return LocalDate.of(
        year,
        part(fields, 3 * part(fields, 1, IsoFields.QUARTER_OF_YEAR) - 2, ChronoField.MONTH_OF_YEAR),
        part(fields, 1, ChronoField.DAY_OF_MONTH));
  }

  /** Without am or pm, any kind of hour is one of the day. */
  private static double timeOfDay(TemporalAccessor fields) {
    int hour =
        part(
            fields,
            0,
            ChronoField.HOUR_OF_DAY,
            ChronoField.CLOCK_HOUR_OF_DAY,
            ChronoField.CLOCK_HOUR_OF_AMPM,
            ChronoField.HOUR_OF_AMPM);
    if (fields.isSupported(ChronoField.AMPM_OF_DAY)) {
      hour = hour % 12 + 12 * part(fields, 0, ChronoField.AMPM_OF_DAY);
    }
    int minute = part(fields, 0, ChronoField.MINUTE_OF_HOUR);
    int second = part(fields, 0, ChronoField.SECOND_OF_MINUTE);
    return (hour == 24 && minute == 0 && second == 0)
        ? Times.DAY
        : LocalTime.of(hour, minute, second).toSecondOfDay();
  }
}
