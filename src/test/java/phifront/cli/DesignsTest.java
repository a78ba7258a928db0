package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests under bounds, as a user types them. */
class DesignsTest {
  private static final String BRIEFLY = " --evaluations 200 --points 6";

  @TempDir Path folder;

  private Run front(String flags) {
    List<Object> words = new ArrayList<>(List.of("front", "--no-plots", "--out", folder));
    words.addAll(List.of(flags.split(" ", -1)));
    return Run.of(words.toArray());
  }

  private JsonObject recommended(String flags) {
    JsonObject first =
        front(flags + " --json").json().getAsJsonArray("chosen").get(0).getAsJsonObject();
    assertThat(first.get("recommended").getAsBoolean()).isTrue();
    return first;
  }

  /** The figures come from the weight as it is printed, scored anew. */
  private void reaches(String request, double best, String more) {
    JsonObject chosen = recommended(request + more);
    String weight = chosen.get("weight").getAsString();
    List<Object> words =
        new ArrayList<>(
            List.of("weight", weight, "--json", "--bandwidth", chosen.get("bandwidth")));
    List<String> flags = List.of(request.split(" ", -1));
    for (String flag : List.of("--degree", "--stopband", "--derivative", "--correlation")) {
      if (flags.contains(flag)) {
        words.addAll(flags.subList(flags.indexOf(flag), flags.indexOf(flag) + 2));
      }
    }
    JsonObject scored =
        Run.of(words.toArray()).json().getAsJsonArray("weights").get(0).getAsJsonObject();
    String objective = flags.get(1);
    assertThat(scored.get(objective).getAsDouble())
        .isLessThan(
            Map.of("noise", 1.01 * best, "bias", 1.03 * best, "leakage", best + 1).get(objective));
    assertThat(2 * Math.ceil(chosen.get("bandwidth").getAsDouble()) - 1)
        .isLessThanOrEqualTo(Double.parseDouble(flags.get(flags.indexOf("--taps") + 1)));
    Map.of("--leakage", "leakage", "--max-bias", "bias")
        .forEach(
            (flag, key) -> {
              if (flags.contains(flag)) {
                assertThat(scored.get(key).getAsDouble())
                    .isLessThanOrEqualTo(Double.parseDouble(flags.get(flags.indexOf(flag) + 1)));
              }
            });
    assertThat(weight).doesNotContainPattern("[1-9]\\d{6}").hasSizeLessThan(220);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/designs.csv", numLinesToSkip = 1)
  void thePolishAloneReachesEachReferenceDesign(String request, double best) {
    reaches(request, best, " --family nodes" + BRIEFLY);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvFileSource(resources = "/reference/designs.csv", numLinesToSkip = 1)
  void eachReferenceDesignIsReachedOnThreeSeeds(String request, double best) {
    for (int seed = 1; seed <= 3; seed++) {
      reaches(request, best, " --seed " + seed);
    }
  }

  @Test
  void aStopBandSearchesAllWeightsAndThePowerWeightStandsBeside() {
    assertThat(
            front("--objectives noise --stopband 0.3 --leakage -40 --taps 21 --verbose" + BRIEFLY)
                .ok())
        .containsSubsequence(
            "Recommended: table:", "best (p, q, ξ) weight: ", "more noise", "nodes")
        .doesNotContain("free-form");
  }

  /** With 61 taps the family power has a bias of 1,409, and all weights together one of 1,104. */
  @Test
  void aNamedFamilyGetsItsOwnOptimumAndIsToldWhatItGivesUp() throws IOException {
    String out =
        front(
                "--family power --objectives bias --taps 81 --stopband 0.098:0.102 --leakage -60"
                    + BRIEFLY)
            .ok();
    assertThat(number(out, "bias ([\\d.]+), noise")).isBetween(1104.0, 1410.0);
    assertThat(number(out, "A free-form weight would have ([\\d.]+)% less bias"))
        .isBetween(21.0, 23.0);
    Path figures = folder.resolve("figures");
    Run.of("plot", folder.resolve("result.json"), "--out", figures).ok();
    assertThat(Files.readString(figures.resolve("report.html")))
        .contains("A free-form weight would have");
  }

  private static double number(String text, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as(text).isTrue();
    return Double.parseDouble(matcher.group(1));
  }

  @Test
  void anImpossibleRequestIsProvenSoAndItsRemediesWork() {
    String request = "--objectives noise --stopband 0.25 --leakage -50 --family nodes" + BRIEFLY;
    Run refused = front(request + " --taps 9");
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err())
        .contains("proven impossible", "no filter of 9 taps", "the nearest has leakage");
    int taps = (int) number(refused.err(), "with (\\d+) taps");
    assertThat(recommended(request + " --taps " + taps).get("leakage").getAsDouble())
        .isLessThanOrEqualTo(-50);
    Run nearly = front(request + " --taps " + (taps - 2));
    assertThat(nearly.err())
        .contains("not ruled out", "with " + taps + " taps", "at degree 1")
        .doesNotContain("impossible");
    assertThat(
            recommended(request + " --degree 1 --taps " + (taps - 2)).get("leakage").getAsDouble())
        .isLessThanOrEqualTo(-50);
  }

  @Test
  void aRequestThatOnlyTheNamedFamilyMissesNamesTheFreeForm() {
    assertThat(
            front(
                    "--objectives noise --degree 1 --taps 21 --stopband 0.15 --leakage -50 --family power"
                        + BRIEFLY)
                .err())
        .contains("not ruled out", "it can be met with --family nodes");
  }

  /** No weight has less noise than rect, which is 9/8 at degree 3. */
  @Test
  void aBoundBelowTheFloorIsProvenImpossible() {
    assertThat(front("--max-noise 1.1" + BRIEFLY).err())
        .contains("proven impossible", "no weight has less noise than 1.125", "at degree 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5.0001", "7.00000001", "6.99999"})
  void aNodeBesideTheEndOfTheWindowIsWritten(String bandwidth) {
    assertThat(
            recommended("--family nodes --choose noise --bandwidth " + bandwidth + BRIEFLY)
                .get("weight")
                .getAsString())
        .isEqualTo("rect");
    assertThat(
            recommended("--family nodes --bandwidth " + bandwidth + BRIEFLY)
                .get("weight")
                .getAsString())
        .doesNotContainPattern("[1-9]\\d{5}");
  }

  /**
   * Its limit function is the mean of two quartic B-splines one sample apart, so the noise of its
   * second derivative is (4·66 − 2·26 − 4·1)/480, from the quintic B-spline's values.
   */
  @Test
  void aWeightOfDegreeOneCanHaveASecondDerivative() {
    JsonObject scored =
        Run.of(
                "weight",
                "table:1,0.875,0.5,0.125,0",
                "--degree",
                1,
                "--bandwidth",
                4,
                "--derivative",
                2,
                "--json")
            .json()
            .getAsJsonArray("weights")
            .get(0)
            .getAsJsonObject();
    assertThat(scored.get("feasible").getAsBoolean()).isTrue();
    assertThat(scored.get("noise").getAsDouble()).isCloseTo(208.0 / 480, within(1e-10));
    assertThat(front("--degree 1 --smoothness 3").err()).contains("only isolated weights");
    assertThat(front("--degree 1 --derivative 2").err()).contains("only isolated weights");
  }
}
