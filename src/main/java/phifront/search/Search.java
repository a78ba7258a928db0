package phifront.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import phifront.base.BadInputException;
import phifront.base.Progress;
import phifront.objective.Score;
import phifront.weight.Family;

/**
 * A finished search: each family's front, the merged one, and exact choices from it.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public final class Search {
  /** The knee is sought where the noise is within this factor of its least. */
  private static final double KNEE_RANGE = 2;

  private final Goal goal;
  private final List<FamilyFront> families;
  private final List<Pool> pools;
  private final List<Trial> front;

  private record Searched(FamilyFront summary, Pool pool) {}

  /**
   * Runs NSGA-II on each family and polishes the result. The outcome depends on the seed, but not
   * on the number of threads.
   *
   * @throws BadInputException if no family has a feasible member
   */
  public Search(List<Family> families, Goal goal, Effort effort, Progress progress) {
    this.goal = goal;
    AtomicInteger done = new AtomicInteger();
    double total = 2.0 * families.size() * effort.evaluations() / effort.population();
    IntConsumer advance = steps -> progress.report("searching", done.addAndGet(steps) / total);
    List<Searched> searched =
        families.parallelStream()
            .map(family -> search(new Space(family, goal), effort, advance))
            .toList();
    this.families = searched.stream().map(Searched::summary).toList();
    pools = searched.stream().map(Searched::pool).filter(pool -> !pool.front().isEmpty()).toList();
    if (pools.isEmpty()) {
      String family = families.get(0).name();
      throw new BadInputException(
          this.families.stream().allMatch(summary -> summary.infeasible().isEmpty())
              ? "no valid weight was found in the box of "
                  + family
                  + new Space(families.get(0), goal)
                      .fault()
                      .map(fault -> "; in its middle, " + fault)
                      .orElse("")
              : "no weight tried meets the constraints; relax them, or change the degree or bandwidth");
    }
    progress.report("merging the fronts", 1);
    front = pools.size() == 1 ? pools.get(0).front() : Tracer.trace(pools, effort.points());
  }

  private static Searched search(Space space, Effort effort, IntConsumer advance) {
    Evolution evolution =
        new Evolution(
            space,
            effort.population(),
            effort.evaluations(),
            effort.seed(),
            () -> advance.accept(1));
    long before = space.evaluations();
    Pool seeds = new Pool(evolution.last, List.of());
    List<Trial> front =
        evolution.last.isEmpty() ? List.of() : Tracer.trace(List.of(seeds), effort.points());
    advance.accept(effort.evaluations() / effort.population());
    Gains gains = new Gains(front);
    return new Searched(
        new FamilyFront(
            space.family(),
            points(front),
            List.copyOf(evolution.feasible),
            List.copyOf(evolution.infeasible),
            evolution.invalid,
            evolution.generations.stream().map(gains::hypervolume).toList(),
            gains.polish(evolution.last, space.evaluations() - before)),
        seeds.with(front));
  }

  private static List<FrontPoint> points(List<Trial> trials) {
    return trials.stream().map(trial -> trial.space.point(trial)).toList();
  }

  /** Each family's own search, in the order given. */
  public List<FamilyFront> families() {
    return families;
  }

  /** The front over all families, by rising bias. */
  public List<FrontPoint> front() {
    return points(front);
  }

  /**
   * The point furthest below the chord between the front's ends. The tail with more than twice the
   * least noise is left out, or the knee would depend on how far the box happens to reach.
   */
  public FrontPoint knee() {
    Score last = front.get(front.size() - 1).score;
    Score first = leastBias(KNEE_RANGE * last.noise()).orElseThrow().score();
    double width = last.bias() - first.bias();
    double height = first.noise() - last.noise();
    return minimise(
        width > 0 && height > 0
            ? trial -> trial.score.bias() / width + trial.score.noise() / height
            : Cost.LEAST_NOISE);
  }

  /** The point with the least B^(1/k) V. */
  public FrontPoint mostEfficient() {
    return minimise(trial -> trial.logBias / goal.objective().order() + trial.logNoise);
  }

  private FrontPoint minimise(Cost cost) {
    Trial best = Pool.minimise(pools, cost, OptionalDouble.empty());
    return best.space.point(best);
  }

  /** The least bias with at most this noise, if the front reaches that low. */
  public Optional<FrontPoint> leastBias(double noise) {
    return within(Score::bias, Score::noise, noise);
  }

  /** The least noise with at most this bias, if the front reaches that low. */
  public Optional<FrontPoint> leastNoise(double bias) {
    return within(Score::noise, Score::bias, bias);
  }

  private Optional<FrontPoint> within(
      ToDoubleFunction<Score> free, ToDoubleFunction<Score> bound, double budget) {
    BudgetSolver solver = new BudgetSolver(free, bound, budget);
    List<Trial> found = pools.stream().flatMap(pool -> solver.solve(pool).stream()).toList();
    return Optional.of(found)
        .filter(trials -> !trials.isEmpty())
        .map(trials -> Pool.best(trials, trial -> Math.log(free.applyAsDouble(trial.score))))
        .map(trial -> trial.space.point(trial));
  }
}
