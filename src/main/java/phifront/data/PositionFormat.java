package phifront.data;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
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

  /**
   * What writes all of these positions in one form: with as many decimals of a second as any needs,
   * and as bare dates if all are midnights.
   */
  public DoubleFunction<String> writer(DoubleStream all) {
    if (log) {
      // The way there and back costs the last digits.
      return position -> Decimals.rounded(Math.pow(10, position), 13);
    }
    if (kind == Kind.NUMBER) {
      return position ->
          origin.signum() == 0
              ? Decimals.full(position)
              : origin
                  .add(new BigDecimal(Decimals.full(position)))
                  .stripTrailingZeros()
                  .toPlainString();
    }
    int decimals = all.filter(Double::isFinite).mapToInt(this::decimals).max().orElse(-1);
    DateTimeFormatter clock =
        DateTimeFormatter.ofPattern(
            "HH:mm:ss" + (decimals > 0 ? "." + "S".repeat(decimals) : ""), Locale.ROOT);
    return position -> {
      LocalDateTime time = time(kind == Kind.DURATION ? Math.abs(position) : position);
      return switch (kind) {
        case DATE -> time.toLocalDate() + (decimals < 0 ? "" : "T" + clock.format(time));
        case UTC_DATE -> time.toLocalDate() + "T" + clock.format(time) + "Z";
        case DAY_OF_YEAR ->
            MONTH_DAY.format(time(position - cycle * Math.floor(position / cycle)))
                + (decimals < 0 ? "" : " " + clock.format(time));
        case DURATION -> {
          long hours = time.toEpochSecond(ZoneOffset.UTC) / 3600;
          yield (position < 0 ? "-" : "")
              + (hours < 10 ? "0" : "")
              + hours
              + clock.format(time).substring(2);
        }
        default -> clock.format(time);
      };
    };
  }

  /** The decimals of a second that a position needs; −1 at midnight. */
  private int decimals(double position) {
    LocalTime time = time(position).toLocalTime();
    int fraction = time.get(ChronoField.NANO_OF_SECOND);
    int decimals = fraction == 0 ? 0 : 9;
    for (int nanos = fraction; nanos > 0 && nanos % 10 == 0; nanos /= 10) {
      decimals--;
    }
    return time.equals(LocalTime.MIDNIGHT) ? -1 : decimals;
  }

  /** The positions in one of the user's units: dates count in days, and times in seconds. */
  public double unit() {
    return (kind == Kind.DATE || kind == Kind.UTC_DATE || kind == Kind.DAY_OF_YEAR) ? DAY : 1;
  }

  /** The position as short as it can be, for messages. */
  public String brief(double position) {
    return log
        ? Decimals.rounded(Math.pow(10, position), 6)
        : equals(PLAIN)
            ? Decimals.rounded(position, 10)
            : writer(DoubleStream.of(position)).apply(position);
  }

  /** A double holds a month's seconds to a nanosecond, and those since 1970 to a microsecond. */
  private LocalDateTime time(double seconds) {
    double whole = Math.floor(seconds);
    long unit = Math.abs(seconds) < 30 * DAY ? 1 : 1000;
    return LocalDateTime.ofEpochSecond(origin.longValue() + (long) whole, 0, ZoneOffset.UTC)
        .plusNanos(unit * Math.round(1e9 / unit * (seconds - whole)));
  }
}
