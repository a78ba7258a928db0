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
  private static final int SAMPLES_PER_TERM = 5;

  private record Band(double frequency, double count, double power) {}

  final double[] frequencies;

  /** The number of real coefficients in each band. */
  final double[] counts;

  /** The sum of their squares. White noise gives each a mean square of σ². */
  final double[] powers;

  /** A closed series is one stretch. */
  Periodogram(List<double[]> stretches, boolean closed) {
    boolean periodic = closed && stretches.get(0).length < 2 * SEGMENT;
    List<double[]> segments =
        periodic
            ? List.of(periodic(stretches.get(0)))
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
          count++;
          power += squares[k];
        }
      }
      if (count > 0) {
        bands.add(
            new Band(
                Math.PI * ((first + end - 1) / 2.0 + (periodic ? 0.5 : 0)) / length, count, power));
      }
      first = end;
    }
    frequencies = bands.stream().mapToDouble(Band::frequency).toArray();
    counts = bands.stream().mapToDouble(Band::count).toArray();
    powers = bands.stream().mapToDouble(Band::power).toArray();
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
    return squares;
  }

  private static int terms(int length) {
    return Math.max(1, Math.min(4, length / SAMPLES_PER_TERM));
  }

  /** Less its trend, and faded out toward its ends with the power of its noise kept. */
  private static double[] tapered(double[] series) {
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
