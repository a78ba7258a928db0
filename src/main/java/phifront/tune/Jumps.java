package phifront.tune;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import phifront.base.Vectors;

/**
 * Takes a signal's jumps out of a series before its noise is estimated. A jump has power at every
 * frequency, so in the spectrum it would pass for stronger or more correlated noise.
 *
 * <p>Only a lone large difference counts. A spike has two, and stays in as the noise that it is.
 */
final class Jumps {
  /** Neighbouring differences, each way, that give the local slope and must be much smaller. */
  private static final int REACH = 4;

  private Jumps() {}

  static double[] removed(double[] series, boolean closed) {
    if (series.length < 4 * REACH) {
      return series;
    }
    double[] differences = Vectors.tabulate(series.length - 1, i -> series[i + 1] - series[i]);
    double least = leastJump(differences);
    double[] levels = new double[series.length];
    for (int i = 0; i < differences.length; i++) {
      levels[i + 1] = levels[i] + jump(differences, i, least);
    }
    // A ring must still close.
    double drift = closed ? levels[differences.length] / series.length : 0;
    return Vectors.tabulate(series.length, i -> series[i] - levels[i] + drift * i);
  }

  /**
   * The size that normal noise hardly reaches in so many differences (Donoho and Johnstone's
   * threshold, and one deviation more). Where steps are common, the smallest is taken for rounding.
   */
  private static double leastJump(double[] differences) {
    double bend =
        IntStream.range(1, differences.length)
            .mapToDouble(i -> Math.abs(differences[i] - differences[i - 1]))
            .average()
            .orElseThrow();
    double deviation = bend * Math.sqrt(Math.PI / 2 / 3);
    DoubleSummaryStatistics steps =
        Arrays.stream(differences).map(Math::abs).filter(d -> d > 0).summaryStatistics();
    double resolution = steps.getCount() > 2 + differences.length / 50 ? steps.getMin() : 0;
    return Math.max(
        (Math.sqrt(2 * Math.log(differences.length)) + 1) * deviation, 1.5 * resolution);
  }

  /** How far a difference exceeds the local slope, if it is a jump; otherwise 0. */
  private static double jump(double[] differences, int at, double least) {
    if (at < REACH
        || at + REACH >= differences.length
        || Math.abs(differences[at] - differences[at - 1]) < least / 2) {
      return 0;
    }
    double[] near = Arrays.copyOfRange(differences, at - REACH, at + REACH + 1);
    Arrays.sort(near);
    double slope = near[REACH];
    double size = differences[at] - slope;
    long rivals = Arrays.stream(near).filter(d -> Math.abs(d - slope) > Math.abs(size) / 2).count();
    return Math.abs(size) > least && rivals == 1 ? size : 0;
  }
}
