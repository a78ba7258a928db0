package phifront.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.scheme.Samples;
import phifront.signal.Inspection;
import phifront.signal.NoiseModel;
import phifront.signal.Points;
import phifront.signal.Survey;
import phifront.tune.TuneSettings;

/** The one way from series to their fits. */
public final class Fitter {
  /** A blend needs so many values. */
  static final int FEWEST_TO_BLEND = 8;

  /** The share of a column's range that counts as its noise if it has none. */
  private static final double ARITHMETIC = 1e-9;

  /** A column's layout, and its blends if its bandwidth varies. */
  record Column(Inspection inspection, Layout layout, Optional<Blends> blends) {
    /** The treated samples of each piece. */
    static List<Samples> parts(Samples samples, int firstNode, Layout layout) {
      return layout.pieces().size() == 1
          ? List.of(samples)
          : layout.pieces().stream()
              .map(
                  span ->
                      samples.part(
                          samples.rowsAt(span.first() - firstNode, span.last() - firstNode)))
              .toList();
    }
  }

  private Fitter() {}

  /** Inspects each series and fits it. */
  public static List<Fit> fit(List<Samples> series, Recipe recipe) {
    return fit(new Survey(series, recipe.settings().premises()), recipe);
  }

  /** Fits series that were inspected under the premises of this recipe. */
  public static List<Fit> fit(Survey survey, Recipe recipe) {
    TuneSettings settings = recipe.settings();
    Ladder ladder = Ladder.full(recipe.scheme(), settings.degree(), settings.derivative());
    List<NoiseModel> noises = settings.isAdaptive() ? survey.noises() : List.of();
    int width = survey.series().get(0).width();
    List<Column> columns =
        IntStream.range(0, survey.inspections().size())
            .parallel()
            .mapToObj(
                i -> {
                  Inspection column = survey.inspections().get(i);
                  boolean blended =
                      settings.blends(i % width, width)
                          && canBlend(column.samples(), noise(column.samples(), noises.get(i)));
                  return column(
                      column,
                      recipe,
                      blended
                          ? Optional.of(noise(column.samples(), noises.get(i)))
                          : Optional.empty(),
                      ladder);
                })
            .toList();
    return IntStream.range(0, survey.series().size())
        .mapToObj(s -> new Fit(survey, s, recipe, columns.subList(s * width, (s + 1) * width)))
        .toList();
  }

  static Column column(
      Inspection column, Recipe recipe, Optional<NoiseModel> blended, Ladder ladder) {
    Layout layout = Layout.of(column, recipe, blended);
    return new Column(
        column,
        layout,
        blended.map(
            noise ->
                new Blends(
                    layout.pieces(),
                    Column.parts(column.samples(), column.firstNode(), layout),
                    ladder,
                    noise,
                    recipe.settings().smoothing())));
  }

  /** Exact data have jumps too, against the noise of arithmetic. */
  static NoiseModel noise(Samples column, NoiseModel found) {
    if (found.sigma() > 0) {
      return found;
    }
    DoubleSummaryStatistics all = Arrays.stream(Points.of(column).y()).summaryStatistics();
    return new NoiseModel(ARITHMETIC * (all.getMax() - all.getMin()), 0);
  }

  static boolean canBlend(Samples column, NoiseModel noise) {
    return noise.sigma() > 0
        && Arrays.stream(column.column(0)).filter(value -> !Double.isNaN(value)).count()
            >= FEWEST_TO_BLEND;
  }

  /** The curve of a series. Columns that are alike share one, and so their fits at the ends. */
  static Curve curve(Samples whole, Recipe recipe, List<Column> columns) {
    boolean alike =
        columns.stream()
            .allMatch(one -> one.blends.isEmpty() && one.layout.equals(columns.get(0).layout));
    Curve curve =
        alike
            ? shared(whole, recipe, columns)
            : new SideBySide(
                columns.stream().map(one -> shared(whole, recipe, List.of(one))).toList());
    return recipe.settings().isCounts() ? new NeverNegative(curve) : curve;
  }

  private static Curve shared(Samples whole, Recipe recipe, List<Column> columns) {
    Column first = columns.get(0);
    List<Samples> parts =
        Column.parts(
            Samples.beside(
                columns.stream()
                    .map(
                        one ->
                            recipe.settings().taps().isPresent()
                                ? one.inspection.untouched()
                                : one.inspection.samples())
                    .toList()),
            first.inspection.firstNode(),
            first.layout);
    List<? extends Curve> curves =
        first.blends.isPresent()
            ? first.blends.get().curves()
            : parts.stream()
                .map(part -> new SchemeCurve(recipe.scheme(), recipe.loss(), part))
                .toList();
    return first.layout.isWhole(whole.nodes())
        ? curves.get(0)
        : new Pieces(whole, first.layout, curves, columns.size(), recipe.scheme().degree());
  }
}
