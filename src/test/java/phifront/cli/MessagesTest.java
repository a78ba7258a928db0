package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.data.DataFile;
import phifront.data.Positions;
import phifront.data.Reading;
import phifront.objective.Stage;
import phifront.search.Effort;
import phifront.study.FrontSettings;
import phifront.table.ReadOptions;
import phifront.tune.TuneSettings;

/** What a user is told before a long wait, and after a slip. */
class MessagesTest {
  @TempDir Path folder;

  @Test
  void aLargeOutputIsForetold() {
    DataFile data = DataFile.read(Path.of("configs/spectrum.csv"), ReadOptions.NONE, Reading.NONE);
    // 400 intervals halved 20 times are 419 million rows of two numbers.
    assertThat(Forecast.ofTune(data, TuneSettings.DEFAULT, 20).notice().orElseThrow())
        .contains("14 GB", "--levels");
    assertThat(Forecast.ofTune(data, TuneSettings.DEFAULT, 3).notice()).isEmpty();
  }

  @Test
  void aGridIsForetoldForEverySeries(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("many.csv");
    Files.writeString(
        file, Sheet.csv("id,t,y", 2000, i -> "s" + i / 10 + "," + i % 10 + "," + Math.sin(i)));
    DataFile data = DataFile.read(file, ReadOptions.NONE, Reading.NONE);
    // 200 series at 90,001 positions are 72 million numbers.
    assertThat(
            Forecast.ofSmooth(
                    data, TuneSettings.DEFAULT, 0, Optional.of(Positions.of("0:9:1e-4", data)))
                .notice()
                .orElseThrow())
        .contains("1.2 GB", "--at");
  }

  @Test
  void aLongSearchIsForetold() {
    assertThat(Forecast.ofFront(FrontSettings.builder().build()).notice()).isEmpty();
    assertThat(
            Forecast.ofFront(
                    FrontSettings.builder()
                        .stage(Stage.LIMIT)
                        .effort(new Effort(100, 1_000_000, 129, 1))
                        .build())
                .notice())
        .isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "--band, --bandwidth",
    "--bandwith, --bandwidth",
    "--degre, --degree",
    "--exp, --export"
  })
  void aFlagThatIsCutShortOrMistypedGetsTheRightOne(String typed, String meant) {
    assertThat(Run.of("scheme", "epan", typed, 5).err()).contains("did you mean '" + meant + "'");
  }

  @Test
  void aFlagLikeNoOtherGetsNoGuess() {
    assertThat(Run.of("scheme", "epan", "--window", 5).err())
        .doesNotContain("did you mean")
        .contains("scheme --help");
  }

  @Test
  void aConfigInAnotherEncodingSaysSo() throws IOException {
    // In Shift-JIS the second byte of this letter is a backslash.
    Path config =
        Files.write(
            folder.resolve("study.toml"), "name = \"表\"\n".getBytes(Charset.forName("Shift_JIS")));
    assertThat(Run.of("front", config).err()).contains("line 1", "encoding", "UTF-8");
  }

  @Test
  void schemeLeavesTheFolderOfTuneAlone() throws IOException {
    Sheet.tune(folder, Path.of("configs/spectrum.csv"));
    String before = Files.readString(folder.resolve("out/scheme.json"));
    Run run = Run.of("scheme", "rect", "--bandwidth", 9.5, "--out", folder.resolve("out"));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("smoothed.csv", "--out");
    assertThat(folder.resolve("out/scheme.json")).hasContent(before);
  }
}
