package phifront.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import phifront.format.Json;

/** Long arrays in a form that keeps a page small, and that {@code unpack} in tune.js reads. */
final class Packed {
  /** The largest code of two bytes stands for a missing value. */
  private static final int MISSING = 0xFFFF;

  private Packed() {}

  /** Values to one part in 65,534 of their range, in two bytes each. */
  static Json values(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double step = range.getMax() > low ? (range.getMax() - low) / (MISSING - 1) : 1;
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      bytes.putShort((short) (Double.isFinite(value) ? Math.round((value - low) / step) : MISSING));
    }
    return new Json().put("low", low).put("step", step).put("shorts", encoded(bytes.array()));
  }

  /**
   * Positions in order: in three numbers if they are equally spaced, and else in four bytes each.
   */
  static Json positions(double[] positions) {
    double first = positions[0];
    double span = positions[positions.length - 1] - first;
    double step = span / Math.max(1, positions.length - 1);
    if (IntStream.range(0, positions.length)
        .allMatch(i -> Math.abs(positions[i] - first - i * step) <= 1e-4 * Math.abs(step))) {
      return new Json().put("low", first).put("step", step).put("count", positions.length);
    }
    ByteBuffer bytes = ByteBuffer.allocate(4 * positions.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double position : positions) {
      bytes.putInt((int) Math.round((position - first) / span * Integer.MAX_VALUE));
    }
    return new Json()
        .put("low", first)
        .put("step", span / Integer.MAX_VALUE)
        .put("ints", encoded(bytes.array()));
  }

  /** Without the padding, which a page's JSON would escape. */
  private static String encoded(byte[] bytes) {
    return Base64.getEncoder().withoutPadding().encodeToString(bytes);
  }
}
