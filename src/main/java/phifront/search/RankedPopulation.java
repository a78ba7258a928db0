package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.CrowdingDistance;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.population.NondominatedSortingPopulation;

/**
 * NSGA-II's ranks and crowding distances by one sorted sweep, the efficient non-dominated sort of
 * Zhang, Tian, Cheng and Jin. MOEA's own sorting compares each member with all others. Members that
 * break a constraint rank behind the rest, by their violation.
 */
final class RankedPopulation extends NondominatedSortingPopulation {
  private static final class Member {
    final Solution solution;
    final Trial trial;
    double crowding;

    Member(Solution solution) {
      this.solution = solution;
      trial = FrontProblem.trial(solution);
    }
  }

  /** The size when last ranked. NSGA-II only ever adds offspring and truncates. */
  private int ranked;

  /** The members from the best to the worst. */
  private List<Solution> ordered = List.of();

  @Override
  public void update() {
    if (ranked == size()) {
      return;
    }
    ranked = size();
    Member[] members = new Member[size()];
    for (int i = 0; i < members.length; i++) {
      members[i] = new Member(get(i));
    }
    Arrays.sort(
        members,
        (a, b) ->
            a.trial.violation != b.trial.violation
                ? Double.compare(a.trial.violation, b.trial.violation)
                : Trial.byObjectives(a.trial, b.trial));
    List<List<Member>> fronts = new ArrayList<>();
    for (Member member : members) {
      int rank = rank(fronts, member.trial);
      if (rank == fronts.size()) {
        fronts.add(new ArrayList<>());
      }
      fronts.get(rank).add(member);
      Rank.setAttribute(member.solution, rank);
    }
    ordered = new ArrayList<>();
    for (List<Member> front : fronts) {
      crowd(front);
      for (Member member : front) {
        CrowdingDistance.setAttribute(member.solution, member.crowding);
        ordered.add(member.solution);
      }
    }
  }

  /** The first front in which nothing beats the trial, by bisection. */
  private static int rank(List<List<Member>> fronts, Trial trial) {
    int low = trial.isFeasible() ? 0 : fronts.size();
    int high = fronts.size();
    while (low < high) {
      int middle = (low + high) / 2;
      if (beats(fronts.get(middle), trial)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** With up to two objectives, a front's last member beats whatever any of them beats. */
  private static boolean beats(List<Member> front, Trial trial) {
    int first = trial.objectives.length <= 2 ? front.size() - 1 : 0;
    for (int i = front.size() - 1; i >= first; i--) {
      if (front.get(i).trial.covers(trial)) {
        return true;
      }
    }
    return false;
  }

  /** Sets the distances, and sorts the front by them, the largest first. */
  private static void crowd(List<Member> front) {
    int last = front.size() - 1;
    for (int objective = 0; objective < front.get(0).trial.objectives.length; objective++) {
      int axis = objective;
      front.sort((a, b) -> Double.compare(a.trial.objectives[axis], b.trial.objectives[axis]));
      double span = front.get(last).trial.objectives[axis] - front.get(0).trial.objectives[axis];
      front.get(0).crowding = Double.POSITIVE_INFINITY;
      front.get(last).crowding = Double.POSITIVE_INFINITY;
      for (int i = 1; i < last && span > 0; i++) {
        front.get(i).crowding +=
            (front.get(i + 1).trial.objectives[axis] - front.get(i - 1).trial.objectives[axis])
                / span;
      }
    }
    front.sort((a, b) -> Double.compare(b.crowding, a.crowding));
  }

  @Override
  public void truncate(int size) {
    update();
    List<Solution> kept = ordered.subList(0, Math.min(size, ordered.size()));
    clear();
    addAll(kept);
    ordered = kept;
    ranked = kept.size();
  }
}
