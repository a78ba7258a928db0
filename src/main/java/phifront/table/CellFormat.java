package phifront.table;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import phifront.base.Vectors;

/** What a workbook's number format makes of a number (ECMA-376 part 1, 18.8.30 and 18.8.31). */
enum CellFormat {
  NUMBER,
  DATE,
  /** A time of day, or minutes and seconds. */
  TIME,
  /** A time in brackets, such as [h]:mm, which may exceed a day. */
  ELAPSED;

  /**
   * Quoted and escaped text, the character after _ (a space as wide) or * (a fill), and "General".
   */
  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|general|standard");

  private static final Pattern ELAPSED_PART = Pattern.compile("(?i)\\[(h++|m++|s++)]");

  /** Colours, conditions, currencies and locales. */
  private static final Pattern BRACKETS = Pattern.compile("\\[[^\\]]*+]");

  /** The number of 31 December 9999, the last date that a workbook has. */
  private static final double LAST_DAY = 2_958_466;

  /** A time's format with a number beyond a year's days shows a whole date by its time alone. */
  private static final double LONGEST_DURATION = 366;

  /** The 1900 system counts a 29 February 1900, its day 60, that never was. */
  private static final int FALSE_LEAP_DAY = 60;

  /** A number stored with 15 digits is off by up to this share of itself. */
  private static final double STORED_ERROR = 5e-15;

  /** Stamps in whole milliseconds were typed or logged so, and have not drifted. */
  private static final int MILLISECONDS = 3;

  /** Drift is rounded away up to this share of a column's step. */
  private static final double DRIFT = 0.01;

  /** The format with a code such as {@code #,##0.00} or {@code dd.mm.yyyy}. */
  static CellFormat ofCode(String code) {
    String positive = LITERALS.matcher(code).replaceAll("").split(";", -1)[0];
    if (ELAPSED_PART.matcher(positive).find()) {
      return ELAPSED;
    }
    String letters = BRACKETS.matcher(positive).replaceAll("").toLowerCase(Locale.ROOT);
    // Places for digits belong to numbers, but for the fraction of a second.
    if (letters.replaceAll("s[.,]0++", "s").matches("(?s).*[0#?].*")) {
      return NUMBER;
    }
    if (letters.matches("(?s).*[yd].*")) {
      return DATE;
    }
    return letters.matches("(?s).*[hs].*") ? TIME : letters.contains("m") ? DATE : NUMBER;
  }

  /**
   * The format with a built-in number. Those from 27 on, but for 45 to 47, are East Asian or Thai.
   */
  static CellFormat builtIn(int id) {
    return switch (id) {
      case 14,
          15,
          16,
          17,
          22,
          27,
          28,
          29,
          30,
          31,
          34,
          35,
          36,
          50,
          51,
          52,
          53,
          54,
          55,
          56,
          57,
          58,
          71,
          72,
          73,
          74,
          77,
          81 ->
          DATE;
      case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> TIME;
      case 46, 79 -> ELAPSED;
      default -> NUMBER;
    };
  }

  /** Whether so many days are written as a date or a time, and do not stay a number. */
  boolean writes(double days) {
    return this != NUMBER && Math.abs(days) < LAST_DAY;
  }

  /** A column's cells in this format, as ISO dates or as hours:minutes:seconds, all in one form. */
  List<String> write(double[] days, boolean from1904) {
    int decimals = decimals(days);
    List<Duration> lengths =
        Arrays.stream(days).mapToObj(day -> rounded(Math.abs(day), decimals)).toList();
    boolean wholeDays =
        lengths.stream().allMatch(length -> length.equals(Duration.ofDays(length.toDays())));
    DateTimeFormatter clock =
        DateTimeFormatter.ofPattern(
            "HH:mm:ss" + (decimals == 0 ? "" : "." + "S".repeat(decimals)), Locale.ROOT);
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < days.length; i++) {
      Duration length = lengths.get(i);
      String time = clock.format(LocalTime.MIDNIGHT.plus(length));
      if (this == ELAPSED || days[i] < (this == TIME ? LONGEST_DURATION : from1904 ? 0 : 1)) {
        cells.add(
            (days[i] < 0 ? "-" : "")
                + (length.toHours() < 10 ? "0" : "")
                + length.toHours()
                + time.substring(2));
      } else {
        LocalDate zero =
            from1904
                ? LocalDate.of(1904, 1, 1)
                : LocalDate.of(1899, 12, days[i] < FALSE_LEAP_DAY ? 31 : 30);
        cells.add(zero.plusDays(length.toDays()) + (wholeDays ? "" : "T" + time));
      }
    }
    return cells;
  }

  /**
   * The fewest decimals of a second that explain all the stored numbers. A formula that was filled
   * down adds up the error of each row, which counts as drift while it is small against the step.
   */
  private static int decimals(double[] days) {
    double error =
        Math.max(1e-9, 2 * STORED_ERROR * Times.DAY * Math.abs(days[Vectors.largest(days)]));
    double step =
        Times.DAY
            * Vectors.median(
                Vectors.tabulate(days.length - 1, i -> Math.abs(days[i + 1] - days[i])));
    int exact = decimals(days, error);
    return exact <= MILLISECONDS
        ? exact
        : decimals(days, Math.max(error, Math.min(days.length * error, DRIFT * step)));
  }

  private static int decimals(double[] days, double slack) {
    return IntStream.range(0, 9)
        .filter(
            decimals ->
                Arrays.stream(days)
                    .allMatch(
                        day ->
                            Math.abs(
                                    Math.IEEEremainder(
                                        day * Times.DAY % 1, Math.pow(10, -decimals)))
                                <= slack))
        .findFirst()
        .orElse(9);
  }

  private static Duration rounded(double days, int decimals) {
    double seconds = days * Times.DAY;
    long whole = (long) seconds;
    return Duration.ofSeconds(
        whole,
        Math.round((seconds - (double) whole) * Math.pow(10, decimals))
            * Math.round(Math.pow(10, 9 - decimals)));
  }
}
