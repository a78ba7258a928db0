package phifront.fit;

import phifront.base.Autocovariance;
import phifront.base.Vectors;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.signal.Blocks;
import phifront.signal.NoiseModel;

/** The curve of a column that is read, by cubics, from one through the means of its blocks. */
final class Stretched implements Curve {
  /** Refined rows are handed on so many at a time. */
  private static final int CHUNK = 1 << 13;

  private final Samples samples;
  private final Curve coarse;
  private final Blocks blocks;

  /** The change of position from one block to the next. */
  private final double step;

  /** The variance of a block's mean over that of the typical value. */
  private final double averaging;

  Stretched(Samples samples, NoiseModel noise, Blocks blocks, Curve coarse) {
    this.samples = samples;
    this.blocks = blocks;
    this.coarse = coarse;
    step =
        samples.distance(0, samples.nodes() - 1)
            / (samples.nodes() - 1)
            * samples.nodes()
            / blocks.samples().nodes();
    averaging = Math.pow(blocks.noise().sigma() / noise.sigma(), 2);
  }

  /** A place that is counted in nodes, counted from the middle of the first block. */
  double inBlocks(double place) {
    return samples.distance(0, place) / step
        + 0.5 * blocks.samples().nodes() / samples.nodes()
        - 0.5;
  }

  private double read(double[] values, double place) {
    double x = inBlocks(place);
    int first = Math.max(0, Math.min(values.length - 4, (int) x - 1));
    double t = x - first;
    return (t - 2) * (t - 3) * (3 * t * values[first + 1] - (t - 1) * values[first]) / 6
        + t * (t - 1) * ((t - 2) * values[first + 3] - 3 * (t - 3) * values[first + 2]) / 6;
  }

  @Override
  public double[][] atNodes(int order) {
    return at(order, Vectors.tabulate(samples.nodes(), node -> node));
  }

  @Override
  public double[][] at(int order, double[] places) {
    double[] values = Vectors.map(coarse.atNodes(order)[0], value -> value / Math.pow(step, order));
    return new double[][] {
      Vectors.map(places, place -> Double.isNaN(place) ? place : read(values, place))
    };
  }

  @Override
  public double[][] refine(int levels) {
    return at(
        0,
        Vectors.tabulate(
            (int) samples.refinedRows(levels), row -> Math.scalb((double) row, -levels)));
  }

  @Override
  public void stream(int levels, Refiner.Sink sink) {
    double[] values = coarse.atNodes(0)[0];
    for (long first = 0; first < samples.refinedRows(levels); first += CHUNK) {
      long start = first;
      int count = (int) Math.min(CHUNK, samples.refinedRows(levels) - first);
      sink.accept(
          new double[][] {
            Vectors.tabulate(count, i -> read(values, Math.scalb((double) (start + i), -levels)))
          },
          0,
          count);
    }
  }

  @Override
  public double[] gains(int column, int order, Autocovariance noise) {
    double[] logs =
        Vectors.map(
            coarse.gains(0, order, blocks.noise().shape()),
            gain -> Math.log(Math.max(Double.MIN_NORMAL, gain)));
    double factor = averaging / Math.pow(step, 2 * order);
    return Vectors.tabulate(samples.nodes(), node -> factor * Math.exp(read(logs, node)));
  }
}
