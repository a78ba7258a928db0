package phifront.table;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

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

  /** So many days as an ISO date or as hours:minutes:seconds, unless they stay a number. */
  Optional<String> write(double days, boolean from1904) {
    if (this == NUMBER || Math.abs(days) >= LAST_DAY) {
      return Optional.empty();
    }
    Duration length = duration(Math.abs(days));
    if (this == ELAPSED || days < (this == TIME ? LONGEST_DURATION : from1904 ? 0 : 1)) {
      String rest =
          DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(length)).substring(2);
      return Optional.of(
          (days < 0 ? "-" : "") + (length.toHours() < 10 ? "0" : "") + length.toHours() + rest);
    }
    LocalDate zero =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30);
    LocalDateTime time = zero.atStartOfDay().plus(length);
    return Optional.of(
        time.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? time.toLocalDate().toString()
            : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time));
  }

  /**
   * The roundest duration that the stored number allows, so that 12:00 does not end in 59.999997.
   */
  private static Duration duration(double days) {
    double seconds = days * Times.DAY;
    double slack = Math.max(1e-9, 2 * STORED_ERROR * seconds);
    long whole = (long) seconds;
    double unit = 1;
    while (Math.abs(Math.IEEEremainder(seconds - (double) whole, unit)) > slack) {
      unit /= 10;
    }
    return Duration.ofSeconds(
        whole, Math.round(Math.rint((seconds - (double) whole) / unit) * unit * 1e9));
  }
}
