package phifront.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.kernel.Floor;
import phifront.objective.Application;
import phifront.objective.FormulaCriterion;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.objective.Score;
import phifront.objective.Stage;
import phifront.scheme.Fir;
import phifront.search.FamilyFront;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.study.Check;
import phifront.study.Choice;
import phifront.study.Chosen;
import phifront.study.Comparison;
import phifront.study.FrontResult;
import phifront.study.FrontSettings;
import phifront.study.PaperResult;
import phifront.study.Studies;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** The JSON of {@code weight}, {@code front} and {@code reproduce}. */
public final class ResultJson {
  private ResultJson() {}

  /** Given weights under one objective. */
  public static Json weights(List<Weight> weights, Comparison comparison) {
    Objective objective = comparison.goal().objective();
    Optional<Floor> floor = objective.floor();
    List<Json> entries = new ArrayList<>();
    for (Weight weight : weights) {
      Optional<FrontPoint> point = comparison.point(weight);
      Json json =
          point
              .map(known -> point(known, comparison.goal(), floor))
              .orElseGet(
                  () ->
                      new Json()
                          .put("weight", weight.written())
                          .put("bias", Optional.empty())
                          .put("noise", Optional.empty()));
      json.put("degree", objective.degree())
          .put("stage", objective.stage())
          .putAll(application(objective.application()))
          .put("feasible", comparison.isFeasible(weight));
      point
          .filter(
              known ->
                  objective.stage() != Stage.STEP
                      && known.bandwidth().isPresent()
                      && comparison.isFeasible(weight))
          .ifPresent(
              known ->
                  json.putAll(
                      SchemeJson.of(
                          new Fir(
                              comparison.goal().measures(known).scheme(),
                              objective.application().derivative()))));
      point.ifPresent(
          known ->
              comparison
                  .point(Weights.RECT)
                  .ifPresent(rect -> json.putAll(against(known, rect.score(), objective))));
      entries.add(json);
    }
    return Json.document().put("weights", entries);
  }

  private static Json application(Application application) {
    return new Json()
        .put("derivative", application.derivative())
        .put("correlation", application.correlation())
        .put("stopband", Settings.stopBand(application))
        .put("rate", application.rate());
  }

  private static Json point(FrontPoint point, Goal goal, Optional<Floor> floor) {
    Json json =
        new Json()
            .put("weight", point.weight().written())
            .put("bias", point.bias())
            .put("noise", point.noise());
    Measures measures = goal.measures(point);
    goal.extras()
        .forEach(
            criterion ->
                json.put(
                    criterion.name(),
                    Optional.of(measures.of(criterion)).filter(Double::isFinite)));
    point.bandwidth().ifPresent(bandwidth -> json.put("bandwidth", bandwidth));
    if (!point.family().isEmpty()) {
      Json parameters = new Json();
      point.parameters().forEach(parameters::put);
      json.put("family", point.family()).put("parameters", parameters);
    }
    floor.ifPresent(
        known -> json.put("above_floor_percent", 100 * known.excess(point.bias(), point.noise())));
    return json;
  }

  private static Json against(FrontPoint point, Score rect, Objective objective) {
    return new Json()
        .put("bias_vs_rect_percent", 100 * (point.bias() / rect.bias() - 1))
        .put("noise_vs_rect_percent", 100 * (point.noise() / rect.noise() - 1))
        .put("efficiency", objective.efficiency(point.score()));
  }

  /** A whole front study. */
  public static Json front(FrontResult result) {
    Optional<Floor> floor = result.floor();
    Goal goal = result.settings().goal();
    return Json.document()
        .put("rate", goal.objective().application().rate())
        .put("seed", result.settings().effort().seed())
        .put("settings", settings(result.settings()))
        .put(
            "chosen",
            result.chosen().stream().map(chosen -> chosen(chosen, result, floor)).toList())
        .put("unmet", result.unmet())
        .put(
            "free_form",
            result.freeForm().map(other -> alternative(other, goal, floor).put("kind", "nodes")))
        .put(
            "as_filter",
            result
                .filterGain()
                .map(
                    gain ->
                        new Json()
                            .put("objective", gain.criterion().name())
                            .put("own", gain.own())
                            .put("filter", gain.filter())
                            .put("bias_ratio", gain.biasRatio())))
        .put(
            "seeds",
            result.repeats().stream()
                .map(
                    repeat ->
                        new Json()
                            .put("seed", repeat.seed())
                            .put("hypervolume", repeat.hypervolume())
                            .put(
                                "recommended",
                                repeat.chosen().map(point -> point(point, goal, floor)))
                            .put("progress", repeat.progress()))
                .toList())
        .put("front", result.front().stream().map(point -> point(point, goal, floor)).toList())
        .put(
            "classics", result.classics().stream().map(point -> point(point, goal, floor)).toList())
        .put(
            "families",
            result.families().stream().map(family -> family(family, goal, floor)).toList());
  }

  /** Several studies, each with the folder that has its files. */
  public static Json studies(Studies studies, List<String> folders) {
    return Json.document()
        .put("recommended_study", studies.best().map(Studies.Best::index))
        .put(
            "studies",
            IntStream.range(0, folders.size())
                .mapToObj(i -> front(studies.results().get(i)).put("folder", folders.get(i)))
                .toList());
  }

  private static Json chosen(Chosen chosen, FrontResult result, Optional<Floor> floor) {
    FrontPoint point = chosen.point();
    Goal goal = result.settings().goal();
    Json json =
        point(point, goal, floor)
            .putAll(formulas(point.weight()))
            .put("choice", ChoiceJson.of(chosen.choice()))
            .put("reason", chosen.choice().describe())
            .put("label", chosen.choice().label())
            .put("recommended", result.recommends(chosen))
            .put("failures", chosen.failures())
            .putAll(against(point, result.rect(), result.settings().goal().objective()));
    floor.ifPresent(
        known ->
            json.put(
                "floor_weight", floorWeight(known, point, result.settings().goal().objective())));
    chosen.schemes().stream()
        .limit(1)
        .filter(one -> chosen.passes() && point.bandwidth().isPresent())
        .forEach(
            one ->
                json.putAll(
                    SchemeJson.of(
                        new Fir(
                            one.scheme().orElseThrow(),
                            goal.objective().application().derivative()))));
    return json.put("schemes", chosen.schemes().stream().map(SchemeJson::of).toList())
        .put("alternative", chosen.alternative().map(other -> alternative(other, goal, floor)));
  }

  /** The weight that attains the floor at a point's bias, if one is known. */
  private static Optional<String> floorWeight(Floor floor, FrontPoint point, Objective objective) {
    return floor
        .weight(point.bias())
        .filter(
            weight ->
                objective.bandwidth().isEmpty()
                    || floor.excess(point.bias(), objective.score(weight).noise()) < 1e-7)
        .map(Weight::written);
  }

  private static Json formulas(Weight weight) {
    return new Json().put("formula", Weights.formula(weight)).put("latex", Weights.latex(weight));
  }

  private static Json alternative(Chosen.Alternative other, Goal goal, Optional<Floor> floor) {
    return point(other.point(), goal, floor)
        .putAll(formulas(other.point().weight()))
        .put("kind", other.powerExp() ? "power-exp" : "searched")
        .put("gives_up_percent", 100 * other.cost())
        .put("schemes", other.schemes().stream().map(SchemeJson::of).toList());
  }

  private static Json family(FamilyFront family, Goal goal, Optional<Floor> floor) {
    FamilyFront.Polish polish = family.polish();
    return new Json()
        .put("name", family.family().name())
        .put("invalid", family.invalid())
        .put("hypervolume_by_generation", family.hypervolumes())
        .put(
            "polish",
            new Json()
                .put("hypervolume", polish.hypervolume())
                .put("median_noise_gain", polish.medianGain())
                .put("largest_noise_gain", polish.largestGain())
                .put("evaluations", polish.evaluations()))
        .put("front", family.points().stream().map(point -> point(point, goal, floor)).toList());
  }

  private static Json settings(FrontSettings settings) {
    Json json = new Json();
    Json constraints = new Json();
    Map<String, FormulaCriterion> formulas = Definitions.formulas(settings.goal());
    if (!formulas.isEmpty()) {
      Json own = new Json();
      formulas.forEach(
          (name, criterion) -> own.put(name, new Json().put("formula", criterion.formula())));
      json.put("objective", own);
    }
    for (Setting<Config, FrontSettings> setting : Settings.with(formulas.values())) {
      Object value = setting.value().apply(settings);
      String[] path = setting.stored().split("\\.", 2);
      if (value != null) {
        (path.length > 1 ? constraints : json).put(path[path.length - 1], value);
      }
    }
    return json.put("constraints", constraints)
        .put(
            "choose",
            settings.choices().stream()
                .map(
                    choice ->
                        choice instanceof Choice.Named named
                            ? named.weight().written()
                            : choice.describe())
                .toList());
  }

  /** The paper's values beside their recomputation. */
  public static Json paper(PaperResult result) {
    return Json.document()
        .put("mismatches", result.count(Check.Verdict.MISMATCH))
        .put(
            "checks",
            result.checks().stream()
                .map(
                    check ->
                        new Json()
                            .put("section", check.section())
                            .put("item", check.item())
                            .put("printed", check.printed())
                            .put("computed", check.computed())
                            .put("verdict", check.verdict()))
                .toList());
  }
}
