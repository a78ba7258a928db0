package phifront.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Progress;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.search.DesignSearch;
import phifront.search.FamilyFront;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.search.Search;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** The main job: search the front, choose weights, and build and check their schemes. */
public final class FrontStudy {
  private FrontStudy() {}

  /** Runs the study. The same settings give the same result. */
  public static FrontResult run(FrontSettings settings) {
    return run(settings, Progress.NONE);
  }

  /** Runs the study and reports its progress. */
  public static FrontResult run(FrontSettings settings, Progress progress) {
    Goal goal = settings.goal();
    List<FrontPoint> classics = classics(goal.objective());
    Score rect = classics.get(0).score();
    if (goal.isBiasAgainstNoise()) {
      Search search = Search.run(settings.families(), goal, settings.effort(), progress);
      return choose(
          settings,
          choice -> Aim.of(choice, search, goal.objective(), rect),
          search.front(),
          search.families(),
          classics,
          progress);
    }
    DesignSearch search = DesignSearch.run(settings.families(), goal, settings.effort(), progress);
    return choose(
        settings,
        choice -> Aim.of(choice, search, goal, rect),
        search.front(),
        search.families(),
        classics,
        progress);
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

  private static FrontResult choose(
      FrontSettings settings,
      Function<Choice, Aim> aims,
      List<FrontPoint> front,
      List<FamilyFront> families,
      List<FrontPoint> classics,
      Progress progress) {
    progress.report("checking the chosen schemes", 1);
    Chooser chooser = new Chooser(settings, aims, front, families, classics);
    List<Optional<Chosen>> chosen =
        settings.choices().parallelStream().map(chooser::choose).toList();
    List<String> unmet =
        IntStream.range(0, chosen.size())
            .filter(i -> chosen.get(i).isEmpty())
            .mapToObj(i -> chooser.unmet(settings.choices().get(i)))
            .toList();
    return new FrontResult(
        settings,
        front,
        families,
        classics,
        chosen.stream().flatMap(Optional::stream).toList(),
        unmet);
  }
}
