package phifront.search;

/**
 * One number to minimise. Every cost rises with both bias and noise, so its minimum over a family
 * is a point of that family's front, whatever its constants.
 */
@FunctionalInterface
interface Cost {
  /** Breaks ties at an end of the front, where one objective alone would leave the other free. */
  double TIE = 1e-7;

  Cost LEAST_BIAS = trial -> trial.logBias + TIE * trial.logNoise;
  Cost LEAST_NOISE = trial -> trial.logNoise + TIE * trial.logBias;

  double of(Trial trial);

  /**
   * An augmented Lagrangian for "least {@code free} with {@code bound} at the target". Its minimum
   * is at the target if the front has this slope there, and nearer to it the higher the stiffness.
   */
  static Cost near(Cost free, Cost bound, double target, double slope, double stiffness) {
    return trial -> {
      double miss = stiffness * (bound.of(trial) - target);
      double penalty = miss > 0 ? miss + miss * miss / 2 : Math.exp(miss) - 1;
      return (free.of(trial) + slope * penalty / stiffness) / (1 + slope);
    };
  }

  /** The factor that turns the assumed slope into the front's, at a minimum with this miss. */
  static double slopeFactor(double miss) {
    return miss > 0 ? 1 + miss : Math.exp(miss);
  }
}
