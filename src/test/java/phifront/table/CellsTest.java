package phifront.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CellsTest {
  @Test
  void aShortDecimalIsTheDoubleThatJavaReads() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      int length = 1 + random.nextInt(17);
      StringBuilder text = new StringBuilder();
      random.ints(length, 0, 10).forEach(text::append);
      text.insert(random.nextInt(length + 1), i % 3 == 0 ? "" : ".")
          .insert(0, i % 2 == 0 ? "-" : "");
      assertThat(Double.valueOf(Cells.shortDecimal(text.toString())))
          .isEqualTo(length <= 15 ? Double.valueOf(text.toString()) : Double.valueOf(Double.NaN));
    }
    for (String other : List.of("", "-", ".", "1.2.3", "1e5", "1,5", "1-", "٣")) {
      assertThat(Cells.shortDecimal(other)).isNaN();
    }
  }
}
