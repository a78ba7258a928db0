package phifront.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells the header 0,1,2 that pandas gives unnamed columns from a first sample that happens to hold
 * those numbers, as t = 0, y = 1 of a cosine does.
 */
final class NumberedHeader {
  private static final int COMPARED_ROWS = 30;

  /**
   * A first step may be this many times the largest of the next ones; more after a position that
   * fits.
   */
  private static final double USUAL_STEP = 3;

  private static final double USUAL_STEP_IN_ORDER = 10;

  /** A curve is smooth if no step exceeds this share of the range that it covers. */
  private static final double SMOOTH = 0.35;

  private NumberedHeader() {}

  private static boolean isNumbered(List<Line> rows) {
    Line first = rows.get(0);
    int start = first.cell(0).isEmpty() ? 1 : 0;
    return rows.size() >= 4
        && IntStream.range(start, first.width())
            .allMatch(i -> first.cell(i).equals(Integer.toString(i - start)));
  }

  /**
   * Whether the first of these rows has that form, and none of its columns goes on in whole
   * numbers.
   */
  static boolean mayHead(List<Line> rows) {
    return isNumbered(rows)
        && IntStream.range(0, rows.get(0).width())
            .allMatch(i -> rows.stream().skip(1).noneMatch(row -> row.cell(i).matches("-?\\d+")));
  }

  /** Whether it is that header. */
  static boolean heads(List<Line> rows) {
    if (!isNumbered(rows)) {
      return false;
    }
    int start = rows.get(0).cell(0).isEmpty() ? 1 : 0;
    int width = rows.get(0).width();
    List<Line> near = rows.subList(0, Math.min(COMPARED_ROWS, rows.size()));
    if (start == 1) {
      return !near.get(1).cell(0).isEmpty();
    }
    List<double[]> columns =
        IntStream.range(0, width)
            .mapToObj(i -> near.stream().mapToDouble(row -> row.roughly(i)).toArray())
            .toList();
    boolean inOrder = Monotony.of(columns.get(0)) == Monotony.STRICT;
    boolean continues =
        columns.stream()
            .allMatch(column -> continues(column, inOrder ? USUAL_STEP_IN_ORDER : USUAL_STEP));
    if (continues && (inOrder || width == 1)) {
      return false;
    }
    double[] positions = columns.get(0);
    if (width > 1
        && positions[0] == positions[1]
        && Monotony.of(Arrays.copyOfRange(positions, 1, positions.length)) == Monotony.STRICT) {
      return true;
    }
    // pandas writes every float with a point, which a header of whole numbers lacks.
    boolean pointed =
        IntStream.range(0, width)
            .anyMatch(i -> near.stream().skip(1).allMatch(row -> !row.cell(i).matches("-?\\d+")));
    if (continues) {
      return pointed && !columns.stream().allMatch(NumberedHeader::isSmooth);
    }
    return pointed || (width > 1 && !inOrder);
  }

  private static double largestStep(double[] column) {
    return IntStream.range(2, column.length)
        .mapToDouble(i -> Math.abs(column[i] - column[i - 1]))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static boolean continues(double[] column, double factor) {
    return Math.abs(column[1] - column[0]) <= factor * largestStep(column);
  }

  private static boolean isSmooth(double[] column) {
    DoubleSummaryStatistics all =
        Arrays.stream(column).filter(Double::isFinite).summaryStatistics();
    return largestStep(column) <= SMOOTH * (all.getMax() - all.getMin());
  }
}
