package phifront.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import phifront.base.Vectors;

/**
 * Lets several series of one column share what they know of its noise. A short series alone gives a
 * poor estimate, so each level's logarithm is shrunk toward their mean, as far as their spread is
 * explained by chance (the empirical Bayes rule of DerSimonian and Laird).
 */
final class NoisePool {

  private NoisePool() {}

  /** The noises of one column in each series. */
  static List<NoiseModel> shrunk(List<EvenSeries> series, List<NoiseModel> own) {
    int[] known =
        IntStream.range(0, own.size())
            .filter(
                i ->
                    own.get(i).sigma() > 0
                        && series.get(i).values.length >= Survey.FEWEST_FOR_NOISE)
            .toArray();
    if (own.size() < 2 || series.get(0).precision != null || known.length == 0) {
      return own;
    }
    // With half of n degrees of freedom left to the noise, ln σ has variance 1/n and is as much too
    // low.
    double[] chance = Vectors.tabulate(known.length, k -> 1.0 / series.get(known[k]).values.length);
    double[] logs =
        Vectors.tabulate(known.length, k -> Math.log(own.get(known[k]).sigma()) + chance[k]);
    double spread = spread(logs, chance);
    double centre = mean(logs, Vectors.map(chance, variance -> 1 / (variance + spread)));
    List<NoiseModel> result = new ArrayList<>(own);
    for (int i = 0; i < own.size(); i++) {
      int k = Arrays.binarySearch(known, i);
      if (k >= 0 || series.get(i).values.length < Survey.FEWEST_FOR_NOISE) {
        double kept = k < 0 ? 0 : spread / (spread + chance[k]) * (logs[k] - centre);
        result.set(i, own.get(i).withSigma(Math.exp(centre + kept)));
      }
    }
    return result;
  }

  /** The variance between the true values, beyond that of their estimates. */
  private static double spread(double[] values, double[] variances) {
    double[] weights = Vectors.map(variances, variance -> 1 / variance);
    double total = Arrays.stream(weights).sum();
    double mean = mean(values, weights);
    double excess =
        Vectors.dot(weights, Vectors.map(values, value -> (value - mean) * (value - mean)))
            - (values.length - 1);
    return values.length > 1 && excess > 0
        ? excess / (total - Vectors.dot(weights, weights) / total)
        : 0;
  }

  private static double mean(double[] values, double[] weights) {
    return Vectors.dot(values, weights) / Arrays.stream(weights).sum();
  }
}
