package phifront.data;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import phifront.base.Decimals;

/**
 * How positions are written back: as numbers, or from seconds as dates, times or durations.
 *
 * @param origin what was subtracted from every position, so that a double keeps all its digits
 * @param cycle the seconds after which the written form starts over, or 0
 * @param log whether the positions are the logarithms to base 10 of the numbers in the file
 */
public record PositionFormat(Kind kind, BigDecimal origin, double cycle, boolean log) {
  /** Of positions that are not logarithms. */
  public PositionFormat(Kind kind, BigDecimal origin, double cycle) {
    this(kind, origin, cycle, false);
  }

  /** The position that stands for a number as the user writes it; NaN if it has no logarithm. */
  public double scaled(double written) {
    return !log ? written : written > 0 ? Math.log10(written) : Double.NaN;
  }

  /** What the positions are. */
  public enum Kind {
    NUMBER,
    DATE,
    UTC_DATE,
    DAY_OF_YEAR,
    CLOCK,
    DURATION
  }

  static final double DAY = 86_400;
  public static final PositionFormat PLAIN = new PositionFormat(Kind.NUMBER, BigDecimal.ZERO, 0);

  private static final DateTimeFormatter MONTH_DAY =
      DateTimeFormatter.ofPattern("MMM dd", Locale.ENGLISH);

  /** The position; a date without its time of day if {@code wholeDays} says so. */
  public String write(double position, boolean wholeDays) {
    if (log) {
      // The way there and back costs the last digits.
      return Decimals.rounded(Math.pow(10, position), 13);
    }
    return switch (kind) {
      case NUMBER ->
          origin.signum() == 0
              ? Decimals.full(position)
              : origin
                  .add(new BigDecimal(Decimals.full(position)))
                  .stripTrailingZeros()
                  .toPlainString();
      case DATE ->
          wholeDays
              ? time(position).toLocalDate().toString()
              : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time(position));
      case UTC_DATE -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time(position)) + "Z";
      case DAY_OF_YEAR ->
          MONTH_DAY.format(time(position - cycle * Math.floor(position / cycle)))
              + (wholeDays ? "" : " " + clock(position));
      case CLOCK -> clock(position);
      case DURATION -> duration(position);
    };
  }

  /** The positions in one of the user's units: dates count in days, and times in seconds. */
  public double unit() {
    return (kind == Kind.DATE || kind == Kind.UTC_DATE || kind == Kind.DAY_OF_YEAR) ? DAY : 1;
  }

  /** The position as short as it can be, for messages. */
  public String brief(double position) {
    return log
        ? Decimals.rounded(Math.pow(10, position), 6)
        : equals(PLAIN) ? Decimals.rounded(position, 10) : write(position, isMidnight(position));
  }

  public boolean isMidnight(double position) {
    return (origin.doubleValue() + position) % DAY == 0;
  }

  private String clock(double position) {
    return DateTimeFormatter.ISO_LOCAL_TIME.format(time(position));
  }

  /** Hours, which may pass 24, then minutes and seconds. */
  private String duration(double seconds) {
    LocalDateTime time = time(Math.abs(seconds));
    long hours = time.toEpochSecond(ZoneOffset.UTC) / 3600;
    return (seconds < 0 ? "-" : "")
        + (hours < 10 ? "0" : "")
        + hours
        + DateTimeFormatter.ISO_LOCAL_TIME.format(time).substring(2);
  }

  /** A double holds a month's seconds to a nanosecond, and those since 1970 to a microsecond. */
  private LocalDateTime time(double seconds) {
    double whole = Math.floor(seconds);
    long unit = Math.abs(seconds) < 30 * DAY ? 1 : 1000;
    return LocalDateTime.ofEpochSecond(origin.longValue() + (long) whole, 0, ZoneOffset.UTC)
        .plusNanos(unit * Math.round(1e9 / unit * (seconds - whole)));
  }
}
