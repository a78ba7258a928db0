package phifront.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.ColumnFit;
import phifront.study.TuneResult;

/** Writes refined and smoothed data under the input's column names. */
public final class SampleCsv {
  private SampleCsv() {}

  /** Streams the refined rows. There is a header if the input had one. */
  public static void refined(DataFile data, Scheme scheme, int levels, Writer out)
      throws IOException {
    Samples samples = data.samples();
    CsvWriter csv = Csv.writer(out);
    if (data.hasHeader()) {
      csv.writeRecord(header(data));
    }
    boolean wholeDays =
        IntStream.range(0, samples.nodes())
            .allMatch(
                node ->
                    samples.refinedPosition(node, 0) % 86_400 == 0
                        && samples.refinedPosition(
                                    ((long) node << levels) + (node + 1 < samples.nodes() ? 1 : 0),
                                    levels)
                                % 86_400
                            == 0);
    long[] row = {0};
    new Refiner(scheme)
        .stream(
            samples,
            levels,
            (columns, from, to) -> {
              for (int i = from; i < to; i++, row[0]++) {
                List<String> cells = new ArrayList<>(columns.length + 1);
                for (double[] column : columns) {
                  cells.add(Csv.number(column[i]));
                }
                if (data.positionName().isPresent()) {
                  cells.add(
                      data.positionColumn,
                      data.format().write(samples.refinedPosition(row[0], levels), wholeDays));
                }
                csv.writeRecord(cells);
              }
            });
    csv.flush();
  }

  /** One row for each row of the input: the fit, then each column's noise band and residual. */
  public static void smoothed(DataFile data, TuneResult result, Writer out) throws IOException {
    CsvWriter csv = Csv.writer(out);
    List<String> header = header(data);
    for (String name : data.names()) {
      for (String suffix : List.of("_low", "_high", "_residual")) {
        String added = Csv.text(name + suffix);
        while (header.contains(added)) {
          added += "_";
        }
        header.add(added);
      }
    }
    csv.writeRecord(header);
    double[] positions = data.samples().positions();
    for (int row = 0; row < data.sampleOfRow.length; row++) {
      int sample = data.sampleOfRow[row];
      if (sample < 0) {
        csv.writeRecord(Collections.nCopies(header.size(), ""));
        continue;
      }
      List<String> cells = new ArrayList<>(header.size());
      result.fits().forEach(fit -> cells.add(Csv.number(fit.fitted(sample))));
      if (data.positionName().isPresent()) {
        cells.add(
            data.positionColumn,
            data.dateTexts.isEmpty() ? Csv.number(positions[sample]) : data.dateTexts.get(row));
      }
      for (ColumnFit fit : result.fits()) {
        cells.add(Csv.number(fit.fitted(sample) - fit.band(sample)));
        cells.add(Csv.number(fit.fitted(sample) + fit.band(sample)));
        cells.add(Csv.number(fit.residual(sample)));
      }
      csv.writeRecord(cells);
    }
    csv.flush();
  }

  private static List<String> header(DataFile data) {
    List<String> header = new ArrayList<>(data.names());
    data.positionName().ifPresent(name -> header.add(data.positionColumn, name));
    header.replaceAll(Csv::text);
    return header;
  }
}
