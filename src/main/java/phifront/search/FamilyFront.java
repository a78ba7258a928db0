package phifront.search;

import java.util.List;
import phifront.objective.Score;
import phifront.weight.Family;

/**
 * One family's search.
 *
 * @param points its own front, by the first objective; empty if no member is feasible
 * @param feasible an even sample of the feasible scores that NSGA-II saw
 * @param infeasible the same for scores whose scheme breaks a constraint
 * @param invalid how many members tried were no valid weight or had no scheme
 * @param hypervolumes the hypervolume of each generation, with each objective scaled so that it
 *     runs from 0 to 1 on this family's polished front, and the reference point at 1.1 in each
 * @param polish what the polish gained
 */
public record FamilyFront(
    Family family,
    List<FrontPoint> points,
    List<Score> feasible,
    List<Score> infeasible,
    int invalid,
    List<Double> hypervolumes,
    Polish polish) {

  /**
   * The polished front's hypervolume, and how far NSGA-II's last generation lay above that front,
   * in relative noise. For other objectives than bias and noise those gains are 0.
   */
  public record Polish(
      double hypervolume, double medianGain, double largestGain, long evaluations) {}
}
