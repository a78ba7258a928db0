package phifront.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times as people write them, read as seconds since 1970. */
public final class Dates {
  private static final String TIME =
      "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d{1,9})?))? ?(?<half>[ap]m)? ?(?<zone>z|utc|[+-]\\d\\d(?::?\\d\\d)?)?";
  private static final String THEN_TIME = "(?:(?:t|,? +)" + TIME + ")?";
  private static final String NAME = "(?<name>\\p{L}{3,9})\\.?";

  private static final Pattern YEAR_FIRST =
      compile("(?<year>\\d{4})[-/.](?<month>\\d{1,2})(?:[-/.](?<day>\\d{1,2}))?" + THEN_TIME);
  private static final Pattern COMPACT =
      compile("(?<year>[12]\\d{3})(?<month>\\d\\d)(?<day>\\d\\d)" + THEN_TIME);
  private static final Pattern YEAR_LAST =
      compile("(?<day>\\d{1,2})[-/.] ?(?<month>\\d{1,2})[-/.] ?(?<year>\\d{4}|\\d\\d)" + THEN_TIME);
  private static final Pattern DAY_NAME =
      compile("(?:(?<day>\\d{1,2})\\.?[- ])?" + NAME + "[- ](?<year>\\d{4}|\\d\\d)" + THEN_TIME);
  private static final Pattern NAME_DAY =
      compile(NAME + " (?<day>\\d{1,2}),? (?<year>\\d{4})" + THEN_TIME);
  private static final Pattern CLOCK = compile(TIME);
  private static final List<Pattern> FORMS =
      List.of(YEAR_FIRST, COMPACT, YEAR_LAST, DAY_NAME, NAME_DAY, CLOCK);
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";

  private Dates() {}

  private static Pattern compile(String form) {
    return Pattern.compile(form, Pattern.CASE_INSENSITIVE);
  }

  static boolean looksLikeOne(String cell) {
    return cell.length() < 50
        && FORMS.stream()
            .anyMatch(
                form -> {
                  Matcher matcher = form.matcher(cell);
                  return matcher.matches() && (!isNamed(form) || month(matcher.group("name")) > 0);
                });
  }

  public static boolean isClock(String cell) {
    return CLOCK.matcher(cell).matches();
  }

  /** Whether the cell reads as a date only once the order of day and month is known. */
  static boolean needsOrder(String cell) {
    return YEAR_LAST.matcher(cell).matches();
  }

  public static boolean hasZone(String cell) {
    return FORMS.stream()
        .map(form -> form.matcher(cell))
        .anyMatch(m -> m.matches() && m.group("zone") != null);
  }

  /** The instant, or NaN if there is no such date. A time without a zone counts as UTC. */
  static double seconds(String cell, boolean monthFirst) {
    for (Pattern form : FORMS) {
      Matcher matcher = form.matcher(cell);
      if (matcher.matches()) {
        try {
          return (form.equals(CLOCK) ? 0 : 86_400.0 * date(form, matcher, monthFirst).toEpochDay())
              + time(matcher);
        } catch (DateTimeException noSuchDate) {
          return Double.NaN;
        }
      }
    }
    return Double.NaN;
  }

  private static boolean isNamed(Pattern form) {
    return form.equals(DAY_NAME) || form.equals(NAME_DAY);
  }

  private static int month(String name) {
    int at = MONTHS.indexOf(name.substring(0, 3).toLowerCase(Locale.ROOT));
    return at % 3 == 0 ? at / 3 + 1 : 0;
  }

  private static LocalDate date(Pattern form, Matcher matcher, boolean monthFirst) {
    int year = Integer.parseInt(matcher.group("year"));
    if (matcher.group("year").length() == 2) {
      // As spreadsheets do.
      year += year < 30 ? 2000 : 1900;
    }
    int month =
        isNamed(form) ? month(matcher.group("name")) : Integer.parseInt(matcher.group("month"));
    int day = matcher.group("day") == null ? 1 : Integer.parseInt(matcher.group("day"));
    boolean swap = monthFirst && form.equals(YEAR_LAST);
    return LocalDate.of(year, swap ? day : month, swap ? month : day);
  }

  private static double time(Matcher matcher) {
    if (matcher.group("hour") == null) {
      return 0;
    }
    int hour = Integer.parseInt(matcher.group("hour"));
    String half = matcher.group("half");
    hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    String second = matcher.group("second");
    String zone = matcher.group("zone");
    return LocalTime.of(hour, Integer.parseInt(matcher.group("minute"))).toSecondOfDay()
        + (second == null ? 0 : Double.parseDouble(second.replace(',', '.')))
        - (zone == null || Character.isLetter(zone.charAt(0))
            ? 0
            : ZoneOffset.of(zone).getTotalSeconds());
  }
}
