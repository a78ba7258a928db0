package phifront.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.NSGAIII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.PISAHypervolume;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import phifront.base.Vectors;
import phifront.objective.Application;
import phifront.objective.Criteria;
import phifront.objective.Measures;
import phifront.objective.Objective;
import phifront.scheme.StopBand;
import phifront.study.FrontResult;
import phifront.study.FrontSettings;
import phifront.study.FrontStudy;
import phifront.weight.Family;
import phifront.weight.Weight;

/**
 * Fronts of bias, noise and leakage for the family power, measured against a 50 × 50 grid over its
 * box.
 */
public final class DesignFronts {
  private final FrontSettings.Builder settings;
  private final Objective objective;
  private final List<double[]> grid;
  private final double[] least = new double[3];
  private final double[] most = new double[3];

  public DesignFronts(double bandwidth, String band) {
    settings =
        FrontSettings.builder()
            .families(List.of(Family.named("power")))
            .bandwidth(bandwidth)
            .application(Application.NONE.withStopBand(StopBand.parse(band)));
    objective = settings.build().goal().objective();
    NondominatedPopulation front = new NondominatedPopulation();
    IntStream.range(0, 2500)
        .mapToObj(i -> figures(Math.floorDiv(i, 50) / 49.0, i % 50 / 49.0))
        .forEach(figures -> front.add(solution(figures)));
    grid = front.asList().stream().map(Solution::getObjectiveValues).toList();
    Arrays.setAll(
        least, axis -> grid.stream().mapToDouble(point -> point[axis]).min().orElseThrow());
    Arrays.setAll(
        most, axis -> grid.stream().mapToDouble(point -> point[axis]).max().orElseThrow());
  }

  /** Prints the table of docs/benchmarks.md. */
  public static void main(String[] args) {
    System.out.println(
        "| Bandwidth | Stop band | phifront | NSGA-II | NSGA-III |\n|---|---|---|---|---|");
    for (String[] study :
        new String[][] {
          {"9.5", "0.25"}, {"21.5", "0.25"}, {"21.5", "0.15:0.17"}, {"35.5", "0.15"}
        }) {
      DesignFronts fronts = new DesignFronts(Double.parseDouble(study[0]), study[1]);
      FrontResult ours = fronts.search();
      int budget =
          (int)
              (ours.settings().effort().evaluations()
                  + ours.families().get(0).polish().evaluations());
      NSGAII second = new NSGAII(fronts.problem());
      second.setInitialPopulationSize(300);
      NSGAIII third = new NSGAIII(fronts.problem(), new NormalBoundaryDivisions(23));
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %.4f | %.4f | %.4f |%n",
          study[0],
          study[1],
          fronts.shareOfGrid(ours),
          fronts.shareOfGrid(second, budget),
          fronts.shareOfGrid(third, budget));
    }
  }

  public FrontResult search() {
    return FrontStudy.run(settings.choices(List.of()).build());
  }

  private double[] figures(double u, double v) {
    return figures(Family.named("power").weight(Math.pow(20, u), 0.5 * Math.pow(40, v)));
  }

  private double[] figures(Weight weight) {
    Measures measures = new Measures(objective, weight);
    return new double[] {
      Math.log(measures.of(Criteria.BIAS)),
      Math.log(measures.of(Criteria.NOISE)),
      measures.of(Criteria.LEAKAGE)
    };
  }

  private static Solution solution(double[] objectives) {
    Solution solution = new Solution(0, 3);
    solution.setObjectiveValues(objectives);
    return solution;
  }

  public double shareOfGrid(FrontResult result) {
    return hypervolume(result.front().stream().map(point -> figures(point.weight())).toList())
        / hypervolume(grid);
  }

  private double shareOfGrid(NSGAII algorithm, int budget) {
    PRNG.setSeed(1);
    algorithm.run(budget);
    return hypervolume(
            algorithm.getResult().asList().stream().map(Solution::getObjectiveValues).toList())
        / hypervolume(grid);
  }

  /** With the grid's front scaled to the unit cube, and the reference point at 1.1. */
  private double hypervolume(List<double[]> points) {
    List<Solution> room =
        new ArrayList<>(
            points.stream()
                .map(
                    point ->
                        solution(
                            Vectors.tabulate(
                                3,
                                axis ->
                                    Math.max(
                                        0,
                                        1.1
                                            - (point[axis] - least[axis])
                                                / (most[axis] - least[axis])))))
                .toList());
    return PISAHypervolume.calculateHypervolume(room, room.size(), 3);
  }

  private AbstractProblem problem() {
    return new AbstractProblem(2, 3) {
      @Override
      public Solution newSolution() {
        Solution solution = new Solution(2, 3);
        solution.setVariable(0, new RealVariable(0, 1));
        solution.setVariable(1, new RealVariable(0, 1));
        return solution;
      }

      @Override
      public void evaluate(Solution solution) {
        double[] unit = RealVariable.getReal(solution);
        solution.setObjectiveValues(figures(unit[0], unit[1]));
      }
    };
  }
}
