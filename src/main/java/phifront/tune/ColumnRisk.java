package phifront.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import phifront.base.Autocovariance;
import phifront.base.BadInputException;
import phifront.base.Vectors;
import phifront.scheme.Ends;
import phifront.scheme.Scheme;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * The risk of any scheme on one equally spaced series, in units of its noise variance.
 *
 * <p>For ŷ = Ly and noise covariance C, the noise in the fit is tr LCLᵀ, and ‖y − ŷ‖² − tr C + 2 tr
 * LC is an unbiased estimate of the total error (Mallows's Cp).
 *
 * <p>A wide scheme is scored as a narrower one on means of blocks of samples, so every bandwidth
 * costs about the same. One scheme scored at two block sizes ties their biases together.
 */
final class ColumnRisk {
  /** The widest bandwidth scored without blocks. */
  static final int WIDEST = 32;

  /** The tie between block sizes follows the data more closely than the schemes that it links. */
  private static final int TIE_DEGREE = 5;

  /**
   * Past this multiple of the data's length, a wider window gives the same fit at a higher cost.
   */
  private static final int ALL_ENCOMPASSING = 16;

  /** Mean squares per sample. The estimate of the squared bias can come out negative. */
  record Parts(double bias, double noise, double freedom) {}

  /** Matrices by scheme and series length, which columns and block sizes share. */
  record Key(Weight weight, int degree, double bandwidth, Ends ends, int length) {}

  private final List<double[]> levels = new ArrayList<>();
  private final List<double @Nullable []> precisions = new ArrayList<>();
  private final List<Double> offsets = new ArrayList<>();
  private final List<Autocovariance> noises = new ArrayList<>();
  private final boolean closed;
  private final boolean clean;
  private final Map<Key, LimitMatrix> matrices;

  /** The series is in units of σ. A clean one holds no noise, so its bias is known. */
  ColumnRisk(
      double[] series,
      double @Nullable [] precision,
      Autocovariance noise,
      boolean closed,
      boolean clean,
      Map<Key, LimitMatrix> matrices) {
    noises.add(noise);
    this.closed = closed;
    this.clean = clean;
    this.matrices = matrices;
    levels.add(series);
    precisions.add(precision);
    offsets.add(0.0);
    for (int level = 1; series.length >> level >= WIDEST / 4; level++) {
      double[] finer = levels.get(level - 1);
      levels.add(
          closed && finer.length % 2 == 1
              ? halvedRing(finer)
              : Vectors.tabulate(finer.length / 2, i -> (finer[2 * i] + finer[2 * i + 1]) / 2));
      double[] before = precisions.get(level - 1);
      precisions.add(
          before == null
              ? null
              : Vectors.tabulate(
                  finer.length / 2, i -> 2 / (1 / before[2 * i] + 1 / before[2 * i + 1])));
      noises.add(noises.get(level - 1).ofBlocks(2));
      Weight tie = Weights.parse("epan");
      Parts fine = parts(tie, TIE_DEGREE, WIDEST - 1, Ends.HALF, level - 1);
      Parts coarse = parts(tie, TIE_DEGREE, (WIDEST - 1) / 2.0, Ends.HALF, level);
      offsets.add(offsets.get(level - 1) + fine.bias() - coarse.bias());
    }
  }

  /**
   * Dropping the odd sample would tear the ring, so the pairs' means are taken at even shares of
   * it.
   */
  private static double[] halvedRing(double[] ring) {
    int count = ring.length / 2;
    return Vectors.tabulate(
        count,
        i -> {
          double position = (double) i * ring.length / count;
          int base = (int) position;
          double mean = 0;
          for (int j = -2; j <= 3; j++) {
            double factor = 1;
            for (int k = -2; k <= 3; k++) {
              factor *= k == j ? 1 : (position - base - k) / (j - k);
            }
            mean +=
                factor
                    * (ring[Math.floorMod(base + j, ring.length)]
                        + ring[Math.floorMod(base + j + 1, ring.length)])
                    / 2;
          }
          return mean;
        });
  }

  /**
   * The parts at the nearest bandwidth that is scored, unless it has no scheme or too few samples.
   */
  Optional<Parts> of(Weight weight, int degree, double bandwidth, Ends ends, double widest) {
    int level = 0;
    while (Math.scalb(bandwidth, -level) > widest && level + 1 < levels.size()) {
      level++;
    }
    if (levels.get(level).length < Math.max(2, (level == 0 ? 1 : 2) * (degree + 1))) {
      return Optional.empty();
    }
    double narrow =
        Math.min(Math.scalb(bandwidth, -level), ALL_ENCOMPASSING * levels.get(level).length + 0.5);
    double snapped = level == 0 ? narrow : Math.floor(narrow) + 0.5;
    try {
      Parts parts = parts(weight, degree, snapped, ends, level);

      return Optional.of(
          new Parts(parts.bias() + offsets.get(level), parts.noise(), parts.freedom()));
    } catch (BadInputException noScheme) {
      return Optional.empty();
    }
  }

  private Parts parts(Weight weight, int degree, double bandwidth, Ends ends, int level) {
    double[] data = levels.get(level);
    // The rows at one end are the same for every series long enough to keep its ends apart.
    Key key =
        new Key(
            weight,
            degree,
            bandwidth,
            ends,
            closed ? 0 : Math.min(data.length, 3 * (int) bandwidth + 2 * degree + 4));
    LimitMatrix matrix = matrices.get(key);
    if (matrix == null) {
      matrix = new LimitMatrix(new Scheme(weight, degree, bandwidth).withEnds(ends), key.length());
      matrices.put(key, matrix);
    }
    Autocovariance covariance = noises.get(level);
    LimitMatrix.Sums sums = matrix.apply(data, precisions.get(level), covariance);
    double noiseInResidual =
        clean ? 0 : data.length * covariance.at(0) - 2 * sums.trace() + sums.variance();
    return new Parts(
        (sums.residual() - noiseInResidual) / data.length,
        sums.variance() / data.length,
        sums.trace() / data.length);
  }
}
