package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Progress;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.study.ColumnFit;
import phifront.study.TuneStudy;
import phifront.tune.TuneSettings;

/** Real series have blank ends, steep ends and gaps, and none of those may spoil the rest. */
class HarmTest {
  @TempDir Path folder;

  private static Path sample(String name) {
    return Sheet.sample("signals/" + name + ".csv");
  }

  private static double wave(double t) {
    return 10 + 3 * Math.sin(2 * Math.PI * t / 48);
  }

  @Test
  void blankCellsAtAnEndStayEmptyAndSpoilNothing() throws IOException {
    Sheet.tune(folder, sample("blank-start"));
    double[] level = Sheet.smoothed(folder).numbers("level");
    assertThat(Arrays.stream(level, 0, 3).allMatch(Double::isNaN)).isTrue();
    assertThat(level[3]).isCloseTo(wave(15), within(0.3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"even", "uneven", "descending", "jump", "counts", "derivative"})
  void blankRowsAtTheEndsChangeNothing(String kind) {
    Random random = new Random(kind.length());
    int before = 1 + random.nextInt(20);
    int count = 160;
    double[] x =
        Vectors.tabulate(
            before + count + 7,
            i ->
                (kind.equals("descending") ? -1 : 1)
                    * (i + (kind.equals("uneven") ? 0.7 * random.nextDouble() : 0)));
    double[] y =
        Vectors.tabulate(
            x.length,
            i ->
                (i < before || i >= before + count)
                    ? Double.NaN
                    : Math.rint(5 * wave(i) + 3 * random.nextGaussian())
                        + ((kind.equals("jump") && i > 90) ? 80 : 0)
                        + (i == 60 ? 90 : 0));
    TuneSettings settings =
        kind.equals("counts")
            ? TuneSettings.DEFAULT.asCounts()
            : TuneSettings.DEFAULT.withDerivative(kind.equals("derivative") ? 1 : 0);
    ColumnFit padded =
        TuneStudy.run(new Samples(x, List.of(y), false), settings, Progress.NONE).fits().get(0);
    ColumnFit bare =
        TuneStudy.run(
                new Samples(
                    Arrays.copyOfRange(x, before, before + count),
                    List.of(Arrays.copyOfRange(y, before, before + count)),
                    false),
                settings,
                Progress.NONE)
            .fits()
            .get(0);
    for (int row = 0; row < count; row++) {
      assertThat(padded.fitted(before + row)).isEqualTo(bare.fitted(row));
      assertThat(padded.band(before + row)).isEqualTo(bare.band(row));
    }
    assertThat(padded.outliers()).containsExactly(60);
    assertThat(padded.fitted(before - 1)).isNaN();
    assertThat(padded.fitted(before + count)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"good-end", "steep-start"})
  void aGoodEndValueIsKept(String name) throws IOException {
    Sheet.tune(folder, sample(name));
    double[] data = Sheet.of(sample(name)).numbers("y");
    double[] fit = Sheet.smoothed(folder).numbers("y");
    assertThat(fit[0]).isCloseTo(data[0], within(0.01));
    assertThat(fit[99]).isCloseTo(data[99], within(0.01));
  }

  @Test
  void theBandInALongGapHoldsTheSignal() throws IOException {
    assertThat(Sheet.tune(folder, sample("long-gap")).err()).contains("long gap", "--max-gap");
    Sheet sheet = Sheet.smoothed(folder);
    double[] fit = sheet.numbers("level");
    double[] low = sheet.numbers("level_low");
    double[] high = sheet.numbers("level_high");
    for (int t = 180; t < 260; t++) {
      assertThat(wave(t)).isBetween(low[t], high[t]);
      assertThat(fit[t]).isBetween(6.5, 13.5);
    }
    assertThat(fit[179]).isCloseTo(wave(179), within(0.4));
    assertThat(fit[260]).isCloseTo(wave(260), within(0.4));
  }

  @Test
  void aGapAboveTheLimitStaysEmptyInEveryCommand() throws IOException {
    Sheet.tune(folder, sample("long-gap"), "--max-gap", 80);
    Path scheme = folder.resolve("out/scheme.json");
    assertThat(empty(Sheet.smoothed(folder))).isEqualTo(80);
    assertThat(empty(Sheet.of(folder.resolve("out/refined.csv")))).isEqualTo(81 * 8 - 1);
    assertThat(
            empty(
                Sheet.of(
                    Run.of("smooth", sample("long-gap"), "--scheme", scheme, "--at", "170:270:0.5")
                        .ok())))
        .isEqualTo(161);
    assertThat(
            empty(
                Sheet.of(
                    Run.of("smooth", sample("long-gap"), "--scheme", scheme, "--max-gap", 81)
                        .ok())))
        .isZero();
    assertThat(
            empty(
                Sheet.of(
                    Run.of(
                            "refine",
                            sample("long-gap"),
                            "--weight",
                            "epan",
                            "--bandwidth",
                            9.5,
                            "--levels",
                            1,
                            "--max-gap",
                            5)
                        .ok())))
        .isEqualTo(161);
  }

  private static long empty(Sheet sheet) {
    return sheet.cells("level").stream().filter(String::isEmpty).count();
  }

  @Test
  void aCubicCrossesALongGapUnchanged() {
    DoubleUnaryOperator cubic = t -> Math.pow(t / 30 - 1.3, 3) - t / 20;
    String csv =
        Sheet.csv("t,y", 120, t -> t + "," + ((t > 40 && t < 75) ? "" : cubic.applyAsDouble(t)));
    Sheet sheet =
        Sheet.of(
            Run.piped(
                    csv,
                    "refine",
                    "-",
                    "--weight",
                    "bisq",
                    "--bandwidth",
                    11.5,
                    "--levels",
                    1,
                    "--derivative",
                    1)
                .ok());
    assertThat(sheet.error("y", row -> cubic.applyAsDouble(row / 2.0))).isLessThan(1e-9);
    assertThat(sheet.error("y_d1", row -> Math.pow(row / 60.0 - 1.3, 2) / 10 - 0.05))
        .isLessThan(1e-8);
  }
}
