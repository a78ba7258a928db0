package example;

import java.util.List;
import phifront.scheme.Refiner;
import phifront.scheme.Samples;
import phifront.scheme.Scheme;
import phifront.study.Choice;
import phifront.study.Chosen;
import phifront.study.FrontSettings;
import phifront.study.FrontStudy;
import phifront.study.TuneStudy;
import phifront.weight.Family;

/**
 * The library's main jobs in a few lines each. It lives outside phifront's packages, as a user's
 * code does.
 */
public final class Example {
  private Example() {}

  /** The least bias with at most 15% more noise than rect, with its checked scheme. */
  static Chosen design() {
    FrontSettings settings =
        FrontSettings.builder()
            .degree(3)
            .families(List.of(Family.named("power")))
            .choices(List.of(Choice.noiseBudget("15%")))
            .build();
    return FrontStudy.run(settings).recommended().orElseThrow();
  }

  /** Tunes a scheme on noisy samples, and refines them twice with it. */
  static double[] smooth(double[] noisy) {
    Samples samples = Samples.open(noisy);
    Scheme scheme = TuneStudy.run(samples).tuning().scheme();
    return new Refiner(scheme).refine(samples, 2)[0];
  }

  public static void main(String[] args) {
    Chosen chosen = design();
    System.out.println(chosen.point().weight() + ": " + chosen.schemes().get(0).convergence());
  }
}
