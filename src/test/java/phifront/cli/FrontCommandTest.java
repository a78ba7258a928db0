package phifront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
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
    String out = front("--noise-budget", "15%", "--verbose").ok();
    assertThat(out)
        .startsWith("Recommended: parabola:1.0712 (")
        .containsSubsequence(
            "φ(x) = max(0, 1 - 1.0712*x^2)",
            "epan at a narrower bandwidth",
            "best (p, q, ξ) weight: power",
            "% more bias",
            "local search after NSGA-II");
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

  @Test
  void weightGivesThePapersPercentages() {
    assertThat(Run.of("weight", "epan", "p4q5").ok())
        .contains("+11.11%", "-44.44%", "+31.58%", "-71.43%", "0.285%");
    JsonObject epan =
        Run.of("weight", "rect", "epan", "--degree", 1, "--json")
            .json()
            .getAsJsonArray("weights")
            .get(1)
            .getAsJsonObject();
    assertThat(epan.get("weight").getAsString()).isEqualTo("epan");
    assertThat(epan.get("degree").getAsInt()).isEqualTo(1);
    assertThat(epan.get("bias").getAsDouble()).isCloseTo(0.2, within(1e-12));
    assertThat(epan.get("noise").getAsDouble()).isCloseTo(0.6, within(1e-12));
  }

  @Test
  void frontWritesItsFolderAndARerunLeavesNoStaleChart() throws IOException {
    JsonObject result = Run.of("front", "--out", folder, "--json", "--pdf").json();
    assertThat(JsonParser.parseString(Files.readString(folder.resolve("result.json"))))
        .isEqualTo(result);
    assertThat(result.getAsJsonArray("front").size()).isGreaterThanOrEqualTo(100);
    JsonObject knee = result.getAsJsonArray("chosen").get(0).getAsJsonObject();
    assertThat(knee.get("floor_weight").getAsString()).startsWith("parabola:");
    assertThat(knee.getAsJsonArray("schemes").asList())
        .extracting(scheme -> scheme.getAsJsonObject().get("bandwidth").getAsDouble())
        .containsExactly(9.5, 10.5);
    assertThat(Files.readString(folder.resolve("front.csv")))
        .startsWith("weight,bias,noise,p,q,xi,");
    for (String chart :
        List.of(
            "pareto",
            "pareto-full",
            "excess",
            "parameters",
            "weights",
            "limit-functions",
            "hypervolume")) {
      BufferedImage image = ImageIO.read(folder.resolve(chart + ".png").toFile());
      assertThat(
              Arrays.stream(
                      image.getRGB(
                          0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                  .distinct()
                  .count())
          .isGreaterThan(50);
      assertThat(Files.readString(folder.resolve(chart + ".svg"))).contains("</text");
      assertThat(Files.readAllBytes(folder.resolve(chart + ".pdf")))
          .startsWith("%PDF".getBytes(UTF_8));
    }
    Run.of("front", "--out", folder, "--family", "exp", "--no-plots").ok();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(".phifront-files", "front.csv", "front-exp.csv", "result.json");
  }

  @Test
  void anUnmetBudgetSaysWhatCanBeMetAndAFailedWeightIsNotRecommended() {
    Run run =
        Run.of(
            "front",
            "--family",
            "hann",
            "--evaluations",
            200,
            "--points",
            5,
            "--noise-budget",
            "0%",
            "--weight",
            "rect",
            "--smoothness",
            3,
            "--no-plots",
            "--out",
            folder);
    assertThat(run.err()).contains("at most 0% above rect", "the least noise on this front is");
    assertThat(run.ok()).contains("C3 is not proven", "Nothing is recommended");
  }
}
