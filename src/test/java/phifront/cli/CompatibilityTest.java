package phifront.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import phifront.base.Vectors;
import phifront.format.ResultJson;
import phifront.format.StoredResult;

/**
 * Files that format version 1 stored. They are never edited: every later release must open them.
 */
class CompatibilityTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");
  private static final Path RELEASE = Path.of("src/test/resources/release-66bfa61");

  @TempDir Path folder;

  @Test
  void theConfigStillRunsAndItsResultKeepsEveryKey() throws IOException {
    JsonObject now =
        Run.of("front", STORED.resolve("study.toml"), "--no-plots", "--json", "--out", folder)
            .json();
    JsonObject then =
        JsonParser.parseString(Files.readString(STORED.resolve("result.json"))).getAsJsonObject();
    assertThat(now.get("settings")).isEqualTo(then.get("settings"));
    assertThat(keys(now, "")).containsAll(keys(then, ""));
  }

  @Test
  void theDesignOfTheSecondReleaseStillRunsAndItsResultKeepsEveryKey() throws IOException {
    JsonObject now =
        Run.of("front", RELEASE.resolve("design.toml"), "--no-plots", "--json", "--out", folder)
            .json();
    JsonObject then = read(RELEASE.resolve("design-result.json"));
    assertThat(now.get("settings")).isEqualTo(then.get("settings"));
    assertThat(keys(now, ""))
        .containsAll(keys(then, "").stream().filter(key -> !key.contains("alternative.")).toList());
    assertThat(Files.readAllLines(folder.resolve("front.csv")).get(0))
        .isEqualTo("weight,bias,noise,leakage,taps,p,q,c,bandwidth,family");
  }

  @ParameterizedTest
  @ValueSource(strings = {"design-result.json", "nodes-result.json"})
  void aResultOfTheSecondReleaseOpensWhole(String file) throws IOException {
    JsonObject then = read(RELEASE.resolve(file));
    JsonObject again =
        JsonParser.parseString(ResultJson.front(StoredResult.read(RELEASE.resolve(file))).pretty())
            .getAsJsonObject();
    for (String key : List.of("settings", "seed", "unmet")) {
      assertThat(again.get(key)).isEqualTo(then.get(key));
    }
    for (String key : List.of("front", "chosen", "classics")) {
      assertThat(weights(again, key)).isNotEmpty().isEqualTo(weights(then, key));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"design-result.json", "nodes-result.json", "scheme.json", "tuned-scheme.json"})
  void theSchemesOfTheSecondReleaseStillSmooth(String file) {
    assertThat(
            Run.of("smooth", "configs/spectrum.csv", "--scheme", RELEASE.resolve(file))
                .ok()
                .lines())
        .hasSize(402);
  }

  /** Each file has a command, and then some rows of what the second release printed for it. */
  @ParameterizedTest
  @ValueSource(strings = {"adaptive", "stopband", "refined", "closed", "weighted", "loss"})
  void aFitThatEstimatesNothingIsAsItWas(String name) throws IOException {
    String[] parts = Files.readString(RELEASE.resolve("fits/" + name + ".csv")).split("\n", 2);
    Sheet then = Sheet.of(parts[1]);
    Sheet now = Sheet.of(Run.of((Object[]) parts[0].substring(2).split(" ", -1)).ok());
    List<String> columns = then.header().subList(1, then.header().size());
    assertThat(now.header()).startsWith(columns.toArray(String[]::new));
    int[] rows = Arrays.stream(then.numbers("row")).mapToInt(row -> (int) row).toArray();
    for (String column : columns) {
      double[] expected = then.numbers(column);
      assertThat(Vectors.pick(now.numbers(column), rows))
          .as(column)
          .containsExactly(expected, within(1e-8 * Math.abs(expected[Vectors.largest(expected)])));
    }
  }

  private static JsonObject read(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  private static List<String> weights(JsonObject result, String key) {
    return result.getAsJsonArray(key).asList().stream()
        .map(point -> point.getAsJsonObject().get("weight").getAsString())
        .toList();
  }

  private static Set<String> keys(JsonElement element, String path) {
    Set<String> keys = new TreeSet<>(Set.of(path));
    if (element instanceof JsonObject object && !path.endsWith("parameters")) {
      object
          .entrySet()
          .forEach(entry -> keys.addAll(keys(entry.getValue(), path + "." + entry.getKey())));
    } else if (element instanceof JsonArray array) {
      array.forEach(item -> keys.addAll(keys(item, path)));
    }
    return keys;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "result.json|table:1,0.7,0|3|9.5",
        "scheme.json|formula:(1-x^a)*cos(pi*x/2);a=2.5|3|8.5",
        "tuned-scheme.json|epan|2|31.5"
      })
  void storedSchemesStillRefine(String file, String weight, int degree, double bandwidth) {
    assertThat(Run.of("refine", "configs/spectrum.csv", "--scheme", STORED.resolve(file)).ok())
        .isEqualTo(
            Run.of(
                    "refine",
                    "configs/spectrum.csv",
                    "--weight",
                    weight,
                    "--degree",
                    degree,
                    "--bandwidth",
                    bandwidth)
                .ok());
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("new.json"), "{\"format_version\": 2}");
    assertThat(Run.of("refine", "configs/spectrum.csv", "--scheme", file).err())
        .contains("newer phifront");
  }
}
