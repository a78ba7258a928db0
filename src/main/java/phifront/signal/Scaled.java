package phifront.signal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import phifront.base.Vectors;

/** Values about their middle and in units of their range, so that no unit or offset matters. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Scaled(double[] values, double scale) {
  /** Noise below this share of the range is taken as that of arithmetic. */
  private static final double LEAST_NOISE = 1e-10;

  public static Scaled of(double[] values) {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    double middle = (all.getMax() + all.getMin()) / 2;
    double scale = all.getMax() > all.getMin() ? all.getMax() - all.getMin() : 1;
    return new Scaled(Vectors.map(values, y -> (y - middle) / scale), scale);
  }

  /** A noise level in these units, kept within what can be divided by. */
  public double level(double sigma) {
    return Math.max(LEAST_NOISE, Math.min(1 / LEAST_NOISE, sigma / scale));
  }
}
