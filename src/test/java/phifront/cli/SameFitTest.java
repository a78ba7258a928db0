package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Vectors;

/** Every way to a fit gives the same fit. */
class SameFitTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "accel, --stopband 45:55",
    "counts, --counts",
    "spikes, --derivative 1",
    "spikes, --keep-outliers --sigma 3",
    "step, --adaptive"
  })
  void theCommandsOfTheReportGiveItsCurves(String name, String flags) throws IOException {
    Path input = Sheet.sample("signals/" + name + ".csv");
    Path out = folder.resolve("out");
    Run.of((Object[]) ("tune " + input + " --out " + out + " " + flags).split(" ", -1)).ok();
    String page = Files.readString(out.resolve("report.html"));
    JsonObject data =
        JsonParser.parseString(between(page, "type=\"application/json\"[^>]*>(.*?)</script>"))
            .getAsJsonObject();
    JsonObject column = first(first(data, "series"), "columns");
    int rows = Sheet.smoothed(folder).rows().size();
    assertThat(data.getAsJsonArray("stops").size()).isGreaterThan(1);
    for (JsonElement element : data.getAsJsonArray("stops")) {
      JsonObject stop = element.getAsJsonObject();
      List<String> words = List.of(stop.get("command").getAsString().split(" ", -1));
      assertThat(Path.of(words.get(2))).isAbsolute();
      String printed = Run.of(words.subList(1, words.size()).toArray()).ok();
      if (stop.has("other")) {
        double[] fit = Sheet.of(printed).numbers(Sheet.of(printed).header().get(1));
        double[] shown =
            unpacked(
                column
                    .getAsJsonArray("others")
                    .get(stop.get("other").getAsInt())
                    .getAsJsonObject());
        int step = (shown.length - 1) / (rows - 1);
        DoubleSummaryStatistics range = Arrays.stream(fit).summaryStatistics();
        assertThat(Vectors.tabulate(rows, row -> shown[row * step]))
            .containsExactly(fit, within(1e-4 * (range.getMax() - range.getMin())));
      } else {
        assertThat(printed).isEqualTo(Files.readString(out.resolve("smoothed.csv")));
      }
    }
  }

  private static String between(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(text)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  private static JsonObject first(JsonObject parent, String list) {
    return parent.getAsJsonArray(list).get(0).getAsJsonObject();
  }

  private static double[] unpacked(JsonObject packed) {
    ByteBuffer bytes =
        ByteBuffer.wrap(Base64.getDecoder().decode(packed.get("shorts").getAsString()))
            .order(ByteOrder.LITTLE_ENDIAN);
    return Vectors.tabulate(
        bytes.limit() / 2,
        i ->
            packed.get("low").getAsDouble()
                + packed.get("step").getAsDouble() * bytes.getChar(2 * i));
  }

  @Test
  void refineNamesTheSpikesThatSmoothLeavesOut() {
    for (String command : List.of("smooth", "refine")) {
      assertThat(
              Run.of(
                      command,
                      Sheet.sample("signals/spikes.csv"),
                      "--weight",
                      "epan",
                      "--bandwidth",
                      21.5)
                  .err())
          .contains(
              "3 gross outliers (line 82, 312, 522), "
                  + (command.equals("smooth") ? "left out of" : "kept in")
                  + " the fit");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--smoothing=1",
        "--keep-outliers",
        "--adaptive",
        "--derivative=1",
        "--bandwidth=61.5"
      })
  void aCleanJumpHasNoOutliersUnderAnyFlag(String flag) throws IOException {
    assertThat(Sheet.tune(folder, Sheet.sample("signals/clean-jump.csv"), flag).err())
        .doesNotContain("gross outlier");
  }
}
