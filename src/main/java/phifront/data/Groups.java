package phifront.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Vectors;
import phifront.table.Column;

/** A table's rows, parted into series by the cells of some columns. */
final class Groups {
  private final List<Column> columns;
  private final int[] ofRow;
  private final List<List<String>> keys;
  private final List<int[]> rows;

  private Groups(List<Column> columns, int[] ofRow, List<List<String>> keys) {
    this.columns = columns;
    this.ofRow = ofRow;
    this.keys = keys;
    int[] filled = new int[keys.size()];
    Arrays.stream(ofRow).forEach(group -> filled[group]++);
    rows = Arrays.stream(filled).mapToObj(int[]::new).toList();
    Arrays.fill(filled, 0);
    for (int row = 0; row < ofRow.length; row++) {
      rows.get(ofRow[row])[filled[ofRow[row]]++] = row;
    }
  }

  /** All rows as one series. */
  static Groups whole(int size) {
    return new Groups(List.of(), new int[size], List.of(List.of()));
  }

  /** Each series parted again by a column. Series are numbered in the order of their first rows. */
  Groups and(Column column) {
    boolean carriedDown = namesFirstRowsOnly(column);
    List<Map<String, Integer>> numbers =
        keys.stream().<Map<String, Integer>>map(key -> new HashMap<>()).toList();
    List<List<String>> found = new ArrayList<>();
    int[] parted = new int[size()];
    String cell = "";
    for (int row = 0; row < parted.length; row++) {
      cell = carriedDown && column.cell(row).isEmpty() ? cell : column.cell(row);
      Integer known = numbers.get(ofRow[row]).putIfAbsent(cell, found.size());
      parted[row] = known == null ? found.size() : known;
      if (known == null) {
        found.add(Stream.concat(keys.get(ofRow[row]).stream(), Stream.of(cell)).toList());
      }
    }
    return new Groups(Stream.concat(columns.stream(), Stream.of(column)).toList(), parted, found);
  }

  /** Merged cells name a series on its first row and leave the others empty. */
  private boolean namesFirstRowsOnly(Column column) {
    return !column.cell(0).isEmpty()
        && IntStream.range(1, size())
            .allMatch(row -> column.cell(row).isEmpty() || column.cell(row - 1).isEmpty());
  }

  List<Column> columns() {
    return columns;
  }

  String label() {
    return columns.stream().map(Column::label).collect(Collectors.joining(" and "));
  }

  /** The number of rows in all. */
  int size() {
    return ofRow.length;
  }

  /** The number of series. */
  int count() {
    return keys.size();
  }

  /** The rows of each series. */
  List<int[]> rows() {
    return rows;
  }

  /** The cells that name a series. */
  List<String> key(int group) {
    return keys.get(group);
  }

  /** The rows that belong to another series than the row above. */
  int[] switches() {
    return IntStream.range(1, size()).filter(row -> ofRow[row] != ofRow[row - 1]).toArray();
  }

  /** Whether text, or a name such as "site", says that the columns are ids. */
  boolean areLabelled() {
    return columns.stream().allMatch(column -> column.isText() || NameHint.SERIES.fits(column));
  }

  /** Whether each series is one block of rows. */
  boolean areBlocks() {
    return switches().length == count() - 1;
  }

  /** Whether the series take turns in a fixed order. */
  boolean takeTurns() {
    return IntStream.range(0, size()).allMatch(row -> ofRow[row] == row % count());
  }

  /** The share of all rows that lie in a series whose values pass a test. */
  double share(double[] values, Predicate<double[]> test) {
    return (double)
            rows.stream()
                .filter(own -> test.test(Vectors.pick(values, own)))
                .mapToInt(own -> own.length)
                .sum()
        / size();
  }

  boolean all(double[] values, Predicate<double[]> test) {
    return rows.stream().allMatch(own -> own.length < 2 || test.test(Vectors.pick(values, own)));
  }

  /** The number of rows at a position that an earlier row of their series has. */
  int clashes(double[] positions) {
    int clashes = 0;
    for (int[] own : rows) {
      double[] sorted = Numbers.known(Vectors.pick(positions, own)).sorted().toArray();
      clashes +=
          (int) IntStream.range(1, sorted.length).filter(i -> sorted[i] == sorted[i - 1]).count();
    }
    return clashes;
  }

  /** The mean size of a step from one row of a series to its next. */
  double roughness(double[] values) {
    return rows.stream()
        .flatMapToDouble(own -> Arrays.stream(Numbers.steps(Vectors.pick(values, own))))
        .map(Math::abs)
        .average()
        .orElse(0);
  }
}
