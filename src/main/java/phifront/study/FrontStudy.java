package phifront.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.analysis.Analysis;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Progress;
import phifront.objective.Score;
import phifront.scheme.Scheme;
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
    Score rect = classics.get(0).score();
    progress.report("checking the chosen schemes", 1);
    List<Optional<Chosen>> chosen =
        settings.choices().parallelStream()
            .map(
                choice -> pick(choice, search, goal, rect).map(point -> check(choice, point, goal)))
            .toList();
    List<FrontPoint> front = search.front();
    List<String> unmet =
        IntStream.range(0, chosen.size())
            .filter(i -> chosen.get(i).isEmpty())
            .mapToObj(i -> unmet(settings.choices().get(i), front, rect))
            .toList();
    return new FrontResult(
        settings,
        front,
        search.families(),
        classics,
        chosen.stream().flatMap(Optional::stream).toList(),
        unmet);
  }

  private static Optional<FrontPoint> pick(Choice choice, Search search, Goal goal, Score rect) {
    if (choice instanceof Choice.NoiseBudget noise) {
      return search.leastBias(noise.budget().limit(rect.noise()));
    }
    if (choice instanceof Choice.BiasBudget bias) {
      return search.leastNoise(bias.budget().limit(rect.bias()));
    }
    if (choice instanceof Choice.Named named) {
      return Optional.of(FrontPoint.of(named.weight(), goal.objective()));
    }
    return Optional.of(choice instanceof Choice.Knee ? search.knee() : search.mostEfficient());
  }

  private static Chosen check(Choice choice, FrontPoint point, Goal goal) {
    List<Analysis> schemes = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (double bandwidth : goal.checkedAt(point.bandwidth())) {
      try {
        Analysis analysis =
            Analysis.of(new Scheme(point.weight(), goal.objective().degree(), bandwidth));
        schemes.add(analysis);
        for (String failure : goal.constraints().failures(analysis)) {
          failures.add("at bandwidth " + Decimals.rounded(bandwidth, 6) + ", " + failure);
        }
      } catch (BadInputException noScheme) {
        failures.add(String.valueOf(noScheme.getMessage()));
      }
    }
    return new Chosen(choice, point, List.copyOf(schemes), List.copyOf(failures));
  }

  private static String unmet(Choice choice, List<FrontPoint> front, Score rect) {
    boolean noise = choice instanceof Choice.NoiseBudget;
    double least = noise ? front.get(front.size() - 1).noise() : front.get(0).bias();
    return "no weight gives the "
        + choice.describe()
        + ": the least "
        + (noise ? "noise" : "bias")
        + " on this front is "
        + Decimals.rounded(least, 7)
        + " ("
        + Decimals.change(least / (noise ? rect.noise() : rect.bias()) - 1)
        + " against rect)";
  }
}
