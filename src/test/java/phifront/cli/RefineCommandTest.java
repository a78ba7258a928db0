package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefineCommandTest {
  @TempDir Path folder;

  @Test
  void refineKeepsNamesOrderAndDirection() {
    assertThat(
            Run.piped(
                    "Level,TIME\n0,3\n4,2\n2,1\n",
                    "refine",
                    "-",
                    "--x",
                    "time",
                    "--weight",
                    "rect",
                    "--degree",
                    1,
                    "--bandwidth",
                    1.5,
                    "--levels",
                    1)
                .ok())
        .isEqualTo("Level,TIME\n0,3\n2,2.5\n4,2\n3,1.5\n2,1\n");
    assertThat(
            Run.piped(
                    "d,y\n20240228,0\n20240301,2\n",
                    "refine",
                    "-",
                    "--weight",
                    "rect",
                    "--degree",
                    1,
                    "--bandwidth",
                    1.5,
                    "--levels",
                    1)
                .ok())
        .isEqualTo("d,y\n2024-02-28,0\n2024-02-29,1\n2024-03-01,2\n");
    Path chart = folder.resolve("ring.svg");
    assertThat(
            Run.of(
                    "refine",
                    "configs/outline.csv",
                    "--closed",
                    "--weight",
                    "epan",
                    "--bandwidth",
                    21.5,
                    "--levels",
                    2,
                    "--plot",
                    chart)
                .ok()
                .lines())
        .hasSize(1 + 4 * 240);
    assertThat(chart).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({"spectrum, --open, 401", "outline, --closed, 240"})
  void refineWithTheTunedSchemeGivesTunesOwnCurve(String name, String shape, int rows)
      throws IOException {
    String file = "configs/" + name + ".csv";
    assertThat(Run.of("tune", file, shape, "--out", folder, "--verbose").ok())
        .contains("converges", "leave out bias", "best of");
    assertThat(Run.of("refine", file, shape, "--scheme", folder.resolve("scheme.json")).ok())
        .isEqualTo(Files.readString(folder.resolve("refined.csv")));
    assertThat(Files.readAllLines(folder.resolve("smoothed.csv"))).hasSize(rows + 1);
    assertThat(folder.toFile().list())
        .contains("fit.png", "residuals.svg", "tradeoff.png", "report.html");
    assertThat(Run.of("tune", folder.resolve("smoothed.csv"), "--out", folder).err())
        .contains("this run's input");
  }

  @Test
  void tuneNamesTheFlagsThatItsDataNeed() {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(
                i -> Math.max(0, 3 * Math.sin(i / 4.0) + Math.sin(i * i) / 4) + "," + (i + i / 7))
            .collect(Collectors.joining("\n", "rain,day no\n", ""));
    assertThat(Run.piped(rows, "tune", "-", "--no-plots", "--out", folder).err())
        .contains("'day no' is, and --x 2 makes it the position");
    Run run = Run.piped(rows, "tune", "-", "--x", "day no", "--no-plots", "--out", folder);
    assertThat(run.ok()).endsWith("scheme.json --x 'day no'\n");
    assertThat(run.err()).contains("never negative").doesNotContain("--shape");
  }

  @Test
  void aUsersWeightSurvivesTheSchemeFile() {
    String weight = "formula:(1-x^a)*cos(pi*x/2);a=2.5";
    Run.of("scheme", weight, "--bandwidth", 8.5, "--out", folder).ok();
    assertThat(
            Run.of("refine", "configs/spectrum.csv", "--scheme", folder.resolve("scheme.json"))
                .ok())
        .isEqualTo(
            Run.of("refine", "configs/spectrum.csv", "--weight", weight, "--bandwidth", 8.5).ok());
  }
}
