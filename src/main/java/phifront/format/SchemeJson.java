package phifront.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import phifront.analysis.Analysis;
import phifront.analysis.AsymptoticNorm;
import phifront.analysis.BandwidthSweep;
import phifront.analysis.Claim;
import phifront.analysis.Nearest;
import phifront.analysis.Regularity;
import phifront.analysis.Shape;
import phifront.analysis.Smoothness;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.data.Reading;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.scheme.Ends;
import phifront.scheme.Fir;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;
import phifront.table.InputFile;
import phifront.tune.TuneSettings;
import phifront.weight.Weights;

/** Writes and reads {@code scheme.json}. */
public final class SchemeJson {
  private SchemeJson() {}

  /** A scheme's mask and certificates, without the versions. A typed mask also has "nearest". */
  public static Json of(Analysis analysis) {
    Json json = certificates(analysis);
    return analysis.scheme().isPresent()
        ? json
        : json.put("nearest", analysis.nearest().map(SchemeJson::nearest));
  }

  /** The taps, the cut-off in cycles per sample, and the delay in samples. */
  static Json of(Fir fir) {
    return new Json()
        .put("taps", fir.length())
        .put("cutoff", fir.cutOff())
        .put("delay", fir.delay());
  }

  private static Json nearest(Nearest nearest) {
    return new Json()
        .put("scale", nearest.scale())
        .put("distance", nearest.distance())
        .put("factors", nearest.factors())
        .putAll(certificates(nearest.analysis()));
  }

  private static Json certificates(Analysis analysis) {
    Mask mask = analysis.mask().rounded();
    Shape shape = analysis.shape();
    Optional<Regularity> regularity = analysis.regularity();
    return new Json()
        .put("weight", analysis.scheme().map(scheme -> scheme.weight().written()))
        .put("degree", analysis.scheme().map(Scheme::degree))
        .put("bandwidth", analysis.scheme().map(Scheme::bandwidth))
        .put(
            "stage",
            analysis.scheme().map(scheme -> scheme.isFilter() ? Stage.FILTER : Stage.LIMIT))
        .put("ends", analysis.scheme().map(Scheme::ends))
        .put("mask", mask.coefficients())
        .put("first_index", mask.firstIndex())
        .put("converges", analysis.convergence().verdict())
        .put("witness", analysis.convergence().witness())
        .put("difference_norm", analysis.differenceNorm())
        .put("smoothness", analysis.smoothness().map(Smoothness::order))
        .put("smoothness_witness", analysis.smoothness().map(Smoothness::witness))
        .put("smoothness_gap", analysis.smoothnessGap())
        .put("sobolev", regularity.map(Regularity::sobolev))
        .put(
            "holder",
            new Json()
                .put("lower", regularity.map(Regularity::holderLower))
                .put("upper", regularity.map(Regularity::holderUpper)))
        .put("reproduction_degree", shape.reproduction())
        .put("support", List.of(shape.supportFrom(), shape.supportTo()))
        .put("interpolating", shape.interpolating())
        .put("positive", shape.positive())
        .put("preserves_monotonicity", shape.monotone())
        .put("overshoot", shape.overshoot())
        .put("left_out", analysis.leftOut())
        .put("convention", Export.CONVENTION);
  }

  /** One weight over all bandwidths. */
  public static Json of(BandwidthSweep sweep) {
    AsymptoticNorm limit = new AsymptoticNorm(sweep.weight(), sweep.degree());
    double[] t = Vectors.range(-0.95, 0.95, 20);
    return new Json()
        .put("weight", sweep.weight().written())
        .put("degree", sweep.degree())
        .put(
            "inspected",
            sweep.inspected().stream()
                .map(
                    one ->
                        new Json()
                            .put("bandwidth", one.bandwidth())
                            .put("difference_norm", one.differenceNorm())
                            .put("converges", one.convergence().verdict()))
                .toList())
        .put("limit_norm", sweep.limit())
        .put(
            "r",
            Optional.of(limit)
                .filter(AsymptoticNorm::exists)
                .map(known -> new Json().put("t", t).put("value", Vectors.map(t, known::r))))
        .put(
            "proof",
            sweep
                .proof()
                .map(
                    proof ->
                        new Json()
                            .put("n1", proof.from())
                            .put("n0", proof.threshold())
                            .put("inspected_to_n", proof.inspectedTo())
                            .put("largest_norm", Decimals.full(proof.largestNorm()))
                            .put("holds", proof.holds())))
        .put("claims", sweep.claims().stream().map(SchemeJson::claim).toList());
  }

  private static Json claim(Claim claim) {
    return new Json()
        .put("property", claim.property())
        .put("status", claim.status())
        .put("above_bandwidth", claim.aboveBandwidth())
        .put("reason", claim.reason());
  }

  /**
   * Rebuilds the scheme of a {@code scheme.json}, or the recommended one of a {@code result.json}.
   */
  public static Stored read(Path path) {
    return read(path, Optional.empty());
  }

  /**
   * The same, or a point of a result: a row of its front, from 1, or the label of a chosen weight.
   */
  public static Stored read(Path path, Optional<String> point) {
    try {
      return parse(InputFile.text(InputFile.bytes(path, Limit.SETTINGS_BYTES)), point);
    } catch (BadInputException e) {
      throw e.at(path.toString());
    }
  }

  /**
   * A stored scheme, and how the file that it was tuned on was read and treated.
   *
   * @param derivative the one that it was tuned or designed for
   */
  public record Stored(
      Scheme scheme, Reading reading, TuneSettings treatment, int derivative, OptionalDouble rate) {
    /** One without a rate. */
    public Stored(Scheme scheme, Reading reading, TuneSettings treatment, int derivative) {
      this(scheme, reading, treatment, derivative, OptionalDouble.empty());
    }
  }

  /** A JSON object of a format version that this release knows. */
  static JsonObject document(String text) {
    JsonObject root;
    try {
      root = object(JsonParser.parseString(text));
    } catch (JsonParseException e) {
      Matcher place = Pattern.compile("line \\d+").matcher(String.valueOf(e.getMessage()));
      throw new BadInputException(
          "this is not valid JSON" + (place.find() ? " (" + place.group() + ")" : ""), e);
    }
    if (root.has("format_version") && number(root, "format_version") > Json.FORMAT_VERSION) {
      throw new BadInputException(
          "a newer phifront wrote this file (format_version "
              + root.get("format_version")
              + "); upgrade to read it");
    }
    return root;
  }

  static Stored parse(String text) {
    return parse(text, Optional.empty());
  }

  private static Stored parse(String text, Optional<String> point) {
    JsonObject root = bestStudy(document(text));
    JsonObject entry =
        point.isPresent()
            ? point(root, point.get())
            : root.has("chosen") ? recommended(root) : root;
    int designed =
        root.get("settings") instanceof JsonObject settings && settings.has("derivative")
            ? (int) number(settings, "derivative")
            : 0;
    TuneSettings treatment = Treatment.parse(root);
    return new Stored(
        scheme(entry),
        ReadingJson.parse(root),
        treatment,
        Math.max(designed, treatment.derivative()),
        root.get("rate") instanceof JsonPrimitive
            ? OptionalDouble.of(number(root, "rate"))
            : OptionalDouble.empty());
  }

  private static JsonObject bestStudy(JsonObject root) {
    if (!(root.get("studies") instanceof JsonArray studies)) {
      return root;
    }
    double best =
        root.get("recommended_study") instanceof JsonPrimitive
            ? number(root, "recommended_study")
            : -1;
    if (best < 0 || best >= studies.size()) {
      throw new BadInputException(
          "none of these studies is recommended over the others; give the result.json in the folder of one");
    }
    return object(studies.get((int) best));
  }

  private static JsonObject point(JsonObject result, String name) {
    if (!(result.get("front") instanceof JsonArray front
        && result.get("chosen") instanceof JsonArray chosen
        && result.get("settings") instanceof JsonObject settings)) {
      throw new BadInputException("--point needs the result.json of front");
    }
    for (JsonElement one : chosen) {
      if (new JsonPrimitive(name).equals(object(one).get("label"))
          && object(one).get("schemes") instanceof JsonArray schemes
          && !schemes.isEmpty()) {
        return object(schemes.get(0));
      }
    }
    int row = name.matches("\\d{1,6}") ? Integer.parseInt(name) : 0;
    if (row < 1 || row > front.size()) {
      throw new BadInputException(
          "--point must be a row of the front, from 1 to "
              + front.size()
              + ", or the label of a chosen weight, such as knee");
    }
    JsonObject entry = object(front.get(row - 1));
    List.of("degree", "stage").forEach(key -> entry.add(key, settings.get(key)));
    if (!entry.has("bandwidth")) {
      entry.add("bandwidth", recommended(result).get("bandwidth"));
    }
    return entry;
  }

  static Scheme scheme(JsonObject entry) {
    if (!(entry.get("weight") instanceof JsonPrimitive weight)) {
      throw new BadInputException(
          "the key 'weight' is missing or null; refining needs a weight, since ends and gaps are fitted with it");
    }
    double degree = number(entry, "degree");
    if (degree != (int) degree) {
      throw new BadInputException("the key 'degree' must be a whole number");
    }
    Stage stage =
        entry.get("stage") instanceof JsonPrimitive name
            ? Names.constant(Stage.class, "stage", name.getAsString())
            : Stage.LIMIT;
    Scheme scheme =
        Objective.of((int) degree)
            .at(stage)
            .scheme(Weights.parse(weight.getAsString()), number(entry, "bandwidth"));
    if (entry.get("mask") instanceof JsonArray stored
        && !matches(stored, scheme.mask().coefficients())) {
      throw new BadInputException(
          "the mask is not that of the weight, degree and bandwidth beside it; remove the key 'mask' to use those");
    }
    Ends ends =
        entry.get("ends") instanceof JsonPrimitive rule
            ? Treatment.ends(rule.getAsString())
            : Ends.HALF;
    return scheme.withEnds(ends);
  }

  private static JsonObject recommended(JsonObject result) {
    if (result.get("chosen") instanceof JsonArray chosen) {
      for (JsonElement one : chosen) {
        if (new JsonPrimitive(true).equals(object(one).get("recommended"))
            && object(one).get("schemes") instanceof JsonArray schemes
            && !schemes.isEmpty()) {
          return object(schemes.get(0));
        }
      }
    }
    throw new BadInputException("this result recommends no scheme");
  }

  private static boolean matches(JsonArray stored, double[] mask) {
    return stored.size() == mask.length
        && IntStream.range(0, mask.length)
            .allMatch(
                i ->
                    stored.get(i) instanceof JsonPrimitive value
                        && Decimals.isDecimal(value.getAsString())
                        && Math.abs(value.getAsDouble() - mask[i]) < 1e-6);
  }

  private static JsonObject object(JsonElement element) {
    if (element instanceof JsonObject object) {
      return object;
    }
    throw new BadInputException(
        "this is not a scheme file: expected a JSON object with weight, degree and bandwidth");
  }

  static double number(JsonObject object, String key) {
    if (object.get(key) instanceof JsonPrimitive value) {
      return Decimals.parse(value.getAsString(), "the key '" + key + "'");
    }
    throw new BadInputException("the key '" + key + "' is missing or not a number");
  }
}
