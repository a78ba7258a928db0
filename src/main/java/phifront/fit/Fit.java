package phifront.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import phifront.base.Lazy;
import phifront.base.Vectors;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.signal.Blocks;
import phifront.signal.Inspection;
import phifront.signal.NoiseModel;
import phifront.signal.Survey;
import phifront.tune.Doubt;
import phifront.tune.TuneSettings;

/**
 * A recipe's fit to one series. It does not change; its parts are worked out when they are first
 * wanted. Order 0 stands for the values, and 1 and 2 for the derivatives.
 */
public final class Fit {
  private static final double NORMAL_95 = 1.959963984540054;
  private static final int ORDERS = 3;

  /**
   * With so many blocks in a window, a curve moves by about a tenth of its noise, and on 27 schemes
   * by at most 0.26 of it. Blocks pay from this size on.
   */
  private static final int SKETCH_BLOCKS = 1000;

  private static final int LEAST_BLOCK = 4;

  private final Survey survey;
  private final int index;
  private final Samples raw;
  private final Recipe recipe;
  private final List<Fitter.Column> columns;
  private final Curve curve;

  /** By order. */
  private final List<Lazy<double[][]>> values;

  private final List<Lazy<double[][]>> bands;
  private final List<Lazy<List<Wandering>>> wanderings;
  private final Lazy<List<Optional<Doubt>>> doubts;

  Fit(Survey survey, int index, Recipe recipe, List<Fitter.Column> columns) {
    this.survey = survey;
    this.index = index;
    this.recipe = recipe;
    this.columns = columns;
    raw = survey.series().get(index);
    Curve own = Fitter.curve(raw, recipe, columns);
    curve = own;
    values = IntStream.range(0, ORDERS).mapToObj(k -> new Lazy<>(() -> own.atNodes(k))).toList();
    bands = IntStream.range(0, ORDERS).mapToObj(k -> new Lazy<>(() -> bands(k))).toList();
    wanderings = IntStream.range(0, ORDERS).mapToObj(k -> new Lazy<>(() -> wanderings(k))).toList();
    doubts = new Lazy<>(() -> indices().parallel().mapToObj(this::diagnose).toList());
  }

  /** Works out the values and bands up to an order on all cores, before threads share the fits. */
  public static void prepare(List<Fit> fits, int highest) {
    ForkJoinTask<?> noises = ForkJoinTask.adapt(() -> fits.get(0).noise(0)).fork();
    fits.parallelStream()
        .forEach(fit -> fit.values.subList(0, highest + 1).parallelStream().forEach(Lazy::get));
    noises.join();
    fits.parallelStream()
        .forEach(fit -> fit.bands.subList(0, highest + 1).parallelStream().forEach(Lazy::get));
  }

  private IntStream indices() {
    return IntStream.range(0, raw.width());
  }

  /** The bands of least squares would be false under another loss, so there they are NaN. */
  private double[][] bands(int order) {
    return indices()
        .parallel()
        .mapToObj(
            c -> {
              double width = recipe.isLinear() ? NORMAL_95 * noise(c).sigma() : Double.NaN;
              return Vectors.map(
                  curve.gains(c, order, noise(c).shape()), gain -> width * Math.sqrt(gain));
            })
        .toArray(double[][]::new);
  }

  private List<Wandering> wanderings(int order) {
    return indices()
        .mapToObj(c -> new Wandering(raw, columns.get(c).layout(), atNodes(c, order)))
        .toList();
  }

  private Optional<Doubt> diagnose(int column) {
    return settings().isReference()
        ? Optional.empty()
        : Diagnosis.of(inspection(column), measured(column), noise(column));
  }

  /**
   * A column at the nodes of its treated samples. Those lack the tones that taps alone let through
   * at the ends, so the fit to them stands in.
   */
  private double[] measured(int column) {
    if (settings().taps().isPresent() && !inspection(column).tones().isEmpty()) {
      return new SchemeCurve(recipe.scheme(), recipe.loss(), inspection(column).samples())
          .atNodes(0)[0];
    }
    int first = inspection(column).firstNode();
    return Arrays.copyOfRange(
        atNodes(column, 0), first, first + inspection(column).samples().nodes());
  }

  /** The samples as they were given. */
  public Samples raw() {
    return raw;
  }

  public Recipe recipe() {
    return recipe;
  }

  public TuneSettings settings() {
    return recipe.settings();
  }

  public Inspection inspection(int column) {
    return columns.get(column).inspection();
  }

  public NoiseModel noise(int column) {
    return survey.noises().get(index * raw.width() + column);
  }

  /** A column's long gaps that are filled by a guess. */
  public List<Span> guessed(int column) {
    return columns.get(column).layout().guessed();
  }

  /** Those that stay empty. */
  public List<Span> empty(int column) {
    return columns.get(column).layout().empty();
  }

  /** The positions at which a column's blend is broken. */
  public List<Double> jumps(int column) {
    return halfWay(columns.get(column).layout().jumps());
  }

  /** Those at which a column jumps, whatever its curve does there. */
  public List<Double> smoothedJumps(int column) {
    Inspection own = inspection(column);
    return halfWay(
        Layout.jumps(own.samples(), noise(column)).stream()
            .map(jump -> jump.shifted(own.firstNode()))
            .toList());
  }

  private List<Double> halfWay(List<Span> spans) {
    return spans.stream()
        .map(span -> raw.refinedPosition((long) span.first() + span.last(), 1))
        .toList();
  }

  public Curve curve() {
    return curve;
  }

  /** The curve whose refinement stands for so many levels: at level 0, the data themselves. */
  public Curve curveFor(int levels) {
    return levels == 0 ? new SchemeCurve(recipe.scheme(), recipe.loss(), raw) : curve;
  }

  /**
   * For a picture: each column's curve under one other scheme. A very wide one is fitted to the
   * means of blocks.
   */
  public double[][] sketch(Scheme other, double[] places) {
    Fit exact = under(other);
    int size = (int) (Math.min(other.bandwidth(), raw.nodes()) / SKETCH_BLOCKS);
    if (size < LEAST_BLOCK
        || raw.isClosed()
        || !raw.isEven()
        || other.isFilter()
        || settings().isCounts()
        || !exact.columns.stream().allMatch(column -> column.layout().isWhole(raw.nodes()))) {
      return exact.at(places);
    }
    NoiseModel white = new NoiseModel(1, 0);
    return indices()
        .mapToObj(
            c -> {
              Samples samples = inspection(c).samples();
              Blocks blocks = Blocks.of(samples, white, size);
              Scheme coarse =
                  other.withBandwidth(
                      other.bandwidth() * blocks.samples().nodes() / samples.nodes());
              return new Stretched(
                      samples,
                      white,
                      blocks,
                      new SchemeCurve(coarse, recipe.loss(), blocks.samples()))
                  .at(0, places)[0];
            })
        .toArray(double[][]::new);
  }

  /** Each column's curve at places that are counted in nodes. */
  public double[][] at(double[] places) {
    return Arrays.stream(places).allMatch(place -> place == (int) place)
        ? indices()
            .mapToObj(c -> Vectors.map(places, node -> atNodes(c, 0)[(int) node]))
            .toArray(double[][]::new)
        : curve.at(0, places);
  }

  /** The fit that one other scheme gives under the same treatment. */
  Fit under(Scheme other) {
    Recipe single = new Recipe(other, settings().withOneScheme());
    return new Fit(
        survey,
        index,
        single,
        indices()
            .mapToObj(
                c ->
                    new Fitter.Column(
                        inspection(c),
                        Layout.of(inspection(c), single, Optional.empty()),
                        Optional.empty()))
            .toList());
  }

  /** A column's blend, if its bandwidth varies. */
  public Optional<Blends> blend(int column) {
    return columns.get(column).blends();
  }

  /** A column at each node. The array is this fit's own. */
  public double[] atNodes(int column, int order) {
    return values.get(order).get()[column];
  }

  /** A column at a row of the samples. */
  public double value(int column, int order, int row) {
    return atNodes(column, order)[raw.nodeOf(row)];
  }

  /** The datum less the fitted value, or NaN where the datum is missing. */
  public double residual(int column, int row) {
    return raw.value(column, row) - value(column, 0, row);
  }

  /**
   * Half the width of the pointwise 95% band of the noise, at a place that is counted in nodes. In
   * a long gap, it also holds how far the signal may have wandered.
   */
  public double band(int column, int order, double place) {
    double[] band = bands.get(order).get()[column];
    int node = (int) place;
    double here = band[node % band.length];
    double noise =
        place == node ? here : here + (place - node) * (band[(node + 1) % band.length] - here);
    Optional<Span> gap = Span.around(guessed(column), place);
    return gap.isEmpty()
        ? noise
        : Math.hypot(
            noise, NORMAL_95 * wanderings.get(order).get().get(column).within(gap.get(), place));
  }

  /** The lower edge of that band round a value, which for counts is never below 0. */
  public double low(int column, double value, double place) {
    double low = value - band(column, 0, place);
    return settings().isCounts() ? Math.max(0, low) : low;
  }

  /** How the residuals contradict the noise, if they do. */
  public Optional<Doubt> doubt(int column) {
    return doubts.get().get(column);
  }
}
