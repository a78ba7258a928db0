package phifront.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.analysis.Analysis;
import phifront.analysis.Smoothness;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Progress;
import phifront.kernel.Kernel;
import phifront.scheme.LimitDerivatives;
import phifront.scheme.Refiner;
import phifront.scheme.Response;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.weight.Weight;
import phifront.weight.Weights;

/**
 * Finds the scheme that best recovers the signal under the noise.
 *
 * <p>Internal: public only so that other packages reach it.
 */
public final class Tuner {
  /**
   * Powers of 1 − x². Their windows' likelihood ratios stay monotone wherever both edges of the
   * window move forward, which keeps monotone data monotone at ends and gaps too.
   */
  static final List<Weight> MONOTONE_WEIGHTS =
      Stream.of("rect", "epan", "bisq", "trwt").map(Weights::parse).toList();

  private static final int PILOTS = 2;
  private static final int FEWEST_FOR_CUBIC = 16;
  private static final int FEWEST_FOR_NOISE = 5;

  /** Up to this bandwidth, a reference signal's noise gain is computed without blocks. */
  private static final double WIDEST_EXACT = 200;

  private final List<Samples> series;
  private final TuneSettings settings;
  private final Map<ColumnRisk.Key, Smoother> smoothers = new ConcurrentHashMap<>();

  private Tuner(List<Samples> series, TuneSettings settings) {
    this.series = series;
    this.settings = settings;
  }

  /** Tunes one scheme for all columns. */
  public static Tuning tune(Samples samples, TuneSettings settings, Progress progress) {
    return tune(List.of(samples), settings, progress);
  }

  /**
   * Tunes one scheme for several series with the same columns. The noises are listed series by
   * series.
   */
  public static Tuning tune(List<Samples> series, TuneSettings settings, Progress progress) {
    if (series.isEmpty() || series.stream().anyMatch(one -> one.width() != series.get(0).width())) {
      throw new BadInputException(
          "tuning needs one series or more, each with the same number of columns");
    }
    return new Tuner(series, settings).run(progress);
  }

  /** The noise in each column, series by series. */
  public static List<Noise> noises(List<Samples> series, TuneSettings settings) {
    Tuner tuner = new Tuner(series, settings);
    List<EvenSeries> lined = tuner.linedUp();
    return lined.stream().anyMatch(EvenSeries::needsSliding)
        ? tuner.risk(lined, Progress.NONE).noises()
        : Risk.noisesOf(lined, settings);
  }

  private List<EvenSeries> linedUp() {
    return series.stream()
        .flatMap(
            samples ->
                IntStream.range(0, samples.width()).mapToObj(c -> new EvenSeries(samples, c)))
        .toList();
  }

  private Risk risk(List<EvenSeries> lined, Progress progress) {
    progress.report("estimating the noise", 0);
    Risk risk = new Risk(lined, settings, smoothers);
    for (int pass = 0; pass < PILOTS && lined.stream().anyMatch(EvenSeries::needsSliding); pass++) {
      progress.report("allowing for gaps and uneven positions", 0.1 + 0.1 * pass);
      risk = new Risk(slide(lined, risk), settings, smoothers);
    }
    return risk;
  }

  private Tuning run(Progress progress) {
    Risk risk = risk(linedUp(), progress);
    TuneSettings searched = settings;
    if (isTooShort(risk)) {
      searched = settings.withBandwidth(Kernel.order(settings.degree.orElse(0)) - 0.5);
      searched =
          settings.shapes.isEmpty()
              ? searched.withDegree(settings.degree.orElse(Math.min(1, risk.length() - 1)))
              : searched;
    }
    progress.report("scanning degrees and bandwidths", 0.3);
    Optional<LeakageLimit> limit =
        settings.stopBand.map(
            band ->
                new LeakageLimit(
                    band.times(finestSpacing()), settings.leakage.orElse(LeakageLimit.DEFAULT)));
    SchemeSearch search = SchemeSearch.scan(risk, searched, Optional.empty(), limit);
    if (settings.derivative > 0) {
      search =
          SchemeSearch.scan(
              risk,
              searched,
              Optional.of(new DerivativePrice(settings.derivative, risk, search.first())),
              limit);
    }
    progress.report("comparing weights", 0.6);
    List<Risk.Scored> classics = search.classics();
    List<Risk.Scored> ranking = new ArrayList<>(search.ranking(classics));
    if (settings.derivative > 0 || limit.isPresent()) {
      // On nearly clean data the winners are narrow, and may all be too rough.
      search.all().stream()
          .sorted(Comparator.comparingDouble(search::charged))
          .forEach(ranking::add);
    }
    progress.report("checking convergence", 0.9);
    for (Risk.Scored best : ranking) {
      Scheme scheme = new Scheme(best.weight(), best.degree(), best.bandwidth());
      if (LeakageLimit.isKeptBy(best)
          && limit.map(known -> known.isKeptBy(scheme)).orElse(true)
          && hasDerivative(scheme, risk)) {
        Analysis analysis = Analysis.of(scheme);
        if (analysis.convergence().isProven()) {
          return result(analysis, best, classics, search, risk);
        }
      }
    }
    throw new BadInputException(
        "no scheme with these settings is proven to "
            + (settings.derivative > 0 ? "be C" + settings.derivative : "converge")
            + limit
                .map(
                    known ->
                        " and lets through at most "
                            + Decimals.rounded(known.decibels(), 3)
                            + " dB in the stop band")
                .orElse("")
            + "; leave more of them free");
  }

  private double finestSpacing() {
    return series.stream().mapToDouble(Samples::spacing).min().orElseThrow();
  }

  private boolean hasDerivative(Scheme scheme, Risk risk) {
    int order = settings.derivative;
    boolean endsMatter = !risk.isClosed() && scheme.degree() > 0 && settings.bandwidth.isEmpty();
    return order == 0
        || (Smoothness.isProven(scheme, order)
            && (!endsMatter || new LimitDerivatives(scheme, order).existsAtEnds()));
  }

  private boolean isTooShort(Risk risk) {
    return risk.length() < FEWEST_FOR_NOISE
        && settings.derivative == 0
        && settings.sigma.isEmpty()
        && settings.bandwidth.isEmpty();
  }

  private List<EvenSeries> slide(List<EvenSeries> lined, Risk risk) {
    // An odd degree follows slopes up to the ends.
    int degree = risk.length() < FEWEST_FOR_CUBIC ? 1 : 3;
    Risk.Scored pilot =
        SchemeSearch.scan(
                risk, TuneSettings.DEFAULT.withDegree(degree), Optional.empty(), Optional.empty())
            .first();
    Refiner refiner =
        new Refiner(new Scheme(pilot.weight(), degree, Math.max(degree + 2.5, pilot.bandwidth())));
    Map<Samples, double[][]> fits = new HashMap<>();
    return lined.stream()
        .map(
            one ->
                one.needsSliding()
                    ? one.slid(
                        fits.computeIfAbsent(one.samples, samples -> refiner.refine(samples, 1))[
                            one.column],
                        pilot.bandwidth())
                    : one)
        .toList();
  }

  private Tuning result(
      Analysis analysis,
      Risk.Scored best,
      List<Risk.Scored> classics,
      SchemeSearch search,
      Risk risk) {
    // An error in the noise level shifts every estimate of the squared bias alike, perhaps below 0.
    double shift = Math.max(0, -best.bias());
    Function<Risk.Scored, Candidate> describe =
        s ->
            new Candidate(
                s.weight(),
                s.degree(),
                s.bandwidth(),
                Math.sqrt(Math.max(0, s.bias() + shift)),
                Math.sqrt(s.noise()),
                Math.sqrt(Math.max(0, search.charged(s) + shift)));
    List<Candidate> front = new ArrayList<>();
    for (Candidate candidate : search.all().stream().map(describe).toList()) {
      if (front.isEmpty()
          || candidate.approximation() < front.get(front.size() - 1).approximation()) {
        front.add(candidate);
      }
    }
    Candidate chosen =
        settings.reference
            ? exact(analysis.scheme().orElseThrow(), best, risk, describe.apply(best).score())
            : describe.apply(best);
    List<Candidate> others =
        classics.stream().map(s -> s.equals(best) ? chosen : describe.apply(s)).toList();
    List<Noise> noises = risk.noises();
    List<String> remarks = new ArrayList<>();
    if (isTooShort(risk)) {
      remarks.add(
          "Too few samples to tell noise from signal, so the curve passes through them and the bands take all their scatter as noise. Give --sigma to smooth.");
    } else if (noises.stream().allMatch(noise -> noise.sigma() == 0)) {
      remarks.add("The data are constant, or constant between jumps: there is no noise to remove.");
    } else {
      remarks.addAll(Remarks.onWeights(chosen, others));
      remarks.addAll(
          Remarks.onEdges(
              analysis.scheme().orElseThrow(), search.isWidest(best), noises.size(), settings));
    }
    settings.stopBand.ifPresent(
        band ->
            remarks.add(
                0,
                "In the stop band this scheme lets through at most "
                    + Decimals.fixed(
                        Response.of(analysis.scheme().orElseThrow())
                            .leakage(band.times(finestSpacing())),
                        1)
                    + " dB."));
    return new Tuning(analysis, chosen, others, List.copyOf(front), noises, List.copyOf(remarks));
  }

  /** The errors on a clean signal, from its own limit curve. */
  private Candidate exact(Scheme scheme, Risk.Scored scored, Risk risk, double score) {
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (Samples samples : series) {
      double[][] fits = new Refiner(scheme).limit(samples);
      for (int c = 0; c < fits.length; c++) {
        double[] clean = samples.column(c);
        for (int row = 0; row < clean.length; row++) {
          if (!Double.isNaN(clean[row])) {
            squares.accept(
                Math.pow(
                    (fits[c][samples.nodeOf(row)] - clean[row]) / settings.sigma.orElseThrow(), 2));
          }
        }
      }
    }
    double noise =
        risk.of(scored.weight(), scored.degree(), scored.bandwidth(), WIDEST_EXACT)
            .orElse(scored)
            .noise();
    return new Candidate(
        scored.weight(),
        scored.degree(),
        scored.bandwidth(),
        Math.sqrt(squares.getAverage()),
        Math.sqrt(noise),
        score);
  }
}
