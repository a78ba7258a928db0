package phifront.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import phifront.data.DataFile;
import phifront.data.DataSeries;
import phifront.data.PositionFormat;
import phifront.data.Role;
import phifront.fit.Fit;
import phifront.table.Column;

/**
 * Writes the input's rows with the fit in place of each value, and every other column as it was.
 */
public final class SmoothedCsv {
  private static final List<String> SUFFIXES = List.of("_low", "_high", "_residual", "_outlier");

  private final DataFile data;
  private final List<Fit> fits;
  private final int derivatives;
  private final List<Column> columns;
  private final List<IntFunction<String>> kept;
  private final int[] places;
  private final List<String> header = new ArrayList<>();

  /** For each row of the table its series, or −1, and its sample in that. */
  private final int[] seriesOfRow;

  private final int[] sampleOfRow;

  private SmoothedCsv(DataFile data, List<Fit> fits, int derivatives) {
    this.data = data;
    this.fits = fits;
    this.derivatives = derivatives;
    columns =
        data.table().columns().stream()
            .filter(column -> column.isNamed() || !column.isEmpty())
            .toList();
    kept = columns.stream().map(column -> kept(data, column)).toList();
    places = data.roles().values().stream().mapToInt(columns::indexOf).toArray();
    columns.forEach(column -> header.add(Csv.name(data, column.name())));
    for (String name : data.names()) {
      SUFFIXES.forEach(suffix -> Csv.addName(header, name + suffix));
    }
    for (String name : data.names()) {
      for (int order = 1; order <= derivatives; order++) {
        for (String suffix : List.of("", "_low", "_high")) {
          Csv.addName(header, name + "_d" + order + suffix);
        }
      }
    }
    seriesOfRow = new int[data.table().size()];
    sampleOfRow = new int[data.table().size()];
    Arrays.fill(seriesOfRow, -1);
    for (int s = 0; s < data.series().size(); s++) {
      DataSeries series = data.series().get(s);
      for (int sample = 0; sample < series.samples().rows(); sample++) {
        seriesOfRow[series.rowOf(sample)] = s;
        sampleOfRow[series.rowOf(sample)] = sample;
      }
      if (series.closingRow() >= 0) {
        seriesOfRow[series.closingRow()] = s;
      }
    }
  }

  /**
   * Each value's noise band and residual follow the input's columns, and then so many derivatives
   * with their bands.
   */
  public static void write(DataFile data, List<Fit> fits, int derivatives, Writer out)
      throws IOException {
    Fit.prepare(fits, derivatives);
    SmoothedCsv csv = new SmoothedCsv(data, fits, derivatives);
    Csv.writeRows(1, row -> csv.header, out);
    Csv.writeRows(data.table().size(), csv::row, out);
  }

  /**
   * The same as a list for each column. A cell that is computed is a number or null, and any other
   * the text that was read.
   */
  public static Json json(DataFile data, List<Fit> fits, int derivatives) {
    SmoothedCsv csv = new SmoothedCsv(data, fits, derivatives);
    List<List<String>> rows =
        IntStream.range(0, data.table().size()).parallel().mapToObj(csv::row).toList();
    Json json = new Json();
    for (int c = 0; c < csv.header.size(); c++) {
      int column = c;
      boolean numbers =
          c >= csv.columns.size()
              || data.roles().of(csv.columns.get(c)) == Role.VALUE
              || (csv.columns.get(c).isNumeric()
                  && data.roles().of(csv.columns.get(c)) == Role.POSITION
                  && data.format().equals(PositionFormat.PLAIN));
      json.put(
          csv.header.get(c),
          rows.stream()
              .map(row -> row.get(column))
              .map(
                  cell ->
                      numbers
                          ? Optional.of(cell).filter(text -> !text.isEmpty()).map(Double::valueOf)
                          : cell)
              .toList());
    }
    return json;
  }

  private List<String> row(int row) {
    List<String> cells = new ArrayList<>(header.size());
    kept.forEach(column -> cells.add(column.apply(row)));
    if (seriesOfRow[row] < 0) {
      cells.addAll(Collections.nCopies(header.size() - cells.size(), ""));
      return cells;
    }
    DataSeries series = data.series().get(seriesOfRow[row]);
    Fit fit = fits.get(seriesOfRow[row]);
    int sample = sampleOfRow[row];
    int node = series.samples().nodeOf(sample);
    for (int c = 0; c < places.length; c++) {
      Band band = Band.at(series, fit, c, 0, node);
      cells.set(places[c], Csv.number(band.value()));
      cells.add(Csv.number(band.low()));
      cells.add(Csv.number(band.high()));
      double residual =
          data.isLog(c)
              ? Math.pow(10, series.samples().value(c, sample)) - band.value()
              : fit.residual(c, sample);
      cells.add(Csv.number(series.has(c) ? residual : Double.NaN));
      cells.add(fit.inspection(c).isLeftOut(sample) ? "1" : "0");
    }
    for (int c = 0; c < places.length; c++) {
      for (int order = 1; order <= derivatives; order++) {
        Band band = Band.at(series, fit, c, order, node);
        for (double cell : new double[] {band.value(), band.low(), band.high()}) {
          cells.add(Csv.number(cell));
        }
      }
    }
    return cells;
  }

  /**
   * A column's cells before the fit is put in. A position that is a number gets a decimal point
   * like the values.
   */
  private static IntFunction<String> kept(DataFile data, Column column) {
    Role role = data.roles().of(column);
    if (role == Role.VALUE) {
      return row -> "";
    }
    if (role == Role.POSITION
        && column.isNumeric()
        && (data.format().log() || data.format().equals(PositionFormat.PLAIN))) {
      double[] numbers = column.numbers();
      return row -> Csv.number(numbers[row]);
    }
    return row -> Csv.cell(data, column.cell(row));
  }
}
