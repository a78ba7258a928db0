package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemeCommandTest {
  @TempDir Path folder;

  private static double[] mask(JsonObject scheme) {
    return scheme.getAsJsonArray("mask").asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "numpy", "matlab", "c", "json"})
  void anExportPastedBackIsTheSameScheme(String form) {
    String export = Run.of("scheme", "epan", "--bandwidth", 9.5, "--export", form).ok();
    JsonObject original = Run.of("scheme", "epan", "--bandwidth", 9.5, "--json").json();
    JsonObject pasted = Run.of("scheme", "--mask=" + export, "--json").json();
    JsonObject nearest = pasted.getAsJsonObject("nearest");
    assertThat(mask(pasted)).containsExactly(mask(original));
    assertThat(mask(nearest)).containsExactly(mask(original), within(1e-15));
    assertThat(nearest.keySet()).containsAll(List.of("scale", "distance", "holder", "witness"));
    assertThat(nearest.get("scale").getAsDouble()).isEqualTo(1);
    for (String key : List.of("converges", "smoothness", "reproduction_degree", "first_index")) {
      assertThat(nearest.get(key)).as(key).isEqualTo(original.get(key));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fractions", "csv", "numpy", "matlab", "c", "json"})
  void anExportKeepsItsFirstIndex(String form) {
    String export =
        Run.of("scheme", "--mask=[1,3,3,1]/4", "--first-index=5", "--export", form).ok();
    JsonObject pasted = Run.of("scheme", "--mask=" + export, "--json").json();
    assertThat(pasted.get("first_index").getAsInt()).isEqualTo(5);
    assertThat(pasted.get("nearest").isJsonNull()).isTrue();
  }

  @Test
  void theTerminalLeadsWithTheNearestMaskAndKeepsTheVerdictAsTyped() {
    assertThat(Run.of("scheme", "--mask=-0.0442,0,0.3977,0.7071,0.3977,0,-0.0442").ok())
        .startsWith("The nearest mask")
        .containsSubsequence(
            "by 1.414214", "4 factors", "-1/16, 0, 9/16, 1", "yes:", "as typed", "-0.0442", "no:");
  }

  @Test
  void allBandwidthsGivesThePapersResultsAtDegreeOne() {
    assertThat(
            Run.of(
                    "scheme",
                    "tria",
                    "--degree=1",
                    "--all-bandwidths",
                    "--no-plots",
                    "--out",
                    folder)
                .ok())
        .containsSubsequence("At every bandwidth", "C1 above 2", "proven", "r(j/n) / n^2", "r(t)");
    JsonObject json =
        Run.of(
                "scheme",
                "formula:1-x",
                "--degree=0",
                "--all-bandwidths",
                "--bandwidth=9.5",
                "--no-plots",
                "--json",
                "--out",
                folder)
            .json();
    assertThat(json.getAsJsonArray("claims").asList())
        .map(JsonElement::getAsJsonObject)
        .map(claim -> claim.get("property").getAsString() + " " + claim.get("status").getAsString())
        .containsExactly(
            "converges numerical", "no-overshoot numerical", "monotone numerical", "c1 numerical");
  }

  @Test
  void schemeHasTheFixedKeysAndDoesNotConvergeIsNoError() {
    JsonObject scheme =
        Run.of("scheme", "rect", "--degree", 3, "--bandwidth", 7.5, "--json").json();
    assertThat(scheme.keySet())
        .contains(
            "format_version",
            "weight",
            "degree",
            "bandwidth",
            "mask",
            "first_index",
            "converges",
            "difference_norm",
            "smoothness",
            "sobolev",
            "holder");
    assertThat(scheme.get("difference_norm").getAsDouble()).isEqualTo(29.0 / 42);
    assertThat(scheme.get("first_index").getAsInt()).isEqualTo(-7);
    assertThat(Run.of("scheme", "--mask=1,0,0,1", "--json").json().get("converges").getAsString())
        .isEqualTo("no");
    assertThat(Run.of("scheme", "rect", "--all-bandwidths", "--out", folder).ok())
        .contains("Proven for these", "Holds for large", "0.661895", "29/42");
    assertThat(folder.resolve("difference-norm.png")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fractions | 1/7, 1/2, 5/7, 1/2, 1/7
      csv | -2,0.14285714285714285
      numpy | first_index = -2
      octave | 0.7142857142857143 ...
      c | #define PHIFRONT_MASK_LENGTH 5
      latex | \\frac{5}{7}
      """)
  void exportsStateIndexAndNormalisation(String form, String content) {
    assertThat(Run.of("scheme", "tria", "--degree", 0, "--bandwidth", 2.5, "--export", form).ok())
        .contains(content, "a[-2] to a[2]", "sums to 2");
  }
}
