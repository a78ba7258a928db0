package phifront.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import phifront.analysis.Analysis;
import phifront.analysis.ExactMask;
import phifront.base.BadInputException;
import phifront.data.DataFile;
import phifront.data.Reading;
import phifront.fit.Fitter;
import phifront.fit.Recipe;
import phifront.objective.Objective;
import phifront.scheme.Refiner;
import phifront.scheme.Scheme;
import phifront.table.ReadOptions;
import phifront.tune.TuneSettings;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** Mutated input may give a result or a clear error, and nothing else. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 3000);
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "'",
          "#",
          "/",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "=",
          ":",
          ".",
          "-",
          "+",
          "*",
          "^",
          "e",
          "x",
          "_",
          "0",
          "1",
          "9",
          "00",
          "1e308",
          "1e-320",
          "99999999999999999999",
          "NaN",
          "NA",
          "inf",
          "é",
          "\0",
          "\uFEFF",
          "−",
          "%",
          "\\",
          "null",
          "max(",
          "2024-");

  private static void fuzz(Consumer<String> reader, String... seeds) {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder(seeds[round % seeds.length]);
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), at + random.nextInt(random.nextInt(10) == 0 ? 40 : 3));
        text.replace(
            at, end, random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
      }
      try {
        reader.accept(text.toString());
        accepted++;
      } catch (BadInputException refused) {
        assertThat(refused.getMessage())
            .as("%s", text)
            .isNotBlank()
            .doesNotContain("Exception", "\n");
      } catch (RuntimeException | AssertionError | StackOverflowError crash) {
        throw new AssertionError("on input: " + text, crash);
      }
    }
    assertThat(accepted).isBetween(ROUNDS / 100, ROUNDS - 1);
  }

  @Test
  void weights() {
    fuzz(
        text -> {
          Weight weight = Weights.parse(text);
          assertThat(Weights.parse(weight.written()).at(0.3)).isEqualTo(weight.at(0.3));
          assertThat(Objective.of(3).score(weight).noise()).isFinite().isGreaterThan(1.1249);
          assertThat(Objective.of(3).at(9.5).score(weight).noise()).isFinite();
        },
        "power:2.5,3",
        "power-exp:2,1,0.5",
        "spline:0,0.3,0.5,1",
        "table:0=1,0.4=0.5,1=0",
        "table:3,2,1",
        "parabola:1.5",
        "gauss:0.4",
        "formula:(1 - x^a) * cos(pi*x/2)^b;a=2;b=1.5",
        "formula:max(0, 1-2*x^2)/2^-1");
  }

  @Test
  void masks() {
    fuzz(
        text ->
            assertThat(SchemeJson.of(Analysis.of(ExactMask.parse(text))).pretty())
                .contains("converges"),
        "1/2,1,1/2",
        "[-1,2,6,2,-1]/4",
        "0.25 0.75 0.75 0.25",
        "-0.0625,0,9/16,1,9/16,0,-0.0625");
  }

  @Test
  void tables() {
    Scheme scheme = new Scheme(Weights.parse("epan"), 3, 5.5);
    fuzz(
        text -> {
          try {
            DataFile data =
                DataFile.read(
                    new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.NONE, Reading.NONE);
            assertThat(
                    Arrays.stream(new Refiner(scheme).refine(data.samples().get(0), 2))
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(Double::isFinite))
                .isTrue();
            RefinedCsv.write(
                data,
                Fitter.fit(data.samples(), new Recipe(scheme, TuneSettings.DEFAULT)),
                1,
                0,
                Writer.nullWriter());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        "Title\nt,a,b\n1,2.5,3\n2,NA,1\n3,\"4\",7\n5,1,2\n6,0,1\n",
        "day;y\n01.02.2024;1,5\n02.02.2024;2,5\n03.02.2024;\n05.02.2024;4\n",
        "# x y\n1 0\n0 1\n-1 0\n0 -1\n1 0\n",
        "2024-01-01 10:00+01:00\t1\n2024-01-01 11:30:15.5Z\t2\n2024-01-02\t4\n",
        "y\n1,5\n2\n3,25\n");
  }

  @Test
  void configs() throws IOException {
    fuzz(
        text -> Config.parse(text, "fuzz").settings().build(),
        Files.readString(Path.of("src/test/resources/format-1/study.toml")).replaceAll("#.*", ""),
        "degree = 1\nbandwidth = [2, 9]\n[constraints]\nmonotone = true\n[choose]\nbias_budget = \"50%\"\n");
  }

  @Test
  void schemeFiles() {
    fuzz(
        SchemeJson::parse,
        "{\"format_version\": 1, \"weight\": \"tria\", \"degree\": 1, \"bandwidth\": 1.5, \"mask\": [0.5, 1, 0.5]}",
        "{\"chosen\": [{\"recommended\": true, \"schemes\": [{\"weight\": \"exp:2\", \"degree\": 3, \"bandwidth\": 9.5}]}]}");
  }
}
