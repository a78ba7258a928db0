package phifront.signal;

import java.util.Optional;
import phifront.base.Autocovariance;

/**
 * Stationary noise.
 *
 * @param shape its autocovariance over σ²
 * @param rival a reading of the data with more noise, which their spectrum allows too
 */
public record NoiseModel(double sigma, Autocovariance shape, Optional<NoiseModel> rival) {
  public NoiseModel(double sigma, Autocovariance shape) {
    this(sigma, shape, Optional.empty());
  }

  /** AR(1) noise. */
  public NoiseModel(double sigma, double correlation) {
    this(sigma, Autocovariance.of(correlation));
  }

  /** That between neighbours. */
  public double correlation() {
    return shape.at(1);
  }

  NoiseModel withSigma(double level) {
    return new NoiseModel(level, shape, rival);
  }

  /** The same noise in another unit. */
  NoiseModel times(double factor) {
    return new NoiseModel(factor * sigma, shape, rival.map(other -> other.times(factor)));
  }

  /** With white noise of this level on top. */
  NoiseModel plusWhite(double level) {
    return level == 0
        ? this
        : new NoiseModel(
            Math.hypot(sigma, level),
            sigma == 0 ? shape : shape.normalised(level * level / sigma / sigma),
            rival);
  }
}
