package phifront.tune;

import java.util.ArrayList;
import java.util.List;
import phifront.base.Decimals;
import phifront.scheme.Scheme;

/** What a user should know about a choice, in words. */
final class Remarks {
  /** Weights whose errors lie within this share of each other make little difference. */
  private static final double LITTLE = 0.05;

  private Remarks() {}

  /** How the choice compares with the best of each classic weight. */
  static List<String> onWeights(Candidate chosen, List<Candidate> classics) {
    List<String> remarks = new ArrayList<>();
    double spread =
        classics.stream()
            .mapToDouble(c -> Math.abs(c.score() / chosen.score() - 1))
            .max()
            .orElse(1);
    if (spread < LITTLE) {
      remarks.add(
          "The weight made little difference: every classic weight, at its own best degree and bandwidth, is within "
              + Decimals.fixed(Math.ceil(1000 * spread) / 10, 1)
              + "% of this score.");
    }
    return remarks;
  }

  /** Which limit of the search the choice has reached. */
  static List<String> onEdges(Scheme scheme, boolean widest, int columns, TuneSettings settings) {
    List<String> remarks = new ArrayList<>();
    if (widest) {
      remarks.add(
          "The optimum lies at the edge of the range, at the widest bandwidth: the data look like one polynomial under noise.");
    }
    if (scheme.interpolates() && settings.derivative == 0 && settings.bandwidth.isEmpty()) {
      remarks.add(
          "The optimum lies at the edge of the range, at the narrowest bandwidth: too little noise was found to gain by smoothing."
              + (columns > 1
                  ? " One scheme serves all columns, so one clean column is enough for that; --y picks columns."
                  : ""));
    }
    if (scheme.degree() >= SchemeSearch.HIGHEST_DEGREE - 1 && settings.degree.isEmpty()) {
      remarks.add(
          "The optimum lies at the edge of the degrees searched: 6 and 7, which differ only at ends and gaps, are the highest.");
    }
    if (!settings.shapes.isEmpty()) {
      remarks.add(
          "The shape rules allow only degree 0, whose rules are weighted means. Peaks and ends are flattened more than without them.");
    }
    return remarks;
  }
}
