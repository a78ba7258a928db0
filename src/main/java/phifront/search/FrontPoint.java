package phifront.search;

import java.util.Map;
import java.util.OptionalDouble;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.weight.Weight;

/**
 * A weight with its score.
 *
 * @param family the family that a search took it from, or "" for a weight given by name
 * @param parameters its parameters in that family, in the family's order
 * @param bandwidth the bandwidth of the score, unless that is asymptotic
 */
public record FrontPoint(
    String family,
    Map<String, Double> parameters,
    Weight weight,
    OptionalDouble bandwidth,
    Score score) {

  /** A given weight, scored. */
  public static FrontPoint of(Weight weight, Objective objective) {
    return new FrontPoint("", Map.of(), weight, objective.bandwidth(), objective.score(weight));
  }

  /** The factor of the approximation error. */
  public double bias() {
    return score.bias();
  }

  /** The factor of the variance. */
  public double noise() {
    return score.noise();
  }
}
