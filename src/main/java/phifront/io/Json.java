package phifront.io;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import phifront.base.Decimals;
import phifront.base.Names;

/** A JSON object under construction. Numbers are written in full, and an absent one as null. */
public final class Json {
  /** The version of every JSON file's layout. Keys may be added without a change. */
  static final int FORMAT_VERSION = 1;

  private final JsonObject object = new JsonObject();

  /** A top-level object, with the versions of its format and of the program. */
  public static Json document() {
    return new Json().put("format_version", FORMAT_VERSION).put("version", Version.current());
  }

  /** Adds text, a number, a boolean, an object, an optional or a list or array of these. */
  public Json put(String key, Object value) {
    object.add(key, element(value));
    return this;
  }

  /** Adds all entries of another object. */
  public Json putAll(Json other) {
    other.object.entrySet().forEach(entry -> object.add(entry.getKey(), entry.getValue()));
    return this;
  }

  private static JsonElement element(Object value) {
    if (value instanceof Json json) {
      return json.object;
    } else if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        throw new IllegalStateException("a result is not a finite number");
      }
      return new JsonPrimitive(new Written(number));
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? element(optional.get()) : JsonNull.INSTANCE;
    } else if (value instanceof OptionalDouble optional) {
      return element(optional.stream().boxed().findFirst());
    } else if (value instanceof double[] numbers) {
      return element(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof List<?> list) {
      JsonArray array = new JsonArray(list.size());
      list.forEach(item -> array.add(element(item)));
      return array;
    }
    return new JsonPrimitive(
        value instanceof Enum<?> constant ? Names.of(constant) : (String) value);
  }

  /** Gson writes a number's own text, and that of a Double differs between JDKs. */
  private static final class Written extends Number {
    private static final long serialVersionUID = 1L;
    private final double value;

    Written(double value) {
      this.value = value;
    }

    @Override
    public int intValue() {
      return (int) value;
    }

    @Override
    public long longValue() {
      return (long) value;
    }

    @Override
    public float floatValue() {
      return (float) value;
    }

    @Override
    public double doubleValue() {
      return value;
    }

    @Override
    public String toString() {
      return Decimals.full(value);
    }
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
      new Gson().getAdapter(JsonElement.class).write(writer, object);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
