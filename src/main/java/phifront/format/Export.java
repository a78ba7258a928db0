package phifront.format;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import phifront.analysis.Analysis;
import phifront.base.BadInputException;
import phifront.base.Decimals;
import phifront.base.Names;
import phifront.scheme.Mask;
import phifront.scheme.Scheme;
import phifront.weight.Weights;

/** A mask for use elsewhere. Each form states its index and normalisation. */
public enum Export {
  FRACTIONS("mask.txt"),
  JSON("scheme.json"),
  CSV("mask.csv"),
  NUMPY("mask.py"),
  MATLAB("mask.m"),
  C("mask.h"),
  LATEX("mask.tex");

  static final String CONVENTION =
      "one step is g[i] = sum over j of a[i - 2j] f[j]; a convergent mask sums to 2, each rule to 1";

  /** LaTeX gets fractions only while they are short enough to read. */
  private static final int LONGEST_FRACTION = 24;

  /** In a witness: a symbol, a product of matrices, or a number with its comparison. */
  private static final Pattern MATHEMATICS =
      Pattern.compile(
          "(\\d+ )?a\\(z\\)[^ ,;]*|T[01]( T[01])*|(-?\\d+([./]\\d+)?(e-?\\d+)?|(<|>=) 1)( (<|>=) 1)?");

  private final String fileName;

  Export(String fileName) {
    this.fileName = fileName;
  }

  /** The form of this name; "octave" and "python" work too. */
  public static Export named(String name) {
    return Names.constant(
        Export.class,
        "export",
        Map.of("octave", "matlab", "python", "numpy", "tex", "latex").getOrDefault(name, name));
  }

  /** The name of the file in an output folder. */
  public String fileName() {
    return fileName;
  }

  /** Whether the mask has this form. */
  public boolean suits(Analysis analysis) {
    return this != FRACTIONS || analysis.mask().isRational();
  }

  /** The text of the export. */
  public String write(Analysis analysis) {
    if (!suits(analysis)) {
      throw new BadInputException(
          "this mask has no exact fractions: they need a weight that is a polynomial or a table, and a bandwidth up to 10000. Export csv instead");
    }
    Mask mask = analysis.mask().rounded();
    int first = mask.firstIndex();
    List<String> decimals = Arrays.stream(mask.coefficients()).mapToObj(Export::literal).toList();
    return switch (this) {
      case JSON -> Json.document().putAll(SchemeJson.of(analysis)).pretty();
      case FRACTIONS -> comments(analysis, "# ") + String.join(", ", fractions(analysis)) + "\n";
      case CSV ->
          comments(analysis, "# ").replace(',', ';')
              + "index,coefficient\n"
              + IntStream.range(0, decimals.size())
                  .mapToObj(i -> (first + i) + "," + decimals.get(i) + "\n")
                  .collect(Collectors.joining());
      case NUMPY ->
          comments(analysis, "# ")
              + """
              import numpy as np

              first_index = %s
              mask = np.array([
              %s
              ])


              def refine_periodic(f):
                  \"""One step on periodic samples; g[2j] lies at f[j].\"""
                  spread = np.zeros((2 * len(f),) + np.shape(f)[1:])
                  spread[::2] = f
                  return sum(a * np.roll(spread, first_index + i, axis=0) for i, a in enumerate(mask))
              """
                  .formatted(first, rows(decimals, ","));
      case MATLAB ->
          comments(analysis, "% ")
              + "% So mask(k) is a[first_index + k - 1].\nfirst_index = "
              + first
              + ";\nmask = [ ...\n"
              + rows(decimals, " ...")
              + "\n];\n";
      case C ->
          comments(analysis, "// ")
              + """
              #ifndef PHIFRONT_MASK_H
              #define PHIFRONT_MASK_H

              #define PHIFRONT_FIRST_INDEX (%s)
              #define PHIFRONT_MASK_LENGTH %s

              static const double phifront_mask[PHIFRONT_MASK_LENGTH] = {
              %s
              };

              #endif
              """
                  .formatted(first, decimals.size(), rows(decimals, ","));
      case LATEX -> comments(analysis, "% ") + latex(analysis);
    };
  }

  /** A weight's written form has no line break or backslash, so it cannot leave a line comment. */
  private static String comments(Analysis analysis, String mark) {
    Mask mask = analysis.mask().rounded();
    return Stream.of(
            (analysis.scheme().filter(Scheme::isFilter).isPresent()
                    ? "Interpolating mask"
                    : "Subdivision mask")
                + analysis.scheme().map(scheme -> " of " + scheme).orElse("")
                + ". Converges: "
                + Names.of(analysis.convergence().verdict())
                + ".",
            "This is the mask of one step, and not a filter for the samples: --export fir gives those taps.",
            "Index: the entries are a[" + mask.firstIndex() + "] to a[" + mask.lastIndex() + "].",
            "Normalisation: " + CONVENTION + ".")
        .map(line -> mark + line + "\n")
        .collect(Collectors.joining());
  }

  static String literal(double value) {
    String text = Decimals.full(value);
    return text.matches("-?\\d+") ? text + ".0" : text;
  }

  private static String rows(List<String> decimals, String end) {
    return decimals.stream().map(value -> "    " + value + end).collect(Collectors.joining("\n"));
  }

  private static List<String> fractions(Analysis analysis) {
    return analysis.mask().fractions().stream().map(Decimals::full).toList();
  }

  /** Set flush left, since lines of long numbers cannot be justified. */
  private static String latex(Analysis analysis) {
    return "\\begin{flushleft}\n"
        + analysis.scheme().map(Export::latexWeight).orElse("The mask is\n")
        + latexMask(analysis)
        + latexProof(analysis)
        + "\\end{flushleft}\n";
  }

  private static String latexWeight(Scheme scheme) {
    return "The weight is $\\phi(x) = "
        + Weights.latex(scheme.weight())
        + "$.\nAt degree $d = "
        + scheme.degree()
        + "$ and bandwidth $\\lambda = "
        + Decimals.full(scheme.bandwidth())
        + (scheme.isFilter()
            ? "$, one weighted fit is followed by the interpolating mask\n"
            : "$, the mask is\n");
  }

  private static String latexProof(Analysis analysis) {
    String verdict =
        switch (analysis.convergence().verdict()) {
          case YES -> "The scheme converges: ";
          case NO -> "The scheme does not converge: ";
          case UNDECIDED -> "Convergence is undecided: ";
        };
    String text = verdict + latexText(analysis.convergence().witness()) + ".\n";
    return text
        + analysis
            .smoothness()
            .filter(proven -> proven.order() > 0)
            .map(
                proven ->
                    "Its limits are $C^{"
                        + proven.order()
                        + "}$: "
                        + latexText(proven.witness())
                        + ".\n")
            .orElse("");
  }

  /** A witness, with its symbols, numbers and relations in math mode. */
  private static String latexText(String witness) {
    return MATHEMATICS
        .matcher(witness)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    "$"
                        + found
                            .group()
                            .replaceAll("\\^(\\d+)", "^{$1}")
                            .replaceAll("T(\\d)", "T_$1")
                            .replaceAll("e(-?\\d+)", " \\\\cdot 10^{$1}")
                            .replace(">=", "\\ge")
                        + "$"));
  }

  /** In running text, so that a long mask breaks across lines. */
  private static String latexMask(Analysis analysis) {
    Mask mask = analysis.mask().rounded();
    List<String> exact = analysis.mask().isRational() ? fractions(analysis) : List.of();
    Stream<String> entries =
        !exact.isEmpty()
                && exact.stream().allMatch(fraction -> fraction.length() <= LONGEST_FRACTION)
            ? exact.stream()
                .map(fraction -> fraction.replaceAll("(\\d+)/(\\d+)", "\\\\frac{$1}{$2}"))
            : Arrays.stream(mask.coefficients())
                .mapToObj(a -> Decimals.full(a).replaceAll("e(.*)", " \\\\cdot 10^{$1}"));
    return "$(a_l)_{l="
        + mask.firstIndex()
        + "}^{"
        + mask.lastIndex()
        + "} = \\bigl("
        + entries.collect(Collectors.joining(",\\allowbreak\n  "))
        + "\\bigr)$,\nwhere $g_i = \\sum_j a_{i-2j} f_j$.\n";
  }
}
