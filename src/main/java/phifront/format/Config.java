package phifront.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.objective.Criteria;
import phifront.scheme.StopBand;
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
  final Definitions definitions = new Definitions();
  private final List<Choice> choices = new ArrayList<>();
  private final Map<String, String> figures = new HashMap<>();
  private boolean pdf;
  private List<Integer> degrees = List.of();
  private List<Parameter> bandwidths = List.of();

  /** These wait for the rate, which may come after them. */
  @Nullable StopBand stopBand;

  @Nullable Double cutOff;

  /** Whether frequencies are in hertz if there is a rate. A stored result has cycles per sample. */
  boolean typed = true;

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

  /** Reads one from a stream. */
  public static Config read(InputStream in) throws IOException {
    try {
      return parse(InputFile.text(InputFile.bytes(in, Limit.SETTINGS_BYTES)), "front");
    } catch (BadInputException e) {
      throw e.at("standard input");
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
          if (Values.whole(value) > Json.FORMAT_VERSION) {
            throw new BadInputException("this config is for a newer phifront; upgrade to read it");
          }
        });
    root.allow(
        Stream.concat(
                Stream.of("format_version", "family", "weight", "objective", "output"),
                Settings.FRONT.stream().map(setting -> setting.key().split("\\.", 2)[0]))
            .filter(key -> !key.isEmpty())
            .distinct()
            .toList());
    List<Family> defined = definitions.readFamilies(root.table("family"));
    if (!defined.isEmpty()) {
      settings.families(defined);
    }
    definitions.readWeights(root.table("weight"));
    definitions.readObjectives(root.table("objective"));
    for (String key : root.keys()) {
      Map<String, Setting<Config, FrontSettings>> section = new LinkedHashMap<>();
      for (Setting<Config, FrontSettings> setting : Settings.with(definitions.objectives())) {
        if (setting.key().equals(key)) {
          root.with(key, value -> setting.apply().accept(this, value));
        } else if (setting.key().startsWith(key + ".")) {
          section.put(setting.key().substring(key.length() + 1), setting);
        }
      }
      if (!section.isEmpty()) {
        read(root.table(key), section);
      }
    }
    readOutput(root.table("output"));
  }

  /** In the order of the file, which among choices is the order of preference. */
  private void read(ConfigTable table, Map<String, Setting<Config, FrontSettings>> section) {
    table.allow(List.copyOf(section.keySet()));
    for (String key : table.keys()) {
      table.with(
          key, value -> Objects.requireNonNull(section.get(key)).apply().accept(this, value));
    }
  }

  private void readOutput(ConfigTable table) {
    table.allow(List.of("pdf", "width", "font_size", "title", "grey", "choices", "xlim", "ylim"));
    table.with("pdf", value -> pdf = Values.flag(value));
    table.with("width", value -> figures.put("width", Values.text(value)));
    table.with("font_size", value -> figures.put("font_size", Decimals.full(Values.number(value))));
    for (String key : List.of("title", "grey", "choices")) {
      table.with(key, value -> figures.put(key, Boolean.toString(Values.flag(value))));
    }
    for (String key : List.of("xlim", "ylim")) {
      table.with(
          key,
          value -> {
            Parameter range = Values.bounds(key, value);
            figures.put(key, Decimals.full(range.lower()) + ":" + Decimals.full(range.upper()));
          });
    }
  }

  /** Applies what was typed for some flags. Any choice among them replaces all of the file's. */
  public void override(Map<String, Object> flags) {
    choices.clear();
    Settings.FRONT.forEach(setting -> setting.applyFlag(this, flags));
  }

  void choose(List<Choice> more) {
    choices.addAll(more);
    settings.choices(choices);
  }

  /** The settings so far, without their frequencies. */
  FrontSettings.Builder draft() {
    return settings;
  }

  /** The settings so far. */
  public FrontSettings.Builder settings() {
    OptionalDouble rate = typed ? settings.application().rate() : OptionalDouble.empty();
    String place = "stopband";
    try {
      if (stopBand != null) {
        boolean open = rate.isEmpty() && stopBand.to() == StopBand.NYQUIST;
        settings.application(
            settings
                .application()
                .withStopBand(
                    rate.isPresent()
                        ? stopBand.perSample(rate.getAsDouble())
                        : open
                            ? new StopBand(stopBand.from(), Double.POSITIVE_INFINITY)
                            : stopBand));
      }
      place = "cutoff";
      return cutOff == null
          ? settings
          : settings.bound(
              Criteria.CUTOFF,
              rate.isPresent() ? StopBand.perSample(cutOff, rate.getAsDouble()) : cutOff);
    } catch (BadInputException e) {
      throw e.at(place);
    }
  }

  /** One study for each degree and bandwidth. */
  public List<FrontSettings> studies() {
    Limit.STUDIES.check((double) Math.max(1, degrees.size()) * Math.max(1, bandwidths.size()));
    List<FrontSettings> studies = new ArrayList<>();
    for (int d = 0; d < Math.max(1, degrees.size()); d++) {
      for (int b = 0; b < Math.max(1, bandwidths.size()); b++) {
        if (!degrees.isEmpty()) {
          settings.degree(degrees.get(d));
        }
        if (!bandwidths.isEmpty()) {
          settings.bandwidth(bandwidths.get(b).lower(), bandwidths.get(b).upper());
        }
        studies.add(settings().build());
      }
    }
    return studies;
  }

  void degrees(List<Integer> values) {
    values.forEach(settings::degree);
    degrees = values.stream().distinct().toList();
  }

  void bandwidths(List<Parameter> ranges) {
    ranges.forEach(range -> settings.bandwidth(range.lower(), range.upper()));
    bandwidths = ranges.stream().distinct().toList();
  }

  /** The rule of this name, which may be the least of an objective that this config defines. */
  Choice rule(String name) {
    return definitions.objectives().stream()
        .filter(one -> one.name().equals(name.strip()))
        .<Choice>map(Choice.Least::new)
        .findFirst()
        .orElseGet(() -> Choice.rule(name));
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
  Family family(String name) {
    return definitions.family(name);
  }

  /**
   * The table that this config defines under the name, or else the weight as written, as a choice
   * that keeps that name.
   */
  Choice named(String text) {
    Weight weight = definitions.weight(text);
    return text.contains(":") && !definitions.hasWeight(text)
        ? new Choice.Named(weight)
        : new Choice.Named(weight, Names.printable(text.strip()));
  }
}
