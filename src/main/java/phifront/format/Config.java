package phifront.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Stage;
import phifront.scheme.StopBand;
import phifront.search.Constraints;
import phifront.search.Effort;
import phifront.study.Choice;
import phifront.study.FrontSettings;
import phifront.table.InputFile;
import phifront.weight.Family;
import phifront.weight.Parameter;
import phifront.weight.Weight;

/** A study's TOML file, read into settings that flags may still override. */
public final class Config {
  private static final int LONGEST = 1 << 20;

  private final FrontSettings.Builder settings = FrontSettings.builder();
  private final Definitions definitions = new Definitions();
  private List<Family> searched = FrontSettings.DEFAULT_FAMILIES;
  private Effort effort = Effort.DEFAULT;
  private Constraints constraints = Constraints.NONE;
  private final Map<String, String> figures = new HashMap<>();
  private boolean pdf;
  private boolean hasPoints;

  /** The built-in default. */
  public Config() {}

  /** Reads a file. Its name is the study's, unless it gives another. */
  public static Config read(Path path) {
    try {
      byte[] bytes = InputFile.bytes(path, Limit.SETTINGS_BYTES);
      String text = InputFile.text(bytes);
      String stem = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.toml$", "");
      try {
        return parse(text, stem.isBlank() || stem.length() > 100 ? "front" : stem);
      } catch (BadInputException e) {
        throw InputFile.isUnicode(bytes)
            ? e
            : new BadInputException(
                e.getMessage()
                    + "; the file's encoding is not UTF-8, so it was read as Windows-1252: save it as UTF-8",
                e);
      }
    } catch (BadInputException e) {
      throw e.at(path.toString());
    }
  }

  static Config parse(String text, String name) {
    if (text.length() > LONGEST) {
      throw new BadInputException("a config is above the limit of " + LONGEST + " characters");
    }
    TomlParseResult toml = Toml.parse(text);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new BadInputException(Names.printable(String.valueOf(error.getMessage())), error)
          .at("line " + error.position().line());
    }
    Config config = new Config();
    config.settings.name(name);
    config.read(new ConfigTable(toml, ""));
    return config;
  }

  private void read(ConfigTable root) {
    root.with(
        "format_version",
        value -> {
          if (ConfigTable.whole(value) > Json.FORMAT_VERSION) {
            throw new BadInputException("this config is for a newer phifront; upgrade to read it");
          }
        });
    root.allow(
        "format_version",
        "name",
        "degree",
        "stage",
        "derivative",
        "correlation",
        "stopband",
        "objectives",
        "bandwidth",
        "families",
        "search",
        "family",
        "weight",
        "choose",
        "schemes",
        "constraints",
        "output");
    root.with("name", value -> settings.name(ConfigTable.text(value)));
    root.with("degree", value -> settings.degree(ConfigTable.count(value)));
    root.with(
        "stage",
        value -> settings.stage(Names.constant(Stage.class, "stage", ConfigTable.text(value))));
    root.with(
        "bandwidth",
        value -> {
          Parameter range = ConfigTable.bounds("bandwidth", value);
          settings.bandwidth(range.lower(), range.upper());
        });
    readApplication(root);
    List<Family> defined = definitions.readFamilies(root.table("family"));
    searched = defined.isEmpty() ? searched : defined;
    root.with(
        "families",
        value -> {
          searched =
              ConfigTable.list(value).stream().map(name -> family(ConfigTable.text(name))).toList();
          settings.families(searched);
        });
    settings.families(searched);
    definitions.readWeights(root.table("weight"));
    readSearch(root.table("search"));
    readChoices(root.table("choose"));
    readConstraints(root.table("constraints"));
    settings.effort(effort());
    ConfigTable schemes = root.table("schemes");
    schemes.allow("bandwidths");
    schemes.with(
        "bandwidths",
        value ->
            settings.schemeBandwidths(
                ConfigTable.list(value).stream().map(ConfigTable::number).toList()));
    readOutput(root.table("output"));
  }

  private void readOutput(ConfigTable table) {
    table.allow("pdf", "width", "font_size", "title", "grey", "xlim", "ylim");
    table.with("pdf", value -> pdf = ConfigTable.flag(value));
    table.with("width", value -> figures.put("width", ConfigTable.text(value)));
    table.with(
        "font_size", value -> figures.put("font_size", Decimals.full(ConfigTable.number(value))));
    for (String key : List.of("title", "grey")) {
      table.with(key, value -> figures.put(key, Boolean.toString(ConfigTable.flag(value))));
    }
    for (String key : List.of("xlim", "ylim")) {
      table.with(
          key,
          value -> {
            Parameter range = ConfigTable.bounds(key, value);
            figures.put(key, Decimals.full(range.lower()) + ":" + Decimals.full(range.upper()));
          });
    }
  }

  private void readApplication(ConfigTable root) {
    root.with(
        "derivative",
        value ->
            settings.application(settings.application().withDerivative(ConfigTable.count(value))));
    root.with(
        "correlation",
        value ->
            settings.application(
                settings.application().withCorrelation(ConfigTable.number(value))));
    root.with(
        "stopband",
        value -> {
          Parameter ends = ConfigTable.bounds("stopband", value);
          double to = ConfigTable.list(value).size() == 1 ? Double.POSITIVE_INFINITY : ends.upper();
          settings.application(settings.application().withStopBand(new StopBand(ends.lower(), to)));
        });
    root.with(
        "objectives",
        value ->
            settings.objectives(
                ConfigTable.list(value).stream()
                    .map(ConfigTable::text)
                    .map(Criteria::named)
                    .toList()));
  }

  private void readSearch(ConfigTable table) {
    table.allow("population", "evaluations", "points", "seed");
    table.with(
        "population",
        value -> {
          int population = ConfigTable.count(value);
          effort =
              new Effort(
                  population,
                  Math.max(population, effort.evaluations()),
                  effort.points(),
                  effort.seed());
        });
    table.with(
        "evaluations",
        value ->
            effort =
                new Effort(
                    effort.population(), ConfigTable.count(value), effort.points(), effort.seed()));
    table.with(
        "points",
        value -> {
          effort = effort.withPoints(ConfigTable.count(value));
          hasPoints = true;
        });
    table.with(
        "seed",
        value ->
            effort =
                new Effort(
                    effort.population(),
                    effort.evaluations(),
                    effort.points(),
                    ConfigTable.whole(value)));
  }

  /** The order of the keys is the order of preference. */
  private void readChoices(ConfigTable table) {
    table.allow("rules", "noise_budget", "bias_budget", "weights");
    List<Choice> choices = new ArrayList<>();
    for (String key : table.keys()) {
      table.with(
          key, value -> ConfigTable.list(value).forEach(item -> choices.add(choice(key, item))));
      settings.choices(choices);
    }
  }

  private Choice choice(String key, Object item) {
    return switch (key) {
      case "rules" -> Choice.rule(ConfigTable.text(item));
      case "weights" -> named(ConfigTable.text(item));
      default -> {
        String budget = item instanceof Number ? item.toString() : ConfigTable.text(item);
        yield key.equals("noise_budget") ? Choice.noiseBudget(budget) : Choice.biasBudget(budget);
      }
    };
  }

  private void readConstraints(ConfigTable table) {
    table.allow(
        "convergent", "smoothness", "overshoot", "monotone", "leakage", "taps", "bias", "noise");
    for (Criterion criterion :
        List.of(Criteria.LEAKAGE, Criteria.TAPS, Criteria.BIAS, Criteria.NOISE)) {
      table.with(criterion.name(), value -> settings.bound(criterion, ConfigTable.number(value)));
    }
    table.with(
        "convergent",
        value ->
            constraints = ConfigTable.flag(value) ? constraints.withSmoothness(0) : constraints);
    table.with(
        "smoothness", value -> constraints = constraints.withSmoothness(ConfigTable.count(value)));
    table.with(
        "overshoot", value -> constraints = constraints.withOvershoot(ConfigTable.number(value)));
    table.with(
        "monotone",
        value ->
            constraints = ConfigTable.flag(value) ? constraints.withMonotonicity() : constraints);
    settings.constraints(constraints);
  }

  /** The settings so far. */
  public FrontSettings.Builder settings() {
    return settings;
  }

  /** The families to search so far. */
  public List<Family> families() {
    return searched;
  }

  /** The search's sizes and seed so far. */
  public Effort effort() {
    return hasPoints ? effort : effort.withPoints(settings.defaultPoints());
  }

  /** The constraints so far. */
  public Constraints constraints() {
    return constraints;
  }

  /** The keys of [output] that are about figures, each as its flag would have it. */
  public Map<String, String> figures() {
    return Map.copyOf(figures);
  }

  /** Whether charts are wanted as PDF too. */
  public boolean wantsPdf() {
    return pdf;
  }

  /** The family that this config defines under the name, or else the built-in one. */
  public Family family(String name) {
    return definitions.family(name);
  }

  /**
   * The table that this config defines under the name, or else the weight as written, as a choice
   * that keeps that name.
   */
  public Choice named(String text) {
    Weight weight = definitions.weight(text);
    return text.contains(":") && !definitions.hasWeight(text)
        ? new Choice.Named(weight)
        : new Choice.Named(weight, Names.printable(text.strip()));
  }
}
