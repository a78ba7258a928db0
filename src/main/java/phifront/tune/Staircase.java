package phifront.tune;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.Decimals;
import phifront.scheme.Samples;

/**
 * A slow signal that was rounded to a step. Its error is a sawtooth as long as one stair, which in
 * the spectrum would pass for signal.
 *
 * <p>Internal: public only so that other packages reach it.
 *
 * @param length the mean number of samples on a stair
 */
public record Staircase(double step, double length) {
  /** With fewer levels, the steps are more likely the signal itself. */
  private static final int FEWEST_LEVELS = 4;

  /**
   * The stairs of a column in which most neighbours are equal, and nearly all others one step
   * apart.
   */
  public static Optional<Staircase> of(Samples samples, int column) {
    double[] values =
        Arrays.stream(samples.column(column)).filter(value -> !Double.isNaN(value)).toArray();
    double[] moves =
        IntStream.range(1, values.length)
            .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
            .filter(move -> move > 0)
            .toArray();
    if (moves.length < FEWEST_LEVELS || moves.length > 0.6 * values.length) {
      return Optional.empty();
    }
    double step = Arrays.stream(moves).min().orElseThrow();
    boolean single =
        Arrays.stream(moves).filter(move -> move < 1.3 * step).count() >= 0.9 * moves.length;
    if (!single || Arrays.stream(values).distinct().limit(FEWEST_LEVELS).count() < FEWEST_LEVELS) {
      return Optional.empty();
    }
    // Flicker between two levels is no new stair.
    double low = values[0];
    double high = values[0];
    int stairs = 1;
    for (double value : values) {
      if (value > high || value < low) {
        stairs++;
        boolean up = value > high;
        low = up ? value - 1.3 * step : value;
        high = up ? value : value + 1.3 * step;
      }
    }
    // Noise that makes the signal flicker throughout has already broken the stairs up.
    return moves.length > 0.25 * values.length && moves.length > 4 * stairs
        ? Optional.empty()
        : Optional.of(new Staircase(step, (double) values.length / stairs));
  }

  /** That of an error which is uniform over one step. */
  double sigma() {
    return step / Math.sqrt(12);
  }

  /** The sawtooth's between neighbours, 1 − 6/length. */
  double correlation() {
    return Math.max(0, Math.min(0.98, Decimals.round(1 - 6 / length, 2)));
  }
}
