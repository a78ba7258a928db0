package phifront.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.analysis.Smoothness;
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
import phifront.scheme.Fir;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;
import phifront.search.Constraints;
import phifront.search.Effort;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.weight.Family;
import phifront.weight.Parameter;
import phifront.weight.Weights;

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
  private final boolean namesStage;
  private final Effort effort;
  private final int seeds;
  private final List<Choice> choices;

  private FrontSettings(Builder builder) {
    name = builder.name;
    seeds = builder.seeds;
    namesStage = builder.stage != null;
    Parameter bandwidth = bandwidth(builder);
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
    List<Family> searched = new ArrayList<>(builder.families);
    if (!builder.namesFamilies && suitsNodes()) {
      searched.add(Family.named("nodes"));
    }
    families = searched.stream().map(goal::sized).toList();
    effort =
        new Effort(
            builder.population,
            builder.evaluations,
            Objects.requireNonNullElse(builder.points, builder.defaultPoints()),
            builder.seed);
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
    Stage stage = Objects.requireNonNullElse(builder.stage, Stage.LIMIT);
    int derivative = builder.application.derivative();
    int last = Objective.lastNode(stage, builder.degree, derivative, taps);
    boolean filter = stage == Stage.FILTER;
    if (last < (filter ? order / 2 : order - 1)) {
      throw new BadInputException(
          (filter ? "a filter" : "a scheme")
              + " of degree "
              + builder.degree
              + ((filter && derivative > 0) ? " for this derivative has " : " has ")
              + (filter
                  ? order + 1 + Fir.tapsOfDerivative(builder.degree, derivative)
                  : 2 * order - 1)
              + " taps or more");
    }
    double widest = (last + 1.0) * (filter ? 2 : 1);
    Limit.SEARCH_BANDWIDTH.check(widest);
    return new Parameter("bandwidth", order + (filter ? 0.5 : -0.5), widest);
  }

  private static Objective objective(Builder builder, @Nullable Parameter bandwidth) {
    boolean ofLimit =
        !builder.application.isNone()
            || builder.bounds.containsKey(Criteria.CUTOFF)
            || builder.objectives.contains(Criteria.CUTOFF);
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
    if (goal.tradesBiasForNoise()
        && !goal.bounds().containsKey(Criteria.LEAKAGE)
        && !goal.bounds().containsKey(Criteria.TAPS)) {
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

  /** In these studies the best weights are staircases, which no smooth family imitates. */
  boolean suitsNodes() {
    Application application = goal.objective().application();
    double narrowest =
        goal.bandwidthRange()
            .map(Parameter::lower)
            .orElse(goal.objective().bandwidth().orElse(Double.POSITIVE_INFINITY));
    return narrowest <= goal.nodesLimit().max()
        && (application.stopBand().isPresent()
            || application.derivative() > 0
            || goal.extras().contains(Criteria.TAPS)
            || goal.extras().contains(Criteria.OVERSHOOT)
            || goal.constraints().overshoot().isPresent());
  }

  /** Whether taps are dear, and the user has not said which curve is to spend them. */
  boolean overlooksFilter() {
    return !namesStage && goal.bounds().containsKey(Criteria.TAPS);
  }

  /** Whether the family nodes is left out only because others were named. */
  boolean leavesOutNodes() {
    return suitsNodes() && families.stream().noneMatch(Family::isNodes);
  }

  private void checkConstraints() {
    Constraints constraints = goal.constraints();
    Objective objective = goal.objective();
    if (constraints.bindsAny()) {
      goal.schemeBandwidths().forEach(Limit.SEARCH_BANDWIDTH::check);
    }
    if (objective.stage() == Stage.FILTER) {
      Scheme any = Scheme.filter(Weights.RECT, objective.degree(), objective.order());
      if (constraints.smoothness().orElse(0) > 2
          && !Smoothness.isProven(any, constraints.smoothness().getAsInt())) {
        throw new BadInputException(
            "a filter has the smoothness of its interpolation, which at this degree is not C"
                + constraints.smoothness().getAsInt()
                + "; use --stage limit");
      }
    } else if (constraints.smoothness().orElse(0) >= objective.order()) {
      throw new BadInputException(
          "a search for C"
              + constraints.smoothness().getAsInt()
              + " needs degree "
              + constraints.smoothness().getAsInt() / 2 * 2
              + " or more; at degree "
              + objective.degree()
              + " only isolated weights are so smooth, which the command scheme can check");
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

  /** How often the search is run, with seeds that count up from that of the effort. */
  public int seeds() {
    return seeds;
  }

  /** The ways to choose, the preferred one first. */
  public List<Choice> choices() {
    return choices;
  }

  /** Collects settings. Each method checks its own value, and {@link #build()} how they fit. */
  public static final class Builder {
    private String name = "front";
    private List<Family> families = DEFAULT_FAMILIES;
    private boolean namesFamilies;
    private int degree = 3;
    private @Nullable Stage stage;
    private Application application = Application.NONE;
    private List<Criterion> objectives = List.of();
    private final Map<Criterion, Double> bounds = new LinkedHashMap<>();
    private @Nullable Parameter bandwidth;
    private List<Double> schemeBandwidths = List.of();
    private Constraints constraints = Constraints.NONE;
    private int population = Effort.DEFAULT.population();
    private int evaluations = Effort.DEFAULT.evaluations();
    private @Nullable Integer points;
    private long seed = Effort.DEFAULT.seed();
    private int seeds = 1;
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

    /**
     * Sets the families, each with its box. Unless they are set, they are the default ones, and
     * nodes in a study with a stop band, a derivative, or taps or overshoot.
     */
    public Builder families(List<Family> value) {
      if (value.isEmpty() || value.stream().map(Family::name).distinct().count() < value.size()) {
        throw new BadInputException("name one family or more, each once");
      }
      families = List.copyOf(value);
      namesFamilies = true;
      return this;
    }

    /** Sets the bounds of a parameter, in each of the families so far that has it. */
    public Builder box(Parameter range) {
      List<String> known =
          families.stream()
              .flatMap(family -> family.box().stream())
              .map(Parameter::name)
              .distinct()
              .toList();
      if (!known.contains(range.name())) {
        throw Names.unknown("parameter", range.name(), known);
      }
      families =
          families.stream()
              .map(
                  family ->
                      family.box().stream().anyMatch(own -> own.name().equals(range.name()))
                          ? family.withBounds(range.name(), range.lower(), range.upper())
                          : family)
              .toList();
      return this;
    }

    /** Sets the degree, from 0 to 9. */
    public Builder degree(int value) {
      degree = Objective.of(value).degree();
      return this;
    }

    /** Scores one step, the limit curve or the filter. */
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

    /**
     * Admits only weights that have at most so much of a figure, or of the cut-off at least so
     * much.
     */
    public Builder bound(Criterion criterion, double most) {
      if (!Double.isFinite(criterion.scaled(most))
          || (criterion.equals(Criteria.LEAKAGE) && most >= 0)) {
        throw new BadInputException(
            "the bound on "
                + criterion.name()
                + " must be "
                + (criterion.equals(Criteria.LEAKAGE) ? "below 0 dB, as in -60" : "above 0"));
      }
      if (criterion.equals(Criteria.CUTOFF) && most > StopBand.NYQUIST) {
        throw new BadInputException(
            "a cut-off is in cycles per sample, so at most 0.5; for hertz, give the sampling rate with --rate");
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

    /** The constraints so far. */
    public Constraints constraints() {
      return constraints;
    }

    /** Sets the population, budget, number of points and seed. */
    public Builder effort(Effort value) {
      return population(value.population())
          .evaluations(value.evaluations())
          .points(value.points())
          .seed(value.seed());
    }

    /** Sets the number of weights in each generation. */
    public Builder population(int value) {
      population = new Effort(value, value, Effort.DEFAULT.points(), seed).population();
      return this;
    }

    /** Sets the number of weights that NSGA-II tries in each family. */
    public Builder evaluations(int value) {
      Limit.EVALUATIONS.check(value);
      evaluations = value;
      return this;
    }

    /** Sets the number of points on each front. */
    public Builder points(int value) {
      points = Effort.DEFAULT.withPoints(value).points();
      return this;
    }

    /** Sets the seed of the random search. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Repeats the search with so many seeds, and merges the fronts. */
    public Builder seeds(int count) {
      Limit.SEEDS.check(count);
      if (count < 1) {
        throw new BadInputException("the number of seeds must be 1 or more, not " + count);
      }
      seeds = count;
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
