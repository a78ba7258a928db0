package phifront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.study.Check;
import phifront.study.PaperResult;

class CommandsTest {
  @TempDir Path folder;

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

  @Test
  void schemeHasTheFixedKeysAndDoesNotConvergeIsNoError() {
    JsonObject scheme =
        Run.of("scheme", "rect", "--degree", 3, "--bandwidth", 7.5, "--json").json();
    assertThat(scheme.keySet())
        .contains(
            "format_version",
            "weight",
            "degree",
            "bandwidth",
            "mask",
            "first_index",
            "converges",
            "difference_norm",
            "smoothness",
            "sobolev",
            "holder");
    assertThat(scheme.get("difference_norm").getAsDouble()).isEqualTo(29.0 / 42);
    assertThat(scheme.get("first_index").getAsInt()).isEqualTo(-7);
    assertThat(Run.of("scheme", "--mask=1,0,0,1", "--json").json().get("converges").getAsString())
        .isEqualTo("no");
    assertThat(Run.of("scheme", "rect", "--all-bandwidths", "--out", folder).ok())
        .contains("Proven for these", "Holds for large", "0.661895", "29/42");
    assertThat(folder.resolve("difference-norm.png")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fractions | 1/7, 1/2, 5/7, 1/2, 1/7
      csv | -2,0.14285714285714285
      numpy | first_index = -2
      octave | 0.7142857142857143 ...
      c | #define PHIFRONT_MASK_LENGTH 5
      latex | \\frac{5}{7}
      """)
  void exportsStateIndexAndNormalisation(String form, String content) {
    assertThat(Run.of("scheme", "tria", "--degree", 0, "--bandwidth", 2.5, "--export", form).ok())
        .contains(content, "a[-2] to a[2]", "sums to 2");
  }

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
    assertThat(Run.of("tune", file, shape, "--out", folder).ok())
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fornt | did you mean 'front'?
      front --degre 3 | did you mean '--degree'?
      front --degree x | --degree
      front --family pow | did you mean 'power'?
      front --box p=5:2 | the box of p is empty
      front --bandwidth 2 | must be above 3
      front nowhere.toml | nowhere.toml: no such file
      front --population 20000 | above the limit of 10000
      front --evaluations 2000000 | above the limit
      weight epna | did you mean 'epan'?
      weight epan --degree 10 | above the limit of 9
      weight epan --bandwidth NaN | bandwidth
      scheme epan | give --bandwidth
      scheme epan --bandwidth 1e9 | above the limit
      scheme --mask=1,x | coefficient 2
      scheme exp:1 --bandwidth 5.5 --export fractions | no exact fractions
      refine configs/spectrum.csv | --scheme
      refine configs/spectrum.csv --weight epan --bandwidth 9.5 --levels 21 | above the limit of 20
      tune configs/spectrum.csv --y intensty | did you mean 'intensity'?
      tune configs/spectrum.csv --reference | needs --sigma
      tune configs/spectrum.csv --sigma -1 | --sigma
      tune configs | a folder
      """)
  void badInputIsOneLineAndExitTwo(String command, String message) {
    Run run = Run.of((Object[]) command.split(" ", -1));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("error: ").contains(message).hasLineCount(1);
  }

  @Test
  void helpVersionAndCompletion() {
    for (String command : List.of("front", "weight", "scheme", "refine", "tune", "reproduce")) {
      assertThat(Run.of(command, "--help").ok()).contains("Examples:", "  phifront " + command);
    }
    assertThat(Run.of("--version").ok()).matches("phifront \\d+\\.\\d+\\.\\d+\n");
    assertThat(Run.of("completion").ok()).contains("--noise-budget", "complete -F");
  }

  @Test
  void aMismatchWithThePaperExitsOne() {
    Check mismatch = new Check("", "", "", "", Check.Verdict.MISMATCH);
    Check erratum = new Check("", "", "", "", Check.Verdict.ERRATUM);
    assertThat(
            ReproduceCommand.exitCode(new PaperResult(List.of(erratum, mismatch), List.of(), null)))
        .isEqualTo(1);
    assertThat(ReproduceCommand.exitCode(new PaperResult(List.of(erratum), List.of(), null)))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"</script>", "=1+1", "a_b%", "../&\"<up>"})
  void usersTextStaysText(String name) throws Exception {
    String rows =
        IntStream.range(0, 30)
            .mapToObj(i -> i + "," + Math.sin(i * i))
            .collect(Collectors.joining("\n"));
    Run.piped(
            "t,\"" + name.replace("\"", "\"\"") + "\"\n" + rows,
            "tune",
            "-",
            "--out",
            folder.resolve("tune"))
        .ok();
    Path config =
        Files.writeString(
            folder.resolve("study.toml"),
            "name = '" + name + "'\nfamilies = ['exp']\n[search]\nevaluations = 100\npoints = 4");
    Run.of("front", config, "--out", folder.resolve("front")).ok();
    for (String chart : List.of("tune/fit.svg", "front/pareto.svg")) {
      assertThat(
              javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .parse(folder.resolve(chart).toFile())
                  .getDocumentElement()
                  .getTextContent())
          .contains(name);
    }
    for (String page : List.of("tune/report.html", "front/report.html")) {
      assertThat(Files.readString(folder.resolve(page)).split("</script>", -1))
          .hasSize(3)
          .noneMatch(part -> part.contains("<up>"));
    }
    assertThat(Files.readAllLines(folder.resolve("tune/smoothed.csv")).get(0)).doesNotContain(",=");
  }
}
