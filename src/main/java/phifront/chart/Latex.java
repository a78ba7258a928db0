package phifront.chart;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text as LaTeX sets it with no package. Nothing in it can become a command. */
final class Latex {
  private static final Map<String, String> FORMULAS =
      Map.of(
          "‖H‖₂²",
          "$\\|H\\|_2^2$",
          "‖R‖₁",
          "$\\|R\\|_1$",
          "φ(x)",
          "$\\phi(x)$",
          "Φ(x)",
          "$\\Phi(x)$",
          "H(t)",
          "$H(t)$");

  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry("\\", "\\textbackslash{}"),
          Map.entry("^", "\\textasciicircum{}"),
          Map.entry("~", "\\textasciitilde{}"),
          Map.entry("<", "$<$"),
          Map.entry(">", "$>$"),
          Map.entry("|", "$|$"),
          Map.entry("\"", "''"),
          Map.entry("≤", "$\\le$"),
          Map.entry("−", "$-$"),
          Map.entry("–", "--"),
          Map.entry("…", "\\dots{}"),
          Map.entry("²", "$^2$"),
          Map.entry("³", "$^3$"),
          Map.entry("¹", "$^1$"),
          Map.entry("±", "$\\pm$"),
          Map.entry("µ", "$\\mu$"),
          Map.entry("°", "$^\\circ$"),
          Map.entry("×", "$\\times$"),
          Map.entry("·", "$\\cdot$"),
          Map.entry("≥", "$\\ge$"),
          Map.entry("≈", "$\\approx$"),
          Map.entry("∞", "$\\infty$"),
          Map.entry("—", "---"),
          Map.entry("’", "'"),
          Map.entry("\u2126", "$\\Omega$"),
          Map.entry("Å", "\\AA{}"),
          Map.entry("ø", "\\o{}"),
          Map.entry("ß", "\\ss{}"));

  private static final Map<Character, String> ACCENTS =
      Map.of(
          '\u0300', "`", '\u0301', "'", '\u0302', "^", '\u0303', "~", '\u0308', "\"", '\u0327',
          "c");

  private static final Pattern PIECE =
      Pattern.compile(
          "2\\|I([₀-₉]+)\\(H\\)\\||"
              + FORMULAS.keySet().stream()
                  .sorted()
                  .map(Pattern::quote)
                  .collect(Collectors.joining("|"))
              + "|.",
          Pattern.DOTALL);

  /**
   * The alphabet from α and from Α on. TeX has no command for a capital that looks like a Latin
   * one.
   */
  private static final List<String> GREEK =
      List.of(
          "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega"
              .split(" ", -1));

  private static final List<String> CAPITALS =
      List.of(
          "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P ? Sigma T Upsilon Phi X Psi Omega"
              .split(" ", -1));

  private Latex() {}

  static String of(String text) {
    return PIECE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) != null
                        ? "$2|I_{"
                            + Normalizer.normalize(found.group(1), Normalizer.Form.NFKC)
                            + "}(H)|$"
                        : FORMULAS.getOrDefault(found.group(), letter(found.group()))));
  }

  /** A letter that plain LaTeX lacks becomes a question mark. */
  private static String letter(String letter) {
    if (letter.matches("[#$%&_{}]")) {
      return "\\" + letter;
    }
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    char first = parts.charAt(0);
    if ((first >= 'α' && first <= 'ω') || (first >= 'Α' && first <= 'Ω')) {
      String name = first >= 'α' ? GREEK.get(first - 'α') : CAPITALS.get(first - 'Α');
      return name.length() == 1 ? name : "$\\" + name + "$";
    }
    if (first >= '₀' && first <= '₉') {
      return "$_" + (first - '₀') + "$";
    }
    if (parts.matches("[A-Za-z].") && ACCENTS.containsKey(parts.charAt(1))) {
      return "\\" + ACCENTS.get(parts.charAt(1)) + "{" + parts.charAt(0) + "}";
    }
    return SIGNS.getOrDefault(letter, letter.matches("[ -~]") ? letter : "?");
  }
}
