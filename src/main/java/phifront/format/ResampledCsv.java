package phifront.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.data.DataFile;
import phifront.data.DataSeries;
import phifront.data.PositionFormat;
import phifront.data.Positions;
import phifront.fit.Fit;
import phifront.scheme.Samples;

/** Writes the limit curve at positions of the user's choice, one series after another. */
public final class ResampledCsv {
  private ResampledCsv() {}

  /**
   * Writes each value and so many derivatives with their bands, and returns the number of rows that
   * lie outside the data.
   */
  public static int write(
      DataFile data, List<Fit> fits, int derivatives, Positions positions, Writer out)
      throws IOException {
    List<String> header =
        new ArrayList<>(data.seriesNames().stream().map(name -> Csv.name(data, name)).toList());
    header.add(Csv.name(data, data.positionName().orElse("row")));
    for (int order = 0; order <= derivatives; order++) {
      for (String suffix : List.of("", "_low", "_high")) {
        for (String name : data.names()) {
          Csv.addName(header, name + (order == 0 ? "" : "_d" + order) + suffix);
        }
      }
    }
    Carried.columns(data).forEach(column -> Csv.addName(header, column.name()));
    Map<List<String>, List<Integer>> byKey =
        IntStream.range(0, positions.keys().size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    positions.keys()::get, LinkedHashMap::new, Collectors.toList()));
    Set<List<String>> known =
        data.series().stream().map(DataSeries::key).collect(Collectors.toSet());
    for (List<String> key : byKey.keySet()) {
      if (!known.contains(key)) {
        throw new BadInputException(
            "--at: the data have no series " + Names.quote(String.join(", ", key)));
      }
    }
    Fit.prepare(fits, derivatives);
    Csv.writeRows(1, row -> header, out);
    int outside = 0;
    for (int s = 0; s < data.series().size(); s++) {
      double[] own =
          byKey.isEmpty()
              ? positions.values()
              : byKey.getOrDefault(data.series().get(s).key(), List.of()).stream()
                  .mapToDouble(row -> positions.values()[row])
                  .toArray();
      outside += write(data, data.series().get(s), fits.get(s), derivatives, own, out);
    }
    return outside;
  }

  private static int write(
      DataFile data, DataSeries series, Fit fit, int derivatives, double[] asked, Writer out)
      throws IOException {
    Samples samples = series.samples();
    PositionFormat format = data.format();
    double[] positions = Vectors.map(asked, position -> inCycle(position, samples, format.cycle()));
    double[] places = Vectors.map(positions, position -> samples.placeOf(format.scaled(position)));
    List<double[][]> curves =
        IntStream.rangeClosed(0, derivatives)
            .mapToObj(order -> fit.curve().at(order, places))
            .toList();
    DoubleFunction<String> written = format.writer(Arrays.stream(positions));
    List<DoubleFunction<String>> carried =
        Carried.columns(data).stream().map(column -> Carried.cells(data, series, column)).toList();
    Csv.writeRows(
        places.length,
        row -> {
          List<String> cells =
              new ArrayList<>(series.key().stream().map(cell -> Csv.cell(data, cell)).toList());
          cells.add(
              Double.isNaN(positions[row])
                  ? ""
                  : format.log() ? Csv.number(positions[row]) : written.apply(positions[row]));
          for (int order = 0; order <= derivatives; order++) {
            int own = order;
            List<Band> bands =
                IntStream.range(0, samples.width())
                    .mapToObj(
                        c -> Band.at(series, fit, c, own, places[row], k -> curves.get(k)[c][row]))
                    .toList();
            bands.forEach(band -> cells.add(Csv.number(band.value())));
            bands.forEach(band -> cells.add(Csv.number(band.low())));
            bands.forEach(band -> cells.add(Csv.number(band.high())));
          }
          carried.forEach(column -> cells.add(column.apply(places[row])));
          return cells;
        },
        out);
    return (int) Arrays.stream(places).filter(Double::isNaN).count();
  }

  /** A time of day is taken on the first day on which the data have it. */
  private static double inCycle(double position, Samples samples, double cycle) {
    double least =
        Math.min(samples.refinedPosition(0, 0), samples.refinedPosition(samples.nodes() - 1, 0));
    return (cycle > 0 && position < least)
        ? position + cycle * Math.ceil((least - position) / cycle)
        : position;
  }
}
