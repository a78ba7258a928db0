package phifront.format;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.Decimals;
import phifront.study.FrontSettings;

/**
 * One setting of {@code front}: its flag, its keys, and the ways to and from the builder.
 *
 * @param flag the flag and the label of its value, as in "--degree D"; empty if it has none
 * @param key its path in a config, as in "search.seed"; empty if it has none
 * @param stored its path in a result's settings; empty if it is not stored on its own
 * @param apply gives a value, as {@link Values} knows them, to a study
 * @param value what to store of a study; null leaves the key out
 */
public record Setting(
    String flag,
    Form form,
    String help,
    String key,
    String stored,
    BiConsumer<Config, Object> apply,
    Function<FrontSettings, @Nullable Object> value) {

  /** How a flag is typed. */
  public enum Form {
    SWITCH,
    WHOLE,
    NUMBER,
    TEXT,
    /** A number, or two with a colon between them. */
    RANGE,
    /** Numbers with commas between them. */
    NUMBERS,
    /** Names with commas between them. */
    NAMES,
    /** One text each time the flag is given. */
    TEXTS
  }

  /** A setting that is stored as part of another, or not at all. */
  Setting(String flag, Form form, String help, String key, BiConsumer<Config, Object> apply) {
    this(flag, form, help, key, "", apply, settings -> null);
  }

  /** The flag without its label. */
  public String name() {
    return flag.split(" ", 2)[0];
  }

  /** The value for what was typed after the flag. */
  Object typed(Object given) {
    return form == Form.RANGE ? range(name().substring(2), (String) given) : given;
  }

  /** Reads "1" or "1:20". */
  static List<Double> range(String name, String text) {
    return Stream.of(text.split(":", 2)).map(end -> Decimals.parse(end, name)).toList();
  }
}
