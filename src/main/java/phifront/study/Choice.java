package phifront.study;

import java.util.Locale;
import java.util.stream.Stream;
import phifront.base.Names;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** A way to choose a weight. */
public sealed interface Choice {
  /** The reason in words. */
  String describe();

  /** The reason in a word or two, for a chart. */
  default String label() {
    return describe();
  }

  /**
   * The point where the front bends most: the least sum of the objectives, each as a share of its
   * range.
   */
  record Knee() implements Choice {
    @Override
    public String describe() {
      return "knee";
    }
  }

  /** The least B^(1/k) V: the best weight for a user who is free to pick the bandwidth. */
  record MostEfficient() implements Choice {
    @Override
    public String describe() {
      return "most efficient";
    }
  }

  /** The least of one of the objectives, within all bounds and constraints. */
  record Least(Criterion criterion) implements Choice {
    @Override
    public String describe() {
      return (criterion.equals(Criteria.TAPS)
              ? "fewest "
              : criterion.equals(Criteria.CUTOFF) ? "highest " : "least ")
          + criterion.name();
    }
  }

  /** The least bias within a budget of noise. */
  record NoiseBudget(Budget budget) implements Choice {
    @Override
    public String describe() {
      return "least bias with noise " + budget.describe();
    }

    @Override
    public String label() {
      return "noise " + budget.label();
    }
  }

  /** The least noise within a budget of bias. */
  record BiasBudget(Budget budget) implements Choice {
    @Override
    public String describe() {
      return "least noise with bias " + budget.describe();
    }

    @Override
    public String label() {
      return "bias " + budget.label();
    }
  }

  /**
   * A weight that the user names, on the front or not.
   *
   * @param name what labels call it
   */
  record Named(Weight weight, String name) implements Choice {
    private static final int LONGEST_LABEL = 24;

    /** A weight that goes by its written form. */
    public Named(Weight weight) {
      this(weight, Weights.brief(weight));
    }

    @Override
    public String describe() {
      return "named";
    }

    @Override
    public String label() {
      return name.length() > LONGEST_LABEL ? name.substring(0, LONGEST_LABEL - 3) + "..." : name;
    }
  }

  /** Reads "knee", "efficient", or the name of an objective for the least of it. */
  static Choice rule(String name) {
    return switch (name.strip().toLowerCase(Locale.ROOT)) {
      case "knee" -> new Knee();
      case "efficient", "most-efficient" -> new MostEfficient();
      default ->
          new Least(
              Criteria.all().stream()
                  .filter(one -> one.name().equalsIgnoreCase(name.strip()))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          Names.unknown(
                              "rule",
                              name,
                              Stream.concat(
                                      Stream.of("knee", "efficient"),
                                      Criteria.all().stream().map(Criterion::name))
                                  .toList())));
    };
  }

  /** Reads a noise, or a percentage above rect's such as "15%". */
  static Choice noiseBudget(String text) {
    return new NoiseBudget(Budget.parse(text, 1));
  }

  /** Reads a bias, or a percentage below rect's such as "50%". */
  static Choice biasBudget(String text) {
    return new BiasBudget(Budget.parse(text, -1));
  }
}
