package phifront.data;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import phifront.base.Decimals;
import phifront.table.Cells;
import phifront.table.Dates;

/** How positions are written: as numbers, or as ISO dates and times from seconds since 1970. */
public enum PositionFormat {
  NUMBER,
  DATE,
  UTC_DATE,
  CLOCK;

  static PositionFormat of(List<String> dates) {
    return dates.stream()
        .filter(cell -> !Cells.isMissing(cell))
        .findFirst()
        .map(first -> Dates.isClock(first) ? CLOCK : Dates.hasZone(first) ? UTC_DATE : DATE)
        .orElse(NUMBER);
  }

  /** The position; a date without its time of day if {@code wholeDays} says so. */
  public String write(double position, boolean wholeDays) {
    if (this == NUMBER) {
      return Decimals.full(position);
    }
    LocalDateTime time = time(position);
    if (this == CLOCK) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return wholeDays && this == DATE
        ? time.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + (this == UTC_DATE ? "Z" : "");
  }

  /** The position as short as it can be, for messages. */
  public String brief(double position) {
    return this == NUMBER
        ? Decimals.rounded(position, 10)
        : write(position, position % 86_400 == 0);
  }

  /** A double holds today's seconds to a quarter of a microsecond. */
  private static LocalDateTime time(double seconds) {
    double whole = Math.floor(seconds);
    return LocalDateTime.ofEpochSecond((long) whole, 0, ZoneOffset.UTC)
        .plusNanos(1000 * Math.round(1e6 * (seconds - whole)));
  }
}
