package phifront.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import phifront.analysis.Convergence;
import phifront.analysis.ExactMask;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.chart.Thinning;
import phifront.format.Json;
import phifront.kernel.Floor;
import phifront.kernel.Kernel;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.scheme.Fir;
import phifront.scheme.Mask;
import phifront.scheme.Refiner;
import phifront.scheme.Response;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.scheme.StopBand;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.study.Choice;
import phifront.study.Chosen;
import phifront.study.FrontResult;
import phifront.weight.Weight;

/** The page that explores a front. Every number and curve in it is computed here. */
public final class FrontReport {
  private static final int MOST_POINTS = 300;
  private static final int MOST_COEFFICIENTS = 301;
  private static final int FREQUENCIES = 240;
  private static final int SAMPLES = 81;
  private static final double SIGMA = 0.12;
  private static final double[] UNIT = Vectors.range(0, 1, 51);
  private static final double[] BOTH_SIDES = Vectors.range(-1, 1, 101);

  /** The taps of longer filters would swell the page, and a command gives them. */
  private static final int MOST_TAPS = 401;

  /** A point whose weight is longer than this is named by its place in the result. */
  private static final int LONGEST_WEIGHT = 64;

  /** A point, and what --point calls it. */
  private record Entry(FrontPoint point, Optional<Chosen> chosen, String key) {
    Entry(Chosen chosen) {
      this(chosen.point(), Optional.of(chosen), chosen.choice().label());
    }
  }

  private final FrontResult result;
  private final Goal goal;
  private final Optional<Floor> floor;
  private final double[] noisy;

  private final Application application;
  private final Path stored;
  private final Predicate<Measures> drawn;

  private FrontReport(FrontResult result, Path stored) {
    this.stored = stored;
    drawn = DesignCharts.drawn(result);
    application = result.settings().goal().objective().application();
    this.result = result;
    goal = result.settings().goal();
    floor = result.floor().filter(known -> goal.tradesBiasForNoise());
    Random random = new Random(1);
    noisy =
        Vectors.map(Vectors.range(0, 1, SAMPLES), x -> signal(x) + SIGMA * random.nextGaussian());
  }

  /** The whole page, for a result that is stored in a file, with links to these files beside it. */
  public static String html(FrontResult result, Path stored, List<String> files) {
    return new FrontReport(result, stored).render(files);
  }

  /** The figures that the reader can put on an axis: first those that the chart opens on. */
  private List<Criterion> axes() {
    Set<Criterion> axes = new LinkedHashSet<>(DesignCharts.axes(goal));
    if (application.stopBand().isPresent() && !axes.contains(Criteria.LEAKAGE)) {
      Criterion first = axes.iterator().next();
      axes.clear();
      axes.addAll(List.of(first, Criteria.LEAKAGE));
    }
    axes.addAll(goal.criteria());
    axes.addAll(Goal.BIAS_AND_NOISE);
    axes.addAll(goal.extras());
    if (goal.objective().bandwidth().isPresent()) {
      axes.addAll(List.of(Criteria.TAPS, Criteria.CUTOFF));
    }
    return List.copyOf(axes);
  }

  /** A slow wave, which shows the noise that is left, and a narrow peak, which shows the bias. */
  private static double signal(double x) {
    return 0.5 * Math.sin(2 * Math.PI * x) + 1.2 * Math.exp(-Math.pow((x - 0.68) / 0.04, 2));
  }

  private String render(List<String> files) {
    List<Entry> entries = new ArrayList<>();
    for (int index : Thinning.evenly(result.front().size(), MOST_POINTS)) {
      entries.add(
          new Entry(result.front().get(index), Optional.empty(), Integer.toString(index + 1)));
    }
    result.chosen().forEach(chosen -> entries.add(new Entry(chosen)));
    Criterion first = DesignCharts.axes(goal).get(0);
    entries.sort(Comparator.comparingDouble(entry -> goal.measures(entry.point()).of(first)));
    Optional<Chosen> recommended = result.recommended();
    double rate = application.rate().orElse(1);
    double[] fine = Vectors.range(0, 1, 2 * SAMPLES - 1);
    Json data =
        new Json()
            .put("points", entries.parallelStream().map(this::point).toList())
            .put(
                "start",
                Math.max(0, entries.stream().map(Entry::chosen).toList().indexOf(recommended)))
            .put(
                "axes",
                axes().stream()
                    .map(
                        axis ->
                            new Json()
                                .put("name", axis.name())
                                .put(
                                    "label",
                                    DesignCharts.label(axis, goal.objective().application()))
                                .put("unit", application.unit(axis))
                                .put("objective", goal.criteria().contains(axis))
                                .put("more", axis.equals(Criteria.CUTOFF))
                                .put("log", axis.isLogarithmic()))
                    .toList())
            .put("curve", goal.tradesBiasForNoise())
            .put(
                "band",
                goal.objective()
                    .application()
                    .stopBand()
                    .map(
                        band ->
                            List.of(
                                rate * band.from(), rate * Math.min(StopBand.NYQUIST, band.to()))))
            .put("frequency", DesignCharts.frequencyLabel(application))
            .put(
                "line",
                goal.tradesBiasForNoise()
                    ? FrontCharts.line(result.front()).stream()
                        .map(
                            point ->
                                new Json().put("bias", point.bias()).put("noise", point.noise()))
                        .toList()
                    : List.of())
            .put("view", FrontCharts.view(result))
            .put("log", goal.bandwidthRange().isPresent() || !goal.tradesBiasForNoise())
            .put(
                "classics",
                result.classics().stream()
                    .map(point -> score(point).put("name", point.weight().written()))
                    .toList())
            .put(
                "floor",
                floor.map(
                    known ->
                        Page.series(
                            FrontCharts.floorBiases(result),
                            Vectors.map(FrontCharts.floorBiases(result), known::noise))))
            .put(
                "progress",
                IntStream.range(0, result.families().size())
                    .filter(i -> !result.families().get(i).points().isEmpty())
                    .mapToObj(
                        i ->
                            new Json()
                                .put("name", result.families().get(i).family().name())
                                .put(
                                    "shares",
                                    Arrays.stream(SearchCharts.progress(result, i))
                                        .map(Page::coarse)
                                        .toList()))
                    .toList())
            .put("unit", Page.coarse(UNIT))
            .put("bothSides", Page.coarse(BOTH_SIDES))
            .put("samples", Page.series(Vectors.range(0, 1, SAMPLES), noisy))
            .put("signal", Page.series(fine, Vectors.map(fine, FrontReport::signal)));
    List<Map<String, Object>> rows =
        result.chosen().stream()
            .map(chosen -> row(chosen, entries.indexOf(new Entry(chosen))))
            .toList();
    return Page.render(
        "front",
        Map.of(
            "name",
            result.settings().name(),
            "subject",
            result.settings().describe(),
            "recommended",
            recommended.map(this::recommendation).stream().toList(),
            "chosen",
            rows,
            "unmet",
            result.unmet(),
            "floor",
            floor.isPresent(),
            "spread",
            FrontWording.spread(result),
            "perspective",
            FrontWording.perspective(goal),
            "seed",
            result.settings().effort().seed(),
            "files",
            files),
        data);
  }

  private Json score(FrontPoint point) {
    Json json = new Json();
    Measures measures = goal.measures(point);
    for (Criterion axis : axes()) {
      try {
        json.put(
            axis.name(),
            Optional.of(application.shown(axis, measures.of(axis))).filter(Double::isFinite));
      } catch (BadInputException noLimitCurve) {
        json.put(axis.name(), Optional.empty());
      }
    }
    return json;
  }

  private Map<String, Object> recommendation(Chosen chosen) {
    FrontPoint point = chosen.point();
    return Map.of(
        "weight",
        FrontWording.briefName(goal, point),
        "formula",
        FrontWording.formula(point.weight()),
        "same",
        FrontWording.narrowerEpan(point).orElse(""),
        "advice",
        advice(chosen),
        "height",
        floor.map(known -> FrontWording.floor(known, point)).orElse(""),
        "beside",
        beside(chosen),
        "command",
        command(new Entry(chosen)),
        "filter",
        FrontWording.filter(goal, chosen),
        "latex",
        FrontWording.exportCommand(chosen, stored, "latex"));
  }

  /** The alternative to a chosen weight, as a list that is empty if there is none. */
  private List<Map<String, String>> beside(Chosen chosen) {
    return chosen.alternative().stream()
        .map(
            other ->
                Map.of(
                    "kind", FrontWording.kind(other),
                    "weight",
                        other.point().weight().written()
                            + (other.point().bandwidth().equals(chosen.point().bandwidth())
                                ? ""
                                : " at bandwidth "
                                    + Decimals.full(other.point().bandwidth().orElseThrow())),
                    "formula", FrontWording.formula(other.point().weight()),
                    "cost", FrontWording.cost(goal, chosen, other)))
        .toList();
  }

  private String advice(Chosen chosen) {
    String reason =
        chosen.choice() instanceof Choice.Named
            ? "It is the weight that you named"
            : chosen.choice() instanceof Choice.Knee
                ? "It is the knee of the front, where less of one error starts to cost much of "
                    + (goal.criteria().size() > 2 ? "the others" : "the other")
                : chosen.choice() instanceof Choice.MostEfficient
                    ? "It is the most efficient weight, the best if you are free to pick the bandwidth"
                    : "It has the " + chosen.choice().describe();
    return reason
        + ". It has "
        + Wording.againstRect(chosen.point().score(), result.rect())
        + ", the plain unweighted fit"
        + (goal.bandwidthRange().isPresent() ? ", at the widest bandwidth" : "")
        + (goal.extras().isEmpty() ? "" : "; " + FrontWording.extras(goal, chosen.point()))
        + ". Its scheme was checked: "
        + FrontWording.checks(chosen.schemes())
        + (". " + FrontWording.freeForm(result) + " " + FrontWording.asFilter(result))
            .stripTrailing();
  }

  private double bandwidth(FrontPoint point) {
    return result.settings().checkedAt(point).get(0);
  }

  private Scheme scheme(FrontPoint point) {
    return goal.objective().scheme(point.weight(), bandwidth(point));
  }

  private String command(Entry entry) {
    return "phifront smooth data.csv "
        + (entry.point.weight().written().length() <= LONGEST_WEIGHT
            ? "--weight " + Wording.flags(scheme(entry.point))
            : "--scheme " + Names.shell(stored.toString()) + " --point " + Names.shell(entry.key))
        + (application.derivative() > 0 ? " --derivative " + application.derivative() : "");
  }

  private Map<String, Object> row(Chosen chosen, int index) {
    FrontPoint point = chosen.point();
    return Map.of(
        "index",
        index,
        "reason",
        chosen.choice() instanceof Choice.Named
            ? chosen.choice().label()
            : chosen.choice().describe(),
        "weight",
        FrontWording.weight(point),
        "formula",
        FrontWording.formula(point.weight()),
        "beside",
        beside(chosen),
        "bias",
        Decimals.change(point.bias() / result.rect().bias() - 1),
        "noise",
        Decimals.change(point.noise() / result.rect().noise() - 1),
        "passes",
        chosen.passes(),
        "failures",
        String.join("; ", chosen.failures()));
  }

  private Json point(Entry entry) {
    FrontPoint point = entry.point();
    Weight weight = point.weight();
    int degree = goal.objective().degree();
    List<List<String>> facts = new ArrayList<>();
    if (!point.family().equals("nodes")) {
      point
          .parameters()
          .forEach((name, value) -> facts.add(List.of(name, Decimals.rounded(value, 6))));
    }
    facts.add(
        List.of(
            "bias",
            Decimals.rounded(point.bias(), 6)
                + " ("
                + Decimals.change(point.bias() / result.rect().bias() - 1)
                + " against rect)"));
    facts.add(
        List.of(
            "noise",
            Decimals.rounded(point.noise(), 6)
                + " ("
                + Decimals.change(point.noise() / result.rect().noise() - 1)
                + " against rect)"));
    floor.ifPresent(
        known ->
            facts.add(
                List.of(
                    "above the floor",
                    Wording.percent(known.excess(point.bias(), point.noise())))));
    Measures measures = goal.measures(point);
    goal.extras().stream()
        .filter(criterion -> !criterion.equals(Criteria.TAPS) && !criterion.equals(Criteria.CUTOFF))
        .forEach(
            criterion ->
                facts.add(List.of(criterion.name(), FrontWording.figure(criterion, measures))));
    facts.add(List.of("bandwidth", Decimals.rounded(bandwidth(point), 6)));
    entry
        .chosen()
        .filter(chosen -> !chosen.passes())
        .ifPresent(
            chosen -> facts.add(List.of("not recommended", String.join("; ", chosen.failures()))));
    Json json =
        score(point)
            .put("name", FrontWording.weight(point))
            .put("chosen", entry.chosen().map(chosen -> chosen.choice().label()))
            .put("opens", drawn.test(measures))
            .put("fails", entry.chosen().map(chosen -> !chosen.passes()).orElse(false))
            .put("phi", Page.coarse(Vectors.map(UNIT, weight::at)))
            .put("kernel", Page.coarse(Vectors.map(BOTH_SIDES, new Kernel(weight, degree)::at)));
    try {
      Scheme scheme = scheme(point);
      Convergence convergence = Convergence.of(ExactMask.of(scheme));
      facts.add(List.of("scheme", Wording.verdict(convergence) + ": " + convergence.witness()));
      json.putAll(effect(scheme)).put("command", command(entry));
      if (convergence.isProven()) {
        json.put("response", response(scheme));
        Fir fir = new Fir(scheme, application.derivative());
        facts.add(List.of("as a filter", Wording.filter(fir, application.rate())));
        if (fir.length() <= MOST_TAPS) {
          json.put("fir", fir.taps());
        }
      }
    } catch (BadInputException noScheme) {
      facts.add(List.of("scheme", "none: " + noScheme.getMessage()));
    }
    return json.put("facts", facts);
  }

  private Json response(Scheme scheme) {
    Response own = Response.of(scheme);
    Optional<StopBand> band = goal.objective().application().stopBand();
    double[] frequencies = DesignCharts.frequencies(own, band, FREQUENCIES);
    double lowest = DesignCharts.lowestShown(own, band);
    Function<Response, double[]> tenths =
        response ->
            Vectors.map(
                DesignCharts.decibels(response, frequencies, lowest),
                gain -> Math.rint(10 * gain) / 10);
    return new Json()
        .put("highest", application.rate().orElse(1) * frequencies[FREQUENCIES - 1])
        .put("lowest", lowest)
        .put("own", tenths.apply(own))
        .put("savitzkyGolay", tenths.apply(own.savitzkyGolayAlike(scheme.degree())));
  }

  private Json effect(Scheme scheme) {
    Mask mask = scheme.weighted();
    double[] values = mask.coefficients();
    double[] curve = new Refiner(scheme).refine(Samples.open(noisy), 3)[0];
    return new Json()
        .put(
            "mask",
            Page.series(
                Vectors.tabulate(values.length, i -> mask.firstIndex() + i),
                values,
                Thinning.evenly(values.length, MOST_COEFFICIENTS)))
        .put("curve", Page.coarse(Vectors.tabulate(2 * SAMPLES - 1, i -> curve[4 * i])));
  }
}
