package phifront.format;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Decimals;

/**
 * One setting of a command: its flag, its keys, and the ways to a draft and from the settings.
 *
 * @param <D> the draft
 * @param <S> the settings
 * @param flag the flag and the label of its value, as in "--degree D"; empty if it has none
 * @param key its path in a config, as in "search.seed"; empty if it has none
 * @param stored its path among the stored settings; empty if it is not stored on its own
 * @param apply gives a value, as {@link Values} knows them, to a draft
 * @param value what to store of the settings; null leaves the key out
 */
public record Setting<D, S>(
    String flag,
    Form form,
    String help,
    String key,
    String stored,
    BiConsumer<D, Object> apply,
    Function<S, @Nullable Object> value) {

  /** How a flag is typed. */
  public enum Form {
    SWITCH,
    WHOLE,
    NUMBER,
    TEXT,
    /** A number, or two with a colon between them. */
    RANGE,
    /** Whole numbers with commas between them. */
    WHOLES,
    /** Numbers with commas between them. */
    NUMBERS,
    /** Names with commas between them. */
    NAMES,
    /** One text each time the flag is given. */
    TEXTS
  }

  /** A setting that is stored as part of another, or not at all. */
  Setting(String flag, Form form, String help, String key, BiConsumer<D, Object> apply) {
    this(flag, form, help, key, "", apply, settings -> null);
  }

  /** The flag without its label. */
  public String name() {
    return flag.split(" ", 2)[0];
  }

  /** Applies what was typed after its flag, if that is among these. */
  void applyFlag(D draft, Map<String, Object> flags) {
    Object given = flags.get(name());
    try {
      if (given != null) {
        apply.accept(
            draft, form == Form.RANGE ? range(name().substring(2), (String) given) : given);
      }
    } catch (BadInputException e) {
      throw e.at(name());
    }
  }

  /** Applies its value among the settings that are stored under a key, if there is one. */
  void applyStored(D draft, JsonObject settings, String parentKey) {
    JsonElement found = settings;
    for (String part : stored.split("\\.", -1)) {
      found = found instanceof JsonObject parent && !part.isEmpty() ? parent.get(part) : null;
    }
    try {
      if (found != null && !found.isJsonNull()) {
        apply.accept(draft, StoredResult.plain(found));
      }
    } catch (BadInputException e) {
      throw e.at(parentKey + "." + stored);
    }
  }

  /** Reads "1" or "1:20". */
  static List<Double> range(String name, String text) {
    return Stream.of(text.split(":", 2)).map(end -> Decimals.parse(end, name)).toList();
  }
}
