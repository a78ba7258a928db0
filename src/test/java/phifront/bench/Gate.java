package phifront.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import phifront.base.Progress;
import phifront.base.Vectors;
import phifront.study.ColumnFit;
import phifront.study.TuneStudy;

/**
 * The accuracy and the false alarms of tune, over many seeds. It uses the supported API alone, so
 * it runs against any release. The argument is the number of seeds; it prints CSV.
 */
public final class Gate {
  static final String HEADER = "condition,error,outliers,correlation,heavy_tails,doubts,jumps";

  private Gate() {}

  /** A fit, and its RMSE at the measured samples in units of the noise level. */
  record Outcome(ColumnFit fit, double error) {}

  static Outcome run(Condition condition, Signal signal, int seed) {
    Condition.Case own = condition.measure(signal, seed);
    ColumnFit fit = TuneStudy.run(own.samples(), condition.settings(), Progress.NONE).fits().get(0);
    double square =
        IntStream.range(0, own.truth().length)
            .filter(row -> !Double.isNaN(fit.residual(row)))
            .mapToDouble(row -> Math.pow(fit.fitted(row) - own.truth()[row], 2))
            .average()
            .orElseThrow();
    return new Outcome(fit, Math.sqrt(square) / own.sigma());
  }

  /**
   * The geometric mean of the errors, and then the shares of the fits that report outliers, a
   * correlation, heavy tails, a doubt and a jump. With few seeds, each signal starts at another.
   */
  static double[] figures(Condition condition, int seeds) {
    List<Outcome> outcomes =
        IntStream.range(0, seeds * condition.signals().size())
            .parallel()
            .mapToObj(i -> run(condition, condition.signals().get(i / seeds), i))
            .toList();
    return new double[] {
      Math.exp(Vectors.mean(outcomes.stream().mapToDouble(one -> Math.log(one.error())).toArray())),
      share(outcomes, fit -> !fit.outliers().isEmpty()),
      share(outcomes, fit -> fit.noise().correlation() != 0),
      share(outcomes, ColumnFit::hasHeavyTails),
      share(outcomes, fit -> fit.doubt().isPresent()),
      share(outcomes, fit -> !fit.jumps().isEmpty())
    };
  }

  private static double share(List<Outcome> outcomes, Predicate<ColumnFit> reports) {
    return (double) outcomes.stream().map(Outcome::fit).filter(reports).count() / outcomes.size();
  }

  public static void main(String[] args) {
    System.out.println(HEADER);
    for (Condition condition : Condition.ALL) {
      System.out.print('"' + condition.name() + '"');
      Arrays.stream(figures(condition, Integer.parseInt(args[0])))
          .forEach(figure -> System.out.printf(Locale.ROOT, ",%.4f", figure));
      System.out.println();
    }
  }
}
