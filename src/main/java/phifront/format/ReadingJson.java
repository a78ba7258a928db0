package phifront.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.data.Reading;
import phifront.table.ReadOptions;

/** The key "reading" of {@code scheme.json}: how the tuned file was read. */
final class ReadingJson {
  private ReadingJson() {}

  static Json of(Reading reading) {
    Json flags = new Json();
    reading
        .options()
        .flags()
        .forEach(flag -> flags.put(Names.of(flag), reading.options().all(flag)));
    return new Json().put("columns", reading.columns()).put("flags", flags);
  }

  /** A file without the key weighs every value alike, as it always did. */
  static Reading parse(JsonObject root) {
    if (!root.has("reading")) {
      return Reading.UNWEIGHTED;
    }
    if (!(root.get("reading") instanceof JsonObject reading
        && reading.get("flags") instanceof JsonObject flags)) {
      throw new BadInputException(
          "the key 'reading' must hold 'columns' and 'flags'; remove it to read files afresh");
    }
    ReadOptions options = ReadOptions.NONE;
    for (String name : flags.keySet()) {
      options =
          options.with(
              Names.constant(ReadOptions.Flag.class, "flag under 'reading'", name),
              texts(flags, name));
    }
    return new Reading(options, texts(reading, "columns"));
  }

  static List<String> texts(JsonObject object, String key) {
    if (object.get(key) instanceof JsonArray array
        && array.asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
      return array.asList().stream().map(JsonElement::getAsString).toList();
    }
    throw new BadInputException("the key " + Names.quote(key) + " must be a list of texts");
  }
}
