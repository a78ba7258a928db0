package phifront.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.base.Simplex;
import phifront.kernel.Kernel;
import phifront.scheme.Ends;
import phifront.weight.Family;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** The search over weight, degree and bandwidth for the least estimated risk. */
final class SchemeSearch {
  private static final Weight EPAN = Weights.parse("epan");
  private static final Comparator<Risk.Scored> BY_CRITERION =
      Comparator.comparingDouble(Risk.Scored::criterion);

  /**
   * The first scan tries narrow bandwidths in this ratio, and of the wider ones, which come 16 to
   * an octave, one in so many.
   */
  private static final double SCAN_RATIO = 1.35;

  private static final int SCAN_STRIDE = 8;

  /** The other weights are tried at so many of the best degrees. */
  private static final int DEGREES_KEPT = 3;

  /** The search over (p, q) stops here at the latest: each iteration smooths all the data. */
  private static final int SHAPE_ITERATIONS = 12;

  private record Key(String weight, int degree, double bandwidth) {}

  private final Risk risk;
  private final Optional<DerivativePrice> price;
  private final Optional<LeakageLimit> limit;
  private final TuneSettings settings;
  private final double[] bandwidths;
  private final Map<Key, Optional<Risk.Scored>> scored = new ConcurrentHashMap<>();

  /** The best of the first weight at each degree, the best first. */
  private final List<Risk.Scored> scans = new ArrayList<>();

  private SchemeSearch(
      Risk risk,
      TuneSettings settings,
      Optional<DerivativePrice> price,
      Optional<LeakageLimit> limit) {
    this.risk = risk;
    this.settings = settings;
    this.price = price;
    this.limit = limit;
    bandwidths =
        settings.bandwidth.isPresent() ? settings.bandwidth.stream().toArray() : grid(risk);
  }

  /** Scans every degree and bandwidth with epan, or with the weight that the user fixed. */
  static SchemeSearch scan(
      Risk risk,
      TuneSettings settings,
      Optional<DerivativePrice> price,
      Optional<LeakageLimit> limit) {
    SchemeSearch search = new SchemeSearch(risk, settings, price, limit);
    IntStream degrees =
        settings.degree.isPresent() ? settings.degree.stream() : freeDegrees(settings);
    search.scans.addAll(
        degrees.boxed().toList().parallelStream()
            .flatMap(degree -> search.scan(degree).stream())
            .sorted(BY_CRITERION)
            .toList());
    if (search.scans.isEmpty()) {
      throw new BadInputException(
          Names.count(risk.length(), "sample")
              + " cannot carry a scheme with these settings; lower the degree or leave it free");
    }
    return search;
  }

  /**
   * Every half-integer that is scored on its own, up to windows that hold all the data from either
   * end.
   */
  private static double[] grid(Risk risk) {
    double widest =
        Math.min(
            (risk.isClosed() ? 1 : 2) * risk.length() + 1,
            (Limit.BANDWIDTH.max() - 1) / risk.stretch());
    TreeSet<Double> grid = new TreeSet<>(List.of(1.5));
    for (int block = 1; block < widest; block *= 2) {
      for (double narrow = block == 1 ? 1.5 : ColumnRisk.WIDEST / 2.0 + 0.5;
          narrow < ColumnRisk.WIDEST && narrow * block <= widest;
          narrow++) {
        grid.add(Math.floor(narrow * block * risk.stretch()) + 0.5);
      }
    }
    return grid.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private Optional<Risk.Scored> score(Weight weight, int degree, int index) {
    if (index < 0 || index >= bandwidths.length || bandwidths[index] <= Kernel.order(degree) - 1) {
      return Optional.empty();
    }
    Key key = new Key(weight.written(), degree, bandwidths[index]);
    Optional<Risk.Scored> known = scored.get(key);
    if (known == null) {
      known = risk.of(weight, degree, bandwidths[index], settings.ends.orElse(Ends.HALF));
      if (limit.isPresent()) {
        known = known.map(limit.get()::charge);
      }
      if (price.isPresent()) {
        known = known.flatMap(values -> price.get().of(values, settings.smoothing));
      }
      scored.put(key, known);
    }
    return known;
  }

  private Optional<Risk.Scored> scan(int degree) {
    Weight weight = settings.weight.orElse(EPAN);
    List<Risk.Scored> found = new ArrayList<>();
    double next = 0;
    for (int index = 0; index < bandwidths.length; index++) {
      // The same narrow bandwidths in every octave share their smoothers.
      boolean due =
          bandwidths[index] > ColumnRisk.WIDEST / 2.0
              ? index % SCAN_STRIDE == 1
              : bandwidths[index] >= next;
      if (due || found.isEmpty() || index == bandwidths.length - 1) {
        score(weight, degree, index).ifPresent(found::add);
        next = SCAN_RATIO * bandwidths[index];
      }
    }
    return found.stream()
        .min(BY_CRITERION)
        .flatMap(best -> descend(weight, degree, best.bandwidth()));
  }

  private int nearest(double bandwidth) {
    int found = Arrays.binarySearch(bandwidths, bandwidth);
    return Math.min(bandwidths.length - 1, found >= 0 ? found : -found - 1);
  }

  /** Walks the grid downhill from a bandwidth, in shrinking steps. */
  private Optional<Risk.Scored> descend(Weight weight, int degree, double start) {
    int index = nearest(Math.max(start, Kernel.order(degree) - 0.5));
    while (index > 0 && score(weight, degree, index).isEmpty()) {
      index--;
    }
    Optional<Risk.Scored> best = score(weight, degree, index);
    for (int step = start > ColumnRisk.WIDEST / 2.0 ? 4 : 2; step >= 1 && best.isPresent(); ) {
      int from = index;
      for (int neighbour : new int[] {from - step, from + step}) {
        Optional<Risk.Scored> other = score(weight, degree, neighbour);
        if (other.isPresent() && other.get().criterion() < best.get().criterion()) {
          best = other;
          index = neighbour;
        }
      }
      step = index == from ? step / 2 : step;
    }
    return best;
  }

  /** The bandwidth at which another weight has the same bias as a scored scheme. */
  private static double matching(Weight weight, Risk.Scored other) {
    double ratio =
        new Kernel(other.weight(), other.degree()).bias()
            / new Kernel(weight, other.degree()).bias();
    return other.bandwidth() * Math.pow(ratio, 1.0 / Kernel.order(other.degree()));
  }

  /** The best scheme of a winner's weight with full ends, if that has the lower risk. */
  Optional<Risk.Scored> withFullEnds(Risk.Scored winner) {
    if (price.isPresent()) {
      // The price of a derivative does not see the bias that full ends add, and the values' risk
      // does.
      Function<Ends, Optional<Risk.Scored>> plain =
          ends -> risk.of(winner.weight(), winner.degree(), winner.bandwidth(), ends);
      double half = plain.apply(Ends.HALF).orElseThrow().criterion();
      return plain
          .apply(Ends.FULL)
          .filter(other -> other.criterion() < half)
          .map(other -> other.withCriterion(winner.criterion() + other.criterion() - half));
    }
    SchemeSearch full = new SchemeSearch(risk, settings.withEnds(Ends.FULL), price, limit);
    return IntStream.concat(
            IntStream.of(winner.degree()),
            scans.stream().limit(DEGREES_KEPT).mapToInt(Risk.Scored::degree))
        .distinct()
        .boxed()
        .toList()
        .parallelStream()
        .flatMap(
            degree ->
                full
                    .descend(
                        winner.weight(),
                        degree,
                        winner.bandwidth() * Kernel.order(degree) / Kernel.order(winner.degree()))
                    .stream())
        .min(BY_CRITERION)
        .filter(best -> best.criterion() < winner.criterion());
  }

  /** The best of the first scan. */
  Risk.Scored first() {
    return scans.get(0);
  }

  /** The best degree and bandwidth of each classic weight that keeps the shape rules. */
  List<Risk.Scored> classics() {
    List<Weight> weights =
        settings.shapes.contains(ShapeRule.MONOTONE) ? Tuner.MONOTONE_WEIGHTS : Weights.classics();
    return weights.parallelStream()
        .flatMap(
            weight ->
                scans.stream()
                    .limit(DEGREES_KEPT)
                    .flatMap(
                        scan -> descend(weight, scan.degree(), matching(weight, scan)).stream())
                    .min(BY_CRITERION)
                    .filter(LeakageLimit::isKeptBy)
                    .stream())
        .toList();
  }

  /**
   * The candidates, the best first. A search over more shapes also fits more of the estimate's own
   * scatter, so a classic weight must beat epan by the price of one parameter, and a power weight
   * of free shape by that of two.
   */
  List<Risk.Scored> ranking(List<Risk.Scored> classics) {
    if (settings.weight.isPresent()) {
      return scans;
    }
    List<Risk.Scored> candidates = new ArrayList<>(scans);
    candidates.addAll(classics);
    if (!settings.shapes.contains(ShapeRule.MONOTONE)) {
      freeShape(Collections.min(candidates, BY_CRITERION)).ifPresent(candidates::add);
    }
    candidates.sort(Comparator.comparingDouble(this::charged));
    return candidates;
  }

  /** The criterion with the price of having searched for the weight. */
  double charged(Risk.Scored scheme) {
    Weight first = settings.weight.orElse(EPAN);
    return scheme.criterion()
        + risk.price()
            * (scheme.weight().equals(first)
                ? 0
                : Weights.classics().contains(scheme.weight()) ? 1 : 2);
  }

  /**
   * Searches (p, q), with the bandwidth following so that the bias stays that of the start, or as
   * near to that as a limit on the leakage lets it.
   */
  private Optional<Risk.Scored> freeShape(Risk.Scored start) {
    int degree = start.degree();
    double[] best =
        Simplex.minimise(
            logs ->
                (limit.isPresent()
                        ? descend(power(logs), degree, matching(power(logs), start))
                        : score(power(logs), degree, nearest(matching(power(logs), start))))
                    .map(Risk.Scored::criterion)
                    .orElse(Double.MAX_VALUE),
            new double[] {Math.log(3), 0},
            new double[] {0.7, 0.7},
            risk.price() / 20,
            SHAPE_ITERATIONS);
    return descend(power(best), degree, matching(power(best), start));
  }

  private static Weight power(double[] logs) {
    return Family.named("power")
        .weight(
            Decimals.round(Math.max(1, Math.min(20, Math.exp(logs[0]))), 2),
            Decimals.round(Math.max(0.1, Math.min(20, Math.exp(logs[1]))), 2));
  }

  /** All that was scored, by rising noise. */
  List<Risk.Scored> all() {
    return scored.values().stream()
        .flatMap(Optional::stream)
        .filter(LeakageLimit::isKeptBy)
        .sorted(
            Comparator.comparingDouble(Risk.Scored::noise)
                .thenComparingDouble(Risk.Scored::bias)
                .thenComparing(s -> s.weight().written())
                .thenComparingInt(Risk.Scored::degree)
                .thenComparingDouble(Risk.Scored::bandwidth))
        .toList();
  }

  /** Whether no wider bandwidth was scored for this scheme's weight and degree. */
  boolean isWidest(Risk.Scored scheme) {
    return settings.bandwidth.isEmpty()
        && score(scheme.weight(), scheme.degree(), nearest(scheme.bandwidth()) + 1).isEmpty();
  }

  /**
   * For a slope, degrees 5 and 7 have the interior of the even degree below, and ends that swing
   * far more than their risk for the values shows. Degree 3 stays, since one cubic fits many
   * trends.
   */
  private static IntStream freeDegrees(TuneSettings settings) {
    if (!settings.shapes.isEmpty()) {
      return IntStream.of(0);
    }
    return settings.derivative == 1
        ? IntStream.of(1, 2, 3, 4, 6)
        : IntStream.rangeClosed(settings.derivative, Tuner.HIGHEST_DEGREE);
  }
}
