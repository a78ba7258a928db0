package phifront.objective;

import phifront.base.BadInputException;

/**
 * One figure of a weight that a search can minimise or bound. Less is better, unless {@link
 * #scaled} falls as the figure grows. To add one, write a class like {@code Leakage} and list it in
 * {@link Criteria#all}.
 */
public interface Criterion {
  /** The name in flags, configs and results. */
  String name();

  /** The figure. Ask {@link Measures#of} for it, which computes it once. */
  double measure(Measures weight);

  /**
   * Whether it is ratios of the figure that matter, so that it is searched and drawn on a
   * logarithmic scale.
   */
  default boolean isLogarithmic() {
    return false;
  }

  /** The figure on a scale on which a difference of 0.01 is about as small as 1% of noise. */
  default double scaled(double value) {
    return isLogarithmic() ? Math.log(value) : value;
  }

  /** What follows the figure, as in " dB". */
  default String unit() {
    return "";
  }

  /** Refuses an objective under which the figure has no meaning. */
  default void check(Objective objective) {
    if (objective.bandwidth().isEmpty()) {
      throw new BadInputException(
          "the objective "
              + name()
              + " needs a bandwidth, fixed or searched, as in --bandwidth 9:41");
    }
  }
}
