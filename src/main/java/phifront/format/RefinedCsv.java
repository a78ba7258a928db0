package phifront.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import phifront.base.Vectors;
import phifront.data.DataFile;
import phifront.data.DataSeries;
import phifront.data.Role;
import phifront.data.Roles;
import phifront.fit.Fit;
import phifront.table.Column;

/**
 * Writes refined data under the input's column names, one series after another. A carried column
 * that has a value between two rows keeps its place, and the other columns of numbers come last.
 */
public final class RefinedCsv {
  private final DataFile data;
  private final int levels;
  private final int derivatives;
  private final List<Column> columns;
  private final List<Column> last;
  private final DoubleFunction<String> positions;

  private RefinedCsv(DataFile data, int levels, int derivatives) {
    this.derivatives = derivatives;
    this.data = data;
    this.levels = levels;
    Roles roles = data.roles();
    // Values keep the order of --y, and every other column stands before the first value that
    // follows it in the file.
    columns = new ArrayList<>(roles.values());
    for (Column column : data.table().columns()) {
      boolean position = !roles.axis().isRowCount() && column.equals(roles.axis().columns().get(0));
      if (position || roles.of(column) == Role.SERIES || roles.interpolates(column)) {
        columns.add(
            (int) columns.stream().takeWhile(other -> other.index() < column.index()).count(),
            column);
      }
    }
    last = Carried.columns(data).stream().filter(column -> !columns.contains(column)).toList();
    // Each node and the row after it show how fine the stamps are.
    positions =
        data.format()
            .writer(
                data.samples().stream()
                    .flatMapToDouble(
                        samples ->
                            LongStream.range(0, samples.nodes())
                                .flatMap(
                                    node -> LongStream.of(node << levels, (node << levels) + 1))
                                .filter(row -> row < samples.refinedRows(levels))
                                .mapToDouble(row -> samples.refinedPosition(row, levels))));
  }

  /**
   * Streams the refined rows. There is a header if the input had one. So many derivatives of the
   * limit curve follow.
   */
  public static void write(DataFile data, List<Fit> fits, int levels, int derivatives, Writer out)
      throws IOException {
    RefinedCsv refined = new RefinedCsv(data, levels, derivatives);
    CsvWriter csv = Csv.writer(out);
    if (data.table().hasHeader()) {
      List<String> header =
          new ArrayList<>(
              refined.columns.stream()
                  .map(
                      column ->
                          Csv.name(
                              data,
                              data.roles().of(column) == Role.POSITION
                                  ? data.roles().axis().name()
                                  : column.name()))
                  .toList());
      for (int order = 1; order <= derivatives; order++) {
        for (String name : data.names()) {
          Csv.addName(header, name + "_d" + order);
        }
      }
      refined.last.forEach(column -> header.add(Csv.name(data, column.name())));
      csv.writeRecord(header);
    }
    for (int s = 0; s < fits.size(); s++) {
      refined.write(data.series().get(s), fits.get(s), csv);
    }
    csv.flush();
  }

  /** One column's text in a refined row, whose values are at an index of the given columns. */
  private interface Cell {
    String at(long row, double position, double[][] values, int index);
  }

  private void write(DataSeries series, Fit fit, CsvWriter csv) {
    List<Cell> cells =
        new ArrayList<>(columns.stream().map(column -> cell(column, series)).toList());
    cells.addAll(derivativeCells(series, fit));
    last.forEach(column -> cells.add(cell(column, series)));
    long[] next = {0};
    fit.curveFor(levels).stream(
        levels,
        (values, from, to) -> {
          for (int i = from; i < to; i++) {
            long row = next[0]++;
            double position = series.samples().refinedPosition(row, levels);
            List<String> record = new ArrayList<>(cells.size());
            for (Cell cell : cells) {
              record.add(cell.at(row, position, values, i));
            }
            csv.writeRecord(record);
          }
        });
  }

  private List<Cell> derivativeCells(DataSeries series, Fit fit) {
    List<Cell> cells = new ArrayList<>();
    List<double[][]> curves = new ArrayList<>();
    for (int order = 1; order <= derivatives; order++) {
      int own = order;
      curves.add(
          fit.curve()
              .at(
                  order,
                  Vectors.tabulate(
                      (int) series.samples().refinedRows(levels),
                      row -> Math.scalb((double) row, -levels))));
      IntStream.range(0, series.samples().width())
          .forEach(
              c ->
                  cells.add(
                      (row, position, values, i) ->
                          Csv.number(
                              series.restore(
                                  c,
                                  own,
                                  position,
                                  k -> k == 0 ? values[c][i] : curves.get(k - 1)[c][(int) row],
                                  0))));
    }
    return cells;
  }

  private Cell cell(Column column, DataSeries series) {
    return switch (data.roles().of(column)) {
      case POSITION -> (row, position, values, i) -> positions.apply(position);
      case VALUE -> {
        int c = data.roles().values().indexOf(column);
        yield (row, position, values, i) ->
            Csv.number(series.restore(c, 0, position, k -> values[c][i], 0));
      }
      case SERIES -> {
        String id = Csv.cell(data, series.key().get(data.roles().ids().indexOf(column)));
        yield (row, position, values, i) -> id;
      }
      case CARRIED, UNCERTAINTY -> {
        DoubleFunction<String> cells = Carried.cells(data, series, column);
        yield (row, position, values, i) -> cells.apply(Math.scalb((double) row, -levels));
      }
    };
  }
}
