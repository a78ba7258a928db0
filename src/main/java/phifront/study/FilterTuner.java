package phifront.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import phifront.analysis.Analysis;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Limit;
import phifront.base.Names;
import phifront.base.Progress;
import phifront.kernel.Kernel;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.objective.Stage;
import phifront.scheme.Ends;
import phifront.scheme.Fir;
import phifront.scheme.Response;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;
import phifront.search.FrontPoint;
import phifront.search.Search;
import phifront.signal.Survey;
import phifront.tune.Candidate;
import phifront.tune.FilterRisk;
import phifront.tune.ShapeRule;
import phifront.tune.TuneSettings;
import phifront.tune.Tuner;
import phifront.weight.Family;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * Finds the best filter within a budget of taps for some data. The classic weights are scanned at
 * every degree and length. Then the optimiser of the fronts designs a weight at the best degrees,
 * with the data's risk as its one objective.
 */
final class FilterTuner {
  /** An odd degree has the taps of the even one below, and better ends. */
  private static final List<Integer> DEGREES = List.of(1, 3, 5, 7);

  private static final int DESIGNED_DEGREES = 2;

  /** Long filters are scanned at lengths in this ratio. */
  private static final double LENGTH_RATIO = 1.04;

  /**
   * A designed weight must gain the price of so many parameters: about those of a staircase with
   * two steps.
   */
  private static final double DESIGN_PARAMETERS = 4;

  private record Scored(Scheme scheme, FilterRisk.Parts parts, double charged, boolean serves) {}

  private final Survey survey;
  private final TuneSettings settings;
  private final Optional<StopBand> band;
  private final double leakage;

  /** By the taps that the derivative adds, which grow with the degree. */
  private final Map<Integer, FilterRisk> risks = new ConcurrentHashMap<>();

  private final int longest;

  private FilterTuner(Survey survey, TuneSettings settings) {
    this.survey = survey;
    this.settings = settings;
    if (!survey.series().stream().allMatch(Samples::isEven)) {
      throw new BadInputException(
          "taps need equally spaced samples; --x none counts the rows, and an empty cell marks a missing one");
    }
    double spacing = survey.series().stream().mapToDouble(Samples::spacing).min().orElseThrow();
    band =
        settings
            .stopBand()
            .map(given -> given.times(spacing))
            .map(
                own ->
                    own.to() >= StopBand.NYQUIST
                        ? new StopBand(
                            Math.min(own.from(), StopBand.NYQUIST), Double.POSITIVE_INFINITY)
                        : own);
    leakage = settings.leakage().orElseGet(() -> Tuner.neededLeakage(survey));
    // The risk is taken away from the ends, so half of the data must lie there.
    longest =
        Math.min(
            settings.taps().orElseThrow(),
            survey.lined().stream().mapToInt(series -> series.values.length).max().orElseThrow()
                / 2);
  }

  static Tuner.Outcome tune(Survey survey, TuneSettings settings, Progress progress) {
    progress.report("scanning degrees and lengths", 0.1);
    return new FilterTuner(survey, settings).run(progress);
  }

  private List<Integer> degrees() {
    return settings.degree().isPresent()
        ? List.of(settings.degree().getAsInt())
        : !settings.shapes().isEmpty()
            ? List.of(0)
            : DEGREES.stream()
                .filter(
                    degree ->
                        degree >= settings.derivative()
                            && (settings.derivative() == 0 || degree < 7))
                .toList();
  }

  private int half(int degree) {
    return Objective.lastNode(Stage.FILTER, degree, settings.derivative(), longest);
  }

  private FilterRisk risk(Scheme filter) {
    double[] after = Fir.derivativeAfter(filter, settings.derivative());
    FilterRisk known = risks.get(after.length);
    return known != null
        ? known
        : Objects.requireNonNull(
            risks.merge(
                after.length,
                new FilterRisk(survey, settings, half(filter.degree()), after),
                (first, second) -> first));
  }

  private Scored score(Scheme filter, double parameters) {
    FilterRisk risk = risk(filter);
    FilterRisk.Parts parts = risk.of(filter);
    return new Scored(
        filter,
        parts,
        parts.criterion() + parameters * risk.price(filter, parts),
        band.filter(known -> Response.of(filter).leakage(known) > leakage).isEmpty());
  }

  private List<Scored> scan(int degree) {
    List<Weight> weights =
        settings
            .weight()
            .map(List::of)
            .orElseGet(
                () ->
                    settings.shapes().contains(ShapeRule.MONOTONE)
                        ? Tuner.MONOTONE_WEIGHTS
                        : Weights.classics());
    DoubleStream bandwidths =
        settings.hasBandwidth()
            ? settings.bandwidth().stream()
            : IntStream.iterate(
                    half(degree),
                    last -> last >= Kernel.order(degree) / 2,
                    last -> Math.min(last - 1, (int) (last / LENGTH_RATIO)))
                .mapToDouble(last -> 2 * last + 2);
    List<Scored> found = new ArrayList<>();
    for (double bandwidth :
        bandwidths
            .filter(one -> one > Kernel.order(degree) && one <= 2 * half(degree) + 2)
            .toArray()) {
      for (Weight weight : weights) {
        try {
          found.add(score(Scheme.filter(weight, degree, bandwidth), 0));
        } catch (BadInputException tooNarrow) {
          // A weight that ends early needs a longer filter.
        }
      }
    }
    return found;
  }

  private Tuner.Outcome run(Progress progress) {
    List<Scored> all =
        new ArrayList<>(degrees().stream().flatMap(degree -> scan(degree).stream()).toList());
    if (all.isEmpty()) {
      throw new BadInputException(
          "no filter with these settings fits into "
              + Names.count(longest, "tap")
              + (longest < settings.taps().orElseThrow() ? ", which is half the samples" : "")
              + "; give more taps or a lower degree");
    }
    all.sort(Comparator.comparingDouble(Scored::charged));
    List<Scored> classics = List.copyOf(all);
    progress.report("designing the weight", 0.3);
    List<Integer> promising = classics.stream().map(one -> one.scheme.degree()).distinct().toList();
    int designed = 0;
    for (int degree :
        (settings.weight().isEmpty() && !settings.shapes().contains(ShapeRule.MONOTONE))
            ? promising
            : List.<Integer>of()) {
      Optional<Scored> found =
          designed < DESIGNED_DEGREES ? design(degree, classics.get(0).parts) : Optional.empty();
      designed += found.isPresent() ? 1 : 0;
      found.ifPresent(all::add);
    }
    Scored best =
        all.stream()
            .filter(Scored::serves)
            .min(Comparator.comparingDouble(Scored::charged))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "no filter of "
                            + Names.count(longest, "tap")
                            + " was found that lets through at most "
                            + Decimals.rounded(leakage, 3)
                            + " dB in the stop band; give more taps, a narrower band, or a looser --leakage"));
    return outcome(best, all, classics);
  }

  /** The best staircase of one degree, unless none keeps the leakage. */
  private Optional<Scored> design(int degree, FilterRisk.Parts scale) {
    FrontSettings.Builder builder =
        FrontSettings.builder()
            .stage(Stage.FILTER)
            .degree(degree)
            .objectives(List.of(new DataRisk(scale)))
            .effort(Refusal.BRIEF);
    double widest = Math.min(2 * half(degree) + 2, (double) Limit.NODES_FILTER_BANDWIDTH.max());
    if (settings.bandwidth().orElse(0) > widest) {
      return Optional.empty();
    }
    builder
        .families(List.of(Family.named("nodes")))
        .bandwidth(
            settings.bandwidth().orElse(Kernel.order(degree) + 0.5),
            settings.bandwidth().orElse(widest));
    band.ifPresent(
        known ->
            builder
                .application(Application.NONE.withStopBand(known))
                .bound(Criteria.LEAKAGE, leakage));
    FrontSettings study = builder.build();
    Search search = Search.run(study.families(), study.goal(), study.effort(), Progress.NONE);
    if (search.front().isEmpty()) {
      return Optional.empty();
    }
    return new Chooser(
            study, search, List.of(FrontPoint.of(Weights.RECT, study.goal().objective())))
        .choose(study.choices().get(0))
        .filter(Chosen::passes)
        .map(chosen -> score(chosen.schemes().get(0).scheme().orElseThrow(), DESIGN_PARAMETERS));
  }

  /**
   * The risk, shifted so that the best classic filter has its own noise. Only so is it a positive
   * figure whose ratios matter.
   */
  private final class DataRisk implements Criterion {
    private final FilterRisk.Parts best;

    DataRisk(FilterRisk.Parts best) {
      this.best = best;
    }

    @Override
    public String name() {
      return "risk";
    }

    @Override
    public double measure(Measures weight) {
      double excess =
          (risk(weight.scheme()).of(weight.scheme()).criterion() - best.criterion()) / best.noise();
      return excess > 0 ? 1 + excess : Math.exp(excess);
    }

    @Override
    public boolean isLogarithmic() {
      return true;
    }
  }

  private Tuner.Outcome outcome(Scored best, List<Scored> all, List<Scored> classics) {
    // An error in the noise level shifts every estimate of the squared bias alike, perhaps below 0.
    // For a derivative, that error is far larger than the bias itself.
    double shift =
        settings.derivative() > 0
            ? -best.parts.bias()
            : Math.max(risk(best.scheme).correction(best.scheme), -best.parts.bias());
    double unit = risk(best.scheme).unfiltered();
    Function<Scored, Candidate> describe =
        one ->
            new Candidate(
                one.scheme.weight(),
                one.scheme.degree(),
                one.scheme.bandwidth(),
                Math.sqrt(Math.max(0, one.parts.bias() + shift) / unit),
                Math.sqrt(one.parts.noise() / unit),
                Math.sqrt(Math.max(0, one.charged + shift) / unit));
    Map<Weight, Candidate> byWeight = new LinkedHashMap<>();
    classics.stream()
        .filter(Scored::serves)
        .forEach(one -> byWeight.putIfAbsent(one.scheme.weight(), describe.apply(one)));
    return new Tuner.Outcome(
        settings,
        Analysis.of(best.scheme.withEnds(settings.ends().orElse(Ends.HALF))),
        describe.apply(best),
        List.copyOf(byWeight.values()),
        Tuner.front(
            all.stream()
                .filter(Scored::serves)
                .map(describe)
                .sorted(Comparator.comparingDouble(Candidate::noise))
                .toList()),
        false,
        false,
        bandwidth -> {
          try {
            return Optional.of(bandwidth)
                .filter(one -> one <= 2 * half(best.scheme.degree()) + 2)
                .map(one -> describe.apply(score(best.scheme.withBandwidth(one), 0)));
          } catch (BadInputException tooNarrow) {
            return Optional.empty();
          }
        });
  }
}
