package phifront.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.scheme.Samples;
import phifront.signal.NoiseModel;
import phifront.signal.Survey;
import phifront.tune.TuneSettings;

/** The one way from series to their fits. */
public final class Fitter {
  /** A blend needs so many values. */
  static final int FEWEST_TO_BLEND = 8;

  private Fitter() {}

  /** Inspects each series and fits it. */
  public static List<Fit> fit(List<Samples> series, Recipe recipe) {
    return fit(new Survey(series, recipe.settings().premises()), recipe);
  }

  /** Fits series that were inspected under the premises of this recipe. */
  public static List<Fit> fit(Survey survey, Recipe recipe) {
    TuneSettings settings = recipe.settings();
    Optional<Ladder> ladder =
        settings.isAdaptive()
            ? Optional.of(Ladder.full(recipe.scheme(), settings.degree(), settings.derivative()))
            : Optional.empty();
    List<NoiseModel> noises = ladder.isPresent() ? survey.noises() : List.of();
    List<Optional<AdaptiveCurve>> blends =
        IntStream.range(0, survey.inspections().size())
            .parallel()
            .mapToObj(
                i -> {
                  Samples column = survey.inspections().get(i).samples();
                  return ladder
                      .filter(rungs -> canBlend(column, noises.get(i)))
                      .map(
                          rungs ->
                              new AdaptiveCurve(
                                  column, rungs, noises.get(i), settings.smoothing()));
                })
            .toList();
    int width = survey.series().get(0).width();
    return IntStream.range(0, survey.series().size())
        .mapToObj(s -> new Fit(survey, s, recipe, blends.subList(s * width, (s + 1) * width)))
        .toList();
  }

  static boolean canBlend(Samples column, NoiseModel noise) {
    return noise.sigma() > 0
        && Arrays.stream(column.column(0)).filter(value -> !Double.isNaN(value)).count()
            >= FEWEST_TO_BLEND;
  }

  /** The curve of treated columns, of which some have a blend in place of the scheme. */
  static Curve curve(Recipe recipe, List<Samples> columns, List<Optional<AdaptiveCurve>> blends) {
    Curve curve =
        blends.stream().allMatch(Optional::isEmpty)
            ? new SchemeCurve(recipe.scheme(), recipe.loss(), Samples.beside(columns))
            : new SideBySide(
                IntStream.range(0, columns.size())
                    .<Curve>mapToObj(
                        c ->
                            blends.get(c).isPresent()
                                ? blends.get(c).get()
                                : new SchemeCurve(recipe.scheme(), recipe.loss(), columns.get(c)))
                    .toList());
    return recipe.settings().isCounts() ? new NeverNegative(curve) : curve;
  }
}
