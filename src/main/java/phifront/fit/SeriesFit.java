package phifront.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import phifront.base.Vectors;
import phifront.scheme.DerivativeGains;
import phifront.scheme.LimitCurve;
import phifront.scheme.Refiner;
import phifront.scheme.Response;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;
import phifront.tune.Doubt;
import phifront.tune.Noise;
import phifront.tune.TuneSettings;
import phifront.tune.Tuner;

/**
 * A scheme applied to one series, with the treatment that the settings ask for. It depends on
 * nothing but the data, the scheme and the settings, so a stored scheme gives the same fit again.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public final class SeriesFit {
  private final Samples raw;
  private final Scheme scheme;
  private final Refiner refiner;
  private final boolean linear;
  private final TuneSettings settings;
  private final List<Treated> columns;
  private final Samples samples;

  /** For each column its adaptive curve; none for one scheme, or for a column without noise. */
  private final Map<Integer, AdaptiveCurve> adaptive = new ConcurrentHashMap<>();

  private final Map<Integer, Noise> adaptiveNoises = new ConcurrentHashMap<>();

  private final Map<Integer, double[][]> derivatives = new ConcurrentHashMap<>();

  /** By correlation, the gains that all columns without gaps and uncertainties share. */
  private final Map<Double, double[]> plainGains = new ConcurrentHashMap<>();

  private double @Nullable [][] limits;

  private SeriesFit(
      Samples raw, List<Treated> columns, Scheme scheme, TuneSettings settings, double loss) {
    refiner = new Refiner(scheme, loss);
    linear = loss == 2;
    this.raw = raw;
    this.scheme = scheme;
    this.settings = settings;
    this.columns = columns;
    samples = Samples.beside(columns.stream().map(Treated::samples).toList());
  }

  /** Each column of each series without its gross outliers. */
  public static List<List<Treated>> screen(List<Samples> series, TuneSettings settings) {
    return series.parallelStream()
        .map(
            samples ->
                IntStream.range(0, samples.width())
                    .parallel()
                    .mapToObj(c -> Treated.screened(samples, c, settings))
                    .toList())
        .toList();
  }

  /** One scheme's fits to screened series, after the rest of their treatment. */
  public static List<SeriesFit> treat(
      List<Samples> series, List<List<Treated>> screened, Scheme scheme, TuneSettings settings) {
    return IntStream.range(0, series.size())
        .parallel()
        .mapToObj(s -> new SeriesFit(series.get(s), screened.get(s), scheme, settings, 2).treat())
        .toList();
  }

  private SeriesFit treat() {
    boolean needsFit = !settings.keepsOutliers() && !settings.isCounts();
    // Columns share their fits at the ends, so all are fitted at once.
    double[][] plain = needsFit ? roughly() : new double[0][];
    List<Treated> treated =
        IntStream.range(0, columns.size())
            .parallel()
            .mapToObj(c -> columns.get(c).under(scheme, settings, () -> plain[c]))
            .toList();
    if (!treated.equals(columns)) {
      return new SeriesFit(raw, treated, scheme, settings, 2);
    }
    if (needsFit && samples.isEven() && !settings.isAdaptive()) {
      limits = plain;
    }
    return this;
  }

  /** Fits each series on its own. */
  public static List<SeriesFit> of(List<Samples> series, Scheme scheme, TuneSettings settings) {
    List<SeriesFit> fits = treat(series, screen(series, settings), scheme, settings);
    adaptIfAsked(fits);
    return fits;
  }

  /** Fits each series under the loss |s − t|ᵖ, which takes the place of any other treatment. */
  public static List<SeriesFit> underLoss(List<Samples> series, Scheme scheme, double p) {
    TuneSettings plain = TuneSettings.DEFAULT.keepingOutliers();
    List<List<Treated>> columns = screen(series, plain);
    return IntStream.range(0, series.size())
        .mapToObj(s -> new SeriesFit(series.get(s), columns.get(s), scheme, plain, p))
        .toList();
  }

  /** Lets the bandwidth of fresh fits vary, if their settings ask for that. */
  public static void adaptIfAsked(List<SeriesFit> fits) {
    TuneSettings settings = fits.get(0).settings;
    if (settings.isAdaptive()) {
      List<Noise> noises = noises(fits);
      Ladder ladder = Ladder.full(fits.get(0).scheme, settings.degree(), settings.derivative());
      int width = fits.get(0).raw.width();
      IntStream.range(0, noises.size())
          .parallel()
          .forEach(i -> fits.get(i / width).adapt(i % width, ladder, noises.get(i)));
    }
  }

  private void adapt(int column, Ladder ladder, Noise noise) {
    if (canAdapt(column, noise)) {
      adaptive.put(
          column,
          AdaptiveCurve.of(
              columns.get(column).samples(), ladder, noise, settings.smoothing(), true));
      adaptiveNoises.put(column, noise);
    }
  }

  private boolean canAdapt(int column, Noise noise) {
    return noise.sigma() > 0
        && Arrays.stream(samples.column(column))
                .filter(value -> !Double.isNaN(value))
                .limit(8)
                .count()
            == 8;
  }

  /** Whether the fits are least squares. */
  public boolean isLinear() {
    return linear;
  }

  /** The same treated data under another single scheme. */
  public SeriesFit under(Scheme other) {
    return new SeriesFit(raw, columns, other, settings, 2);
  }

  /** The limit curve at the nodes of each column where that is quick, and else a close one. */
  public double[][] roughly() {
    return refiner.roughLimit(samples);
  }

  /** The samples as they were given. */
  public Samples raw() {
    return raw;
  }

  /** The tuned or given scheme. */
  public Scheme scheme() {
    return scheme;
  }

  /** All columns after their treatment. */
  public List<Treated> treated() {
    return columns;
  }

  /** A column after its treatment. */
  public Treated treated(int column) {
    return columns.get(column);
  }

  /** The limit curve at each node of a column. The array is this fit's own. */
  public synchronized double[] atNodes(int column) {
    double[][] known = limits;
    if (known == null) {
      double[][] all =
          adaptive.size() == samples.width()
              ? new double[samples.width()][]
              : refiner.limit(samples);
      adaptive.forEach((c, curve) -> all[c] = curve.atNodes(piece -> piece.fit));
      Arrays.stream(all).forEach(values -> clip(values, 0, values.length));
      limits = all;
      known = all;
    }
    return known[column];
  }

  /**
   * For each column, a derivative per unit of the position, which is the value for order 0. The
   * places are counted in nodes, and one that is NaN gives NaN.
   */
  public double[][] at(int order, double[] places) {
    double[][] all =
        adaptive.size() == samples.width()
            ? new double[samples.width()][]
            : new LimitCurve(refiner, samples).at(order, places);
    adaptive.forEach((c, curve) -> all[c] = curve.at(order, places));
    for (int c = 0; c < all.length && order == 0; c++) {
      clip(all[c], 0, places.length);
    }
    return all;
  }

  /** A column's first or second derivative at each node. The array is this fit's own. */
  public double[] derivativeAtNodes(int column, int order) {
    return derivatives
        .computeIfAbsent(order, key -> at(order, Vectors.tabulate(samples.nodes(), node -> node)))[
        column];
  }

  /** The variance of a derivative at each node over that of the typical value. */
  public double[] derivativeGains(int column, int order, double correlation) {
    AdaptiveCurve curve = adaptive.get(column);
    return curve == null
        ? DerivativeGains.of(scheme, order, columns.get(column).samples(), 0, correlation)
        : curve.atNodes(piece -> piece.derivativeGains(order, correlation));
  }

  /** The settings under which the data were treated. */
  public TuneSettings settings() {
    return settings;
  }

  /** The noise in each column of each fit, series by series. */
  public static List<Noise> noises(List<SeriesFit> fits) {
    return Tuner.noises(fits.stream().map(fit -> fit.samples).toList(), fits.get(0).settings);
  }

  /** A mean count is never negative. */
  private void clip(double[] values, int from, int to) {
    for (int i = from; i < to && settings.isCounts(); i++) {
      values[i] = Math.max(0, values[i]);
    }
  }

  /** The variance of the fit at each node over that of the typical value. */
  public double[] gains(int column, double correlation) {
    AdaptiveCurve curve = adaptive.get(column);
    if (curve != null) {
      return curve.atNodes(piece -> piece.gains);
    }
    boolean plain =
        samples.typicalError(column).isEmpty()
            && Arrays.stream(samples.column(column)).noneMatch(Double::isNaN);
    Samples own = columns.get(column).samples();
    return plain
        ? plainGains.computeIfAbsent(correlation, key -> refiner.noiseGains(own, 0, correlation))
        : refiner.noiseGains(own, 0, correlation);
  }

  /** The bandwidth at each node, if it varies. */
  public Optional<double[]> bandwidths(int column) {
    return Optional.ofNullable(adaptive.get(column))
        .map(curve -> curve.atNodes(piece -> piece.bandwidths));
  }

  /** The positions at which an adaptive fit is broken. */
  public List<Double> jumps(int column) {
    return Optional.ofNullable(adaptive.get(column)).map(AdaptiveCurve::jumps).orElse(List.of());
  }

  /** The estimated error of an adaptive fit, in units of the noise level. */
  public OptionalDouble adaptiveError(int column) {
    AdaptiveCurve curve = adaptive.get(column);
    Noise noise = adaptiveNoises.get(column);
    return (curve == null || noise == null)
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(curve.risk(Points.of(columns.get(column).samples()), noise)));
  }

  /**
   * About the share of this fit's error that an adaptive one would leave, from a trial with a few
   * schemes. If the trial is much the better, its distance from this fit is this fit's extra error.
   */
  public double adaptiveShare(int column, Noise noise) {
    if (!canAdapt(column, noise)) {
      return 1;
    }
    Samples own = columns.get(column).samples();
    Points points = Points.of(own);
    AdaptiveCurve trial = AdaptiveCurve.of(own, Ladder.trial(scheme), noise, 1, false);
    double[] better = trial.atNodes(piece -> piece.fit);
    double[] fit = own.isEven() ? atNodes(column) : refiner.roughLimit(own)[0];
    double extra =
        Vectors.mean(
            Vectors.tabulate(
                points.size(),
                i -> {
                  int node = own.nodeOf(points.rows()[i]);
                  return points.weights()[i]
                      * Math.pow((fit[node] - better[node]) / noise.sigma(), 2);
                }));
    double risk = trial.risk(points, noise);
    return Math.sqrt(risk / (risk + extra));
  }

  /** A strong, narrow tone over a slower signal that the fit of a column keeps. */
  public Optional<Tone> keptTone(int column, Noise noise) {
    return ToneFinder.overSlowerSignal(Points.of(columns.get(column).samples()))
        .filter(
            tone ->
                tone.amplitude() > noise.sigma() / 2
                    && (!adaptive.isEmpty()
                        || Math.abs(Response.of(scheme).gain(tone.frequency())) > 0.3));
  }

  /**
   * The strongest steady tone of a column above the stop band, such as a harmonic of the hum in it.
   */
  public Optional<Tone> toneAbove(int column) {
    return settings
        .stopBand()
        .map(band -> band.to() * samples.spacing())
        .filter(end -> end < StopBand.NYQUIST)
        .flatMap(
            end ->
                ToneFinder.inBand(
                        Points.of(columns.get(column).samples()),
                        new StopBand(end, Double.POSITIVE_INFINITY))
                    .stream()
                    .findFirst());
  }

  /** A place where the fit of a plane outline crosses itself though the data do not. */
  public Optional<double[]> newCrossing() {
    if (raw.width() != 2
        || raw.rows() != raw.nodes()
        || Crossings.first(inOrder(0), inOrder(1), raw.isClosed()).isPresent()) {
      return Optional.empty();
    }
    double[][] curve = refine(raw.nodes() < 2000 ? 3 : 1);
    return Crossings.first(curve[0], curve[1], raw.isClosed());
  }

  private double[] inOrder(int column) {
    double[] values = raw.column(column);
    double[] sorted = new double[values.length];
    for (int row = 0; row < values.length; row++) {
      sorted[raw.nodeOf(row)] = values[row];
    }
    return sorted;
  }

  /** How the residuals contradict this noise, if they do. */
  public Optional<Doubt> doubt(int column, Noise noise) {
    return settings.isReference()
        ? Optional.empty()
        : Diagnosis.of(columns.get(column).samples(), atNodes(column), noise);
  }

  /** The columns after so many levels, in memory. At level 0 they are the data. */
  public double[][] refine(int levels) {
    double[][] result =
        (levels > 0 && adaptive.size() == samples.width())
            ? new double[samples.width()][]
            : refiner.refine(levels == 0 ? raw : samples, levels);
    if (levels > 0) {
      adaptive.entrySet().parallelStream()
          .forEach(entry -> result[entry.getKey()] = entry.getValue().refine(levels));
    }
    Arrays.stream(result).forEach(values -> clip(values, 0, values.length));
    return result;
  }

  /** The same piece by piece. Only an adaptive fit is held in memory whole. */
  public void stream(int levels, Refiner.Sink sink) {
    if (!adaptive.isEmpty()) {
      double[][] all = refine(levels);
      sink.accept(all, 0, all[0].length);
      return;
    }
    refiner.stream(
        levels == 0 ? raw : samples,
        levels,
        (values, from, to) -> {
          Arrays.stream(values).forEach(column -> clip(column, from, to));
          sink.accept(values, from, to);
        });
  }
}
