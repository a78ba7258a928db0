package phifront.data;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.table.Column;
import phifront.table.Table;

/** Finds the columns that a flag names, by name in any letter case or by number. */
record Lookup(Table table) {
  /**
   * The columns of several lists. A name may hold commas, so the whole is tried before its parts.
   */
  List<Column> all(List<String> lists) {
    return lists.stream()
        .flatMap(
            list -> matches(list).isEmpty() ? Arrays.stream(list.split(",", -1)) : Stream.of(list))
        .map(this::one)
        .distinct()
        .toList();
  }

  /** Whether a flag says a word such as "none", which no column is called. */
  boolean says(String word, List<String> lists) {
    return lists.size() == 1
        && lists.get(0).equalsIgnoreCase(word)
        && matches(lists.get(0)).isEmpty();
  }

  Column one(String name) {
    List<Column> found = matches(name);
    if (found.size() > 1) {
      throw new BadInputException(
          found.size()
              + " columns are named "
              + Names.quote(name)
              + "; give the number of one, such as "
              + (found.get(0).index() + 1));
    }
    List<Column> columns = table.columns();
    int number = name.strip().matches("\\d{1,5}") ? Integer.parseInt(name.strip()) : 0;
    if (found.isEmpty() && (number < 1 || number > columns.size())) {
      throw Names.unknown("column", name, columns.stream().map(Column::name).toList());
    }
    return found.isEmpty() ? columns.get(number - 1) : found.get(0);
  }

  List<Column> matches(String name) {
    List<Predicate<Column>> tests =
        List.of(
            column -> column.name().equals(name.strip()),
            column -> fold(column.name()).equals(fold(name)),
            column -> fold(table.shortName(column)).equals(fold(name)));
    for (Predicate<Column> test : tests) {
      List<Column> found = table.columns().stream().filter(test).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Upper case first, which also brings the Turkish dotless i and the German sharp s into line. */
  private static String fold(String name) {
    return Normalizer.normalize(name.strip().replace('İ', 'I'), Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }
}
