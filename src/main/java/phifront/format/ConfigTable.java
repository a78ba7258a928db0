package phifront.format;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.weight.Parameter;

/** A TOML table whose errors name the line and the key. */
final class ConfigTable {
  private final TomlTable table;
  private final String path;

  ConfigTable(TomlTable table, String path) {
    this.table = table;
    this.path = path;
  }

  /** The keys in the order of the file. */
  List<String> keys() {
    return table.keySet().stream()
        .sorted(
            Comparator.comparingInt((String key) -> position(key).line())
                .thenComparingInt(key -> position(key).column()))
        .toList();
  }

  private TomlPosition position(String key) {
    return Objects.requireNonNullElse(
        table.inputPositionOf(List.of(key)), TomlPosition.positionAt(1, 1));
  }

  /** Refuses every other key, with the nearest of these. */
  void allow(String... known) {
    for (String key : keys()) {
      if (!List.of(known).contains(key)) {
        throw Names.unknown(path.isEmpty() ? "key" : "key in [" + path + "]", key, List.of(known))
            .at("line " + position(key).line());
      }
    }
  }

  /** Hands a key's value, if it has one, to an action, and adds the place to any error. */
  void with(String key, Consumer<Object> action) {
    Object value = table.get(List.of(key));
    try {
      if (value != null) {
        action.accept(value);
      }
    } catch (BadInputException e) {
      throw e.at("line " + position(key).line() + ", " + Names.printable(qualified(key)));
    }
  }

  private String qualified(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  /** The table under a key, or an empty one. */
  ConfigTable table(String key) {
    with(key, value -> as(TomlTable.class, value, "a table, as in [" + qualified(key) + "]"));
    return new ConfigTable(table.getTableOrEmpty(List.of(key)), qualified(key));
  }

  static String text(Object value) {
    return as(String.class, value, "text in quotes");
  }

  static boolean flag(Object value) {
    return as(Boolean.class, value, "true or false");
  }

  static double number(Object value) {
    double number = as(Number.class, value, "a number").doubleValue();
    if (!Double.isFinite(number)) {
      throw new BadInputException("expected a finite number");
    }
    return number;
  }

  static long whole(Object value) {
    return as(Long.class, value, "a whole number");
  }

  static int count(Object value) {
    long whole = whole(value);
    if (whole != (int) whole) {
      throw new BadInputException(whole + " is far out of range");
    }
    return (int) whole;
  }

  /** A list's items, or a single value as a list of one. */
  static List<Object> list(Object value) {
    return value instanceof TomlArray array ? array.toList() : List.of(value);
  }

  /** Reads [lower, upper], or one number that fixes the parameter. */
  static Parameter bounds(String name, Object value) {
    List<Object> items = list(value);
    if (items.isEmpty() || items.size() > 2) {
      throw new BadInputException("expected bounds such as [1, 20], or one number");
    }
    return new Parameter(name, number(items.get(0)), number(items.get(items.size() - 1)));
  }

  private static <T> T as(Class<T> type, Object value, String expected) {
    if (!type.isInstance(value)) {
      String found =
          value instanceof TomlArray
              ? "a list"
              : value instanceof TomlTable
                  ? "a table"
                  : (value instanceof String ? "the text " : "") + Names.quote(value.toString());
      throw new BadInputException("expected " + expected + ", not " + found);
    }
    return type.cast(value);
  }
}
