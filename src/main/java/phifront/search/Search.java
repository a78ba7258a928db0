package phifront.search;

import java.util.Comparator;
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

  private final List<FamilyFront> families;
  private final List<Pool> pools;
  private final List<Trial> front;

  private record Searched(FamilyFront summary, Pool pool) {}

  private Search(List<FamilyFront> families, List<Pool> pools, List<Trial> front) {
    this.families = families;
    this.pools = pools;
    this.front = front;
  }

  /**
   * Runs NSGA-II on each family and polishes the result. The outcome depends on the seed, but not
   * on the number of threads.
   *
   * @throws BadInputException if no family has a feasible member
   */
  public static Search run(List<Family> families, Goal goal, Effort effort, Progress progress) {

    AtomicInteger done = new AtomicInteger();
    double total = 2.0 * families.size() * effort.evaluations() / effort.population();
    IntConsumer advance = steps -> progress.report("searching", done.addAndGet(steps) / total);
    List<Searched> searched =
        families.parallelStream()
            .map(family -> search(new Space(family, goal), effort, advance))
            .toList();
    List<FamilyFront> summaries = searched.stream().map(Searched::summary).toList();
    List<Pool> pools =
        searched.stream().map(Searched::pool).filter(pool -> !pool.front().isEmpty()).toList();
    if (pools.isEmpty()) {
      throw nothingFound(summaries, goal, "");
    }
    progress.report("merging the fronts", 1);
    return new Search(
        summaries,
        pools,
        pools.size() == 1 ? pools.get(0).front() : Tracer.trace(pools, effort.points()));
  }

  /** Why no family has a feasible member; the text says how near the nearest came. */
  static BadInputException nothingFound(List<FamilyFront> summaries, Goal goal, String nearest) {
    if (summaries.stream().anyMatch(summary -> !summary.infeasible().isEmpty())) {
      return new BadInputException(
          "no weight tried meets the constraints"
              + nearest
              + "; relax them, or change the degree or bandwidth");
    }
    Family family = summaries.get(0).family();
    return new BadInputException(
        "no valid weight was found in the box of "
            + family.name()
            + new Space(family, goal).fault().map(fault -> "; in its middle, " + fault).orElse(""));
  }

  private static Searched search(Space space, Effort effort, IntConsumer advance) {
    Evolution evolution = Evolution.of(space, effort, () -> advance.accept(1));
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
   * What the knee minimises: the height above a line parallel to the chord between the front's
   * ends, as a share of the least noise. The tail with more than twice the least noise is left out,
   * or the knee would depend on how far the box happens to reach.
   */
  public ToDoubleFunction<Score> kneeLoss() {
    Score last = front.get(front.size() - 1).score;
    Score first = leastBias(KNEE_RANGE * last.noise()).orElseThrow().score();
    double width = last.bias() - first.bias();
    double height = first.noise() - last.noise();
    double slope = width > 0 && height > 0 ? height / width : 0;
    return score -> (score.noise() + slope * score.bias()) / last.noise();
  }

  /** Each family's point with the least loss, which must rise with both bias and noise. */
  public List<FrontPoint> minima(ToDoubleFunction<Score> loss) {
    Cost cost = trial -> loss.applyAsDouble(trial.score);
    return points(
        pools.stream()
            .map(pool -> Pool.minimise(List.of(pool), cost, OptionalDouble.empty()))
            .toList());
  }

  /**
   * Each family's point with the least of one objective and the other within a budget, if it has
   * one.
   */
  public List<FrontPoint> minima(
      ToDoubleFunction<Score> free, ToDoubleFunction<Score> bounded, double budget) {
    BudgetSolver solver = new BudgetSolver(free, bounded, budget);
    return points(pools.stream().flatMap(pool -> solver.solve(pool).stream()).toList());
  }

  /** The least bias with at most this noise, if the front reaches that low. */
  public Optional<FrontPoint> leastBias(double noise) {
    return minima(Score::bias, Score::noise, noise).stream()
        .min(Comparator.comparingDouble(FrontPoint::bias));
  }

  /** The least noise with at most this bias, if the front reaches that low. */
  public Optional<FrontPoint> leastNoise(double bias) {
    return minima(Score::noise, Score::bias, bias).stream()
        .min(Comparator.comparingDouble(FrontPoint::noise));
  }
}
