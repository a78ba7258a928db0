package phifront.signal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.KthSelector;
import phifront.base.Spread;
import phifront.base.Vectors;

/**
 * Finds gross outliers. One value, or two side by side, is a suspect if the series steps away to it
 * and back. It is a spike if it lies far from the polynomial through the values around it that are
 * no suspects, and if its nearest neighbours do not lean its way, as they do beside a peak.
 */
final class Spikes {
  private static final int FEWEST = 12;

  /** The values on each side, beyond the nearest, through which the polynomial goes. */
  private static final int SIDE = 5;

  /** A step of so many deviations makes a suspect: what a spike of 3.5σ gives on average. */
  private static final double STEP = 2.5;

  /** A polynomial fits while its scatter is below this many deviations, as in 9 of 10 cases. */
  private static final double FITS = 1.3;

  /**
   * For each deviation by which the neighbours scatter too much, a spike must be so many higher.
   */
  private static final double CAUTION = 7;

  /**
   * A shoulder is so many of its deviations high, as noise is once in 400, and this share of the
   * top: that of a Gaussian peak whose own deviation is half a sample.
   */
  private static final double SHOULDER = 2.8;

  private static final double SHOULDER_SHARE = Math.exp(-2);

  /**
   * Each spike that is found clears the view of others, and shows that spikes are to be expected.
   */
  private static final int PASSES = 3;

  /** A guess at an end is off by a step or two, so a value must be off by so many. */
  private static final double LEAP = 3;

  /** More spikes than this share are the signal itself. */
  private static final double MOST = 0.15;

  private final Points points;
  private final double[] scales;
  private final double threshold;
  private final BitSet suspects = new BitSet();

  private Spikes(Points points, double[] steps, BitSet ends, double[] scales, int known) {
    this.points = points;
    this.scales = scales;
    // Donoho and Johnstone's √(2 ln n), and a margin that grows where few values give the scale.
    threshold =
        (Math.sqrt(2 * Math.log((double) points.size() / (1 + known))) + 1.2)
            * (1 + 8.0 / points.size());
    IntUnaryOperator direction =
        i -> {
          int at = points.wrapped(i);
          return Math.abs(steps[at]) > STEP * scales[at] ? (int) Math.signum(steps[at]) : 0;
        };
    for (int i = 0; i < points.size(); i++) {
      int away = direction.applyAsInt(i);
      for (int width = 1; away != 0 && width <= 2; width++) {
        if (points.has(i + width) && direction.applyAsInt(i + width) == -away) {
          suspects.set(i);
          suspects.set(points.wrapped(i + width - 1));
        }
      }
    }
    suspects.or(ends);
  }

  /**
   * At an end, a spike looks like a turn of the signal, and its place would be filled by a guess.
   * So its step must dwarf those beside it, and nine in ten of all.
   */
  private static BitSet leapingEnds(Points points) {
    double[] y = points.y();
    double[] moves = Vectors.tabulate(y.length - 1, i -> Math.abs(y[i + 1] - y[i]));
    double usual = new KthSelector().select(moves.clone(), null, moves.length * 9 / 10);
    BitSet ends = new BitSet();
    for (int end : points.has(-1) ? new int[0] : new int[] {0, moves.length - 1}) {
      int inward = end == 0 ? 1 : -1;
      double beside =
          IntStream.rangeClosed(1, SIDE)
              .mapToDouble(i -> moves[end + inward * i])
              .max()
              .orElseThrow();
      ends.set(end == 0 ? 0 : end + 1, moves[end] > LEAP * Math.max(usual, beside));
    }
    return ends;
  }

  /** The outliers among the points, by their indices. The floor is added to the noise level. */
  static BitSet find(Points points, double floor) {
    BitSet found = new BitSet();
    if (points.size() < FEWEST || isMostlyAtRest(points.y())) {
      return found;
    }
    double[] steps = steps(points);
    BitSet ends = leapingEnds(points);
    double[] roughness = points.roughness();
    for (int pass = 0; pass < PASSES; pass++) {
      BitSet beside = new BitSet();
      found.stream().forEach(i -> beside.set(Math.max(0, i - 2), i + 3));
      double[] scales = Vectors.map(Spread.around(roughness, beside), scale -> scale + floor);
      BitSet next = new Spikes(points, steps, ends, scales, found.cardinality()).confirmed();
      next.andNot(Pulses.among(points, next, scales));
      if (next.equals(found)) {
        break;
      }
      found = next;
    }
    return found.cardinality() > Math.max(2, MOST * points.size()) ? new BitSet() : found;
  }

  /** In rainfall and the like, the rare values are the data. */
  private static boolean isMostlyAtRest(double[] values) {
    double least = Arrays.stream(values).min().orElseThrow();
    return 2 * Arrays.stream(values).filter(value -> value == least).count() > values.length;
  }

  /**
   * The step to each point from the one before, less what the median slope there accounts for, and
   * scaled to the noise of one value.
   */
  private static double[] steps(Points points) {
    IntToDoubleFunction run = i -> points.x(i) - points.x(i - 1);
    IntToDoubleFunction rise = i -> points.y(i) - points.y(i - 1);
    int size = points.size();
    double[] slopes =
        Vectors.tabulate(
            size, i -> run.applyAsDouble(i) > 0 ? rise.applyAsDouble(i) / run.applyAsDouble(i) : 0);
    double[] steps = new double[size];
    Arrays.parallelSetAll(
        steps,
        i -> {
          int first = Math.max(1, Math.min(size - 7, i - 3));
          double slope = Vectors.median(Arrays.copyOfRange(slopes, first, first + 7));
          return points.has(i - 1)
              ? (rise.applyAsDouble(i) - slope * run.applyAsDouble(i))
                  / Math.sqrt(1 / points.weight(i) + 1 / points.weight(i - 1))
              : 0;
        });
    return steps;
  }

  /** Suspects that are cleared serve as neighbours of the others, until no more is cleared. */
  private BitSet confirmed() {
    while (clear(i -> !isFar(i)) || clear(this::isInPeak)) {
      // Each round changes the neighbours of those that are left.
    }
    return suspects;
  }

  private boolean clear(IntPredicate innocent) {
    int[] cleared = suspects.stream().filter(innocent).toArray();
    Arrays.stream(cleared).forEach(suspects::clear);
    return cleared.length > 0;
  }

  /** The noise of the difference between a value and the polynomial, over the local scale. */
  private double deviation(int index, Patch patch) {
    return Math.sqrt(1 / points.weight(index) + patch.variance());
  }

  private boolean isFar(int index) {
    Patch patch = patch(index);
    double scale = scales[index];
    double height =
        Math.abs(patch.residual(index)) - Math.max(0, shoulders(index, patch).average().orElse(0));
    return height
        > Math.max(threshold * scale, CAUTION * (patch.scatter() - scale))
            * deviation(index, patch);
  }

  /** A peak has shoulders, or three values in a row on one side. */
  private boolean isInPeak(int index) {
    Patch patch = patch(index);
    double top = patch.residual(index);
    int width = 1;
    for (int direction : new int[] {-1, 1}) {
      for (int i = index + direction;
          width < 3 && isSuspect(i) && patch.residual(i) * top > 0;
          i += direction) {
        width++;
      }
    }
    return width == 3
        || shoulders(index, patch).max().orElse(0)
            > Math.max(
                SHOULDER * scales[index] * deviation(index, patch), SHOULDER_SHARE * Math.abs(top));
  }

  /** How far the nearest neighbours lie off the polynomial, on the suspect's side. */
  private DoubleStream shoulders(int index, Patch patch) {
    return IntStream.concat(side(index, -1, 0, 1), side(index, 1, 0, 1))
        .mapToDouble(i -> Math.signum(patch.residual(index)) * patch.residual(i));
  }

  /**
   * The polynomial of the lowest degree that fits. Near an end the other side makes up for missing
   * neighbours, and a cubic would swing.
   */
  private Patch patch(int index) {
    int before = (int) side(index, -1, 1, SIDE).count();
    int after = (int) side(index, 1, 1, SIDE).count();
    int[] members =
        IntStream.concat(side(index, -1, 1, 2 * SIDE - after), side(index, 1, 1, 2 * SIDE - before))
            .toArray();
    int most = Math.min(Math.min(before, after) == 0 ? 3 : 4, members.length - 2);
    for (int terms = 2; ; terms++) {
      Patch patch =
          new Patch(
              points, members.length == 0 ? new int[] {index} : members, points.x(index), terms);
      if (terms >= most || patch.scatter() < FITS * scales[index]) {
        return patch;
      }
    }
  }

  private boolean isSuspect(int index) {
    return points.has(index) && suspects.get(points.wrapped(index));
  }

  /** So many neighbours on one side that are no suspects, after some that are passed over. */
  private IntStream side(int from, int direction, int skipped, int count) {
    return IntStream.iterate(
            from + direction,
            i -> points.has(i) && Math.abs(i - from) < points.size(),
            i -> i + direction)
        .filter(i -> !isSuspect(i))
        .skip(skipped)
        .limit(count);
  }
}
