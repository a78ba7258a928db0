package phifront.table;

import java.time.DateTimeException;
import java.time.Month;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.table.ReadOptions.DateOrder;

/**
 * Dates as people write them, with or without a time of day and a zone, read as seconds since 1970.
 * The time is cut out, the rest is brought to one spelling, and a list of formats reads that.
 */
final class Dates {
  /** A format, and the order that it stands for where a cell can be read in several. */
  private record Form(StampFormat format, @Nullable DateOrder order) {
    Form(String pattern, @Nullable DateOrder order) {
      this(StampFormat.of(pattern), order);
    }
  }

  private static final List<Form> FORMS =
      Stream.concat(
              Stream.of(
                      "uuuu-M-d",
                      "uuuuMMdd",
                      "uuuu-DDD",
                      "uuuu-M",
                      "uuuu:MM:dd",
                      "uuuu'M'M",
                      "MM-uuuu",
                      "uuuu[-]'W'ww[-e]",
                      "uuuu'W'wwe",
                      "uuuu[-]'Q'Q",
                      "'Q'Q-uuuu",
                      "d-MMM-uuuu",
                      "d-MMM-uu",
                      "MMM-uuuu",
                      "MMM-d-uuuu",
                      "uuuu-MMM[-d]")
                  .map(pattern -> new Form(pattern, null)),
              Stream.of(
                  new Form("d-M-uuuu", DateOrder.DMY),
                  new Form("M-d-uuuu", DateOrder.MDY),
                  new Form("d-M-uu", DateOrder.DMY),
                  new Form("M-d-uu", DateOrder.MDY),
                  new Form("uu-M-dd", DateOrder.YMD),
                  new Form("MMM-d", DateOrder.MD),
                  new Form("d-MMM", DateOrder.MD),
                  new Form("MMM-uu", DateOrder.MY)))
          .toList();

  /** A time after a date. Only ctime lets the year follow it. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?:[Tt_]|,? ++|(?<=/\\d{4}):)(\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?(?: ?[AaPp]\\.? ?[Mm]\\.?)?) ?("
              + Zones.WRITTEN
              + ")?( \\d{4})?$");

  /** YYYYMM, YYYYMMDD, and the latter with hours, minutes and seconds. */
  private static final Pattern DIGITS =
      Pattern.compile(
          "([12]\\d{3})(\\d\\d)(?:(\\d\\d)(?:[T_ ]?(\\d\\d)(\\d\\d)?(\\d\\d(?:[.,]\\d{1,9})?)?(Z|[+-]\\d\\d:?(?:\\d\\d)?)?)?)?");

  private static final Pattern NUMERIC =
      Pattern.compile("\\d{1,4}([-/.:年月년월] ?\\d{1,4}){1,2}[月日월일.]?|[12]\\d{7}");
  private static final Pattern SEPARATOR = Pattern.compile("[-/.年月년월] ?");
  private static final Pattern LETTERED =
      Pattern.compile("(?i)\\d{4}(m\\d\\d?|-?w\\d\\d-?\\d?|[- ]?q\\d)|q\\d[- /]\\d{4}");
  private static final Pattern WORDED = Pattern.compile("[\\p{L}\\d][\\p{L}\\d ,./-]*+");
  private static final Pattern TOKEN = Pattern.compile("\\p{L}++|\\d++");
  private static final Pattern HAS_YEAR =
      Pattern.compile("(?<!\\d)[12]\\d{3}(?!\\d)|\\d\\W\\p{L}++\\W++\\d");
  private static final Pattern FRACTION = Pattern.compile(":\\d\\d[.,](\\d++)");
  private static final int LONGEST = 70;

  /** A cell in its parts. The date has hyphens between its own, and an English month. */
  private record Stamp(String date, @Nullable String time, @Nullable String zone) {}

  private Dates() {}

  private static @Nullable Stamp split(String cell) {
    if (cell.length() >= LONGEST) {
      return null;
    }
    if (Cells.isIsoDate(cell)) {
      return new Stamp(cell.substring(0, 10), cell.length() > 10 ? cell.substring(11) : null, null);
    }
    Matcher digits = DIGITS.matcher(cell);
    if (digits.matches()) {
      IntFunction<String> part =
          i -> Objects.requireNonNullElse(digits.group(i), i == 3 ? "01" : "00");
      return new Stamp(
          part.apply(1) + "-" + part.apply(2) + "-" + part.apply(3),
          part.apply(4) + ":" + part.apply(5) + ":" + part.apply(6),
          digits.group(7));
    }
    Matcher time = TIME.matcher(cell);
    boolean timed = cell.indexOf(':') >= 0 && time.find();
    String date =
        spelled(
            timed
                ? cell.substring(0, time.start()) + Objects.requireNonNullElse(time.group(3), "")
                : cell);
    return date == null
        ? null
        : new Stamp(date, timed ? time.group(1) : null, timed ? time.group(2) : null);
  }

  private static @Nullable String spelled(String date) {
    if (NUMERIC.matcher(date).matches()) {
      return date.indexOf('-') > 0 && date.indexOf(' ') < 0
          ? date
          : SEPARATOR.matcher(date.replaceFirst("\\D$", "")).replaceAll("-");
    }
    if (LETTERED.matcher(date).matches()) {
      return date.replaceAll("[ /]", "-");
    }
    return WORDED.matcher(date).matches() ? withMonth(date) : null;
  }

  /** Only beside a year is a word looked up in other languages: "Set 12" is no date. */
  private static @Nullable String withMonth(String date) {
    Deque<String> parts = new ArrayDeque<>();
    boolean named = false;
    List<String> tokens = TOKEN.matcher(date).results().map(MatchResult::group).toList();
    // Read from the end, a weekday that is spelled like a month comes after the true one.
    for (int i = tokens.size() - 1; i >= 0; i--) {
      String token = tokens.get(i);
      if (Character.isDigit(token.charAt(0))) {
        parts.addFirst(token);
      } else if (i == 0 || !token.equalsIgnoreCase("de")) {
        int month =
            HAS_YEAR.matcher(date).find() ? MonthNames.of(token) : MonthNames.inEnglish(token);
        if (month > 0 && !named) {
          parts.addFirst(Month.of(month).name().substring(0, 3));
          named = true;
        } else if (month == 0 || i > 0) {
          return null;
        }
      }
    }
    return (named || parts.size() == 3) ? String.join("-", parts) : null;
  }

  /** The fields of a date in a form. A month or a day has two digits at most. */
  private static @Nullable TemporalAccessor fields(Form form, Stamp stamp) {
    TemporalAccessor fields = form.format.fields(stamp.date);
    if (fields == null || (form.order == DateOrder.MY && stamp.time != null)) {
      return null;
    }
    for (ChronoField field : List.of(ChronoField.MONTH_OF_YEAR, ChronoField.DAY_OF_MONTH)) {
      if (fields.isSupported(field) && fields.getLong(field) > 99) {
        return null;
      }
    }
    return (fields.isSupported(ChronoField.DAY_OF_YEAR)
            && (fields.getLong(ChronoField.DAY_OF_YEAR) > 366 || !stamp.date.matches("(19|20).*")))
        ? null
        : fields;
  }

  private static Stream<Form> forms(String cell) {
    Stamp stamp = split(cell);
    return stamp == null
        ? Stream.empty()
        : FORMS.stream().filter(form -> fields(form, stamp) != null);
  }

  static boolean looksLikeOne(String cell) {
    return forms(cell).findAny().isPresent();
  }

  /** The orders of its parts that the cell leaves open; none if it is plain. */
  static List<DateOrder> openOrders(String cell) {
    return forms(cell).flatMap(form -> Stream.ofNullable(form.order)).toList();
  }

  static boolean hasZone(String cell) {
    Stamp stamp = split(cell);
    return stamp != null && stamp.zone != null;
  }

  /** The fraction of a second, which a double cannot hold beside the seconds since 1970. */
  static double fraction(String cell) {
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      return 0;
    }
    Stamp stamp = cell.indexOf(':') < 0 ? split(cell) : null;
    Matcher fraction = FRACTION.matcher(stamp != null && stamp.time != null ? stamp.time : cell);
    return fraction.find() ? Double.parseDouble("0." + fraction.group(1)) : 0;
  }

  /**
   * The instant in whole seconds, or NaN if there is no such date. A time without a zone counts as
   * UTC.
   *
   * @param assumedYear the year of a date that has none
   */
  static double seconds(String cell, DateOrder order, int assumedYear) {
    Stamp stamp = split(cell);
    for (int i = 0; stamp != null && i < FORMS.size(); i++) {
      Form form = FORMS.get(i);
      TemporalAccessor fields =
          (form.order == null || form.order == order) ? fields(form, stamp) : null;
      if (fields != null) {
        try {
          double local =
              Times.DAY * StampFormat.date(fields, assumedYear).toEpochDay()
                  + (stamp.time == null ? 0 : Math.floor(Times.ofDay(stamp.time)));
          return stamp.zone == null ? local : Zones.instant(local, stamp.zone);
        } catch (DateTimeException noSuchDate) {
          return Double.NaN;
        }
      }
    }
    return Double.NaN;
  }

  /** The number of the month that a word names, or that is written like M01; else 0. */
  static int monthNamed(String name, boolean anyLanguage) {
    if (name.matches("M(0[1-9]|1[0-2])")) {
      return Integer.parseInt(name.substring(1));
    }
    return Math.max(0, anyLanguage ? MonthNames.of(name) : MonthNames.inEnglish(name));
  }
}
