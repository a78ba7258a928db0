package phifront.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.format.ResultJson;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.report.FrontWording;
import phifront.report.Wording;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.study.Comparison;
import phifront.weight.Weight;
import phifront.weight.Weights;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code phifront weight}. */
@Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Score and compare given weights.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  phifront weight rect epan p4q5 power:3,2 exp:2",
      "  phifront weight rect epan --stage limit --bandwidth 9.5",
      "  phifront weight rect bisq trwt --bandwidth 21.5 --derivative 2 --stopband 0.25",
      "  phifront weight 'formula:(1-x^a)*cos(pi*x/2);a=4' table:1,0.9,0.5,0"
    })
final class WeightCommand implements Job {
  @Parameters(
      arity = "1..*",
      paramLabel = "W",
      description =
          "rect, tria, epan, bisq, tcub, trwt, p4q5, power:p,q, exp:xi, power-exp:p,q,xi, parabola:c, gauss:sigma, hann:q, hann, hamming, blackman, kaiser:beta, "
              + "spline:d1,d2,..., table:v1,v2,... or formula:EXPRESSION;name=value;...")
  List<String> weights = new ArrayList<>();

  @Option(
      names = "--degree",
      paramLabel = "D",
      description = "The degree of the local polynomials, 0 to 9. Default: 3.")
  int degree = 3;

  @Option(
      names = "--bandwidth",
      paramLabel = "L",
      description = "Score at this bandwidth. Default: a large one.")
  @Nullable Double bandwidth;

  @Option(
      names = "--stage",
      paramLabel = "step|limit|filter",
      description =
          "Score one step, the limit curve, or one fit and then interpolation. Default: step, but limit with the next three flags.")
  @Nullable String stage;

  @Mixin ApplicationOptions application = new ApplicationOptions();

  @Option(names = "--json", description = "Print one JSON object instead of a table.")
  boolean json;

  @Override
  public int run(Terminal terminal) throws IOException {
    Stage scored =
        Job.flag("--stage", stage, name -> Names.constant(Stage.class, "stage", name))
            .orElse(application.isGiven() ? Stage.LIMIT : Stage.STEP);
    Objective objective =
        new Objective(
            degree,
            scored,
            bandwidth == null ? OptionalDouble.empty() : OptionalDouble.of(bandwidth),
            application.over(Application.NONE));
    Comparison comparison = new Comparison(objective);
    List<Weight> parsed = weights.stream().map(Weights::parse).toList();
    for (Weight weight : parsed) {
      if (!Job.flag(
          Weights.brief(weight),
          () -> comparison.point(weight).isPresent() && comparison.isFeasible(weight))) {
        terminal.warn(
            Weights.brief(weight)
                + " is infeasible: its scheme is not proven to be C"
                + objective.application().derivative()
                + ", which the derivative needs");
      }
    }
    if (json) {
      terminal.print(ResultJson.weights(parsed, comparison).pretty());
      return 0;
    }
    List<String> header = new ArrayList<>(List.of("weight", "bias", "noise"));
    comparison.goal().extras().forEach(criterion -> header.add(criterion.name()));
    header.addAll(
        List.of(
            "bias vs rect",
            "noise vs rect",
            "B^(" + objective.efficiencyPower() + ") V",
            objective.floor().isPresent() ? "above floor" : hasCutOff(objective) ? "cutoff" : ""));
    terminal.println(
        "Weights at "
            + objective.describe()
            + "; less is better in every column"
            + (hasCutOff(objective) ? " but the last\n" : "\n"));
    terminal.table(
        "",
        Stream.concat(Stream.of(header), parsed.stream().map(weight -> row(weight, comparison)))
            .toList());
    terminal.println(
        "\nB^("
            + objective.efficiencyPower()
            + ") V joins bias B and noise V. Under white noise, it ranks the weights if you are free to pick the bandwidth.");
    return 0;
  }

  private static boolean hasCutOff(Objective objective) {
    return objective.stage() != Stage.STEP && objective.bandwidth().isPresent();
  }

  private static List<String> row(Weight weight, Comparison comparison) {
    Optional<FrontPoint> scored = comparison.point(weight);
    if (scored.isEmpty()) {
      return List.of(weight.written(), "infeasible");
    }
    FrontPoint point = scored.get();
    Goal goal = comparison.goal();
    Optional<FrontPoint> rect = comparison.point(Weights.RECT);
    List<String> cells =
        new ArrayList<>(
            List.of(
                weight.written(),
                Decimals.rounded(point.bias(), 7),
                Decimals.rounded(point.noise(), 7)));
    goal.extras()
        .forEach(criterion -> cells.add(FrontWording.figure(criterion, goal.measures(point))));
    cells.add(rect.map(known -> Decimals.change(point.bias() / known.bias() - 1)).orElse(""));
    cells.add(rect.map(known -> Decimals.change(point.noise() / known.noise() - 1)).orElse(""));
    cells.add(Decimals.rounded(goal.objective().efficiency(point.score()), 5));
    cells.add(
        goal.objective()
            .floor()
            .map(floor -> Wording.percent(floor.excess(point.bias(), point.noise())))
            .orElseGet(
                () ->
                    !comparison.isFeasible(weight)
                        ? "infeasible"
                        : hasCutOff(goal.objective())
                            ? FrontWording.figure(Criteria.CUTOFF, goal.measures(point))
                            : ""));
    return cells;
  }
}
