package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.base.Vectors;

class SmoothCommandTest {
  @TempDir Path folder;

  private static Run smooth(String csv, String flags) {
    return Run.piped(csv, (Object[]) ("smooth - " + flags).split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "signals/spikes.csv, --smoothing 2",
    "signals/spikes.csv, --keep-outliers --sigma 8",
    "signals/counts.csv, --counts",
    "signals/errors.csv, --derivative 2",
    "signals/step.csv, --adaptive",
    "signals/step.csv, --adaptive --derivative 1",
    "signals/heading.csv, --period 2=360",
    "signals/spike-free.csv, --reference --sigma 20",
    "tables/long-dates.csv, --derivative 1",
    "tables/two-rings.csv, --closed",
    "tables/note.csv, --shape no-overshoot"
  })
  void withTheStoredSchemeItGivesTheTunedFile(String name, String flags) throws IOException {
    Run tuned = Sheet.tune(folder, Sheet.sample(name), (Object[]) flags.split(" ", -1));
    assertThat(tuned.out()).contains("smoothed.csv", "phifront smooth next.csv");
    assertThat(
            Run.of("smooth", Sheet.sample(name), "--scheme", folder.resolve("out/scheme.json"))
                .ok())
        .isEqualTo(Files.readString(folder.resolve("out/smoothed.csv")));
  }

  @Test
  void derivativesAreInThePositionsUnitsWithTheirSign() {
    Sheet sheet =
        Sheet.of(
            smooth(
                    Sheet.csv(
                        "x,y,note",
                        40,
                        i -> (10 - i / 4.0) + "," + Math.pow(10 - i / 4.0, 3) + ",a" + i),
                    "--weight bisq --bandwidth 11.5 --derivative 2")
                .ok());
    assertThat(sheet.error("y_d1", i -> 3 * Math.pow(10 - i / 4.0, 2))).isLessThan(1e-8);
    assertThat(sheet.error("y_d2", i -> 6 * (10 - i / 4.0))).isLessThan(1e-8);
    assertThat(sheet.cells("note").get(39)).isEqualTo("a39");
  }

  @Test
  void datesCountInDaysAndClocksInSeconds() {
    String dates =
        Sheet.csv("date,y", 20, i -> LocalDate.of(2024, 1, 1).plusWeeks(i) + "," + 3.5 * i);
    String flags = "--weight epan --degree 1 --bandwidth 5.5 --derivative 1 --y y";
    assertThat(Sheet.of(smooth(dates, flags).ok()).error("y_d1", i -> 0.5)).isLessThan(1e-10);
    Sheet daily = Sheet.of(smooth(dates, flags + " --at 2024-01-02:2024-01-05:1").ok());
    assertThat(daily.cells("date"))
        .containsExactly("2024-01-02", "2024-01-03", "2024-01-04", "2024-01-05");
    assertThat(daily.error("y", i -> 0.5 * (i + 1))).isLessThan(1e-9);
    String clock =
        Sheet.csv("time,y", 20, i -> LocalTime.of(23, 50).plusMinutes(i) + ":00," + 1.5 * i);
    Sheet midnight = Sheet.of(smooth(clock, flags + " --at 23:59:00:00:01:00:30").ok());
    assertThat(midnight.error("y", i -> 13.5 + 0.75 * i)).isLessThan(1e-9);
    assertThat(midnight.numbers("y_d1"))
        .containsExactly(Vectors.tabulate(5, i -> 0.025), within(1e-10));
  }

  @Test
  void otherPositionsComeFromARangeOrAFile() throws IOException {
    String squares = Sheet.csv("t,y", 30, i -> i + "," + i * i);
    Run range = smooth(squares, "--weight epan --bandwidth 7.5 --at=-0.1:0.3:0.1");
    assertThat(range.err()).contains("1 position lies outside");
    assertThat(Sheet.of(range.ok()).cells("t")).containsExactly("-0.1", "0", "0.1", "0.2", "0.3");
    assertThat(Sheet.of(range.ok()).cells("y").get(0)).isEmpty();
    Path file = Files.writeString(folder.resolve("at.csv"), "label,t\na,17.3\nb,2.25\n");
    assertThat(
            Sheet.of(smooth(squares, "--weight epan --bandwidth 7.5 --at " + file).ok())
                .numbers("y"))
        .containsExactly(new double[] {17.3 * 17.3, 2.25 * 2.25}, within(1e-9));
    assertThat(smooth(squares, "--weight epan --bandwidth 7.5 --at 5:1:1").err())
        .contains("--at", "never gets");
  }

  @Test
  void aRoughSchemeIsRefusedWithOneThatServes() {
    String line = Sheet.csv("t,y", 30, i -> i + "," + 0.3 * i);
    Run refused = smooth(line, "--weight rect --degree 1 --bandwidth 5.5 --derivative 2");
    assertThat(refused.code()).isEqualTo(2);
    String offered = refused.err().replaceAll("(?s).*needs; (.*) is\\n", "$1");
    assertThat(Sheet.of(smooth(line, offered + " --derivative 2").ok()).error("y_d2", i -> 0))
        .isLessThan(1e-10);
  }

  @Test
  void refineAddsDerivativesAndPointsToSmooth() {
    String squares = Sheet.csv("t,y", 30, i -> i + "," + i * i);
    Sheet refined =
        Sheet.of(
            Run.piped(
                    squares,
                    "refine",
                    "-",
                    "--weight",
                    "epan",
                    "--bandwidth",
                    9.5,
                    "--levels",
                    2,
                    "--derivative",
                    1)
                .ok());
    assertThat(refined.error("y_d1", i -> i / 2.0)).isLessThan(1e-9);
    assertThat(
            Run.piped(squares, "refine", "-", "--weight", "epan", "--bandwidth", 9.5, "--levels", 0)
                .err())
        .contains("phifront smooth");
  }

  @Test
  void theBandOfATunedSlopeHoldsMostOfTheTruth() throws IOException {
    Random random = new Random(2);
    Sheet.tune(
        folder,
        Sheet.csv("t,y", 3000, i -> i + "," + (Math.sin(i / 40.0) + 0.2 * random.nextGaussian())),
        "--derivative",
        1);
    Sheet sheet = Sheet.smoothed(folder);
    double[] low = sheet.numbers("y_d1_low");
    double[] high = sheet.numbers("y_d1_high");
    assertThat(
            IntStream.range(0, 3000)
                .filter(i -> low[i] < Math.cos(i / 40.0) / 40 && Math.cos(i / 40.0) / 40 < high[i])
                .count())
        .isBetween(2500L, 2995L);
    assertThat(sheet.error("y_d1", i -> Math.cos(i / 40.0) / 40)).isLessThan(0.08 / 40);
  }
}
