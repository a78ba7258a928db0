package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.format.SchemeJson;
import phifront.scheme.Response;
import phifront.scheme.Scheme;

/**
 * Signals on which one least-squares scheme goes wrong. The truths are the formulas that made the
 * files.
 */
class SignalsTest {
  @TempDir Path folder;

  private Run tune(String name, Object... flags) throws IOException {
    return Sheet.tune(folder, Sheet.sample("signals/" + name + ".csv"), flags);
  }

  private double error(String column, IntToDoubleFunction truth) throws IOException {
    return Sheet.smoothed(folder).error(column, truth);
  }

  private static double spectrum(int k) {
    return 100
        + 400 / (1 + Math.pow((k - 200) / 6.0, 2))
        + 250 / (1 + Math.pow((k - 420) / 10.0, 2));
  }

  @Test
  void spikesCountNowhereAndAreMarked() throws IOException {
    assertThat(tune("spikes").err()).contains("3 gross outliers (line 82, 312, 522)");
    assertThat(error("counts", SignalsTest::spectrum)).isLessThan(3.4);
    double[] marks = Sheet.smoothed(folder).numbers("counts_outlier");
    assertThat(IntStream.range(0, marks.length).filter(row -> marks[row] == 1))
        .containsExactly(80, 310, 520);
    Run next =
        Run.of(
            "refine",
            Sheet.sample("signals/spikes.csv"),
            "--scheme",
            folder.resolve("out/scheme.json"),
            "--levels",
            "1");
    assertThat(Sheet.of(next.ok()).numbers("counts")[620]).isCloseTo(spectrum(310), within(15.0));
  }

  @Test
  void aFitThatItsResidualsContradictSaysSoFirstAndGivesNoError() throws IOException {
    Run run = tune("spikes", "--keep-outliers");
    assertThat(run.err()).containsOnlyOnce("near 310");
    assertThat(run.out())
        .startsWith("Check this fit")
        .contains("No error is given")
        .doesNotContain("estimated error is", "--adaptive", "--smoothing");
    assertThat(Sheet.smoothed(folder).cells("counts_outlier")).containsOnly("0");
  }

  @Test
  void aSchemeWithoutATreatmentIsPlainLeastSquares() throws IOException {
    Path scheme =
        Files.writeString(
            folder.resolve("old.json"),
            "{\"weight\": \"epan\", \"degree\": 3, \"bandwidth\": 21.5}");
    for (String name : List.of("spikes", "errors")) {
      Path file = Sheet.sample("signals/" + name + ".csv");
      assertThat(Run.of("refine", file, "--scheme", scheme).ok())
          .isEqualTo(
              Run.of("refine", file, "--weight", "epan", "--bandwidth", 21.5, "--errors", "none")
                  .ok());
    }
  }

  @Test
  void uncertaintiesAreFoundByNameOrByTheFileType() throws IOException {
    assertThat(tune("errors").err())
        .contains("'y_err' is the uncertainty of 'y'")
        .doesNotContain("warning");
    assertThat(error("y", i -> Math.sin(i / 25.0))).isLessThan(0.023);
    double[] named = Sheet.smoothed(folder).numbers("y");
    String rows =
        Files.readString(Sheet.sample("signals/errors.csv"))
            .replaceFirst(".*\n", "")
            .replace(',', ' ');
    Sheet.tune(folder, Files.writeString(folder.resolve("scan.xye"), rows));
    assertThat(Sheet.smoothed(folder).numbers("column2")).isEqualTo(named);
  }

  @Test
  void countsNeedTheirFlagAndAreNoOutliers() throws IOException {
    assertThat(tune("counts").err()).contains("uneven", "--counts").doesNotContain("outlier");
    assertThat(tune("counts", "--counts").err()).doesNotContain("warning");
    assertThat(Arrays.stream(Sheet.smoothed(folder).numbers("counts_low")).min().orElseThrow())
        .isNotNegative();
  }

  @Test
  void aJumpGetsAnAdaptiveFitWhichKeepsItSharp() throws IOException {
    assertThat(tune("solvent").out()).contains("the adaptive blend is used");
    assertThat(tune("step").out()).contains("broken at 1 jump");
    double[] data = Sheet.of(Sheet.sample("signals/step.csv")).numbers("y");
    assertThat(error("y", i -> Math.sin(i / 25.0) + (data[i] > 5 ? 10 : 0))).isLessThan(0.03);
  }

  @Test
  void roundingIsNoise() throws IOException {
    assertThat(tune("quant").out()).contains("rounded to steps of 0.5");
    assertThat(error("temp", k -> 20 + 1.5 * Math.sin(k / 90.0))).isLessThan(0.04);
  }

  @Test
  void anExactOutlineKeepsItsSharpTail() throws IOException {
    Run run = tune("foil", "--json");
    assertThat(run.err()).doesNotContain("warning");
    assertThat(
            run.json()
                .getAsJsonObject("tuning")
                .getAsJsonArray("columns")
                .get(0)
                .getAsJsonObject()
                .get("sigma")
                .getAsDouble())
        .isLessThan(1e-6);
    assertThat(Sheet.smoothed(folder).numbers("x"))
        .containsExactly(Sheet.of(Sheet.sample("signals/foil.csv")).numbers("x"), within(5e-4));
  }

  @Test
  void anOutlineThatNowCrossesItselfGetsAWarning() {
    Path file = Sheet.sample("signals/sliver.csv");
    assertThat(
            Run.of(
                    "refine",
                    file,
                    "--closed",
                    "--weight",
                    "epan",
                    "--degree",
                    1,
                    "--bandwidth",
                    7.5)
                .err())
        .contains("crosses itself near (");
    assertThat(
            Run.of(
                    "refine",
                    file,
                    "--closed",
                    "--weight",
                    "epan",
                    "--degree",
                    1,
                    "--bandwidth",
                    1.5)
                .err())
        .doesNotContain("crosses");
  }

  @Test
  void theTableAgreesWithItsHeadline() throws IOException {
    List<Double> scores =
        tune("spike-free", "--one-scheme", "--verbose")
            .out()
            .lines()
            .filter(line -> line.matches(" *(chosen|best of) .*"))
            .map(line -> Double.valueOf(line.replaceFirst(".* ", "")))
            .toList();
    assertThat(scores).hasSizeGreaterThan(5).isSorted();
  }

  @Test
  void anAdaptiveFitOfCountsSmoothsThemWhereTheyAreHigh() throws IOException {
    Random random = new Random(4);
    IntToDoubleFunction mean = i -> 1e5 * Math.exp(-i / 40.0) + 30;
    Sheet.tune(
        folder,
        Sheet.csv(
            "t,n",
            500,
            i ->
                i
                    + ","
                    + Math.round(
                        mean.applyAsDouble(i)
                            + Math.sqrt(mean.applyAsDouble(i)) * random.nextGaussian())),
        "--counts",
        "--adaptive");
    Sheet sheet = Sheet.smoothed(folder);
    // The raw counts have an error of 90.
    assertThat(sheet.error("n", mean)).isLessThan(45);
    assertThat(sheet.numbers("n_high")[0] - sheet.numbers("n")[0]).isBetween(150.0, 700.0);
  }

  @Test
  void heartbeatsAreNoCorrelatedNoise() throws IOException {
    Random random = new Random(4);
    IntToDoubleFunction beats =
        i ->
            0.15 * Math.exp(-Math.pow((i % 104 - 20) / 4.5, 2))
                + Math.exp(-Math.pow((i % 104 - 42) / 1.5, 2))
                - 0.2 * Math.exp(-Math.pow((i % 104 - 46) / 1.8, 2))
                + 0.3 * Math.exp(-Math.pow((i % 104 - 72) / 7.0, 2));
    Sheet.tune(
        folder,
        Sheet.csv(
            "t,y", 3000, i -> i + "," + (beats.applyAsDouble(i) + 0.03 * random.nextGaussian())),
        "--adaptive");
    assertThat(Sheet.smoothed(folder).error("y", beats)).isLessThan(0.7 * 0.03);
  }

  @ParameterizedTest
  @CsvSource({"--notch, 0.05", "--stopband, 0.045"})
  void aToneIsNamedAndGoneWithANotchOrAStopBand(String flag, String band) throws IOException {
    assertThat(tune("hum").out()).contains("(period 20)", "--notch 0.05 ");
    tune("hum", flag, band);
    // The tone alone has an error of 0.14, and the noise one of 0.02.
    assertThat(Sheet.smoothed(folder).error("y", i -> Math.sin(i / 150.0))).isLessThan(0.004);
    assertThat(
            Run.of(
                    "smooth",
                    Sheet.sample("signals/hum.csv"),
                    "--scheme",
                    folder.resolve("out/scheme.json"))
                .ok())
        .isEqualTo(Files.readString(folder.resolve("out/smoothed.csv")));
  }

  @Test
  void theSchemeItselfRemovesAToneCloseToTheSignal() throws IOException {
    Random random = new Random(1);
    Sheet.tune(
        folder,
        Sheet.csv(
            "s,y",
            2000,
            i ->
                i / 500.0
                    + ","
                    + (Math.sin(i / 9.0)
                        + 2 * Math.sin(2 * Math.PI * i / 10.03)
                        + 0.003 * random.nextGaussian())),
        "--stopband",
        "49:51");
    Scheme scheme = SchemeJson.read(folder.resolve("out/scheme.json")).scheme();
    // What is left of the tone sinks in the noise.
    assertThat(2 * Math.abs(Response.of(scheme).gain(1 / 10.03))).isLessThan(0.003 / 4);
    assertThat(Sheet.smoothed(folder).error("y", i -> Math.sin(i / 9.0))).isLessThan(0.003);
  }

  @Test
  void aLoneSineIsNotCalledInterference() throws IOException {
    Random random = new Random(1);
    assertThat(
            Sheet.tune(
                    folder,
                    Sheet.csv(
                        "t,y",
                        1500,
                        i -> i + "," + (Math.sin(i / 5.0) + 0.1 * random.nextGaussian())))
                .out())
        .doesNotContain("tone");
  }

  @Test
  void aToneThatDriftsOrHasHarmonicsIsNamedAsTheCause() throws IOException {
    Random random = new Random(1);
    assertThat(
            Sheet.tune(
                    folder,
                    Sheet.csv(
                        "s,y",
                        2000,
                        i ->
                            i / 1e3
                                + ","
                                + (Math.sin(i / 150.0)
                                    + Math.sin(2 * Math.PI * (49 + i / 2e3) * i / 1e3)
                                    + 0.05 * random.nextGaussian())),
                    "--stopband",
                    45)
                .out())
        .contains("is not steady")
        .doesNotContain("ends clean");
    assertThat(
            Sheet.tune(
                    folder,
                    Sheet.csv(
                        "s,y",
                        2000,
                        i ->
                            i / 1e3
                                + ","
                                + (Math.sin(i / 150.0)
                                    + Math.sin(Math.PI * i / 10)
                                    + 0.4 * Math.sin(Math.PI * i / 5)
                                    + 0.05 * random.nextGaussian())),
                    "--stopband",
                    "45:55")
                .out())
        .contains("at 100 cycles", "above the stop band");
  }
}
