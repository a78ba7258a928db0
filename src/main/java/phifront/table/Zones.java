package phifront.table;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The zone of a stamp: an offset, a name such as CET, or a region such as Europe/Berlin. */
final class Zones {
  /** An offset may follow GMT or UTC, and be followed by its region or its name. */
  static final String WRITTEN =
      "(?i:z|(?:utc|gmt)?[+-]\\d\\d?(?::?\\d\\d)?|utc|gmt)(?: ?[\\[(][\\w/ +-]++[\\])])?|[A-Z]{2,4}T|MSK|[A-Z]\\w++/[\\w/-]++";

  /** Where zones share a name, as with CST, IST and BST, these have it. */
  private static final List<String> PREFERRED =
      List.of(
          "America/New_York",
          "America/Chicago",
          "America/Denver",
          "America/Los_Angeles",
          "America/Halifax",
          "Europe/London",
          "Europe/Berlin",
          "Europe/Athens",
          "Asia/Kolkata");

  private static final Map<String, Optional<ZoneId>> KNOWN = new ConcurrentHashMap<>();

  private Zones() {}

  /** The zone, unless there is none of that name. */
  static Optional<ZoneId> of(String text) {
    return KNOWN.computeIfAbsent(text, Zones::parse);
  }

  /** The word of a cell that is a zone's name. */
  static Optional<String> nameIn(String cell) {
    return Stream.of(cell.split("\\P{Alpha}++", -1))
        .filter(word -> word.matches("[A-Z]{2,4}T") && of(word).isPresent())
        .findFirst();
  }

  private static Optional<ZoneId> parse(String text) {
    String bare = text.replaceFirst(" ?[\\[(].*", "");
    try {
      if (bare.matches("(?i)z|utc|gmt|.*[+-]\\d[\\d:]*") || bare.contains("/")) {
        return Optional.of(ZoneId.of(bare.contains("/") ? bare : bare.toUpperCase(Locale.ROOT)));
      }
      return Optional.of(named(bare));
    } catch (DateTimeException unknown) {
      return Optional.empty();
    }
  }

  /** A name says whether it is summer, whatever the date, and so tells the repeated hour apart. */
  private static ZoneOffset named(String name) {
    ZoneId zone =
        new DateTimeFormatterBuilder()
            .appendZoneText(
                TextStyle.SHORT, PREFERRED.stream().map(ZoneId::of).collect(Collectors.toSet()))
            .toFormatter(Locale.ENGLISH)
            .parse(name, ZoneId::from);
    TimeZone rules = TimeZone.getTimeZone(zone);
    boolean summer =
        name.equals(rules.getDisplayName(true, TimeZone.SHORT, Locale.ENGLISH))
            && !name.equals(rules.getDisplayName(false, TimeZone.SHORT, Locale.ENGLISH));
    return ZoneOffset.ofTotalSeconds(rules.getRawOffset() / 1000 + (summer ? (int) Times.HOUR : 0));
  }

  /** The instant of a local time that is given in seconds since 1970; NaN in an unknown zone. */
  static double instant(double local, String zone) {
    return Double.isNaN(local)
        ? local
        : of(zone)
            .map(
                known ->
                    local
                        - known
                            .getRules()
                            .getOffset(LocalDateTime.ofEpochSecond((long) local, 0, ZoneOffset.UTC))
                            .getTotalSeconds())
            .orElse(Double.NaN);
  }
}
