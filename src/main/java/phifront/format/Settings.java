package phifront.format;

import static phifront.format.Values.count;
import static phifront.format.Values.list;
import static phifront.format.Values.number;
import static phifront.format.Values.text;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.format.Setting.Form;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Stage;
import phifront.scheme.StopBand;
import phifront.search.Constraints;
import phifront.search.Goal;
import phifront.study.Choice;
import phifront.study.FrontSettings;
import phifront.weight.Parameter;

/** Every setting of {@code front}, in the order of its help. */
public final class Settings {
  /** The flags apply in this order too. */
  public static final List<Setting<Config, FrontSettings>> FRONT =
      List.of(
          new Setting<>(
              "",
              Form.TEXT,
              "",
              "name",
              "name",
              (study, value) -> study.draft().name(text(value)),
              FrontSettings::name),
          new Setting<>(
              "--family F",
              Form.NAMES,
              "The kinds of weight to search: power, exp, power-exp, parabola, gauss, hann, kaiser, spline, nodes (needs --bandwidth or --taps) or one of the config's. Default: the first four, and nodes with a stop band, a derivative, or taps or overshoot.",
              "families",
              "families",
              (study, value) ->
                  study
                      .draft()
                      .families(
                          value instanceof Map<?, ?> boxes
                              ? Definitions.stored(boxes)
                              : list(value, name -> study.family(text(name)))),
              settings -> Definitions.stored(settings.families())),
          new Setting<>(
              "--degree D",
              Form.WHOLES,
              "The degree of the local polynomials, 0 to 9. Several give one study each. Default: 3.",
              "degree",
              "degree",
              (study, value) -> study.degrees(list(value, Values::count)),
              settings -> settings.goal().objective().degree()),
          new Setting<>(
              "--bandwidth L",
              Form.NAMES,
              "Score at this bandwidth; LOW:HIGH searches it too. Several give one study each. Default: a large one.",
              "bandwidths",
              (study, value) ->
                  study.bandwidths(
                      list(
                          value,
                          item ->
                              Values.bounds(
                                  "bandwidth",
                                  item instanceof String text
                                      ? Setting.range("bandwidth", text)
                                      : item)))),
          new Setting<>(
              "",
              Form.RANGE,
              "",
              "bandwidth",
              "bandwidth",
              (study, value) -> study.bandwidths(List.of(Values.bounds("bandwidth", value))),
              settings ->
                  settings
                      .goal()
                      .bandwidthRange()
                      .<Object>map(range -> List.of(range.lower(), range.upper()))
                      .orElse(settings.goal().objective().bandwidth())),
          new Setting<>(
              "--stage step|limit|filter",
              Form.TEXT,
              "Score one step, the limit curve, or one fit and then interpolation, which suits a budget of taps. Default: step, but limit with the next three flags.",
              "stage",
              "stage",
              (study, value) ->
                  study.draft().stage(Names.constant(Stage.class, "stage", text(value))),
              settings -> settings.goal().objective().stage()),
          application(
              "--derivative N",
              Form.WHOLE,
              "Count the noise of the first or second derivative.",
              (application, value) -> application.withDerivative(count(value)),
              Application::derivative),
          application(
              "--correlation R",
              Form.NUMBER,
              "The noise has this correlation between neighbours. Needs a bandwidth.",
              (application, value) -> application.withCorrelation(number(value)),
              Application::correlation),
          new Setting<>(
              "--stopband F[:G]",
              Form.RANGE,
              "Measure the leakage from F up, or up to G, in cycles per sample or with --rate in Hz. Needs a bandwidth.",
              "stopband",
              "stopband",
              (study, value) -> study.stopBand = stopBand(value),
              settings ->
                  unlessPlain(settings, stopBand(settings.goal().objective().application()))),
          new Setting<>(
              "--rate HZ",
              Form.NUMBER,
              "The samples per second. Every frequency is then in Hz.",
              "rate",
              "rate",
              (study, value) ->
                  study.draft().application(study.draft().application().withRate(number(value))),
              settings ->
                  settings.goal().objective().application().rate().stream()
                      .boxed()
                      .findFirst()
                      .orElse(null)),
          new Setting<>(
              "--objectives NAME",
              Form.NAMES,
              "Up to three of bias, noise, leakage, overshoot, taps, cutoff, difference-norm and the config's own. Default: bias,noise, and leakage if there is a stop band but no --leakage.",
              "objectives",
              "objectives",
              (study, value) ->
                  study
                      .draft()
                      .objectives(list(value, name -> study.definitions.criterion(text(name)))),
              settings ->
                  unlessPlain(
                      settings, settings.goal().criteria().stream().map(Criterion::name).toList())),
          new Setting<>(
              "--box NAME=LOW:HIGH",
              Form.TEXTS,
              "The bounds of a parameter, in every family that has it.",
              "",
              (study, value) -> list(value).forEach(box -> study.draft().box(box(text(box))))),
          new Setting<>(
              "--seed N",
              Form.WHOLE,
              "The seed of the random search. Default: 1.",
              "search.seed",
              "seed",
              (study, value) -> study.draft().seed(Values.whole(value)),
              settings -> settings.effort().seed()),
          new Setting<>(
              "--seeds N",
              Form.WHOLE,
              "Repeat the search with so many seeds, merge the fronts, and give the spread. Default: 1.",
              "search.seeds",
              "seeds",
              (study, value) -> study.draft().seeds(count(value)),
              settings -> settings.seeds() > 1 ? settings.seeds() : null),
          new Setting<>(
              "--population N",
              Form.WHOLE,
              "The number of weights in each generation of the search, NSGA-II. Default: 100.",
              "search.population",
              "population",
              (study, value) -> study.draft().population(count(value)),
              settings -> settings.effort().population()),
          new Setting<>(
              "--evaluations N",
              Form.WHOLE,
              "The number of weights that NSGA-II tries in each family. Default: 5000.",
              "search.evaluations",
              "evaluations",
              (study, value) -> study.draft().evaluations(count(value)),
              settings -> settings.effort().evaluations()),
          new Setting<>(
              "--points N",
              Form.WHOLE,
              "Points on each front. Default: 129, or 300 for three objectives.",
              "search.points",
              "points",
              (study, value) -> study.draft().points(count(value)),
              settings -> settings.effort().points()),
          choice(
              "--noise-budget V",
              Form.TEXTS,
              "Choose the least bias within this noise: 1.3, or 15%% above rect.",
              "noise_budget",
              (study, item) -> Choice.noiseBudget(budget(item))),
          choice(
              "--bias-budget B",
              Form.TEXTS,
              "Choose the least noise within this bias: 0.03, or 50%% below rect.",
              "bias_budget",
              (study, item) -> Choice.biasBudget(budget(item))),
          choice(
              "--choose RULE",
              Form.NAMES,
              "Choose the knee, the most efficient weight, or the least of an objective: knee, efficient, noise and so on.",
              "rules",
              (study, item) -> study.rule(text(item))),
          choice(
              "--weight W",
              Form.TEXTS,
              "Choose this weight, whether it is on the front or not, and check it.",
              "weights",
              (study, item) -> study.named(text(item))),
          new Setting<>(
              "--scheme-bandwidth L",
              Form.NUMBERS,
              "Build and prove the chosen schemes at these bandwidths. Default: --bandwidth, or 9.5 and 10.5.",
              "schemes.bandwidths",
              "scheme_bandwidths",
              (study, value) -> study.draft().schemeBandwidths(list(value, Values::number)),
              settings -> settings.goal().schemeBandwidths()),
          new Setting<>(
              "--convergent",
              Form.SWITCH,
              "Admit only schemes that converge.",
              "constraints.convergent",
              constrain(
                  (known, value) ->
                      Values.flag(value)
                          ? known.withSmoothness(known.smoothness().orElse(0))
                          : known)),
          constraint(
              "--smoothness M",
              Form.WHOLE,
              "Admit only schemes whose curves are proven to have M continuous derivatives.",
              (known, value) -> known.withSmoothness(count(value)),
              known -> known.smoothness().stream().boxed().findFirst()),
          constraint(
              "--overshoot X",
              Form.NUMBER,
              "Admit only this much overshoot at a unit step.",
              (known, value) -> known.withOvershoot(number(value)),
              Constraints::overshoot),
          bound(
              "--leakage DB",
              Form.NUMBER,
              "Admit only this much leakage in the stop band, such as -60.",
              Criteria.LEAKAGE),
          bound(
              "--taps N",
              Form.WHOLE,
              "Admit only filters of at most N taps. Without --bandwidth, search all that fit.",
              Criteria.TAPS),
          new Setting<>(
              "--cutoff F",
              Form.NUMBER,
              "Admit only a -3 dB frequency of at least F.",
              "constraints.cutoff",
              "constraints.cutoff",
              (study, value) -> study.cutOff = number(value),
              settings -> settings.goal().bounds().get(Criteria.CUTOFF)),
          bound("--max-bias B", Form.NUMBER, "Admit only this much bias.", Criteria.BIAS),
          bound(
              "--max-difference-norm X",
              Form.NUMBER,
              "Admit only this norm of the difference scheme.",
              Criteria.DIFFERENCE_NORM),
          bound("--max-noise V", Form.NUMBER, "Admit only this much noise.", Criteria.NOISE),
          constraint(
              "--monotone",
              Form.SWITCH,
              "Admit only schemes that keep monotone data monotone.",
              (known, value) -> Values.flag(value) ? known.withMonotonicity() : known,
              Constraints::monotone));

  private Settings() {}

  /** Those settings, and a bound on each of a study's own objectives. */
  static List<Setting<Config, FrontSettings>> with(Collection<? extends Criterion> own) {
    return Stream.concat(
            FRONT.stream(), own.stream().map(criterion -> bound("", Form.NUMBER, "", criterion)))
        .toList();
  }

  /** The key that is named like a flag. */
  private static String key(String flag) {
    return flag.split(" ", 2)[0].substring(2);
  }

  private static Setting<Config, FrontSettings> application(
      String flag,
      Form form,
      String help,
      BiFunction<Application, Object, Application> change,
      Function<Application, Object> part) {
    return new Setting<>(
        flag,
        form,
        help,
        key(flag),
        key(flag),
        (study, value) ->
            study.draft().application(change.apply(study.draft().application(), value)),
        settings -> unlessPlain(settings, part.apply(settings.goal().objective().application())));
  }

  /** A plain study of bias against noise is stored without the keys that it does not use. */
  private static @Nullable Object unlessPlain(FrontSettings settings, Object value) {
    Goal goal = settings.goal();
    return goal.isBiasAgainstNoise() && goal.objective().application().isNone() ? null : value;
  }

  private static Setting<Config, FrontSettings> choice(
      String flag, Form form, String help, String key, BiFunction<Config, Object, Choice> reader) {
    return new Setting<>(
        flag,
        form,
        help,
        "choose." + key,
        (study, value) -> study.choose(list(value, item -> reader.apply(study, item))));
  }

  private static BiConsumer<Config, Object> constrain(
      BiFunction<Constraints, Object, Constraints> change) {
    return (study, value) ->
        study.draft().constraints(change.apply(study.draft().constraints(), value));
  }

  private static Setting<Config, FrontSettings> constraint(
      String flag,
      Form form,
      String help,
      BiFunction<Constraints, Object, Constraints> change,
      Function<Constraints, Object> part) {
    String key = "constraints." + key(flag);
    return new Setting<>(
        flag,
        form,
        help,
        key,
        key,
        constrain(change),
        settings -> part.apply(settings.goal().constraints()));
  }

  private static Setting<Config, FrontSettings> bound(
      String flag, Form form, String help, Criterion criterion) {
    String key = "constraints." + criterion.name();
    return new Setting<>(
        flag,
        form,
        help,
        key,
        key,
        (study, value) -> study.draft().bound(criterion, number(value)),
        settings -> settings.goal().bounds().get(criterion));
  }

  private static String budget(Object item) {
    return item instanceof Number ? item.toString() : text(item);
  }

  /** One frequency means all from there up. */
  private static StopBand stopBand(Object value) {
    List<Double> ends = list(value, Values::number);
    if (ends.isEmpty() || ends.size() > 2) {
      throw new BadInputException("expected a frequency, or two such as [0.1, 0.2]");
    }
    return new StopBand(ends.get(0), ends.size() == 1 ? Double.POSITIVE_INFINITY : ends.get(1));
  }

  /** The stored form of a stop band. */
  static Optional<List<Double>> stopBand(Application application) {
    return application
        .stopBand()
        .map(band -> List.of(band.from(), Math.min(StopBand.NYQUIST, band.to())));
  }

  private static Parameter box(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2) {
      throw new BadInputException("write it as p=1:20, not " + Names.quote(text));
    }
    String name = parts[0].strip();
    return Values.bounds(name, Setting.range(name, parts[1]));
  }
}
