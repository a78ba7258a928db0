package phifront.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import phifront.base.Convolution;
import phifront.base.Internal;
import phifront.base.Vectors;
import phifront.scheme.Mask;
import phifront.scheme.Response;
import phifront.scheme.Scheme;
import phifront.signal.EvenSeries;
import phifront.signal.NoiseModel;
import phifront.signal.Scaled;
import phifront.signal.Survey;
import phifront.signal.Tone;

/**
 * The risk of any symmetric filter h on the data away from their ends, in units of the noise.
 *
 * <p>With the differences dⱼ = y[i + j] + y[i − j] − 2 y[i], the residual of h is Σ hⱼ dⱼ. So
 * Mallows's Cp is a quadratic form in the taps, whose matrix is summed once. For a derivative, y is
 * the data's derivative by the interpolating scheme, and the noise is filtered alike. The tones of
 * a stop band are not in y, and count by what h leaves of them.
 */
@Internal
public final class FilterRisk {
  /** The matrix of a column is summed over about so many rows at most. */
  private static final int ROWS = 40_000;

  /** A long filter gets fewer rows, down to a tenth, within so many products. */
  private static final double PRODUCTS = 2e8;

  /** The most taps on each side of the middle. */
  private final int half;

  private final double[][] products;
  private final double[] covariances;

  /** The frequency of each tone, and its mean square. */
  private final List<double[]> tones = new ArrayList<>();

  private final List<double[]> columns = new ArrayList<>();
  private final TuneSettings settings;
  private final double rows;

  /**
   * A filter's mean squared errors, and the criterion that the search minimises. The estimate of
   * the squared bias can come out negative.
   */
  public record Parts(double bias, double noise, double criterion) {}

  /**
   * For filters of up to so many taps on each side, which some column must be long enough for, and
   * these taps after them.
   */
  public FilterRisk(Survey survey, TuneSettings settings, int half, double[] after) {
    this.half = half;
    this.settings = settings;
    products = new double[half + 1][half + 1];
    covariances = new double[2 * half + 1];
    int margin = 2 * half + after.length - 1;
    double total =
        survey.lined().stream()
            .mapToInt(series -> Math.max(0, series.values.length - margin))
            .sum();
    rows = total;
    int stride =
        (int) Math.ceil(total / Math.max(ROWS / 10.0, Math.min(ROWS, 2 * PRODUCTS / half / half)));
    for (int c = 0; c < survey.lined().size(); c++) {
      EvenSeries series = survey.lined().get(c);
      if (series.values.length > margin) {
        add(series, survey.noises().get(c), survey.inspections().get(c).tones(), after, stride);
      }
    }
  }

  private void add(
      EvenSeries series, NoiseModel noise, List<Tone> subtracted, double[] after, int stride) {
    Scaled scaled = Scaled.of(series.values);
    double unit = scaled.level(noise.sigma() * Math.sqrt(series.averaging));
    double[] y =
        Convolution.slide(
            after,
            Vectors.map(scaled.values(), value -> value / unit),
            0,
            series.values.length - after.length + 1);
    columns.add(y);
    int count = y.length - 2 * half;
    double share = count / rows;
    int used = (count + stride - 1) / stride;
    double[][] differences = new double[half + 1][];
    Arrays.setAll(
        differences,
        j ->
            Vectors.tabulate(
                used,
                i ->
                    y[half + i * stride + j]
                        + y[half + i * stride - j]
                        - 2 * y[half + i * stride]));
    IntStream.rangeClosed(1, half)
        .parallel()
        .forEach(
            j -> {
              for (int k = 1; k <= j; k++) {
                products[j][k] +=
                    (j == k ? 1 : 2) * share * Vectors.dot(differences[j], differences[k]) / used;
              }
            });
    double[] overlap = Convolution.full(after, Vectors.reversed(after));
    for (int lag = 0; lag < covariances.length; lag++) {
      for (int i = 0; i < overlap.length; i++) {
        covariances[lag] +=
            share * overlap[i] * noise.shape().at(Math.abs(lag + i - overlap.length / 2));
      }
    }
    for (Tone tone : subtracted) {
      double power =
          new Response(overlap).gain(tone.frequency())
              * Math.pow(tone.amplitude() / scaled.scale() / unit, 2)
              / 2;
      tones.add(new double[] {tone.frequency(), share * power});
    }
  }

  /** The noise of the values, or of their derivative, without any filter. */
  public double unfiltered() {
    return covariances[0];
  }

  /** Those of a scheme that is a filter within the taps. */
  public Parts of(Scheme filter) {
    Mask mask = filter.weighted();
    int last = Math.min(half, mask.lastIndex());
    double[] side = Vectors.tabulate(last + 1, mask::at);
    double[] taps = Vectors.tabulate(2 * last + 1, i -> mask.at(i - last));
    double shared = side[0] * covariances[0];
    for (int j = 1; j <= last; j++) {
      shared += 2 * side[j] * covariances[j];
    }
    double noise = 0;
    for (int lag = 0; lag < taps.length; lag++) {
      noise +=
          (lag == 0 ? 1 : 2) * covariances[lag] * Vectors.dot(taps, taps, lag, taps.length - lag);
    }
    double bias = residual(side) - (settings.reference ? 0 : covariances[0] - 2 * shared + noise);
    for (double[] tone : tones) {
      noise += tone[1] * Math.pow(Response.of(filter).gain(tone[0]), 2);
    }
    return new Parts(
        bias,
        noise,
        bias + settings.smoothing * noise * (settings.reference ? 1 : 1 + Risk.CAUTION));
  }

  private double residual(double[] side) {
    double sum = 0;
    for (int j = 1; j < side.length; j++) {
      sum += side[j] * Vectors.dot(side, products[j], 0, j + 1);
    }
    return sum;
  }

  /** What the rows that the matrix passed over add to a filter's squared bias. */
  public double correction(Scheme filter) {
    double[] taps =
        Vectors.tabulate(2 * half + 1, i -> filter.weighted().at(i - half) - (i == half ? 1 : 0));
    double squares =
        columns.stream()
            .map(y -> Convolution.slide(taps, y, 0, y.length - 2 * half))
            .mapToDouble(misses -> Vectors.dot(misses, misses))
            .sum();
    return squares / rows - residual(Vectors.tabulate(half + 1, filter.weighted()::at));
  }

  /**
   * AIC's price of one more fitted parameter, for a filter that leaves this noise: each coefficient
   * of the signal that it keeps has that noise over their number.
   */
  public double price(Scheme filter, Parts parts) {
    return settings.reference ? 0 : 2 * parts.noise() / (rows * filter.weighted().at(0));
  }
}
