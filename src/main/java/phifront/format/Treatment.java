package phifront.format;

import static phifront.format.Values.count;
import static phifront.format.Values.list;
import static phifront.format.Values.number;
import static phifront.format.Values.text;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import phifront.base.Autocovariance;
import phifront.base.BadInputException;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.format.Setting.Form;
import phifront.scheme.Ends;
import phifront.scheme.StopBand;
import phifront.signal.NoiseModel;
import phifront.signal.Tones;
import phifront.tune.ShapeRule;
import phifront.tune.TuneSettings;
import phifront.weight.Weights;

/**
 * Every setting of {@code tune}, from its flags and from the key "treatment" of {@code
 * scheme.json}. That key holds those that a fit depends on beside its scheme.
 */
public final class Treatment {
  /** The one setting that {@code smooth} and {@code refine} take in the same way. */
  public static final Setting<Treatment, TuneSettings> MAX_GAP =
      new Setting<>(
          "--max-gap G",
          Form.NUMBER,
          "Leave longer gaps empty, in units of the position. Default: fill all.",
          "",
          "max_gap",
          (draft, value) -> draft.settings = draft.settings.withMaxGap(number(value) * draft.unit),
          TuneSettings::maxGap);

  /** In the order of the help, in which they apply too. */
  public static final List<Setting<Treatment, TuneSettings>> SETTINGS =
      List.of(
          stored(
              "--sigma S",
              Form.NUMBER,
              "The noise's standard deviation. Default: estimated.",
              "sigma",
              (settings, value) -> settings.withSigma(number(value)),
              TuneSettings::sigma),
          stored(
              "--correlation R",
              Form.NUMBER,
              "The noise's correlation between neighbours. Default: estimated.",
              "correlation",
              (settings, value) -> settings.withCorrelation(number(value)),
              settings -> settings.premises().correlation()),
          flag(
              "--reference",
              Form.SWITCH,
              "FILE is a clean signal that will meet noise of level --sigma.",
              on(Treatment::asReference)),
          stored(
              "--counts",
              Form.SWITCH,
              "The values are Poisson counts, whose noise grows with their size.",
              "counts",
              on(TuneSettings::asCounts),
              TuneSettings::isCounts),
          stored(
              "--keep-outliers",
              Form.SWITCH,
              "Fit by plain least squares. Default: leave gross outliers out.",
              "keep_outliers",
              on(TuneSettings::keepingOutliers),
              TuneSettings::keepsOutliers),
          stored(
              "--adaptive",
              Form.SWITCH,
              "Let the bandwidth vary in every column, for jumps, corners and narrow peaks.",
              "adaptive",
              on(TuneSettings::adaptive),
              TuneSettings::isAdaptive),
          flag(
              "--one-scheme",
              Form.SWITCH,
              "Never blend. Default: blend the columns where that is clearly better.",
              on(Treatment::withOneScheme)),
          stored(
              "",
              Form.TEXTS,
              "",
              "blended",
              (settings, value) -> settings.withBlended(list(value, Values::flag)),
              settings -> settings.blended().size() > 1 ? settings.blended() : null),
          stored(
              "",
              Form.TEXTS,
              "",
              "noise",
              (settings, value) -> settings.withNoises(list(value, Treatment::noise)),
              settings ->
                  settings.premises().noises().isEmpty()
                      ? null
                      : settings.premises().noises().stream().map(Treatment::json).toList()),
          stored(
              "--derivative N",
              Form.WHOLE,
              "Choose the scheme for the first or second derivative, and add the derivatives.",
              "derivative",
              (settings, value) -> settings.withDerivative(count(value)),
              TuneSettings::derivative),
          new Setting<>(
              "--stopband F[:G]",
              Form.TEXT,
              "Remove the frequencies from F up, or up to G, in cycles per unit of the position.",
              "",
              "stopband",
              (draft, value) -> draft.settings = draft.settings.withStopBand(draft.band(value)),
              settings -> settings.stopBand().map(StopBand::written)),
          new Setting<>(
              "--notch F[:G]",
              Form.TEXT,
              "Subtract the steady tones near F, or from F to G, and their harmonics.",
              "",
              "notch",
              (draft, value) -> draft.settings = draft.settings.withNotch(draft.notch(value)),
              settings -> settings.notch().map(StopBand::written)),
          flag(
              "--leakage DB",
              Form.NUMBER,
              "The most that may be left of the stop band. Default: enough to sink its tones in the noise.",
              (settings, value) -> settings.withLeakage(number(value))),
          stored(
              "--smoothing F",
              Form.NUMBER,
              "Above 1 for a smoother fit, below for a more faithful one. Default: 1.",
              "smoothing",
              (settings, value) -> settings.withSmoothing(number(value)),
              TuneSettings::smoothing),
          stored(
              "--shape RULE",
              Form.NAMES,
              "A promise that the fit must keep: no-overshoot, monotone or non-negative.",
              "shape",
              (settings, value) ->
                  settings.withShapes(
                      Set.copyOf(
                          list(
                              value, name -> Names.constant(ShapeRule.class, "rule", text(name))))),
              settings -> settings.shapes().stream().sorted().toList()),
          stored(
              "--taps N",
              Form.WHOLE,
              "Find the best filter of at most N taps, with nothing that the taps alone cannot do.",
              "taps",
              (settings, value) -> settings.withTaps(count(value)),
              settings -> settings.taps().stream().boxed().findFirst().orElse(null)),
          MAX_GAP,
          flag(
              "--ends RULE",
              Form.TEXT,
              "half or full: whether a window keeps its length at an end. Default: the better.",
              (settings, value) -> settings.withEnds(ends(text(value)))),
          flag(
              "--weight W",
              Form.TEXT,
              "Fix the weight.",
              (settings, value) -> settings.withWeight(Weights.parse(text(value)))),
          stored(
              "--degree D",
              Form.WHOLE,
              "Fix the degree. Default: the best from 0 to 7.",
              "fixed_degree",
              (settings, value) -> settings.withDegree(count(value)),
              settings -> settings.degree().stream().boxed().findFirst()),
          flag(
              "--bandwidth L",
              Form.NUMBER,
              "Fix the bandwidth.",
              (settings, value) -> settings.withBandwidth(number(value))));

  private TuneSettings settings = TuneSettings.DEFAULT;

  /** The unit in which positions are typed: a day for dates, which count in seconds. */
  private final double unit;

  private Treatment(double unit) {
    this.unit = unit;
  }

  /** Some settings as these flags change them, for positions that are typed in this unit. */
  public static TuneSettings ofFlags(TuneSettings before, Map<String, Object> flags, double unit) {
    Treatment draft = new Treatment(unit);
    draft.settings = before;
    SETTINGS.forEach(setting -> setting.applyFlag(draft, flags));
    return draft.settings;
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
    Treatment draft = new Treatment(1);
    SETTINGS.forEach(setting -> setting.applyStored(draft, stored, "treatment"));
    return draft.settings;
  }

  static Json json(TuneSettings settings) {
    Json json = new Json();
    for (Setting<Treatment, TuneSettings> setting : SETTINGS) {
      Object value = setting.value().apply(settings);
      if (value != null) {
        json.put(setting.stored(), value);
      }
    }
    return json;
  }

  private StopBand band(Object value) {
    return StopBand.parse(value instanceof Number ? value.toString() : text(value)).times(1 / unit);
  }

  private StopBand notch(Object value) {
    StopBand band = band(value);
    return Double.isInfinite(band.to()) ? Tones.around(band.from()) : band;
  }

  /** Reads "half" or "full". */
  public static Ends ends(String name) {
    return Names.constant(Ends.class, "rule for the ends", name);
  }

  private static Json json(NoiseModel noise) {
    return new Json().put("sigma", noise.sigma()).put("correlations", noise.shape().lags());
  }

  private static NoiseModel noise(Object value) {
    Map<?, ?> stored = Values.table(value, "a sigma and its correlations");
    double sigma = stored.get("sigma") instanceof Number level ? number(level) : 0;
    double[] lags =
        list(Objects.requireNonNullElse(stored.get("correlations"), List.of()), Values::number)
            .stream()
            .mapToDouble(lag -> lag)
            .toArray();
    if (!(sigma > 0 && sigma < 1e150)
        || lags.length == 0
        || lags[0] != 1
        || Vectors.largest(lags) != 0) {
      throw new BadInputException(
          "expected a sigma above 0, and correlations that start with 1 and stay within it");
    }
    return new NoiseModel(sigma, Autocovariance.ofLags(lags));
  }

  private static TuneSettings withOneScheme(TuneSettings settings) {
    if (settings.isAdaptive()) {
      throw new BadInputException("give this or --adaptive, not both");
    }
    return settings.withOneScheme();
  }

  private static TuneSettings asReference(TuneSettings settings) {
    if (!settings.hasSigma()) {
      throw new BadInputException("this needs --sigma, the level of the noise to design for");
    }
    return settings.asReference(settings.sigma().orElseThrow());
  }

  private static BiFunction<TuneSettings, Object, TuneSettings> on(
      UnaryOperator<TuneSettings> change) {
    return (settings, value) -> Values.flag(value) ? change.apply(settings) : settings;
  }

  private static Setting<Treatment, TuneSettings> flag(
      String flag, Form form, String help, BiFunction<TuneSettings, Object, TuneSettings> change) {
    return stored(flag, form, help, "", change, settings -> null);
  }

  private static Setting<Treatment, TuneSettings> stored(
      String flag,
      Form form,
      String help,
      String key,
      BiFunction<TuneSettings, Object, TuneSettings> change,
      Function<TuneSettings, @Nullable Object> value) {
    return new Setting<>(
        flag,
        form,
        help,
        "",
        key,
        (draft, given) -> draft.settings = change.apply(draft.settings, given),
        value);
  }
}
