package phifront.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import phifront.analysis.Analysis;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.objective.Score;
import phifront.search.FamilyFront;
import phifront.search.FrontPoint;
import phifront.study.Choice;
import phifront.study.Chosen;
import phifront.study.FilterGain;
import phifront.study.FrontResult;
import phifront.study.FrontSettings;
import phifront.study.Repeat;
import phifront.table.InputFile;
import phifront.weight.Family;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * Reads a {@code result.json} of any release back. It holds no sample of the scores that were
 * evaluated, so those are empty.
 */
public final class StoredResult {
  private static final Pattern BUDGET =
      Pattern.compile(
          "least \\w+ with (noise|bias) at (?:most|least) (\\S+?)(% (above|below) rect)?");

  private StoredResult() {}

  /** The result, with its chosen schemes analysed anew. Of several studies, it is the first. */
  public static FrontResult read(Path path) {
    return readAll(path).get(0);
  }

  /** The same for each study in the file. */
  public static List<FrontResult> readAll(Path path) {
    try {
      JsonObject root =
          SchemeJson.document(InputFile.text(InputFile.bytes(path, Limit.DATA_BYTES)));
      List<JsonObject> studies = root.has("studies") ? objects(root, "studies") : List.of(root);
      if (studies.isEmpty()
          || !studies.stream().allMatch(study -> study.has("families") && study.has("settings"))) {
        throw new BadInputException(
            "this is not the result.json of front; to redraw a fit, give the figure flags to tune");
      }
      return studies.stream().map(StoredResult::result).toList();
    } catch (BadInputException e) {
      throw e.at(path.toString());
    }
  }

  private static FrontResult result(JsonObject root) {
    Config study = settings(object(root, "settings"));
    List<Chosen> chosen = objects(root, "chosen").stream().map(one -> chosen(one, study)).toList();
    FrontSettings settings =
        study.settings().choices(chosen.stream().map(Chosen::choice).toList()).build();
    List<JsonObject> stored = objects(root, "families");
    List<FrontPoint> front = points(root, "front");
    List<FrontPoint> classics = points(root, "classics");
    if (front.isEmpty() || classics.isEmpty() || stored.size() != settings.families().size()) {
      throw new BadInputException(
          "the keys 'front', 'classics' and 'families' do not hold a whole result");
    }
    List<FamilyFront> families =
        IntStream.range(0, stored.size())
            .mapToObj(i -> family(settings.families().get(i), stored.get(i)))
            .toList();
    return new FrontResult(
        settings,
        front,
        families,
        classics,
        chosen,
        ReadingJson.texts(root, "unmet"),
        alternative(root, "free_form"),
        root.get("as_filter") instanceof JsonObject gain
            ? Optional.of(
                new FilterGain(
                    study.definitions.criterion(text(gain, "objective")),
                    SchemeJson.number(gain, "own"),
                    SchemeJson.number(gain, "filter"),
                    SchemeJson.number(gain, "bias_ratio")))
            : Optional.empty(),
        root.has("seeds")
            ? objects(root, "seeds").stream().map(one -> repeat(one, families.size())).toList()
            : List.of());
  }

  private static Repeat repeat(JsonObject stored, int families) {
    List<List<Double>> progress =
        Values.list(
            plain(Objects.requireNonNullElse(stored.get("progress"), new JsonArray())),
            one -> Values.list(one, Values::number));
    if (progress.size() != families) {
      throw new BadInputException("the key 'progress' must have a list for each family");
    }
    return new Repeat(
        (long) SchemeJson.number(stored, "seed"),
        SchemeJson.number(stored, "hypervolume"),
        stored.get("recommended") instanceof JsonObject point
            ? Optional.of(point(point))
            : Optional.empty(),
        progress);
  }

  private static Config settings(JsonObject stored) {
    // These are stored even where they were the default, which wider ones may replace.
    if (numbers(stored, "bandwidth").length == 0
        && Arrays.equals(numbers(stored, "scheme_bandwidths"), new double[] {9.5, 10.5})) {
      stored.remove("scheme_bandwidths");
    }
    for (String key : List.of("families", "constraints")) {
      object(stored, key);
    }
    text(stored, "degree");
    text(stored, "stage");
    Config study = new Config();
    study.typed = false;
    if (stored.get("objective") instanceof JsonObject own) {
      List<Family> families =
          Definitions.stored(Values.table(plain(object(stored, "families")), "the families"));
      own.keySet()
          .forEach(
              name -> study.definitions.define(name, text(object(own, name), "formula"), families));
    }
    Settings.with(study.definitions.objectives())
        .forEach(setting -> setting.applyStored(study, stored, "settings"));
    return study;
  }

  /** A value as {@link Values} knows them. */
  static Object plain(JsonElement value) {
    if (value instanceof JsonArray list) {
      return list.asList().stream().map(StoredResult::plain).toList();
    }
    if (value instanceof JsonObject object) {
      Map<String, Object> entries = new LinkedHashMap<>();
      object.asMap().forEach((key, item) -> entries.put(key, plain(item)));
      return entries;
    }
    if (!(value instanceof JsonPrimitive single)) {
      throw new BadInputException("expected a value, not null");
    }
    if (!single.isNumber()) {
      return single.isBoolean() ? single.getAsBoolean() : single.getAsString();
    }
    try {
      return Long.parseLong(single.getAsString());
    } catch (NumberFormatException notWhole) {
      return single.getAsDouble();
    }
  }

  private static FamilyFront family(Family family, JsonObject stored) {
    JsonObject polish = object(stored, "polish");
    return new FamilyFront(
        family,
        points(stored, "front"),
        List.of(),
        List.of(),
        (int) SchemeJson.number(stored, "invalid"),
        Arrays.stream(numbers(stored, "hypervolume_by_generation")).boxed().toList(),
        new FamilyFront.Polish(
            SchemeJson.number(polish, "hypervolume"),
            SchemeJson.number(polish, "median_noise_gain"),
            SchemeJson.number(polish, "largest_noise_gain"),
            (long) SchemeJson.number(polish, "evaluations")));
  }

  private static List<FrontPoint> points(JsonObject parent, String key) {
    return objects(parent, key).stream().map(StoredResult::point).toList();
  }

  private static FrontPoint point(JsonObject stored) {
    Map<String, Double> parameters = new LinkedHashMap<>();
    if (stored.get("parameters") instanceof JsonObject own) {
      own.keySet().forEach(name -> parameters.put(name, SchemeJson.number(own, name)));
    }
    Score score = new Score(SchemeJson.number(stored, "bias"), SchemeJson.number(stored, "noise"));
    if (!(score.bias() > 0 && score.noise() > 0)) {
      throw new BadInputException("every bias and noise must be above 0");
    }
    return new FrontPoint(
        stored.has("family") ? text(stored, "family") : "",
        parameters,
        Weights.parse(text(stored, "weight")),
        optional(stored, "bandwidth"),
        score);
  }

  private static Chosen chosen(JsonObject stored, Config study) {
    FrontPoint point = point(stored);
    List<Analysis> schemes = schemes(stored);
    List<String> failures = ReadingJson.texts(stored, "failures");
    if (schemes.isEmpty() && failures.isEmpty()) {
      throw new BadInputException("a chosen weight has neither a scheme nor a failure");
    }
    return new Chosen(
        choice(stored, point.weight(), study),
        point,
        schemes,
        failures,
        alternative(stored, "alternative"));
  }

  private static Optional<Chosen.Alternative> alternative(JsonObject parent, String key) {
    return parent.get(key) instanceof JsonObject other
        ? Optional.of(
            new Chosen.Alternative(
                point(other),
                schemes(other),
                text(other, "kind").equals("power-exp"),
                SchemeJson.number(other, "gives_up_percent") / 100))
        : Optional.empty();
  }

  private static List<Analysis> schemes(JsonObject parent) {
    return objects(parent, "schemes").stream()
        .map(one -> Analysis.of(SchemeJson.scheme(one)))
        .toList();
  }

  /** Older files lack the key, and have only the words that describe the choice. */
  private static Choice choice(JsonObject stored, Weight weight, Config study) {
    if (stored.has("choice")) {
      return ChoiceJson.parse(object(stored, "choice"), weight, study);
    }
    String reason = text(stored, "reason");
    Matcher budget = BUDGET.matcher(reason);
    if (budget.matches()) {
      String amount =
          budget.group(3) == null
              ? budget.group(2)
              : (budget.group(4).equals("above") ? "+" : "-") + budget.group(2) + "%";
      return budget.group(1).equals("noise")
          ? Choice.noiseBudget(amount)
          : Choice.biasBudget(amount);
    }
    if (reason.equals("named")) {
      return stored.has("label")
          ? new Choice.Named(weight, text(stored, "label"))
          : new Choice.Named(weight);
    }
    return Choice.rule(reason.substring(reason.lastIndexOf(' ') + 1));
  }

  private static JsonObject object(JsonObject parent, String key) {
    if (parent.get(key) instanceof JsonObject object) {
      return object;
    }
    throw new BadInputException("the key " + Names.quote(key) + " is missing or not an object");
  }

  private static List<JsonObject> objects(JsonObject parent, String key) {
    if (parent.get(key) instanceof JsonArray list
        && list.asList().stream().allMatch(JsonElement::isJsonObject)) {
      return list.asList().stream().map(JsonElement::getAsJsonObject).toList();
    }
    throw new BadInputException(
        "the key " + Names.quote(key) + " is missing or not a list of objects");
  }

  static String text(JsonObject parent, String key) {
    if (parent.get(key) instanceof JsonPrimitive value) {
      return value.getAsString();
    }
    throw new BadInputException("the key " + Names.quote(key) + " is missing or not text");
  }

  private static OptionalDouble optional(JsonObject parent, String key) {
    return parent.get(key) instanceof JsonPrimitive
        ? OptionalDouble.of(SchemeJson.number(parent, key))
        : OptionalDouble.empty();
  }

  /** A list of numbers; one number as a list of one, and nothing as none. */
  private static double[] numbers(JsonObject parent, String key) {
    return parent.get(key) instanceof JsonArray list
        ? list.asList().stream()
            .mapToDouble(
                item -> Decimals.parse(item.toString(), "each item of " + Names.quote(key)))
            .toArray()
        : optional(parent, key).stream().toArray();
  }
}
