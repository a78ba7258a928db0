package phifront.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import phifront.base.Decimals;
import phifront.base.Progress;
import phifront.objective.Criteria;
import phifront.objective.Score;
import phifront.search.FrontPoint;
import phifront.search.Search;
import phifront.study.Check;
import phifront.study.Choice;
import phifront.study.FrontResult;
import phifront.study.FrontSettings;
import phifront.study.FrontStudy;
import phifront.weight.Family;
import phifront.weight.Weights;

/** What the paper reads off its Pareto figures. */
final class PaperFronts {
  private static final String SECTION = "Pareto front";
  private static final List<String> RIVALS =
      List.of("epan", "p4q5", "exp:0.5", "exp:0.7", "exp:1", "exp:3", "exp:8");

  private PaperFronts() {}

  /** The paper's figure: both its families, with the two weights that it recommends. */
  static FrontResult study() {
    return FrontStudy.run(
        FrontSettings.builder()
            .name("The paper's study")
            .families(List.of(Family.named("power"), Family.named("exp")))
            .choices(
                Stream.of("epan", "p4q5")
                    .<Choice>map(name -> new Choice.Named(Weights.parse(name)))
                    .toList())
            .build());
  }

  static List<Check> checks(FrontResult cubic) {
    List<Check> checks = new ArrayList<>();
    String[][] printed = {{"11.11", "44.44"}, {"31.58", "71.43"}};
    for (int i = 0; i < printed.length; i++) {
      FrontPoint point = cubic.chosen().get(i).point();
      String name = point.weight().written();
      checks.add(
          Checks.of(
              SECTION,
              name + ", % more noise than rect",
              printed[i][0],
              100 * (point.noise() / cubic.rect().noise() - 1)));
      checks.add(
          Checks.of(
              SECTION,
              name + ", % less bias than rect",
              printed[i][1],
              100 * (1 - point.bias() / cubic.rect().bias())));
    }
    Map<String, Double> lead = leads(3);
    Map<String, Double> linear = leads(1);
    for (String name : RIVALS) {
      double ahead = Objects.requireNonNull(lead.get(name));
      String computed = describe(ahead);
      checks.add(
          switch (name) {
            case "epan" ->
                Checks.claim(
                    SECTION, "epan, degree 3", "on the front", computed, Math.abs(ahead) < 1e-9);
            case "p4q5" ->
                Checks.erratum(
                    SECTION,
                    "p4q5, degree 3",
                    "seems on the front",
                    computed,
                    Checks.agrees("1.3e-6", ahead));
            case "exp:0.5", "exp:0.7" ->
                Checks.erratum(
                    SECTION, name + ", degree 3", "beaten by power", computed, ahead < 0);
            default ->
                Checks.claim(SECTION, name + ", degree 3", "beaten by power", computed, ahead > 0);
          });
    }
    double epan = Objects.requireNonNull(linear.get("epan"));
    double p4q5 = Objects.requireNonNull(linear.get("p4q5"));
    checks.add(
        Checks.claim(
            SECTION, "epan, degree 1", "on the front", describe(epan), Math.abs(epan) < 1e-9));
    checks.add(
        Checks.claim(SECTION, "p4q5, degree 1", "not on the front", describe(p4q5), p4q5 > 1e-5));
    return checks;
  }

  private static String describe(double lead) {
    return Math.abs(lead) < 1e-9
        ? "on the front"
        : "power has "
            + Decimals.rounded(Math.abs(lead), 2)
            + (lead > 0 ? " less" : " more")
            + " noise";
  }

  /**
   * For each rival, how much less noise the best power weight has at no more bias, as a fraction.
   */
  private static Map<String, Double> leads(int degree) {
    FrontSettings settings = FrontSettings.builder().degree(degree).build();
    Search search =
        Search.run(
            List.of(Family.named("power")), settings.goal(), settings.effort(), Progress.NONE);
    Map<String, Double> leads = new HashMap<>();
    for (String name : RIVALS) {
      Score rival = settings.goal().objective().score(Weights.parse(name));
      leads.put(
          name,
          1
              - search
                      .minima(search.least(Criteria.NOISE).within(Criteria.BIAS, rival.bias()))
                      .get(0)
                      .noise()
                  / rival.noise());
    }
    return leads;
  }
}
