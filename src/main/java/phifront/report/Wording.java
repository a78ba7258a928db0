package phifront.report;

import java.util.List;
import phifront.analysis.Analysis;
import phifront.analysis.Convergence;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.objective.Score;
import phifront.study.TuneResult;
import phifront.tune.Candidate;
import phifront.tune.Noise;
import phifront.tune.TuneSettings;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** Results in plain words, shared by the terminal and the pages. */
public final class Wording {
  private Wording() {}

  /** The command that applies a scheme to a file. */
  static String refineCommand(Weight weight, int degree, double bandwidth) {
    return "phifront refine data.csv --weight "
        + Names.shell(weight.written())
        + " --degree "
        + degree
        + " --bandwidth "
        + Decimals.full(bandwidth);
  }

  /** "11.11% more noise and 44.44% less bias than rect". */
  public static String againstRect(Score score, Score rect) {
    if (score.equals(rect)) {
      return "the same noise and bias as rect";
    }
    return moreOrLess(score.noise() / rect.noise() - 1)
        + " noise and "
        + moreOrLess(score.bias() / rect.bias() - 1)
        + " bias than rect";
  }

  private static String moreOrLess(double change) {
    return Decimals.fixed(100 * Math.abs(change), 2) + (change < 0 ? "% less" : "% more");
  }

  /** A small share as a percentage with three digits. */
  public static String percent(double fraction) {
    return (Math.abs(fraction) < 1e-9 ? "0" : Decimals.rounded(100 * fraction, 3)) + "%";
  }

  /** "converges, C3" or why not. */
  public static String verdict(Analysis analysis) {
    return verdict(analysis.convergence())
        + analysis.smoothness().map(proven -> ", C" + proven.order() + " proven").orElse("");
  }

  /** "converges", "does not converge" or "undecided". */
  public static String verdict(Convergence convergence) {
    return switch (convergence.verdict()) {
      case YES -> "converges";
      case NO -> "does not converge";
      case UNDECIDED -> "convergence undecided";
    };
  }

  /** A column's noise, and whether it was estimated. */
  public static String noise(Noise noise, TuneSettings settings) {
    if (noise.sigma() == 0) {
      return "none found";
    }
    return "sigma "
        + Decimals.rounded(noise.sigma(), 4)
        + (settings.hasSigma() ? " (given), " : " (estimated), ")
        + (noise.correlation() == 0
            ? "uncorrelated"
            : "correlation " + Decimals.rounded(noise.correlation(), 2) + " between neighbours");
  }

  /** The chosen scheme's error against that of the raw data. */
  public static String error(List<TuneResult> results) {
    TuneResult result = results.get(0);
    Candidate chosen = result.tuning().chosen();
    if (TuneResult.typicalNoises(results).stream().allMatch(noise -> noise.sigma() == 0)) {
      return "With no noise found, there is no error to estimate.";
    }
    return (result.settings().isReference()
            ? "The error on this signal is "
            : "The estimated error is ")
        + Decimals.rounded(chosen.error(), 3)
        + " of the noise level (approximation "
        + (chosen.approximation() < 1e-9
            ? "too small to see"
            : Decimals.rounded(chosen.approximation(), 3))
        + ", noise "
        + Decimals.rounded(chosen.noise(), 3)
        + "); unsmoothed data have 1.";
  }

  /** A candidate as the cells of a table: weight, degree, bandwidth and its three errors. */
  public static List<String> cells(Candidate candidate) {
    return List.of(
        Weights.brief(candidate.weight()),
        Integer.toString(candidate.degree()),
        Decimals.full(candidate.bandwidth()),
        Decimals.fixed(candidate.approximation(), 4),
        Decimals.fixed(candidate.noise(), 4),
        Decimals.fixed(candidate.error(), 4));
  }
}
