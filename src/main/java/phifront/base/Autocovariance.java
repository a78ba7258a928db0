package phifront.base;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** That of stationary noise: some lags as they are listed, and beyond the last a geometric fall. */
@Internal
public final class Autocovariance {
  public static final Autocovariance WHITE = of(0);

  /** A spectrum is sampled at so many frequencies round the circle. */
  private static final int FREQUENCIES = 1 << 13;

  /** Its lags are listed until they stay below this share of the variance. */
  private static final double NEGLIGIBLE = 1e-4;

  private final double[] listed;
  private final double ratio;

  private Autocovariance(double[] listed, double ratio) {
    this.listed = listed;
    this.ratio = ratio;
  }

  /** AR(1) noise of variance 1, with this correlation between neighbours. */
  public static Autocovariance of(double correlation) {
    return new Autocovariance(new double[] {1, correlation}, correlation);
  }

  /** With these values at the lags 0, 1, 2 and so on, and 0 beyond. */
  public static Autocovariance ofLags(double[] lags) {
    return new Autocovariance(Arrays.copyOf(lags, Math.max(2, lags.length)), 0);
  }

  /** That of a spectrum on 0 ≤ ω ≤ π, whose mean is the variance. */
  public static Autocovariance ofSpectrum(DoubleUnaryOperator spectrum) {
    double[] lags =
        Fourier.transform(
            Vectors.tabulate(
                FREQUENCIES,
                k ->
                    spectrum.applyAsDouble(2 * Math.PI * Math.min(k, FREQUENCIES - k) / FREQUENCIES)
                        / FREQUENCIES))[0];
    int count = FREQUENCIES / 2;
    while (count > 1 && Math.abs(lags[count - 1]) < NEGLIGIBLE * lags[0]) {
      count--;
    }
    return ofLags(Arrays.copyOf(lags, count));
  }

  /** The covariance of samples so far apart. */
  public double at(int lag) {
    int last = listed.length - 1;
    return lag <= last ? listed[lag] : ratio == 0 ? 0 : listed[last] * Math.pow(ratio, lag - last);
  }

  /** The lags that are listed. */
  public double[] lags() {
    return listed.clone();
  }

  /** Whether it is that of AR(1) or white noise. */
  public boolean isGeometric() {
    return listed.length == 2 && Math.abs(listed[1] - ratio * listed[0]) < 1e-12;
  }

  /** With white noise of this variance added, and then scaled to variance 1. */
  public Autocovariance normalised(double white) {
    double total = listed[0] + white;
    return new Autocovariance(
        Vectors.tabulate(listed.length, lag -> lag == 0 ? 1 : listed[lag] / total), ratio);
  }

  /** That of the means of blocks of so many samples. */
  public Autocovariance ofBlocks(int size) {
    double[] means = new double[(listed.length + size - 3) / size + 2];
    for (int block = 0; block < means.length; block++) {
      for (int shift = 1 - size; shift < size; shift++) {
        means[block] += (size - Math.abs(shift)) * at(Math.abs(block * size + shift)) / size / size;
      }
    }
    return new Autocovariance(means, Math.pow(ratio, size));
  }

  /** The covariance matrix times a vector. */
  public double[] times(double[] rule) {
    int last = listed.length - 1;
    int reach = Math.min(last, rule.length) - 1;
    double[] product =
        reach <= 0
            ? Vectors.map(rule, a -> listed[0] * a)
            : Arrays.copyOfRange(
                Convolution.full(
                    Vectors.tabulate(2 * reach + 1, i -> listed[Math.abs(i - reach)]), rule),
                reach,
                reach + rule.length);
    double before = 0;
    double after = 0;
    for (int i = last, j = rule.length - 1 - last; j >= 0 && listed[last] != 0; i++, j--) {
      before = ratio * before + rule[i - last];
      after = ratio * after + rule[j + last];
      product[i] += listed[last] * before;
      product[j] += listed[last] * after;
    }
    return product;
  }

  /** The variance of a rule's output. */
  public double variance(double[] rule) {
    return Math.max(0, Vectors.dot(rule, times(rule)));
  }

  /** The factor by which correlation raises the variance of a long sum; at least 1. */
  public double longRun() {
    double tail = listed[listed.length - 1] * ratio / (1 - ratio);
    return Math.max(1, 2 * (Arrays.stream(listed).sum() + tail) / listed[0] - 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Autocovariance that
        && ratio == that.ratio
        && Arrays.equals(listed, that.listed);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(listed);
  }
}
