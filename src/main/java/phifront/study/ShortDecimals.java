package phifront.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import phifront.base.Decimals;
import phifront.base.Vectors;
import phifront.weight.Parameter;

/**
 * Shortens a list of numbers as far as a test allows. All are cut to the same number of significant
 * digits first, and then each on its own.
 */
final class ShortDecimals {
  /** So many digits give any double back. */
  private static final int ALL = 17;

  /** About so many short points round the start are tried at each number of digits. */
  private static final int NEIGHBOURS = 256;

  /** A budget leaves a thin slab, which a point some steps along the valley may hit. */
  private static final int FURTHEST_STEP = 8;

  private static final int MOST_SWEEPS = 12;

  private final List<Parameter> box;
  private final ToDoubleFunction<double[]> miss;

  /**
   * Takes the numbers' bounds and the test.
   *
   * @param miss how far numbers are from passing; they pass if it is not positive, and the lower
   *     the better
   */
  ShortDecimals(List<Parameter> box, ToDoubleFunction<double[]> miss) {
    this.box = box;
    this.miss = miss;
  }

  /** The significant digits of the value's shortest decimal; 0 has none. */
  static int count(double value) {
    return value == 0 ? 0 : new BigDecimal(Decimals.full(value)).stripTrailingZeros().precision();
  }

  /** Short numbers near the given ones that pass, or else the given ones. */
  double[] shorten(double[] exact) {
    for (int digits = 1; digits < ALL; digits++) {
      double[] found = bestNear(exact, digits);
      if (missOf(found) <= 0) {
        return trimEach(found);
      }
    }
    return exact;
  }

  private double missOf(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] < box.get(i).lower() || values[i] > box.get(i).upper()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return miss.applyAsDouble(values);
  }

  private double[] bestNear(double[] exact, int digits) {
    long free = box.stream().filter(bounds -> bounds.lower() < bounds.upper()).count();
    int reach = (int) Math.min(FURTHEST_STEP, (Math.pow(NEIGHBOURS, 1.0 / free) - 1) / 2);
    List<double[]> options = new ArrayList<>();
    for (int i = 0; i < exact.length; i++) {
      options.add(options(exact[i], digits, Math.max(1, reach), box.get(i)));
    }
    return reach > 0 ? bestOfAll(options) : bestBySweeps(options);
  }

  /** The values of so many digits within some steps of one, the nearest first. */
  private static double[] options(double value, int digits, int reach, Parameter bounds) {
    if (value == 0) {
      return new double[] {0};
    }
    BigDecimal nearest = new BigDecimal(value).round(new MathContext(digits));
    BigDecimal step =
        BigDecimal.ONE.scaleByPowerOfTen(nearest.precision() - nearest.scale() - digits);
    double[] options =
        IntStream.rangeClosed(0, 2 * reach)
            .map(i -> i % 2 == 0 ? i / 2 : -(i + 1) / 2)
            .mapToDouble(
                steps -> nearest.add(step.multiply(BigDecimal.valueOf(steps))).doubleValue())
            .filter(option -> option >= bounds.lower() && option <= bounds.upper())
            .toArray();
    return options.length > 0 ? options : new double[] {value};
  }

  private double[] bestOfAll(List<double[]> options) {
    int combinations = options.stream().mapToInt(one -> one.length).reduce(1, (a, b) -> a * b);
    double[] best = Vectors.tabulate(options.size(), i -> options.get(i)[0]);
    double least = Double.POSITIVE_INFINITY;
    for (int combination = 0; combination < combinations; combination++) {
      double[] values = new double[options.size()];
      for (int i = 0, rest = combination; i < values.length; rest /= options.get(i++).length) {
        values[i] = options.get(i)[rest % options.get(i).length];
      }
      double found = missOf(values);
      if (found < least) {
        best = values;
        least = found;
      }
    }
    return best;
  }

  /**
   * With too many numbers to try every combination, one changes at a time until the test passes.
   */
  private double[] bestBySweeps(List<double[]> options) {
    double[] best = Vectors.tabulate(options.size(), i -> options.get(i)[0]);
    double least = missOf(best);
    for (int sweep = 0; sweep < MOST_SWEEPS && least > 0; sweep++) {
      double[] start = best;
      for (int i = 0; i < start.length; i++) {
        for (double option : options.get(i)) {
          double[] values = with(start, i, option);
          double found = option == start[i] ? least : missOf(values);
          if (found < least) {
            best = values;
            least = found;
          }
        }
      }
      if (Arrays.equals(best, start)) {
        break;
      }
    }
    return best;
  }

  /** Drops further digits from single numbers, for as long as any can go. */
  private double[] trimEach(double[] passing) {
    double[] values = passing;
    double[] before;
    do {
      before = values;
      for (int i = 0; i < values.length; i++) {
        values = trim(values, i);
      }
    } while (!Arrays.equals(values, before));
    return values;
  }

  private double[] trim(double[] values, int index) {
    for (int digits = 0; digits < count(values[index]); digits++) {
      double[] options =
          digits == 0 ? new double[] {0} : options(values[index], digits, 1, box.get(index));
      for (double option : options) {
        double[] shorter = with(values, index, option);
        if (count(option) < count(values[index]) && missOf(shorter) <= 0) {
          return shorter;
        }
      }
    }
    return values;
  }

  private static double[] with(double[] values, int index, double value) {
    double[] changed = values.clone();
    changed[index] = value;
    return changed;
  }
}
