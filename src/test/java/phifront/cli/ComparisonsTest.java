package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import phifront.format.StoredResult;
import phifront.search.Goal;
import phifront.study.FrontResult;
import phifront.study.Repeat;

/** Several studies, several seeds, and objectives that are formulas. */
class ComparisonsTest {
  private static final String BRIEFLY = " --population 20 --evaluations 200 --points 30";

  @TempDir Path folder;

  private Run front(String flags) {
    return piped("", flags);
  }

  private Run piped(String config, String flags) {
    return Run.piped(config, (Object[]) ("front " + flags + BRIEFLY).split(" ", -1));
  }

  private static List<JsonObject> objects(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  @Test
  void aListGivesOneStudyEachAndAPanelForEachOrderOfBias() throws IOException {
    JsonObject all = front("--family power --degree 1,3 --json --out " + folder).json();
    assertThat(objects(all, "studies")).hasSize(2);
    assertThat(objects(all, "studies").get(0).get("front"))
        .isEqualTo(front("--family power --degree 1 --json --no-files").json().get("front"));
    assertThat(
            StoredResult.read(folder.resolve("degree-3/result.json"))
                .settings()
                .goal()
                .objective()
                .degree())
        .isEqualTo(3);
    assertThat(Files.readString(folder.resolve("comparison.svg")))
        .contains("bias, of order 2", "bias, of order 4");
    assertThat(folder.resolve("comparison.tex")).isNotEmptyFile();
  }

  @Test
  void theBestIsRecommendedOnlyAmongComparableStudies() {
    assertThat(front("--family power --objectives noise --bandwidth 5.5,9.5,7.5 --no-files").ok())
        .startsWith("Recommended: bandwidth 9.5, since it has the least noise");
    assertThat(front("--family power --degree 1,3 --no-files").ok())
        .startsWith("No study is recommended");
  }

  @Test
  void tooManyStudiesAreRefusedBeforeAnyRuns() {
    Run run = front("--degree 0,1,2,3,4 --bandwidth 9.5,10.5,11.5,12.5,13.5 --out " + folder);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("24");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFlagGivenTwiceIsNamed() {
    assertThat(front("--family power --seed 1 --seed 2 --no-files").err())
        .containsOnlyOnce("--seed is given more than once");
    assertThat(
            objects(
                front("--family power --degree 1 --degree 3 --no-files --json").json(), "studies"))
        .hasSize(2);
  }

  @Test
  void plotOverlaysResultsUnderTheirLabels() throws IOException {
    for (String family : List.of("power", "exp")) {
      front("--no-plots --family " + family + " --out " + folder.resolve(family)).ok();
    }
    Object[] plot = {
      "plot",
      folder.resolve("power/result.json"),
      folder.resolve("exp/result.json"),
      "--out",
      folder,
      "--label"
    };
    Run.of(Stream.concat(Stream.of(plot), Stream.of("±5 µm & 20°,α <b>", "--no-choices")).toArray())
        .ok();
    assertThat(Files.readString(folder.resolve("comparison.svg")))
        .contains("±5 µm &amp; 20°", "α &lt;b&gt;")
        .doesNotContain("choice");
    assertThat(Files.readString(folder.resolve("comparison.tex")))
        .contains("$\\pm$5 $\\mu$m \\& 20$^\\circ$", "$\\alpha$")
        .doesNotContain("?");
    assertThat(Run.of(Stream.concat(Stream.of(plot), Stream.of("one")).toArray()).code())
        .isEqualTo(2);
  }

  @Test
  void seedsAreMergedAndTheirSpreadIsStored() throws IOException {
    String request = "--family power-exp --stage limit --bandwidth 5.5 --seed 7 ";
    assertThat(front(request + "--seeds 3 --out " + folder).ok()).contains("Over 3 seeds");
    FrontResult merged = StoredResult.read(folder.resolve("result.json"));
    assertThat(merged.repeats()).extracting(Repeat::seed).containsExactly(7L, 8L, 9L);
    for (Repeat repeat : merged.repeats()) {
      assertThat(repeat.hypervolume()).isPositive();
      assertThat(repeat.progress().get(0)).hasSizeGreaterThan(5).isSorted();
      JsonObject alone =
          objects(
                  front(request.replace("7", Long.toString(repeat.seed())) + "--no-files --json")
                      .json(),
                  "chosen")
              .get(0);
      assertThat(repeat.chosen().orElseThrow().noise()).isEqualTo(alone.get("noise").getAsDouble());
    }
    assertThat(Files.readString(folder.resolve("report.html"))).contains("Over 3 seeds");
  }

  @Test
  void aFormulaIsAnObjectiveAndABoundAndIsStored() throws IOException {
    String config =
        """
        objectives = ["risk"]
        families = ["power"]
        [objective.risk]
        formula = "bias^0.25 * noise"
        [objective.steep]
        formula = "p * q"
        """;
    // The most efficient weight at degree 3 is epan, with bias 1/21 and noise 5/4.
    JsonObject best = objects(piped(config, "- --json --no-files").json(), "chosen").get(0);
    assertThat(best.get("risk").getAsDouble()).isCloseTo(1.25 * Math.pow(21, -0.25), within(1e-5));
    JsonObject bounded =
        objects(
                piped(config + "[constraints]\nsteep = 0.6\n", "- --json --out " + folder).json(),
                "chosen")
            .get(0);
    assertThat(bounded.get("steep").getAsDouble()).isBetween(0.55, 0.6);
    FrontResult stored = StoredResult.read(folder.resolve("result.json"));
    Goal goal = stored.settings().goal();
    assertThat(goal.measures(stored.recommended().orElseThrow().point()).of(goal.criteria().get(0)))
        .isEqualTo(bounded.get("risk").getAsDouble());
    Run.of("plot", folder.resolve("result.json")).ok();
  }

  @Test
  void aWeightOnWhichAFormulaIsNotFiniteIsInfeasible() {
    String config =
        "objectives = ['noise', 'own']\nfamilies = ['power']\n[objective.own]\nformula = '%s'\n";
    assertThat(
            objects(
                piped(config.replace("%s", "bias + 0 * sqrt(noise - 1.5)"), "- --json --no-files")
                    .json(),
                "front"))
        .isNotEmpty()
        .allSatisfy(
            point -> assertThat(point.get("noise").getAsDouble()).isGreaterThanOrEqualTo(1.5));
    Run never = piped(config.replace("%s", "sqrt(-noise)"), "- --no-files");
    assertThat(never.code()).isEqualTo(2);
    assertThat(never.err()).contains("own", "not finite");
    assertThat(piped(config.replace("%s", "nois + 1"), "- --no-files").err()).contains("nois");
  }

  @Test
  void aFamilyThatLacksAFormulasParameterIsNamed() {
    String config = "objectives = ['cost']\n[objective.cost]\nformula = 'noise + p'\n";
    Run some = piped(config, "- --no-files --family power,exp");
    assertThat(some.ok()).contains("cost");
    assertThat(some.err()).containsOnlyOnce("exp is left out: it lacks the parameter p");
    Run none = piped(config, "- --no-files --family exp");
    assertThat(none.code()).isEqualTo(2);
  }

  @Test
  void theDifferenceNormIsAnObjective() {
    JsonObject quietest =
        objects(
                front(
                        "--family power --objectives noise,difference-norm --choose noise --json --no-files")
                    .json(),
                "chosen")
            .get(0);
    // The paper's value for rect.
    assertThat(quietest.get("difference-norm").getAsDouble()).isCloseTo(0.661895, within(1e-6));
    JsonObject exact =
        objects(
                front(
                        "--family power --bandwidth 6.5 --objectives noise,difference-norm --choose noise --json --no-files")
                    .json(),
                "chosen")
            .get(0);
    assertThat(exact.get("difference-norm").getAsDouble()).isCloseTo(29.0 / 42, within(1e-9));
  }

  @Test
  void theAnswerIsBriefAndTheJsonWhole() {
    assertThat(front("--no-files").ok().lines()).hasSizeBetween(5, 15);
    assertThat(front("--no-files --verbose").ok()).contains("Pareto front", "merged");
    assertThat(front("--no-files --json").json().keySet())
        .contains("front", "chosen", "families", "seeds");
    assertThat(Run.of("tune", "configs/spectrum.csv", "--no-files").ok().lines())
        .hasSizeBetween(4, 15);
    assertThat(front("configs/spectrum.csv").err()).contains("phifront tune configs/spectrum.csv");
    assertThat(Run.of("tune", "--help").ok())
        .containsSubsequence("--taps", "--no-files", "Reading", "--delimiter");
  }

  @Test
  void withoutFilesTuneGivesTheFitInItsJson() throws IOException {
    Path data = Path.of("configs/spectrum.csv");
    Run.of("tune", data, "--no-plots", "--out", folder.resolve("out")).ok();
    JsonObject piped =
        Run.piped(Files.readString(data), "tune", "-", "--no-files", "--json").json();
    assertThat(
            piped.getAsJsonObject("smoothed").getAsJsonArray("intensity").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray())
        .containsExactly(Sheet.smoothed(folder).numbers("intensity"), within(1e-9));
  }
}
