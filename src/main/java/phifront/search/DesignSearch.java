package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;
import phifront.base.Decimals;
import phifront.base.Progress;
import phifront.base.Vectors;
import phifront.objective.Criteria;
import phifront.objective.Score;
import phifront.weight.Family;

/**
 * A finished search for any one to three criteria, under bounds on others.
 *
 * <p>NSGA-II's last generation is too few points for a surface, so all that it evaluated is kept.
 * From that a spread of points is picked and each is polished, and then the same once more with all
 * that the polish found.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public final class DesignSearch {
  /** The first step of the polish in each round, in the unit cube. */
  private static final double[] RADII = {0.04, 0.01};

  private static final int EVALUATIONS_PER_VARIABLE = 14;
  private static final int MOST_EVALUATIONS = 120;

  /**
   * A polish minimises a point's worst loss against its start, and this share of the sum
   * (Wierzbicki's achievement function).
   */
  private static final double AUGMENT = 0.01;

  /** A choice is polished from so many of each family's best trials. */
  private static final int STARTS = 3;

  /** Starts that differ by more than this in the unit cube may lie in different valleys. */
  private static final double APART = 0.1;

  /** Above any loss, so that a point within a budget beats each that is over it. */
  private static final double OVER_BUDGET = 1e3;

  private static final int MOST_SCORES_SHOWN = 10_000;

  private final List<FamilyFront> families;
  private final List<Trial> known;
  private final List<Trial> front;
  private final Frame frame;

  private DesignSearch(List<FamilyFront> families, List<Trial> known, List<Trial> front) {
    this.families = families;
    this.known = known;
    this.front = front;
    frame = new Frame(front);
  }

  /**
   * Runs the search. The outcome depends on the seed, but not on the number of threads.
   *
   * @throws BadInputException if no family has a feasible member
   */
  public static DesignSearch run(
      List<Family> families, Goal goal, Effort effort, Progress progress) {
    AtomicInteger done = new AtomicInteger();
    double total = 1.5 * families.size() * effort.evaluations() / effort.population();
    List<Survey> surveys =
        families.parallelStream()
            .map(
                family ->
                    Survey.of(
                        new Space(family, goal),
                        effort,
                        () -> progress.report("searching", done.incrementAndGet() / total)))
            .toList();
    List<Trial> known =
        new ArrayList<>(surveys.stream().flatMap(survey -> survey.feasible().stream()).toList());
    if (known.isEmpty()) {
      throw Search.nothingFound(
          surveys.stream().map(survey -> summary(survey, List.of(), Optional.empty())).toList(),
          goal,
          nearest(surveys, goal));
    }
    List<Trial> last = surveys.stream().flatMap(survey -> survey.last().stream()).toList();
    Frame frame = new Frame(Frame.nondominated(last));
    List<Trial> dense = frame.thinned(known);
    List<Trial> polished = List.of();
    for (double radius : RADII) {
      progress.report("polishing the front", radius == RADII[0] ? 0.7 : 0.85);
      List<Trial> starts = Selection.of(dense, effort.points());
      List<List<Trial>> found =
          starts.parallelStream().map(start -> polish(start, frame, radius)).toList();
      polished = found.stream().map(trials -> trials.get(0)).toList();
      List<Trial> fresh = new ArrayList<>(found.stream().flatMap(List::stream).toList());
      known.addAll(fresh);
      fresh.addAll(dense);
      dense = frame.thinned(fresh);
    }
    List<Trial> ends = ends(dense, frame, goal.criteria().size());
    known.addAll(ends);
    List<Trial> front =
        filledUp(polished, Stream.concat(ends.stream(), dense.stream()).toList(), effort.points());
    List<FamilyFront> summaries =
        surveys.parallelStream()
            .map(
                survey -> {
                  List<Trial> own =
                      known.stream().filter(trial -> trial.space == survey.space()).toList();
                  return summary(
                      survey,
                      families.size() == 1
                          ? front
                          : own.isEmpty() ? own : Selection.of(frame.thinned(own), effort.points()),
                      Optional.of(frame));
                })
            .toList();
    return new DesignSearch(summaries, known, front);
  }

  /**
   * Two starts may end in one point, or one beat the other. Their places go to the best of the
   * rest.
   */
  private static List<Trial> filledUp(List<Trial> polished, List<Trial> dense, int count) {
    List<Trial> all = Frame.nondominated(Stream.concat(polished.stream(), dense.stream()).toList());
    return Selection.of(all, Set.copyOf(polished), count);
  }

  /**
   * The best trial that a simplex finds near a start, and then every other feasible one that it
   * saw.
   */
  private static List<Trial> polish(Trial start, Frame frame, double radius) {
    List<Trial> seen = new ArrayList<>(List.of(start));
    double[] from = frame.place(start.figures);
    Cost loss =
        trial -> {
          double[] change = MathArrays.ebeSubtract(frame.place(trial.figures), from);
          return Arrays.stream(change).max().orElseThrow() + AUGMENT * Arrays.stream(change).sum();
        };
    if (start.unit.length > 0) {
      Polisher.briefly(
          loss,
          start,
          radius,
          Math.min(MOST_EVALUATIONS, EVALUATIONS_PER_VARIABLE * start.unit.length),
          seen::add);
    }
    seen.sort(Comparator.comparingDouble(loss::of));
    return seen;
  }

  /** The bounded figures of the trial that came nearest. */
  private static String nearest(List<Survey> surveys, Goal goal) {
    return surveys.stream()
        .flatMap(survey -> survey.trials().stream())
        .filter(trial -> trial.isValid() && !goal.bounds().isEmpty())
        .min(Comparator.comparingDouble(trial -> trial.violation))
        .map(trial -> goal.measures(trial.space.point(trial)))
        .map(
            measures ->
                goal.bounds().keySet().stream()
                    .map(
                        criterion ->
                            criterion.name()
                                + " "
                                + Decimals.rounded(measures.of(criterion), 4)
                                + criterion.unit())
                    .collect(Collectors.joining(", ", " (the nearest has ", ")")))
        .orElse("");
  }

  private static FamilyFront summary(Survey survey, List<Trial> front, Optional<Frame> frame) {
    List<Trial> valid = survey.trials().stream().filter(Trial::isValid).toList();
    int stride = 1 + valid.size() / MOST_SCORES_SHOWN;
    Map<Boolean, List<Score>> scores =
        IntStream.range(0, valid.size())
            .filter(i -> i % stride == 0)
            .mapToObj(valid::get)
            .collect(
                Collectors.partitioningBy(
                    Trial::isFeasible,
                    Collectors.mapping(trial -> trial.score, Collectors.toList())));
    ToDoubleFunction<List<Trial>> hypervolume =
        trials -> frame.map(box -> box.hypervolume(trials)).orElse(0.0);
    return new FamilyFront(
        survey.space().family(),
        points(front),
        List.copyOf(scores.getOrDefault(true, List.of())),
        List.copyOf(scores.getOrDefault(false, List.of())),
        survey.trials().size() - valid.size(),
        survey.generations().stream().map(hypervolume::applyAsDouble).toList(),
        new FamilyFront.Polish(
            hypervolume.applyAsDouble(front),
            0,
            0,
            survey.space().evaluations() - survey.trials().size()));
  }

  private static List<FrontPoint> points(List<Trial> trials) {
    return trials.stream()
        .sorted(Comparator.comparingDouble(trial -> trial.figures[0]))
        .map(trial -> trial.space.point(trial))
        .toList();
  }

  /** Each family's own search, in the order given. */
  public List<FamilyFront> families() {
    return families;
  }

  /** The front over all families, by its first criterion. */
  public List<FrontPoint> front() {
    return points(front);
  }

  /**
   * The distance from the point that is best in every criterion, with each scaled to its range on
   * the front.
   */
  public double distanceFromIdeal(double[] figures) {
    return MathArrays.safeNorm(Vectors.map(frame.place(figures), x -> Math.max(0, x)));
  }

  /** A function of a weight's score and of the goal's criteria on their scales. */
  @FunctionalInterface
  public interface Measure {
    /** The function's value. */
    double of(Score score, double[] criteria);
  }

  /**
   * Each family's point with the least loss among those whose excess over a budget is not positive.
   */
  public List<FrontPoint> minima(Measure loss, Measure excess) {
    Cost cost =
        trial -> {
          double over = excess.of(trial.score, trial.figures);
          return over > 0 ? OVER_BUDGET + over : loss.of(trial.score, trial.figures);
        };
    return best(known, cost).stream()
        .filter(trial -> cost.of(trial) < OVER_BUDGET)
        .map(trial -> trial.space.point(trial))
        .toList();
  }

  /** Each family's trial with the least cost, polished. */
  private static List<Trial> best(List<Trial> known, Cost cost) {
    Map<Space, List<Trial>> bySpace =
        known.stream()
            .collect(
                Collectors.groupingBy(
                    trial -> trial.space, LinkedHashMap::new, Collectors.toList()));
    return bySpace.values().parallelStream()
        .map(
            trials ->
                Pool.best(
                    starts(trials, cost).stream()
                        .map(
                            start -> {
                              boolean countsTaps =
                                  start.space.goal().criteria().contains(Criteria.TAPS);
                              return Polisher.minimise(
                                  cost, countsTaps ? Narrowing.of(start, cost) : start, RADII[0]);
                            })
                        .toList(),
                    cost))
        .toList();
  }

  /** The best trial in each criterion, which the spread of points alone does not quite reach. */
  private static List<Trial> ends(List<Trial> known, Frame frame, int criteria) {
    return IntStream.range(0, criteria)
        .boxed()
        .flatMap(
            axis ->
                best(known, trial -> frame.place(trial.figures)[axis] + Cost.TIE * frame.sum(trial))
                    .stream())
        .toList();
  }

  /** The best trials that lie in different valleys. */
  private static List<Trial> starts(List<Trial> trials, Cost cost) {
    double[] costs = trials.stream().mapToDouble(cost::of).toArray();
    List<Trial> starts = new ArrayList<>();
    while (starts.size() < STARTS) {
      Optional<Integer> next =
          IntStream.range(0, costs.length)
              .filter(i -> starts.stream().allMatch(start -> start.distance(trials.get(i)) > APART))
              .boxed()
              .min(Comparator.comparingDouble(i -> costs[i]));
      if (next.isEmpty()) {
        break;
      }
      starts.add(trials.get(next.get()));
    }
    return starts;
  }
}
