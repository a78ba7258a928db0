package phifront.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.BadInputException;
import phifront.study.FrontSettings;

class ConfigTest {
  @TempDir Path folder;

  @Test
  void everyShippedConfigIsValid() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("configs"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".toml")).toList())
          .isNotEmpty()
          .allSatisfy(
              file -> assertThat(Config.read(file).settings().build().choices()).isNotEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1252", "UTF-8"})
  void encodingsAndLineEnds(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.toml"), "name = \"Größe\"\rdegree = 5\r\n", Charset.forName(charset));
    FrontSettings settings = Config.read(file).settings().build();
    assertThat(settings.name()).isEqualTo("Größe");
    assertThat(settings.goal().objective().degree()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      degre = 3 | line 1: unknown key 'degre'; did you mean 'degree'?
      [search]~popluation = 5 | line 2: unknown key in [search] 'popluation'; did you mean 'population'?
      degree = 12 | line 1, degree: the degree is 12
      degree = 2.5 | expected a whole number
      stage = "limt" | did you mean 'limit'?
      [family.pwer] | did you mean 'power'?
      [family.power]~p = [5, 2] | line 2, family.power.p: the box of p is empty
      [family.power]~q = [-1, 2] | line 2, family.power.q: q = -1 is out of range
      [family.power]~r = [1, 2] | unknown parameter 'r'
      [family.own]~formula = "1 - x^b"~a = [1, 2] | line 2, family.own.formula: unknown name
      [weight.own]~values = [1, 2] | increases at x = 1
      [choose]~weights = ["epn"] | line 2, choose.weights: unknown weight
      bandwidth = 2.5 | too small for degree 3
      [schemes]~bandwidths = [9.5, 3] | too small for degree 3
      [constraints]~smoothness = 4 | a search for C4 needs degree 4
      [constraints]~monotone = true | use degree 0 or 1
      format_version = 2 | newer phifront
      degree = | line 1
      """)
  void refusesWithTheCauseAndThePlace(String text, String message) {
    assertThatThrownBy(() -> Config.parse(text.replace('~', '\n'), "test").settings().build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
