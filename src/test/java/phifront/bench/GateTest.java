package phifront.bench;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The gate at two seeds, against what the last release scored on the same data. */
@Tag("slow")
class GateTest {
  private static final int SEEDS = 2;

  /** The share of 30 fits by which false alarms may be more common: three of them. */
  private static final double MORE_ALARMS = 0.101;

  @Test
  void tuneIsNoWorseThanTheLastRelease() throws IOException {
    Map<String, double[]> released =
        CsvReader.builder()
            .ofCsvRecord(Files.readString(Path.of("src/test/resources/release-66bfa61/gate.csv")))
            .stream()
            .skip(1)
            .collect(
                Collectors.toMap(
                    row -> row.getField(0),
                    row ->
                        row.getFields().stream()
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray()));
    double logs = 0;
    for (Condition condition : Condition.ALL) {
      double[] then = released.get(condition.name());
      double[] now = Gate.figures(condition, SEEDS);
      // One fit in 30 that is ten times worse raises a row by 8%.
      assertThat(now[0] / then[0]).as(condition.name()).isLessThan(1.08);
      logs += Math.log(now[0] / then[0]);
      for (int alarm = 1; alarm < now.length && condition.name().startsWith("smooth"); alarm++) {
        if (then[alarm] < 0.5) {
          assertThat(now[alarm] - then[alarm])
              .as(condition.name() + ": " + Gate.HEADER.split(",", -1)[alarm + 1])
              .isLessThan(MORE_ALARMS);
        }
      }
    }
    assertThat(Math.exp(logs / Condition.ALL.size())).isLessThan(1.01);
  }
}
