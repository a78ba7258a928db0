package phifront.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import phifront.base.Vectors;
import phifront.scheme.Samples;

/** One series of a file as samples, with the way back to the file's rows and ranges. */
public final class DataSeries {
  private final List<String> key;
  private final Samples samples;

  /** The row of the table behind each sample. */
  private final int[] rows;

  private final int closingRow;

  private final List<ValueColumn> values;
  private final BitSet absent = new BitSet();

  /** How fast an angle winds along a closed curve. That is taken out, since the fit must close. */
  private final double[] winding;

  private DataSeries(
      List<String> key,
      int[] rows,
      int closingRow,
      double[] positions,
      List<ValueColumn> values,
      boolean closed) {
    this.key = key;
    this.rows = rows;
    this.closingRow = closingRow;
    this.values = values;
    winding = new double[values.size()];
    double[] x = Vectors.pick(positions, rows);
    List<double[]> columns = new ArrayList<>();
    for (int c = 0; c < values.size(); c++) {
      double[] column = Vectors.pick(values.get(c).numbers(), rows);
      absent.set(c, Numbers.known(column).findAny().isEmpty());
      Optional<Angle> angle = values.get(c).angle();
      // Samples need a value in every column. Zeros have no noise, so they have no say in the
      // search.
      columns.add(
          absent.get(c)
              ? new double[rows.length]
              : angle.isPresent() ? unwrapped(c, angle.get(), x, column, closed) : column);
    }
    Samples all = new Samples(x, columns, closed);
    for (int c = 0; c < values.size(); c++) {
      Optional<double[]> errors = values.get(c).errors();
      all = errors.isPresent() ? all.withErrors(c, Vectors.pick(errors.get(), rows)) : all;
    }
    samples = all;
  }

  /** A series of these rows, unless they have fewer than two positions and are one of several. */
  static Optional<DataSeries> of(
      Roles roles, int group, List<ValueColumn> values, boolean ring, boolean closed) {
    int[] all = roles.groups.rows().get(group);
    double[] positions = roles.axis.values();
    int[] rows =
        Arrays.stream(all, 0, all.length - (ring ? 1 : 0))
            .filter(row -> !Double.isNaN(positions[row]))
            .toArray();
    if (roles.groups.count() > 1 && Numbers.areConstant(Vectors.pick(positions, rows))) {
      return Optional.empty();
    }
    return Optional.of(
        new DataSeries(
            roles.groups.key(group),
            rows,
            ring ? all[all.length - 1] : -1,
            positions,
            values,
            closed));
  }

  /** Whether the last of these rows repeats the first, and others differ from it. */
  static boolean repeatsFirstPoint(int[] rows, List<ValueColumn> values) {
    boolean moves = false;
    for (ValueColumn value : values) {
      double[] column = Vectors.pick(value.numbers(), rows);
      double size = Numbers.known(column).map(y -> Math.abs(y - column[0])).max().orElse(0);
      if (column.length < 4 || !(Math.abs(column[column.length - 1] - column[0]) <= 1e-9 * size)) {
        return false;
      }
      moves |= size > 0;
    }
    return moves;
  }

  private double[] unwrapped(
      int column, Angle angle, double[] x, double[] wrapped, boolean closed) {
    double[] y = angle.unwrap(x, wrapped);
    int[] order = Angle.inOrder(x, y);
    if (closed && order.length > 1) {
      int first = order[0];
      int last = order[order.length - 1];
      double turns = y[last] - y[first] + angle.shortest(y[first] - y[last]);
      winding[column] = turns / ((x[x.length - 1] - x[0]) * x.length / (x.length - 1));
    }
    return Vectors.tabulate(y.length, i -> y[i] - winding[column] * x[i]);
  }

  /** The cells that tell this series from the others, joined; empty if it is the only one. */
  public String name() {
    return String.join(", ", key);
  }

  /** Those cells. */
  public List<String> key() {
    return key;
  }

  /** The samples, with angles unwrapped. */
  public Samples samples() {
    return samples;
  }

  /** Whether this series has any value in a column. */
  public boolean has(int column) {
    return !absent.get(column);
  }

  /** The row that repeats the first point of a ring, or −1. */
  public int closingRow() {
    return closingRow;
  }

  /** The row of the table behind a sample. */
  public int rowOf(int sample) {
    return rows[sample];
  }

  /**
   * A fitted value as the file would have it: an angle in its range, and NaN in a column without
   * values.
   */
  public double restore(int column, double position, double fitted) {
    Optional<Angle> angle = values.get(column).angle();
    return absent.get(column)
        ? Double.NaN
        : angle.isPresent() ? angle.get().wrap(fitted + winding[column] * position) : fitted;
  }

  /**
   * A derivative of the fit in the file's units: per day for dates, and with an angle's winding.
   */
  public double restoreDerivative(int column, int order, double derivative, PositionFormat format) {
    return absent.get(column)
        ? Double.NaN
        : (derivative + (order == 1 ? winding[column] : 0)) * Math.pow(format.unit(), order);
  }
}
