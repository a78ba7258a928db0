package phifront.objective;

import java.util.List;
import phifront.base.BadInputException;
import phifront.base.Names;

/**
 * One figure of a weight that a search can minimise or bound. Less is better. To add one, write a
 * class like {@code Leakage} and list it in {@link #all}.
 */
public interface Criterion {
  /** The factor of the approximation error. */
  Criterion BIAS = new Bias();

  /** The factor of the variance. */
  Criterion NOISE = new NoiseFactor();

  /** The largest gain in the stop band, in dB. */
  Criterion LEAKAGE = new Leakage();

  /** How far the limit curve of a unit step leaves [0, 1]. */
  Criterion OVERSHOOT = new StepOvershoot();

  /** The length of the mask. */
  Criterion TAPS = new Taps();

  /** The built-in ones. */
  static List<Criterion> all() {
    return List.of(BIAS, NOISE, LEAKAGE, OVERSHOOT, TAPS);
  }

  /** The built-in one of this name. */
  static Criterion named(String name) {
    return all().stream()
        .filter(one -> one.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () -> Names.unknown("objective", name, all().stream().map(Criterion::name).toList()));
  }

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
