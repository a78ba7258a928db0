package phifront.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.Monotony;

/** Looks for the columns that tell several series in one table apart. */
final class SeriesFinder {
  private static final int MOST_CANDIDATES = 8;
  private static final int MOST_COLUMNS = 3;

  /** The rows by which a column of decimals is judged to be a setting or a measurement. */
  private static final int SAMPLE = 200;

  /**
   * An id may leave this share of the repeats unexplained: a logger writes a row twice now and
   * then.
   */
  private static final double STRAY_REPEATS = 0.03;

  /** Interleaved series are this much smoother on their own than row after row. */
  private static final double SMOOTHER = 3;

  /** A jump between blocks of this many usual steps is a new start. */
  private static final double NEW_START = 10;

  private final Groups whole;
  private final List<Column> columns;
  private final Map<Column, Groups> parted = new HashMap<>();

  /** Only these columns are tried, and only they serve as values by which to judge. */
  SeriesFinder(int size, List<Column> columns) {
    whole = Groups.whole(size);
    this.columns = columns;
  }

  /** The series along an axis; one, unless there is evidence for more. */
  Groups along(Axis axis, List<Column> named) {
    double[] x = axis.values();
    List<Column> others =
        columns.stream().filter(column -> !axis.columns().contains(column)).toList();
    if (Monotony.of(x) == Monotony.STRICT) {
      List<Groups> candidates =
          candidates(
              others,
              named,
              column ->
                  !NameHint.CYCLE.fits(column)
                      && column.namedMonths().isEmpty()
                      && (column.isText()
                          || NameHint.SERIES.fits(column)
                          || cycles(column)
                          || hasFewValues(column)));
      return candidates.stream()
          .filter(groups -> areInterleaved(groups, others))
          .findFirst()
          .orElse(whole);
    }
    List<Groups> singles = candidates(others, named, column -> true);
    int clashes = whole.clashes(x);
    List<Groups> tried = singles;
    for (int depth = 1; depth <= MOST_COLUMNS; depth++) {
      Optional<Groups> found =
          tried.stream()
              .filter(groups -> leavesAValue(groups, others) && explains(groups, x, clashes))
              .min(Comparator.comparingInt(Groups::count));
      if (found.isPresent()) {
        return found.get();
      }
      tried = clashes == 0 || depth == MOST_COLUMNS ? List.of() : extended(tried, singles);
    }
    // Each series may hold replicates of its own.
    return singles.stream()
        .filter(
            groups ->
                groups.areLabelled()
                    && (restartsInBlocks(groups, x)
                        || (sharesPositions(groups, x, clashes) && isNamed(groups))
                        || areInterleaved(groups, others)))
        .findFirst()
        .orElse(whole);
  }

  /** The series among rows that are simply counted. */
  Groups withoutPosition(boolean closed, List<Column> named) {
    List<Groups> singles =
        candidates(
            columns,
            named,
            column ->
                closed
                    || column.isText()
                    || NameHint.SERIES.fits(column)
                    || Numbers.areWhole(column));
    List<Groups> labels = singles.stream().filter(Groups::areLabelled).toList();
    // Of a shape and its rings, the finest parting is the one into outlines.
    return Stream.concat(singles.stream(), extended(labels, labels).stream())
        .filter(
            groups ->
                leavesAValue(groups, columns)
                    && (groups.areBlocks()
                        ? areSeparateBlocks(groups, closed)
                        : areInterleaved(groups, columns)))
        .max(Comparator.comparingInt(Groups::count))
        .orElse(whole);
  }

  /** Each column that may be an id as a parting, those named like one and those of text first. */
  private List<Groups> candidates(List<Column> among, List<Column> named, Predicate<Column> test) {
    return among.stream()
        .filter(column -> !named.contains(column) && test.test(column) && mayBeId(column))
        .sorted(
            Comparator.comparingInt(
                column -> NameHint.SERIES.fits(column) ? 0 : column.isText() ? 1 : 2))
        .limit(3 * MOST_CANDIDATES)
        .map(column -> parted.computeIfAbsent(column, whole::and))
        .filter(groups -> groups.count() > 1 && holdsSeries(groups))
        .limit(MOST_CANDIDATES)
        .toList();
  }

  private boolean mayBeId(Column column) {
    return column.isText()
        || Numbers.areWhole(column)
        || column.filled().limit(SAMPLE).distinct().count() <= Math.min(SAMPLE, whole.size()) / 3;
  }

  /** A series has three rows or more; under a label, two will do. */
  private boolean holdsSeries(Groups groups) {
    return groups.count() * (groups.areLabelled() ? 2 : 3) <= groups.size();
  }

  private boolean hasFewValues(Column column) {
    return column.filled().limit(SAMPLE).distinct().count() <= Math.min(SAMPLE, whole.size()) / 10
        && Numbers.areWhole(column);
  }

  /** Whether the first number comes back after a few rows, and again after as many. */
  private boolean cycles(Column column) {
    int period =
        IntStream.range(1, Math.min(SAMPLE, whole.size() / 3))
            .filter(row -> column.cell(row).equals(column.cell(0)))
            .findFirst()
            .orElse(0);
    return period > 1 && column.cell(2 * period).equals(column.cell(0)) && Numbers.areWhole(column);
  }

  private List<Groups> extended(List<Groups> tried, List<Groups> singles) {
    List<Groups> longer = new ArrayList<>();
    for (Groups groups : tried) {
      for (Groups single : singles) {
        Column column = single.columns().get(0);
        if (column.index() > groups.columns().get(groups.columns().size() - 1).index()) {
          longer.add(groups.and(column));
        }
      }
    }
    return longer.stream().filter(this::holdsSeries).limit(3 * MOST_CANDIDATES).toList();
  }

  private boolean isNamed(Groups groups) {
    return groups.columns().stream().anyMatch(NameHint.SERIES::fits);
  }

  private static List<double[]> values(Groups groups, List<Column> among) {
    return among.stream()
        .filter(column -> !groups.columns().contains(column))
        .flatMap(column -> column.tryNumbers().stream())
        .toList();
  }

  private static boolean leavesAValue(Groups groups, List<Column> among) {
    return values(groups, among).stream()
            .anyMatch(values -> !groups.all(values, Numbers::areConstant))
        || (groups.columns().stream().allMatch(Column::isText) && !values(groups, among).isEmpty());
  }

  /** Whether the parting accounts for the positions' repeats or restarts. */
  private boolean explains(Groups groups, double[] x, int clashes) {
    if (groups.clashes(x) > STRAY_REPEATS * clashes) {
      return false;
    }
    boolean inOrder = groups.all(x, own -> Monotony.of(own) != Monotony.NONE);
    return restartsInBlocks(groups, x)
        || (sharesPositions(groups, x, clashes)
            && (inOrder || groups.areLabelled() || isBalanced(groups)));
  }

  /** A measurement in whole numbers parts the rows too, but into series of every size. */
  private static boolean isBalanced(Groups groups) {
    IntSummaryStatistics sizes =
        groups.rows().stream().mapToInt(rows -> rows.length).summaryStatistics();
    return sizes.getMax() <= 2 * sizes.getMin();
  }

  /** A fair part of the other series' rows lie where another series has a row too. */
  private static boolean sharesPositions(Groups groups, double[] x, int clashes) {
    int longest = groups.rows().stream().mapToInt(rows -> rows.length).max().orElseThrow();
    return clashes - groups.clashes(x) >= Math.max(2, (groups.size() - longest) / 4);
  }

  /** Each block runs one way, and the position turns back where blocks meet. */
  private static boolean restartsInBlocks(Groups groups, double[] x) {
    if (!groups.areBlocks()
        || groups.share(
                x,
                own ->
                    Monotony.of(own) != Monotony.NONE || Monotony.disorder(own) < own.length / 10)
            < 0.5) {
      return false;
    }
    int back = 0;
    for (int group = 1; group < groups.count(); group++) {
      double[] before = Numbers.known(Vectors.pick(x, groups.rows().get(group - 1))).toArray();
      double[] after = Numbers.known(Vectors.pick(x, groups.rows().get(group))).toArray();
      if (before.length > 0 && after.length > 0) {
        double end = before[before.length - 1];
        double run = end - before[0];
        if (run * (after[0] - end) <= 0 || run * (after[after.length - 1] - after[0]) < 0) {
          back++;
        }
      }
    }
    return back > 0 && 4 * back >= groups.count() - 1;
  }

  private boolean areInterleaved(Groups groups, List<Column> among) {
    if (4 * groups.switches().length < groups.size()
        || 4 * groups.count() > groups.size()
        || !(groups.areLabelled() || groups.takeTurns() || hasFewValues(groups.columns().get(0)))) {
      return false;
    }
    return isNamed(groups)
        || values(groups, among).stream()
            .anyMatch(
                values ->
                    groups.roughness(values) > 0
                        && SMOOTHER * groups.roughness(values) < whole.roughness(values));
  }

  /**
   * The arcs of one outline have labels too, but they neither close nor jump from one to the next.
   */
  private boolean areSeparateBlocks(Groups groups, boolean closed) {
    if (isNamed(groups)) {
      return true;
    }
    List<double[]> coordinates =
        values(groups, columns).stream()
            .filter(values -> !groups.all(values, own -> Numbers.areConstant(Numbers.steps(own))))
            .toList();
    if (coordinates.isEmpty()) {
      return false;
    }
    double step =
        groups.rows().stream()
            .flatMapToInt(rows -> Arrays.stream(rows).skip(1))
            .mapToDouble(row -> distance(coordinates, row - 1, row))
            .average()
            .orElse(0);
    boolean jumps =
        Arrays.stream(groups.switches())
            .allMatch(row -> distance(coordinates, row - 1, row) > NEW_START * step);
    long rings = groups.rows().stream().filter(rows -> closes(coordinates, rows, closed)).count();
    return (jumps && groups.areLabelled()) || 4 * rings >= 3L * groups.count();
  }

  /** The way back to the start is no longer than other steps; without --closed it must be none. */
  private static boolean closes(List<double[]> coordinates, int[] rows, boolean closed) {
    double longest =
        Arrays.stream(rows)
            .skip(1)
            .mapToDouble(row -> distance(coordinates, row - 1, row))
            .max()
            .orElse(0);
    return rows.length >= 3
        && longest > 0
        && distance(coordinates, rows[0], rows[rows.length - 1]) <= (closed ? 2 : 1e-9) * longest;
  }

  static double distance(List<double[]> coordinates, int row, int other) {
    return Math.sqrt(
        coordinates.stream()
            .mapToDouble(values -> Math.pow(values[row] - values[other], 2))
            .filter(square -> !Double.isNaN(square))
            .sum());
  }
}
