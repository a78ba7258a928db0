package phifront.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.format.Config;
import phifront.objective.Criteria;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.search.Constraints;
import phifront.search.Effort;
import phifront.study.Choice;
import phifront.study.FrontSettings;
import phifront.weight.Family;
import phifront.weight.Parameter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The config of {@code front}, and the flags that override it. */
final class FrontOptions {
  @Parameters(
      arity = "0..1",
      paramLabel = "CONFIG.toml",
      description = "A study. Flags override it.")
  @Nullable Path file;

  @Option(
      names = "--family",
      paramLabel = "F",
      split = ",",
      description =
          "The kinds of weight to search: power, exp, power-exp, parabola, gauss, hann, spline, nodes (needs --bandwidth) or one of the config's. Default: the first four.")
  List<String> families = new ArrayList<>();

  @Option(
      names = "--degree",
      paramLabel = "D",
      description = "The degree of the local polynomials, 0 to 9. Default: 3.")
  @Nullable Integer degree;

  @Option(
      names = "--bandwidth",
      paramLabel = "L",
      description = "Score at this bandwidth; LOW:HIGH searches it too. Default: a large one.")
  @Nullable String bandwidth;

  @Option(
      names = "--stage",
      paramLabel = "step|limit",
      description =
          "Score one step or the limit curve. Default: step, but limit with the next three flags.")
  @Nullable String stage;

  @Mixin ApplicationOptions application = new ApplicationOptions();

  @Option(
      names = "--objectives",
      paramLabel = "NAME",
      split = ",",
      description =
          "Up to three of bias, noise, leakage, overshoot and taps. Default: bias,noise, and leakage if there is a stop band but no --leakage.")
  List<String> objectives = new ArrayList<>();

  @Option(
      names = "--box",
      paramLabel = "NAME=LOW:HIGH",
      description = "The bounds of a parameter, in every family that has it.")
  List<String> boxes = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random search. Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--population",
      paramLabel = "N",
      description =
          "The number of weights in each generation of the search, NSGA-II. Default: 100.")
  @Nullable Integer population;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "The number of weights that NSGA-II tries in each family. Default: 10000.")
  @Nullable Integer evaluations;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Points on each front. Default: 129, or 300 for three objectives.")
  @Nullable Integer points;

  @Option(
      names = "--noise-budget",
      paramLabel = "V",
      description = "Choose the least bias within this noise: 1.3, or 15%% above rect.")
  List<String> noiseBudgets = new ArrayList<>();

  @Option(
      names = "--bias-budget",
      paramLabel = "B",
      description = "Choose the least noise within this bias: 0.03, or 50%% below rect.")
  List<String> biasBudgets = new ArrayList<>();

  @Option(
      names = "--choose",
      paramLabel = "RULE",
      split = ",",
      description =
          "Choose the knee, the most efficient weight, or the least of an objective: knee, efficient, noise and so on.")
  List<String> rules = new ArrayList<>();

  @Option(
      names = "--weight",
      paramLabel = "W",
      description = "Choose this weight, whether it is on the front or not, and check it.")
  List<String> weights = new ArrayList<>();

  @Option(
      names = "--scheme-bandwidth",
      paramLabel = "L",
      split = ",",
      description =
          "Build and prove the chosen schemes at these bandwidths. Default: --bandwidth, or 9.5 and 10.5.")
  List<Double> schemeBandwidths = new ArrayList<>();

  @Option(names = "--convergent", description = "Admit only schemes that converge.")
  boolean convergent;

  @Option(
      names = "--smoothness",
      paramLabel = "M",
      description = "Admit only schemes whose curves are proven to have M continuous derivatives.")
  @Nullable Integer smoothness;

  @Option(
      names = "--overshoot",
      paramLabel = "X",
      description = "Admit only this much overshoot at a unit step.")
  @Nullable Double overshoot;

  @Option(
      names = "--leakage",
      paramLabel = "DB",
      description = "Admit only this much leakage in the stop band, such as -60.")
  @Nullable Double leakage;

  @Option(
      names = "--taps",
      paramLabel = "N",
      description =
          "Admit only masks of at most N coefficients. Without --bandwidth, search all that fit.")
  @Nullable Integer taps;

  @Option(names = "--max-bias", paramLabel = "B", description = "Admit only this much bias.")
  @Nullable Double mostBias;

  @Option(names = "--max-noise", paramLabel = "V", description = "Admit only this much noise.")
  @Nullable Double mostNoise;

  @Option(
      names = "--monotone",
      description = "Admit only schemes that keep monotone data monotone.")
  boolean monotone;

  FrontSettings settings(Config config) {
    FrontSettings.Builder builder = config.settings();
    List<Family> searched =
        families.isEmpty()
            ? config.families()
            : Job.flag("--family", () -> families.stream().map(config::family).toList());
    for (String box : boxes) {
      List<Family> before = searched;
      searched = Job.flag("--box", () -> bounded(before, box));
    }
    builder.families(searched);
    Job.flag("--degree", degree, Objective::of)
        .ifPresent(objective -> builder.degree(objective.degree()));
    Job.flag("--stage", stage, name -> Names.constant(Stage.class, "stage", name))
        .ifPresent(builder::stage);
    Job.flag("--bandwidth", bandwidth, text -> range("bandwidth", text))
        .ifPresent(range -> builder.bandwidth(range.lower(), range.upper()));
    if (!schemeBandwidths.isEmpty()) {
      builder.schemeBandwidths(schemeBandwidths);
    }
    builder.application(application.over(builder.application()));
    if (!objectives.isEmpty()) {
      builder.objectives(
          Job.flag("--objectives", () -> objectives.stream().map(Criteria::named).toList()));
    }
    Job.flag("--leakage", leakage, most -> builder.bound(Criteria.LEAKAGE, most));
    Job.flag("--taps", taps, most -> builder.bound(Criteria.TAPS, most));
    Job.flag("--max-bias", mostBias, most -> builder.bound(Criteria.BIAS, most));
    Job.flag("--max-noise", mostNoise, most -> builder.bound(Criteria.NOISE, most));
    Effort effort = config.effort();
    builder.effort(
        new Effort(
            Objects.requireNonNullElse(population, effort.population()),
            Objects.requireNonNullElse(evaluations, effort.evaluations()),
            Objects.requireNonNullElse(points, effort.points()),
            Objects.requireNonNullElse(seed, effort.seed())));
    builder.constraints(constraints(config.constraints()));
    List<Choice> choices = new ArrayList<>();
    noiseBudgets.forEach(
        text -> choices.add(Job.flag("--noise-budget", () -> Choice.noiseBudget(text))));
    biasBudgets.forEach(
        text -> choices.add(Job.flag("--bias-budget", () -> Choice.biasBudget(text))));
    rules.forEach(text -> choices.add(Job.flag("--choose", () -> Choice.rule(text))));
    weights.forEach(text -> choices.add(Job.flag("--weight", () -> config.named(text))));
    if (!choices.isEmpty()) {
      builder.choices(choices);
    }
    return file == null ? builder.build() : Job.flag(file.toString(), builder::build);
  }

  private Constraints constraints(Constraints configured) {
    Constraints constraints = configured;
    if (smoothness != null || convergent) {
      constraints =
          constraints.withSmoothness(
              Objects.requireNonNullElse(smoothness, configured.smoothness().orElse(0)));
    }
    constraints = overshoot == null ? constraints : constraints.withOvershoot(overshoot);
    return monotone ? constraints.withMonotonicity() : constraints;
  }

  private static Parameter range(String name, String text) {
    String[] ends = text.split(":", 2);
    return new Parameter(
        name, Decimals.parse(ends[0], name), Decimals.parse(ends[ends.length - 1], name));
  }

  private static List<Family> bounded(List<Family> families, String box) {
    String[] parts = box.split("=", 2);
    if (parts.length < 2) {
      throw new BadInputException("write it as p=1:20, not " + Names.quote(box));
    }
    Parameter range = range(parts[0].strip(), parts[1]);
    List<String> known =
        families.stream()
            .flatMap(family -> family.box().stream())
            .map(Parameter::name)
            .distinct()
            .toList();
    if (!known.contains(range.name())) {
      throw Names.unknown("parameter", range.name(), known);
    }
    return families.stream()
        .map(
            family ->
                family.box().stream().anyMatch(own -> own.name().equals(range.name()))
                    ? family.withBounds(range.name(), range.lower(), range.upper())
                    : family)
        .toList();
  }
}
