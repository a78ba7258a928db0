package phifront.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.table.ReadOptions;

/** The record of {@code --noise-from}: another file, or a stretch of the data themselves. */
public final class QuietRecord {
  private QuietRecord() {}

  /**
   * Reads the file of that name as the data were read, or else takes A:B of each of their series.
   */
  public static List<Samples> of(String text, DataFile data) {
    Path path = Path.of(text.replace('\0', ' '));
    if (Files.exists(path) || !text.contains(":")) {
      DataFile record = DataFile.read(path, ReadOptions.NONE, data.reading());
      Samples all = record.samples().get(0);
      return List.of(
          record.names().containsAll(data.names())
              ? Samples.beside(
                  data.names().stream()
                      .map(name -> all.only(record.names().indexOf(name)))
                      .toList())
              : all);
    }
    double[] ends = Vectors.map(Positions.ends(text, data), data.format()::scaled);
    Arrays.sort(ends);
    return data.samples().stream().map(samples -> stretch(samples, ends, text)).toList();
  }

  private static Samples stretch(Samples samples, double[] ends, String text) {
    double[] positions = samples.positions();
    int[] rows =
        IntStream.range(0, positions.length)
            .filter(row -> positions[row] >= ends[0] && positions[row] <= ends[1])
            .toArray();
    if (rows.length < 2) {
      throw new BadInputException(
          "the stretch "
              + Names.quote(text)
              + " holds "
              + Names.count(rows.length, "row")
              + ", which is too short");
    }
    return samples.part(rows);
  }
}
