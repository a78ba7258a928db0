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
  void allow(List<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw Names.unknown(path.isEmpty() ? "key" : "key in [" + path + "]", key, known)
            .at("line " + position(key).line());
      }
    }
  }

  /** Hands a key's value, if it has one, to an action, and adds the place to any error. */
  void with(String key, Consumer<Object> action) {
    Object value = table.get(List.of(key));
    try {
      if (value != null) {
        action.accept(plain(value));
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
    with(key, value -> Values.table(value, "a table, as in [" + qualified(key) + "]"));
    return new ConfigTable(table.getTableOrEmpty(List.of(key)), qualified(key));
  }

  /** TOML's arrays and tables as the lists and maps of {@link Values}. */
  private static Object plain(Object value) {
    if (value instanceof TomlArray array) {
      return array.toList().stream().map(ConfigTable::plain).toList();
    }
    return value instanceof TomlTable inner ? inner.toMap() : value;
  }
}
