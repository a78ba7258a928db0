package phifront.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.kernel.Kernel;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.scheme.Scheme;
import phifront.search.Constraints;
import phifront.search.Effort;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.weight.Family;
import phifront.weight.Parameter;

/** What a front study searches and chooses. Immutable; build it with {@link #builder()}. */
public final class FrontSettings {
  /**
   * The paper's two families, the whole (p, q, ξ) space, and the parabolas, which attain the floor.
   */
  public static final List<Family> DEFAULT_FAMILIES =
      Stream.of("power", "exp", "power-exp", "parabola").map(Family::named).toList();

  /** One of each kind: 2n − 1 &lt; λ &lt; 2n and 2n &lt; λ &lt; 2n + 1. */
  private static final List<Double> DEFAULT_BANDWIDTHS = List.of(9.5, 10.5);

  private final String name;
  private final List<Family> families;
  private final Goal goal;
  private final boolean hasDefaultBandwidths;
  private final Effort effort;
  private final List<Choice> choices;

  private FrontSettings(Builder builder) {
    name = builder.name;
    Parameter bandwidth = bandwidth(builder);
    families = builder.families.stream().map(family -> sized(family, bandwidth)).toList();
    hasDefaultBandwidths = builder.schemeBandwidths.isEmpty() && bandwidth == null;
    List<Double> bandwidths = hasDefaultBandwidths ? DEFAULT_BANDWIDTHS : builder.schemeBandwidths;
    bandwidths.forEach(one -> Scheme.checkBandwidth(builder.degree, one));
    int derivative = builder.application.derivative();
    Constraints constraints =
        derivative > builder.constraints.smoothness().orElse(0)
            ? builder.constraints.withSmoothness(derivative)
            : builder.constraints;
    goal =
        new Goal(
            objective(builder, bandwidth),
            Optional.ofNullable(bandwidth).filter(range -> range.lower() < range.upper()),
            constraints,
            bandwidths,
            builder.objectives(),
            builder.bounds);
    effort =
        builder.effort != null
            ? builder.effort
            : Effort.DEFAULT.withPoints(builder.defaultPoints());
    choices = builder.choices != null ? builder.choices : defaultChoices(goal);
    checkConstraints();
    checkChoices();
  }

  /** A bound on the taps is one on the bandwidth, if no other is given. */
  private static @Nullable Parameter bandwidth(Builder builder) {
    Double taps = builder.bounds.get(Criteria.TAPS);
    if (builder.bandwidth != null || taps == null) {
      return builder.bandwidth;
    }
    int order = Kernel.order(builder.degree);
    double widest = Math.floor((taps + 1) / 2);
    if (widest < order) {
      throw new BadInputException(
          "a scheme of degree " + builder.degree + " has " + (2 * order - 1) + " taps or more");
    }
    Limit.SEARCH_BANDWIDTH.check(widest);
    return new Parameter("bandwidth", order - 0.5, widest);
  }

  private static Objective objective(Builder builder, @Nullable Parameter bandwidth) {
    boolean ofLimit = !builder.application.equals(Application.NONE);
    Stage stage = Objects.requireNonNullElse(builder.stage, ofLimit ? Stage.LIMIT : Stage.STEP);
    if (bandwidth != null) {
      Scheme.checkBandwidth(builder.degree, bandwidth.lower());
    }
    return new Objective(
        builder.degree,
        stage,
        bandwidth == null ? OptionalDouble.empty() : OptionalDouble.of(bandwidth.upper()),
        builder.application);
  }

  private static List<Choice> defaultChoices(Goal goal) {
    if (goal.isBiasAgainstNoise()) {
      return List.of(new Choice.Knee(), Choice.noiseBudget("15%"), new Choice.MostEfficient());
    }
    Stream<Choice> ends = goal.criteria().stream().map(Choice.Least::new);
    return (goal.criteria().size() == 1 ? ends : Stream.concat(Stream.of(new Choice.Knee()), ends))
        .toList();
  }

  private void checkChoices() {
    for (Choice choice : choices) {
      if (choice instanceof Choice.Named named) {
        goal.objective().score(named.weight());
      }
      if (choice instanceof Choice.Least least && !goal.criteria().contains(least.criterion())) {
        throw new BadInputException(
            "to choose the "
                + least.describe()
                + ", name "
                + least.criterion().name()
                + " among the objectives");
      }
    }
  }

  /** The family nodes has a parameter for each node of the study's bandwidth. */
  private static Family sized(Family family, @Nullable Parameter bandwidth) {
    if (!family.isNodes()) {
      return family;
    }
    if (bandwidth == null || bandwidth.lower() < bandwidth.upper()) {
      throw new BadInputException(
          "the family nodes needs one bandwidth, as in --bandwidth 9.5"
              + (bandwidth == null ? "" : "; the widest of a range covers all the narrower ones"));
    }
    return Family.nodes(bandwidth.upper());
  }

  private void checkConstraints() {
    Constraints constraints = goal.constraints();
    Objective objective = goal.objective();
    if (constraints.bindsAny()) {
      goal.schemeBandwidths().forEach(Limit.SEARCH_BANDWIDTH::check);
    }
    if (constraints.smoothness().orElse(0) >= objective.order()) {
      throw new BadInputException(
          "smoothness "
              + constraints.smoothness().getAsInt()
              + " is out of reach: at degree "
              + objective.degree()
              + " at most C"
              + (objective.order() - 1)
              + " can be proven");
    }
    if (objective.order() > 2
        && (constraints.monotone() || constraints.overshoot().orElse(1) == 0)) {
      throw new BadInputException(
          "no scheme of degree "
              + objective.degree()
              + " keeps all monotone data monotone or is free of overshoot; use degree 0 or 1");
    }
  }

  /** Starts from the default study. */
  public static Builder builder() {
    return new Builder();
  }

  /** The study's name, for titles and the output folder. */
  public String name() {
    return name;
  }

  /** The objective in words. */
  public String describe() {
    String objective = goal.objective().describe();
    return goal.bandwidthRange()
        .map(
            range ->
                objective.replace(
                    "bandwidth ", "bandwidth " + Decimals.full(range.lower()) + " to "))
        .orElse(objective);
  }

  /** The families searched. */
  public List<Family> families() {
    return families;
  }

  /** The objective, the constraints and the bandwidths. */
  public Goal goal() {
    return goal;
  }

  /**
   * The bandwidths at which a point's schemes are built. A weight that ends too early to have a
   * scheme at the default bandwidths gets wider ones, in which it spans as many samples.
   */
  public List<Double> checkedAt(FrontPoint point) {
    double[] breaks = point.weight().breaks();
    double support = breaks[breaks.length - 1];
    double narrowest = DEFAULT_BANDWIDTHS.get(0);
    if (hasDefaultBandwidths && narrowest * support <= goal.objective().order() - 1) {
      double wider = Math.ceil(narrowest / support) + 0.5;
      return List.of(wider, wider + 1);
    }
    return goal.checkedAt(point.bandwidth());
  }

  /** The population, budget, number of points and seed. */
  public Effort effort() {
    return effort;
  }

  /** The ways to choose, the preferred one first. */
  public List<Choice> choices() {
    return choices;
  }

  /** Collects settings. Each method checks its own value, and {@link #build()} how they fit. */
  public static final class Builder {
    private String name = "front";
    private List<Family> families = DEFAULT_FAMILIES;
    private int degree = 3;
    private @Nullable Stage stage;
    private Application application = Application.NONE;
    private List<Criterion> objectives = List.of();
    private final Map<Criterion, Double> bounds = new LinkedHashMap<>();
    private @Nullable Parameter bandwidth;
    private List<Double> schemeBandwidths = List.of();
    private Constraints constraints = Constraints.NONE;
    private @Nullable Effort effort;
    private @Nullable List<Choice> choices;

    private Builder() {}

    /** Names the study. */
    public Builder name(String value) {
      if (value.isBlank() || value.length() > 100) {
        throw new BadInputException("the name must have 1 to 100 characters");
      }
      name = Names.printable(value);
      return this;
    }

    /** Sets the families, each with its box. */
    public Builder families(List<Family> value) {
      if (value.isEmpty() || value.stream().map(Family::name).distinct().count() < value.size()) {
        throw new BadInputException("name one family or more, each once");
      }
      families = List.copyOf(value);
      return this;
    }

    /** Sets the degree, from 0 to 9. */
    public Builder degree(int value) {
      degree = Objective.of(value).degree();
      return this;
    }

    /** Scores one step or the limit curve. */
    public Builder stage(Stage value) {
      stage = value;
      return this;
    }

    /** Scores the limit curve for a derivative, under correlated noise, or with a stop band. */
    public Builder application(Application value) {
      application = value;
      return this;
    }

    /** The application so far. */
    public Application application() {
      return application;
    }

    /** Sets the one to three figures that are minimised together. */
    public Builder objectives(List<Criterion> value) {
      objectives = List.copyOf(value);
      return this;
    }

    /**
     * The objectives so far. Unless they are set, they are bias and noise, and the leakage in a
     * stop band that has no bound.
     */
    public List<Criterion> objectives() {
      if (!objectives.isEmpty()) {
        return objectives;
      }
      return (application.stopBand().isPresent() && !bounds.containsKey(Criteria.LEAKAGE))
          ? List.of(Criteria.BIAS, Criteria.NOISE, Criteria.LEAKAGE)
          : Goal.BIAS_AND_NOISE;
    }

    /** The number of points that suits the objectives so far. */
    public int defaultPoints() {
      return objectives().size() == 3 ? Effort.POINTS_OF_A_SURFACE : Effort.DEFAULT.points();
    }

    /** Admits only weights that have at most so much of a figure. */
    public Builder bound(Criterion criterion, double most) {
      if (!Double.isFinite(criterion.scaled(most))
          || (criterion.equals(Criteria.LEAKAGE) && most >= 0)) {
        throw new BadInputException(
            "the bound on "
                + criterion.name()
                + " must be "
                + (criterion.equals(Criteria.LEAKAGE) ? "below 0 dB, as in -60" : "above 0"));
      }
      bounds.put(criterion, most);
      return this;
    }

    /** Scores at this bandwidth instead of asymptotically. */
    public Builder bandwidth(double value) {
      return bandwidth(value, value);
    }

    /** Searches the bandwidth too, between these bounds. */
    public Builder bandwidth(double lower, double upper) {
      Limit.SEARCH_BANDWIDTH.check(upper);
      bandwidth = new Parameter("bandwidth", lower, upper);
      return this;
    }

    /** Sets the bandwidths at which the chosen weights' schemes are built and constraints hold. */
    public Builder schemeBandwidths(List<Double> value) {
      schemeBandwidths = List.copyOf(value);
      return this;
    }

    /** Sets what the schemes must satisfy. */
    public Builder constraints(Constraints value) {
      constraints = value;
      return this;
    }

    /** Sets the population, budget, number of points and seed. */
    public Builder effort(Effort value) {
      effort = value;
      return this;
    }

    /** Sets the ways to choose, the preferred one first. */
    public Builder choices(List<Choice> value) {
      choices = List.copyOf(value);
      return this;
    }

    /**
     * The settings.
     *
     * @throws BadInputException if they contradict each other
     */
    public FrontSettings build() {
      return new FrontSettings(this);
    }
  }
}
