package phifront.data;

import java.util.Locale;
import java.util.regex.Pattern;
import phifront.table.Column;

/** What a column's name suggests. A name is never enough alone: the cells must bear it out. */
enum NameHint {
  /** A clock. A capital T alone is more often a temperature. */
  TIME(
      "((decimal|elapsed|rel|relative|abs|absolute|unix|epoch|utc|gps|local|sample|sim|retention|frame) ?)?(t|time|times|timestamp|time stamp|date|datetime|date time|\\w*zeit|temps|tiempo|tempo|epoch|elapsed|seconds|secs?|millis|micros|ms|jd|mjd|ts|year|day|month|week|hour)( ?(in )?(s|sec|secs|seconds|ms|us|µs|ns|min|minutes|h|hr|hours|d|days|yr|years|utc))?"),
  /** Anything else along which values are measured. */
  AXIS(
      "(x|pos|position|distance|dist|depth|altitude|wavelength|wavenumber|lambda|frequency|freq|energy|2 ?theta|chainage|age|km)( \\S{1,4})?"),
  /** A name that mentions a clock, or has a unit of time. */
  CLOCK(
      "(.* )?(t ?\\d?|\\w*time|\\w*stamp|clock|epoch|utc|millis|micros|ticks?|date|elapsed)( .*)?"),
  /** A length of time that was measured. */
  PACE("(.* )?(pace|lap|split|duration)( .*)?"),
  /** A running number. */
  INDEX(
      "#|(i|k|n|no|nr|num|number|id|idx|index|level 0|row|line|frame|sample|scan|record|rec|seq|sequence|step|point|pt|vertex|obs|observation|counter|packet)( ?(#|no|nr|num|number|id|idx|index|n|count))?"),
  /** What a series belongs to. */
  SERIES(
      "(.* )?id|(series|group|site|station|sensor|probe|node|device|subject|patient|participant|animal|trial|run|rep|replicate|repeat|batch|specimen|track|particle|object|outline|contour|shape|ring|polygon|piece|curve|sweep|well|channel|country|city|location|variable|ticker|symbol|name|condition|treatment) ?(id|no|nr|num|number|name|code|#)?"),
  /** A code, or the number of readings behind a value. */
  FLAG(
      "(.* )?(flags?|qc|qa|status|valid|code|label|class|category|type|mode|state)|(qc|flag|is|has) .*|# ?\\w+|n(um)? ?(days|obs|samples)"),
  /** How sure a tracker or a classifier is of the values beside it. */
  CONFIDENCE("(.* )?(likelihood|confidence|conf|visibility|certainty)( ?\\d+)?"),

  /** What comes round in one series, and so gives it a rhythm. */
  CYCLE("(.* )?(weekday|day|dow|quarter|month|season|shift|hour|period)( .*)?"),
  /** A part of a date. */
  CALENDAR("year|yr|quarter|month|week|weekday|day|doy|day of (year|week|month)|hour|minute");

  private final Pattern pattern;

  NameHint(String words) {
    pattern = Pattern.compile(words);
  }

  boolean fits(Column column) {
    if (this == CLOCK && column.name().matches(".*[(\\[]([mµun]?s|sec|min|h)[)\\]]")) {
      return true;
    }
    return column.isNamed()
        && !column.name().matches("T( ?[\\[(_/][^smh].*)?")
        && pattern.matcher(words(column)).matches();
  }

  /**
   * The name in lower-case words, without a unit in brackets: "frameTime [s]" gives "frame time".
   */
  static String words(Column column) {
    return column
        .name()
        .replaceAll("[(\\[].*", "")
        .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
        .replaceAll("[\\s_./:-]+", " ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }
}
