package phifront.table;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import phifront.table.ReadOptions.DateOrder;

/** Dates as people write them, with or without a time of day, read as seconds since 1970. */
final class Dates {
  private static final String THEN_TIME =
      "(?:(?:t|_|,? +)(?<time>\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?)?))?";
  private static final String NAME = "(?<name>\\p{L}{3,9})\\.?";

  private static final Pattern YEAR_LAST =
      form("(?<day>\\d{1,2})[-/.] ?(?<month>\\d{1,2})[-/.] ?(?<year>\\d{4}|\\d\\d)");

  /** Mar 01 is a day, or a month of 2001. */
  private static final Pattern NAME_NUMBER = form(NAME + "[- ] ?(?<day>\\d{1,2})");

  private static final Pattern DAY_NAME = form("(?<day>\\d{1,2})\\.?[- ]" + NAME);

  private static final List<Pattern> FORMS =
      List.of(
          form("(?<year>\\d{4})[-/.m](?<month>\\d{1,2})(?:[-/.](?<day>\\d{1,2}))?"),
          form("(?<year>[12]\\d{3})(?<month>\\d\\d)(?<day>\\d\\d)"),
          YEAR_LAST,
          NAME_NUMBER,
          DAY_NAME,
          form("(?:(?<day>\\d{1,2})\\.?[- ]?)?" + NAME + "[- ]?(?<year>\\d{4}|(?<=[- ])\\d\\d)"),
          form(NAME + " (?<day>\\d{1,2}),? (?<year>\\d{4})"),
          form("(?<year>\\d{4})[- ]" + NAME + "(?:[- ](?<day>\\d{1,2}))?"),
          form("(?<month>\\d\\d)/(?<year>[12]\\d{3})"),
          form("(?<year>\\d{4})-?w(?<week>\\d\\d)"),
          form("(?<year>\\d{4})[- ]?q(?<quarter>[1-4])"),
          form("q(?<quarter>[1-4])[- /](?<year>\\d{4})"));

  /** YYYYMM, YYYYMMDD, and the latter with hours, minutes and seconds. */
  private static final Pattern DIGITS =
      Pattern.compile("([12]\\d{3})(\\d\\d)(?:(\\d\\d)(?:[T_ ]?(\\d\\d)(\\d\\d)?(\\d\\d)?(Z)?)?)?");

  private static final Pattern FRACTION = Pattern.compile(":\\d\\d[.,](\\d++)");
  private static final Pattern ZONE =
      Pattern.compile("(?i).*(:\\d\\d.*(z|utc|gmt|[+-]\\d\\d(:?\\d\\d)?)|\\dz)");
  private static final int LONGEST = 50;

  /** Spreadsheets take the years 00 to 29 for 2000 to 2029. */
  private static final int FIRST_OLD_YEAR = 30;

  private Dates() {}

  /** Every form gets every group, so that all can be asked for any part. */
  private static Pattern form(String date) {
    StringBuilder whole = new StringBuilder(date + THEN_TIME);
    for (String part : List.of("year", "week", "quarter", "month", "name", "day")) {
      if (!date.contains("<" + part + ">")) {
        whole.append("(?<").append(part).append(">(?!))?");
      }
    }
    return Pattern.compile(whole.toString(), Pattern.CASE_INSENSITIVE);
  }

  private static Optional<Matcher> match(String cell) {
    if (cell.length() < LONGEST) {
      for (Pattern form : FORMS) {
        Matcher matcher = form.matcher(cell);
        if (matcher.matches() && (matcher.group("name") == null || month(matcher) > 0)) {
          return Optional.of(matcher);
        }
      }
    }
    return Optional.empty();
  }

  static boolean looksLikeOne(String cell) {
    return match(separated(cell)).isPresent();
  }

  /** A date of digits alone, such as 202401 or 20240131T1200, in the ISO form; else the cell. */
  private static String separated(String cell) {
    Matcher digits = DIGITS.matcher(cell);
    if (!digits.matches()) {
      return cell;
    }
    IntFunction<String> part =
        i -> Objects.requireNonNullElse(digits.group(i), i == 3 ? "01" : "00");
    return part.apply(1)
        + "-"
        + part.apply(2)
        + "-"
        + part.apply(3)
        + "T"
        + part.apply(4)
        + ":"
        + part.apply(5)
        + ":"
        + part.apply(6);
  }

  /** The orders of its parts that the cell leaves open; none if it is plain. */
  static List<DateOrder> openOrders(String cell) {
    Matcher matcher = match(cell).orElse(null);
    if (matcher != null && matcher.pattern().equals(YEAR_LAST)) {
      return matcher.group("year").length() == 2 && matcher.group("day").length() == 2
          ? List.of(DateOrder.DMY, DateOrder.MDY, DateOrder.YMD)
          : List.of(DateOrder.DMY, DateOrder.MDY);
    }
    if (matcher != null && matcher.pattern().equals(NAME_NUMBER)) {
      return matcher.group("day").length() == 2 && matcher.group("time") == null
          ? List.of(DateOrder.MD, DateOrder.MY)
          : List.of(DateOrder.MD);
    }
    return matcher != null && matcher.pattern().equals(DAY_NAME)
        ? List.of(DateOrder.MD)
        : List.of();
  }

  static boolean hasZone(String cell) {
    return ZONE.matcher(cell).matches();
  }

  /** The fraction of a second, which a double cannot hold beside the seconds since 1970. */
  static double fraction(String cell) {
    Matcher fraction = FRACTION.matcher(cell);
    return fraction.find() ? Double.parseDouble("0." + fraction.group(1)) : 0;
  }

  /**
   * The instant in whole seconds, or NaN if there is no such date. A time without a zone counts as
   * UTC.
   *
   * @param assumedYear the year of a date that has none
   */
  static double seconds(String cell, DateOrder order, int assumedYear) {
    Matcher matcher = match(separated(cell)).orElse(null);
    if (matcher == null) {
      return Double.NaN;
    }
    String time = matcher.group("time");
    try {
      return Times.DAY * date(matcher, order, assumedYear).toEpochDay()
          + (time == null ? 0 : Math.floor(Times.ofDay(time)));
    } catch (DateTimeException noSuchDate) {
      return Double.NaN;
    }
  }

  private static LocalDate date(Matcher matcher, DateOrder order, int assumedYear) {
    String day = matcher.group("day");
    String year = matcher.group("year");
    if (matcher.group("week") != null) {
      return LocalDate.of(year(year), 1, 4)
          .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, Integer.parseInt(matcher.group("week")))
          .with(DayOfWeek.MONDAY);
    }
    int month = month(matcher);
    if (matcher.pattern().equals(YEAR_LAST) && order == DateOrder.MDY) {
      return LocalDate.of(year(year), Integer.parseInt(day), month);
    }
    if (matcher.pattern().equals(YEAR_LAST) && order == DateOrder.YMD) {
      return LocalDate.of(year(day), month, Integer.parseInt(year));
    }
    if (matcher.pattern().equals(NAME_NUMBER) && order == DateOrder.MY) {
      return LocalDate.of(year(day), month, 1);
    }
    return LocalDate.of(
        year == null ? assumedYear : year(year), month, day == null ? 1 : Integer.parseInt(day));
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < FIRST_OLD_YEAR ? 2000 : 1900);
  }

  /**
   * In a whole date three letters decide, which admits Januar and marzo; "Marker 12" is no date.
   */
  private static int month(Matcher matcher) {
    String name = matcher.group("name");
    if (name != null) {
      boolean whole =
          matcher.group("year") != null
              && (matcher.group("day") != null || matcher.group("year").length() == 4);
      return monthNamed(whole ? name.substring(0, 3) : name);
    }
    return matcher.group("quarter") != null
        ? 3 * Integer.parseInt(matcher.group("quarter")) - 2
        : Integer.parseInt(matcher.group("month"));
  }

  /** The number of the month whose English name starts so, or that is written like M01; else 0. */
  static int monthNamed(String name) {
    if (name.matches("M(0[1-9]|1[0-2])")) {
      return Integer.parseInt(name.substring(1));
    }
    for (Month month : Month.values()) {
      if (name.length() >= 3 && month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
        return month.getValue();
      }
    }
    return 0;
  }
}
