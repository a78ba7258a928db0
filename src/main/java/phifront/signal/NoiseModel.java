package phifront.signal;

import phifront.base.Autocovariance;

/** Stationary noise of this standard deviation, with the correlation ρ^|i−j| between samples. */
public record NoiseModel(double sigma, double correlation) {
  /** Its autocovariance, over σ². */
  public Autocovariance shape() {
    return Autocovariance.of(correlation);
  }

  NoiseModel withSigma(double level) {
    return new NoiseModel(level, correlation);
  }
}
