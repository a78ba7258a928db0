package phifront.signal;

import phifront.base.Autocovariance;

/** The forms that the spectrum of noise may have, each with the bounds of its parameters. */
enum NoiseShape {
  /** AR(1) noise, and so white noise too. Its parameter is the correlation between neighbours. */
  GEOMETRIC {
    @Override
    double at(double[] p, double logFrequency, double cosine) {
      double rho = p[FIRST];
      return (1 - rho * rho) / (1 - 2 * rho * cosine + rho * rho);
    }

    @Override
    double bounded(int parameter, double value) {
      return Math.max(-0.6, Math.min(0.9, value));
    }

    @Override
    NoiseModel model(double[] p, double variance) {
      return new NoiseModel(Math.sqrt(variance), Math.rint(100 * p[FIRST]) / 100 + 0.0);
    }
  },

  /**
   * Noise that an instrument has filtered or resampled: 1/(1 + (ω/ω₁)^2m) + ε, with the parameters
   * ln ω₁, ln m and ln ε.
   */
  FILTERED {
    @Override
    double at(double[] p, double logFrequency, double cosine) {
      return 1 / (1 + Math.exp(2 * Math.exp(p[FIRST + 1]) * (logFrequency - p[FIRST])))
          + Math.exp(p[FIRST + 2]);
    }

    @Override
    double bounded(int parameter, double value) {
      return switch (parameter) {
        case 0 -> Math.max(Math.log(0.01), Math.min(Math.log(Math.PI), value));
        case 1 -> Math.max(0, Math.min(Math.log(40), value));
        default -> Math.max(-50, Math.min(0, value));
      };
    }

    @Override
    NoiseModel model(double[] p, double variance) {
      Autocovariance own = Autocovariance.ofSpectrum(omega -> at(p, Math.log(omega), 0));
      return new NoiseModel(Math.sqrt(variance * own.at(0)), own.normalised(0));
    }
  };

  /** The parameters of the signal come first. */
  static final int FIRST = 3;

  abstract double at(double[] parameters, double logFrequency, double cosine);

  /** The nearest value that one of its own parameters may have. */
  abstract double bounded(int parameter, double value);

  /** The noise whose spectrum is this one times a variance. */
  abstract NoiseModel model(double[] parameters, double variance);
}
