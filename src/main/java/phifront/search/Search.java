package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.Internal;
import phifront.base.Progress;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Objective;
import phifront.scheme.Response;
import phifront.weight.Family;

/** A finished search: each family's front, the merged one, and the optimum of any aim. */
@Internal
public final class Search {
  /** The knee is sought where the noise is within this factor of its least. */
  private static final double KNEE_RANGE = 2;

  /** A stop band is attenuated usefully if a hundredth of the amplitude is left, in dB. */
  public static final double USEFUL_LEAKAGE = -40;

  /** Where no weight does that, the knee keeps within twice the least amplitude. */
  private static final double NEAR_LEAST_LEAKAGE = 6;

  private static final Polisher.Care NEARBY = new Polisher.Care(60, 1e-9, 1e-6);

  private record Searched(FamilyFront summary, Pool pool, Front front, List<Trial> ends) {}

  private final Gauges gauges;
  private final List<Searched> searched;
  private final Front front;

  private Search(Gauges gauges, List<Searched> searched, int points) {
    this.gauges = gauges;
    this.searched = searched;
    List<Searched> feasible =
        searched.stream().filter(one -> !one.front().trials().isEmpty()).toList();
    front =
        feasible.stream()
            .filter(
                one ->
                    feasible.size() == 1
                        || (one.pool().space() instanceof NodeSpace nodes && nodes.coversAll()))
            .map(Searched::front)
            .findFirst()
            .orElseGet(() -> merged(feasible, points));
  }

  private Front merged(List<Searched> feasible, int points) {
    List<Trial> all = feasible.stream().flatMap(one -> one.ends().stream()).toList();
    if (all.isEmpty()) {
      return new Front(gauges, all);
    }
    List<Trial> ends =
        gauges.goal().criteria().stream()
            .map(criterion -> all.stream().min(least(criterion)::compare).orElseThrow())
            .toList();
    return Tracer.trace(
        feasible.stream().map(Searched::pool).toList(), new Front(gauges, ends), points);
  }

  /**
   * Runs NSGA-II on each family and polishes the result. The family nodes comes last, and starts
   * from the others' fronts too. The outcome depends on the seed, but not on the number of threads.
   */
  public static Search run(List<Family> families, Goal goal, Effort effort, Progress progress) {
    return repeat(families, goal, effort, 1, progress).get(0);
  }

  /** One search for each of so many seeds, which count up from that of the effort. */
  public static List<Search> repeat(
      List<Family> families, Goal goal, Effort effort, int seeds, Progress progress) {
    Gauges gauges = new Gauges(goal);
    List<Space> spaces = families.stream().map(family -> Space.of(family, gauges)).toList();
    return IntStream.range(0, seeds)
        .mapToObj(
            i ->
                run(
                    spaces,
                    new Effort(
                        effort.population(),
                        effort.evaluations(),
                        effort.points(),
                        effort.seed() + i),
                    (task, share) -> progress.report(task, (i + share) / seeds)))
        .toList();
  }

  /** All that the repeats of one search have found. NSGA-II's own record is that of the first. */
  public static Search merge(List<Search> repeats, int points) {
    if (repeats.size() == 1) {
      return repeats.get(0);
    }
    Gauges gauges = repeats.get(0).gauges;
    List<Searched> merged = new ArrayList<>();
    for (int f = 0; f < repeats.get(0).searched.size(); f++) {
      int family = f;
      List<Searched> own = repeats.stream().map(search -> search.searched.get(family)).toList();
      Front front =
          new Front(gauges, own.stream().flatMap(one -> one.front().trials().stream()).toList());
      FamilyFront first = own.get(0).summary();
      merged.add(
          new Searched(
              new FamilyFront(
                  first.family(),
                  points(front.trials()),
                  first.feasible(),
                  first.infeasible(),
                  first.invalid(),
                  first.hypervolumes(),
                  first.polish()),
              own.get(0)
                  .pool()
                  .with(own.stream().flatMap(one -> one.pool().known().stream()).toList()),
              front,
              own.stream().flatMap(one -> one.ends().stream()).toList()));
    }
    return new Search(gauges, merged, points);
  }

  /** The hypervolume of a repeat's front, on the scale of this one's. */
  public double hypervolume(Search repeat) {
    return front.hypervolume(
        repeat.front.trials().stream().map(trial -> trial.objectives).toList());
  }

  private static Search run(List<Space> spaces, Effort effort, Progress progress) {
    Gauges gauges = spaces.get(0).gauges();
    AtomicInteger done = new AtomicInteger();
    double total = 2.0 * spaces.size() * effort.evaluations() / effort.population();
    IntConsumer advance = steps -> progress.report("searching", done.addAndGet(steps) / total);
    List<Searched> searched =
        new ArrayList<>(
            spaces.parallelStream()
                .filter(space -> !space.family().isNodes())
                .map(space -> search(space, List.of(), effort, advance))
                .toList());
    List<FrontPoint> others =
        searched.stream().flatMap(one -> one.summary().points().stream()).toList();
    for (int i = 0; i < spaces.size(); i++) {
      if (spaces.get(i) instanceof NodeSpace nodes) {
        List<Trial> given = others.stream().map(nodes::trial).filter(Trial::isValid).toList();
        searched.add(i, search(nodes, given, effort, advance));
      }
    }
    progress.report("merging the fronts", 1);
    return new Search(gauges, searched, effort.points());
  }

  private static Searched search(
      Space space, List<Trial> given, Effort effort, IntConsumer advance) {
    Gauges gauges = space.gauges();
    Nsga2 run = new Nsga2(space, effort, () -> advance.accept(1));
    long before = space.evaluations();
    Pool pool = new Pool(space, run.kept).with(given);
    for (Criterion criterion : gauges.goal().criteria()) {
      pool = pool.with(pool.explore(Aim.least(gauges, criterion)));
    }
    List<Trial> known = pool.known();
    List<Trial> ends =
        gauges.goal().criteria().stream()
            .flatMap(
                criterion -> known.stream().min(Aim.least(gauges, criterion)::compare).stream())
            .filter(Trial::isFeasible)
            .toList();
    Front front = new Front(gauges, ends);
    front = ends.isEmpty() ? front : Tracer.trace(List.of(pool), front, effort.points());
    advance.accept(effort.evaluations() / effort.population());
    return new Searched(
        summary(space, run, front, space.evaluations() - before),
        pool.with(front.trials()),
        front,
        ends);
  }

  private static FamilyFront summary(Space space, Nsga2 run, Front front, long evaluations) {
    boolean measurable = !front.trials().isEmpty();
    double[] gains = space.goal().tradesBiasForNoise() ? Gains.of(run.last, front) : new double[0];
    Arrays.sort(gains);
    return new FamilyFront(
        space.family(),
        points(front.trials()),
        List.copyOf(run.feasible),
        List.copyOf(run.infeasible),
        run.invalid,
        run.generations.stream().map(one -> measurable ? front.hypervolume(one) : 0).toList(),
        new FamilyFront.Polish(
            front.hypervolume(front.trials().stream().map(trial -> trial.objectives).toList()),
            gains.length == 0 ? 0 : gains[gains.length / 2],
            gains.length == 0 ? 0 : gains[gains.length - 1],
            evaluations));
  }

  private static List<FrontPoint> points(List<Trial> trials) {
    return trials.stream().map(trial -> trial.space.point(trial)).toList();
  }

  /** Each family's own search, in the order given. */
  public List<FamilyFront> families() {
    return searched.stream().map(Searched::summary).toList();
  }

  /** The front over all families, by its first objective; empty if no weight is feasible. */
  public List<FrontPoint> front() {
    return points(front.trials());
  }

  /** The valid weight that came nearest to the bounds and constraints. */
  public Optional<FrontPoint> nearest() {
    return searched.stream()
        .flatMap(one -> one.pool().known().stream())
        .min(least(gauges.goal().criteria().get(0))::compare)
        .map(trial -> trial.space.point(trial));
  }

  /** Why the member in the middle of the first family's box is invalid, if it is. */
  public Optional<String> fault() {
    return searched.get(0).pool().space().fault();
  }

  /** The aim of the least bias, noise or other objective. */
  public Aim least(Criterion criterion) {
    return Aim.least(gauges, criterion);
  }

  /** The aim of the least {@link Objective#efficiency}. */
  public Aim mostEfficient() {
    Objective objective = gauges.goal().objective();
    double power = (2.0 * objective.application().derivative() + 1) / objective.order();
    return Aim.of(
        gauges,
        levels -> power * levels[Gauges.BIAS] + levels[Gauges.NOISE],
        0,
        Gauges.BIAS,
        Gauges.NOISE);
  }

  /**
   * The aim of the knee: the least sum of the objectives, each as a share of its range between the
   * front's ends. On a curve that is the point furthest below the chord. The tail with more than
   * twice the least noise is left out, or the knee would depend on how far a box happens to reach.
   * So are the weights that hardly attenuate a stop band.
   */
  public Aim knee() {
    List<Criterion> criteria = gauges.goal().criteria();
    boolean noisy = criteria.contains(Criteria.NOISE);
    int leakage = criteria.indexOf(Criteria.LEAKAGE);
    double leakiest =
        leakage < 0
            ? 0
            : Math.max(
                USEFUL_LEAKAGE,
                NEAR_LEAST_LEAKAGE
                    + Response.decibels(
                        front.trials().stream()
                            .mapToDouble(
                                trial ->
                                    gauges.figure(
                                        gauges.index(Criteria.LEAKAGE), trial.objectives[leakage]))
                            .min()
                            .orElseThrow()));
    UnaryOperator<Aim> useful = aim -> leakage < 0 ? aim : aim.within(Criteria.LEAKAGE, leakiest);
    double quietest =
        front.trials().stream()
            .filter(trial -> useful.apply(least(Criteria.NOISE)).excess(trial) == 0)
            .mapToDouble(trial -> trial.score.noise())
            .min()
            .orElseThrow();
    double loudest = noisy ? KNEE_RANGE * quietest : Double.POSITIVE_INFINITY;
    Front ends =
        new Front(
            gauges,
            criteria.stream()
                .map(criterion -> useful.apply(least(criterion)).within(Criteria.NOISE, loudest))
                .flatMap(aim -> best(aim, leaders()).min(aim::compare).stream())
                .toList());
    // In shares of the least noise, a loss of 0.01 is 1% of noise above the front's tangent.
    double share =
        noisy
            ? ends.shareOfFigure(criteria.indexOf(Criteria.NOISE), Math.log(2 * quietest))
                - ends.shareOfFigure(criteria.indexOf(Criteria.NOISE), Math.log(quietest))
            : 1;
    int[] objectives = gauges.objectives();
    return useful
        .apply(
            Aim.of(
                gauges,
                levels -> {
                  double sum = 0;
                  for (int i = 0; i < objectives.length; i++) {
                    sum += ends.shareOfFigure(i, levels[objectives[i]]);
                  }
                  return sum / share;
                },
                0))
        .within(Criteria.NOISE, loudest);
  }

  /** The families that have points on the merged front. */
  private List<Searched> leaders() {
    return searched.stream()
        .filter(one -> front.trials().stream().anyMatch(trial -> trial.space == one.pool().space()))
        .toList();
  }

  private static Stream<Trial> best(Aim aim, List<Searched> families) {
    return families.parallelStream()
        .filter(one -> !one.front().trials().isEmpty())
        .flatMap(one -> (aim.isEnd() ? one.pool().best(aim) : one.pool().optimum(aim)).stream())
        .filter(trial -> aim.excess(trial) == 0)
        .toList()
        .stream();
  }

  /** Each family's optimum for an aim, where it keeps the aim's limits. */
  public List<FrontPoint> minima(Aim aim) {
    return points(best(aim, searched).toList());
  }

  /** The same for the families whose points are of a kind. */
  public List<FrontPoint> minima(Aim aim, Predicate<FrontPoint> kind) {
    List<Searched> families =
        searched.stream().filter(one -> one.summary().points().stream().anyMatch(kind)).toList();
    return points(best(aim, families).toList());
  }

  /** The optimum for an aim that lies near a point, in its family. */
  public Optional<FrontPoint> near(FrontPoint point, Family family, Aim aim) {
    Space space = Space.of(gauges.goal().sized(family), gauges);
    return Optional.of(space.trial(point))
        .filter(Trial::isValid)
        .map(start -> Polisher.minimise(aim, start, space.cell(start, aim), NEARBY))
        .filter(trial -> aim.excess(trial) == 0)
        .map(space::point);
  }

  /** The optimum over all weights, from a point and from scattered starts. */
  public Optional<FrontPoint> freeForm(FrontPoint start, Aim aim) {
    NodeSpace nodes = new NodeSpace(gauges.goal().sized(Family.named("nodes")), gauges);
    return new Pool(nodes, Stream.of(nodes.trial(start)).filter(Trial::isValid).toList())
        .explore(aim).stream()
            .min(aim::compare)
            .filter(trial -> aim.excess(trial) == 0)
            .map(nodes::point);
  }
}
