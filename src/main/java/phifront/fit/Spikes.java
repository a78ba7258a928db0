package phifront.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import phifront.base.Spread;
import phifront.base.Vectors;

/**
 * Finds gross outliers: one value, or two side by side, far from the polynomial through their
 * neighbours.
 *
 * <p>A peak, a corner or a jump is far from it too. But then the neighbours do not fit the
 * polynomial, or the nearest of them lean the same way.
 */
final class Spikes {
  private static final int FEWEST = 12;

  /** The neighbours on each side that a value is judged by. */
  private static final int SIDE = 5;

  private static final int BLOCK = 40;

  /** The numbers of terms. */
  private static final int CUBIC = 4;

  private static final int QUINTIC = 6;

  /** Values whose roughness is below this many deviations are not looked at. */
  private static final double SUSPECT = 2.5;

  private static final int MANY_SUSPECTS = 500;
  private static final double PROMISING = 0.55;

  /** Neighbours that scatter by more than this many deviations may hold another spike. */
  private static final double POOR_FIT = 1.7;

  /**
   * For each deviation by which the neighbours scatter too much, a spike must be this many higher.
   */
  private static final double CAUTION = 7;

  /** A spike at an end bends this many times more than nine in ten of the values near it. */
  private static final double END_BEND = 2.2;

  /** More spikes than this share are the signal itself. */
  private static final double MOST = 0.15;

  private final Points points;
  private final BitSet found = new BitSet();
  private final double[] roughness;
  private double[] scales;

  private Spikes(Points points) {
    this.points = points;
    roughness = points.roughness();
    scales = scales();
  }

  /** The outliers among the points, by their indices. */
  static BitSet find(Points points) {
    if (points.size() < FEWEST || isMostlyAtRest(points.y())) {
      return new BitSet();
    }
    Spikes spikes = new Spikes(points);
    // Each spike that is taken out clears the view of others, and shows that spikes are to be
    // expected.
    for (int pass = 0; pass < 4 && spikes.scan(); pass++) {
      spikes.scales = spikes.scales();
    }
    spikes.found.andNot(Pulses.among(points, spikes.found, spikes.scales));
    return spikes.found.cardinality() > Math.max(2, MOST * points.size())
        ? new BitSet()
        : spikes.found;
  }

  /**
   * The spikes that only a fit of the whole series shows, by its residuals. A narrow fit hides the
   * shoulders of a peak, so then their shape is checked as that of the others.
   */
  static BitSet findByFit(Points points, double[] residuals, int known, boolean wide) {
    BitSet found = new BitSet();
    if (points.size() < FEWEST || isMostlyAtRest(points.y())) {
      return found;
    }
    double[] scales = Spread.around(residuals, BLOCK);
    double least = threshold(points.size(), known) + 0.5;
    int[] far =
        IntStream.range(0, residuals.length)
            .filter(i -> Math.abs(residuals[i]) > least * scales[i])
            .toArray();
    Spikes spikes = far.length == 0 ? null : new Spikes(points);
    for (int i : far) {
      double bound = Math.max(3 * scales[i], 0.25 * Math.abs(residuals[i]));
      boolean alone =
          IntStream.of(i - 2, i - 1, i + 1, i + 2)
              .filter(points::has)
              .allMatch(j -> Math.abs(residuals[points.wrapped(j)]) < bound);
      double lean =
          IntStream.of(i - 1, i + 1)
              .filter(points::has)
              .mapToDouble(j -> residuals[points.wrapped(j)] * Math.signum(residuals[i]))
              .average()
              .orElse(0);
      boolean bare =
          wide && known > 0 && lean < Math.max(1.5 * scales[i], 0.08 * Math.abs(residuals[i]));
      found.set(
          i,
          alone
              && spikes != null
              && Math.abs(residuals[i]) > least * spikes.scales[i]
              && !spikes.isUsualBend(i, i)
              && (bare || spikes.isSpike(i, i, SUSPECT)));
    }
    return found;
  }

  /** In rainfall and the like, the rare values are the data. */
  private static boolean isMostlyAtRest(double[] values) {
    double least = Arrays.stream(values).min().orElseThrow();
    return 2 * Arrays.stream(values).filter(value -> value == least).count() > values.length;
  }

  /**
   * The deviations that normal noise hardly reaches in so many values: Donoho and Johnstone's √(2
   * ln n), and a margin that grows where few values give the noise level.
   */
  private static double threshold(int size, int known) {
    return (Math.sqrt(2 * Math.log((double) size / (1 + known))) + 1.2) * (1 + 8.0 / size);
  }

  /**
   * The noise level around each value: no less than rounding gives, or than its own size suggests
   * for a count.
   */
  private double[] scales() {
    double[] y = points.y();
    double usual = 0;
    double[] calm = roughness.clone();
    for (int i = 0; i < calm.length; i++) {
      int spike = found.nextSetBit(Math.max(0, i - 2));
      calm[i] = (spike >= 0 && spike <= i + 2) ? usual : calm[i];
      usual = calm[Math.max(0, i - 7)];
    }
    double[] scales = Spread.around(calm, BLOCK);
    double[] moves =
        IntStream.range(1, y.length)
            .mapToDouble(i -> Math.abs(y[i] - y[i - 1]))
            .filter(move -> move > 0)
            .toArray();
    double rounding =
        moves.length < 0.9 * y.length ? 0.5 * Arrays.stream(moves).min().orElse(0) : 0;
    Arrays.setAll(
        scales,
        i -> Math.max(scales[i], Math.max(rounding, 1e-11 * (Math.abs(y[i]) + Math.abs(y[0])))));
    if (Arrays.stream(y).allMatch(value -> value >= 0 && value == Math.rint(value))) {
      double[] roots =
          Vectors.tabulate(
              y.length,
              i ->
                  Math.sqrt(
                      1
                          + Vectors.median(
                              Arrays.copyOfRange(
                                  y, Math.max(0, i - 2), Math.min(y.length, i + 3)))));
      double dispersion = Spread.of(Vectors.tabulate(y.length, i -> calm[i] / roots[i]));
      // Small counts have a long upper tail.
      Arrays.setAll(
          scales, i -> Math.max(scales[i], dispersion * roots[i]) + 0.5 * Math.min(1, dispersion));
    }
    return scales;
  }

  /** Tests the suspects, the roughest first, and says whether any was a spike. */
  private boolean scan() {
    int before = found.cardinality();
    double least = threshold(points.size(), before);
    List<Integer> suspects =
        IntStream.range(0, points.size())
            .filter(
                i ->
                    Math.abs(roughness[i]) > SUSPECT * scales[i]
                        || !points.has(i - 2)
                        || !points.has(i + 2))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(roughness[i])))
            .toList();
    for (int i : suspects.size() < MANY_SUSPECTS ? suspects : promising(suspects, least)) {
      // Two spikes of one sign hide each other, and make their neighbours look rough.
      for (int[] run :
          new int[][] {
            {i, i}, {i, i + 1}, {i - 1, i}, {i + 1, i + 2}, {i - 2, i - 1}, {i - 1, i + 1}
          }) {
        if (IntStream.rangeClosed(run[0], run[1]).allMatch(this::isOpen)
            && isSpike(run[0], run[1], least)) {
          IntStream.rangeClosed(run[0], run[1]).forEach(index -> found.set(points.wrapped(index)));
          break;
        }
      }
    }
    return found.cardinality() > before;
  }

  /**
   * Those of many suspects whose roughness could come from a spike of this height, or from the
   * weaker trace of two side by side. In a long series, most of the others are just the tail of the
   * noise.
   */
  private List<Integer> promising(List<Integer> suspects, double least) {
    return suspects.stream()
        .filter(
            i ->
                Math.abs(roughness[i]) > PROMISING * least * scales[i]
                    || !points.has(i - 2)
                    || !points.has(i + 2))
        .toList();
  }

  private boolean isOpen(int index) {
    return points.has(index) && !found.get(points.wrapped(index));
  }

  private boolean isSpike(int first, int last, double least) {
    double scale = Math.max(scales[points.wrapped(first)], roughnessBeside(first, last));
    Set<Integer> ignored = new HashSet<>();
    Patch patch = patch(first, last, 0, ignored, QUINTIC, scale);
    for (int more = 0; more < 2 && patch.scatter() > POOR_FIT * scale; more++) {
      ignored.add(worstNeighbour(first, last, ignored, scale));
      patch = patch(first, last, 0, ignored, QUINTIC, scale);
    }
    double needed = Math.max(least * scale, CAUTION * (patch.scatter() - scale));
    double signs = 0;
    for (int index = first; index <= last; index++) {
      if (Math.abs(patch.residual(index))
          <= needed * Math.sqrt(1 / points.weight(index) + patch.variance())) {
        return false;
      }
      signs += Math.signum(patch.residual(index));
    }
    return Math.abs(signs) < 3
        && !isUsualBend(first, last)
        && standsOut(first, last, patch, ignored, scale)
        && !hasShoulders(first, last, ignored, scale);
  }

  /**
   * About half the noise level that the values a little further off suggest. A burst of fast signal
   * raises it, and another spike does not.
   */
  private double roughnessBeside(int first, int last) {
    double[] sizes =
        IntStream.rangeClosed(3, 9)
            .flatMap(away -> IntStream.of(first - away, last + away))
            .filter(points::has)
            .mapToDouble(index -> Math.abs(roughness[points.wrapped(index)]))
            .sorted()
            .toArray();
    return sizes.length < 9 ? 0 : sizes[sizes.length / 4];
  }

  /**
   * At an end the neighbours lie on one side, and cannot tell a spike from a turn of the signal. So
   * a spike there must bend far more than the series does elsewhere.
   */
  private boolean isUsualBend(int first, int last) {
    if (points.has(first - 1) && points.has(last + 1)) {
      return false;
    }
    int inward = points.has(last + 1) ? 1 : -1;
    int end = inward > 0 ? last : first;
    int[] inner = side(end, inward, 0, 2 * BLOCK, Set.of());
    double[] bends =
        IntStream.range(2, inner.length)
            .mapToDouble(i -> bend(inner[i - 2], inner[i - 1], inner[i]))
            .sorted()
            .toArray();
    return bends.length > 0
        && bend(end, inner[0], inner[1]) < END_BEND * bends[bends.length * 9 / 10];
  }

  private double bend(int one, int two, int three) {
    return Math.abs(points.y(one) - 2 * points.y(two) + points.y(three));
  }

  /** A value beside a jump is level with one of its neighbours. */
  private boolean standsOut(int first, int last, Patch patch, Set<Integer> ignored, double scale) {
    int[] near =
        IntStream.concat(
                Arrays.stream(side(first, -1, 0, 3, ignored)),
                Arrays.stream(side(last, 1, 0, 3, ignored)))
            .sorted()
            .toArray();
    double slope =
        Vectors.median(
            IntStream.range(1, near.length)
                .mapToDouble(
                    i ->
                        (points.y(near[i]) - points.y(near[i - 1]))
                            / (points.x(near[i]) - points.x(near[i - 1])))
                .filter(Double::isFinite)
                .toArray());
    // Where the level changes, the choice of sides gives chance two tries, so more is asked.
    int[] nearest = neighbours(first, last, 0, 1, ignored);
    double shift = nearest.length < 2 ? 0 : points.y(nearest[1]) - points.y(nearest[0]);
    double least = Math.max(3.5 * scale, Math.min(7 * scale, 0.6 * Math.abs(shift)));
    for (int direction : new int[] {-1, 1}) {
      int end = direction < 0 ? first : last;
      for (int index : side(end, direction, 0, 1, ignored)) {
        double rise = points.y(end) - points.y(index) - slope * (points.x(end) - points.x(index));
        if (rise / patch.residual(end) < 0.5
            || Math.abs(rise) * Math.sqrt(points.weight(end)) < least) {
          return false;
        }
      }
    }
    return true;
  }

  /** The neighbour, other than the nearest on each side, without which the rest fit best. */
  private int worstNeighbour(int first, int last, Set<Integer> ignored, double scale) {
    int worst = first;
    double best = Double.POSITIVE_INFINITY;
    for (int index : neighbours(first, last, 1, SIDE - 1, ignored)) {
      Set<Integer> without = new HashSet<>(ignored);
      without.add(index);
      double scatter = patch(first, last, 0, without, QUINTIC, scale).scatter();
      if (scatter < best) {
        best = scatter;
        worst = index;
      }
    }
    return worst;
  }

  /** Whether the nearest neighbours lie off the curve of the further ones too. */
  private boolean hasShoulders(int first, int last, Set<Integer> ignored, double scale) {
    Patch outer = patch(first, last, 1, ignored, CUBIC, scale);
    double[] shoulders = shoulders(outer, first, last, ignored);
    double height = Math.max(Math.abs(outer.residual(first)), Math.abs(outer.residual(last)));
    double deviation =
        (shoulders.length == 2 ? scale : Math.max(scale, outer.scatter()))
            * Math.sqrt(1 / points.weight(first) + outer.variance());
    double lean = Vectors.mean(shoulders);
    boolean leans =
        lean > Math.max(1.9 * deviation, (shoulders.length == 2 ? 0.14 : 0.05) * height);
    // On a fast wave a cubic leaves shoulders that a quintic explains.
    if (leans && outer.scatter() > POOR_FIT * scale) {
      Patch finer = patch(first, last, 1, ignored, QUINTIC, scale);
      if (finer.scatter() < POOR_FIT * scale
          && Vectors.mean(shoulders(finer, first, last, ignored)) < 0.3 * lean) {
        return false;
      }
    }
    return leans
        || Arrays.stream(shoulders)
            .anyMatch(
                shoulder ->
                    Math.abs(shoulder)
                        > Math.max((first == last ? 3.3 : 2.7) * deviation, 0.25 * height));
  }

  /**
   * How far the nearest neighbour on each side lies off a polynomial, in the direction of the
   * spike.
   */
  private double[] shoulders(Patch outer, int first, int last, Set<Integer> ignored) {
    return DoubleStream.concat(
            Arrays.stream(side(first, -1, 0, 1, ignored))
                .mapToDouble(index -> outer.residual(index) * Math.signum(outer.residual(first))),
            Arrays.stream(side(last, 1, 0, 1, ignored))
                .mapToDouble(index -> outer.residual(index) * Math.signum(outer.residual(last))))
        .toArray();
  }

  /**
   * Near an end a high degree would swing, so there it is raised only as far as the neighbours
   * need.
   */
  private Patch patch(
      int first, int last, int skipped, Set<Integer> ignored, int mostTerms, double scale) {
    int[] members = neighbours(first, last, skipped, SIDE, ignored);
    long before = Arrays.stream(members).filter(index -> index < first).count();
    boolean nearEnd = Math.min(before, members.length - before) < 3;
    int most = Math.min(nearEnd ? QUINTIC - 1 : mostTerms, members.length - 2);
    for (int terms = nearEnd ? 2 : most; ; terms++) {
      Patch patch = new Patch(points, members, (points.x(first) + points.x(last)) / 2, terms);
      if (terms >= most || patch.scatter() < (terms == 2 ? 1.1 : 1.3) * scale) {
        return patch;
      }
    }
  }

  /** So many on each side; near an end, the other side makes up for those that are not there. */
  private int[] neighbours(int first, int last, int skipped, int count, Set<Integer> ignored) {
    int[] before = side(first, -1, skipped, count, ignored);
    int[] after = side(last, 1, skipped, 2 * count - before.length, ignored);
    before =
        after.length < count ? side(first, -1, skipped, 2 * count - after.length, ignored) : before;
    return IntStream.concat(Arrays.stream(before), Arrays.stream(after)).toArray();
  }

  private int[] side(int from, int direction, int skipped, int count, Set<Integer> ignored) {
    int[] indices = new int[count];
    int seen = -skipped;
    for (int index = from + direction;
        seen < count && points.has(index) && Math.abs(index - from) < points.size() - 1;
        index += direction) {
      if (isOpen(index) && !ignored.contains(index) && seen++ >= 0) {
        indices[seen - 1] = index;
      }
    }
    return Arrays.copyOf(indices, Math.max(0, seen));
  }
}
