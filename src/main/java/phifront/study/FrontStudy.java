package phifront.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Progress;
import phifront.objective.Objective;
import phifront.search.FrontPoint;
import phifront.search.Search;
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
    List<FrontPoint> classics = classics(settings.goal().objective());
    Search search = Search.run(settings.families(), settings.goal(), settings.effort(), progress);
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
    return new FrontResult(
        settings,
        front,
        search.families(),
        classics,
        chosen,
        unmet,
        chosen.stream().filter(Chosen::passes).findFirst().flatMap(chooser::freeForm));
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
