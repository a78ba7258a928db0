package phifront.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Fourier;
import phifront.base.Vectors;
import phifront.kernel.LocalFit;

/**
 * The power of some stretches of a series, pooled in bands of frequency that are narrow at the low
 * end. Each open stretch is tapered, without its trend, so that its ends add no power.
 */
final class Periodogram {
  /** A long stretch is transformed in segments of this length, which is far quicker. */
  private static final int SEGMENT = 1 << 15;

  /** A band is this share of its frequency wide, and at most the range over {@link #WIDEST}. */
  private static final double GROWTH = 0.12;

  private static final int WIDEST = 24;

  /** The share of a stretch at each end over which Tukey's window rises. */
  private static final double TAPERED = 0.15;

  /** By this factor that window leaves fewer independent coefficients: (∫w²)²/∫w⁴. */
  static final double EFFICIENCY =
      Math.pow(1 - 2 * TAPERED * 5 / 8, 2) / (1 - 2 * TAPERED * 93 / 128);

  /** The trend is a cubic, where there are so many samples for each of its terms. */
  private static final int SAMPLES_PER_TERM = 3;

  /**
   * A line has this many times the median power of so many coefficients on each side, as noise has
   * in about one of 2,000.
   */
  private static final double LINE = 36;

  private static final int NEAR = 20;

  private record Band(double frequency, double count, double power) {}

  /** The logarithm, the cosine and the {@link #chord} of each band's frequency. */
  final double[] logs;

  final double[] cosines;
  final double[] chords;

  /** The number of coefficients in all bands. */
  final double total;

  /** The number of real coefficients in each band. */
  final double[] counts;

  /** The sum of their squares. White noise gives each a mean square of σ². */
  final double[] powers;

  /** A closed series is one stretch. */
  Periodogram(List<double[]> stretches, boolean closed) {
    boolean periodic = closed && stretches.get(0).length < 2 * SEGMENT;
    List<double[]> segments =
        periodic
            ? List.of(withoutLines(periodic(stretches.get(0))))
            : stretches.stream().flatMap(Periodogram::segments).toList().parallelStream()
                .map(Periodogram::open)
                .toList();
    int length = segments.stream().mapToInt(squares -> squares.length).max().orElseThrow();
    List<Band> bands = new ArrayList<>();
    for (int first = 1; first < length; ) {
      int width = (int) Math.max(2, Math.min(GROWTH * first, (double) length / WIDEST));
      int end = Math.min(length, first + width);
      double count = 0;
      double power = 0;
      for (double[] squares : segments) {
        // A shorter segment has fewer coefficients in the same band.
        int from = (int) Math.ceil((double) first * squares.length / length);
        int to = (int) Math.ceil((double) end * squares.length / length);
        for (int k = from; k < to; k++) {
          count += Double.isNaN(squares[k]) ? 0 : 1;
          power += Double.isNaN(squares[k]) ? 0 : squares[k];
        }
      }
      if (count > 0) {
        bands.add(
            new Band(
                Math.PI * ((first + end - 1) / 2.0 + (periodic ? 0.5 : 0)) / length, count, power));
      }
      first = end;
    }
    logs = bands.stream().mapToDouble(band -> Math.log(band.frequency)).toArray();
    cosines = bands.stream().mapToDouble(band -> Math.cos(band.frequency)).toArray();
    chords = Vectors.map(logs, Periodogram::chord);
    total = bands.stream().mapToDouble(Band::count).sum();
    counts = bands.stream().mapToDouble(Band::count).toArray();
    powers = bands.stream().mapToDouble(Band::power).toArray();
  }

  private Periodogram(Periodogram other, double floor) {
    logs = other.logs;
    chords = other.chords;
    cosines = other.cosines;
    counts = other.counts;
    total = other.total;
    powers = Vectors.tabulate(counts.length, band -> other.powers[band] + floor * counts[band]);
  }

  /** With white noise of this variance added. */
  Periodogram plus(double floor) {
    return new Periodogram(this, floor);
  }

  /** ln 2 sin(ω/2) for ln ω: the logarithm of the gain of a first difference. */
  static double chord(double logFrequency) {
    return Math.log(2 * Math.sin(Math.exp(logFrequency) / 2));
  }

  int size() {
    return counts.length;
  }

  /** The mean square of a band's coefficients. */
  double level(int band) {
    return powers[band] / counts[band];
  }

  /**
   * A tone is neither noise nor the smooth spectrum of a signal, so its coefficients become NaN.
   */
  private static double[] withoutLines(double[] squares) {
    double[] left = squares.clone();
    for (int k = NEAR; k < squares.length; k++) {
      int from = k - NEAR;
      int to = Math.min(squares.length, k + NEAR + 1);
      int below = 0;
      for (int j = from; j < to; j++) {
        below += LINE * squares[j] < squares[k] ? 1 : 0;
      }
      if (2 * below > to - from) {
        Arrays.fill(left, k - 1, Math.min(left.length, k + 2), Double.NaN);
      }
    }
    return left;
  }

  /** The part of a stretch that the taper leaves alone. */
  static double[] middle(double[] stretch) {
    int faded = (int) (TAPERED * stretch.length);
    return Arrays.copyOfRange(stretch, faded, stretch.length - faded);
  }

  private static Stream<double[]> segments(double[] stretch) {
    int count = Math.max(1, stretch.length / SEGMENT);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Arrays.copyOfRange(
                    stretch, i * SEGMENT, i + 1 < count ? (i + 1) * SEGMENT : stretch.length));
  }

  /** The trend has the lowest frequencies to itself. */
  private static double[] open(double[] series) {
    double[] squares = mirrored(tapered(series));
    int n = series.length;
    for (int k = 1; k < terms(n); k++) {
      double angle = Math.PI * k / n;
      double sum = Vectors.dot(series, Vectors.tabulate(n, i -> Math.cos(angle * (i + 0.5))));
      squares[k] = 2 * sum * sum / n;
    }
    return withoutLines(squares);
  }

  private static int terms(int length) {
    return Math.max(1, Math.min(4, length / SAMPLES_PER_TERM));
  }

  /** Less its trend, and faded out toward its ends with the power of its noise kept. */
  static double[] tapered(double[] series) {
    int n = series.length;
    double[] window =
        Vectors.tabulate(
            n,
            i -> {
              double rise = (Math.min(i, n - 1 - i) + 0.5) / (TAPERED * n);
              return rise >= 1 ? 1 : (1 - Math.cos(Math.PI * rise)) / 2;
            });
    double[] x = Vectors.range(-1, 1, n);
    DoubleUnaryOperator trend = new LocalFit(x, window.clone(), terms(n)).fitted(series);
    double gain = Math.sqrt(Vectors.dot(window, window) / n);
    return Vectors.tabulate(n, i -> (series[i] - trend.applyAsDouble(x[i])) * window[i] / gain);
  }

  /** Each frequency of a closed series has two coefficients, which share its power. */
  private static double[] periodic(double[] series) {
    double[][] transform = Fourier.transform(series);
    return Vectors.tabulate(
        series.length,
        k -> {
          int bin = (k + 1) / 2;
          return (transform[0][bin] * transform[0][bin] + transform[1][bin] * transform[1][bin])
              / series.length;
        });
  }

  /** The cosine transform, which sees no jump between the ends, by Makhoul's reordering. */
  private static double[] mirrored(double[] series) {
    int n = series.length;
    double[][] transform =
        Fourier.transform(Vectors.tabulate(n, i -> series[2 * i < n ? 2 * i : 2 * (n - i) - 1]));
    return Vectors.tabulate(
        n,
        k -> {
          double angle = Math.PI * k / (2.0 * n);
          double coefficient =
              transform[0][k] * Math.cos(angle) + transform[1][k] * Math.sin(angle);
          return 2 * coefficient * coefficient / n;
        });
  }
}
