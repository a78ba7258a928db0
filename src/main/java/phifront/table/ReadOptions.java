package phifront.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Names;

/**
 * What the user says about a data file, where it cannot be told from the file itself. Each flag is
 * kept as it was typed, so that it can be stored for the next file and printed in a command.
 */
public final class ReadOptions {
  /** Everything detected. */
  public static final ReadOptions NONE = new ReadOptions(Map.of());

  /** The flags, named as on the command line. */
  public enum Flag {
    X,
    Y,
    BY,
    ERRORS,
    MISSING,
    PERIOD,
    CLOSED,
    TRANSPOSE,
    DELIMITER,
    DECIMAL,
    DATES,
    CLOCK,
    BLANK_ROWS,
    HEADER,
    SKIP,
    SHEET,
    LOG,
    DATE_FORMAT,
    COMMENT,
    KEEP_ROWS,
    VERBATIM
  }

  /** The mark between whole numbers and decimals. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** How 01/02/24 is read, or with MD and MY, Mar 01. NONE keeps 20240201 a number. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD,
    MD,
    MY,
    NONE
  }

  /** What an empty line means in a file with a single column. */
  public enum BlankRows {
    SKIP,
    MISSING
  }

  private static final String AS_WRITTEN = "as-written";

  private final Map<Flag, List<String>> given = new EnumMap<>(Flag.class);

  private ReadOptions(Map<Flag, List<String>> given) {
    this.given.putAll(given);
  }

  /**
   * These options with a flag set to some values; without values, unchanged.
   *
   * @throws BadInputException if the flag does not take them
   */
  public ReadOptions with(Flag flag, List<String> values) {
    if (values.isEmpty()) {
      return this;
    }
    ReadOptions changed = new ReadOptions(given);
    changed.given.put(flag, List.copyOf(values));
    try {
      changed.check();
    } catch (BadInputException e) {
      throw e.at("--" + Names.of(flag));
    }
    return changed;
  }

  /** The same for a flag with one value, or with null for none. */
  public ReadOptions with(Flag flag, @Nullable Object value) {
    return with(flag, value == null ? List.of() : List.of(value.toString()));
  }

  private void check() {
    decimal();
    dates();
    minutesFirst();
    blankRows();
    skip();
    one(Flag.DATE_FORMAT).ifPresent(StampFormat::of);
    commentMarks();
  }

  /** These options, and the other ones for each flag that these leave open. */
  public ReadOptions orElse(ReadOptions other) {
    ReadOptions merged = new ReadOptions(other.given);
    merged.given.putAll(given);
    return merged;
  }

  /** The flags that are set, in a fixed order. */
  public Set<Flag> flags() {
    return Collections.unmodifiableSet(given.keySet());
  }

  /** A flag's values; none if it is not set. */
  public List<String> all(Flag flag) {
    return given.getOrDefault(flag, List.of());
  }

  /** A flag's value. */
  public Optional<String> one(Flag flag) {
    return all(flag).stream().findFirst();
  }

  /** The flags that set these options, each after a space and quoted for a shell. */
  public String commandLine() {
    List<String> words = new ArrayList<>();
    given.forEach(
        (flag, values) -> {
          for (String value : values) {
            boolean on = Boolean.parseBoolean(value);
            words.addAll(
                switch (flag) {
                  case CLOSED -> List.of(on ? "--closed" : "--open");
                  case HEADER -> List.of(on ? "--header" : "--no-header");
                  case TRANSPOSE, KEEP_ROWS, VERBATIM ->
                      on ? List.of("--" + Names.of(flag)) : List.of();
                  default -> List.of("--" + Names.of(flag), value);
                });
          }
        });
    return words.stream()
        .map(word -> " " + Names.printable(Names.shell(word)))
        .collect(Collectors.joining());
  }

  /** Whether the rows are the points of a closed curve. */
  public Optional<Boolean> closed() {
    return one(Flag.CLOSED).map(Boolean::valueOf);
  }

  Optional<Boolean> header() {
    return one(Flag.HEADER).map(Boolean::valueOf);
  }

  boolean transposes() {
    return isOn(Flag.TRANSPOSE);
  }

  /** Whether a switch is on. */
  public boolean isOn(Flag flag) {
    return one(flag).map(Boolean::valueOf).orElse(false);
  }

  /** The characters that start a comment, if they are given; none for "none". */
  Optional<String> commentMarks() {
    Optional<String> marks =
        one(Flag.COMMENT).map(text -> text.equalsIgnoreCase("none") ? "" : text);
    if (marks.filter(text -> text.matches("(?s).*[\\d\\s.+-].*")).isPresent()) {
      throw new BadInputException("a comment cannot start like a number or with a space");
    }
    return marks;
  }

  /** The codes for a missing value. "none" is no code: it only turns their detection off. */
  public List<String> missingCodes() {
    return all(Flag.MISSING).stream()
        .flatMap(list -> Arrays.stream(list.split(",", -1)))
        .map(Cells::clean)
        .filter(code -> !code.isEmpty() && !code.equalsIgnoreCase("none"))
        .toList();
  }

  Optional<DecimalMark> decimal() {
    return one(Flag.DECIMAL)
        .map(name -> Map.of(",", "comma", ".", "point").getOrDefault(name, name))
        .map(name -> Names.constant(DecimalMark.class, "mark", name));
  }

  /** The order of a date's parts. */
  public Optional<DateOrder> dates() {
    return one(Flag.DATES).map(name -> Names.constant(DateOrder.class, "order", name));
  }

  /** Whether 12:30 is minutes and seconds, not hours and minutes. */
  Optional<Boolean> minutesFirst() {
    List<String> forms = List.of("hh:mm", "mm:ss", AS_WRITTEN);
    Optional<String> form = one(Flag.CLOCK).map(name -> name.toLowerCase(Locale.ROOT));
    if (form.isPresent() && !forms.contains(form.get())) {
      throw Names.unknown("form", form.get(), forms);
    }
    return form.filter(name -> !name.equals(AS_WRITTEN)).map("mm:ss"::equals);
  }

  /** Whether stamps stay as they are even if they look like a rounded clock. */
  public boolean takesStampsAsWritten() {
    return one(Flag.CLOCK).filter(AS_WRITTEN::equalsIgnoreCase).isPresent();
  }

  Optional<BlankRows> blankRows() {
    return one(Flag.BLANK_ROWS).map(name -> Names.constant(BlankRows.class, "meaning", name));
  }

  int skip() {
    String lines = one(Flag.SKIP).orElse("0");
    if (!lines.matches("\\d{1,10}")) {
      throw new BadInputException(
          "the number of lines must be 0 or more, not " + Names.quote(lines));
    }
    return (int) Math.min(Integer.MAX_VALUE, Long.parseLong(lines));
  }
}
