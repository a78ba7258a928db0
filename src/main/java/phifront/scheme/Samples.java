package phifront.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Vectors;

/**
 * Columns of values at common positions. NaN marks a missing value. Positions may be uneven,
 * descending, unsorted or repeated; each distinct one is a node. Immutable.
 */
public final class Samples {
  /** Sums of squares of larger values overflow. */
  private static final double LARGEST = 1e150;

  private final double[] positions;
  private final double[][] columns;
  private final boolean closed;
  private final double direction;
  private final int[] nodeOfRow;

  /** The distinct positions times the direction, so ascending. */
  private final double[] nodes;

  private final boolean even;

  /** Whether row i is node i. */
  private final boolean inOrder;

  private final int[] missing;

  /** Rows at these positions. In a closed curve the first row follows the last. */
  public Samples(double[] positions, List<double[]> columns, boolean closed) {
    this.positions = positions.clone();
    this.columns = columns.stream().map(double[]::clone).toArray(double[][]::new);
    this.closed = closed;
    check();
    int rows = positions.length;
    direction = IntStream.range(1, rows).allMatch(i -> positions[i] <= positions[i - 1]) ? -1 : 1;
    double[] keys = Vectors.map(positions, x -> direction * x + 0.0);
    inOrder = IntStream.range(1, rows).allMatch(i -> keys[i] > keys[i - 1]);
    double[] sorted = inOrder ? keys : Arrays.stream(keys).sorted().toArray();
    missing =
        Arrays.stream(this.columns)
            .mapToInt(column -> (int) Arrays.stream(column).filter(Double::isNaN).count())
            .toArray();
    nodes =
        IntStream.range(0, rows)
            .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
    if (nodes.length < 2) {
      throw new BadInputException(
          "a curve needs samples at two positions or more, but there is "
              + (rows == 0 ? "none" : "one"));
    }
    nodeOfRow = new int[rows];
    Arrays.setAll(nodeOfRow, row -> inOrder ? row : Arrays.binarySearch(nodes, keys[row]));
    double step = meanSpacing();
    double slack =
        1e-9 * step + 8 * Math.ulp(Math.abs(nodes[0]) + Math.abs(nodes[nodes.length - 1]));
    even =
        IntStream.range(0, nodes.length)
            .allMatch(i -> Math.abs(nodes[i] - nodes[0] - i * step) <= slack);
  }

  /** An open series at the positions 0, 1, 2, … */
  public static Samples open(double[]... columns) {
    return new Samples(Vectors.tabulate(columns[0].length, i -> i), List.of(columns), false);
  }

  /** A closed curve with one column per coordinate, whose last point does not repeat the first. */
  public static Samples closed(double[]... columns) {
    return new Samples(Vectors.tabulate(columns[0].length, i -> i), List.of(columns), true);
  }

  private void check() {
    if (columns.length == 0) {
      throw new BadInputException("there is no column of values");
    }
    if (Arrays.stream(positions).anyMatch(x -> !(Math.abs(x) <= LARGEST))) {
      throw new BadInputException("every position must be a number below 1e150 in size");
    }
    for (double[] column : columns) {
      if (column.length != positions.length) {
        throw new BadInputException("every column needs one value for each position");
      }
      if (Arrays.stream(column).anyMatch(y -> Math.abs(y) > LARGEST)) {
        throw new BadInputException("every value must be below 1e150 in size; rescale the data");
      }
      if (column.length > 0 && Arrays.stream(column).allMatch(Double::isNaN)) {
        throw new BadInputException("every value of a column is missing");
      }
    }
  }

  /** The number of rows. */
  public int rows() {
    return positions.length;
  }

  /** The number of columns. */
  public int width() {
    return columns.length;
  }

  /** The number of distinct positions. */
  public int nodes() {
    return nodes.length;
  }

  /** Whether the curve is closed. */
  public boolean isClosed() {
    return closed;
  }

  /** Whether the nodes are equally spaced. */
  public boolean isEven() {
    return even;
  }

  /** The position of each row. */
  public double[] positions() {
    return positions.clone();
  }

  /** One column's value in each row. */
  public double[] column(int index) {
    return columns[index].clone();
  }

  /** The node of a row, counted along the curve. */
  public int nodeOf(int row) {
    return nodeOfRow[row];
  }

  /** The number of rows after so many levels. */
  public long refinedRows(int levels) {
    return closed ? (long) nodes.length << levels : ((nodes.length - 1L) << levels) + 1;
  }

  /** The position of a row after so many levels, each of which halves every interval. */
  public double refinedPosition(long row, int levels) {
    int node = (int) (row >> levels);
    double share = Math.scalb((double) (row - ((long) node << levels)), -levels);
    double spacing = node + 1 < nodes.length ? nodes[node + 1] - nodes[node] : meanSpacing();
    return direction * (nodes[node] + share * spacing) + 0.0;
  }

  private double meanSpacing() {
    return (nodes[nodes.length - 1] - nodes[0]) / (nodes.length - 1);
  }

  /** The nodes with their mean values. A closed curve is continued by so many nodes each way. */
  Series series(int padding) {
    int count = nodes.length;
    double[][] values = new double[columns.length][];
    List<double @Nullable []> counts = new ArrayList<>();
    for (int c = 0; c < columns.length; c++) {
      if (inOrder && missing[c] == 0) {
        values[c] = wrap(columns[c], padding);
        counts.add(null);
        continue;
      }
      double[] mean = new double[count];
      double[] seen = new double[count];
      for (int row = 0; row < rows(); row++) {
        if (!Double.isNaN(columns[c][row])) {
          int node = nodeOfRow[row];
          seen[node]++;
          mean[node] += (columns[c][row] - mean[node]) / seen[node];
        }
      }
      values[c] = wrap(mean, padding);
      counts.add(wrap(seen, padding));
    }
    double step = meanSpacing();
    double[] scaled =
        even
            ? null
            : Vectors.tabulate(
                count + 2 * padding,
                i ->
                    (nodes[Math.floorMod(i - padding, count)] - nodes[0]) / step
                        + (double) count * Math.floorDiv(i - padding, count));
    return new Series(scaled, values, counts);
  }

  private static double[] wrap(double[] values, int padding) {
    return padding == 0
        ? values
        : Vectors.tabulate(
            values.length + 2 * padding, i -> values[Math.floorMod(i - padding, values.length)]);
  }

  /** The largest number of rows missing from one column. */
  int mostMissing() {
    return Arrays.stream(missing).max().orElseThrow();
  }
}
