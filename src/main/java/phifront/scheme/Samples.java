package phifront.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Internal;
import phifront.base.Vectors;

/**
 * Columns of values at common positions. NaN marks a missing value. Positions may be uneven,
 * descending, unsorted or repeated; each distinct one is a node. Immutable.
 */
public final class Samples {
  /** Sums of squares of larger values overflow. */
  private static final double LARGEST = 1e150;

  /** An uncertainty counts as at most this many times smaller or larger than the median. */
  private static final double WIDEST_ERRORS = 1e6;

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

  /** For each column, each row's 1/σ² over that of the median row; null where the noise is even. */
  private final List<double @Nullable []> weights;

  private final double[] typicalErrors;

  /** Rows at these positions. In a closed curve the first row follows the last. */
  public Samples(double[] positions, List<double[]> columns, boolean closed) {
    this(
        positions,
        columns,
        closed,
        IntStream.range(1, positions.length).allMatch(i -> positions[i] <= positions[i - 1])
            ? -1
            : 1);
  }

  private Samples(double[] positions, List<double[]> columns, boolean closed, double direction) {
    this.positions = positions.clone();
    this.columns = columns.stream().map(double[]::clone).toArray(double[][]::new);
    this.closed = closed;
    weights = Collections.<double @Nullable []>nCopies(columns.size(), null);
    typicalErrors = new double[columns.size()];
    check();
    int rows = positions.length;
    this.direction = direction;
    double[] keys = Vectors.map(positions, x -> direction * x + 0.0);
    inOrder = IntStream.range(1, rows).allMatch(i -> keys[i] > keys[i - 1]);
    double[] sorted = inOrder ? keys : Arrays.stream(keys).sorted().toArray();
    missing = countMissing(this.columns);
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

  /** Other columns at the same positions. */
  private Samples(
      Samples like, double[][] columns, List<double @Nullable []> weights, double[] typicalErrors) {
    positions = like.positions;
    closed = like.closed;
    direction = like.direction;
    nodeOfRow = like.nodeOfRow;
    nodes = like.nodes;
    even = like.even;
    inOrder = like.inOrder;
    this.columns = columns;
    this.weights = weights;
    this.typicalErrors = typicalErrors;
    missing = countMissing(columns);
  }

  private static int[] countMissing(double[][] columns) {
    return Arrays.stream(columns)
        .mapToInt(column -> (int) Arrays.stream(column).filter(Double::isNaN).count())
        .toArray();
  }

  /**
   * These samples with the standard deviation of each value of a column. The first step of a scheme
   * weighs each value by 1/σ².
   */
  public Samples withErrors(int column, double[] sigmas) {
    double[] values = columns[column];
    if (sigmas.length != values.length
        || IntStream.range(0, values.length)
            .anyMatch(
                row ->
                    !Double.isNaN(values[row]) && !(sigmas[row] > 0 && sigmas[row] <= LARGEST))) {
      throw new BadInputException("every value needs an uncertainty above 0");
    }
    double typical =
        Vectors.median(
            IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .mapToDouble(row -> sigmas[row])
                .toArray());
    List<double @Nullable []> changed = new ArrayList<>(weights);
    changed.set(
        column,
        Vectors.tabulate(
            values.length,
            row ->
                Double.isNaN(values[row])
                    ? 1
                    : Math.pow(
                        Math.max(1 / WIDEST_ERRORS, Math.min(WIDEST_ERRORS, typical / sigmas[row])),
                        2)));
    double[] errors = typicalErrors.clone();
    errors[column] = typical;
    return new Samples(this, columns, changed, errors);
  }

  /** These samples with other values in a column, whose uncertainties stay. */
  public Samples withValues(int column, double[] values) {
    check(values);
    double[][] changed = columns.clone();
    changed[column] = values.clone();
    return new Samples(this, changed, weights, typicalErrors);
  }

  /** Other columns, with one row at each node. */
  Samples atNodes(List<double[]> others) {
    return new Samples(Vectors.map(nodes, x -> direction * x + 0.0), others, closed, direction);
  }

  /** One column alone. */
  public Samples only(int column) {
    return new Samples(
        this,
        new double[][] {columns[column]},
        weights.subList(column, column + 1),
        new double[] {typicalErrors[column]});
  }

  /** Some of the rows, as an open series. Their weights and typical uncertainties stay. */
  public Samples part(int[] rows) {
    Samples part =
        new Samples(
            Vectors.pick(positions, rows),
            Arrays.stream(columns).map(column -> Vectors.pick(column, rows)).toList(),
            false,
            direction);
    List<double @Nullable []> picked = new ArrayList<>();
    for (double[] own : weights) {
      picked.add(own == null ? null : Vectors.pick(own, rows));
    }
    return new Samples(part, part.columns, picked, typicalErrors);
  }

  /** The rows at the nodes from the first to the last, both included. */
  @Internal
  public int[] rowsAt(int first, int last) {
    return inOrder
        ? IntStream.rangeClosed(first, last).toArray()
        : IntStream.range(0, rows())
            .filter(row -> nodeOfRow[row] >= first && nodeOfRow[row] <= last)
            .toArray();
  }

  /** The columns of several samples at the same positions, side by side. */
  public static Samples beside(List<Samples> parts) {
    List<double @Nullable []> weights = new ArrayList<>();
    for (Samples part : parts) {
      if (!Arrays.equals(part.positions, parts.get(0).positions)) {
        throw new BadInputException("columns can stand side by side only at the same positions");
      }
      weights.addAll(part.weights);
    }
    return new Samples(
        parts.get(0),
        parts.stream().flatMap(part -> Arrays.stream(part.columns)).toArray(double[][]::new),
        weights,
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.typicalErrors)).toArray());
  }

  /** The median standard deviation of a column's values, if they were given. */
  public OptionalDouble typicalError(int column) {
    return weights.get(column) == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(typicalErrors[column]);
  }

  /** A value's 1/σ² over that of the typical one; 1 without uncertainties. */
  public double weight(int column, int row) {
    double[] given = weights.get(column);
    return given == null ? 1 : given[row];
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
    Arrays.stream(columns).forEach(this::check);
  }

  private void check(double[] column) {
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

  /** One value. */
  public double value(int column, int row) {
    return columns[column][row];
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
    return direction * (nodes[node] + share * spacingAfter(node)) + 0.0;
  }

  /**
   * Where a position lies, counted in nodes: 2.5 is half way from the third node to the fourth. It
   * is NaN outside the data, which for a closed curve end where it is back at its start.
   */
  public double placeOf(double position) {
    double key = direction * position + 0.0;
    int found = Arrays.binarySearch(nodes, key);
    int node = Math.max(0, found >= 0 ? found : -found - 2);
    double share = (key - nodes[node]) / spacingAfter(node);
    // A position that was computed or printed may miss its node by rounding.
    double slack = 1e-9 + 4 * Math.ulp(key) / spacingAfter(node);
    double place = node + (Math.abs(share - Math.rint(share)) <= slack ? Math.rint(share) : share);
    return (place >= 0 && place <= nodes.length - (closed ? 0 : 1)) ? place : Double.NaN;
  }

  /** The mean distance between neighbouring nodes. */
  public double spacing() {
    return meanSpacing();
  }

  /** The change of position from one place to another. Places run on round a closed curve. */
  public double distance(double from, double to) {
    if (even) {
      return direction * (to - from) * meanSpacing();
    }
    int start = (int) Math.floor(from);
    int end = (int) Math.floor(to);
    int first = Math.floorMod(start, nodes.length);
    int last = Math.floorMod(end, nodes.length);
    int turns = Math.floorDiv(end, nodes.length) - Math.floorDiv(start, nodes.length);
    return direction
        * (nodes[last]
            - nodes[first]
            + meanSpacing() * nodes.length * turns
            + (to - end) * spacingAfter(last)
            - (from - start) * spacingAfter(first));
  }

  private double spacingAfter(int node) {
    return node + 1 < nodes.length ? nodes[node + 1] - nodes[node] : meanSpacing();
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
      if (inOrder && missing[c] == 0 && weights.get(c) == null) {
        values[c] = wrap(columns[c], padding);
        counts.add(null);
        continue;
      }
      double[] mean = new double[count];
      double[] seen = new double[count];
      for (int row = 0; row < rows(); row++) {
        if (!Double.isNaN(columns[c][row])) {
          int node = nodeOfRow[row];
          seen[node] += weight(c, row);
          mean[node] += weight(c, row) * (columns[c][row] - mean[node]) / seen[node];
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
