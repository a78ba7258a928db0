package phifront.format;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.weight.Parameter;

/**
 * Reads a setting's value, whether a flag, a config or a stored result gave it. A value is a
 * String, Boolean, Long or Double, or a List or Map of values.
 */
final class Values {
  private Values() {}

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
  static List<?> list(Object value) {
    return value instanceof List<?> items ? items : List.of(value);
  }

  /** The same, with each item read. */
  static <T> List<T> list(Object value, Function<Object, T> reader) {
    return list(value).stream().map(reader).toList();
  }

  /** Reads [lower, upper], or one number that fixes the parameter. */
  static Parameter bounds(String name, Object value) {
    List<?> items = list(value);
    if (items.isEmpty() || items.size() > 2) {
      throw new BadInputException("expected bounds such as [1, 20], or one number");
    }
    return new Parameter(name, number(items.get(0)), number(items.get(items.size() - 1)));
  }

  static Map<?, ?> table(Object value, String expected) {
    return as(Map.class, value, expected);
  }

  private static <T> T as(Class<T> type, Object value, String expected) {
    if (!type.isInstance(value)) {
      String found =
          value instanceof List
              ? "a list"
              : value instanceof Map
                  ? "a table"
                  : (value instanceof String ? "the text " : "") + Names.quote(value.toString());
      throw new BadInputException("expected " + expected + ", not " + found);
    }
    return type.cast(value);
  }
}
