package phifront.analysis;

import java.util.Arrays;
import java.util.OptionalDouble;
import phifront.base.Convolution;
import phifront.base.Vectors;
import phifront.scheme.Mask;

/**
 * How far the limit curve of a unit step leaves [0, 1].
 *
 * <p>The step is refined until the polygon stops moving, however long the mask is. That stays cheap
 * because each level keeps only the stretch where the highest point can still lie.
 */
final class Overshoot {
  /** The polygon has settled once a level moves none of its points by more than this. */
  private static final double SETTLED = 1e-6;

  /** All later levels together move a point by less than this multiple of the last move. */
  private static final double LATER_MOVES = 8;

  /** Enough for a Hölder exponent of 0.1. */
  private static final int MOST_LEVELS = 200;

  /** A move this large shows that the scheme diverges. */
  private static final double DIVERGING = 1e6;

  /** The most points kept on either side of the highest, besides those that the rules read. */
  private static final int WIDEST = 2048;

  /** An overshoot below this is rounding. */
  private static final double NONE = 1e-12;

  private Overshoot() {}

  /** The overshoot of a mask that keeps the sum rules, unless the curve does not settle. */
  static OptionalDouble of(Mask mask) {
    double[] all = mask.coefficients();
    if (Arrays.stream(all).allMatch(a -> a >= 0)) {
      return OptionalDouble.of(0);
    }
    int from = 0;
    int to = all.length;
    while (all[from] == 0) {
      from++;
    }
    while (all[to - 1] == 0) {
      to--;
    }
    double[] coefficients = Arrays.copyOfRange(all, from, to);
    // The dip below 0 is the peak above 1 of the mirrored mask.
    double[] mirrored = Vectors.reversed(coefficients);
    OptionalDouble above = peak(coefficients);
    OptionalDouble below = Arrays.equals(coefficients, mirrored) ? above : peak(mirrored);
    if (above.isEmpty() || below.isEmpty()) {
      return OptionalDouble.empty();
    }
    double overshoot = Math.max(above.getAsDouble(), below.getAsDouble()) - 1;
    return OptionalDouble.of(overshoot < NONE ? 0 : overshoot);
  }

  /** The largest value of the limit curve of a step from 0 to 1. */
  private static OptionalDouble peak(double[] coefficients) {
    int length = coefficients.length;
    // Two rules of one length, so that both read the same points.
    int taps = (length + 1) / 2;
    Mask even = new Mask(0, Arrays.copyOf(coefficients, 2 * taps));
    double[][] rules = {Vectors.reversed(even.rule(0)), Vectors.reversed(even.rule(1))};
    double centre = Vectors.dot(coefficients, Vectors.tabulate(length, i -> i)) / 2;
    // The limit near a point depends on the points this far to either side.
    int margin = (int) Math.min(length, Math.max(centre, length - 1 - centre)) + 2;
    double[] points = Vectors.tabulate(2 * length + 2, i -> i <= length ? 0 : 1);
    for (int level = 1; level <= MOST_LEVELS; level++) {
      int count = points.length - taps + 1;
      double[] evens = Convolution.slide(rules[0], points, 0, count);
      double[] odds = Convolution.slide(rules[1], points, 0, count);
      double[] finer = new double[2 * count];
      int highest = 0;
      double move = 0;
      for (int i = 0; i < finer.length; i++) {
        finer[i] = i % 2 == 0 ? evens[i / 2] : odds[i / 2];
        highest = finer[i] > finer[highest] ? i : highest;
        double before = onPolygon(points, taps - 1 + (i - centre) / 2);
        move = Math.max(move, Math.abs(finer[i] - before));
      }
      if (move <= SETTLED) {
        return OptionalDouble.of(finer[highest]);
      }
      if (!(move < DIVERGING)) {
        break;
      }
      points = around(finer, highest, finer[highest] - LATER_MOVES * move, margin);
    }
    return OptionalDouble.empty();
  }

  private static double onPolygon(double[] points, double position) {
    int left = Math.max(0, Math.min(points.length - 2, (int) position));
    return points[left] + (position - left) * (points[left + 1] - points[left]);
  }

  /** The stretch that holds all points above the threshold, with a margin at each end. */
  private static double[] around(double[] points, int highest, double threshold, int margin) {
    int reach = Math.max(WIDEST, 2 * margin);
    int first = Math.max(0, highest - reach);
    int last = Math.min(points.length - 1, highest + reach);
    while (points[first] < threshold) {
      first++;
    }
    while (points[last] < threshold) {
      last--;
    }
    // Near an end the stretch grows inwards, so that the rules always have enough to read.
    int from = Math.max(0, Math.min(first - margin, points.length - 1 - 2 * margin));
    int to = Math.min(points.length - 1, Math.max(last + margin, 2 * margin));
    return Arrays.copyOfRange(points, from, to + 1);
  }
}
