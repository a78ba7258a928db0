package phifront.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import phifront.analysis.Analysis;
import phifront.analysis.Smoothness;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Internal;
import phifront.base.Progress;
import phifront.kernel.Kernel;
import phifront.scheme.Ends;
import phifront.scheme.LimitDerivatives;
import phifront.scheme.Refiner;
import phifront.scheme.Response;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.search.Search;
import phifront.signal.Survey;
import phifront.signal.Tone;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** Finds the scheme that best recovers the signal under the noise. */
@Internal
public final class Tuner {
  /**
   * Powers of 1 − x². Their windows' likelihood ratios stay monotone wherever both edges of the
   * window move forward, which keeps monotone data monotone at ends and gaps too.
   */
  public static final List<Weight> MONOTONE_WEIGHTS =
      Stream.of("rect", "epan", "bisq", "trwt").map(Weights::parse).toList();

  /**
   * What may be left of a tone, as a share of the noise level. It is less than a fit leaves of the
   * noise, and asking for more would cost bias.
   */
  private static final double TONE_LEFT = 0.2;

  /** No leakage below this many dB is asked for unless the user does. */
  private static final double LEAST_LEAKAGE = -100;

  /** Up to this bandwidth, a reference signal's noise gain is computed without blocks. */
  private static final double WIDEST_EXACT = 200;

  /** Degrees 8 and 9 gain nothing that the estimate can see, and swing widely at the ends. */
  public static final int HIGHEST_DEGREE = 7;

  private final Survey survey;
  private final TuneSettings settings;

  /**
   * The chosen scheme among the others, as {@link Tuning} has them.
   *
   * @param settings those that were given, with the leakage that the tones need
   * @param widest whether no wider bandwidth was tried
   * @param tooShort whether the data were too few to be smoothed
   * @param atBandwidth the chosen weight and degree at any other bandwidth at which they can be
   *     scored
   */
  public record Outcome(
      TuneSettings settings,
      Analysis analysis,
      Candidate chosen,
      List<Candidate> classics,
      List<Candidate> front,
      boolean widest,
      boolean tooShort,
      DoubleFunction<Optional<Candidate>> atBandwidth) {
    public Scheme scheme() {
      return analysis.scheme().orElseThrow();
    }
  }

  private Tuner(Survey survey, TuneSettings settings) {
    this.survey = survey;
    this.settings = settings;
  }

  /** Tunes one scheme for all series and columns. */
  public static Outcome tune(Survey survey, TuneSettings settings, Progress progress) {
    boolean open = settings.stopBand.isPresent() && settings.leakage.isEmpty();
    return new Tuner(survey, open ? settings.withLeakage(neededLeakage(survey)) : settings)
        .run(progress);
  }

  /**
   * The leakage in dB that leaves of the tones in the stop band only a small share of the noise.
   */
  public static double neededLeakage(Survey survey) {
    double needed = Search.USEFUL_LEAKAGE;
    for (int i = 0; i < survey.noises().size(); i++) {
      double left = TONE_LEFT * survey.noises().get(i).sigma();
      for (Tone tone : survey.inspections().get(i).tones()) {
        needed = Math.min(needed, Math.floor(Response.decibels(left / tone.amplitude())));
      }
    }
    return Math.max(LEAST_LEAKAGE, needed);
  }

  private Outcome run(Progress progress) {
    progress.report("estimating the noise", 0);
    Risk risk = new Risk(survey, settings);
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
            band -> new LeakageLimit(band.times(finestSpacing()), settings.leakage.orElseThrow()));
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
    Predicate<Risk.Scored> serves =
        scored ->
            LeakageLimit.isKeptBy(scored)
                && limit.map(known -> known.isKeptBy(scored.scheme())).orElse(true)
                && hasDerivative(scored.scheme(), risk);
    for (Risk.Scored winner : ranking) {
      if (serves.test(winner)) {
        Risk.Scored best =
            choosesEnds(risk, winner)
                ? search.withFullEnds(winner).filter(serves).orElse(winner)
                : winner;
        Analysis analysis = Analysis.of(best.scheme());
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

  /** A scheme that was named keeps its ends, and a shape rule has no bias to spare there. */
  private boolean choosesEnds(Risk risk, Risk.Scored winner) {
    return settings.ends.isEmpty()
        && settings.bandwidth.isEmpty()
        && settings.shapes.isEmpty()
        && !risk.isClosed()
        && winner.bandwidth() > Kernel.order(winner.degree());
  }

  private double finestSpacing() {
    return survey.series().stream().mapToDouble(Samples::spacing).min().orElseThrow();
  }

  private boolean hasDerivative(Scheme scheme, Risk risk) {
    int order = settings.derivative;
    boolean endsMatter = !risk.isClosed() && scheme.degree() > 0 && settings.bandwidth.isEmpty();
    return order == 0
        || (Smoothness.isProven(scheme, order)
            && (!endsMatter || new LimitDerivatives(scheme, order).existsAtEnds()));
  }

  private boolean isTooShort(Risk risk) {
    return risk.length() < Survey.FEWEST_FOR_NOISE
        && settings.derivative == 0
        && settings.sigma.isEmpty()
        && settings.noises.isEmpty()
        && settings.bandwidth.isEmpty();
  }

  private Outcome result(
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

    Candidate chosen =
        settings.reference
            ? exact(analysis.scheme().orElseThrow(), best, risk, describe.apply(best).score())
            : describe.apply(best);
    List<Candidate> others =
        classics.stream().map(s -> s.equals(best) ? chosen : describe.apply(s)).toList();
    return new Outcome(
        settings,
        analysis,
        chosen,
        others,
        front(search.all().stream().map(describe).toList()),
        search.isWidest(best),
        isTooShort(risk),
        bandwidth -> risk.of(best.weight(), best.degree(), bandwidth, Ends.HALF).map(describe));
  }

  /** Of candidates by rising noise, those that no other beats in both errors. */
  public static List<Candidate> front(List<Candidate> candidates) {
    List<Candidate> front = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (front.isEmpty()
          || candidate.approximation() < front.get(front.size() - 1).approximation()) {
        front.add(candidate);
      }
    }
    return List.copyOf(front);
  }

  /** The errors on a clean signal, from its own limit curve. */
  private Candidate exact(Scheme scheme, Risk.Scored scored, Risk risk, double score) {
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (Samples samples : survey.series()) {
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
        risk.of(scored.weight(), scored.degree(), scored.bandwidth(), scored.ends(), WIDEST_EXACT)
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
