package phifront.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import phifront.base.Fourier;
import phifront.base.Vectors;

/** The power of a series in bands of frequency, narrow at the low end and without the mean. */
final class Periodogram {
  private static final double GROWTH = 0.06;
  private static final int WIDEST = 48;

  final double[] frequencies;

  /** The number of real coefficients in each band. */
  final double[] counts;

  /** The sum of their squares. White noise gives each a mean square of σ². */
  final double[] powers;

  Periodogram(double[] series, boolean closed) {
    double[] squares = closed ? periodic(series) : mirrored(series);
    int length = squares.length;
    List<double[]> bands = new ArrayList<>();
    for (int first = 1; first < length; ) {
      int width = (int) Math.max(1, Math.min(GROWTH * first, (double) length / WIDEST));
      int end = Math.min(length, first + width);
      double frequency = Math.PI * ((first + end - 1) / 2.0 + (closed ? 0.5 : 0)) / length;
      bands.add(new double[] {frequency, end - first, Arrays.stream(squares, first, end).sum()});
      first = end;
    }
    frequencies = bands.stream().mapToDouble(band -> band[0]).toArray();
    counts = bands.stream().mapToDouble(band -> band[1]).toArray();
    powers = bands.stream().mapToDouble(band -> band[2]).toArray();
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
