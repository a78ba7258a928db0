package phifront.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.InputFile;
import phifront.table.Notes;
import phifront.table.ReadOptions;
import phifront.table.Table;

/**
 * The positions of {@code --at}, in the terms of a data file.
 *
 * @param keys the id of the series that each is for; none if each is for every series
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Positions(double[] values, List<List<String>> keys) {
  private static final Pattern STEP = Pattern.compile("(.*?)\\s*(d|h|min|s)?");
  private static final Map<String, Integer> SECONDS =
      Map.of("d", 86_400, "h", 3600, "min", 60, "s", 1);

  /** Reads START:STOP:STEP, or else the file of that name. */
  public static Positions of(String text, DataFile data) {
    List<String> parts = List.of(text.split(":", -1));
    if (parts.size() < 3
        || parts.size() % 2 == 0
        || Files.exists(Path.of(text.replace('\0', ' ')))) {
      if (parts.size() > 1 && text.matches("[-+\\d.:eE]+")) {
        throw new BadInputException("write a range as START:STOP:STEP, such as 0:10:0.5");
      }
      try {
        return inFile(Path.of(text), data);
      } catch (BadInputException e) {
        throw e.at(text);
      }
    }
    // A time has colons of its own, as many at the start as at the stop.
    int each = parts.size() / 2;
    return range(
        String.join(":", parts.subList(0, each)),
        String.join(":", parts.subList(each, 2 * each)),
        parts.get(2 * each),
        data);
  }

  /** The rows that they give for these data. */
  public double rows(DataFile data) {
    return (double) values.length * (keys.isEmpty() ? data.series().size() : 1);
  }

  /** The two positions of A:B. */
  public static double[] ends(String text, DataFile data) {
    List<String> parts = List.of(text.split(":", -1));
    if (parts.size() % 2 == 1) {
      throw new BadInputException("write the range as A:B, not " + Names.quote(text));
    }
    int each = parts.size() / 2;
    return Stream.of(parts.subList(0, each), parts.subList(each, 2 * each))
        .mapToDouble(end -> end(String.join(":", end), "each end", data).doubleValue())
        .toArray();
  }

  private static Positions range(String start, String stop, String step, DataFile data) {
    PositionFormat format = data.format();
    BigDecimal first = end(start, "START", data);
    BigDecimal length = end(stop, "STOP", data).subtract(first);
    BigDecimal stride = step(step, format);
    if (length.signum() < 0 && stride.signum() > 0 && format.cycle() > 0) {
      length = length.add(BigDecimal.valueOf(format.cycle()));
    }
    if (stride.signum() == 0 || length.signum() * stride.signum() < 0) {
      throw new BadInputException(
          "a STEP of " + Names.quote(step) + " never gets from START to STOP");
    }
    double count = Math.floor(length.doubleValue() / stride.doubleValue() + 1e-9) + 1;
    Limit.POSITIONS.check(count);
    // Summed as decimals, so that three steps of 0.1 are 0.3.
    return new Positions(
        Vectors.tabulate(
            (int) count, i -> first.add(stride.multiply(BigDecimal.valueOf(i))).doubleValue()),
        List.of());
  }

  private static BigDecimal end(String text, String what, DataFile data) {
    if (data.format().kind() == PositionFormat.Kind.NUMBER) {
      return decimal(text, what).subtract(data.format().origin());
    }
    ReadOptions options =
        alike(data).with(ReadOptions.Flag.HEADER, true).with(ReadOptions.Flag.DELIMITER, "tab");
    Table table = table(("time\n" + text + "\n" + text + "\n").getBytes(UTF_8), options, data);
    return BigDecimal.valueOf(read(table.columns().get(0), options, data)[0]);
  }

  /** Stamps may follow the data's pattern, or any form that needs none. */
  private static Table table(byte[] bytes, ReadOptions options, DataFile data) {
    try {
      return Table.read(
          bytes,
          options.with(
              ReadOptions.Flag.DATE_FORMAT,
              data.reading().options().all(ReadOptions.Flag.DATE_FORMAT)),
          new Notes());
    } catch (BadInputException otherForm) {
      return Table.read(bytes, options, new Notes());
    }
  }

  private static BigDecimal step(String text, PositionFormat format) {
    Matcher parts = STEP.matcher(text);
    if (format.kind() != PositionFormat.Kind.NUMBER && parts.matches() && parts.group(2) != null) {
      return decimal(parts.group(1), "STEP")
          .multiply(BigDecimal.valueOf(SECONDS.getOrDefault(parts.group(2), 1)));
    }
    return decimal(text, "STEP").multiply(BigDecimal.valueOf(format.unit()));
  }

  private static BigDecimal decimal(String text, String what) {
    return Decimals.parse(text, what) == 0 ? BigDecimal.ZERO : new BigDecimal(text.strip());
  }

  /** Dates and times are read as those of the data were. */
  private static ReadOptions alike(DataFile data) {
    ReadOptions known = data.reading().options();
    return ReadOptions.NONE
        .with(ReadOptions.Flag.CLOCK, known.all(ReadOptions.Flag.CLOCK))
        .with(
            ReadOptions.Flag.DATES,
            data.format().kind() == PositionFormat.Kind.NUMBER
                ? List.of("none")
                : known.all(ReadOptions.Flag.DATES));
  }

  private static Positions inFile(Path path, DataFile data) {
    // Too many are refused before they can fill the heap. The first line may be a header.
    Limit.POSITIONS.check(InputFile.lines(path, Limit.POSITIONS.max()) - 1.0);
    ReadOptions options = alike(data).with(ReadOptions.Flag.BLANK_ROWS, "skip");
    Table table = table(InputFile.bytes(path, Limit.DATA_BYTES), options, data);
    Lookup lookup = new Lookup(table);
    List<Column> named = data.positionName().map(lookup::matches).orElse(List.of());
    if (named.size() != 1 && table.columns().size() > 1) {
      throw new BadInputException(
          "the file must hold the positions alone, or in a column named "
              + Names.quote(data.positionName().orElse("row")));
    }
    List<Column> ids =
        data.seriesNames().stream().flatMap(name -> lookup.matches(name).stream()).toList();
    boolean bySeries = !ids.isEmpty() && ids.size() == data.seriesNames().size();
    return new Positions(
        read(named.size() == 1 ? named.get(0) : table.columns().get(0), options, data),
        IntStream.range(0, bySeries ? table.size() : 0)
            .mapToObj(row -> ids.stream().map(id -> id.cell(row)).toList())
            .toList());
  }

  private static double[] read(Column column, ReadOptions options, DataFile data) {
    PositionFormat format = data.format();
    if (format.kind() == PositionFormat.Kind.NUMBER) {
      return format.origin().signum() == 0 ? column.numbers() : column.numbersLess(format.origin());
    }
    Axis axis = (column.holdsDates() || column.holdsTimes()) ? Axis.of(column, options) : null;
    if (axis == null || axis.format().unit() != format.unit()) {
      throw new BadInputException(
          Names.quote(column.cell(0))
              + " is not a position like those of the data, such as "
              + format.brief(data.samples().get(0).refinedPosition(0, 0)));
    }
    if (format.kind() != axis.format().kind()
        && format.unit() > 1
        && column.cell(0).contains(":")) {
      throw new BadInputException(
          format.kind() == PositionFormat.Kind.UTC_DATE
              ? "the data's times have a zone, so give "
                  + Names.quote(column.cell(0))
                  + " one too, such as Z or +01:00"
              : "the data's times have no zone or no year, so write "
                  + Names.quote(column.cell(0))
                  + " as they are written");
    }
    double shift =
        format.cycle() > 0 ? 0 : axis.format().origin().subtract(format.origin()).doubleValue();
    return Vectors.map(axis.values(), value -> value + shift);
  }
}
