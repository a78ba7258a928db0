package phifront.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.BadInputException;
import phifront.table.Notes;
import phifront.table.ReadOptions;
import phifront.table.Table;

class DataFileTest {
  private static final String CLEAN = "t,Wärme\n1,1200.5\n2,-0.25\n4,3\n5,0.125\n";

  private static DataFile read(byte[] bytes, ReadOptions options) throws IOException {
    return DataFile.read(new ByteArrayInputStream(bytes), options, Reading.NONE);
  }

  private static DataFile read(String text) throws IOException {
    return read(text.getBytes(UTF_8), ReadOptions.NONE);
  }

  private static void assertClean(DataFile data) {
    assertThat(data.samples().get(0).positions()).containsExactly(1, 2, 4, 5);
    assertThat(data.samples().get(0).width()).isEqualTo(1);
    assertThat(data.samples().get(0).column(0)).containsExactly(1200.5, -0.25, 3, 0.125);
  }

  /** Lines with nothing to trim or unquote are split in a quicker way than the others. */
  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t", "|"})
  void bareAndPaddedLinesGiveTheSameCells(String delimiter) throws IOException {
    Random random = new Random(5);
    List<String> notes = List.of("", "a b", "it's", "x");
    List<List<String>> rows =
        IntStream.range(0, 5000)
            .mapToObj(
                i ->
                    List.of(
                        Integer.toString(i - 9),
                        notes.get(random.nextInt(notes.size())),
                        random.nextInt(9) == 0 ? "" : Double.toString(random.nextGaussian())))
            .toList();
    for (String between : List.of(delimiter, " " + delimiter, delimiter + " ")) {
      Table table =
          Table.read(
              rows.stream()
                  .map(row -> String.join(between, row))
                  .collect(Collectors.joining("\n"))
                  .getBytes(UTF_8),
              ReadOptions.NONE,
              new Notes());
      assertThat(
              IntStream.range(0, table.size())
                  .mapToObj(row -> table.columns().stream().map(c -> c.cell(row)).toList()))
          .containsExactlyElementsOf(rows);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void encodings(String charset, boolean mark) throws IOException {
    DataFile data =
        read(
            ((mark ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n"))
                .getBytes(Charset.forName(charset)),
            ReadOptions.NONE);
    assertClean(data);
    assertThat(data.names()).containsExactly("Wärme");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t\tWärme\r1\t1200.5\r2\t-.25\r4\t3\r5\t1.25E-1",
        "t;Wärme\n1;1.200,5\n2;-0,25\n4;3\n5;0,125\n",
        "sep=;\nt;Wärme;\n1;1 200,5;\n2;−0,25;\n4;3;\n5;0,125;\n",
        "\"t\",\"Wärme\"\n\"1\", \"1,200.5\"\n2 ,-0.25\n\n,\n4,3\n# half way\n5,0.125\n\n",
        "Run 7, of 2024\nlimit = 1.5 2.5\n\nData:  t  Wärme\n  1  1200.5\n  2  -0.25\n  4  3\n  5  0.125\n",
        "Title\nOperator,Ada\nt,Wärme\ns,°C\n1,1200.5\n2,-0.25\nt,Wärme\n4,3\n5,0.125\nTotal,1203.375\n",
        "t,Wärme\n1,1200.5\n2,(0.25)\n4,3\n5,0.125\n",
        "t;Wärme\n1;1200,5\n2;0,25-\n4;3\n5;0,125\n",
        "# t Wärme\n1 1200,5\n2 -0,25\n4 3\n5 0,125\n",
        ",t,Wärme,note,spare\n0,1,1200.5,a b,\n1,2,-0.25,c,\n2,4,3,\"d,e\",\n3,5,0.125,f,\n",
        "t,Wärme\n1,1200.5\n2,-0.25\nNA,9\n4,3\n5,0.125\n"
      })
  void layouts(String text) throws IOException {
    DataFile data = read(text);
    assertClean(data);
    assertThat(data.names()).containsExactly("Wärme");
    assertThat(data.positionName()).contains("t");
  }

  @Test
  void noHeaderAndASingleColumn() throws IOException {
    assertClean(read(CLEAN.substring(CLEAN.indexOf('\n'))));
    for (String text : List.of("1.5\n-2\nNA\n4.25\n", "value\n1,5\n-2\n\"\"\n4,25\n")) {
      assertThat(read(text).samples().get(0).column(0)).containsExactly(1.5, -2, Double.NaN, 4.25);
      assertThat(read(text).positionName()).isEmpty();
    }
  }

  @Test
  void saysWhatWasTakenMissingAndSkipped() throws IOException {
    DataFile data =
        read("Title\nt,y,z\n1,NA,\n2,***,\n\n3,nan,\n4,,\n,7,\n5,1,\n6,2,\nSource: us\n");
    assertThat(String.join("\n", data.notes()))
        .contains(
            "position 't'",
            "values 'y'",
            "4 rows with missing values",
            "1 title line",
            "1 blank row",
            "a footer from line 11",
            "1 row without a position (first on line 8)",
            "'z' (every value is missing)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02-28|2024-02-29|2024-03-01",
        "20240228|20240229|20240301",
        "28.02.2024|29.02.2024|01.03.2024",
        "2/28/2024|2/29/2024|3/1/2024",
        "28/02/24|29/02/24|01/03/24",
        "28-Feb-2024|29-Feb-2024|1-Mar-2024",
        "\"Feb 28, 2024\"|\"Feb 29, 2024\"|\"March 1, 2024\"",
        "2024-02-28T01:00+01:00|2024-02-29 00:00:00Z|2024/03/01 12:00 AM"
      })
  void dates(String list) throws IOException {
    String text = "day,y\n" + list.replace("|", ",1.5\n") + ",2.5\n";
    double first = LocalDate.of(2024, 2, 28).toEpochDay() * 86_400.0;
    assertThat(read(text).samples().get(0).positions())
        .containsExactly(first, first + 86_400, first + 2 * 86_400);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      d,y/01-02-2024,1/01-03-2024,2/01-04-2024,3 | --dates dmy
      a,b/1,"1,234"/2,"2,345"/3,"3,456" | --decimal comma
      3,5/1,25/7,75 | --delimiter comma
      y/1//2/3 | --blank-rows missing
      t,y/1,5/1,6/2,7 | --x 1
      t,y/1,5/2,oops/3,7 | line 3, 'y': 'oops'
      t,y/1,oops/2,5/3,7 | line 2, 'y': 'oops'
      t,y/about 1,4/2,5/3,7 | line 2, 't': 'about 1'
      t,y/1,5/2,6/3,oops | line 4, 'y': 'oops'
      t,y/1,5/2,1e999/3,7 | line 3
      t,y/1,5/2,6,5/3,7/4,8 | line 3 has 3 cells
      t,y/1,NA/2,NA | every value is missing
      d,y/2024-02-28,1/2024-02-30,2 | not a valid date
      t,y/1,5 | two positions
      just words | no data rows
      just words/and more | no numbers
      """)
  void refusesWithTheCauseAndTheFlag(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRingIsRecognised() throws IOException {
    DataFile data = read("x,y\n1,0\n0,1\n-1,0\n0,-1\n1,-2.4e-16\n");
    assertThat(data.samples().get(0).isClosed()).isTrue();
    assertThat(data.samples().get(0).rows()).isEqualTo(4);
    assertThat(data.series().get(0).closingRow()).isEqualTo(4);
  }

  @Test
  void aWorkbookWithATitleDatesAndAnotherSheet() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (org.dhatim.fastexcel.Workbook book =
        new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      book.newWorksheet("notes").value(0, 0, "nothing here");
      Worksheet sheet = book.newWorksheet("data");
      sheet.value(0, 1, "A title");
      sheet.value(2, 1, "day");
      sheet.value(2, 2, "level");
      for (int i = 0; i < 3; i++) {
        sheet.value(3 + i, 1, LocalDate.of(1970, 1, 2 + i));
        sheet.style(3 + i, 1).format("dd.mm.yyyy").set();
        sheet.value(3 + i, 2, 1.125 * i);
      }
    }
    DataFile data = read(bytes.toByteArray(), ReadOptions.NONE);
    assertThat(data.names()).containsExactly("level");
    assertThat(data.samples().get(0).positions()).containsExactly(86_400, 172_800, 259_200);
    assertThat(data.samples().get(0).column(0)).containsExactly(0, 1.125, 2.25);
    assertThatThrownBy(() -> read(Arrays.copyOf(bytes.toByteArray(), 300), ReadOptions.NONE))
        .hasMessageContaining("not a readable xlsx");
  }
}
