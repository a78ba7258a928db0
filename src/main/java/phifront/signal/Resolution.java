package phifront.signal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import phifront.base.Decimals;
import phifront.base.Vectors;

/**
 * The step to which values were rounded, where it is coarse enough to show as equal neighbours.
 *
 * @param stair the mean number of samples on a stair, if the noise is too faint to break the stairs
 *     up. The error is then a sawtooth, which in the spectrum would pass for signal.
 */
public record Resolution(double step, OptionalDouble stair) {
  /** Noise of three steps leaves a tenth of the neighbours equal, and the rounding a 1% part. */
  private static final double TIES = 0.1;

  /** With fewer levels, or with moves that are rarer than this, the steps are the signal. */
  private static final int FEWEST_LEVELS = 4;

  private static final double RARE = 0.02;

  /** A move of less than so many steps is one step, whatever the printing did to it. */
  private static final double SINGLE = 1.3;

  /** A double shows whether it is a whole number of units up to about so many. */
  private static final double MOST_UNITS = 1e12;

  /** The greatest power of ten of which all values are multiples, up to 1; 0 if there is none. */
  static double lastDigit(double[] values) {
    double size = Math.abs(values[Vectors.largest(values)]);
    for (double scale = 1; size > 0 && scale * size < MOST_UNITS; scale *= 10) {
      double unit = scale;
      if (Arrays.stream(values).allMatch(y -> Math.rint(y * unit) / unit == y)) {
        return 1 / scale;
      }
    }
    return 0;
  }

  /** That of values in their order. */
  static Optional<Resolution> of(double[] values) {
    double[] moves =
        IntStream.range(1, values.length)
            .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
            .filter(move -> move > 0)
            .toArray();
    if (moves.length < FEWEST_LEVELS || moves.length > (1 - TIES) * values.length) {
      return Optional.empty();
    }
    double step = Arrays.stream(moves).min().orElseThrow();
    OptionalDouble stair = stair(values, moves, step);
    return (stair.isPresent() || moves.length > 2 + RARE * values.length)
        ? Optional.of(new Resolution(step, stair))
        : Optional.empty();
  }

  /** Stairs are where most neighbours are equal, and nine in ten of the others one step apart. */
  private static OptionalDouble stair(double[] values, double[] moves, double step) {
    if (moves.length > 0.6 * values.length
        || Arrays.stream(moves).filter(move -> move < SINGLE * step).count() < 0.9 * moves.length
        || Arrays.stream(values).distinct().limit(FEWEST_LEVELS).count() < FEWEST_LEVELS) {
      return OptionalDouble.empty();
    }
    // Flicker between two levels is no new stair.
    double low = values[0];
    double high = values[0];
    int stairs = 1;
    for (double value : values) {
      if (value > high || value < low) {
        stairs++;
        boolean up = value > high;
        low = up ? value - SINGLE * step : value;
        high = up ? value : value + SINGLE * step;
      }
    }
    // Noise that makes the signal flicker throughout has already broken the stairs up.
    return (4 * moves.length > values.length && moves.length > 4 * stairs)
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) values.length / stairs);
  }

  /** The sawtooth of the stairs: uniform over one step, and with ρ = 1 − 6/length. */
  Optional<NoiseModel> sawtooth() {
    return stair.stream()
        .mapToObj(
            length ->
                new NoiseModel(
                    step / Math.sqrt(12),
                    Math.max(0, Math.min(0.98, Decimals.round(1 - 6 / length, 2)))))
        .findFirst();
  }
}
