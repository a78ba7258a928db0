package phifront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** CSV that a command wrote, by column. */
record Sheet(List<String> header, List<List<String>> rows) {
  static Sheet of(String text) {
    List<List<String>> all =
        CsvReader.builder().ofCsvRecord(text).stream().map(CsvRecord::getFields).toList();
    return new Sheet(all.get(0), all.subList(1, all.size()));
  }

  static Sheet of(Path file) throws IOException {
    return of(Files.readString(file, UTF_8));
  }

  /** A file of the cases that once went wrong. */
  static Path sample(String name) {
    return Path.of("src/test/resources/cases", name);
  }

  /** CSV text with a header and so many rows. */
  static String csv(String header, int rows, IntFunction<String> row) {
    return header
        + "\n"
        + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"))
        + "\n";
  }

  /** Runs tune without charts into a folder, which gets the input too if that is text. */
  static Run tune(Path folder, Object input, Object... flags) throws IOException {
    Path file =
        input instanceof Path path
            ? path
            : Files.writeString(folder.resolve("in.csv"), input.toString());
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("tune", file, "--no-plots", "--out", folder.resolve("out")),
                    Stream.of(flags))
                .toArray());
    run.ok();
    return run;
  }

  static Sheet smoothed(Path folder) throws IOException {
    return of(folder.resolve("out/smoothed.csv"));
  }

  List<String> cells(String name) {
    assertThat(header).contains(name);
    return rows.stream().map(row -> row.get(header.indexOf(name))).toList();
  }

  double[] numbers(String name) {
    return cells(name).stream()
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  /** The root mean square error of a column against the truth in each row. */
  double error(String name, IntToDoubleFunction truth) {
    double[] values = numbers(name);
    return Math.sqrt(
        IntStream.range(0, values.length)
            .mapToDouble(i -> Math.pow(values[i] - truth.applyAsDouble(i), 2))
            .average()
            .orElseThrow());
  }
}
