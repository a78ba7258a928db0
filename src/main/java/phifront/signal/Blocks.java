package phifront.signal;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import phifront.base.Autocovariance;
import phifront.base.Vectors;
import phifront.scheme.Samples;

/**
 * A long, slow series as the means of its blocks, which are equally long and together cover it.
 * Nothing in the signal is finer than several blocks, so a fit to them is nearly as good and costs
 * far less.
 *
 * @param samples the means, at the positions 0, 1, 2 and so on
 * @param noise that of the typical mean
 */
public record Blocks(Samples samples, NoiseModel noise) {
  private static final int FEWEST = 512;

  /** The finest scale at which a signal shows has so many blocks, and a block so many values. */
  private static final int FINER = 4;

  /** A signal shows in a fourth difference of so many deviations, or by doubling their variance. */
  private static final double SHOWS = 6.5;

  /** Blocks whose weights differ by less than this share count alike. */
  private static final double ALIKE = 0.2;

  /** Those of open samples with a single column, if they are long and slow enough. */
  public static Optional<Blocks> of(Samples samples, NoiseModel noise) {
    if (samples.isClosed() || samples.nodes() < FINER * FEWEST) {
      return Optional.empty();
    }
    Points points = Points.of(samples);
    int scale = 1;
    for (Points means = points;
        scale <= FINER * (points.size() / FEWEST) && !shows(means, noise, scale);
        scale *= 2) {
      means = means(means, i -> i / 2, (means.size() + 1) / 2);
    }
    int size = Math.min(scale / FINER, points.size() / FEWEST);
    return size < FINER ? Optional.empty() : Optional.of(of(points, samples.nodes(), noise, size));
  }

  /** Those of about this many values each, whatever the signal. */
  public static Blocks of(Samples samples, NoiseModel noise, int size) {
    return of(Points.of(samples), samples.nodes(), noise, size);
  }

  private static NoiseModel ofMeans(NoiseModel noise, int size, double weight) {
    Autocovariance shape = noise.shape().ofBlocks(size);
    return new NoiseModel(
        noise.sigma() * Math.sqrt(shape.at(0) * size / weight), shape.normalised(0));
  }

  private static boolean shows(Points means, NoiseModel noise, int size) {
    double[] roughness = means.roughness();
    double deviation = Points.roughnessOf(ofMeans(noise, size, 1));
    return !(Math.abs(roughness[Vectors.largest(roughness)]) < SHOWS * deviation
        && Vectors.dot(roughness, roughness) < 2 * deviation * deviation * roughness.length);
  }

  /** The weighted means of groups that are not empty, with the number of each group as its row. */
  private static Points means(Points points, IntUnaryOperator group, int groups) {
    double[] x = new double[groups];
    double[] y = new double[groups];
    double[] weights = new double[groups];
    for (int i = 0; i < points.size(); i++) {
      int own = group.applyAsInt(i);
      weights[own] += points.weights()[i];
      x[own] += points.weights()[i] / weights[own] * (points.x()[i] - x[own]);
      y[own] += points.weights()[i] / weights[own] * (points.y()[i] - y[own]);
    }
    int[] filled = IntStream.range(0, groups).filter(own -> weights[own] > 0).toArray();
    return new Points(
        filled, Vectors.pick(x, filled), Vectors.pick(y, filled), Vectors.pick(weights, filled), 0);
  }

  /**
   * Each mean is moved to the middle of its block along the cubic through those near it, which
   * keeps cubics.
   */
  private static Blocks of(Points points, int nodes, NoiseModel noise, int size) {
    int count = points.size() / size;
    double step = (double) nodes / count;
    IntUnaryOperator group = i -> (int) ((points.x()[i] + 0.5) / step);
    Points means = means(points, group, count);
    double typical = Vectors.median(means.weights());
    double[] values = Vectors.tabulate(count, block -> Double.NaN);
    double[] errors = Vectors.tabulate(count, block -> 1);
    for (int m = 0, i = 0; m < means.size(); m++) {
      int block = means.rows()[m];
      double middle = (block + 0.5) * step - 0.5;
      int first = Math.max(0, Math.min(means.size() - 5, m - 2));
      Patch cubic =
          new Patch(
              means,
              IntStream.range(first, Math.min(means.size(), first + 5)).toArray(),
              middle,
              4);
      values[block] = cubic.at(middle);
      for (; i < points.size() && group.applyAsInt(i) == block; i++) {
        values[block] +=
            points.weights()[i] / means.weights()[m] * (points.y()[i] - cubic.at(points.x()[i]));
      }
      double share = means.weights()[m] / typical;
      errors[block] = Math.abs(share - 1) < ALIKE ? 1 : 1 / Math.sqrt(share);
    }
    return new Blocks(Samples.open(values).withErrors(0, errors), ofMeans(noise, size, typical));
  }
}
