package phifront.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import phifront.analysis.Analysis;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.objective.Measures;
import phifront.objective.Score;
import phifront.scheme.Scheme;
import phifront.search.FamilyFront;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.weight.Family;
import phifront.weight.Weights;

/** Turns each way to choose into a weight that is short enough to cite, and checks that weight. */
final class Chooser {
  /** Rounding may cost this share of what a choice minimises. */
  private static final double TOLERANCE = 2e-4;

  private static final Pattern POWER_EXP = Pattern.compile("(power|exp|power-exp):.*");
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*(e-?\\d+)?");

  private final FrontSettings settings;
  private final Goal goal;
  private final Function<Choice, Aim> aims;
  private final List<FrontPoint> front;
  private final boolean searchedPowerExp;
  private final Score rect;

  /** The classic weights and those that the user named, where they keep the constraints. */
  private final List<FrontPoint> named = new ArrayList<>();

  /** Takes the classic weights with rect first. */
  Chooser(
      FrontSettings settings,
      Function<Choice, Aim> aims,
      List<FrontPoint> front,
      List<FamilyFront> families,
      List<FrontPoint> classics) {
    this.settings = settings;
    this.aims = aims;
    this.front = front;
    searchedPowerExp =
        families.stream().flatMap(family -> family.points().stream()).anyMatch(Chooser::isPowerExp);
    goal = settings.goal();
    rect = classics.get(0).score();
    named.addAll(classics);
    for (Choice choice : settings.choices()) {
      if (choice instanceof Choice.Named given) {
        named.add(FrontPoint.of(given.weight(), goal.objective()));
      }
    }
    named.removeIf(point -> !isAdmitted(point));
  }

  private boolean isAdmitted(FrontPoint point) {
    try {
      return goal.admits(point.weight(), point.bandwidth());
    } catch (BadInputException noScheme) {
      return false;
    }
  }

  /** The weight for a choice, unless none meets its budget. */
  Optional<Chosen> choose(Choice choice) {
    if (choice instanceof Choice.Named given) {
      return Optional.of(check(choice, FrontPoint.of(given.weight(), goal.objective())));
    }
    Aim aim = aims.apply(choice);
    // The knee belongs to the front that was searched.
    List<FrontPoint> contenders = choice instanceof Choice.Knee ? aim.optima() : contenders(aim);
    return bestChecked(choice, aim, contenders)
        .map(
            best ->
                new Chosen(
                    choice,
                    best.point(),
                    best.schemes(),
                    best.failures(),
                    goal.isBiasAgainstNoise() ? alternative(best, aim) : Optional.empty()));
  }

  private List<FrontPoint> contenders(Aim aim) {
    List<FrontPoint> contenders = new ArrayList<>(aim.optima());
    named.stream().filter(aim::isMetBy).forEach(contenders::add);
    return contenders;
  }

  private static double leastLoss(Aim aim, List<FrontPoint> points) {
    return points.stream().mapToDouble(aim::lossOf).min().orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * The best contender that passes its checks, or else the best with its failures. All within the
   * tolerance of the best count as equal, and the one with the fewest digits goes first.
   */
  private Optional<Chosen> bestChecked(Choice choice, Aim aim, List<FrontPoint> contenders) {
    List<FrontPoint> left = new ArrayList<>(contenders);
    Optional<Chosen> failed = Optional.empty();
    while (!left.isEmpty()) {
      double ceiling = leastLoss(aim, left) + Math.log1p(TOLERANCE);
      List<FrontPoint> near = left.stream().filter(point -> aim.lossOf(point) < ceiling).toList();
      Aim tight = aim.tightenedTo(near, TOLERANCE);
      List<FrontPoint> equals = near.stream().filter(tight::isMetBy).toList();
      Rounding rounding = new Rounding(goal, tight, ceiling);
      List<FrontPoint> tried = new ArrayList<>();
      for (FrontPoint point : equals) {
        tried.add(familyOf(point).map(family -> rounding.of(point, family)).orElse(point));
      }
      tried.sort(Comparator.comparingInt(Chooser::digits));
      // The constraints may leave no room for rounding once they are checked in full.
      tried.addAll(equals);
      for (FrontPoint point : new LinkedHashSet<>(tried)) {
        Chosen checked = check(choice, point);
        if (checked.passes()) {
          return Optional.of(checked);
        }
        failed = failed.or(() -> Optional.of(checked));
      }
      left.removeAll(equals);
    }
    return failed;
  }

  private Optional<Family> familyOf(FrontPoint point) {
    return settings.families().stream()
        .filter(family -> family.name().equals(point.family()))
        .findFirst();
  }

  /** A name has no digits, and each number counts one more for being there. */
  private static int digits(FrontPoint point) {
    String written = point.weight().written();
    int digits = Digits.count(point.bandwidth().orElse(0));
    Matcher numbers = NUMBER.matcher(written.replaceFirst("^[^:]*", ""));
    while (numbers.find()) {
      digits += 1 + numbers.group().replaceAll("^[0.]+|e.*|\\.", "").length();
    }
    return digits;
  }

  /**
   * The best (p, q, ξ) weight beside a weight of another form, or the best that was searched beside
   * a named weight that beats all of those.
   */
  private Optional<Chosen.Alternative> alternative(Chosen best, Aim own) {
    FrontPoint point = best.point();
    boolean beatsSearch = leastLoss(own, own.optima()) > own.lossOf(point) + TOLERANCE;
    boolean powerExp = !beatsSearch && !isPowerExp(point) && searchedPowerExp;
    if (!beatsSearch && !powerExp) {
      return Optional.empty();
    }
    // Two knees lie at different biases, which would hide how little one gives up.
    Aim aim =
        best.choice() instanceof Choice.Knee
            ? aims.apply(new Choice.BiasBudget(new Budget(point.bias(), false)))
            : own;
    List<FrontPoint> rivals =
        powerExp ? contenders(aim).stream().filter(Chooser::isPowerExp).toList() : aim.optima();
    return bestChecked(best.choice(), aim, rivals)
        .filter(Chosen::passes)
        .map(
            rival ->
                new Chosen.Alternative(
                    rival.point(),
                    rival.schemes(),
                    powerExp,
                    Math.expm1(aim.lossOf(rival.point()) - aim.lossOf(point))));
  }

  private static boolean isPowerExp(FrontPoint point) {
    return Weights.classics().contains(point.weight())
        || POWER_EXP.matcher(point.weight().written()).matches();
  }

  private Chosen check(Choice choice, FrontPoint point) {
    List<Analysis> schemes = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (double bandwidth : settings.checkedAt(point)) {
      try {
        Analysis analysis =
            Analysis.of(new Scheme(point.weight(), goal.objective().degree(), bandwidth));
        schemes.add(analysis);
        for (String failure : goal.constraints().failures(analysis)) {
          failures.add("at bandwidth " + Decimals.rounded(bandwidth, 6) + ", " + failure);
        }
      } catch (BadInputException noScheme) {
        failures.add(String.valueOf(noScheme.getMessage()));
      }
    }
    Measures measures = goal.measures(point);
    goal.bounds()
        .forEach(
            (criterion, bound) -> {
              if (measures.of(criterion) > bound) {
                failures.add(
                    "it has "
                        + criterion.name()
                        + " "
                        + Decimals.rounded(measures.of(criterion), 6)
                        + criterion.unit()
                        + ", above the bound of "
                        + Decimals.full(bound)
                        + criterion.unit());
              }
            });
    return new Chosen(choice, point, List.copyOf(schemes), List.copyOf(failures));
  }

  /** Why a budget cannot be met, and what can be. */
  String unmet(Choice choice) {
    boolean noise = choice instanceof Choice.NoiseBudget;
    ToDoubleFunction<Score> bounded = noise ? Score::noise : Score::bias;
    double least =
        Stream.concat(front.stream(), named.stream())
            .map(FrontPoint::score)
            .mapToDouble(bounded)
            .min()
            .orElseThrow();
    return "no weight gives the "
        + choice.describe()
        + ": the least "
        + (noise ? "noise" : "bias")
        + " on this front is "
        + Decimals.rounded(least, 7)
        + " ("
        + Decimals.change(least / bounded.applyAsDouble(rect) - 1)
        + " against rect)";
  }
}
