package phifront.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.table.Notes;
import phifront.table.Table;

/** Warns where the values speak against the series that were found. */
final class SeriesDoubts {
  /** A step this many times the usual long one is no part of an outline. */
  private static final double LEAP = 5;

  /** Shuffled positions turn every second row; sweeps run for at least so many. */
  private static final int LONG_RUN = 8;

  private SeriesDoubts() {}

  /**
   * Numbers that were taken for ids may be the other half of the position, as an epoch is for its
   * steps.
   */
  static void checkSplit(Roles roles, List<ValueColumn> values, Notes notes) {
    Groups groups = roles.groups;
    if (groups.areLabelled() || groups.columns().size() > 1 || roles.axis.columns().size() != 1) {
      return;
    }
    double[] y = values.get(0).numbers();
    DoubleSummaryStatistics all = Numbers.known(y).summaryStatistics();
    double within = groups.roughness(y);
    double across =
        Arrays.stream(groups.switches())
            .mapToDouble(row -> Math.abs(y[row] - y[row - 1]))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
    boolean blocks = groups.areBlocks();
    if (blocks
        ? (across < 2 * within && 10 * within < all.getMax() - all.getMin())
        : (1.5 * across < within || NameHint.CYCLE.fits(groups.columns().get(0)))) {
      String id = Integer.toString(groups.columns().get(0).index() + 1);
      notes.warn(
          "the values run on from one series of "
              + groups.label()
              + " to the next; if all rows are one series, give --x "
              + (blocks ? id + "," + roles.axis.reference() : roles.axis.reference() + "," + id));
    }
  }

  /** A position that runs one way for long and then back puts two branches under one curve. */
  static void checkTurns(Roles roles, Table table, Notes notes) {
    double[] x = roles.axis.values();
    for (int[] rows : roles.groups.rows()) {
      List<Integer> turns = new ArrayList<>();
      double direction = 0;
      for (int i = 1; i < rows.length; i++) {
        double way = Math.signum(x[rows[i]] - x[rows[i - 1]]);
        if (way * direction < 0) {
          turns.add(rows[i - 1]);
        }
        direction = Math.abs(way) == 1 ? way : direction;
      }
      if (!turns.isEmpty() && rows.length >= LONG_RUN * (turns.size() + 1L)) {
        notes.warn(
            "the position "
                + roles.axis.label()
                + " turns back at "
                + table.place(turns.get(0))
                + ", so its branches are mixed in one curve; --x none follows the rows, and --by parts branches that a column names");
        return;
      }
    }
  }

  /** Outlines that only a blank or empty row parts look like one that closes early and leaps on. */
  static void checkOutline(Samples outline, Notes notes) {
    List<double[]> columns = IntStream.range(0, outline.width()).mapToObj(outline::column).toList();
    int[] rows =
        IntStream.range(0, outline.rows())
            .filter(row -> columns.stream().noneMatch(column -> Double.isNaN(column[row])))
            .toArray();
    double[] steps =
        Vectors.tabulate(
            Math.max(0, rows.length - 1),
            i -> SeriesFinder.distance(columns, rows[i], rows[i + 1]));
    double usual = Arrays.stream(steps).sorted().skip(steps.length * 9L / 10).findFirst().orElse(0);
    for (int i = 4; i < steps.length - 4 && columns.size() > 1; i++) {
      if (steps[i] > LEAP * usual || rows[i + 1] > rows[i] + 1) {
        if (SeriesFinder.distance(columns, rows[0], rows[i]) <= 2 * usual) {
          notes.warn(
              "the outline closes after "
                  + (i + 1)
                  + " points and then leaps on; if these are several outlines, number them in a column and give --by");
          return;
        }
      }
    }
  }
}
