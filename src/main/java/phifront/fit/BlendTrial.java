package phifront.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import phifront.base.Autocovariance;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.signal.EvenSeries;
import phifront.signal.Inspection;
import phifront.signal.NoiseModel;
import phifront.signal.Points;
import phifront.signal.Survey;
import phifront.tune.TuneSettings;

/**
 * What a blend would gain over one scheme, from a trial with a few schemes on the lined-up values.
 */
public final class BlendTrial {
  /** The trial takes at most about so many values. */
  private static final int MOST = 1 << 13;

  /** Means of blocks stand in for the values while the scheme still spans so many of them. */
  private static final int FEWEST_BLOCKS = 200;

  /** A column is tried in so many of its series, spread over the data. */
  private static final int TRIED = 4;

  /** A blend is clearly better if it would leave no more than this share of the error. */
  private static final double CLEARLY_BETTER = 0.82;

  /** A value is wild if it lies so many deviations from the median of so many round it. */
  private static final double WILD = 3;

  private static final int MEDIAN_OF = 7;

  private BlendTrial() {}

  /**
   * For each column, whether a blend is clearly better than the scheme, or a derivative needs one.
   */
  public static List<Boolean> verdicts(Survey survey, Recipe recipe) {
    int count = survey.series().size();
    int width = survey.series().get(0).width();
    int tried = Math.min(TRIED, count);
    return IntStream.range(0, width)
        .parallel()
        .mapToObj(
            c ->
                IntStream.range(0, tried)
                            .map(k -> (int) ((long) k * count / tried) * width + c)
                            .mapToDouble(
                                i ->
                                    Math.log(
                                        share(
                                            survey.inspections().get(i),
                                            survey.lined().get(i),
                                            survey.noises().get(i),
                                            recipe)))
                            .average()
                            .orElseThrow()
                        < Math.log(CLEARLY_BETTER)
                    || (recipe.settings().derivative() > 0
                        && IntStream.range(0, count).anyMatch(s -> jumps(survey, s * width + c))))
        .toList();
  }

  private static boolean jumps(Survey survey, int index) {
    return !Layout.jumps(survey.inspections().get(index).samples(), survey.noises().get(index))
        .isEmpty();
  }

  /**
   * About the share of a column's error that a blend would leave. If the trial is much the better,
   * its distance from the scheme's fit is that fit's extra error.
   */
  private static double share(
      Inspection inspection, EvenSeries series, NoiseModel noise, Recipe recipe) {
    Scheme tuned = recipe.scheme();
    long spikes = inspection.spikes().count();
    // A blend would follow the spikes that are kept, which is what a fit is not for.
    if (spikes > 0 && recipe.settings().keepsOutliers()) {
      return 1;
    }
    if (!Fitter.canBlend(series.samples, noise) || series.values.length < Fitter.FEWEST_TO_BLEND) {
      return 1;
    }
    double bandwidth = tuned.bandwidth() / series.stretch;
    int block =
        (int)
            Math.max(1, Math.min(bandwidth / FEWEST_BLOCKS, (double) series.values.length / MOST));
    Autocovariance ofBlocks = noise.shape().ofBlocks(block);
    NoiseModel left =
        new NoiseModel(
            noise.sigma() * Math.sqrt(series.averaging * ofBlocks.at(0)), ofBlocks.normalised(0));
    Scheme scheme =
        tuned.withBandwidth(
            Math.max(
                Math.min(tuned.bandwidth(), Kernel.order(tuned.degree()) + 0.5),
                bandwidth / block));
    Samples samples =
        blocks(
            series,
            (spikes > 0 || inspection.hasHeavyTails())
                ? calmed(series.values, WILD * noise.sigma())
                : series.values,
            block);
    Inspection plain = new Inspection(samples, TuneSettings.DEFAULT.keepingOutliers().premises());
    Recipe unbroken =
        new Recipe(scheme, TuneSettings.DEFAULT.withSmoothing(recipe.settings().smoothing()));
    Fitter.Column column = Fitter.column(plain, unbroken, Optional.of(left), Ladder.trial(scheme));
    Blends trial = column.blends().orElseThrow();
    Points points = Points.of(samples);
    double extra =
        MathArrays.distance(
                points.residuals(samples, new Refiner(scheme).limit(samples)[0]),
                points.residuals(
                    samples, Fitter.curve(samples, unbroken, List.of(column)).atNodes(0)[0]))
            / left.sigma();
    double risk = trial.risk();
    return Math.sqrt(risk / (risk + extra * extra / points.size()));
  }

  /**
   * Among outliers, the wild values that are left must not pass for peaks that call for a blend.
   */
  private static double[] calmed(double[] values, double most) {
    return Vectors.tabulate(
        values.length,
        i -> {
          int first = Math.max(0, Math.min(values.length - MEDIAN_OF, i - MEDIAN_OF / 2));
          double median = Vectors.median(Arrays.copyOfRange(values, first, first + MEDIAN_OF));
          return Math.abs(values[i] - median) > most ? median : values[i];
        });
  }

  /** The means of blocks; of very many, those in the middle. */
  private static Samples blocks(EvenSeries series, double[] all, int block) {
    int count = Math.min(2 * MOST, series.values.length / block);
    int first = (series.values.length - count * block) / 2;
    UnaryOperator<double[]> means =
        values ->
            Vectors.tabulate(
                count,
                i ->
                    Arrays.stream(values, first + i * block, first + (i + 1) * block).sum()
                        / block);
    double[] values = means.apply(all);
    Samples samples =
        (series.samples.isClosed() && first < block)
            ? Samples.closed(values)
            : Samples.open(values);
    double[] precision = series.precision;
    return precision == null
        ? samples
        : samples.withErrors(
            0, Vectors.map(means.apply(precision), weight -> 1 / Math.sqrt(weight)));
  }
}
