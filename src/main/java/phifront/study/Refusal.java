package phifront.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import phifront.analysis.Screen;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Progress;
import phifront.kernel.Kernel;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.scheme.LeastLeakage;
import phifront.scheme.StopBand;
import phifront.search.Effort;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.search.Search;
import phifront.weight.Family;
import phifront.weight.Parameter;

/**
 * Why a study has no feasible weight: whether that is proven, how near the search came, and what
 * would do instead. Each remedy is one for which a weight was found.
 */
final class Refusal {
  /** The polish does the work of a search for one feasible weight. */
  static final Effort BRIEF = new Effort(20, 100, 2, 1);

  /** Longer masks are tried up to these multiples of the bandwidth, in turn. */
  private static final int[] WIDER = {2, 8};

  /** A bound must miss a floor by this much, in dB or in percent, which is far above its error. */
  private static final double CERTAIN = 1e-3;

  private final FrontSettings settings;
  private final Goal goal;

  private Refusal(FrontSettings settings, Goal goal) {
    this.settings = settings;
    this.goal = goal;
  }

  static BadInputException of(FrontSettings settings, Search search) {
    Optional<FrontPoint> nearest = search.nearest();
    if (nearest.isEmpty()) {
      return new BadInputException(
          "no valid weight was found in the box of "
              + settings.families().get(0).name()
              + search.fault().map(fault -> "; in its middle, " + fault).orElse(""));
    }
    Refusal refusal = new Refusal(settings, settings.goal());
    Optional<String> proof = refusal.byLeakage().or(refusal::byFloor);
    return new BadInputException(
        proof
                .map(reason -> "the request is proven impossible: " + reason)
                .orElse(
                    "no weight tried meets the constraints, though the request is not ruled out")
            + refusal.figures(nearest.get())
            + "; "
            + refusal.remedies(proof.isPresent()));
  }

  /** What would meet a study's request with a bound on the leakage too. */
  static String toReach(FrontSettings settings, double leakage) {
    Goal goal = settings.goal();
    Map<Criterion, Double> bounds = new LinkedHashMap<>(goal.bounds());
    bounds.put(Criteria.LEAKAGE, leakage);
    return new Refusal(
            settings,
            new Goal(
                goal.objective(),
                goal.bandwidthRange(),
                goal.constraints(),
                goal.schemeBandwidths(),
                goal.criteria(),
                bounds))
        .remedies(false);
  }

  /** The longest mask that the study admits. */
  private int taps() {
    double widest =
        Math.ceil(goal.objective().bandwidth().orElseThrow() / goal.objective().stride());
    double taps = Math.min(2 * widest - 1, goal.bounds().getOrDefault(Criteria.TAPS, 2 * widest));
    return (int) (taps - 1) / 2 * 2 + 1;
  }

  private Optional<String> byLeakage() {
    Double bound = goal.bounds().get(Criteria.LEAKAGE);
    int order = goal.objective().order();
    if (bound == null
        || taps() < (goal.objective().stage() == Stage.FILTER ? order + 1 : 2 * order - 1)) {
      return Optional.empty();
    }
    StopBand band = goal.objective().application().stopBand().orElseThrow();
    double least = LeastLeakage.of(taps(), order, band);
    return least > bound + CERTAIN
        ? Optional.of(
            "no filter of "
                + taps()
                + " taps that keeps polynomials of degree "
                + goal.objective().degree()
                + " leaks less than "
                + Decimals.fixed(Math.floor(100 * least) / 100, 2)
                + " dB "
                + goal.objective().application().describeBand())
        : Optional.empty();
  }

  private Optional<String> byFloor() {
    double bias = goal.bounds().getOrDefault(Criteria.BIAS, Double.MAX_VALUE);
    double noise = goal.bounds().getOrDefault(Criteria.NOISE, Double.MAX_VALUE);
    return goal.objective()
        .floor()
        .filter(floor -> floor.noise(bias) / (1 + CERTAIN / 100) > noise)
        .map(
            floor ->
                bias < floor.leastBias()
                    ? "no weight has less bias than " + Decimals.rounded(floor.leastBias(), 6)
                    : "no weight"
                        + (goal.bounds().containsKey(Criteria.BIAS) ? " of this bias" : "")
                        + " has less noise than "
                        + Decimals.rounded(floor.noise(bias), 6));
  }

  /** The bounded figures of the weight that came nearest. */
  private String figures(FrontPoint nearest) {
    Measures measures = goal.measures(nearest);
    List<String> figures = new ArrayList<>();
    for (Criterion criterion : goal.bounds().keySet()) {
      figures.add(
          criterion.name()
              + " "
              + goal.objective().application().written(criterion, measures.of(criterion), 4));
    }
    if (goal.constraints().overshoot().isPresent()) {
      double overshoot =
          goal.checkedAt(nearest.bandwidth()).stream()
              .map(bandwidth -> goal.objective().scheme(nearest.weight(), bandwidth))
              .mapToDouble(Screen::overshoot)
              .max()
              .orElseThrow();
      figures.add("overshoot " + Decimals.rounded(overshoot, 4));
    }
    return figures.isEmpty() ? "" : " (the nearest has " + String.join(", ", figures) + ")";
  }

  private String remedies(boolean proven) {
    List<String> remedies = new ArrayList<>();
    if (!proven && settings.leavesOutNodes()) {
      find(List.of(Family.named("nodes")), goal.objective(), goal.bandwidthRange(), Criteria.NOISE)
          .ifPresent(found -> remedies.add("with --family nodes"));
    }
    if (settings.overlooksFilter()) {
      FilterGain.least(goal, goal.bounds(), Criteria.NOISE)
          .ifPresent(found -> remedies.add("with --stage filter"));
    }
    if (goal.objective().bandwidth().isPresent()) {
      otherLength().ifPresent(remedies::add);
    }
    // The bias of another degree has another unit.
    if (!goal.bounds().containsKey(Criteria.BIAS)) {
      otherDegree().ifPresent(remedies::add);
    }
    return remedies.isEmpty()
        ? "relax the bounds, since no other degree or bandwidth that was tried meets them either"
        : "it can be met " + String.join(", or ", remedies);
  }

  private Optional<String> otherLength() {
    for (int factor : WIDER) {
      double widest =
          Math.min(
              (double) Limit.SEARCH_BANDWIDTH.max(),
              factor * (taps() + 1) / 2.0 * goal.objective().stride());
      Parameter range =
          new Parameter(
              "bandwidth", goal.objective().order() + goal.objective().stride() - 1.5, widest);
      Optional<FrontPoint> found =
          find(settings.families(), goal.objective().at(widest), Optional.of(range), Criteria.TAPS);
      if (found.isPresent()) {
        return Optional.of(
            "with " + Decimals.full(goal.measures(found.get()).of(Criteria.TAPS)) + " taps");
      }
    }
    return Optional.empty();
  }

  /** The highest of the lower degrees that does, or else the next higher one. */
  private Optional<String> otherDegree() {
    Objective own = goal.objective();
    int smoothness = goal.constraints().smoothness().orElse(0);
    return IntStream.concat(
            IntStream.iterate(own.degree() - 2, degree -> degree >= 0, degree -> degree - 2),
            IntStream.of(own.degree() + 2))
        .filter(degree -> degree <= Limit.DEGREE.max() && Kernel.order(degree) > smoothness)
        .filter(
            degree ->
                own.bandwidth().orElse(Double.MAX_VALUE) > Kernel.order(degree) + own.stride() - 2)
        .filter(
            degree ->
                find(
                        settings.families(),
                        new Objective(degree, own.stage(), own.bandwidth(), own.application()),
                        goal.bandwidthRange(),
                        Criteria.NOISE)
                    .isPresent())
        .mapToObj(degree -> "at degree " + degree)
        .findFirst();
  }

  /** The weight with the least of a criterion within the other bounds, if one is found. */
  private Optional<FrontPoint> find(
      List<Family> families, Objective objective, Optional<Parameter> range, Criterion criterion) {
    Map<Criterion, Double> bounds = new LinkedHashMap<>(goal.bounds());
    if (criterion.equals(Criteria.TAPS)) {
      bounds.remove(criterion);
    }
    Goal other =
        new Goal(
            objective,
            range,
            goal.constraints(),
            goal.schemeBandwidths(),
            List.of(criterion),
            bounds);
    return Search.run(families.stream().map(other::sized).toList(), other, BRIEF, Progress.NONE)
        .front()
        .stream()
        .findFirst();
  }
}
