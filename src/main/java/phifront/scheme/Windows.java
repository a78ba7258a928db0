package phifront.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phifront.base.Vectors;
import phifront.kernel.LocalFit;
import phifront.kernel.RobustFit;

/**
 * The weighted fits of one step where the mask does not apply.
 *
 * <p>A window's radius is λ/2 local spacings. It changes by no more than the distance moved, so
 * both of its edges only move forward; that is why degree 0 keeps monotone data monotone.
 */
final class Windows {
  /** A window is widened until its rule passes no more than this multiple of the variance. */
  private static final double MOST_GAIN = 1.25;

  /** Up to these bandwidths, on even and on uneven positions, every row gets a fit of its own. */
  private static final double EXACT_EVEN = Refiner.WIDEST_EXACT;

  private static final double EXACT_UNEVEN = 24;
  private static final double GROWTH = 1.3;
  private static final int LONGEST_RUN = 1024;

  /** The fit around one row, on the samples from {@code first} on, in units of the radius. */
  record Window(double centre, double radius, int first, LocalFit fit) {
    double gain() {
      return Vectors.dot(fit.rule(), fit.rule());
    }
  }

  /** Rows from the first to the last, both included. */
  record Run(int first, int last) {}

  private final Scheme scheme;
  private final Series series;
  private final double @Nullable [] counts;
  private final double support;

  /** The nodes that have a value, unless all do. */
  private final int @Nullable [] present;

  private final int samples;

  /** How far a window reaches past the furthest sample that it needs. */
  private final double clearance;

  private final double @Nullable [] radii;

  Windows(Scheme scheme, Series series, double @Nullable [] counts) {
    this.scheme = scheme;
    this.series = series;
    this.counts = counts;
    double[] breaks = scheme.weight().breaks();
    support = breaks[breaks.length - 1];
    present =
        counts == null
            ? null
            : IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray();
    clearance = series.positions == null ? 0.125 : clearance(series.positions);
    samples = present == null ? series.length() : present.length;
    radii = series.positions == null ? null : radii(series.positions, scheme.bandwidth());
  }

  private static double clearance(double[] x) {
    double least = IntStream.range(1, x.length).mapToDouble(i -> x[i] - x[i - 1]).min().orElse(1);
    return Math.max(least / 8, 64 * Math.ulp(Math.abs(x[0]) + Math.abs(x[x.length - 1])));
  }

  private static double[] radii(double[] x, double bandwidth) {
    int reach = (int) Math.ceil(bandwidth / 2);
    double[] radii = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      int left = Math.max(0, Math.min(i - reach, x.length - 1 - 2 * reach));
      int right = Math.min(x.length - 1, left + 2 * reach);
      radii[i] = bandwidth / 2 * (x[right] - x[left]) / (right - left);
    }
    for (int i = 1; i < x.length; i++) {
      radii[i] = Math.min(radii[i], radii[i - 1] + x[i] - x[i - 1]);
    }
    for (int i = x.length - 2; i >= 0; i--) {
      radii[i] = Math.min(radii[i], radii[i + 1] + x[i + 1] - x[i]);
    }
    return radii;
  }

  /** The runs of rows in the range that the mask does not serve. */
  List<Run> irregularRuns(int from, int to) {
    int half = scheme.mask().lastIndex();
    List<Run> runs = new ArrayList<>();
    if (series.positions != null) {
      addRun(runs, from, to - 1);
      return runs;
    }
    addRun(runs, from, Math.min(to, half) - 1);
    int next = Math.max(from, half);
    int last = Math.min(series.length() - 1, (to + half) / 2);
    for (int node = Math.max(0, (from - half) / 2); counts != null && node <= last; node++) {
      if (counts[node] != 1) {
        int end = Math.min(to - 1, 2 * node + half);
        addRun(runs, Math.max(next, 2 * node - half), end);
        next = Math.max(next, end + 1);
      }
    }
    addRun(runs, Math.max(next, series.targets() - half), to - 1);
    return runs;
  }

  /** Joins adjacent runs and splits long ones, into pieces that threads can share. */
  private void addRun(List<Run> runs, int first, int last) {
    int longest = Math.max(LONGEST_RUN, 2 * scheme.mask().lastIndex());
    int start = first;
    if (first <= last && !runs.isEmpty() && runs.get(runs.size() - 1).last() == first - 1) {
      start = runs.remove(runs.size() - 1).first();
    }
    for (; start <= last; start += longest) {
      runs.add(new Run(start, Math.min(last, start + longest - 1)));
    }
  }

  /** The node behind a window's sample. */
  int node(int sample) {
    return present == null ? sample : present[sample];
  }

  /** The data in a window. */
  double[] gather(Window window, double[] data) {
    return Vectors.tabulate(window.fit().rule().length, i -> data[node(window.first() + i)]);
  }

  /** The value of a window's fit at its centre. */
  double apply(Window window, double[] data) {
    return present == null
        ? Vectors.dot(window.fit().rule(), data, window.first())
        : Vectors.dot(window.fit().rule(), gather(window, data));
  }

  /** Whether the series is complete and equally spaced, so that only its ends need fits. */
  boolean isPlain() {
    return counts == null && series.positions == null;
  }

  /** How many rows of the data were averaged into a window's sample. */
  double count(int sample) {
    return countAtNode(node(sample));
  }

  double countAtNode(int node) {
    return counts == null ? 1 : counts[node];
  }

  double target(int row) {
    return series.target(row);
  }

  /** Whether the row repeats a sample, as in an interpolating scheme. */
  boolean copies(int row) {
    return scheme.interpolates() && row % 2 == 0 && (counts == null || counts[row / 2] > 0);
  }

  /**
   * The row, up to {@code last}, at which the next fit after this row's is due. Fits closer than a
   * small share of the radius hardly differ, and their cost would grow with the bandwidth.
   */
  int nextAnchor(int row, int last) {
    double centre = target(row);
    boolean exact = scheme.bandwidth() <= (series.positions == null ? EXACT_EVEN : EXACT_UNEVEN);
    double reach =
        Math.max(exact ? 0 : support * radius(row), distanceToNearest(centre, 1)) / anchors(scheme);
    int next = row + 1;
    while (next < last && !scheme.interpolates() && target(next + 1) - centre <= reach) {
      next++;
    }
    return next;
  }

  /**
   * Those in a radius. Blending lines misses the curvature between them, so low degrees need more.
   */
  private static int anchors(Scheme scheme) {
    return scheme.degree() < 2 ? 12 : 6;
  }

  /** The fit at a row, widened until it is well posed. */
  Window at(int row) {
    double centre = target(row);
    int terms = Math.min(scheme.degree() + 1, samples);
    // The two-point scheme joins neighbours with straight lines, however uneven the positions.
    double nominal = scheme.interpolates() && scheme.degree() < 2 ? 0 : radius(row);
    if (scheme.ends() == Ends.FULL) {
      double inside = Math.min(centre - position(0), position(samples - 1) - centre);
      nominal = Math.max(nominal, 2 * nominal - Math.max(0, inside));
    }
    double radius = Math.max(nominal, (distanceToNearest(centre, terms) + clearance) / support);

    double whole = 2 * Math.max(centre - position(0), position(samples - 1) - centre) / support;
    Window window = fit(centre, radius, terms);
    double tooNarrow = radius;
    while (window == null || (window.gain() > MOST_GAIN && radius < whole)) {
      tooNarrow = radius;
      radius *= GROWTH;
      window = fit(centre, radius, terms);
    }
    // Bisection keeps the radius, and so the curve, from jumping between neighbouring rows.
    for (int i = 0; i < 3 && tooNarrow < window.radius() && radius < whole; i++) {
      double middle = (tooNarrow + window.radius()) / 2;
      Window between = fit(centre, middle, terms);
      if (between != null && between.gain() <= MOST_GAIN) {
        window = between;
      } else {
        tooNarrow = middle;
      }
    }
    return window;
  }

  private double radius(int row) {
    return radii == null ? scheme.bandwidth() / 2 : (radii[row / 2] + radii[(row + 1) / 2]) / 2;
  }

  private @Nullable Window fit(double centre, double radius, int terms) {
    int first = firstAbove(centre - radius);
    int end = firstAbove(centre + radius);
    double[] offsets = new double[end - first];
    double[] weights = new double[end - first];
    int carrying = 0;
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = (position(first + i) - centre) / radius;
      double distance = Math.abs(offsets[i]);
      weights[i] = distance < 1 ? count(first + i) * scheme.weight().at(distance) : 0;
      carrying += weights[i] > 1e-200 ? 1 : 0;
    }
    return carrying < terms
        ? null
        : new Window(centre, radius, first, new LocalFit(offsets, weights, terms));
  }

  /** A row's value under the loss |s − t|ᵖ, from the window that least squares would use. */
  double robustValue(int row, double[] data, double p) {
    if (copies(row)) {
      return data[row / 2];
    }
    Window window = at(row);
    int size = window.fit().rule().length;
    double[] offsets =
        Vectors.tabulate(
            size, i -> (position(window.first() + i) - window.centre()) / window.radius());
    double[] weights =
        Vectors.tabulate(
            size,
            i ->
                Math.abs(offsets[i]) < 1
                    ? count(window.first() + i) * scheme.weight().at(Math.abs(offsets[i]))
                    : 0);
    return RobustFit.valueAtZero(
        offsets, gather(window, data), weights, Math.min(scheme.degree() + 1, samples), p);
  }

  private double position(int sample) {
    return series.positions == null ? node(sample) : series.positions[node(sample)];
  }

  private int firstAbove(double position) {
    int low = 0;
    int high = samples;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (position(middle) > position) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The distance to the nearest sample but {@code rank} − 1. */
  private double distanceToNearest(double centre, int rank) {
    int right = firstAbove(centre);
    int left = right - 1;
    double distance = 0;
    for (int i = 0; i < rank; i++) {
      boolean leftIsNearer =
          right == samples || (left >= 0 && centre - position(left) <= position(right) - centre);
      distance = leftIsNearer ? centre - position(left--) : position(right++) - centre;
    }
    return distance;
  }
}
