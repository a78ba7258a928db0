package phifront.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.base.Progress;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.search.Search;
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
    Search search = new Search(settings.families(), goal, settings.effort(), progress);
    List<FrontPoint> classics =
        Weights.classics().stream().map(w -> FrontPoint.of(w, goal.objective())).toList();

    progress.report("checking the chosen schemes", 1);
    Chooser chooser = new Chooser(settings, search, classics);
    List<Optional<Chosen>> chosen =
        settings.choices().parallelStream().map(chooser::choose).toList();
    List<String> unmet =
        IntStream.range(0, chosen.size())
            .filter(i -> chosen.get(i).isEmpty())
            .mapToObj(i -> chooser.unmet(settings.choices().get(i)))
            .toList();
    return new FrontResult(
        settings,
        search.front(),
        search.families(),
        classics,
        chosen.stream().flatMap(Optional::stream).toList(),
        unmet);
  }
}
