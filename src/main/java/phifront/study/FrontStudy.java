package phifront.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Progress;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.FormulaCriterion;
import phifront.objective.Objective;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.search.Search;
import phifront.weight.Family;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** The main job: search the front, choose weights, and build and check their schemes. */
public final class FrontStudy {
  private FrontStudy() {}

  /**
   * Runs the study. The same settings give the same result.
   *
   * @throws BadInputException if no weight keeps the bounds and constraints
   */
  public static FrontResult run(FrontSettings settings) {
    return run(settings, Progress.NONE);
  }

  /** Runs the study and reports its progress. */
  public static FrontResult run(FrontSettings settings, Progress progress) {
    List<String> unscored =
        settings.families().stream()
            .flatMap(family -> unscored(settings.goal(), family).stream())
            .toList();
    if (unscored.size() == settings.families().size()) {
      throw new BadInputException(unscored.get(0));
    }
    List<FrontPoint> classics = classics(settings.goal().objective());
    List<Search> searches =
        Search.repeat(
            settings.families(), settings.goal(), settings.effort(), settings.seeds(), progress);
    Search search = Search.merge(searches, settings.effort().points());
    List<FrontPoint> front = search.front();
    if (front.isEmpty()) {
      progress.report("looking for a request that can be met", 1);
      throw Refusal.of(settings, search);
    }
    progress.report("checking the chosen schemes", 1);
    Chooser chooser = new Chooser(settings, search, classics);
    List<Optional<Chosen>> found =
        settings.choices().parallelStream().map(chooser::choose).toList();
    List<String> unmet =
        IntStream.range(0, found.size())
            .filter(i -> found.get(i).isEmpty())
            .mapToObj(i -> chooser.unmet(settings.choices().get(i)))
            .toList();
    List<Chosen> chosen = found.stream().flatMap(Optional::stream).toList();
    Optional<Chosen> best = chosen.stream().filter(Chosen::passes).findFirst();
    return new FrontResult(
        settings,
        front,
        search.families(),
        classics,
        chosen,
        Stream.of(
                unscored.stream(),
                unmet.stream(),
                best.flatMap(one -> leaky(settings, one, front)).stream())
            .flatMap(warnings -> warnings)
            .toList(),
        best.flatMap(chooser::freeForm),
        best.filter(one -> settings.overlooksFilter())
            .flatMap(one -> FilterGain.of(settings.goal(), one)),
        repeats(settings, searches, search, classics, best));
  }

  /** Each seed's search beside the merged one, with its own weight for the recommended choice. */
  private static List<Repeat> repeats(
      FrontSettings settings,
      List<Search> searches,
      Search merged,
      List<FrontPoint> classics,
      Optional<Chosen> best) {
    List<Repeat> repeats = new ArrayList<>();
    for (int i = 0; i < searches.size(); i++) {
      Search own = searches.get(i);
      Optional<Chosen> picked =
          searches.size() == 1
              ? best
              : best.filter(one -> !own.front().isEmpty())
                  .flatMap(one -> new Chooser(settings, own, classics).choose(one.choice()));
      repeats.add(
          new Repeat(
              settings.effort().seed() + i,
              merged.hypervolume(own),
              picked.map(Chosen::point),
              Repeat.progress(own.families())));
    }
    return List.copyOf(repeats);
  }

  /** What to say if a formula needs a parameter that the family lacks. */
  private static Optional<String> unscored(Goal goal, Family family) {
    for (Criterion criterion : goal.extras()) {
      if (criterion instanceof FormulaCriterion formula && !formula.lacking(family).isEmpty()) {
        return Optional.of(
            "the family "
                + family.name()
                + " is left out: it lacks the parameter "
                + formula.lacking(family).get(0)
                + ", which "
                + formula.name()
                + " uses");
      }
    }
    return Optional.empty();
  }

  /** What to say if a stop band has no bound, and the recommended weight hardly attenuates it. */
  private static Optional<String> leaky(
      FrontSettings settings, Chosen best, List<FrontPoint> front) {
    Goal goal = settings.goal();
    if (goal.objective().application().stopBand().isEmpty()
        || goal.bounds().containsKey(Criteria.LEAKAGE)
        || best.choice() instanceof Choice.Named) {
      return Optional.empty();
    }
    double own = goal.measures(best.point()).of(Criteria.LEAKAGE);
    if (own <= Search.USEFUL_LEAKAGE) {
      return Optional.empty();
    }
    String useful = Decimals.full(Search.USEFUL_LEAKAGE);
    double least =
        front.stream()
            .mapToDouble(point -> goal.measures(point).of(Criteria.LEAKAGE))
            .min()
            .orElseThrow();
    return Optional.of(
        "the recommended weight lets through "
            + Decimals.fixed(own, 1)
            + " dB in the stop band; "
            + ((least <= Search.USEFUL_LEAKAGE || !goal.criteria().contains(Criteria.LEAKAGE))
                ? "--leakage " + useful + " asks for a hundredth of the amplitude"
                : "no weight that was found reaches "
                    + useful
                    + " dB; "
                    + Refusal.toReach(settings, Search.USEFUL_LEAKAGE)));
  }

  /** The classic weights that have a score. All are compared with rect, which must have one. */
  private static List<FrontPoint> classics(Objective objective) {
    List<FrontPoint> classics = new ArrayList<>();
    for (Weight weight : Weights.classics()) {
      try {
        classics.add(FrontPoint.of(weight, objective));
      } catch (BadInputException noScore) {
        if (classics.isEmpty()) {
          throw new BadInputException(
              noScore.getMessage()
                  + ", and every weight is compared with rect; take a wider bandwidth",
              noScore);
        }
      }
    }
    return List.copyOf(classics);
  }
}
