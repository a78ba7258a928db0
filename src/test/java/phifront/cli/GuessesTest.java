package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The four rules for guessing about a file, on the inputs that once broke them and as properties.
 */
class GuessesTest {
  private final Random random = new Random(21);

  private static Run run(String command, Object input, Object... flags) {
    Object[] args =
        Stream.concat(
                Stream.of(
                    command,
                    input instanceof Path ? input : "-",
                    "--weight",
                    "epan",
                    "--bandwidth",
                    "7.5"),
                Stream.of(flags))
            .toArray();
    return Run.piped(input.toString(), args);
  }

  private static Run smooth(Object input, Object... flags) {
    return run("smooth", input, flags);
  }

  private static Path table(String name) {
    return Sheet.sample("tables/" + name + ".csv");
  }

  /** The positions as they were understood. */
  private static List<String> positions(Object input, Object... flags) {
    Sheet sheet =
        Sheet.of(
            run(
                    "refine",
                    input,
                    Stream.concat(Stream.of("--levels", "0"), Stream.of(flags)).toArray())
                .ok());
    return sheet.cells(sheet.header().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      errors-counted  | 48 | values 'requests', 'errors'      | --errors errors
      states          | 40 | values 'CA', 'NE', 'SD', 'TX'    | --errors SD
      mean-sd         | 48 | values 'mean', 'sd'              | --errors sd
      state-budget    | 40 | values 'federal', 'state', 'local' | --y names
      day-night       | 48 | values 'day', 'night'            | --y names
      price-index     | 48 | values 'index', 'volume'         | --y names
      time-last       | 48 | position 'time', values 'mass'   | --x names
      track           | 48 | position 'timestamp', values 'lat', 'lon' | --x names
      hash-some       | 48 | position 'day', values 'v'       | none skipped
      hash-all        | 48 | position 'date' (dates)          | none skipped
      total-in-a-note | 48 | position 'day', values 'sales'   | none skipped
      last-rows       | 48 | line 48 'Feb 16th'               | line 49 'Feb 17th'
      hh.mm           | 48 | warning: 'Uhrzeit'               | --date-format HH.mm
      mm.yyyy         | 48 | warning: 'Monat'                 | --date-format MM.yyyy
      yyyyww          | 48 | warning: 'week'                  | --date-format yyyyww
      twelve-hours    | 48 | (times of day)                   | after 12 hours
      italian-months  | 72 | position 'anno' + 'mese' (dates) | none skipped
      german-clock    | 48 | position 'Messzeit [s]'          | 'Nr' (a counter)
      german-months   | 41 | position 'Monat' (dates)         | none skipped
      chinese-dates   | 39 | (dates)                          | gap from 2024-01-21 to 2024-01-31
      iso-ordinal     | 16 | (dates)                          | gap from 2024-03-08 to 2024-03-21
      rfc1123         | 16 | (dates)                          | gap from 2024-03-01T07:00:00Z
      zone-name       | 16 | (dates)                          | gap from 2024-03-01T06:00:00Z
      pandas-series   | 13 | warning: line 1                  | --header
      genotypes       | 24 | '+/+' gets an apostrophe         | --verbatim
      """)
  void eachKindOfFileIsReadOrExplained(String name, int rows, String read, String said) {
    Run run = smooth(table(name));
    assertThat(Sheet.of(run.ok()).rows()).hasSize(rows);
    assertThat(run.err()).contains(read, said);
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() {
    assertThat(smooth(table("week53")).err())
        .contains("'2021-W53' is not a valid date", "--date-format")
        .doesNotContain("--missing");
    assertThat(smooth(Sheet.sample("tables/packed.jdx")).err()).contains("JCAMP-DX");
    assertThat(smooth(table("mm.yyyy"), "--date-format", "mm.yyyy").err()).contains("MM the month");
    assertThat(smooth(table("mm.yyyy"), "--date-format", "dd/MM/yyyy").err())
        .contains("no column is written as");
    String preamble =
        Sheet.csv(
            "Settings",
            60,
            i -> "gain " + i + ": " + i + ", " + i + ", " + 2 * i + ", on" + ", 1".repeat(i % 3));
    String file = preamble + Sheet.csv("t;y", 20, i -> i + ";" + random.nextGaussian());
    assertThat(smooth(file).err()).contains("--skip 61");
    assertThat(Sheet.of(smooth(file, "--skip", 61).ok()).rows()).hasSize(20);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sd",
        "errors",
        "y_err",
        "state",
        "status",
        "index",
        "n",
        "day",
        "hour",
        "id",
        "frame",
        "likelihood"
      })
  void aNameAloneChangesNoNumber(String name) {
    String body =
        Sheet.csv(
            "",
            60,
            i ->
                i
                    + ","
                    + (Math.sin(i / 9.0) + 0.1 * random.nextGaussian())
                    + ","
                    + (30 + random.nextInt(25)));
    assertThat(Sheet.of(smooth("t,y," + name + body).ok()).rows())
        .isEqualTo(Sheet.of(smooth("t,y,other" + body).ok()).rows());
  }

  @Test
  void anUncertaintyThatMatchesWeighsUnlessAFlagSaysOtherwise() {
    for (int seed = 0; seed < 10; seed++) {
      String file =
          Sheet.csv(
              "t,y,y_err",
              12 + 20 * seed,
              i -> {
                double sigma = 0.1 + random.nextDouble();
                return i + "," + (Math.sin(i / 9.0) + sigma * random.nextGaussian()) + "," + sigma;
              });
      assertThat(smooth(file).err()).contains("'y_err' is the uncertainty of 'y'");
      assertThat(smooth(file, "--errors", "none").err()).contains("values 'y', 'y_err'");
      assertThat(Sheet.of(smooth(file, "--errors", "ignore").ok()).cells("y_err"))
          .isEqualTo(Sheet.of(file).cells("y_err"));
    }
  }

  @Test
  void confidencesAreCarriedThrough() {
    String file =
        Sheet.csv(
            "t,x,likelihood",
            80,
            i ->
                i
                    + ","
                    + random.nextGaussian()
                    + ","
                    + (i % 19 == 7 ? 0.02 : 0.99 + 0.01 * random.nextDouble()));
    assertThat(Sheet.of(smooth(file).ok()).cells("likelihood"))
        .isEqualTo(Sheet.of(file).cells("likelihood"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      9  | #8,4.5
      9  | // 8,4.5
      15 | Mean,4.5
      32 | Total,4.5
      32 | Rows,30
      32 | # 30,4.5
      """)
  void aRowOfNumbersIsKeptOrNamed(int line, String text) {
    List<String> lines =
        new ArrayList<>(
            Sheet.csv("t,y", 30, i -> (i + 0.5) + "," + random.nextGaussian()).lines().toList());
    lines.add(line - 1, text);
    String file = String.join("\n", lines);
    Run run = smooth(file);
    assertThat(Sheet.of(run.ok()).rows()).hasSize(30);
    assertThat(run.err()).containsPattern("warning: .*line " + line + ",.*--keep-rows");
    assertThat(Sheet.of(smooth(file, "--keep-rows", "--x", "t").ok()).rows()).hasSize(31);
  }

  @Test
  void theMarkOfACommentCanBeGiven() {
    assertThat(Sheet.of(smooth(table("hash-some"), "--comment", "#").ok()).rows()).hasSize(10);
    String file =
        Sheet.csv(
            "! a title, 2\nid,t,y", 20, i -> "# " + i + "," + i + "," + random.nextGaussian());
    assertThat(Sheet.of(smooth(file, "--comment", "!").ok()).rows()).hasSize(20);
  }

  @Test
  void everyCommandWritesEveryColumnOfNumbers() {
    String file =
        Sheet.csv(
            "t,qc,y,y_err,frame,z",
            60,
            i ->
                i / 4.0
                    + ","
                    + i % 7 / 3
                    + ","
                    + 0.3 * random.nextGaussian()
                    + ",0.3,"
                    + i
                    + ","
                    + random.nextGaussian());
    Sheet refined = Sheet.of(run("refine", file, "--levels", 1, "--derivative", 1).ok());
    assertThat(refined.header())
        .containsExactly("t", "y", "frame", "z", "y_d1", "z_d1", "qc", "y_err");
    assertThat(refined.cells("qc")).startsWith("0", "0", "0", "0", "0", "0", "1", "1");
    Sheet resampled = Sheet.of(smooth(file, "--at", "0:1:0.125").ok());
    assertThat(resampled.header()).endsWith("qc", "y_err", "frame");
    assertThat(resampled.cells("frame")).startsWith("0", "0.5", "1");
  }

  /** Each form is written by java.time, across the night on which the clocks go back. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd HH:mm:ss z",
        "yyyy-MM-dd'T'HH:mm:ssXXX'['VV']'",
        "EEE, dd MMM yyyy HH:mm:ss Z",
        "EEE MMM ppd HH:mm:ss z yyyy",
        "yyyyMMdd'T'HHmmssZ",
        "yyyy:MM:dd HH:mm:ssXXX",
        "yyyy-DDD'T'HH:mmXXX",
        "dd/MMM/yyyy:HH:mm:ss Z",
        "MMMM d, yyyy h:mm a z",
        "EEE MMM dd yyyy HH:mm:ss 'GMT'Z"
      })
  void stampsComeBackAsTheirInstants(String pattern) {
    ZonedDateTime start = ZonedDateTime.of(2024, 10, 26, 20, 0, 0, 0, ZoneId.of("Europe/Berlin"));
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    String file = Sheet.csv("when;y", 12, i -> format.format(start.plusHours(i)) + ";" + i % 5);
    assertThat(positions(file))
        .isEqualTo(
            IntStream.range(0, 12)
                .mapToObj(i -> start.plusHours(i).toInstant().toString())
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      de | d. MMMM yyyy
      de | MMM yyyy
      fr | d MMM yyyy
      fr | EEEE d MMMM yyyy
      es | d 'de' MMMM 'de' yyyy
      it | dd-MMM-yy
      pt | MMM/yyyy
      nl | d MMMM yyyy
      ru | d MMMM yyyy
      pl | LLLL yyyy
      de | YYYY-'W'ww-e
      en | yyyy年M月d日
      """)
  void datesAreReadInTheCommonLanguages(String language, String pattern) {
    LocalDate start = LocalDate.of(2023, 1, 1);
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(
            pattern, new Locale.Builder().setLanguage(language).setRegion("DE").build());
    String file = Sheet.csv("when;y", 14, i -> format.format(start.plusMonths(i)) + ";" + i % 5);
    assertThat(positions(file))
        .isEqualTo(IntStream.range(0, 14).mapToObj(i -> start.plusMonths(i).toString()).toList());
  }

  @Test
  void aPatternSettlesEveryOtherForm() {
    assertThat(positions(table("hh.mm"), "--date-format", "HH.mm"))
        .startsWith("06:00:00", "06:15:00");
    assertThat(positions(table("mm.yyyy"), "--date-format", "MM.yyyy"))
        .startsWith("2020-01-01", "2020-02-01");
    assertThat(positions(table("yyyyww"), "--date-format", "yyyyww"))
        .startsWith("2022-09-05")
        .contains("2022-12-26", "2023-01-02");
    String file = Sheet.csv("when,y", 12, i -> "2024_03_01 at " + (10 + i) + "h30," + i % 5);
    assertThat(smooth(file).err())
        .containsPattern("warning: 'when' looks like dates.*--date-format");
    assertThat(positions(file, "--date-format", "yyyy_MM_dd 'at' HH'h'mm"))
        .startsWith("2024-03-01T10:30:00");
    assertThat(positions(Sheet.csv("after,y", 12, i -> "P" + i + "DT1H," + i % 5)))
        .startsWith("01:00:00", "25:00:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hourly", "filled-down", "case-styles"})
  void aWorkbooksStampsHaveOneForm(String name) {
    assertThat(Sheet.of(smooth(Sheet.sample("xlsx/" + name + ".xlsx")).ok()).cells("time"))
        .allMatch(cell -> cell.matches("20\\d\\d-\\d\\d-\\d\\dT\\d\\d:00:00"));
  }

  @Test
  void refinedStampsHaveOneFormAndIdsStayOnRequest() {
    String file = Sheet.csv("t,y", 12, i -> "2024-01-01 23:59:" + (40 + i) + "," + i % 5);
    assertThat(Sheet.of(run("refine", file, "--levels", 2).ok()).cells("t"))
        .startsWith("2024-01-01T23:59:40.00", "2024-01-01T23:59:40.25");
    assertThat(Sheet.of(smooth(table("genotypes")).ok()).cells("genotype")).contains("'+/+");
    for (String command : List.of("smooth", "refine")) {
      assertThat(Sheet.of(run(command, table("genotypes"), "--verbatim").ok()).cells("genotype"))
          .contains("+/+");
    }
  }
}
