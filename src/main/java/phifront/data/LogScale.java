package phifront.data;

import java.math.BigDecimal;
import java.util.List;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.ReadOptions;
import phifront.table.Table;

/** The columns of {@code --log}, which are fitted as their logarithms to base 10. */
final class LogScale {
  private LogScale() {}

  /** The columns that the flag names. Each must be the position or a value. */
  static List<Column> columns(Table table, ReadOptions options, Axis axis, List<Column> values) {
    List<Column> named = new Lookup(table).all(options.all(ReadOptions.Flag.LOG));
    for (Column column : named) {
      boolean position =
          axis.columns().equals(List.of(column)) && axis.format().equals(PositionFormat.PLAIN);
      if (!position && !values.contains(column)) {
        throw new BadInputException(
            "--log: "
                + column.label()
                + " is neither a value nor a position that is a plain number");
      }
    }
    return named;
  }

  static Axis of(Axis axis, Table table) {
    return new Axis(
        axis.columns(),
        of(axis.values(), axis.columns().get(0), table),
        new PositionFormat(PositionFormat.Kind.NUMBER, BigDecimal.ZERO, 0, true),
        axis.notes());
  }

  /** The logarithms of a column's numbers, all of which must be positive. */
  static double[] of(double[] numbers, Column column, Table table) {
    for (int row = 0; row < numbers.length; row++) {
      if (numbers[row] <= 0) {
        throw new BadInputException(
            "--log: "
                + column.label()
                + " must be positive, but is "
                + Decimals.full(numbers[row])
                + " on "
                + table.place(row)
                + "; remove such rows, or leave the column out of --log");
      }
    }
    return Vectors.map(numbers, Math::log10);
  }
}
