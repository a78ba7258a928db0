package phifront.format;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import phifront.base.Decimals;
import phifront.data.DataFile;
import phifront.data.DataSeries;
import phifront.data.Role;
import phifront.scheme.Samples;
import phifront.table.Column;
import phifront.table.ReadOptions;

/**
 * The columns of numbers that are not fitted, at places between the rows of one series. A counter
 * or a clock runs on there, and any other column keeps the cell of the row before.
 */
final class Carried {
  private Carried() {}

  /** Those of a file. With --y, the user has left the others out. */
  static List<Column> columns(DataFile data) {
    boolean picked = !data.reading().options().all(ReadOptions.Flag.Y).isEmpty();
    return data.table().columns().stream()
        .filter(
            column ->
                !picked
                    && Set.of(Role.CARRIED, Role.UNCERTAINTY).contains(data.roles().of(column))
                    && column.tryNumbers().isPresent())
        .toList();
  }

  /** A column's cell at each place that is counted in nodes. */
  static DoubleFunction<String> cells(DataFile data, DataSeries series, Column column) {
    Samples samples = series.samples();
    int count = samples.nodes();
    double[] values = new double[count + 1];
    int[] rows = new int[count];
    for (int sample = 0; sample < samples.rows(); sample++) {
      rows[samples.nodeOf(sample)] = series.rowOf(sample);
      values[samples.nodeOf(sample)] = column.numbers()[series.rowOf(sample)];
    }
    boolean runs = data.roles().interpolates(column);
    // One step on, for the stretch that closes a curve.
    values[count] = runs ? 2 * values[count - 1] - values[count - 2] : values[0];
    return place -> {
      int node = (int) place;
      // A code keeps its leading zeros.
      String cell = runs ? "" : column.cell(rows[node % count]);
      if (!Double.isNaN(place) && cell.startsWith("0") && Decimals.isDecimal(cell)) {
        return cell;
      }
      return Double.isNaN(place)
          ? ""
          : Csv.number(
              (place == node || !runs)
                  ? values[node]
                  : values[node] + (place - node) * (values[node + 1] - values[node]));
    };
  }
}
