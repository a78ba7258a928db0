package phifront.tune;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.analysis.Analysis;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Progress;
import phifront.kernel.Kernel;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** Finds the scheme that best recovers the signal under the noise. */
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

  private static final double LITTLE = 0.05;

  private final Samples samples;
  private final TuneSettings settings;
  private final Map<ColumnRisk.Key, Smoother> smoothers = new ConcurrentHashMap<>();
  private final List<String> remarks = new ArrayList<>();

  private Tuner(Samples samples, TuneSettings settings) {
    this.samples = samples;
    this.settings = settings;
  }

  /** Tunes one scheme for all columns. */
  public static Tuning tune(Samples samples, TuneSettings settings, Progress progress) {
    return new Tuner(samples, settings).run(progress);
  }

  private Tuning run(Progress progress) {
    progress.report("estimating the noise", 0);
    List<EvenSeries> lined =
        IntStream.range(0, samples.width()).mapToObj(c -> EvenSeries.of(samples, c)).toList();
    Risk risk = new Risk(lined, samples.isClosed(), settings, smoothers);
    for (int pass = 0;
        pass < PILOTS && lined.stream().anyMatch(one -> one.needsSliding(samples));
        pass++) {
      progress.report("allowing for gaps and uneven positions", 0.1 + 0.1 * pass);
      risk = new Risk(slide(lined, risk), samples.isClosed(), settings, smoothers);
    }
    TuneSettings searched = settings;
    if (risk.length() < FEWEST_FOR_NOISE
        && settings.sigma.isEmpty()
        && settings.bandwidth.isEmpty()) {
      searched = settings.withBandwidth(Kernel.order(settings.degree.orElse(0)) - 0.5);
      searched =
          settings.shapes.isEmpty()
              ? searched.withDegree(settings.degree.orElse(Math.min(1, risk.length() - 1)))
              : searched;
      remarks.add(
          "Too few samples to tell noise from signal, so the curve passes through them. Give --sigma to smooth.");
    }
    progress.report("scanning degrees and bandwidths", 0.3);
    SchemeSearch search = new SchemeSearch(risk, searched, samples.isClosed());
    progress.report("comparing weights", 0.6);
    List<Risk.Scored> classics = search.classics();
    List<Risk.Scored> ranking = search.ranking(classics);
    progress.report("checking convergence", 0.9);
    for (Risk.Scored best : ranking) {
      Analysis analysis = Analysis.of(new Scheme(best.weight(), best.degree(), best.bandwidth()));
      if (analysis.convergence().isProven()) {
        return result(analysis, best, classics, search, risk);
      }
    }
    throw new BadInputException(
        "no scheme with these settings is proven to converge; leave more of them free");
  }

  private List<EvenSeries> slide(List<EvenSeries> lined, Risk risk) {
    // An odd degree follows slopes up to the ends.
    int degree = risk.length() < FEWEST_FOR_CUBIC ? 1 : 3;
    Risk.Scored pilot =
        new SchemeSearch(risk, TuneSettings.DEFAULT.withDegree(degree), samples.isClosed()).first();
    double[][] fits =
        new Refiner(new Scheme(pilot.weight(), degree, Math.max(degree + 2.5, pilot.bandwidth())))
            .refine(samples, 1);
    return IntStream.range(0, lined.size())
        .mapToObj(
            c ->
                lined.get(c).needsSliding(samples)
                    ? lined.get(c).slid(samples, fits[c], pilot.bandwidth())
                    : lined.get(c))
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
                Math.sqrt(s.noise()));
    List<Candidate> front = new ArrayList<>();
    for (Candidate candidate : search.all().stream().map(describe).toList()) {
      if (front.isEmpty()
          || candidate.approximation() < front.get(front.size() - 1).approximation()) {
        front.add(candidate);
      }
    }
    Candidate chosen =
        settings.reference
            ? exact(analysis.scheme().orElseThrow(), best, risk)
            : describe.apply(best);
    List<Candidate> others =
        classics.stream().map(s -> s.equals(best) ? chosen : describe.apply(s)).toList();
    remark(analysis.scheme().orElseThrow(), chosen, others, search.isWidest(best), risk);
    return new Tuning(
        analysis, chosen, others, List.copyOf(front), risk.noises(), List.copyOf(remarks));
  }

  /** The errors on a clean signal, from its own limit curve. */
  private Candidate exact(Scheme scheme, Risk.Scored scored, Risk risk) {
    double[][] fits = new Refiner(scheme).limit(samples);
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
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
    double noise =
        risk.of(scored.weight(), scored.degree(), scored.bandwidth(), WIDEST_EXACT)
            .orElse(scored)
            .noise();
    return new Candidate(
        scored.weight(),
        scored.degree(),
        scored.bandwidth(),
        Math.sqrt(squares.getAverage()),
        Math.sqrt(noise));
  }

  private void remark(
      Scheme scheme, Candidate chosen, List<Candidate> classics, boolean widest, Risk risk) {
    if (risk.noises().stream().allMatch(noise -> noise.sigma() == 0)) {
      remarks.add("The data are constant: there is no noise to remove, and any scheme keeps them.");
    }
    if (!remarks.isEmpty()) {
      return;
    }
    double spread =
        classics.stream()
            .mapToDouble(c -> Math.abs(c.error() / chosen.error() - 1))
            .max()
            .orElse(1);
    if (spread < LITTLE) {
      remarks.add(
          "The weight made little difference: every classic weight, at its own best degree and bandwidth, is within "
              + Decimals.fixed(Math.ceil(1000 * spread) / 10, 1)
              + "% of this error.");
    }
    if (settings.weight.isEmpty()
        && classics.stream().anyMatch(c -> c.error() < 0.999 * chosen.error())) {
      remarks.add(
          "A weight with a lower estimate was passed over: its lead is within the estimate's own scatter, or comes from a rougher fit.");
    }
    if (widest) {
      remarks.add(
          "The optimum lies at the edge of the range, at the widest bandwidth: the data look like one polynomial under noise.");
    }
    if (scheme.interpolates() && settings.bandwidth.isEmpty()) {
      remarks.add(
          "The optimum lies at the edge of the range, at the narrowest bandwidth: too little noise was found to gain by smoothing.");
    }
    if (chosen.degree() >= SchemeSearch.HIGHEST_DEGREE - 1 && settings.degree.isEmpty()) {
      remarks.add(
          "The optimum lies at the edge of the degrees searched, 0 to 7. Try --degree 8 or 9 to go further.");
    }
    if (!settings.shapes.isEmpty()) {
      remarks.add(
          "The shape rules allow only degree 0, whose rules are weighted means. Peaks and ends are flattened more than without them.");
    }
  }
}
