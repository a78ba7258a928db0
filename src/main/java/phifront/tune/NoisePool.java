package phifront.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import phifront.base.Vectors;

/**
 * Lets several series of one column share what they know of its noise. A short series alone gives a
 * poor estimate, so each level's logarithm is shrunk toward their mean, as far as their spread is
 * explained by chance (the empirical Bayes rule of DerSimonian and Laird).
 */
final class NoisePool {
  /** A shorter series cannot tell noise from signal, and takes the level of the others. */
  private static final int FEWEST = 5;

  private NoisePool() {}

  static List<Noise> shrunk(List<EvenSeries> series, List<Noise> own) {
    List<Noise> result = new ArrayList<>(own);
    Map<Integer, List<Integer>> byColumn =
        IntStream.range(0, own.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> series.get(i).column));
    for (List<Integer> members : byColumn.values()) {
      int[] known =
          members.stream()
              .mapToInt(i -> i)
              .filter(i -> own.get(i).sigma() > 0 && series.get(i).values.length >= FEWEST)
              .toArray();
      if (members.size() < 2 || series.get(members.get(0)).precision != null || known.length == 0) {
        continue;
      }
      // With half of n degrees of freedom left to the noise, ln σ has variance 1/n and is as much
      // too low.
      double[] chance =
          Vectors.tabulate(known.length, k -> 1.0 / series.get(known[k]).values.length);
      double[] logs =
          Vectors.tabulate(known.length, k -> Math.log(own.get(known[k]).sigma()) + chance[k]);
      double spread = spread(logs, chance);
      double centre = mean(logs, Vectors.map(chance, variance -> 1 / (variance + spread)));
      for (int i : members) {
        int k = Arrays.binarySearch(known, i);
        if (k >= 0 || series.get(i).values.length < FEWEST) {
          double kept = k < 0 ? 0 : spread / (spread + chance[k]) * (logs[k] - centre);
          result.set(i, new Noise(Math.exp(centre + kept), own.get(i).correlation()));
        }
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
