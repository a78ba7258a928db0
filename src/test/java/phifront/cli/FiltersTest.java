package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import phifront.base.Convolution;
import phifront.base.Vectors;
import phifront.format.StoredResult;
import phifront.objective.Criteria;
import phifront.study.FrontResult;

/** From hertz and a budget of taps to a filter that runs. */
class FiltersTest {
  private static final Path ACCEL = Sheet.sample("signals/accel.csv");

  @TempDir Path folder;

  private Run front(String flags) {
    return Run.of((Object[]) ("front --no-plots --out " + folder + " " + flags).split(" ", -1));
  }

  private static JsonObject recommended(Run run) {
    return run.json().getAsJsonArray("chosen").get(0).getAsJsonObject();
  }

  static Stream<List<String>> requests() throws IOException {
    return Sheet.of(Path.of("src/test/resources/reference/filters.csv")).rows().stream();
  }

  @ParameterizedTest
  @MethodSource("requests")
  @Tag("slow")
  void theBestKnownFiltersAreReached(List<String> row) {
    String objective = row.get(0).split(" ", -1)[1];
    double best = Double.parseDouble(row.get(1));
    for (int seed = 1; seed <= 3; seed++) {
      assertThat(
              recommended(front(row.get(0) + " --json --seed " + seed))
                  .get(objective)
                  .getAsDouble())
          .isLessThan(
              objective.equals("leakage")
                  ? best + 1
                  : best * (objective.equals("noise") ? 1.01 : 1.03));
    }
  }

  @ParameterizedTest
  @MethodSource("requests")
  void theirWeightsScoreAsTheReferenceSays(List<String> row) {
    String flags = row.get(0).replaceAll("--(objectives|taps|cutoff|leakage) \\S+ ?", "").strip();
    JsonObject scored =
        Run.of(
                (Object[])
                    ("weight " + row.get(3) + " --json --bandwidth " + row.get(2) + " " + flags)
                        .split(" ", -1))
            .json()
            .getAsJsonArray("weights")
            .get(0)
            .getAsJsonObject();
    double best = Double.parseDouble(row.get(1));
    assertThat(scored.get(row.get(0).split(" ", -1)[1]).getAsDouble())
        .isCloseTo(best, within(1e-3 * Math.abs(best)));
  }

  @Test
  void aRateOnlyChangesTheUnit() throws IOException {
    String request =
        "--stage filter --objectives noise --taps 15 --degree 1 --leakage -40 --family nodes ";
    JsonObject plain = recommended(front(request + "--stopband 0.25:0.3 --cutoff 0.0625 --json"));
    Run hertz = front(request + "--stopband 256:307.2 --cutoff 64 --rate 1024 --verbose");
    assertThat(hertz.ok()).contains("cut-off 64", " Hz, delay", "from 256 to 307.2 Hz");
    FrontResult stored = StoredResult.read(folder.resolve("result.json"));
    assertThat(stored.recommended().orElseThrow().point().noise())
        .isEqualTo(plain.get("noise").getAsDouble());
    assertThat(stored.settings().goal().bounds()).containsEntry(Criteria.CUTOFF, 0.0625);
    assertThat(stored.settings().goal().objective().application().rate()).hasValue(1024);
    assertThat(plain.get("cutoff").getAsDouble()).isGreaterThanOrEqualTo(0.0625);
    assertThat(front(request + "--stopband 600 --rate 1000").err())
        .contains("600 Hz lies above half the rate");
    assertThat(front(request + "--stopband 50").err()).contains("--rate");
    String taps =
        Run.of("scheme", folder.resolve("result.json"), "--point", 1, "--export", "fir").ok();
    assertThat(Run.of("scheme", folder.resolve("result.json"), "--export", "fir").err())
        .contains(" Hz, delay");
    assertThat(taps.lines().mapToDouble(Double::parseDouble).sum()).isCloseTo(1, within(1e-14));
  }

  @Test
  void theDefaultChoiceAttenuatesTheStopBandOrSaysWhatWould() {
    String brief = " --population 20 --evaluations 100 --points 20 --family nodes --json";
    Run useful = front("--stopband 0.2 --taps 21 --degree 1" + brief);
    assertThat(recommended(useful).get("leakage").getAsDouble()).isLessThanOrEqualTo(-40);
    JsonObject gain = useful.json().getAsJsonObject("as_filter");
    assertThat(gain.get("filter").getAsDouble()).isLessThan(gain.get("own").getAsDouble());
    assertThat(front("--stopband 0.14:0.145 --taps 21" + brief).err())
        .contains("no weight that was found reaches -40 dB", "it can be met with --stage filter");
  }

  @Test
  void tunedTapsRemoveTheHumAndAreTheWholeFit() throws IOException {
    assertThat(Sheet.tune(folder, ACCEL, "--taps", 61, "--stopband", "49:51").out())
        .containsPattern("\\d\\d taps, cut-off [\\d.]+ Hz, delay \\d+ samples");
    double[] fit = Sheet.smoothed(folder).numbers("accel_g");
    double[] truth =
        Vectors.map(
            Sheet.of(ACCEL).numbers("time_s"),
            t ->
                0.5 * Math.sin(6 * Math.PI * t)
                    + 0.25 * Math.sin(22 * Math.PI * t + 1)
                    + 0.6 * Math.exp(-Math.pow((t - 1.5) / 0.02, 2)));
    assertThat(
            MathArrays.distance(
                    Arrays.copyOfRange(fit, 60, 2940), Arrays.copyOfRange(truth, 60, 2940))
                / Math.sqrt(2880)
                / 0.05)
        .isLessThan(0.27);
    double[] taps =
        Files.readAllLines(folder.resolve("out/fir.txt")).stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(taps.length).isLessThanOrEqualTo(61);
    int inner = fit.length - taps.length + 1;
    assertThat(Convolution.slide(taps, Sheet.of(ACCEL).numbers("accel_g"), 0, inner))
        .containsExactly(
            Arrays.copyOfRange(fit, taps.length / 2, taps.length / 2 + inner), within(1e-13));
    assertThat(Run.of("smooth", ACCEL, "--scheme", folder.resolve("out/scheme.json")).ok())
        .isEqualTo(Files.readString(folder.resolve("out/smoothed.csv")));
  }

  @Test
  void whatTapsCannotDoIsRefused() {
    for (String flags :
        List.of(
            "--taps 61 --adaptive",
            "--taps 61 --notch 50",
            "--taps 2",
            "--taps 7 --derivative 1",
            "--taps 7 --stopband 20")) {
      assertThat(
              Run.of(
                      (Object[])
                          ("tune " + ACCEL + " --no-plots --out " + folder + " " + flags)
                              .split(" ", -1))
                  .code())
          .as(flags)
          .isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource({"filter, 0", "filter, 1", "limit, 0", "limit, 2"})
  @Tag("slow")
  void theStreamGivesTheNumbersOfSmooth(String stage, int order)
      throws IOException, InterruptedException {
    String scheme = " --bandwidth 24 --stage " + stage + " --derivative " + order;
    Files.writeString(
        folder.resolve("stream.h"),
        Run.of((Object[]) ("scheme kaiser:5 --export stream.h" + scheme).split(" ", -1)).ok());
    Files.writeString(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        #include "stream.h"
        int main(void) {
          smooth_state state;
          smooth_init(&state);
          double x;
          for (int n = 0; scanf("%lf", &x) == 1; n++) {
            double y = smooth_push(&state, x);
            if (n >= SMOOTH_DELAY) printf("%.17g\\n", y);
          }
          return 0;
        }
        """);
    Path input = Files.write(folder.resolve("in.txt"), Sheet.of(ACCEL).cells("accel_g"));
    Process process =
        new ProcessBuilder(
                "sh",
                "-c",
                "gcc -std=c99 -Wall -Wextra -pedantic -Werror main.c && ./a.out <in.txt >out.txt")
            .directory(folder.toFile())
            .inheritIO()
            .start();
    assertThat(process.waitFor()).isZero();
    double[] streamed =
        Files.readAllLines(folder.resolve("out.txt")).stream()
            .mapToDouble(Double::parseDouble)
            .toArray();
    double[] smoothed =
        Sheet.of(
                Run.of(
                        (Object[])
                            ("smooth " + input + " --keep-outliers --weight kaiser:5" + scheme)
                                .split(" ", -1))
                    .ok())
            .numbers("column1" + (order == 0 ? "" : "_d" + order));
    int delay = smoothed.length - streamed.length;
    assertThat(Arrays.copyOfRange(streamed, delay, streamed.length))
        .containsExactly(Arrays.copyOfRange(smoothed, delay, streamed.length), within(1e-11));
  }
}
