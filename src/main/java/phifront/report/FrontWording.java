package phifront.report;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import phifront.analysis.Analysis;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.kernel.Floor;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.scheme.Fir;
import phifront.scheme.Scheme;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.study.Choice;
import phifront.study.Chosen;
import phifront.study.FrontResult;
import phifront.study.Repeat;
import phifront.weight.Traits;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** A front's chosen weights in plain words, shared by the terminal and the page. */
public final class FrontWording {
  /** An excess below this is rounding in the scores. */
  private static final double ON_FLOOR = 1e-9;

  /** An excess below this is the price of the weight's own rounding. */
  private static final double NEAR_FLOOR = 2.5e-4;

  /** A smaller gain is within what the rounding of a staircase may cost. */
  private static final double NO_GAIN = 1e-3;

  private FrontWording() {}

  /** "φ(x) = 1 - x^2". */
  public static String formula(Weight weight) {
    return "φ(x) = " + Weights.formula(weight);
  }

  /** Says so if the weight is a parabola that ends early, and thus epan in a narrower window. */
  public static Optional<String> narrowerEpan(FrontPoint point) {
    double support = point.weight().breaks()[1];
    if (!point.weight().written().startsWith("parabola:") || support == 1) {
      return Optional.empty();
    }
    return Optional.of(
        point.bandwidth().isPresent()
            ? "epan at the narrower bandwidth "
                + Decimals.rounded(support * point.bandwidth().getAsDouble(), 6)
            : "epan at a narrower bandwidth, " + Decimals.rounded(support, 4) + " times as wide");
  }

  /** How far a point lies above the floor, and which weights come nearer. */
  public static String floor(Floor floor, FrontPoint point) {
    double excess = floor.excess(point.bias(), point.noise());
    if (excess < ON_FLOOR) {
      return "on the floor: no weight has less noise at this bias";
    }
    String above = Wording.percent(excess) + " above the floor";
    if (excess < NEAR_FLOOR || point.family().equals("nodes")) {
      return above;
    }
    if (point.bandwidth().isPresent()) {
      return above
          + ", the least noise possible at this bias; --family nodes searches all weights at one bandwidth";
    }
    return above
        + floor
            .weight(point.bias())
            .map(
                weight ->
                    ": "
                        + Wording.weight(weight)
                        + " has the same bias and "
                        + Wording.percent(excess / (1 + excess))
                        + " less noise")
            .orElse("");
  }

  /** What kind of weight stands beside a chosen one. */
  public static String kind(Chosen.Alternative alternative) {
    return alternative.powerExp() ? "best (p, q, ξ) weight" : "best of the families searched";
  }

  /** How a weight differs from a chosen one: "0.2% more noise at no more bias". */
  public static String cost(Goal goal, Chosen chosen, Chosen.Alternative alternative) {
    Choice choice = chosen.choice();
    Measures own = goal.measures(chosen.point());
    Measures other = goal.measures(alternative.point());
    if (choice instanceof Choice.MostEfficient) {
      return change(alternative.cost()) + "noise once the bandwidths give equal bias";
    }
    if (choice instanceof Choice.Least least) {
      return difference(least.criterion(), own, other);
    }
    if (!(choice instanceof Choice.Knee)) {
      Criterion free = choice instanceof Choice.NoiseBudget ? Criteria.BIAS : Criteria.NOISE;
      return difference(free, own, other) + " within the budget";
    }
    return goal.tradesBiasForNoise() && alternative.point().bias() <= chosen.point().bias()
        ? difference(Criteria.NOISE, own, other) + " at no more bias"
        : goal.criteria().stream()
            .map(criterion -> difference(criterion, own, other))
            .collect(Collectors.joining(", "));
  }

  private static String change(double fraction) {
    return fraction == 0
        ? "no more "
        : Wording.percent(Math.abs(fraction)) + (fraction > 0 ? " more " : " less ");
  }

  private static String difference(Criterion criterion, Measures own, Measures other) {
    double difference = other.of(criterion) - own.of(criterion);
    boolean counted = criterion.equals(Criteria.TAPS);
    if (difference == 0 || (criterion.isLogarithmic() && !counted)) {
      return change(difference == 0 ? 0 : difference / own.of(criterion)) + criterion.name();
    }
    return Decimals.rounded(Math.abs(difference), 3)
        + criterion.unit()
        + (difference > 0 ? " more " : counted ? " fewer " : " less ")
        + criterion.name();
  }

  /** What a free-form weight would gain on the recommended one; empty if that was not asked. */
  public static String freeForm(FrontResult result) {
    if (result.freeForm().isEmpty() || result.recommended().isEmpty()) {
      return "";
    }
    Chosen.Alternative free = result.freeForm().get();
    return free.cost() > -NO_GAIN
        ? "No free-form weight that was found gains on it (--family nodes)."
        : "A free-form weight would have "
            + cost(result.settings().goal(), result.recommended().get(), free)
            + "; --family nodes finds it.";
  }

  /** "at bandwidth 9.5 it converges, C3 proven", for each scheme. */
  public static String checks(List<Analysis> schemes) {
    StringJoiner text = new StringJoiner("; ");
    for (Analysis analysis : schemes) {
      text.add(
          "at bandwidth "
              + Decimals.full(analysis.scheme().orElseThrow().bandwidth())
              + " it "
              + Wording.verdict(analysis));
    }
    return text.toString();
  }

  /**
   * The command that exports the recommended scheme. A long weight is named by the result that
   * holds it.
   */
  public static String exportCommand(Chosen recommended, Path stored, String form) {
    Scheme scheme = recommended.schemes().get(0).scheme().orElseThrow();
    boolean brief =
        form.equals("latex") && Wording.weight(scheme.weight()).equals(scheme.weight().written());
    return "phifront scheme "
        + (brief ? Wording.flags(scheme) : Names.shell(stored.toString()))
        + " --export "
        + form;
  }

  /** The taps, cut-off and delay of a chosen weight that passes its checks. */
  public static String filter(Goal goal, Chosen chosen) {
    Application application = goal.objective().application();
    Scheme scheme = chosen.schemes().get(0).scheme().orElseThrow();
    return (chosen.point().bandwidth().isEmpty()
            ? "at bandwidth " + Decimals.full(scheme.bandwidth()) + " it has "
            : "")
        + Wording.filter(new Fir(scheme, application.derivative()), application.rate());
  }

  /** What the stage filter would gain; empty if that was not asked. */
  public static String asFilter(FrontResult result) {
    Application application = result.settings().goal().objective().application();
    return result
        .filterGain()
        .map(
            gain ->
                gain.criterion().scaled(gain.filter())
                        > gain.criterion().scaled(gain.own()) - NO_GAIN
                    ? "--stage filter gains nothing here."
                    : "--stage filter would reach "
                        + gain.criterion().name()
                        + " "
                        + application.written(gain.criterion(), gain.filter(), 4)
                        + " in place of "
                        + application.written(gain.criterion(), gain.own(), 4)
                        + (gain.criterion().equals(Criteria.BIAS)
                            ? "."
                            : gain.biasRatio() <= 1 + NO_GAIN
                                ? ", at no more bias."
                                : ", with "
                                    + Decimals.rounded(gain.biasRatio(), 3)
                                    + " times the bias."))
        .orElse("");
  }

  /** One figure of a weight with its unit, as in "-60.02 dB". */
  public static String figure(Criterion criterion, Measures measures) {
    double value = measures.of(criterion);
    Application application = measures.objective().application();
    return (criterion.equals(Criteria.LEAKAGE)
            ? Decimals.fixed(value, 2)
            : Decimals.rounded(application.shown(criterion, value), 6))
        + application.unit(criterion);
  }

  /**
   * The figures beside bias and noise, as in "leakage -60.02 dB, taps 41"; empty if there are none.
   */
  public static String extras(Goal goal, FrontPoint point) {
    Measures measures = goal.measures(point);
    return goal.extras().stream()
        .map(criterion -> criterion.name() + " " + figure(criterion, measures))
        .collect(Collectors.joining(", "));
  }

  /** A weight in a headline or a label. A member of a user's family goes by that family's name. */
  public static String weight(FrontPoint point) {
    return (Traits.isFormula(point.weight()) && !point.family().isEmpty())
        ? point.family()
            + " with "
            + point.parameters().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Decimals.rounded(entry.getValue(), 6))
                .collect(Collectors.joining(", "))
        : Wording.weight(point.weight());
  }

  /** That with the bandwidth that a search found for it. */
  public static String briefName(Goal goal, FrontPoint point) {
    return weight(point)
        + (goal.bandwidthRange().isPresent()
            ? " at bandwidth " + Decimals.full(point.bandwidth().orElseThrow())
            : "");
  }

  /** How much the results differ between the seeds; empty for one. */
  public static String spread(FrontResult result) {
    List<Repeat> repeats = result.repeats();
    if (repeats.size() < 2) {
      return "";
    }
    Goal goal = result.settings().goal();
    List<Measures> chosen =
        repeats.stream().flatMap(repeat -> repeat.chosen().stream()).map(goal::measures).toList();
    return "Over "
        + repeats.size()
        + " seeds, the hypervolume "
        + range(repeats.stream().mapToDouble(Repeat::hypervolume), "")
        + (chosen.isEmpty()
            ? ""
            : "; for the recommended weight, "
                + goal.criteria().stream()
                    .map(
                        criterion ->
                            criterion.name()
                                + " "
                                + range(
                                    chosen.stream()
                                        .mapToDouble(
                                            one ->
                                                goal.objective()
                                                    .application()
                                                    .shown(criterion, one.of(criterion))),
                                    goal.objective().application().unit(criterion)))
                    .collect(Collectors.joining(", ")))
        + ".";
  }

  private static String range(DoubleStream values, String unit) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    String least = Decimals.rounded(all.getMin(), 6);
    String most = Decimals.rounded(all.getMax(), 6);
    return (least.equals(most) ? "is always " + least : "runs from " + least + " to " + most)
        + unit;
  }

  /** The weight with the bandwidth that a search found for it. */
  public static String name(Goal goal, FrontPoint point) {
    return point.weight().written()
        + (goal.bandwidthRange().isPresent()
            ? " at bandwidth " + Decimals.full(point.bandwidth().orElseThrow())
            : "");
  }

  /** How much the weight matters for these objectives; empty unless they are the paper's. */
  public static String perspective(Goal goal) {
    return (goal.tradesBiasForNoise() && goal.objective().application().isNone())
        ? "For the bias and noise of the values, good weights differ by a few percent at most, and bandwidth and degree matter far more (see phifront tune). For derivatives and stop bands the weight matters much more."
        : "";
  }

  /**
   * A chosen weight in a legend: why it was chosen and what it is, or just the name that the user
   * gave it.
   */
  static String caption(Chosen chosen) {
    return chosen.choice().label()
        + (chosen.choice() instanceof Choice.Named ? "" : ": " + weight(chosen.point()));
  }
}
