package phifront.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.format.ResultJson;
import phifront.kernel.Floor;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.objective.Stage;
import phifront.report.Wording;
import phifront.search.FrontPoint;
import phifront.weight.Weight;
import phifront.weight.Weights;
import picocli.CommandLine.Command;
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
      "  phifront weight 'formula:(1-x^a)*cos(pi*x/2);a=4' table:1,0.9,0.5,0"
    })
final class WeightCommand implements Job {
  @Parameters(
      arity = "1..*",
      paramLabel = "W",
      description =
          "rect, tria, epan, bisq, tcub, trwt, p4q5, power:p,q, exp:xi, power-exp:p,q,xi, parabola:c, gauss:sigma, hann:q, "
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
      paramLabel = "step|limit",
      description = "Score one step or the limit curve. Default: step.")
  String stage = "step";

  @Option(names = "--json", description = "Print one JSON object instead of a table.")
  boolean json;

  @Override
  public int run(Terminal terminal) throws IOException {
    Objective objective =
        new Objective(
            degree,
            Job.flag("--stage", () -> Names.constant(Stage.class, "stage", stage)),
            bandwidth == null ? OptionalDouble.empty() : OptionalDouble.of(bandwidth));
    List<Weight> parsed = weights.stream().map(Weights::parse).toList();
    List<FrontPoint> points =
        parsed.stream()
            .map(weight -> Job.flag(Weights.brief(weight), () -> FrontPoint.of(weight, objective)))
            .toList();
    if (json) {
      terminal.print(ResultJson.weights(points, objective).pretty());
      return 0;
    }
    Score rect = objective.score(Weights.RECT);
    Optional<Floor> floor = objective.floor();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "weight",
            "bias",
            "noise",
            "bias vs rect",
            "noise vs rect",
            "B^(1/" + objective.order() + ") V",
            floor.isPresent() ? "above floor" : ""));
    for (FrontPoint point : points) {
      rows.add(
          List.of(
              point.weight().written(),
              Decimals.rounded(point.bias(), 7),
              Decimals.rounded(point.noise(), 7),
              Decimals.change(point.bias() / rect.bias() - 1),
              Decimals.change(point.noise() / rect.noise() - 1),
              Decimals.rounded(objective.efficiency(point.score()), 5),
              floor
                  .map(known -> Wording.percent(known.excess(point.bias(), point.noise())))
                  .orElse("")));
    }
    terminal.println("Weights at " + objective.describe() + "; less is better in every column\n");
    terminal.table("", rows);
    return 0;
  }
}
