package phifront.tune;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import phifront.base.Vectors;
import phifront.kernel.Kernel;
import phifront.scheme.Ends;
import phifront.scheme.Scheme;
import phifront.signal.EvenSeries;
import phifront.signal.NoiseModel;
import phifront.signal.Scaled;
import phifront.signal.Survey;
import phifront.weight.Weight;

/** The risk of any scheme over all columns, each in units of its own noise. */
final class Risk {
  /**
   * Cp's minimum scatters, and too little smoothing costs more than too much. Its penalty of 2 for
   * each degree of freedom is therefore raised by this much, to between AIC's and Kim and Gu's 2.8.
   */
  static final double CAUTION = 0.5;

  /** A scheme's mean squared errors, and the criterion that the search minimises. */
  record Scored(
      Weight weight,
      int degree,
      double bandwidth,
      Ends ends,
      double bias,
      double noise,
      double criterion) {
    Scored withCriterion(double other) {
      return new Scored(weight, degree, bandwidth, ends, bias, noise, other);
    }

    Scheme scheme() {
      return new Scheme(weight, degree, bandwidth).withEnds(ends);
    }
  }

  private record Column(ColumnRisk risk, EvenSeries series) {}

  private final Map<ColumnRisk.Key, LimitMatrix> matrices = new ConcurrentHashMap<>();

  /** The columns that have a say. A constant one is fitted by every scheme, so it has none. */
  private final List<Column> columns;

  private final TuneSettings settings;
  private final double samples;
  private final double longRun;
  private final int length;

  Risk(Survey survey, TuneSettings settings) {
    this.settings = settings;
    List<EvenSeries> series = survey.lined();
    List<NoiseModel> noises = survey.noises();
    boolean allConstant = series.stream().allMatch(EvenSeries::isConstant);
    columns =
        IntStream.range(0, series.size())
            .parallel()
            .filter(i -> allConstant || !series.get(i).isConstant())
            .mapToObj(i -> column(series.get(i), noises.get(i)))
            .toList();
    samples = columns.stream().mapToInt(column -> column.series.values.length).sum();
    longRun = noises.stream().mapToDouble(noise -> noise.shape().longRun()).average().orElse(1);
    length = columns.stream().mapToInt(column -> column.series.values.length).max().orElseThrow();
  }

  private Column column(EvenSeries series, NoiseModel noise) {
    Scaled scaled = Scaled.of(series.values);
    double unit = scaled.level(noise.sigma() * Math.sqrt(series.averaging));
    return new Column(
        new ColumnRisk(
            Vectors.map(scaled.values(), y -> y / unit),
            series.precision,
            noise.shape(),
            series.samples.isClosed(),
            settings.reference,
            matrices),
        series);
  }

  boolean isClosed() {
    return columns.stream().allMatch(column -> column.series.samples.isClosed());
  }

  /** The most values in a column. */
  int length() {
    return length;
  }

  /** Nodes per value in the fullest column. */
  double stretch() {
    return columns.stream().mapToDouble(column -> column.series.stretch).min().orElseThrow();
  }

  /** AIC's price of one more fitted parameter, in units of the criterion. */
  double price() {
    return settings.reference ? 1e-9 / samples : 2 * longRun / samples;
  }

  /** The score, unless there is no such scheme or the data are too few for it. */
  Optional<Scored> of(Weight weight, int degree, double bandwidth, Ends ends) {
    return of(weight, degree, bandwidth, ends, ColumnRisk.WIDEST);
  }

  /** The same, with blocks only above the given bandwidth. */
  Optional<Scored> of(Weight weight, int degree, double bandwidth, Ends ends, double widest) {
    double bias = 0;
    double noise = 0;
    double freedom = 0;
    double counted = 0;
    for (Column column : columns) {
      double stretch = column.series.stretch;
      double own =
          stretch == 1
              ? bandwidth
              : Math.max(Kernel.order(degree) - 0.75, Math.rint(4 * bandwidth / stretch) / 4);
      Optional<ColumnRisk.Parts> parts = column.risk.of(weight, degree, own, ends, widest);
      int count = column.series.values.length;
      if (parts.isPresent()) {
        bias += count * parts.get().bias();
        noise += count * parts.get().noise();
        freedom += count * parts.get().freedom();
        counted += count;
      } else if (4 * count >= length()) {
        // Only a column with far fewer values than the others may sit a comparison out.
        return Optional.empty();
      }
    }
    double penalty = noise + (settings.reference ? 0 : CAUTION * freedom);
    return Optional.of(
        new Scored(
            weight,
            degree,
            bandwidth,
            ends,
            bias / counted,
            noise / counted,
            (bias + settings.smoothing * penalty) / counted));
  }
}
