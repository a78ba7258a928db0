package phifront.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.analysis.Analysis;
import phifront.base.Vectors;
import phifront.scheme.Ends;
import phifront.scheme.Scheme;
import phifront.study.Smoothing;
import phifront.tune.TuneSettings;
import phifront.weight.Weights;

/** Runs the exported smoothers with Debian's NumPy, Octave and gcc, beside the library's own. */
@Tag("slow")
class SmootherCodeIT {
  private static final String NUMPY =
      """
      import numpy, smooth
      for line in open("cases.txt"):
          order, *y = map(float, line.split())
          print(*map(float, smooth.smooth(y, int(order))), sep="\\n")
      """;

  private static final String OCTAVE =
      """
      for line = strsplit(strtrim(fileread('cases.txt')), "\\n")
        numbers = sscanf(line{1}, '%f');
        printf('%.17g\\n', smooth(numbers(2:end), numbers(1)));
      end
      """;

  private static final String C =
      """
      #include "smooth.h"
      #include <stdio.h>
      int main(void) {
        static double y[2000];
        FILE *cases = fopen("cases.txt", "r");
        for (int order; fscanf(cases, "%d", &order) == 1;) {
          size_t n = 0;
          while (fgetc(cases) == ' ' && fscanf(cases, "%lf", y + n) == 1) n++;
          if (smooth(y, n, order, y)) return 1;
          for (size_t i = 0; i < n; i++) printf("%.17g\\n", y[i]);
        }
      }
      """;

  @TempDir Path folder;

  private String run(String... command) throws IOException, InterruptedException {
    Path errors = folder.resolve("errors.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(errors.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    return out;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rect|1|1.5",
        "rect|3|3.7",
        "epan|0|6",
        "epan|3|4.1",
        "tria|2|9.5",
        "trwt|7|12.5",
        "bisq|9|40.5",
        "epan|4|128",
        "epan|1|129.5",
        "table:0=1,0.15=0.76,0.8=0.5|3|200.5",
        "bisq|7|300.5",
        "formula:(1-x^2)*max(a,1)^-2;a=2|2|9.5",
        "parabola:2.3|3|15.5",
        "power-exp:7.1,8,0.58|5|21.5",
        "exp:10|3|12.5",
        "hann:1.5|2|11",
        "gauss:0.3|3|10.5",
        "table:0=1,0.15=0.76,0.8=0.5|3|14.5",
        "spline:0,0.2,0.3,0.4,0.3|3|17.5",
        "formula:sinc(pi*x)*2^-x^2*(1-erf(a*x))+min(0.1,abs(1-x)/2);a=0.5|3|13.5"
      })
  void eachGivesTheNumbersOfSmooth(String weight, int degree, double bandwidth)
      throws IOException, InterruptedException {
    compare(
        new Scheme(Weights.parse(weight), degree, bandwidth),
        new int[] {2, 3, degree + 2, 13, (int) bandwidth + 3, (int) (4 * bandwidth) + 30},
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"epan, 0, 6", "rect, 3, 4.5", "bisq, 5, 21.5", "epan, 3, 140.5"})
  void soItDoesWithFullEnds(String weight, int degree, double bandwidth)
      throws IOException, InterruptedException {
    compare(
        new Scheme(Weights.parse(weight), degree, bandwidth).withEnds(Ends.FULL),
        new int[] {3, 13, (int) bandwidth + 3, (int) (4 * bandwidth) + 30},
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"hamming, 1, 12, HALF", "kaiser:8, 3, 41, FULL", "blackman, 5, 150, HALF"})
  void soItDoesForAFilter(String weight, int degree, double bandwidth, Ends ends)
      throws IOException, InterruptedException {
    compare(
        Scheme.filter(Weights.parse(weight), degree, bandwidth).withEnds(ends),
        new int[] {3, 13, (int) bandwidth + 3, (int) (4 * bandwidth) + 30},
        1e-9);
  }

  @Test
  void numpyRefusesMaskedValuesAsItDoesNan() throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("smooth.py"),
        SmootherCode.of(Analysis.of(new Scheme(Weights.RECT, 1, 3.5)), TuneSettings.DEFAULT)
            .get(SmootherCode.NUMPY));
    String script =
        """
        import numpy, smooth
        for y in numpy.ma.masked_equal([1, 2, 9, 4], 9), [1, 2, numpy.nan, 4], numpy.ma.array([1, 2, 3, 4]):
            try:
                print(round(smooth.smooth(y)[2], 9))
            except ValueError:
                print("refused")
        """;
    assertThat(run("/usr/bin/python3", "-c", script).lines())
        .containsExactly("refused", "refused", "3.0");
  }

  /** The tolerance is a share of the largest value, as in the header of each file. */
  private void compare(Scheme scheme, int[] lengths, double tolerance)
      throws IOException, InterruptedException {
    Analysis analysis = Analysis.of(scheme);
    for (Map.Entry<SmootherCode, String> code :
        SmootherCode.of(analysis, TuneSettings.DEFAULT).entrySet()) {
      Files.writeString(folder.resolve(code.getKey().fileName()), code.getValue());
    }
    Random random = new Random(1);
    double size = 0;
    StringBuilder cases = new StringBuilder();
    DoubleStream.Builder all = DoubleStream.builder();
    for (int length : lengths) {
      for (int order = 0;
          order <= Math.min(scheme.isFilter() ? 0 : 2, analysis.smoothness().orElseThrow().order());
          order++) {
        double[] y = Vectors.tabulate(length, i -> Math.sin(i / 90.0) + random.nextGaussian());
        size = Math.max(size, Arrays.stream(y).map(Math::abs).max().orElseThrow());
        cases
            .append(order)
            .append(Arrays.stream(y).mapToObj(value -> " " + value).collect(Collectors.joining()))
            .append('\n');
        Arrays.stream(Smoothing.smooth(scheme, y, order)).forEach(all);
      }
    }
    double[] expected = all.build().toArray();
    Files.writeString(folder.resolve("cases.txt"), cases);
    Files.writeString(folder.resolve("main.c"), C);
    run(
        "gcc",
        "-std=c99",
        "-O1",
        "-Wall",
        "-Wextra",
        "-pedantic",
        "-Werror",
        "-fsanitize=address,undefined",
        "-fno-sanitize-recover=all",
        "main.c",
        "-o",
        "main",
        "-lm");
    for (String[] command :
        new String[][] {
          {folder.resolve("main").toString()},
          {"/usr/bin/python3", "-W", "error", "-c", NUMPY},
          {"octave-cli", "-q", "--eval", OCTAVE}
        }) {
      double[] found = run(command).lines().mapToDouble(Double::parseDouble).toArray();
      assertThat(found).hasSameSizeAs(expected);
      assertThat(MathArrays.distanceInf(found, expected))
          .as(command[0])
          .isLessThan(tolerance * size);
    }
  }
}
