package phifront.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import phifront.base.Fourier;
import phifront.base.Vectors;

/** The power of a series in bands of frequency, narrow at the low end and without the mean. */
final class Periodogram {
  /** A long series is transformed in segments of this length, which is far quicker. */
  private static final int SEGMENT = 1 << 15;

  private record Band(double frequency, double count, double power) {}

  /**
   * A band is this share of its frequency wide, and at most the whole range over {@link #WIDEST}.
   */
  private static final double GROWTH = 0.06;

  private static final int WIDEST = 48;

  /** The share of a series at each end over which a taper rises. */
  private static final double TAPERED = 0.3;

  final double[] frequencies;

  /** The number of real coefficients in each band. */
  final double[] counts;

  /** The sum of their squares. White noise gives each a mean square of σ². */
  final double[] powers;

  Periodogram(double[] series, boolean closed) {
    boolean whole = series.length < 2 * SEGMENT;
    boolean periodic = closed && whole;
    List<double[]> segments =
        whole
            ? List.of(periodic ? periodic(series) : mirrored(series))
            : IntStream.range(0, (series.length + SEGMENT - 1) / SEGMENT)
                .parallel()
                .mapToObj(
                    i ->
                        mirrored(
                            Arrays.copyOfRange(
                                series, i * SEGMENT, Math.min(series.length, (i + 1) * SEGMENT))))
                .toList();
    int length = segments.get(0).length;
    List<Band> bands = new ArrayList<>();
    for (int first = 1; first < length; ) {
      int width = (int) Math.max(1, Math.min(GROWTH * first, (double) length / WIDEST));
      int end = Math.min(length, first + width);
      double count = 0;
      double power = 0;
      for (double[] squares : segments) {
        // The last segment is shorter, and has fewer coefficients in the same band.
        int from = (int) Math.ceil((double) first * squares.length / length);
        int to = (int) Math.ceil((double) end * squares.length / length);
        count += to - from;
        power += Arrays.stream(squares, from, to).sum();
      }
      bands.add(
          new Band(
              Math.PI * ((first + end - 1) / 2.0 + (periodic ? 0.5 : 0)) / length, count, power));
      first = end;
    }
    frequencies = bands.stream().mapToDouble(Band::frequency).toArray();
    counts = bands.stream().mapToDouble(Band::count).toArray();
    powers = bands.stream().mapToDouble(Band::power).toArray();
  }

  /** The series faded out toward its ends by Tukey's window, with the power of its noise kept. */
  static double[] tapered(double[] series) {
    int n = series.length;
    double[] window =
        Vectors.tabulate(
            n,
            i -> {
              double rise = Math.min(1, (Math.min(i, n - 1 - i) + 0.5) / (TAPERED * n));
              return (1 - Math.cos(Math.PI * rise)) / 2;
            });
    double mean = Vectors.dot(window, series) / Arrays.stream(window).sum();
    double gain = Math.sqrt(Vectors.dot(window, window) / n);
    return Vectors.tabulate(n, i -> (series[i] - mean) * window[i] / gain);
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
