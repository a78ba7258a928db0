package phifront.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of day and durations as people write them, read as seconds. */
final class Times {
  static final double HOUR = 3600;
  static final double DAY = 24 * HOUR;

  /** 12:30, 1:05:07.5 pm, 36:00:00, and with days as pandas and Python write them. */
  private static final Pattern COLONS =
      Pattern.compile(
          "(?:(?<days>-?\\d{1,6}) days?,? \\+?|(?<minus>-))?(?<first>\\d{1,6}):(?<second>\\d\\d)(?::(?<third>\\d\\d))?"
              + "(?:[.,](?<fraction>\\d{1,9}))? ?(?<half>[ap]\\.? ?m\\.?)? ?(?<zone>z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?)?",
          Pattern.CASE_INSENSITIVE);

  /** ISO's durations, such as PT1H30M and P2D. */
  private static final Pattern ISO = Pattern.compile("(?i)-?p(\\d+d|(\\d+d)?t[\\dhms.,]+)");

  /** 1h 30m and 2min 5s. */
  private static final Pattern UNITS =
      Pattern.compile(
          "(?=.*\\d)(?:(\\d{1,9}) ?d)? ?(?:(\\d{1,9}) ?h)? ?(?:(\\d{1,9}) ?m(?:in)?)? ?(?:(\\d{1,9}(?:\\.\\d{1,9})?) ?s)?",
          Pattern.CASE_INSENSITIVE);

  /** 08:00-09:00 is more often a slot than a time with its zone. */
  private static final Pattern SLOT = Pattern.compile("\\d+:\\d\\d ?-\\d\\d:\\d\\d");

  private static final double[] UNIT_SECONDS = {DAY, HOUR, 60, 1};

  private Times() {}

  /** A lone "30 s" is left to be a number with its unit. */
  static boolean looksLikeOne(String cell) {
    return (COLONS.matcher(cell).matches() && !SLOT.matcher(cell).matches())
        || ISO.matcher(cell).matches()
        || (UNITS.matcher(cell).matches() && cell.matches("(?i).*[dhmn] ?\\d.*"));
  }

  /** Whether the cell may be hours and minutes, or minutes and seconds. */
  static boolean hasTwoParts(String cell) {
    Matcher time = COLONS.matcher(cell);
    return time.matches()
        && time.group("third") == null
        && time.group("half") == null
        && time.group("zone") == null;
  }

  /** Whether the cell, of two parts, cannot be the hour and minute of a day. */
  static boolean needsMinutesFirst(String cell) {
    Matcher time = COLONS.matcher(cell);
    return hasTwoParts(cell)
        && time.matches()
        && (time.group("fraction") != null || Integer.parseInt(time.group("first")) > 24);
  }

  /** Whether the cell is written as only a duration is. */
  static boolean isDuration(String cell) {
    Matcher time = COLONS.matcher(cell);
    return !time.matches() || time.group("days") != null || time.group("minus") != null;
  }

  /** The seconds since midnight UTC, or NaN for a time that no day has. 24:00 ends the day. */
  static double ofDay(String text) {
    Matcher time = COLONS.matcher(text);
    return time.matches() && local(time, false) <= DAY ? seconds(text, false) : Double.NaN;
  }

  /** The time or duration, or NaN if the cell is none. */
  static double seconds(String cell, boolean minutesFirst) {
    Matcher time = COLONS.matcher(cell);
    if (!time.matches()) {
      return withUnits(cell);
    }
    double local = local(time, minutesFirst && hasTwoParts(cell));
    String days = time.group("days");
    String zone = time.group("zone");
    try {
      return (time.group("minus") != null ? -local : local)
          + (days == null ? 0 : DAY * Integer.parseInt(days))
          - (zone == null || Character.isLetter(zone.charAt(0))
              ? 0
              : ZoneOffset.of(zone).getTotalSeconds());
    } catch (DateTimeException noSuchZone) {
      return Double.NaN;
    }
  }

  private static double local(Matcher time, boolean minutesFirst) {
    int first = Integer.parseInt(time.group("first"));
    int second = Integer.parseInt(time.group("second"));
    int third = time.group("third") == null ? 0 : Integer.parseInt(time.group("third"));
    double fraction =
        time.group("fraction") == null ? 0 : Double.parseDouble("0." + time.group("fraction"));
    // A leap second is the 60th of a minute 59.
    if (second > 59 || third > (second == 59 ? 60 : 59)) {
      return Double.NaN;
    }
    if (minutesFirst) {
      return 60.0 * first + second + fraction;
    }
    String half = time.group("half");
    int hour =
        half == null ? first : first % 12 + (Character.toLowerCase(half.charAt(0)) == 'p' ? 12 : 0);
    return HOUR * hour + 60 * second + third + (time.group("third") == null ? 60 : 1) * fraction;
  }

  private static double withUnits(String cell) {
    if (ISO.matcher(cell).matches()) {
      try {
        Duration length = Duration.parse(cell);
        return length.getSeconds() + length.getNano() / 1e9;
      } catch (DateTimeException malformed) {
        return Double.NaN;
      }
    }
    Matcher units = UNITS.matcher(cell);
    if (!units.matches()) {
      return Double.NaN;
    }
    double seconds = 0;
    for (int i = 0; i < UNIT_SECONDS.length; i++) {
      seconds +=
          units.group(i + 1) == null ? 0 : UNIT_SECONDS[i] * Double.parseDouble(units.group(i + 1));
    }
    return seconds;
  }
}
