package phifront.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a single cell holds. */
final class Cells {
  /** The kinds of cell. */
  enum Kind {
    MISSING,
    NUMBER,
    DATE,
    TEXT
  }

  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "nan", "-nan", "null", "none", "nil", "missing", "#n/a", "#na",
          "<na>", "-", "--", "---", "–", "—", ".", "..", "?", "\\n");
  private static final Pattern STARS = Pattern.compile("\\*++");
  private static final Pattern WITH_POINT = number("\\.", ",");
  private static final Pattern WITH_COMMA = number(",", "\\.");

  /**
   * How accounts write a negative number: (12.5) or 12.5-. A lone (1) more often heads a column.
   */
  private static final Pattern LEDGER =
      Pattern.compile("\\(([\\d.,][\\d.,' ]++)\\)|([\\d.,][\\d.,' ]*+)-");

  private Cells() {}

  private static Pattern number(String mark, String grouping) {
    return Pattern.compile(
        "[+-]?+(?:(?:[1-9]\\d{0,2}(?:["
            + grouping
            + " '’]\\d{3}){1,6}|\\d++)(?:"
            + mark
            + "\\d*+)?|"
            + mark
            + "\\d++)(?:[eEdD][+-]?+\\d++)?+");
  }

  /** Without the spaces around it, and with plain spaces, minus signs and digits inside. */
  static String clean(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > 127) {
        String plain =
            cell.replace("\u200B", "")
                .replaceAll("[\\u00A0\\u202F\\u2009]", " ")
                .strip()
                .replace('−', '-');
        return plain.matches("[０-９．－＋]+")
            ? Normalizer.normalize(plain, Normalizer.Form.NFKC)
            : plain;
      }
    }
    return cell.strip();
  }

  static Kind kind(String cell) {
    if (isPlain(cell)) {
      return Kind.NUMBER;
    }
    if (isIsoDate(cell)) {
      return Kind.DATE;
    }
    if (cell.chars().noneMatch(Character::isDigit)) {
      return isMissing(cell) ? Kind.MISSING : Kind.TEXT;
    }
    if (fits(cell, ReadOptions.DecimalMark.POINT) || fits(cell, ReadOptions.DecimalMark.COMMA)) {
      return Kind.NUMBER;
    }
    if (isMissing(cell)) {
      return Kind.MISSING;
    }
    return Dates.looksLikeOne(cell) || Times.looksLikeOne(cell) ? Kind.DATE : Kind.TEXT;
  }

  static boolean isMissing(String cell) {
    return !isPlain(cell)
        && !isIsoDate(cell)
        && (MISSING.contains(cell.toLowerCase(Locale.ROOT)) || STARS.matcher(cell).matches());
  }

  /**
   * Whether a cell is 2024-01-31, or that with 12:30:05 after it: most stamps, told without a
   * regular expression.
   */
  static boolean isIsoDate(String cell) {
    String shape = "0000-00-00T00:00:00";
    if (cell.length() != 10 && cell.length() != shape.length()) {
      return false;
    }
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (shape.charAt(i) == '0'
          ? c < '0' || c > '9'
          : c != shape.charAt(i) && !(i == 10 && c == ' ')) {
        return false;
      }
    }
    return true;
  }

  /**
   * Digits with a sign and a point at most: nearly every cell, told without a regular expression.
   */
  private static boolean isPlain(String cell) {
    int digits = 0;
    int points = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == '.') {
        points++;
      } else if (c >= '0' && c <= '9') {
        digits++;
      } else {
        return false;
      }
    }
    return digits > 0 && points <= 1;
  }

  static boolean fits(String cell, ReadOptions.DecimalMark mark) {
    return mark == ReadOptions.DecimalMark.POINT
        ? isPlain(cell) || WITH_POINT.matcher(signFirst(cell)).matches()
        : WITH_COMMA.matcher(signFirst(cell)).matches();
  }

  /**
   * The value of a cell such as -12.5, with at most 15 digits; else NaN. The digits and the power
   * of ten are then both exact, so their quotient is rounded correctly.
   */
  static double shortDecimal(String cell) {
    boolean negative = cell.startsWith("-");
    long digits = 0;
    int count = 0;
    double scale = 0;
    for (int i = negative ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == '.' && scale == 0) {
        scale = 1;
      } else if (c >= '0' && c <= '9' && count < 15) {
        digits = 10 * digits + (c - '0');
        count++;
        scale *= 10;
      } else {
        return Double.NaN;
      }
    }
    return count == 0 ? Double.NaN : (negative ? -1.0 : 1.0) * digits / Math.max(1, scale);
  }

  private static String signFirst(String cell) {
    Matcher ledger = LEDGER.matcher(cell);
    return ledger.matches() ? "-" + ledger.group(ledger.group(1) != null ? 1 : 2) : cell;
  }

  /** A cell that {@link #fits} the mark, as Java writes numbers. */
  static String plain(String cell, ReadOptions.DecimalMark mark) {
    if (mark == ReadOptions.DecimalMark.POINT && isPlain(cell)) {
      return cell;
    }
    char decimal = mark == ReadOptions.DecimalMark.POINT ? '.' : ',';
    StringBuilder plain = new StringBuilder();
    String signed = signFirst(cell);
    for (int i = 0; i < signed.length(); i++) {
      char c = signed.charAt(i);
      if (c == decimal || Character.isLetter(c)) {
        plain.append(c == decimal ? '.' : 'e');
      } else if (Character.isDigit(c) || c == '-' || c == '+') {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
