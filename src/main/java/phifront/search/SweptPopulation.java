package phifront.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.CrowdingDistance;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.population.NondominatedSortingPopulation;

/**
 * NSGA-II's ranks and crowding distances for two objectives, by one sorted sweep. MOEA's own
 * sorting serves any number of objectives, at a cost that grows with the square of the population.
 */
final class SweptPopulation extends NondominatedSortingPopulation {
  private record Member(Solution solution, double first, double second)
      implements Comparable<Member> {
    @Override
    public int compareTo(Member other) {
      return first != other.first
          ? Double.compare(first, other.first)
          : Double.compare(second, other.second);
    }
  }

  /** The size when last ranked. NSGA-II only ever adds offspring and truncates. */
  private int ranked;

  @Override
  public void update() {
    if (ranked == size()) {
      return;
    }
    ranked = size();
    Member[] members = new Member[ranked];
    for (int i = 0; i < ranked; i++) {
      Solution solution = get(i);
      members[i] =
          new Member(solution, solution.getObjectiveValue(0), solution.getObjectiveValue(1));
    }
    Arrays.sort(members);
    List<List<Member>> fronts = new ArrayList<>();
    double[] lowest = new double[ranked];
    for (Member member : members) {
      int rank = -1 - Arrays.binarySearch(lowest, 0, fronts.size(), member.second());
      if (rank < 0) {
        rank = -rank;
        while (rank < fronts.size() && lowest[rank] <= member.second()) {
          rank++;
        }
      }
      if (rank == fronts.size()) {
        fronts.add(new ArrayList<>());
      }
      fronts.get(rank).add(member);
      lowest[rank] = member.second();
      Rank.setAttribute(member.solution(), rank);
    }
    fronts.forEach(SweptPopulation::crowd);
  }

  private static void crowd(List<Member> front) {
    int last = front.size() - 1;
    double width = front.get(last).first() - front.get(0).first();
    double height = front.get(0).second() - front.get(last).second();
    for (int i = 0; i <= last; i++) {
      double distance =
          i == 0 || i == last
              ? Double.POSITIVE_INFINITY
              : (front.get(i + 1).first() - front.get(i - 1).first()) / width
                  + (front.get(i - 1).second() - front.get(i + 1).second()) / height;
      CrowdingDistance.setAttribute(front.get(i).solution(), distance);
    }
  }
}
