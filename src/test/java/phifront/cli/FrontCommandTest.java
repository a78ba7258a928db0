package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontCommandTest {
  @TempDir Path folder;

  private Run front(Object... flags) {
    return Run.of(
        Stream.concat(
                Stream.of("front", "--evaluations", 1000, "--points", 20, "--out", folder),
                Stream.of(flags))
            .toArray());
  }

  @Test
  void theAnswerComesFirstAndTheSearchLast() throws IOException {
    String out = front("--noise-budget", "15%").ok();
    assertThat(out)
        .startsWith("Recommended: parabola:1.0712 (")
        .containsSubsequence(
            "φ(x) = max(0, 1 - 1.0712*x^2)",
            "epan at a narrower bandwidth",
            "best (p, q, ξ) weight: power",
            "% more bias",
            "polish gained");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("max(0, 1 - 1.0712*x^2)", "--export latex");
  }

  @Test
  void theFloorIsReportedAndDrawnAtAGivenBandwidth() throws IOException {
    JsonObject chosen =
        front("--bandwidth", 9.5, "--family", "nodes", "--bias-budget", 9.652, "--json")
            .json()
            .getAsJsonArray("chosen")
            .get(0)
            .getAsJsonObject();
    assertThat(chosen.get("noise").getAsDouble()).isCloseTo(0.332921328263, withinPercentage(0.02));
    assertThat(chosen.get("above_floor_percent").getAsDouble()).isBetween(0.0, 0.02);
    assertThat(chosen.get("formula").getAsString()).startsWith("straight lines through (0, 1)");
    assertThat(folder.resolve("excess.svg")).exists();
    assertThat(Files.readAllLines(folder.resolve("front.csv")).get(0))
        .endsWith("above_floor_percent");
  }

  @Test
  void latexStatesTheFormulaAndTheWitness() {
    assertThat(Run.of("scheme", "rect", "--bandwidth", 7.5, "--export", "latex").ok())
        .contains(
            "$\\phi(x) = 1$", "The scheme converges: the difference scheme has norm $29/42 < 1$");
  }
}
