package phifront.signal;

import java.util.List;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Lazy;
import phifront.scheme.Samples;

/** The inspection and the noise of every column of some series. Each is worked out once. */
public final class Survey {
  /** A shorter series cannot tell noise from signal, and takes the level of the others. */
  public static final int FEWEST_FOR_NOISE = 5;

  private final List<Samples> series;
  private final int width;

  /** These lists go series by series. */
  private final List<Inspection> inspections;

  private final Lazy<List<NoiseModel>> noises;
  private final Lazy<List<EvenSeries>> lined;

  /** Inspects series with the same columns. */
  public Survey(List<Samples> series, Premises premises) {
    if (series.isEmpty() || series.stream().anyMatch(one -> one.width() != series.get(0).width())) {
      throw new BadInputException(
          "tuning needs one series or more, each with the same number of columns");
    }
    this.series = List.copyOf(series);
    int columns = series.get(0).width();
    width = columns;
    if (premises.noises().size() > 1 && premises.noises().size() != columns) {
      throw new BadInputException(
          "the record of the noise has "
              + premises.noises().size()
              + " columns and the data have "
              + columns
              + "; it needs as many, or one for all");
    }
    List<Inspection> all =
        IntStream.range(0, series.size() * columns)
            .parallel()
            .mapToObj(i -> new Inspection(series.get(i / columns).only(i % columns), premises))
            .toList();
    inspections = all;
    lined =
        new Lazy<>(() -> all.parallelStream().map(one -> EvenSeries.of(one.samples())).toList());
    noises = new Lazy<>(() -> estimate(premises));
  }

  private List<NoiseModel> estimate(Premises premises) {
    List<NoiseModel> known = premises.noises();
    if (!known.isEmpty()) {
      return IntStream.range(0, inspections.size())
          .mapToObj(i -> known.get(i % known.size()))
          .toList();
    }
    List<EvenSeries> even = lined.get();
    List<NoiseModel> own =
        IntStream.range(0, even.size())
            .parallel()
            .mapToObj(i -> ColumnNoise.of(inspections.get(i), even.get(i), premises))
            .toList();
    if (premises.sigma().isPresent()) {
      return own;
    }
    List<List<NoiseModel>> pooled =
        IntStream.range(0, width)
            .mapToObj(c -> NoisePool.shrunk(ofColumn(even, c), ofColumn(own, c)))
            .toList();
    return IntStream.range(0, own.size())
        .mapToObj(i -> pooled.get(i % width).get(i / width))
        .toList();
  }

  private <T> List<T> ofColumn(List<T> all, int column) {
    return IntStream.range(0, series.size()).mapToObj(s -> all.get(s * width + column)).toList();
  }

  /** The series as they were given. */
  public List<Samples> series() {
    return series;
  }

  /** The inspection of each column, series by series. */
  public List<Inspection> inspections() {
    return inspections;
  }

  /** Each column as an equally spaced series, in the same order. */
  public List<EvenSeries> lined() {
    return lined.get();
  }

  /** The noise in each column, in the same order. */
  public List<NoiseModel> noises() {
    return noises.get();
  }
}
