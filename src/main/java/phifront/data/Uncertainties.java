package phifront.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import phifront.table.Column;

/** Pairs columns of values with the columns that give their standard deviations. */
final class Uncertainties {
  private static final String WORD =
      "(err|errs|error|errors|sigma|σ|sd|std|stdev|stddev|std dev|stderr|std err|se|sem|esd|unc|uncert|uncertainty)";

  private Uncertainties() {}

  /**
   * For each value that has one, the column named like its uncertainty, such as y_err, sigma_y or
   * dy.
   */
  static Map<Column, Column> byName(List<Column> columns) {
    Map<Column, Column> found = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      String words = NameHint.words(column);
      String stem =
          words.replaceFirst("^" + WORD + "( of)? ?(?=.)|(?<=.) ?" + WORD + "$|^d ?(?=y$)", "");
      boolean bare = words.matches(WORD + "|y ?" + WORD);
      if ((!bare && stem.equals(words)) || !isPositive(column)) {
        continue;
      }
      Optional<Column> value =
          columns.stream()
              .filter(other -> !other.equals(column) && NameHint.words(other).equals(stem))
              .findFirst();
      if (value.isEmpty() && bare && i > 0 && !found.containsValue(columns.get(i - 1))) {
        value = Optional.of(columns.get(i - 1));
      }
      value.ifPresent(one -> found.putIfAbsent(one, column));
    }
    return found;
  }

  /**
   * An error that changes sign is a signal of its own, as a controller's is. Codes such as −999 do
   * not count.
   */
  private static boolean isPositive(Column column) {
    return column
        .tryNumbers()
        .filter(
            values ->
                Numbers.known(values).filter(value -> value < 0).distinct().count() <= 1
                    && Numbers.known(values).anyMatch(value -> value > 0))
        .isPresent();
  }
}
