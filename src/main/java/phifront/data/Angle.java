package phifront.data;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.table.Column;
import phifront.table.Monotony;

/**
 * A value that starts over after a period, as a heading does. It is unwrapped for the fit, and
 * wrapped back afterwards.
 *
 * @param lowest where the input's range starts; empty if the input spans more than a period, and so
 *     was never wrapped
 */
record Angle(double period, OptionalDouble lowest) {
  /** The steps on each side that give the rate of turning. */
  private static final int REACH = 4;

  /** The periods that --period gives, as NAME=P for one column or P for all values. */
  static Map<Column, Double> periods(List<String> flags, Lookup lookup, List<Column> values) {
    Map<Column, Double> periods = new HashMap<>();
    for (String flag : flags) {
      for (String entry : flag.split("(?<==[^=,]{1,30}),", -1)) {
        int split = entry.lastIndexOf('=');
        double period = parse(entry.substring(split + 1).strip());
        for (Column column : split < 0 ? values : lookup.all(List.of(entry.substring(0, split)))) {
          if (!values.contains(column)) {
            throw new BadInputException(
                column.label() + " is not among the values; --y names them");
          }
          periods.put(column, period);
        }
      }
    }
    return periods;
  }

  private static double parse(String text) {
    String factor = text.replaceFirst("(?i)\\*?(pi|π)$", "");
    double period =
        (factor.equals(text) ? 1 : Math.PI)
            * (factor.isEmpty() && !text.isEmpty()
                ? 1
                : Decimals.parse(factor, "the period, as in heading=360 or phase=2pi,"));
    if (period <= 0) {
      throw new BadInputException("the period must be above 0, not " + Names.quote(text));
    }
    return period;
  }

  /**
   * The angle whose range holds these values: from 0, from half a period below it, or wherever they
   * start.
   */
  static Angle over(double[] values, double period) {
    DoubleSummaryStatistics known = Numbers.known(values).summaryStatistics();
    // Rounding puts π at 3.142.
    double slack = 1e-3 * period;
    return new Angle(
        period,
        DoubleStream.of(0, -period / 2, -period, known.getMin())
            .filter(low -> known.getMin() >= low - slack && known.getMax() <= low + period + slack)
            .findFirst());
  }

  double wrap(double value) {
    if (lowest.isEmpty()) {
      return value;
    }
    double wrapped = value - period * Math.floor((value - lowest.getAsDouble()) / period);
    return wrapped >= lowest.getAsDouble() + period ? lowest.getAsDouble() : wrapped;
  }

  /** The shortest way round. */
  double shortest(double step) {
    return Math.IEEEremainder(step, period);
  }

  /**
   * The values without their jumps. Each is put on the turn nearest to what the three before it
   * predict, so one wild value shifts no other.
   */
  double[] unwrap(double[] positions, double[] values) {
    int[] order = inOrder(positions, values);
    double[] x = Vectors.pick(positions, order);
    double[] y = Vectors.pick(values, order);
    double[] rates =
        Vectors.tabulate(
            Math.max(0, y.length - 1),
            i -> x[i + 1] == x[i] ? 0 : shortest(y[i + 1] - y[i]) / (x[i + 1] - x[i]));
    double[] result = values.clone();
    for (int i = 1; i < y.length; i++) {
      int at = i;
      double rate = steadyRate(rates, i - 1);
      double[] predictions =
          Vectors.tabulate(
              i < 3 ? 1 : 3, back -> y[at - 1 - back] + rate * (x[at] - x[at - 1 - back]));
      Arrays.sort(predictions);
      y[i] += period * Math.rint((predictions[predictions.length / 2] - y[i]) / period);
      result[order[i]] = y[i];
    }
    return result;
  }

  /** The rows that have a value, by position. */
  static int[] inOrder(double[] positions, double[] values) {
    IntStream known = IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row]));
    return Monotony.of(positions) != Monotony.NONE
        ? known.toArray()
        : known
            .boxed()
            .sorted(Comparator.comparingDouble(row -> positions[row]))
            .mapToInt(row -> row)
            .toArray();
  }

  /**
   * The median rate nearby if nearly all turn the same way; noise alone must not be carried across
   * a gap.
   */
  private static double steadyRate(double[] rates, int at) {
    double[] near =
        Arrays.copyOfRange(rates, Math.max(0, at - REACH), Math.min(rates.length, at + REACH + 1));
    Arrays.sort(near);
    return near.length > 2 && near[1] * near[near.length - 2] > 0 ? near[near.length / 2] : 0;
  }

  /** "360" or "2pi", if the values keep within such a period and jump by about that much. */
  static Optional<String> suspectedPeriod(double[] values) {
    DoubleSummaryStatistics known = Numbers.known(values).summaryStatistics();
    for (String name : List.of("360", "2pi")) {
      double period = parse(name);
      double range = known.getMax() - known.getMin();
      if (range < 0.7 * period
          || range > 1.002 * period
          || known.getMin() < -0.501 * period
          || known.getMax() > 1.002 * period) {
        continue;
      }
      double[] steps = Vectors.map(Numbers.steps(values), Math::abs);
      if (Arrays.stream(steps).noneMatch(step -> step > 0.7 * period)) {
        continue;
      }
      double[] shortest =
          Arrays.stream(steps).map(step -> Math.min(step, period - step)).sorted().toArray();
      double usual = shortest[(int) (0.9 * (shortest.length - 1))];
      if (usual < period / 5
          && Arrays.stream(steps)
              .anyMatch(
                  step ->
                      step > 0.7 * period && period - step <= Math.max(3 * usual, 0.02 * period))) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }
}
