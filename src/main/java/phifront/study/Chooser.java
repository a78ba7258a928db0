package phifront.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import phifront.analysis.Analysis;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Criterion;
import phifront.objective.Measures;
import phifront.objective.Score;
import phifront.search.Aim;
import phifront.search.FrontPoint;
import phifront.search.Goal;
import phifront.search.Search;
import phifront.weight.Family;
import phifront.weight.Traits;

/** Turns each way to choose into a weight that is short enough to cite, and checks that weight. */
final class Chooser {
  /** Rounding may cost this share of what a choice minimises. */
  private static final double TOLERANCE = 2e-4;

  /** A staircase needs five digits or more for that, and 0.1% is still far below what it gains. */
  private static final double STAIRCASE_TOLERANCE = 1e-3;

  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*(e-?\\d+)?");

  private final FrontSettings settings;
  private final Goal goal;
  private final Search search;
  private final boolean searchedPowerExp;
  private final Score rect;
  private final double tolerance;

  /** The classic weights and those that the user named. */
  private final List<FrontPoint> named = new ArrayList<>();

  /** Takes the classic weights with rect first. */
  Chooser(FrontSettings settings, Search search, List<FrontPoint> classics) {
    this.settings = settings;
    this.search = search;
    searchedPowerExp =
        search.families().stream()
            .flatMap(family -> family.points().stream())
            .anyMatch(Chooser::isPowerExp);
    goal = settings.goal();
    tolerance = settings.suitsNodes() ? STAIRCASE_TOLERANCE : TOLERANCE;
    rect = classics.get(0).score();
    named.addAll(classics);
    for (Choice choice : settings.choices()) {
      if (choice instanceof Choice.Named given) {
        named.add(FrontPoint.of(given.weight(), goal.objective()));
      }
    }
  }

  /** The weight for a choice, unless none meets its budget. */
  Optional<Chosen> choose(Choice choice) {
    if (choice instanceof Choice.Named given) {
      return Optional.of(check(choice, FrontPoint.of(given.weight(), goal.objective())));
    }
    Aim aim = aim(choice);
    List<FrontPoint> optima = search.minima(aim);
    // The knee belongs to the front that was searched.
    return bestChecked(choice, aim, choice instanceof Choice.Knee ? optima : withNamed(optima, aim))
        .map(
            best ->
                new Chosen(
                    choice,
                    best.point(),
                    best.schemes(),
                    best.failures(),
                    alternative(best, aim, optima)));
  }

  private Aim aim(Choice choice) {
    if (choice instanceof Choice.NoiseBudget noise) {
      return search.least(Criteria.BIAS).within(Criteria.NOISE, noise.budget().limit(rect.noise()));
    }
    if (choice instanceof Choice.BiasBudget bias) {
      return search.least(Criteria.NOISE).within(Criteria.BIAS, bias.budget().limit(rect.bias()));
    }
    if (choice instanceof Choice.Least least) {
      return search.least(least.criterion());
    }
    return choice instanceof Choice.Knee ? search.knee() : search.mostEfficient();
  }

  /** What a choice puts a budget on. */
  private static Optional<Criterion> budgeted(Choice choice) {
    return choice instanceof Choice.NoiseBudget
        ? Optional.of(Criteria.NOISE)
        : Optional.of(Criteria.BIAS).filter(bias -> choice instanceof Choice.BiasBudget);
  }

  private double loss(Aim aim, FrontPoint point) {
    return aim.lossOf(goal.measures(point));
  }

  private boolean meets(Aim aim, FrontPoint point) {
    try {
      return aim.excessOf(goal.measures(point)) == 0 && Double.isFinite(loss(aim, point));
    } catch (BadInputException noScheme) {
      return false;
    }
  }

  private List<FrontPoint> withNamed(List<FrontPoint> optima, Aim aim) {
    return Stream.concat(optima.stream(), named.stream().filter(point -> meets(aim, point)))
        .toList();
  }

  private double leastLoss(Aim aim, List<FrontPoint> points) {
    return points.stream().mapToDouble(point -> loss(aim, point)).min().orElse(Double.MAX_VALUE);
  }

  private double least(Criterion criterion, Stream<FrontPoint> points) {
    return points.mapToDouble(point -> goal.measures(point).of(criterion)).min().orElseThrow();
  }

  /**
   * The best contender that passes its checks, or else the best with its failures. All within the
   * tolerance of the best count as equal, and the one with the fewest digits goes first.
   */
  private Optional<Chosen> bestChecked(Choice choice, Aim aim, List<FrontPoint> contenders) {
    List<FrontPoint> left = new ArrayList<>(contenders);
    Optional<Chosen> failed = Optional.empty();
    while (!left.isEmpty()) {
      double ceiling = leastLoss(aim, left) + Math.log1p(tolerance);
      List<FrontPoint> near = left.stream().filter(point -> loss(aim, point) < ceiling).toList();
      // Past the end of a front, a weight could else spend the rest of a budget for nothing.
      Aim tight =
          budgeted(choice)
              .map(figure -> aim.within(figure, (1 + tolerance) * least(figure, near.stream())))
              .orElse(aim);
      List<FrontPoint> equals = near.stream().filter(point -> meets(tight, point)).toList();
      Rounding rounding = new Rounding(goal, search, tight, ceiling);
      List<FrontPoint> tried = new ArrayList<>();
      for (FrontPoint point : equals) {
        tried.add(familyOf(point).map(family -> rounding.of(point, family)).orElse(point));
      }
      tried.sort(Comparator.comparingInt(Chooser::digits));
      // The constraints may leave no room for rounding once they are checked in full.
      tried.addAll(equals);
      for (FrontPoint point : tried) {
        Chosen checked = check(choice, point);
        if (checked.passes()) {
          return Optional.of(checked);
        }
        failed = failed.or(() -> Optional.of(checked));
      }
      left.removeAll(equals.isEmpty() ? near : equals);
    }
    return failed;
  }

  private Optional<Family> familyOf(FrontPoint point) {
    return Stream.concat(settings.families().stream(), Stream.of(Family.named("nodes")))
        .filter(family -> family.name().equals(point.family()))
        .findFirst();
  }

  /** A name has no digits, and each number counts one more for being there. */
  private static int digits(FrontPoint point) {
    String written = point.weight().written();
    int digits = ShortDecimals.count(point.bandwidth().orElse(0));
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
  private Optional<Chosen.Alternative> alternative(Chosen best, Aim own, List<FrontPoint> optima) {
    FrontPoint point = best.point();
    if (leastLoss(own, optima) > loss(own, point) + tolerance) {
      return beside(best, own, optima, false);
    }
    if (isPowerExp(point) || !searchedPowerExp) {
      return Optional.empty();
    }
    Function<Aim, Optional<Chosen.Alternative>> rival =
        aim -> {
          List<FrontPoint> rivals =
              withNamed(aim.equals(own) ? optima : search.minima(aim, Chooser::isPowerExp), aim);
          return beside(best, aim, rivals.stream().filter(Chooser::isPowerExp).toList(), true);
        };
    return atSameBias(best).flatMap(rival).or(() -> rival.apply(own));
  }

  /** Two knees lie at different biases, which would hide how little one gives up. */
  private Optional<Aim> atSameBias(Chosen best) {
    return Optional.of(search.least(Criteria.NOISE).within(Criteria.BIAS, best.point().bias()))
        .filter(aim -> best.choice() instanceof Choice.Knee && goal.tradesBiasForNoise());
  }

  private Optional<Chosen.Alternative> beside(
      Chosen best, Aim aim, List<FrontPoint> rivals, boolean powerExp) {
    return bestChecked(best.choice(), aim, rivals)
        .filter(Chosen::passes)
        .map(
            rival ->
                new Chosen.Alternative(
                    rival.point(),
                    rival.schemes(),
                    powerExp,
                    Math.expm1(loss(aim, rival.point()) - loss(aim, best.point()))));
  }

  /** The best of all weights for the same choice, where the study named families without them. */
  Optional<Chosen.Alternative> freeForm(Chosen best) {
    if (!settings.leavesOutNodes() || best.choice() instanceof Choice.Named) {
      return Optional.empty();
    }
    Aim aim = atSameBias(best).orElseGet(() -> aim(best.choice()));
    return beside(best, aim, search.freeForm(best.point(), aim).stream().toList(), false);
  }

  private static boolean isPowerExp(FrontPoint point) {
    return Traits.isPowerExp(point.weight());
  }

  private Chosen check(Choice choice, FrontPoint point) {
    List<Analysis> schemes = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (double bandwidth : settings.checkedAt(point)) {
      try {
        Analysis analysis = Analysis.of(goal.objective().scheme(point.weight(), bandwidth));
        schemes.add(analysis);
        for (String failure : goal.constraints().failures(analysis)) {
          failures.add("at bandwidth " + Decimals.rounded(bandwidth, 6) + ", " + failure);
        }
      } catch (BadInputException noScheme) {
        failures.add(String.valueOf(noScheme.getMessage()));
      }
    }
    Measures measures = goal.measures(point);
    goal.extras().stream()
        .filter(criterion -> !Double.isFinite(measures.of(criterion)))
        .forEach(criterion -> failures.add("its " + criterion.name() + " is not finite"));
    goal.bounds()
        .forEach(
            (criterion, bound) -> {
              double value = measures.of(criterion);
              if (criterion.scaled(value) > criterion.scaled(bound)) {
                Application application = goal.objective().application();
                failures.add(
                    "it has "
                        + criterion.name()
                        + " "
                        + application.written(criterion, value, 6)
                        + (value > bound ? ", above" : ", below")
                        + " the bound of "
                        + application.written(criterion, bound, 15));
              }
            });
    return new Chosen(choice, point, List.copyOf(schemes), List.copyOf(failures));
  }

  /** Why a budget cannot be met, and what can be. */
  String unmet(Choice choice) {
    Criterion figure = budgeted(choice).orElseThrow();
    Aim aim = search.least(figure);
    double least = least(figure, withNamed(search.minima(aim), aim).stream());
    return "no weight gives the "
        + choice.describe()
        + ": the least "
        + figure.name()
        + " on this front is "
        + Decimals.rounded(least, 7)
        + " ("
        + Decimals.change(least / (figure.equals(Criteria.NOISE) ? rect.noise() : rect.bias()) - 1)
        + " against rect)";
  }
}
