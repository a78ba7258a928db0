package phifront.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import phifront.study.ColumnFit;
import phifront.study.TuneResult;
import phifront.table.Column;

/**
 * Writes the input's rows with the fit in place of each value, and every other column as it was.
 */
public final class SmoothedCsv {
  private static final List<String> SUFFIXES = List.of("_low", "_high", "_residual", "_outlier");

  private SmoothedCsv() {}

  /**
   * The results are those of the file's series. Each value's noise band and residual follow the
   * input's columns.
   */
  public static void write(DataFile data, List<TuneResult> results, Writer out) throws IOException {
    List<Column> columns =
        data.table.columns().stream()
            .filter(column -> column.isNamed() || !column.isEmpty())
            .toList();
    CsvWriter csv = Csv.writer(out);
    List<String> header = header(columns, data.names());
    csv.writeRecord(header);

    int[] seriesOfRow = new int[data.table.size()];
    int[] sampleOfRow = new int[data.table.size()];
    Arrays.fill(seriesOfRow, -1);
    for (int s = 0; s < results.size(); s++) {
      DataSeries series = data.series().get(s);
      for (int sample = 0; sample < series.samples().rows(); sample++) {
        seriesOfRow[series.rowOf(sample)] = s;
        sampleOfRow[series.rowOf(sample)] = sample;
      }
      if (series.closingRow >= 0) {
        seriesOfRow[series.closingRow] = s;
      }
    }
    int[] places = data.roles.values.stream().mapToInt(columns::indexOf).toArray();
    List<IntFunction<String>> kept = columns.stream().map(column -> kept(data, column)).toList();
    for (int row = 0; row < seriesOfRow.length; row++) {
      String[] cells = new String[header.size()];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = i < kept.size() ? kept.get(i).apply(row) : "";
      }
      for (int c = 0; c < places.length && seriesOfRow[row] >= 0; c++) {
        DataSeries series = data.series().get(seriesOfRow[row]);
        ColumnFit fit = results.get(seriesOfRow[row]).fits().get(c);
        int sample = sampleOfRow[row];
        double fitted =
            series.restore(c, data.roles.axis.values()[series.rowOf(sample)], fit.fitted(sample));
        int added = columns.size() + SUFFIXES.size() * c;
        cells[places[c]] = Csv.number(fitted);
        cells[added] =
            Csv.number(
                (data.isAngle(c) || !series.has(c)) ? fitted - fit.band(sample) : fit.low(sample));
        cells[added + 1] = Csv.number(fitted + fit.band(sample));
        cells[added + 2] = Csv.number(series.has(c) ? fit.residual(sample) : Double.NaN);
        cells[added + 3] = fit.isOutlier(sample) ? "1" : "0";
      }
      csv.writeRecord(cells);
    }
    csv.flush();
  }

  private static List<String> header(List<Column> columns, List<String> values) {
    List<String> header =
        new ArrayList<>(columns.stream().map(column -> Csv.text(column.name())).toList());
    for (String name : values) {
      for (String suffix : SUFFIXES) {
        String added = Csv.text(name + suffix);
        while (header.contains(added)) {
          added += "_";
        }
        header.add(added);
      }
    }
    return header;
  }

  /**
   * A column's cells before the fit is put in. A position that is a number gets a decimal point
   * like the values.
   */
  private static IntFunction<String> kept(DataFile data, Column column) {
    Role role = data.roles.of(column);
    if (role == Role.VALUE) {
      return row -> "";
    }
    if (role == Role.POSITION && column.isNumeric() && data.format().equals(PositionFormat.PLAIN)) {
      return row -> Csv.number(column.numbers()[row]);
    }
    return row -> Csv.cell(column.cell(row));
  }
}
