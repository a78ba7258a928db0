package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several series, carried columns, codes and angles, from the file to the output. */
class SeriesTest {
  @TempDir Path folder;

  private final Random random = new Random(5);

  @Test
  void interleavedSeriesAreFittedApartAndKeepTheirRows() throws IOException {
    IntToDoubleFunction truth = i -> 40 * (i % 2) + Math.sin(Math.floorDiv(i, 2) / 20.0);
    String text =
        Sheet.csv(
            "t,site,y,note",
            400,
            i ->
                i / 2
                    + ","
                    + "AB".charAt(i % 2)
                    + ","
                    + (truth.applyAsDouble(i) + 0.1 * random.nextGaussian())
                    + ",\"a, "
                    + i
                    + "\"");
    Sheet.tune(folder, text);
    Sheet smoothed = Sheet.smoothed(folder);
    assertThat(smoothed.error("y", truth)).isLessThan(0.04);
    for (String kept : List.of("t", "site", "note")) {
      assertThat(smoothed.cells(kept)).isEqualTo(Sheet.of(text).cells(kept));
    }
    Sheet.tune(folder, text, "--by", "none");
    assertThat(Sheet.smoothed(folder).error("y", i -> 20)).isLessThan(2);
  }

  @Test
  void manyOutlinesShareOneSchemeAndAreDrawnInPart() throws IOException {
    IntToDoubleFunction x = i -> 3 * Math.floorDiv(i, 30) + Math.cos(2 * Math.PI * i / 30);
    Path file =
        Files.writeString(
            folder.resolve("cells.csv"),
            Sheet.csv(
                "cell,x,y",
                126 * 30,
                i ->
                    i / 30
                        + ","
                        + (x.applyAsDouble(i) + 0.05 * random.nextGaussian())
                        + ","
                        + (Math.sin(2 * Math.PI * i / 30) + 0.05 * random.nextGaussian())));
    Run.of("tune", file, "--closed", "--out", folder.resolve("out")).ok();
    assertThat(Sheet.smoothed(folder).error("x", x)).isLessThan(0.025);
    assertThat(folder.resolve("out/fit.svg")).content().contains("12 of 126 series");
  }

  @Test
  void shortSeriesShareTheirNoiseLevel() throws IOException {
    Run run =
        Sheet.tune(
            folder,
            Sheet.csv(
                "subject,t,y",
                600,
                i -> "s" + i / 10 + "," + i % 10 + "," + (0.1 * i + random.nextGaussian())),
            "--json");
    assertThat(run.json().getAsJsonObject("tuning").getAsJsonArray("series").asList())
        .hasSize(60)
        .allSatisfy(
            series ->
                assertThat(
                        series
                            .getAsJsonObject()
                            .getAsJsonArray("columns")
                            .get(0)
                            .getAsJsonObject()
                            .get("sigma")
                            .getAsDouble())
                    .isBetween(0.7, 1.3));
  }

  @Test
  void aSeriesWithoutValuesOrWithOneRowGetsEmptyCells() throws IOException {
    String text =
        Sheet.csv(
                "site,t,a,b",
                60,
                i ->
                    "AB".charAt(i / 30)
                        + ","
                        + i % 30
                        + ","
                        + random.nextGaussian()
                        + ","
                        + (i < 30 ? random.nextGaussian() : ""))
            + "C,0,1,1\n";
    assertThat(Sheet.tune(folder, text).err())
        .contains("no fit for the series 'C'", "no fit, in 'b' of 'B'");
    Sheet smoothed = Sheet.smoothed(folder);
    assertThat(smoothed.cells("b").subList(30, 61)).containsOnly("");
    assertThat(smoothed.cells("a").subList(0, 60)).doesNotContain("");
    assertThat(smoothed.cells("site")).endsWith("C");
  }

  @Test
  void aClockHasNoSayInTheSearch() throws IOException {
    Path file = Sheet.sample("tables/two-times.csv");
    Sheet.tune(folder, file);
    Sheet smoothed = Sheet.smoothed(folder);
    assertThat(smoothed.error("y", i -> Math.sin(i / 25.0))).isLessThan(0.02);
    assertThat(smoothed.cells("frame")).isEqualTo(Sheet.of(file).cells("frame"));
    assertThat(smoothed.numbers("time")).isEqualTo(Sheet.of(file).numbers("time"));
  }

  @Test
  void carriedTextCannotBecomeAFormula() throws IOException {
    Sheet.tune(
        folder,
        Sheet.csv(
            "t,y,note",
            20,
            i -> i + "," + random.nextGaussian() + "," + (i == 3 ? "=1+1" : i == 4 ? "-" : "ok")));
    assertThat(Sheet.smoothed(folder).cells("note")).containsSequence("'=1+1", "-");
  }

  @Test
  void codesDoNotCountAndAreNamed() throws IOException {
    assertThat(Sheet.tune(folder, Sheet.sample("signals/code999.csv")).err())
        .contains("--missing -999");
    assertThat(Sheet.smoothed(folder).error("pm", i -> 20 + 5 * Math.sin(i / 25.0)))
        .isLessThan(0.2);
    String[] refine = {"refine", "-", "--weight", "epan", "--bandwidth", "5.5"};
    IntFunction<String> run =
        code -> Sheet.csv("t,p", 80, i -> i + "," + (i > 20 && i < 40 ? code : 1000 + Math.sin(i)));
    assertThat(Run.piped(run.apply(-9999), (Object[]) refine).err())
        .contains("19 times", "taken for a missing value");
    assertThat(Run.piped(run.apply(0), (Object[]) refine).err())
        .contains("counts in the fit", "--missing 0");
  }

  @Test
  void anAngleIsUnwrappedAndWrappedBack() throws IOException {
    Path file = Sheet.sample("signals/heading.csv");
    assertThat(Sheet.tune(folder, file).err()).contains("--period heading=360");
    assertThat(Sheet.tune(folder, file, "--period", "heading=360").err()).doesNotContain("warning");
    double[] fit = Sheet.smoothed(folder).numbers("heading");
    for (int i = 0; i < fit.length; i++) {
      assertThat(fit[i]).isBetween(0.0, 360.0);
      assertThat(Math.IEEEremainder(fit[i] - 20 * Math.sin(i / 40.0), 360))
          .isCloseTo(0, within(2.0));
    }
  }

  @Test
  void aFastPhaseKeepsItsTurnsAcrossAGapAndRoundARing() {
    String text =
        Sheet.csv(
            "phase",
            60,
            i ->
                i > 20 && i < 26
                    ? "NA"
                    : "" + Math.IEEEremainder(0.3 + 2 * Math.PI * i / 6, 2 * Math.PI));
    for (String form : List.of("--open", "--closed")) {
      double[] fit =
          Sheet.of(
                  Run.piped(
                          text,
                          "refine",
                          "-",
                          "--weight",
                          "epan",
                          "--bandwidth",
                          "9.5",
                          "--levels",
                          "1",
                          "--period",
                          "phase=2pi",
                          form)
                      .ok())
              .numbers("phase");
      for (int i = 0; i < fit.length; i++) {
        assertThat(fit[i])
            .isCloseTo(Math.IEEEremainder(0.3 + Math.PI * i / 6, 2 * Math.PI), within(1e-9));
      }
    }
  }

  @Test
  void theStoredSchemeReadsTheNextFileAlike() throws IOException {
    String text =
        Sheet.csv(
            "day,h,z",
            40,
            i ->
                LocalDate.of(2024, 1, 1)
                        .plusDays(i)
                        .format(DateTimeFormatter.ofPattern("dd/MM/yyyy"))
                    + ","
                    + (i == 9 ? "-1" : (350 + i + random.nextDouble()) % 360)
                    + ","
                    + random.nextGaussian());
    Sheet.tune(folder, text, "--missing", "-1", "--period", "h=360", "--y", "h");
    Path scheme = folder.resolve("out/scheme.json");
    Run next =
        Run.piped(
            "day,h,z\n01/02/2024,358,1\n02/02/2024,-1,5\n03/02/2024,2,2\n",
            "refine",
            "-",
            "--scheme",
            scheme,
            "--levels",
            "1");
    assertThat(Sheet.of(next.ok()).header()).containsExactly("day", "h");
    assertThat(next.err()).contains("--dates dmy", "1 row with missing values");
    assertThat(Sheet.of(next.out()).numbers("h")[3]).isCloseTo(1, within(1.1));
    Run other = Run.piped("t,q\n1,5\n2,-1\n3,7\n", "refine", "-", "--scheme", scheme);
    assertThat(other.ok()).startsWith("t,q");
    assertThat(other.err()).contains("decided afresh", "1 row with missing values");
  }
}
