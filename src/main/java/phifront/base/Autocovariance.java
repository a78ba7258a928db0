package phifront.base;

/** That of stationary noise: {@code own} at lag 0, and {@code first}·ratio^(|lag| − 1) beyond. */
@Internal
public record Autocovariance(double own, double first, double ratio) {
  /** AR(1) noise of variance 1, with this correlation between neighbours. */
  public static Autocovariance of(double correlation) {
    return new Autocovariance(1, correlation, correlation);
  }

  /** That of the means of blocks of so many samples. */
  public Autocovariance ofBlocks(int size) {
    double decay = Math.pow(ratio, size);
    double run = (1 - decay) / (1 - ratio);
    return new Autocovariance(
        (size * own + 2 * first * (size - run) / (1 - ratio)) / size / size,
        first * run * run / size / size,
        decay);
  }

  /** The covariance matrix times a vector. */
  public double[] times(double[] rule) {
    double[] product = Vectors.map(rule, a -> own * a);
    double before = 0;
    double after = 0;
    for (int i = 0, j = rule.length - 1; j >= 0; i++, j--) {
      product[i] += first * before;
      product[j] += first * after;
      before = ratio * before + rule[i];
      after = ratio * after + rule[j];
    }
    return product;
  }

  /** The variance of a rule's output. */
  public double variance(double[] rule) {
    return Vectors.dot(rule, times(rule));
  }

  /** The factor by which correlation raises the variance of a long sum; at least 1. */
  public double longRun() {
    return Math.max(1, 1 + 2 * first / (1 - ratio) / own);
  }
}
