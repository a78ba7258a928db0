package phifront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the charts of a front with pdflatex, which must be on the PATH with pgfplots. */
@Tag("slow")
class PgfplotsIT {
  @TempDir Path folder;

  private void compile(String name) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", name)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
    assertThat(log).doesNotContain("Missing character", "Overfull", "Float too large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "stopband = 0.25\nbandwidth = 11.5\n"})
  void everyChartCompilesInAPaperAndOneAlone(String study)
      throws IOException, InterruptedException {
    Path config =
        Files.writeString(
            folder.resolve("study.toml"),
            "name = 'a_b & \\undefined{50%} #é 名 ^~'\n"
                + study
                + "[search]\nevaluations = 500\npoints = 30\n");
    Run.of("front", config, "--out", folder.resolve("out")).ok();
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      String inputs =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".tex"))
              .map(
                  name ->
                      "\\begin{figure}[p]\\centering\\input{out/"
                          + name
                          + "}\\caption{A chart.}\\end{figure}\\clearpage\n")
              .collect(Collectors.joining());
      assertThat(inputs).contains("pareto.tex", "weights.tex");
      Files.writeString(
          folder.resolve("paper.tex"),
          "\\documentclass{article}\\usepackage{pgfplots}\\begin{document}\n"
              + inputs
              + "\\end{document}\n");
    }
    compile("paper.tex");
    compile("out/weights.tex");
  }
}
