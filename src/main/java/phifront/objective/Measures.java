package phifront.objective;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import phifront.scheme.Scheme;
import phifront.weight.Weight;

/**
 * A weight under an objective, with each of its figures computed once, when it is first asked for.
 */
public final class Measures {
  private final Objective objective;
  private final Weight weight;
  private final Map<Criterion, Double> known = new HashMap<>(4);
  private @Nullable Scheme scheme;
  private @Nullable Score score;

  /** Computes nothing yet. */
  public Measures(Objective objective, Weight weight) {
    this.objective = objective;
    this.weight = weight;
  }

  /** The same for a weight whose score is known. */
  public Measures(Objective objective, Weight weight, Score score) {
    this(objective, weight);
    this.score = score;
  }

  /** The objective, with this weight's own bandwidth. */
  public Objective objective() {
    return objective;
  }

  /** The weight. */
  public Weight weight() {
    return weight;
  }

  /** The weight's scheme at the objective's bandwidth, which it must have. */
  public synchronized Scheme scheme() {
    if (scheme == null) {
      scheme = objective.scheme(weight, objective.bandwidth().orElseThrow());
    }
    return scheme;
  }

  /** The bias and the noise. */
  public synchronized Score score() {
    if (score == null) {
      score =
          objective.bandwidth().isPresent() ? objective.score(scheme()) : objective.score(weight);
    }
    return score;
  }

  /** One figure. */
  public synchronized double of(Criterion criterion) {
    Double value = known.get(criterion);
    if (value == null) {
      criterion.check(objective);
      value = criterion.measure(this);
      known.put(criterion, value);
    }
    return value;
  }
}
