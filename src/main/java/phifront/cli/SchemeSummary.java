package phifront.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import phifront.analysis.Analysis;
import phifront.analysis.AsymptoticNorm;
import phifront.analysis.BandwidthSweep;
import phifront.analysis.Claim;
import phifront.analysis.Nearest;
import phifront.analysis.RectProof;
import phifront.analysis.Shape;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.report.Wording;
import phifront.scheme.Fir;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;

/** A scheme's certificates for the terminal. */
final class SchemeSummary {
  private static final int MOST_SHOWN = 41;
  private static final int LONGEST_FRACTIONS = 400;

  /** The denominators of decimals with up to eight places divide this. */
  private static final BigInteger SHORT_DECIMALS = BigInteger.TEN.pow(8);

  /** A pasted mask that was moved by more than this had about six decimals or fewer. */
  private static final double FEW_DIGITS = 1e-7;

  /** The mask, its index and whether it converges. */
  private static final int VERDICT_ROWS = 3;

  private SchemeSummary() {}

  static void print(Analysis analysis, int derivative, OptionalDouble rate, Terminal terminal)
      throws IOException {
    if (analysis.nearest().isEmpty()) {
      terminal.println(analysis.scheme().map(Scheme::toString).orElse("A typed mask"));
      List<List<String>> rows = new ArrayList<>(rows(analysis));
      if (analysis.scheme().isPresent() && analysis.convergence().isProven()) {
        rows.add(
            List.of(
                "at the samples",
                Wording.filter(new Fir(analysis.scheme().get(), derivative), rate)));
      }
      terminal.table("  ", rows);
      if (analysis.scheme().filter(Scheme::isFilter).isPresent()) {
        terminal.println(
            "The mask and its proofs are those of the interpolation. From \"positive\" on, the rows hold at the samples, and --export fir gives the taps.");
      }
      return;
    }
    Nearest nearest = analysis.nearest().get();
    terminal.println("The nearest mask: what was probably meant, not what was typed");
    List<List<String>> rows = new ArrayList<>(changes(nearest));
    rows.addAll(rows(nearest.analysis()));
    terminal.table("  ", rows);
    terminal.println("\nThe mask exactly as typed");
    // Without convergence the other rows only say that a wrong sum is wrong.
    List<List<String>> typed = rows(analysis);
    terminal.table(
        "  ", analysis.convergence().isProven() ? typed : typed.subList(0, VERDICT_ROWS));
  }

  private static List<List<String>> changes(Nearest nearest) {
    List<List<String>> rows = new ArrayList<>();
    if (nearest.scale() != 1) {
      rows.add(
          List.of(
              "scaled", "by " + Decimals.rounded(nearest.scale(), 7) + ", so that it sums to 2"));
    }
    String factors = Names.count(nearest.factors(), "factor") + " (1+z)";
    rows.add(
        List.of(
            "moved",
            nearest.distance() == 0
                ? "not at all; it has " + factors
                : "each coefficient by at most "
                    + Decimals.rounded(nearest.distance(), 2)
                    + ", which rounding can explain, to have "
                    + factors));
    if (nearest.distance() > FEW_DIGITS) {
      rows.add(
          List.of(
              "caution",
              "so few digits may also fit a rougher mask; paste more of them to be sure"));
    }
    return rows;
  }

  private static List<List<String>> rows(Analysis analysis) {
    Mask mask = analysis.mask().rounded();
    Shape shape = analysis.shape();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("mask", coefficients(analysis)));
    rows.add(List.of("index", mask.firstIndex() + " to " + mask.lastIndex()));
    rows.add(
        List.of(
            "converges",
            Names.of(analysis.convergence().verdict()) + ": " + analysis.convergence().witness()));
    analysis
        .differenceNorm()
        .ifPresent(norm -> rows.add(List.of("difference norm", Decimals.rounded(norm, 10))));
    analysis
        .smoothness()
        .ifPresent(
            proven ->
                rows.add(
                    List.of("smoothness", "C" + proven.order() + " proven: " + proven.witness())));
    analysis
        .regularity()
        .ifPresent(
            regularity -> {
              OptionalDouble upper = regularity.holderUpper();
              String least = upper.isPresent() ? "" : "at least ";
              rows.add(
                  List.of(
                      "Sobolev exponent",
                      least + Decimals.fixed(regularity.sobolev(), 5) + " (numerical)"));
              rows.add(
                  List.of(
                      "Holder exponent",
                      least
                          + Decimals.full(regularity.holderLower())
                          + (upper.isPresent() ? " to " + Decimals.full(upper.getAsDouble()) : "")
                          + " (numerical)"));
            });
    analysis.smoothnessGap().ifPresent(gap -> rows.add(List.of("any smoother?", gap)));
    rows.add(
        List.of(
            "reproduces",
            shape.reproduction() < 0
                ? "not even constants"
                : "polynomials up to degree " + shape.reproduction()));
    rows.add(List.of("support", "[" + shape.supportFrom() + ", " + shape.supportTo() + "]"));
    rows.add(List.of("interpolates", yesOrNo(shape.interpolating())));
    rows.add(List.of("positive", yesOrNo(shape.positive())));
    rows.add(List.of("keeps monotone", yesOrNo(shape.monotone())));
    shape
        .overshoot()
        .ifPresent(
            size ->
                rows.add(
                    List.of(
                        "overshoot", Decimals.fixed(100 * size, 2) + "% of a step (numerical)")));
    analysis.leftOut().forEach(what -> rows.add(List.of("left out", what)));
    return rows;
  }

  private static String yesOrNo(boolean value) {
    return value ? "yes" : "no";
  }

  private static String coefficients(Analysis analysis) {
    double[] values = analysis.mask().rounded().coefficients();
    if (values.length > MOST_SHOWN) {
      return values.length + " coefficients; --json lists them";
    }
    List<BigFraction> exact = analysis.mask().fractions();
    String fractions = exact.stream().map(Decimals::full).collect(Collectors.joining(", "));
    // Fractions such as 2241/10000 only disguise a decimal.
    boolean decimals =
        analysis.scheme().isEmpty()
            && exact.stream().anyMatch(f -> f.getDenominator().bitCount() > 1)
            && exact.stream().allMatch(f -> SHORT_DECIMALS.mod(f.getDenominator()).signum() == 0);
    if (decimals) {
      return Arrays.stream(values).mapToObj(Decimals::full).collect(Collectors.joining(", "));
    }
    return analysis.mask().isRational()
            && fractions.length() <= Math.min(LONGEST_FRACTIONS, 14 * values.length)
        ? fractions
        : Arrays.stream(values)
            .mapToObj(value -> Decimals.rounded(value, 5))
            .collect(Collectors.joining(", "));
  }

  static void print(BandwidthSweep sweep, Terminal terminal) throws IOException {
    List<BandwidthSweep.Inspected> all = sweep.inspected();
    List<String> open =
        all.stream()
            .filter(one -> !one.convergence().isProven())
            .map(one -> Decimals.full(one.bandwidth()))
            .toList();
    terminal.println(
        sweep.weight().written() + ", degree " + sweep.degree() + ", over all bandwidths");
    if (!sweep.claims().isEmpty()) {
      terminal.println("\nAt every bandwidth");
      terminal.table("  ", sweep.claims().stream().map(SchemeSummary::row).toList());
    }
    terminal.println("\nProven for these bandwidths");
    if (!all.isEmpty()) {
      BandwidthSweep.Inspected largest =
          Collections.max(
              all, Comparator.comparingDouble(BandwidthSweep.Inspected::differenceNorm));
      terminal.println(
          "  converges at every half-integer from "
              + Decimals.full(all.get(0).bandwidth())
              + " to "
              + Decimals.full(all.get(all.size() - 1).bandwidth())
              + (open.isEmpty() ? "" : ", except " + String.join(", ", open)));
      terminal.println(
          "  the largest difference norm is "
              + Decimals.rounded(largest.differenceNorm(), 6)
              + ", at "
              + Decimals.full(largest.bandwidth()));
    }
    terminal.println("\nHolds for large bandwidths");
    if (sweep.limit().isEmpty()) {
      terminal.println("  nothing: the weight has a jump, so the difference norm has no limit");
      return;
    }
    double limit = sweep.limit().getAsDouble();
    terminal.println(
        "  the difference norm tends to |R| = "
            + Decimals.fixed(limit, 6)
            + " (numerical)"
            + (limit < 1
                ? ", so all large enough bandwidths converge"
                : ", which decides nothing"));
    terminal.println(
        """
          The table says how the two rules differ. For a large bandwidth between 2n - 1 and 2n,
          a[2j] - a[2j-1] is about r(j/n) / n^2. The difference scheme holds the running sums of
          these, so its norm tends to |R|: the area under |R(t)|, R being the integral of r from -1.\
        """);
    AsymptoticNorm asymptote = new AsymptoticNorm(sweep.weight(), sweep.degree());
    double[] t = Vectors.range(-0.9, 0.9, 10);
    terminal.table("  ", List.of(row("t", t, 1), row("r(t)", Vectors.map(t, asymptote::r), 4)));
    if (sweep.proof().isPresent()) {
      RectProof proof = sweep.proof().get();
      terminal.println(
          "\n"
              + (proof.holds() ? "Proven" : "Not proven")
              + " for every bandwidth between 2n - 1 and 2n, n >= 2");
      terminal.println(
          "  the paper's theorem covers n >= "
              + proof.from()
              + " (n0 = "
              + Decimals.fixed(proof.threshold(), 3)
              + ")");
      terminal.println(
          "  exact inspection covers n <= "
              + proof.inspectedTo()
              + ": the norm is at most "
              + Decimals.full(proof.largestNorm())
              + ", reached at n = "
              + proof.largestAt());
    }
  }

  private static List<String> row(Claim claim) {
    String property =
        switch (claim.property()) {
          case CONVERGES -> "converges";
          case NO_OVERSHOOT -> "no overshoot";
          case MONOTONE -> "keeps monotone";
          case C1 -> "C1 above " + Decimals.rounded(claim.aboveBandwidth(), 6);
        };
    return List.of(property, Names.of(claim.status()) + ": " + claim.reason());
  }

  private static List<String> row(String name, double[] values, int decimals) {
    return Stream.concat(
            Stream.of(name),
            Arrays.stream(values).mapToObj(value -> Decimals.fixed(value, decimals)))
        .toList();
  }
}
