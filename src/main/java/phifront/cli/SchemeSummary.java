package phifront.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import phifront.analysis.Analysis;
import phifront.analysis.AsymptoticNorm;
import phifront.analysis.BandwidthSweep;
import phifront.analysis.RectProof;
import phifront.analysis.Shape;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.base.Vectors;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;

/** A scheme's certificates for the terminal. */
final class SchemeSummary {
  private static final int MOST_SHOWN = 41;
  private static final int LONGEST_FRACTIONS = 400;

  private SchemeSummary() {}

  static void print(Analysis analysis, Terminal terminal) throws IOException {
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
    terminal.println(analysis.scheme().map(Scheme::toString).orElse("A typed mask"));
    terminal.table("  ", rows);
  }

  private static String yesOrNo(boolean value) {
    return value ? "yes" : "no";
  }

  private static String coefficients(Analysis analysis) {
    double[] values = analysis.mask().rounded().coefficients();
    if (values.length > MOST_SHOWN) {
      return values.length + " coefficients; --export csv lists them";
    }
    String fractions =
        analysis.mask().fractions().stream().map(Decimals::full).collect(Collectors.joining(", "));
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
        sweep.weight().written()
            + ", degree "
            + sweep.degree()
            + ", over all bandwidths\n\nProven for these bandwidths");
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

  private static List<String> row(String name, double[] values, int decimals) {
    return Stream.concat(
            Stream.of(name),
            Arrays.stream(values).mapToObj(value -> Decimals.fixed(value, decimals)))
        .toList();
  }
}
