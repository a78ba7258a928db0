package phifront.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import phifront.base.Vectors;
import phifront.scheme.Samples;

/** One series of a file as samples, with the way back to the file's rows and ranges. */
public final class DataSeries {
  private final List<String> key;
  private final Samples samples;
  private final PositionFormat format;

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
      Axis axis,
      List<ValueColumn> values,
      boolean closed) {
    format = axis.format();
    this.key = key;
    this.rows = rows;
    this.closingRow = closingRow;
    this.values = values;
    winding = new double[values.size()];
    double[] x = Vectors.pick(axis.values(), rows);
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
            roles.axis,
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
   * A fit as the file would have it: an angle in its range, a logarithm undone, a derivative per
   * unit of the position as it is written, and NaN in a column without values.
   *
   * @param fit the value and the derivatives up to the order, by their orders
   * @param offset is added to the highest of those, as for the edge of a band
   */
  public double restore(
      int column, int order, double position, IntToDoubleFunction fit, double offset) {
    ValueColumn own = values.get(column);
    if (absent.get(column)) {
      return Double.NaN;
    }
    if (order == 0) {
      double value = fit.applyAsDouble(0);
      return own.log()
          ? Math.pow(10, value + offset)
          : offset
              + (own.angle().isPresent()
                  ? own.angle().get().wrap(value + winding[column] * position)
                  : value);
    }
    double ln = Math.log(10);
    double unit = format.log() ? Math.pow(10, -position) / ln : format.unit();
    double first = fit.applyAsDouble(1) + winding[column] + (order == 1 ? offset : 0);
    double result =
        order == 1
            ? unit * first
            : unit
                * unit
                * (fit.applyAsDouble(2)
                    + offset
                    + ln * first * ((own.log() ? first : 0) - (format.log() ? 1 : 0)));
    return own.log() ? ln * Math.pow(10, fit.applyAsDouble(0)) * result : result;
  }
}
