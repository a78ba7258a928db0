package phifront.format;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import phifront.base.Decimals;
import phifront.base.Names;

/** A JSON object under construction. Numbers are written in full, and an absent one as null. */
public final class Json {
  /** The version of every JSON file's layout. Keys may be added without a change. */
  static final int FORMAT_VERSION = 1;

  private final Map<String, Object> entries = new LinkedHashMap<>();

  /** A top-level object, with the versions of its format and of the program. */
  public static Json document() {
    return new Json().put("format_version", FORMAT_VERSION).put("version", Version.current());
  }

  /** Adds text, a number, a boolean, an object, an optional or a list or array of these. */
  public Json put(String key, Object value) {
    entries.put(key, value);
    return this;
  }

  /** Adds all entries of another object. */
  public Json putAll(Json other) {
    entries.putAll(other.entries);
    return this;
  }

  /** Indented, with a final line break. */
  public String pretty() {
    return write("  ", false) + "\n";
  }

  /** On one line, and safe inside an HTML script element. */
  public String embedded() {
    return write("", true);
  }

  private String write(String indent, boolean htmlSafe) {
    StringWriter text = new StringWriter();
    JsonWriter writer = new JsonWriter(text);
    writer.setIndent(indent);
    writer.setHtmlSafe(htmlSafe);
    try {
      write(this, writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonWriter writer) throws IOException {
    if (value == null) {
      writer.nullValue();
    } else if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        throw new IllegalStateException("a result is not a finite number");
      }
      // A Double's own text differs between JDKs.
      writer.jsonValue(Decimals.full(number));
    } else if (value instanceof Json json) {
      writer.beginObject();
      for (Map.Entry<String, Object> entry : json.entries.entrySet()) {
        write(entry.getValue(), writer.name(entry.getKey()));
      }
      writer.endObject();
    } else if (value instanceof List<?> list) {
      writer.beginArray();
      for (Object item : list) {
        write(item, writer);
      }
      writer.endArray();
    } else if (value instanceof double[] numbers) {
      write(Arrays.stream(numbers).boxed().toList(), writer);
    } else if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), writer);
    } else if (value instanceof OptionalDouble optional) {
      write(optional.stream().boxed().findFirst(), writer);
    } else if (value instanceof Number number) {
      writer.value(number);
    } else if (value instanceof Boolean flag) {
      writer.value(flag.booleanValue());
    } else {
      writer.value(value instanceof Enum<?> constant ? Names.of(constant) : (String) value);
    }
  }
}
