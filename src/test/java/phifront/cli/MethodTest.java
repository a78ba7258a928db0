package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Spread;
import phifront.base.Vectors;

/** What tune decides for the user: a blend, the ends, tones, scales and clocks. */
class MethodTest {
  @TempDir Path folder;

  private static Path sample(String name) {
    return Sheet.sample("signals/" + name + ".csv");
  }

  private Run tune(String name, Object... flags) throws IOException {
    return Sheet.tune(folder, sample(name), flags);
  }

  private void smoothGivesTheSame(String name) throws IOException {
    assertThat(Run.of("smooth", sample(name), "--scheme", folder.resolve("out/scheme.json")).ok())
        .isEqualTo(Files.readString(folder.resolve("out/smoothed.csv")));
  }

  /** The median size of the second differences, which noise rules and a jump does not. */
  private static double roughness(double[] y) {
    return Spread.of(Vectors.tabulate(y.length - 2, i -> y[i] - 2 * y[i + 1] + y[i + 2]));
  }

  @ParameterizedTest
  @CsvSource({"sweep, current", "sign-flip, qx", "sign-flip, qz"})
  void neitherACleanColumnNorAJumpVetoesSmoothing(String name, String column) throws IOException {
    assertThat(tune(name).out())
        .contains("adaptive blend", "--one-scheme", "single scheme as code");
    assertThat(roughness(Sheet.smoothed(folder).numbers(column)))
        .isLessThan(0.1 * roughness(Sheet.of(sample(name)).numbers(column)));
    smoothGivesTheSame(name);
  }

  @Test
  void aColumnThatIsLeftAsItWasComesFirstWithTheReason() throws IOException {
    assertThat(tune("sweep", "--one-scheme").out())
        .startsWith("'current' was left as it was: one scheme serves all columns");
  }

  @Test
  void aJumpUnderADerivativeIsLeftOutOrElseNamed() throws IOException {
    assertThat(tune("counter", "--derivative", 1).err()).contains("jumps at 179.5");
    assertThat(Arrays.stream(Sheet.smoothed(folder).numbers("bytes_d1")).boxed())
        .allMatch(slope -> slope > 84 && slope < 115);
    assertThat(
            Run.of(
                    "smooth",
                    sample("counter"),
                    "--weight",
                    "bisq",
                    "--bandwidth",
                    15.5,
                    "--derivative",
                    1)
                .err())
        .contains("jumps at 179.5", "wrong near it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"filtered-noise", "resampled-noise"})
  void noiseThatWasFilteredIsRemoved(String name) throws IOException {
    JsonObject column =
        Run.of("tune", sample(name), "--no-plots", "--json", "--out", folder.resolve("out"))
            .json()
            .getAsJsonObject("tuning")
            .getAsJsonArray("columns")
            .get(0)
            .getAsJsonObject();
    assertThat(column.get("sigma").getAsDouble()).isCloseTo(0.15, withinPercentage(10));
    assertThat(Sheet.smoothed(folder).error("y", t -> Math.sin(t / 110.0) + t / 1000.0))
        .isLessThan(0.045);
  }

  @Test
  void aRecordGivesTheNoiseAndIsStored() throws IOException {
    double[] y = Sheet.of(sample("filtered-noise")).numbers("y");
    IntFunction<String> noise = t -> t + "," + (y[999 - t] - Math.sin((999 - t) / 110.0));
    Path blank = Files.writeString(folder.resolve("blank.csv"), Sheet.csv("t,y", 1000, noise));
    assertThat(tune("filtered-noise", "--noise-from", blank).out())
        .contains("sigma 0.15", "from its record");
    assertThat(Sheet.smoothed(folder).error("y", t -> Math.sin(t / 110.0) + t / 1000.0))
        .isLessThan(0.045);
    smoothGivesTheSame("filtered-noise");
    assertThat(tune("filtered-noise", "--noise-from", "270:420").out()).contains("from its record");
    Run refused =
        Run.of(
            "tune",
            sample("filtered-noise"),
            "--noise-from",
            "0:20",
            "--out",
            folder.resolve("no"));
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("--noise-from", "too short");
  }

  @Test
  void humAmongPulsesIsNamedAndANotchKeepsThePeaks() throws IOException {
    assertThat(tune("pulses-hum").out()).contains("amplitude 13 at 50 cycles", "--notch 50 ");
    tune("pulses-hum", "--notch", 50);
    double[] data = Sheet.of(sample("pulses-hum")).numbers("y");
    double[] fit = Sheet.smoothed(folder).numbers("y");
    assertThat(roughness(fit)).isLessThan(0.1 * roughness(data));
    assertThat(fit[Vectors.largest(fit)]).isCloseTo(400, withinPercentage(3));
    smoothGivesTheSame("pulses-hum");
    assertThat(tune("pulses-hum", "--notch", 77).err()).contains("no steady tone");
  }

  @Test
  void aNotchTakesHarmonicsToo() throws IOException {
    Random random = new Random(2);
    Sheet.tune(
        folder,
        Sheet.csv(
            "t,y",
            2000,
            t ->
                t
                    + ","
                    + (Math.sin(t / 60.0)
                        + Math.sin(Math.PI / 10 * t)
                        + 0.4 * Math.cos(3 * Math.PI / 10 * t)
                        + 0.3 * Math.cos(Math.PI * t)
                        + 0.05 * random.nextGaussian())),
        "--notch",
        0.05);
    assertThat(Sheet.smoothed(folder).error("y", t -> Math.sin(t / 60.0))).isLessThan(0.015);
  }

  @Test
  void aWeeklyPatternThatGrowsWithTheValuesIsNamedWithAStopBand() throws IOException {
    Random random = new Random(4);
    double[] week = {1.2, 1.15, 1.1, 1.05, 1, 0.8, 0.7};
    String csv =
        Sheet.csv(
            "t,y",
            900,
            t ->
                t
                    + ","
                    + (200
                            + 9000 * Math.exp(-Math.pow((t - 400) / 25.0, 2))
                            + 900 * Math.pow(Math.sin(t / 70.0), 2))
                        * (week[t % 7] + 0.03 * random.nextGaussian()));
    assertThat(Sheet.tune(folder, csv).out())
        .containsPattern("period (7|6.99)")
        .contains("--stopband 0.13");
  }

  @Test
  void fullEndsAreStoredAndNamedSchemesKeepHalfOnes() throws IOException {
    tune("rounded-clock", "--ends", "full", "--weight", "epan", "--degree", 3, "--bandwidth", 25.5);
    smoothGivesTheSame("rounded-clock");
    String full = Files.readString(folder.resolve("out/smoothed.csv"));
    Object[] named = {"smooth", sample("rounded-clock"), "--weight", "epan", "--bandwidth", 25.5};
    assertThat(Run.of(named).ok()).isNotEqualTo(full);
    assertThat(Run.of(Stream.concat(Stream.of(named), Stream.of("--ends", "full")).toArray()).ok())
        .isEqualTo(full);
  }

  @Test
  void aLogScaleKeepsAPeakAtLowFrequencies() throws IOException {
    tune("octave", "--log", "freq");
    assertThat(Arrays.stream(Sheet.smoothed(folder).numbers("db"), 0, 12).max().orElseThrow())
        .isCloseTo(8, within(1.0));
    assertThat(Sheet.smoothed(folder).numbers("freq")[2]).isEqualTo(30);
    smoothGivesTheSame("octave");
    Run refused = Run.of("tune", sample("octave"), "--log", "db", "--out", folder.resolve("no"));
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("'db' must be positive", "line 2");
  }

  /** y = 5/x³ is a line on log scales, with y′ = −15/x⁴ and y″ = 60/x⁵. */
  @Test
  void aPowerLawIsExactOnLogScalesWithItsDerivatives() {
    String csv = Sheet.csv("x,y", 80, i -> Math.pow(1.1, i) + "," + 5 * Math.pow(1.1, -3 * i));
    assertThat(Run.piped(csv, "smooth", "-", "--weight", "bisq", "--bandwidth", 15.5).err())
        .contains("--log x,y");
    Sheet at =
        Sheet.of(
            Run.piped(
                    csv,
                    "smooth",
                    "-",
                    "--weight",
                    "bisq",
                    "--bandwidth",
                    15.5,
                    "--log",
                    "x,y",
                    "--derivative",
                    2,
                    "--at",
                    "2:20:9")
                .ok());
    double[] x = at.numbers("x");
    assertThat(x).containsExactly(2, 11, 20);
    for (int i = 0; i < x.length; i++) {
      assertThat(at.numbers("y")[i]).isCloseTo(5 / Math.pow(x[i], 3), withinPercentage(1e-6));
      assertThat(at.numbers("y_d1")[i]).isCloseTo(-15 / Math.pow(x[i], 4), withinPercentage(1e-6));
      assertThat(at.numbers("y_d2")[i]).isCloseTo(60 / Math.pow(x[i], 5), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole-seconds", "rounded-clock"})
  void aRoundedClockIsPutBackOnItsSteps(String name) throws IOException {
    assertThat(tune(name).err()).contains("even clock");
    assertThat(Sheet.smoothed(folder).error("x_residual", row -> 0))
        .isCloseTo(0.02, withinPercentage(15));
  }

  @Test
  void soAreWholeSecondsThatAreNumbers() throws IOException {
    String csv = Sheet.csv("time,y", 200, i -> i / 10 + "," + Math.sin(i / 9.0));
    assertThat(Sheet.tune(folder, csv).err()).contains("even clock");
    assertThat(Sheet.smoothed(folder).error("y", i -> Math.sin(i / 9.0))).isLessThan(1e-6);
    assertThat(Sheet.tune(folder, csv, "--x", "time", "--clock", "as-written").err())
        .doesNotContain("even clock");
  }

  @ParameterizedTest
  @CsvSource({"150, even clock", "700, dropped rows"})
  void aDroppedRowIsAllowedForOrElseNamed(int rate, String said) throws IOException {
    IntUnaryOperator tick = i -> i < 100 ? i : i + 1;
    String csv =
        Sheet.csv(
            "time,y",
            300,
            i ->
                Math.rint(1000.0 * tick.applyAsInt(i) / rate) / 1000
                    + ","
                    + Math.sin(tick.applyAsInt(i) / 9.0));
    assertThat(Sheet.tune(folder, csv).err()).contains(said);
  }

  @Test
  void replicatesAreNoRoundedClock() throws IOException {
    Random random = new Random(6);
    assertThat(
            Sheet.tune(
                    folder,
                    Sheet.csv(
                        "time,y",
                        120,
                        i ->
                            i / 3
                                + ","
                                + (Math.sin(Math.floor(i / 3.0) / 5)
                                    + 0.02 * random.nextGaussian())),
                    "--x",
                    "time")
                .err())
        .doesNotContain("even clock");
  }

  @Test
  void aPositionThatTurnsBackIsNamed() throws IOException {
    assertThat(tune("sweep", "--x", "voltage").err()).contains("'voltage' turns back");
  }
}
