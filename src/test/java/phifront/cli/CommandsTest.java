package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.study.Check;
import phifront.study.PaperResult;

class CommandsTest {
  @TempDir Path folder;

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
