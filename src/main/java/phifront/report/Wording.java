package phifront.report;

import java.util.OptionalDouble;
import phifront.analysis.Analysis;
import phifront.analysis.Convergence;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.data.DataFile;
import phifront.data.DataSeries;
import phifront.data.PositionFormat;
import phifront.objective.Score;
import phifront.scheme.Fir;
import phifront.scheme.Scheme;
import phifront.weight.Traits;
import phifront.weight.Weight;
import phifront.weight.Weights;

/** Results in plain words, shared by the terminal and the pages. */
public final class Wording {
  private Wording() {}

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

  /** "61 taps, cut-off 20 Hz, delay 30 samples (30 ms)", at a rate or else in cycles per sample. */
  public static String filter(Fir fir, OptionalDouble rate) {
    double seconds = fir.delay() / rate.orElse(1);
    return Names.count(fir.length(), "tap")
        + ", cut-off "
        + Decimals.rounded(fir.cutOff() * rate.orElse(1), 4)
        + (rate.isPresent() ? " Hz" : " cycles per sample")
        + ", delay "
        + Names.count(fir.delay(), "sample")
        + (rate.isEmpty()
            ? ""
            : seconds < 1
                ? " (" + Decimals.rounded(1000 * seconds, 3) + " ms)"
                : " (" + Decimals.rounded(seconds, 3) + " s)");
  }

  /** A weight in a headline or a label, where the start of a long table would say nothing. */
  public static String weight(Weight weight) {
    String brief = Weights.brief(weight);
    return (Traits.isTable(weight) && brief.endsWith("...")) ? "a designed table" : brief;
  }

  /** The flags that give a scheme, after its weight. */
  static String flags(Scheme scheme) {
    return Names.shell(scheme.weight().written())
        + " --degree "
        + scheme.degree()
        + " --bandwidth "
        + Decimals.full(scheme.bandwidth())
        + (scheme.isFilter() ? " --stage filter" : "");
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

  /** The series' id with the name of its column; empty for the only series. */
  static String title(DataFile data, DataSeries series) {
    return series.name().isEmpty()
        ? ""
        : String.join(", ", data.seriesNames()) + " " + series.name();
  }

  /** The label of a column's values, or of a derivative with its unit. */
  static String label(DataFile data, int column, int order) {
    String name = data.names().get(column);
    if (order == 0) {
      return name + (data.isAngle(column) ? ", unwrapped" : "");
    }
    String unit =
        data.format().kind() == PositionFormat.Kind.NUMBER
            ? data.positionName().orElse("row")
            : data.format().unit() > 1 ? "day" : "second";
    return name + " per " + unit + (order == 2 ? "²" : "");
  }
}
