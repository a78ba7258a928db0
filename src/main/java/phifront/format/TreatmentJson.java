package phifront.format;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.scheme.StopBand;
import phifront.tune.ShapeRule;
import phifront.tune.TuneSettings;

/**
 * The key "treatment" of {@code scheme.json}: the settings that the fit depends on beside its
 * scheme.
 */
final class TreatmentJson {
  private TreatmentJson() {}

  static Json of(TuneSettings settings) {
    return new Json()
        .put("keep_outliers", settings.keepsOutliers())
        .put("counts", settings.isCounts())
        .put("adaptive", settings.isAdaptive())
        .put("derivative", settings.derivative())
        .put("stopband", settings.stopBand().map(StopBand::written))
        .put("sigma", settings.sigma())
        .put(
            "correlation",
            settings.isReference()
                ? OptionalDouble.of(settings.correlation().orElse(0))
                : settings.correlation())
        .put("smoothing", settings.smoothing())
        .put("fixed_degree", settings.degree().stream().boxed().findFirst())
        .put("shape", settings.shapes().stream().sorted().toList());
  }

  /** Without the key, the fit is plain least squares. */
  static TuneSettings parse(JsonObject root) {
    if (!root.has("treatment")) {
      return TuneSettings.DEFAULT.keepingOutliers();
    }
    if (!(root.get("treatment") instanceof JsonObject stored)) {
      throw new BadInputException(
          "the key 'treatment' must be an object; remove it for a plain least-squares fit");
    }
    TuneSettings settings = TuneSettings.DEFAULT;
    settings = isTrue(stored, "keep_outliers") ? settings.keepingOutliers() : settings;
    settings = isTrue(stored, "counts") ? settings.asCounts() : settings;
    settings = isTrue(stored, "adaptive") ? settings.adaptive() : settings;
    settings =
        number(stored, "derivative")
            .map(Double::intValue)
            .map(settings::withDerivative)
            .orElse(settings);
    if (stored.get("stopband") instanceof JsonPrimitive band) {
      settings = settings.withStopBand(StopBand.parse(band.getAsString()));
    }
    settings = number(stored, "sigma").map(settings::withSigma).orElse(settings);
    settings = number(stored, "correlation").map(settings::withCorrelation).orElse(settings);
    settings = number(stored, "smoothing").map(settings::withSmoothing).orElse(settings);
    settings =
        number(stored, "fixed_degree")
            .map(Double::intValue)
            .map(settings::withDegree)
            .orElse(settings);
    return stored.has("shape")
        ? settings.withShapes(
            ReadingJson.texts(stored, "shape").stream()
                .map(name -> Names.constant(ShapeRule.class, "shape rule", name))
                .collect(Collectors.toSet()))
        : settings;
  }

  private static boolean isTrue(JsonObject stored, String key) {
    if (stored.has(key) && !(stored.get(key) instanceof JsonPrimitive value && value.isBoolean())) {
      throw new BadInputException("the key " + Names.quote(key) + " must be true or false");
    }
    return stored.has(key) && stored.get(key).getAsBoolean();
  }

  private static Optional<Double> number(JsonObject stored, String key) {
    return (!stored.has(key) || stored.get(key).isJsonNull())
        ? Optional.empty()
        : Optional.of(SchemeJson.number(stored, key));
  }
}
