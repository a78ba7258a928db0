package phifront.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.base.Spread;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.signal.Points;
import phifront.signal.Survey;
import phifront.table.Column;
import phifront.table.Notes;
import phifront.table.Table;

/** Pairs columns of values with the columns that give their standard deviations. */
final class Uncertainties {
  private static final String WORD =
      "(err|errs|error|errors|sigma|σ|sd|std|stdev|stddev|std dev|stderr|std err|se|sem|esd|unc|uncert|uncertainty)";

  /**
   * Uncertainties match the scatter within this factor and chance. Noise with a correlation of 0.6
   * is half as rough as its level says.
   */
  private static final double MATCH = 2;

  /** The scatter is judged on at most so many rows. */
  private static final int ENOUGH = 5000;

  private Uncertainties() {}

  /**
   * Whether the values scatter about as much as these uncertainties say. A few rows cannot show
   * that.
   */
  static boolean match(Column errors, Column value, Arrangement arrangement) {
    double[] y = value.tryNumbers().orElse(new double[0]);
    double[] sigmas = errors.numbers();
    double[] x = arrangement.axis().values();
    DoubleStream.Builder misses = DoubleStream.builder();
    int count = 0;
    for (int[] all : arrangement.groups().rows()) {
      int[] rows =
          Arrays.stream(all)
              .filter(
                  row ->
                      row < y.length
                          && sigmas[row] > 0
                          && Math.abs(x[row]) + Math.abs(y[row]) + sigmas[row] < 1e150)
              .limit(ENOUGH)
              .toArray();
      if (rows.length >= Survey.FEWEST_FOR_NOISE
          && count < ENOUGH
          && !Numbers.areConstant(Vectors.pick(x, rows))) {
        Samples samples =
            new Samples(Vectors.pick(x, rows), List.of(Vectors.pick(y, rows)), false)
                .withErrors(0, Vectors.pick(sigmas, rows));
        Arrays.stream(Points.of(samples).roughness())
            .forEach(miss -> misses.add(miss / samples.typicalError(0).orElseThrow()));
        count += rows.length;
      }
    }
    // The logarithm of such a spread of n values scatters by about 1.5/√n.
    return count > 0
        && Math.abs(Math.log(Spread.of(misses.build().toArray())))
            < Math.log(MATCH) + 3 / Math.sqrt(count);
  }

  /**
   * The pairs that --errors names: in the order of the values, or each for the nearest value before
   * it.
   */
  static Map<Column, Column> named(List<Column> errors, List<Column> values) {
    Map<Column, Column> pairs = new LinkedHashMap<>();
    for (int i = 0; i < errors.size(); i++) {
      Column error = errors.get(i);
      Optional<Column> before =
          values.stream()
              .filter(value -> value.index() < error.index())
              .max(Comparator.comparingInt(Column::index));
      Column value =
          errors.size() == values.size()
              ? values.get(i)
              : byName(Stream.concat(values.stream(), Stream.of(error)).toList()).keySet().stream()
                  .filter(other -> NameHint.words(error).contains(NameHint.words(other)))
                  .findFirst()
                  .or(() -> before)
                  .orElse(values.get(0));
      if (pairs.put(value, error) != null) {
        throw new BadInputException(
            "--errors: two columns would belong to "
                + value.label()
                + "; list one for each column of values");
      }
    }
    return pairs;
  }

  /**
   * A column's standard deviations for the values that are there. Where one is missing the largest
   * stands in, and where it is 0 the smallest.
   */
  static double[] read(Column column, double[] sigmas, double[] values, Table table, Notes notes) {
    DoubleSummaryStatistics positive =
        Numbers.known(sigmas).filter(sigma -> sigma > 0).summaryStatistics();
    int[] odd =
        IntStream.range(0, values.length)
            .filter(row -> !Double.isNaN(values[row]) && !(sigmas[row] > 0))
            .toArray();
    for (int row : odd) {
      if (sigmas[row] < 0 || positive.getCount() == 0) {
        throw new BadInputException(
            table.place(row)
                + ", "
                + column.label()
                + ": an uncertainty must be above 0; mend it, or give --errors none");
      }
    }
    if (odd.length > 0) {
      notes.warn(
          column.label()
              + " is missing or 0 in "
              + Names.count(odd.length, "row")
              + " (first on "
              + table.place(odd[0])
              + "); its largest value stands in for a missing one, and its smallest for 0");
    }
    return Vectors.map(
        sigmas, sigma -> sigma > 0 ? sigma : sigma == 0 ? positive.getMin() : positive.getMax());
  }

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
